// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/dot_tokens.hpp"

#include "support/strings.hpp"

namespace core_periphery::io::detail
{

namespace
{

bool is_dot_word_character(char c)
{
    return is_letter(c) || is_digit(c) || c == '_' || c == '.'
        || static_cast<unsigned char>(c) >= 0x80;
}

} // namespace

bool dot_tokens::at(std::string_view text) const
{
    return m_kind != kind::string && equal_ignoring_case(m_text, text);
}

bool dot_tokens::accept(std::string_view text)
{
    const bool found = at(text);
    if (found)
        advance();
    return found;
}

void dot_tokens::expect(std::string_view text)
{
    if (!accept(text))
        fail_expecting(excerpt(text));
}

std::string dot_tokens::take_id()
{
    if (!at_id())
        fail_expecting("a name");
    std::string id = std::move(m_text);
    advance();
    return id;
}

void dot_tokens::fail_expecting(std::string_view what) const
{
    if (at_end())
        fail("the file is cut short: expected ", what);
    fail("expected ", what, ", found ", excerpt(m_text));
}

void dot_tokens::advance()
{
    skip_space();
    m_text.clear();
    const char first = m_in.peek();
    m_kind = kind::string;
    if (first == '\0')
        m_kind = kind::end;
    else if (first == '"')
        read_quoted();
    else if (first == '<')
        read_html();
    else
    {
        m_in.take_into(m_text);
        const char second = m_in.peek();
        const bool word = is_dot_word_character(first)
            || (first == '-' && (is_digit(second) || second == '.'));
        m_kind = word ? kind::word : kind::symbol;
        while (word && is_dot_word_character(m_in.peek()))
            m_in.take_into(m_text);
        if (first == '-' && (second == '-' || second == '>'))
            m_in.take_into(m_text);
    }
}

void dot_tokens::skip_space()
{
    for (m_in.skip_space(); m_in.peek() == '/'; m_in.skip_space())
    {
        if (m_in.peek(1) == '/')
        {
            m_in.skip_line();
            continue;
        }
        if (m_in.peek(1) != '*')
            return;
        const std::uint64_t start = line();
        m_in.take();
        m_in.take();
        for (char c = m_in.take(); c != '*' || m_in.peek() != '/';
             c = m_in.take())
            if (c == '\0')
                fail_at(start, "a comment starts here and is never closed");
        m_in.take();
    }
}

// Strings joined by + are one.
void dot_tokens::read_quoted()
{
    for (;;)
    {
        const std::uint64_t start = line();
        for (m_in.take(); m_in.peek() != '"';)
        {
            if (m_in.peek() == '\0')
                fail_at(start, "a string starts here and is never closed");
            const char escaped = m_in.peek() == '\\' ? m_in.peek(1) : '\0';
            if (escaped == '"' || escaped == '\n')
                m_in.take();
            else if (escaped == '\\')
                m_in.take_into(m_text);
            if (escaped == '\n')
                m_in.take();
            else
                m_in.take_into(m_text);
        }
        m_in.take();
        skip_space();
        if (m_in.peek() != '+')
            return;
        m_in.take();
        skip_space();
        if (m_in.peek() != '"')
            fail("expected a string after +");
    }
}

void dot_tokens::read_html()
{
    const std::uint64_t start = line();
    m_in.take();
    for (std::size_t depth = 1; m_in.peek() != '>' || --depth != 0;
         m_in.take_into(m_text))
    {
        if (m_in.peek() == '\0')
            fail_at(start, "a < opens here and is never closed");
        depth += m_in.peek() == '<' ? 1 : 0;
    }
    m_in.take();
}

} // namespace core_periphery::io::detail
