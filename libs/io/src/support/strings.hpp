// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Small operations on text. None depends on the locale.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_STRINGS_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_STRINGS_HPP

#include <initializer_list>
#include <string>
#include <string_view>

namespace core_periphery::io::detail
{

inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

inline bool starts_with(std::string_view text, std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

inline bool ends_with(std::string_view text, std::string_view end)
{
    return text.size() >= end.size()
        && text.substr(text.size() - end.size()) == end;
}

inline bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != std::string_view::npos;
}

bool is_one_of(
    std::string_view text, std::initializer_list<std::string_view> choices);

// Takes off spaces, tabs and no-break spaces.
std::string_view trim(std::string_view text);

std::string lower(std::string_view text);

bool equal_ignoring_case(std::string_view a, std::string_view b);

// The take_ functions remove what they return from the front of `text`.
std::string_view take_line(std::string_view& text);

// Empty at the end of the text.
inline std::string_view take_word(std::string_view& text)
{
    std::size_t first = 0;
    while (first < text.size() && is_blank(text[first]))
        ++first;
    std::size_t last = first;
    while (last < text.size() && !is_blank(text[last]))
        ++last;
    const std::string_view word(text.data() + first, last - first);
    text.remove_prefix(last);
    return word;
}

// A word, or what stands between double quotes.
std::string_view take_quoted_word(std::string_view& text);

// As #N/A is.
bool is_spreadsheet_error(std::string_view cell);

// Whether a line starts with # or %, and not with a spreadsheet's error.
bool is_comment(std::string_view line);

} // namespace core_periphery::io::detail

#endif
