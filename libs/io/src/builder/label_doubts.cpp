// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/label_doubts.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t most_labels_searched = 100'000;

// What is left of a label without case, accents, spacing, a final period, and
// the brackets and commas of a list that was cut apart.
std::string skeleton(std::string_view label)
{
    using utf8 = boost::locale::utf::utf_traits<char>;
    if (const std::size_t first = label.find_first_not_of("[('");
        first != std::string_view::npos
        && label.find_last_not_of("]),;:'") + 1 > first)
        label
            = label.substr(first, label.find_last_not_of("]),;:'") + 1 - first);
    if (const auto number = to_real(label);
        number && *number == std::floor(*number) && std::abs(*number) < 1e15)
        return std::to_string(static_cast<std::int64_t>(*number));

    // For U+00C0 to U+00FF; ? marks those that are no accented letter.
    constexpr std::string_view unaccented
        = "aaaaaa?ceeeeiiii?nooooo??uuuuy??aaaaaa?ceeeeiiii?nooooo??uuuuy?y";
    std::string plain;
    for (auto at = label.begin(); at != label.end();)
    {
        auto c = utf8::decode(at, label.end());
        if (c >= 0xC0 && c <= 0xFF && unaccented[c - 0xC0] != '?')
            c = static_cast<unsigned char>(unaccented[c - 0xC0]);
        if (c >= 0xFF01 && c <= 0xFF5E) // full-width ASCII
            c -= 0xFEE0;
        const bool combining = c >= 0x300 && c <= 0x36F;
        const bool space = c <= ' ' || c == 0xA0 || c == 0x200B;
        if (!combining && !space && boost::locale::utf::is_valid_codepoint(c))
            utf8::encode(c, std::back_inserter(plain));
    }
    if (ends_with(plain, "."))
        plain.pop_back();
    return lower(plain);
}

// Among codes such as US and DE, or C and FE, NA is one more.
bool are_mostly_codes(const label_list& labels)
{
    std::size_t codes = 0;
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::string label = labels[v];
        codes += label.size() <= 3
            && std::all_of(label.begin(), label.end(),
                [](char c) { return c >= 'A' && c <= 'Z'; });
    }
    return 2 * codes > labels.size();
}

} // namespace

std::optional<std::string> doubt_about_labels(const label_index& labels)
{
    if (!labels.has_text() || labels.size() > most_labels_searched)
        return std::nullopt;
    label_index skeletons;
    for (std::size_t v = 0; v < labels.size(); ++v)
    {
        const std::string label = labels.labels()[v];
        if (is_spreadsheet_error(label)
            || is_one_of(label,
                {"N/A", "n/a", "NaN", "nan", "NULL", "-", "Total", "TOTAL"})
            || (label == "NA" && !are_mostly_codes(labels.labels())))
            return concat("the label ", excerpt(label),
                " is a vertex like any other; if it stands for no vertex, "
                "use --missing-label ",
                label[0] == '#' ? concat("'", label, "'") : label);
        if (const vertex_id first = skeletons.insert(skeleton(label));
            first != v)
            return concat("the labels ", excerpt(labels.labels()[first]),
                " and ", excerpt(label),
                " look alike, but are spelled differently, and so are two "
                "vertices");
    }
    return std::nullopt;
}

} // namespace core_periphery::io::detail
