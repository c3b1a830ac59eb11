// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/report/escape.hpp>

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <cstdio>
#include <iterator>

namespace core_periphery::report
{

namespace
{

using utf8 = boost::locale::utf::utf_traits<char>;
using code_point = boost::locale::utf::code_point;

constexpr code_point replacement = 0xfffd;

code_point take_character(std::string_view& text)
{
    const char* next = text.data();
    const code_point c = utf8::decode(next, text.data() + text.size());
    const bool is_valid = boost::locale::utf::is_valid_codepoint(c);
    text.remove_prefix(
        is_valid ? static_cast<std::size_t>(next - text.data()) : 1);
    return is_valid ? c : replacement;
}

void append(std::string& text, code_point c)
{
    utf8::encode(c, std::back_inserter(text));
}

bool steers_terminal(code_point c)
{
    return c < 0x20 || (c >= 0x7f && c <= 0x9f) || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
}

bool is_signed_number(std::string_view text)
{
    const auto skip = [&](std::string_view allowed, std::size_t most)
    {
        const std::size_t count
            = std::min({text.find_first_not_of(allowed), text.size(), most});
        text.remove_prefix(count);
        return count;
    };
    const auto digits = [&] { return skip("0123456789", text.size()); };
    skip("+-", 1);
    std::size_t mantissa = digits();
    if (skip(".", 1) != 0)
        mantissa += digits();
    if (skip("eE", 1) != 0 && (skip("+-", 1), digits()) == 0)
        return false;
    return mantissa != 0 && text.empty();
}

bool looks_like_formula(std::string_view text)
{
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    return start != std::string_view::npos
        && text.find_first_of("=+-@") == start && !is_signed_number(text);
}

} // namespace

std::string for_terminal(std::string_view text)
{
    std::string safe;
    while (!text.empty())
    {
        const code_point c = take_character(text);
        char spelled[16];
        if (steers_terminal(c))
            safe.append(spelled,
                static_cast<std::size_t>(
                    std::snprintf(spelled, sizeof spelled, "\\u%04x", c)));
        else
            append(safe, c);
    }
    return safe;
}

std::string for_xml(std::string_view text)
{
    std::string safe;
    while (!text.empty())
    {
        const code_point c = take_character(text);
        if (c < 0x80
            && std::string_view("&<>\"'\t\n\r").find(static_cast<char>(c))
                != std::string_view::npos)
            safe += "&#" + std::to_string(c) + ';';
        else if (c < 0x20)
            append(safe, 0x2400 + c);
        else
            append(safe, c == 0xfffe || c == 0xffff ? replacement : c);
    }
    return safe;
}

std::string for_csv(std::string_view text)
{
    // Every character that matters below comes before the digits, or between
    // them and the letters.
    const auto is_plain
        = [](char c) { return c > '@' || (c >= '0' && c <= '9'); };
    if (std::all_of(text.begin(), text.end(), is_plain))
        return std::string(text);
    std::string cell
        = (looks_like_formula(text) ? "'" : "") + std::string(text);
    // Some spreadsheets split at semicolons or tabs too.
    if (cell.find_first_of(",;\" \t\r\n") == std::string::npos)
        return cell;
    std::string quoted = "\"";
    for (const char c : cell)
        quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string shortened(std::string_view text, std::size_t characters)
{
    std::string kept;
    for (std::size_t count = 1; !text.empty(); ++count)
    {
        const code_point c = take_character(text);
        if (count >= characters && !text.empty())
            return kept + "…";
        append(kept, c);
    }
    return kept;
}

} // namespace core_periphery::report
