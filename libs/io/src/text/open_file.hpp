// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Opens a file, and names it in whatever goes wrong while it is read.

#ifndef CORE_PERIPHERY_IO_SRC_TEXT_OPEN_FILE_HPP
#define CORE_PERIPHERY_IO_SRC_TEXT_OPEN_FILE_HPP

#include "support/failure.hpp"
#include "text/text_input.hpp"

#include <core_periphery/io/read_error.hpp>

#include <fstream>
#include <functional>

namespace core_periphery::io::detail
{

using text_reader = std::function<void(text_input&)>;

struct archive_error : read_error
{
    using read_error::read_error;
};

std::filebuf open_file(const std::string& path);

// Both throw read_error for bad_input, and archive_error for zip and tar.
void read_text(std::streambuf& stream, std::uint64_t size,
    const std::string& name, const read_options& options,
    const text_reader& read);
void read_text_file(const std::string& path, const read_options& options,
    const text_reader& read);

} // namespace core_periphery::io::detail

#endif
