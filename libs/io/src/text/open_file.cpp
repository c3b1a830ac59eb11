// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/open_file.hpp"

#include "bytes/binary_files.hpp"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <new>

namespace core_periphery::io::detail
{

void read_text(std::streambuf& stream, std::uint64_t size,
    const std::string& name, const read_options& options,
    const text_reader& read)
{
    std::optional<text_input> in;
    try
    {
        read(in.emplace(stream, size, options));
    }
    catch (const archive_found& fault)
    {
        throw archive_error(name, 0, fault.what());
    }
    catch (const bad_input& fault)
    {
        throw read_error(
            name, fault.line.value_or(in ? in->line() : 0), fault.what());
    }
    catch (const std::bad_alloc&)
    {
        in.reset();
        throw read_error(name, 0, "there is not enough memory to read it");
    }
}

std::filebuf open_file(const std::string& path)
{
    std::error_code error;
    if (std::filesystem::is_directory(path, error))
        throw read_error(path, 0, "this is a folder; name a file in it");
    std::filebuf file;
    if (file.open(path, std::ios::in | std::ios::binary) == nullptr)
        throw read_error(path, 0,
            "cannot open it: " + std::generic_category().message(errno));
    return file;
}

void read_text_file(const std::string& path, const read_options& options,
    const text_reader& read)
{
    std::filebuf file = open_file(path);
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    read_text(file, error ? 0 : size, path, options, read);
}

} // namespace core_periphery::io::detail
