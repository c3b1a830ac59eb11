// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns the value of a cell into a shade, and draws the legend for that.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_SHADE_SCALE_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_SHADE_SCALE_HPP

#include "svg.hpp"

namespace core_periphery::report
{

struct shade_scale
{
    static constexpr double height = 52;

    std::string title;
    // Rising, with a shade between each two. The first and the last are only
    // for the legend.
    std::vector<double> limits;

    // For a positive value: an index of colour::shades.
    std::size_t shade_of(double value) const;
    void draw(svg& drawing, point corner, double width) const;
};

shade_scale density_scale(bool is_logarithmic);
// Logarithmic, over the positive values.
shade_scale weight_scale(const std::vector<double>& values, std::string title);

} // namespace core_periphery::report

#endif
