// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "bytes/byte_source.hpp"

#include "support/failure.hpp"

#include <algorithm>
#include <ios>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t bytes_per_read = std::size_t(1) << 16;

} // namespace

byte_source::byte_source(std::streambuf& stream)
    : m_stream(stream), m_input(bytes_per_read, '\0')
{
    if (has_input())
        m_compression = compression_of({m_flow.in, m_flow.in_left});
}

bool byte_source::read(std::string& bytes)
{
    const std::size_t kept = bytes.size();
    bytes.resize(kept + bytes_per_read);
    m_flow.out = bytes.data() + kept;
    m_flow.out_left = bytes_per_read;
    if (is_compressed())
        unpack();
    else
        copy();
    bytes.resize(bytes.size() - m_flow.out_left);
    return bytes.size() > kept;
}

std::size_t byte_source::read_stream(char* to, std::size_t count)
{
    try
    {
        const auto got = static_cast<std::size_t>(
            m_stream.sgetn(to, static_cast<std::streamsize>(count)));
        m_position += got;
        return got;
    }
    catch (const std::ios_base::failure& error)
    {
        fail_at(0, "cannot read it: ", error.code().message());
    }
}

// Reads more once the input is used up.
bool byte_source::has_input()
{
    if (m_flow.in_left == 0)
    {
        m_flow.in = m_input.data();
        m_flow.in_left = read_stream(m_input.data(), m_input.size());
    }
    return m_flow.in_left != 0;
}

// Only the first bytes, which told the compression, go by way of m_input.
void byte_source::copy()
{
    if (m_flow.in_left == 0)
    {
        m_flow.out_left -= read_stream(m_flow.out, m_flow.out_left);
        return;
    }
    std::copy_n(m_flow.in, m_flow.in_left, m_flow.out);
    m_flow.out_left -= m_flow.in_left;
    m_flow.in_left = 0;
}

void byte_source::unpack()
{
    while (m_flow.out_left != 0 && (m_member || start_member()))
    {
        const bool starved = !has_input();
        const std::size_t room = m_flow.out_left;
        const unpacker::outcome outcome = m_member->unpack(m_flow);
        if (outcome == unpacker::outcome::finished)
            m_member.reset();
        else if (outcome == unpacker::outcome::broken
            || (starved && m_flow.out_left == room))
            fail_at(0, "the ", m_compression->name,
                " archive is broken or cut short; fetch or pack it again");
    }
}

// Skips the padding, and says whether anything follows it.
bool byte_source::start_member()
{
    while (has_input())
    {
        if (*m_flow.in != '\0')
        {
            m_member = m_compression->start_member();
            return true;
        }
        ++m_flow.in;
        --m_flow.in_left;
    }
    return false;
}

} // namespace core_periphery::io::detail
