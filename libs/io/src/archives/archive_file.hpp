// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The members of a zip or tar archive, read without unpacking it to disk.

#ifndef CORE_PERIPHERY_IO_SRC_ARCHIVES_ARCHIVE_FILE_HPP
#define CORE_PERIPHERY_IO_SRC_ARCHIVES_ARCHIVE_FILE_HPP

#include <core_periphery/io/read_options.hpp>

#include <streambuf>
#include <vector>

namespace core_periphery::io::detail
{

// Each call reads `bytes` from its start again. Faults throw bad_input.
class archive_file
{
public:
    using member_reader = std::function<void(std::streambuf&)>;

    archive_file(std::streambuf& bytes, const read_options& options);

    // The paths of the plain files, in UTF-8.
    const std::vector<std::string>& names() const { return m_names; }

    void read(std::size_t member, const member_reader& read) const;

private:
    std::streambuf& m_bytes;
    const read_options& m_options;
    std::vector<std::string> m_names;
};

} // namespace core_periphery::io::detail

#endif
