// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/binary_files.hpp"

#include "support/failure.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

void reject_known_binary(std::string_view start)
{
    using namespace std::string_view_literals;
    const bool zip = starts_with(start, "PK\x03\x04");
    if (starts_with(start, "\xD0\xCF\x11\xE0")
        || (zip
            && (contains(start, "[Content_Types].xml")
                || contains(start, "xl/work")
                || contains(start, "opendocument.spreadsheet"))))
        fail_at(0,
            "this is a spreadsheet workbook; export the sheet of edges "
            "with File > Save As > CSV UTF-8, and read that");
    const bool tar = start.size() > 263
        && is_one_of(start.substr(257, 6), {"ustar\0"sv, "ustar "})
        && contains(start.substr(0, 257), "\0"sv);
    if (zip || tar)
        throw archive_found();

    constexpr auto unpack = "unpack it, and read the network file inside";
    constexpr auto save = "export the edges or the matrix as CSV";
    constexpr struct
    {
        std::string_view magic;
        const char* kind;
        const char* advice;
    } kinds[] = {
        {"PK\x05\x06", "an empty zip archive", "fetch or pack it again"},
        {"7z\xBC\xAF", "a 7-Zip archive", unpack},
        {"Rar!\x1A", "a RAR archive", unpack},
        {"\x28\xB5\x2F\xFD", "a Zstandard archive", unpack},
        {"\x1F\x8B", "compressed twice", unpack},
        {"MATLAB 5.0 MAT", "a MATLAB file", save},
        {"MATLAB 7.3 MAT", "a MATLAB file", save},
        {"\x89HDF", "an HDF5 file", save}, {"\x93NUMPY", "a NumPy file", save},
        {"PAR1\x15", "a Parquet file", save},
        {"SQLite format 3", "an SQLite database", save},
        {"%PDF-", "a PDF document", save}, {"{\\rtf", "an RTF document", save},
        {"version https://git-lfs", "a Git LFS pointer",
            "get the file itself with `git lfs pull`"}};
    for (const auto& known : kinds)
        if (starts_with(start, known.magic))
            fail_at(0, "this is ", known.kind, "; ", known.advice);
}

void reject_control_codes(std::string_view start)
{
    const auto codes = std::count_if(start.begin(), start.end(),
        [](unsigned char c) { return c < '\t' || (c > '\r' && c < 26); });
    if (codes > 4 && static_cast<std::size_t>(codes) > start.size() / 32)
        fail_at(0,
            "this is a binary file, not text; export the network as "
            "CSV or GraphML");
}

} // namespace core_periphery::io::detail
