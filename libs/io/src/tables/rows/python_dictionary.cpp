// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/rows/python_dictionary.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

// Takes a key or a value off the inside of a Python dictionary.
std::string_view take_python_item(std::string_view& text)
{
    std::size_t end = 0;
    int depth = 0;
    for (char quote = 0; end < text.size(); ++end)
    {
        const char c = text[end];
        if (quote != 0)
        {
            end += c == '\\' ? 1 : 0;
            quote = c == quote ? '\0' : quote;
        }
        else if (c == '\'' || c == '"')
            quote = c;
        else if (c == '(' || c == '[' || c == '{')
            ++depth;
        else if (c == ')' || c == ']' || c == '}')
            --depth;
        else if (depth == 0 && (c == ',' || c == ':'))
            break;
    }
    std::string_view item = trim(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
    // NumPy's numbers print as np.float64(1.5).
    if (starts_with(item, "np.") && ends_with(item, ")"))
    {
        item.remove_suffix(1);
        item.remove_prefix(item.find('(') + 1);
    }
    const bool quoted = item.size() >= 2 && (item[0] == '\'' || item[0] == '"');
    return quoted ? item.substr(1, item.size() - 2) : item;
}

} // namespace

std::optional<std::string_view> python_value(
    std::string_view dictionary, std::string_view key)
{
    std::string_view items = dictionary.substr(1, dictionary.size() - 2);
    while (!items.empty())
    {
        const bool found = equal_ignoring_case(take_python_item(items), key);
        const std::string_view value = take_python_item(items);
        if (found)
            return value;
    }
    return std::nullopt;
}

} // namespace core_periphery::io::detail
