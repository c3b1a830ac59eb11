// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Lets a stream that turns out to be an archive be read again.

#ifndef CORE_PERIPHERY_IO_SRC_ARCHIVES_RECORDED_STREAM_HPP
#define CORE_PERIPHERY_IO_SRC_ARCHIVES_RECORDED_STREAM_HPP

#include "support/failure.hpp"
#include "support/limits.hpp"

#include <streambuf>
#include <string>

namespace core_periphery::io::detail
{

// Keeps the first bytes that pass. Serves sgetn only.
class recorded_stream : public std::streambuf
{
public:
    explicit recorded_stream(std::streambuf& stream) : m_stream(stream) { }

    // From the stream's start to its end.
    const std::string& whole()
    {
        if (!m_complete)
            fail_at(0,
                "the archive starts too late in the stream; save it as a file, "
                "and read that");
        for (std::string block(1 << 16, '\0');;)
        {
            const auto count = m_stream.sgetn(
                block.data(), static_cast<std::streamsize>(block.size()));
            if (count == 0)
                return m_kept;
            if (m_kept.size() + count > max_held_archive_bytes)
                fail_at(0,
                    "an archive in a stream or in another archive is larger "
                    "than the limit of ",
                    max_held_archive_bytes >> 30,
                    " GiB; save it as a file, and read that");
            m_kept.append(block, 0, count);
        }
    }

private:
    // More than any reader takes before it has seen what a stream holds.
    static constexpr std::size_t enough = std::size_t(4) << 20;

    std::streamsize xsgetn(char* to, std::streamsize count) override
    {
        count = m_stream.sgetn(to, count);
        m_complete = m_complete && m_kept.size() < enough;
        if (m_complete)
            m_kept.append(to, count);
        else
            std::string().swap(m_kept);
        return count;
    }

    std::streambuf& m_stream;
    std::string m_kept;
    bool m_complete = true;
};

} // namespace core_periphery::io::detail

#endif
