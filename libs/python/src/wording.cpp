// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "wording.hpp"

#include <core_periphery/analysis/option_table.hpp>
#include <core_periphery/report/escape.hpp>

#include <algorithm>
#include <cctype>

namespace core_periphery::python
{

namespace
{

using analysis::option;

const option* option_named(const std::string& name)
{
    for (const option& each : analysis::option_table())
        if (each.name == name)
            return &each;
    return nullptr;
}

bool accepts(const option& named, const std::string& value)
try
{
    analysis::job unused;
    named.set(unused, {value});
    return true;
}
catch (const analysis::bad_settings&)
{
    return false;
}

bool is_number(const std::string& word)
{
    return !word.empty()
        && word.find_first_not_of("0123456789.") == std::string::npos;
}

// Just past the quotation that starts at `first`, or `first` if none does.
std::size_t skip_quotation(const std::string& text, std::size_t first)
{
    const auto in_word = [&](std::size_t i)
    { return std::isalnum(static_cast<unsigned char>(text[i])) != 0; };
    const char mark = text[first];
    if ((mark != '"' && mark != '\'') || (first != 0 && in_word(first - 1)))
        return first;
    for (std::size_t last = first + 1; last < text.size(); ++last)
        if (text[last] == mark && !in_word(last + 1))
            return last + 1;
    return first;
}

// Moves `at` past the word after a flag, if that is its value and not prose.
std::string take_value(
    const option& named, const std::string& text, std::size_t& at)
{
    if (named.takes == option::kind::toggle || text[at] != ' ')
        return "";
    const std::size_t first = at + 1;
    if (const std::size_t end = skip_quotation(text, first); end != first)
    {
        at = end;
        return text.substr(first + 1, end - first - 2);
    }
    std::string word
        = text.substr(first, text.find_first_of(" ,;:)", first) - first);
    // Where any word would do, only these are ever suggested without quotes.
    const bool is_suggested = is_number(word) || word == "none"
        || word == "layer" || word == "interaction";
    if (accepts(named, "any word") ? !is_suggested : !accepts(named, word))
        return "";
    at = first + word.size();
    return word;
}

} // namespace

std::string as_argument(const analysis::setting& named)
{
    if (named.name == "vertices")
        return "to_pandas()";
    if (named.name == "preview")
        return "preview()";
    const option* const known = option_named(named.name);
    const std::string keyword = named.name + '=';
    const std::string& value = named.value;
    if (value == "yes" || (known && known->takes == option::kind::toggle))
        return keyword + "True";
    if (value == "no")
        return keyword + "False";
    if (value.empty() || is_number(value))
        return keyword + value;
    const char quote = value.find('"') == std::string::npos ? '"' : '\'';
    return keyword + quote + value + quote;
}

std::string in_keywords(const analysis::message& message)
{
    const std::string text = message.text(as_argument);
    std::string reworded;
    for (std::size_t at = 0; at < text.size();)
    {
        std::size_t end = std::max(skip_quotation(text, at), at + 1);
        const option* named = nullptr;
        std::string name;
        if (text.compare(at, 2, "--") == 0
            && (at == 0 || text[at - 1] == ' ' || text[at - 1] == '('))
        {
            end = std::min(text.size(),
                text.find_first_not_of("-abcdefghijklmnopqrstuvwxyz", at));
            name = text.substr(at + 2, end - at - 2);
            std::replace(name.begin(), name.end(), '-', '_');
            named = option_named(name);
        }
        if (named)
            reworded
                += as_argument({named->name, take_value(*named, text, end)});
        else if (name == "preview")
            reworded += as_argument({name});
        else
            reworded.append(text, at, end - at);
        at = end;
    }
    return report::for_terminal(reworded);
}

pybind11::str to_str(std::string_view text)
{
    PyObject* const decoded = PyUnicode_DecodeUTF8(
        text.data(), static_cast<Py_ssize_t>(text.size()), "replace");
    if (decoded == nullptr)
        throw pybind11::error_already_set();
    return pybind11::reinterpret_steal<pybind11::str>(decoded);
}

} // namespace core_periphery::python
