// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tells the user what to do with a file that is not text.

#ifndef CORE_PERIPHERY_IO_SRC_BYTES_BINARY_FILES_HPP
#define CORE_PERIPHERY_IO_SRC_BYTES_BINARY_FILES_HPP

#include "support/failure.hpp"

#include <string_view>
#include <vector>

namespace core_periphery::io::detail
{

constexpr std::string_view npy_magic = "\x93NUMPY";

struct archive_found : bad_input
{
    archive_found()
        : bad_input(
            "this is an archive, a workbook or a NumPy array, not text", 0)
    {
    }
};

// Fails if a file starts like binary data, and says how to export it. Zip, tar
// and .npy, which can be read, throw archive_found.
void reject_known_binary(std::string_view start);

// Likewise for the files of programs that pack their parts in a zip.
void reject_known_zip(const std::vector<std::string>& members);

// Fails if the start of a decoded text is rich in control codes.
void reject_control_codes(std::string_view start);

} // namespace core_periphery::io::detail

#endif
