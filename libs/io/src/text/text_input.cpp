// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/text_input.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t block_bytes = std::size_t(2) << 20;

} // namespace

text_input::text_input(
    std::streambuf& stream, std::uint64_t size, const read_options& options)
    : m_source(stream),
      m_decoder(m_source, options.encoding),
      m_size(size),
      m_options(options)
{
}

std::string_view text_input::peek()
{
    fill(block_bytes);
    return rest();
}

std::string_view text_input::peek_lines(std::size_t known)
{
    for (fill(block_bytes);;
         fill(std::min(2 * rest().size(), max_line_bytes + 1)))
    {
        const std::size_t whole = rest().rfind('\n') + 1;
        if (whole > known || m_at_end)
            return rest().substr(0, whole);
        if (rest().size() > max_line_bytes)
            fail_at(m_line + 1, known == 0 ? "this line" : "this quoted cell",
                " is longer than the limit of ", max_line_bytes >> 20, " MiB");
    }
}

void text_input::hold_views()
{
    // Then the text stays put, and may be too short to survive a swap.
    if (m_at_end)
        return;
    const std::size_t dropped = droppable();
    m_text.swap(m_held);
    m_text.assign(m_held, dropped);
    m_taken -= dropped;
    m_dropped += dropped;
}

void text_input::skip(std::size_t bytes, std::uint64_t lines)
{
    m_taken += bytes;
    m_line += lines;
}

void text_input::skip_to_line(std::uint64_t line)
{
    for (std::string_view skipped; m_line + 1 < line && next_line(skipped);)
    {
    }
}

bool text_input::next_line(std::string_view& line)
{
    std::size_t length = rest().find('\n');
    if (length == std::string_view::npos)
        length = peek_lines().find('\n');
    if (length == std::string_view::npos)
        return false;
    line = rest().substr(0, length);
    skip(length + 1, 1);
    return true;
}

bool text_input::next_data_line(std::string_view& line)
{
    while (next_line(line))
    {
        line = trim(line);
        if (!line.empty() && (is_digit(line.front()) || !is_comment(line)))
            return true;
    }
    return false;
}

std::uint64_t text_input::bytes_left() const
{
    const std::uint64_t read = m_source.position();
    if (read == 0 || m_size < read)
        return 0;
    const double text_per_byte = static_cast<double>(m_dropped + m_text.size())
        / static_cast<double>(read);
    return rest().size()
        + static_cast<std::uint64_t>(
            text_per_byte * static_cast<double>(m_size - read));
}

// The last character taken stays, to show whether the last line was ended.
std::size_t text_input::droppable() const
{
    return m_taken == 0 ? 0 : m_taken - 1;
}

void text_input::fill(std::size_t bytes)
{
    if (m_at_end || rest().size() >= bytes)
        return;
    m_text.reserve(2 * block_bytes); // growing would touch fresh pages twice
    const std::size_t dropped = droppable();
    m_text.erase(0, dropped);
    m_taken -= dropped;
    m_dropped += dropped;
    try
    {
        while (!m_at_end && rest().size() < bytes)
            m_at_end = !m_decoder.read(m_text);
    }
    catch (bad_input& fault)
    {
        if (!fault.line)
            fault.line
                = m_line + 1 + std::count(rest().begin(), rest().end(), '\n');
        throw;
    }
    if (m_at_end && !m_text.empty() && m_text.back() != '\n')
        m_text += '\n';
    if (m_options.progress)
        m_options.progress(m_source.position(), m_size);
}

} // namespace core_periphery::io::detail
