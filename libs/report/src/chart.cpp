// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "chart.hpp"
#include "phrases.hpp"

#include <algorithm>
#include <cmath>

namespace core_periphery::report
{

namespace
{

constexpr double plot_left = 62;
constexpr double plot_right = 432;
constexpr double plot_top = 34;
constexpr double plot_bottom = 274;

} // namespace

double axis::share(double value) const
{
    return logarithmic ? std::log(value / low) / std::log(high / low)
                       : (value - low) / (high - low);
}

std::vector<double> axis::ticks() const
{
    std::vector<double> values;
    if (logarithmic)
    {
        for (int power = 0; std::pow(10, power) <= high; ++power)
            values.push_back(std::pow(10, power));
        return values;
    }
    const double least
        = std::max((high - low) / most_ticks, counts ? 1.0 : 0.0);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    double step = 10 * decade;
    for (const double multiple : {5, 2, 1})
        if (multiple * decade >= least)
            step = multiple * decade;
    for (auto i = std::llround(std::ceil(low / step));
         static_cast<double>(i) * step <= high + 1e-9 * step; ++i)
        values.push_back(static_cast<double>(i) * step);
    // A long name at the very end would stick out of the figure.
    if (name && values.size() > 1
        && 1 - share(values.back()) < 0.5 / most_ticks - 0.06)
        values.pop_back();
    return values;
}

axis rank_axis(std::size_t count, bool may_be_logarithmic)
{
    if (may_be_logarithmic && count > 300)
        return {
            "rank r (logarithmic)", 1, static_cast<double>(count), true, true};
    return {"rank r", 0, static_cast<double>(count) + 1, true};
}

chart::chart(std::string_view title, axis x, axis y)
    : svg(plot_right + 28, plot_bottom + 46, title),
      m_x(std::move(x)),
      m_y(std::move(y)),
      m_key(*this, {plot_left, 14})
{
    std::string frame = polyline({{plot_left, plot_top},
        {plot_left, plot_bottom}, {plot_right, plot_bottom}});
    for (const double tick : m_x.ticks())
    {
        const point p = at(tick, m_y.low);
        frame += segment(p, {p.x, p.y + 4});
        text({p.x, p.y + 14}, m_x.name ? m_x.name(tick) : briefly(tick),
            anchor::middle, 0, 11);
    }
    for (const double tick : m_y.ticks())
    {
        const point p = at(m_x.low, tick);
        frame += segment(p, {p.x - 4, p.y});
        text({p.x - 7, p.y}, briefly(tick), anchor::end, 0, 11);
    }
    stroke(frame, colour::ink);
    text({(plot_left + plot_right) / 2, plot_bottom + 34}, m_x.title);
    text({12, (plot_top + plot_bottom) / 2}, m_y.title, anchor::middle, -90);
}

point chart::at(double x, double y) const
{
    return {plot_left + m_x.share(x) * (plot_right - plot_left),
        plot_bottom - m_y.share(y) * (plot_bottom - plot_top)};
}

void chart::curve(std::size_t count,
    const std::function<double(std::size_t)>& value, const char* colour)
{
    const auto point_of
        = [&](std::size_t r) { return at(static_cast<double>(r), value(r)); };
    std::vector<point> points;
    for (std::size_t r = 1; r <= count;)
    {
        const point first = point_of(r);
        point lowest = first;
        point highest = first;
        for (point p{}; ++r <= count && (p = point_of(r)).x < first.x + 0.5;)
        {
            lowest = p.y > lowest.y ? p : lowest;
            highest = p.y < highest.y ? p : highest;
        }
        points.push_back(lowest.x < highest.x ? lowest : highest);
        if (lowest.y != highest.y)
            points.push_back(lowest.x < highest.x ? highest : lowest);
    }
    stroke(polyline(points), colour, 1.2, " class=\"curve\"");
}

void chart::mark(double x, std::string_view words)
{
    stroke(segment(at(x, m_y.low), at(x, m_y.high)), colour::boundary, 1.5,
        dashed);
    m_key.line(colour::boundary, dashed, words);
}

void chart::bar(double from, double to, double height, const char* colour)
{
    const point corner = at(from, height);
    const point opposite = at(to, m_y.low);
    fill(box(corner, opposite.x - corner.x, opposite.y - corner.y), colour);
}

} // namespace core_periphery::report
