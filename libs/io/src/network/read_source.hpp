// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads a network from a file, a stream or a member of an archive.

#ifndef CORE_PERIPHERY_IO_SRC_NETWORK_READ_SOURCE_HPP
#define CORE_PERIPHERY_IO_SRC_NETWORK_READ_SOURCE_HPP

#include "network/companion_files.hpp"

namespace core_periphery::io::detail
{

struct source
{
    std::string name;

    // Opens the files beside it; empty if there are none.
    file_opener open_beside = {};

    // The number of archives that hold it.
    std::size_t depth = 0;
};

network read_stream(
    std::streambuf& stream, const source& from, const read_options& options);

// `bytes` must be able to seek. Faults of the archive itself throw bad_input.
network read_archive(
    std::streambuf& bytes, const source& from, const read_options& options);

} // namespace core_periphery::io::detail

#endif
