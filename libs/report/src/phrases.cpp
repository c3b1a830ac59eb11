// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace core_periphery::report
{

std::string grouped(std::size_t count)
{
    std::string digits = std::to_string(count);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, ",");
    return digits;
}

std::string counted(
    std::size_t count, std::string_view one, std::string_view many)
{
    return grouped(count).append(" ").append(count == 1 ? one : many);
}

std::string rounded(double value, int places)
{
    char text[400];
    const bool is_tiny = places == 4 && value != 0 && std::abs(value) < 0.001;
    std::snprintf(text, sizeof text, is_tiny ? "%.*e" : "%.*f",
        is_tiny ? 1 : places, value);
    return text;
}

std::string briefly(double value)
{
    if (value >= 1000 && value < 1e7 && value == std::floor(value))
        return grouped(static_cast<std::size_t>(value));
    char text[32];
    std::snprintf(text, sizeof text, "%g", value + 0.0);
    return text;
}

double to_digits(double value, int digits)
{
    char text[32];
    std::snprintf(text, sizeof text, "%.*e", digits - 1, value);
    return std::strtod(text, nullptr);
}

char* write_exactly(char* out, double value)
{
    // 100000 would otherwise come out as 1e+05.
    const bool is_small = std::abs(value) < 1e15;
    const auto whole = static_cast<long long>(is_small ? value : 0);
    return static_cast<double>(whole) == value
        ? std::to_chars(out, out + longest_number, whole).ptr
        : std::to_chars(out, out + longest_number, value).ptr;
}

std::string exactly(double value)
{
    char text[longest_number];
    return {text, write_exactly(text, value)};
}

std::string as_flag(const analysis::setting& named)
{
    std::string flag = "--" + named.name;
    std::replace(flag.begin(), flag.end(), '_', '-');
    return named.value.empty() ? flag : flag + ' ' + named.value;
}

std::string file_names(const analysis::source_findings& source)
{
    if (source.files.empty())
        return "the network";
    std::vector<std::string> names;
    for (const std::string& path : source.files)
        names.push_back(
            path == "-" ? "standard input" : path.substr(path.rfind('/') + 1));
    return leading_labels(names, names.size());
}

std::string leading_labels(
    const std::vector<std::string>& labels, std::size_t total)
{
    constexpr std::size_t most = labels_in_summary;
    std::string text;
    for (std::size_t i = 0; i < labels.size() && i < most; ++i)
        text.append(i == 0 ? "" : ", ").append(shortened(labels[i], 60));
    return total > most ? text + " and " + grouped(total - most) + " more"
                        : text;
}

} // namespace core_periphery::report
