// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "support/strings.hpp"

#include "support/failure.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

char lower_letter(char c)
{
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

} // namespace

bool is_one_of(
    std::string_view text, std::initializer_list<std::string_view> choices)
{
    return std::find(choices.begin(), choices.end(), text) != choices.end();
}

std::string_view trim(std::string_view text)
{
    constexpr std::string_view no_break_space = "\xC2\xA0";
    while (!text.empty())
    {
        if (is_blank(text.front()))
            text.remove_prefix(1);
        else if (is_blank(text.back()))
            text.remove_suffix(1);
        else if (text.front() == '\xC2' && starts_with(text, no_break_space))
            text.remove_prefix(2);
        else if (text.back() == '\xA0' && ends_with(text, no_break_space))
            text.remove_suffix(2);
        else
            break;
    }
    return text;
}

std::string lower(std::string_view text)
{
    std::string result(text);
    std::transform(result.begin(), result.end(), result.begin(), lower_letter);
    return result;
}

bool equal_ignoring_case(std::string_view a, std::string_view b)
{
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
        [](char x, char y) { return lower_letter(x) == lower_letter(y); });
}

std::string_view take_line(std::string_view& text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

std::string_view take_quoted_word(std::string_view& text)
{
    text = trim(text);
    if (!starts_with(text, "\""))
        return take_word(text);
    // A quote inside the word is not followed by a blank.
    std::size_t close = text.find('"', 1);
    while (close < text.size() - 1 && !is_blank(text[close + 1]))
        close = text.find('"', close + 1);
    if (close == std::string_view::npos)
        fail("the quote in ", excerpt(text), " is not closed");
    const std::string_view word = text.substr(1, close - 1);
    text.remove_prefix(close + 1);
    return word;
}

bool is_spreadsheet_error(std::string_view cell)
{
    return is_one_of(cell,
        {"#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"});
}

bool is_comment(std::string_view line)
{
    const std::size_t first = line.find_first_not_of(" \t");
    if (first == std::string_view::npos || line[first] != '#')
        return first != std::string_view::npos && line[first] == '%';
    line.remove_prefix(first);
    return !is_spreadsheet_error(
        line.substr(0, line.find_first_of(" \t\n,;|")));
}

} // namespace core_periphery::io::detail
