// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "shade_scale.hpp"
#include "phrases.hpp"

#include <algorithm>
#include <cmath>

namespace core_periphery::report
{

using colour::shades;

// Of fewer steps than shades, the darker ones are used.
std::size_t shade_scale::shade_of(double value) const
{
    const auto last = limits.end() - 1;
    return shades.size() - 1
        - static_cast<std::size_t>(
            last - std::upper_bound(limits.begin() + 1, last, value));
}

void shade_scale::draw(svg& drawing, point corner, double width) const
{
    const double step = width / static_cast<double>(limits.size() - 1);
    drawing.text({corner.x, corner.y + 16}, title, anchor::start, 0, 10);
    for (std::size_t i = 0; i < limits.size(); ++i)
    {
        const double x = corner.x + step * static_cast<double>(i);
        if (i + 1 < limits.size())
            drawing.fill(
                box({x, corner.y + 24}, step, 10), shades[shade_of(limits[i])]);
        drawing.text(
            {x, corner.y + 43}, briefly(limits[i]), anchor::middle, 0, 10);
    }
}

shade_scale density_scale(bool is_logarithmic)
{
    const char* const title = "share of a cell's pairs that are linked";
    if (is_logarithmic)
        return {title, {0, 0.0001, 0.001, 0.01, 0.1, 0.5, 1}};
    return {title, {0, 0.05, 0.2, 0.4, 0.6, 0.8, 1}};
}

shade_scale weight_scale(const std::vector<double>& values, std::string title)
{
    // Any larger number might round to infinity.
    constexpr double largest = 1e308;
    double low = largest;
    double high = 0;
    for (const double value : values)
        if (value > 0)
        {
            low = std::min(low, value);
            high = std::max(high, std::min(value, largest));
        }
    low = std::min(low, high);
    // The limits are rounded, so that the legend gives those that are used.
    shade_scale scale{std::move(title), {to_digits(low, 2)}};
    for (std::size_t i = 1; i < shades.size(); ++i)
    {
        const double share = static_cast<double>(i) / shades.size();
        const double limit
            = to_digits(std::pow(low, 1 - share) * std::pow(high, share),
                high > 1000 * low ? 1 : 2);
        if (limit > scale.limits.back() && limit < to_digits(high, 2))
            scale.limits.push_back(limit);
    }
    scale.limits.push_back(to_digits(high, 2));
    return scale;
}

} // namespace core_periphery::report
