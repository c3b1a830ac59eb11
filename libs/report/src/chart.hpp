// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A drawing with two labelled axes, and a legend above them.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_CHART_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_CHART_HPP

#include "svg.hpp"

#include <functional>

namespace core_periphery::report
{

struct axis
{
    std::string title;
    double low = 0;
    double high = 1;
    // Whether its ticks are whole numbers.
    bool counts = false;
    bool logarithmic = false;
    // What a tick says, if not its number.
    std::function<std::string(double)> name = {};
    double most_ticks = 7;

    // From 0 at low to 1 at high.
    double share(double value) const;
    std::vector<double> ticks() const;
};

// Ranks 1 to count, on a logarithmic scale if asked and there are many.
axis rank_axis(std::size_t count, bool may_be_logarithmic);

class chart : public svg
{
public:
    chart(std::string_view title, axis x, axis y);

    point at(double x, double y) const;
    legend& key() { return m_key; }

    // value(r) for the ranks 1 to count. Of the ranks that share half a pixel
    // it draws the lowest and the highest value, so no peak is lost.
    void curve(std::size_t count,
        const std::function<double(std::size_t)>& value, const char* colour);
    // A dashed upright line, with its entry in the legend.
    void mark(double x, std::string_view words);
    void bar(double from, double to, double height, const char* colour);

private:
    axis m_x;
    axis m_y;
    legend m_key;
};

} // namespace core_periphery::report

#endif
