// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Open files, by their descriptors. Errors are returned as errno gives them.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_DESCRIPTORS_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_DESCRIPTORS_HPP

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <optional>

namespace core_periphery::cli
{

using stream_writer = std::function<void(std::ostream&)>;

struct named_descriptor
{
    int number;
    // Otherwise another process has it open.
    bool is_ours;
};

// For /dev/stderr, /dev/fd/N, /proc/PID/fd/N, and the links that lead there.
std::optional<named_descriptor> descriptor_named(std::filesystem::path path);

// Leaves the descriptor open.
int write_through(int descriptor, const stream_writer& writer);

// Opens the path with these flags of open(), writes, flushes to disk, closes.
int write_to(const std::string& path, int flags, const stream_writer& writer);

// Copies into the file that is there, once it is sure of the room.
int copy_over(const std::string& from, const std::string& to);

} // namespace core_periphery::cli

#endif
