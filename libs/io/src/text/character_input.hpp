// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A file's text by characters, for formats in which lines mean nothing.

#ifndef CORE_PERIPHERY_IO_SRC_TEXT_CHARACTER_INPUT_HPP
#define CORE_PERIPHERY_IO_SRC_TEXT_CHARACTER_INPUT_HPP

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "text/text_input.hpp"

namespace core_periphery::io::detail
{

// Keeps the input's line at that of the next character.
class character_input
{
public:
    explicit character_input(text_input& in) : m_in(in) { m_in.skip(0, 1); }

    // '\0' at the end; the text has none.
    char peek(std::size_t ahead = 0)
    {
        if (ahead >= m_text.size())
            m_text = m_in.peek();
        return ahead < m_text.size() ? m_text[ahead] : '\0';
    }

    char take()
    {
        const char c = peek();
        if (c != '\0')
        {
            const bool new_line = c == '\n' && peek(1) != '\0';
            m_text.remove_prefix(1);
            m_in.skip(1, new_line ? 1 : 0);
        }
        return c;
    }

    void take_into(std::string& token)
    {
        if (token.size() == max_line_bytes)
            fail("a word or string is longer than the limit of ",
                max_line_bytes >> 20, " MiB");
        token += take();
    }

    void skip_line()
    {
        while (peek() != '\n' && peek() != '\0')
            take();
    }

    // Skips white space, and comments from # to the end of the line.
    void skip_space()
    {
        for (char c = peek(); c == ' ' || c == '\t' || c == '\n' || c == '#';
             c = peek())
            if (take() == '#')
                skip_line();
    }

    std::uint64_t line() const { return m_in.line(); }

private:
    text_input& m_in;
    std::string_view m_text;
};

// The outermost bracket or element has depth 1.
inline void check_nesting(std::size_t depth)
{
    if (depth > max_nesting)
        fail(
            "the nesting is deeper than the limit of ", max_nesting, " levels");
}

} // namespace core_periphery::io::detail

#endif
