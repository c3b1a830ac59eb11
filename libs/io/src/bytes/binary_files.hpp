// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tells the user what to do with a file that is not text.

#ifndef CORE_PERIPHERY_IO_SRC_BYTES_BINARY_FILES_HPP
#define CORE_PERIPHERY_IO_SRC_BYTES_BINARY_FILES_HPP

#include "support/failure.hpp"

#include <string_view>

namespace core_periphery::io::detail
{

struct archive_found : bad_input
{
    archive_found() : bad_input("this is a zip or tar archive, not text", 0) { }
};

// Fails if a file starts like a workbook, an archive or other binary data.
// Zip and tar throw archive_found.
void reject_known_binary(std::string_view start);

// Fails if the start of a decoded text is rich in control codes.
void reject_control_codes(std::string_view start);

} // namespace core_periphery::io::detail

#endif
