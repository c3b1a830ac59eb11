// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads networks in any of the formats, plain or compressed.

#ifndef CORE_PERIPHERY_IO_READ_NETWORK_HPP
#define CORE_PERIPHERY_IO_READ_NETWORK_HPP

#include <core_periphery/io/network.hpp>
#include <core_periphery/io/read_error.hpp>
#include <core_periphery/io/read_options.hpp>

#include <iosfwd>
#include <string>
#include <vector>

namespace core_periphery::io
{

// The path "-" is standard input. Bad input throws read_error.
network read_network(const std::string& path, const read_options& options = {});

// `name` stands for the stream in messages, and hints at its format.
network read_network(std::istream& stream, const std::string& name,
    const read_options& options = {});

// Reads each file as a layer named after it, or as several if it has them,
// and joins their vertices by label. A table of vertices among them gives
// labels and isolated vertices instead. One path is the same as read_network.
network read_layers(
    const std::vector<std::string>& paths, const read_options& options = {});

} // namespace core_periphery::io

#endif
