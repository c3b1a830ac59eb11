// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The file of --partition.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_READ_PARTITION_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_READ_PARTITION_HPP

#include <core_periphery/io/network.hpp>

namespace core_periphery::cli
{

// The core that the file names: a label a line, or the rows of a --vertices
// file whose in_core is 1. The path "-" is standard input. `encoding` is
// that of the network's file.
std::vector<io::vertex_id> read_partition(const std::string& path,
    const io::network& net, const std::string& encoding = {});

} // namespace core_periphery::cli

#endif
