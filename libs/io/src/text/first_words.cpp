// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "text/first_words.hpp"

#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

std::string_view skip_space(std::string_view text)
{
    return text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
}

std::string_view skip_comments(std::string_view text)
{
    for (text = skip_space(text);; text = skip_space(text))
        if (starts_with(text, "/*") && contains(text, "*/"))
            text.remove_prefix(text.find("*/") + 2);
        else if (is_comment(text) || starts_with(text, "//"))
            take_line(text);
        else
            return text;
}

std::string take_letters(std::string_view& text)
{
    std::size_t length = 0;
    while (length < text.size() && is_letter(text[length]))
        ++length;
    std::string word = lower(text.substr(0, length));
    text = skip_space(text.substr(length));
    return word;
}

std::optional<std::string_view> xml_root(std::string_view text)
{
    text = skip_space(text);
    if (!starts_with(text, "<"))
        return std::nullopt;
    // Rows of RDF triples start with < too.
    const bool has_prolog = starts_with(text, "<!")
        || equal_ignoring_case(text.substr(0, 5), "<?xml");
    while (starts_with(text, "<?") || starts_with(text, "<!"))
    {
        const std::size_t end
            = starts_with(text, "<!--") ? text.find("-->") : 1;
        text.remove_prefix(std::min(text.find('<', end), text.size()));
    }
    text.remove_prefix(text.empty() ? 0 : 1);
    std::string_view name = text.substr(0, text.find_first_of(" \t\n/>"));
    name.remove_prefix(name.find(':') + 1);
    if (has_prolog
        || is_one_of(lower(name), {"graph", "graphml", "gexf", "html"}))
        return name;
    return std::nullopt;
}

} // namespace core_periphery::io::detail
