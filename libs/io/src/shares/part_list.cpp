// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "shares/part_list.hpp"

#include "formats/announced_format.hpp"
#include "support/strings.hpp"

#include <core_periphery/io/read_error.hpp>

#include <algorithm>
#include <filesystem>

namespace core_periphery::io::detail
{

namespace
{

void add_part(const std::string& path, part_list& list)
{
    std::error_code error;
    const std::uint64_t size = std::filesystem::file_size(path, error);
    if (error)
        throw read_error(path, 0,
            "every process must find a regular file here: " + error.message());
    // Several of these have no mark by which their bytes would show them.
    const std::string name = lower(plain_name(path));
    for (const std::string_view ending : {".parquet", ".orc", ".avro",
             ".snappy", ".lz4", ".lzo", ".lzo_deflate", ".deflate", ".br"})
        if (ends_with(name, ending))
            throw read_error(path, 0,
                concat(ending,
                    " files cannot be read; write the edges as CSV, either "
                    "plain or compressed by gzip, bzip2 or xz"));
    if (size == 0 && !ends_with(lower(path), name))
        throw read_error(path, 0,
            "the file is cut short, as no compressed file has 0 bytes");
    list.parts.push_back({path, size});
}

void add_folder_of_parts(const std::string& folder, part_list& list)
{
    std::error_code error;
    std::vector<std::filesystem::path> entries(
        std::filesystem::directory_iterator(folder, error), {});
    if (error)
        throw read_error(folder, 0, "cannot open it: " + error.message());
    std::sort(entries.begin(), entries.end());
    for (const std::filesystem::path& entry : entries)
    {
        const std::string name = entry.filename().string();
        if (name == "_temporary")
            list.unfinished = entry.string();
        if (name[0] == '_' || name[0] == '.')
            continue;
        if (!std::filesystem::is_directory(entry, error))
            add_part(entry.string(), list);
        else if (contains(name, "="))
            add_folder_of_parts(entry.string(), list);
        else
            throw read_error(entry.string(), 0,
                "this folder is among the parts, but is no partition such as "
                "year=2020; move it, or name the parts to read");
    }
}

} // namespace

part_list list_parts(const std::vector<std::string>& paths)
{
    part_list list;
    for (const std::string& path : paths)
    {
        // A shell's pattern may have matched the marker or the checksums.
        const std::string_view name = plain_name(path);
        if (name == "_SUCCESS"
            || (starts_with(name, ".") && ends_with(name, ".crc")))
            continue;
        const std::size_t before = list.parts.size();
        if (std::error_code error; std::filesystem::is_directory(path, error))
            add_folder_of_parts(path, list);
        else
            add_part(path, list);
        if (list.parts.size() == before)
            throw read_error(path, 0,
                "the folder has no parts; names that start with _ or . are "
                "skipped");
    }
    if (list.parts.empty())
        throw read_error(paths.at(0), 0, "this is no part of a table");
    return list;
}

} // namespace core_periphery::io::detail
