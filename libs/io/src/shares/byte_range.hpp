// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Cuts a file between lines, and offers a piece as a stream of its own.

#ifndef CORE_PERIPHERY_IO_SRC_SHARES_BYTE_RANGE_HPP
#define CORE_PERIPHERY_IO_SRC_SHARES_BYTE_RANGE_HPP

#include <algorithm>
#include <cstdint>
#include <streambuf>

namespace core_periphery::io::detail
{

// Where the next line starts after the byte at `position`, or the file ends.
// Lines end as for the readers: in LF, CRLF or CR.
inline std::uint64_t end_of_line(std::streambuf& file, std::uint64_t position)
{
    file.pubseekpos(static_cast<std::streamoff>(position));
    for (int c = 0; (c = file.sbumpc()) != std::streambuf::traits_type::eof();)
    {
        ++position;
        if (c == '\n' || (c == '\r' && file.sgetc() != '\n'))
            break;
    }
    return position;
}

// Serves sgetn alone, which is all that the readers call.
class byte_range : public std::streambuf
{
public:
    byte_range(std::streambuf& file, std::uint64_t first, std::uint64_t last)
        : m_file(file), m_left(static_cast<std::streamsize>(last - first))
    {
        file.pubseekpos(static_cast<std::streamoff>(first));
    }

    bool is_used_up() const { return m_left == 0; }

private:
    std::streamsize xsgetn(char* to, std::streamsize count) override
    {
        count = m_file.sgetn(to, std::min(count, m_left));
        m_left -= count;
        return count;
    }

    std::streambuf& m_file;
    std::streamsize m_left;
};

} // namespace core_periphery::io::detail

#endif
