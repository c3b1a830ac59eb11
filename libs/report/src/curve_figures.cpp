// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Della Rossa's profile, and the rich-club curve.

#include "chart.hpp"
#include "figures.hpp"
#include "phrases.hpp"

#include <algorithm>
#include <cmath>

namespace core_periphery::report
{

namespace
{

using club = boost::graph::rich_club_point;
using club_value = std::function<double(const club&)>;

constexpr const char* band_colour = "#d9d9d9";

axis degree_axis(const std::vector<club>& clubs)
{
    const auto last = static_cast<double>(clubs.back().degree);
    if (last > 300)
        return {"degree k (logarithmic)", 1, last, true, true};
    return {"degree k", 0, std::max(last, 1.0), true};
}

// The curve is flat between the degrees that occur, of which there are few, so
// only its corners are kept. Undefined values are left out.
std::vector<point> trace(
    const chart& plot, const std::vector<club>& clubs, const club_value& value)
{
    const double first = degree_axis(clubs).low;
    std::vector<point> points;
    for (const club& each : clubs)
    {
        const auto degree = static_cast<double>(each.degree);
        if (degree < first || !std::isfinite(value(each)))
            continue;
        const point p = plot.at(degree, value(each));
        if (points.size() > 1 && points.back().y == p.y
            && points[points.size() - 2].y == p.y)
            points.pop_back();
        points.push_back(p);
    }
    return points;
}

// Each value is divided by its unit.
std::string club_chart(const analysis::rich_club_findings& curve,
    const std::string& title, const club_value& unit)
{
    const std::vector<club>& clubs = curve.clubs;
    const auto scaled = [&](double club::*field) -> club_value {
        return [&, field](const club& each)
        { return each.*field / unit(each); };
    };
    double peak = 0;
    for (const club& each : clubs)
        if (unit(each) > 0)
            peak = std::max(
                peak, std::max(each.coefficient, each.null_high) / unit(each));
    chart plot(
        title, degree_axis(clubs), {title, 0, peak == 0 ? 1 : 1.06 * peak});
    plot.key().line(colour::core, "", "observed");
    if (curve.samples != 0)
    {
        std::vector<point> band = trace(plot, clubs, scaled(&club::null_high));
        const auto low = trace(plot, clubs, scaled(&club::null_low));
        band.insert(band.end(), low.rbegin(), low.rend());
        plot.fill(polyline(band), band_colour);
        plot.stroke(polyline(trace(plot, clubs, scaled(&club::null_mean))),
            colour::ink, 1, dashed);
        plot.key().line(colour::ink, dashed, "rewired: mean");
        plot.key().dot(band_colour, "95% of samples");
    }
    const auto observed = trace(plot, clubs, scaled(&club::coefficient));
    plot.stroke(polyline(observed), colour::core, 1.5);
    if (clubs.size() <= 40)
        for (const point p : observed)
            plot.dot(p, 2, colour::core);
    return plot.finish();
}

} // namespace

std::string rossa_figure(const analysis::rossa_findings& rossa)
{
    const auto count = static_cast<double>(rossa.profile.size());
    chart plot("Della Rossa's profile",
        {"vertices in the set, from the periphery inwards", 0, count, true},
        {"persistence of the set", 0, 1.04});
    plot.stroke(segment(plot.at(1, 0), plot.at(count, 1)), colour::periphery,
        1.2, dashed);
    plot.curve(
        rossa.profile.size(),
        [&](std::size_t k) { return rossa.profile[k - 1]; }, colour::core);
    plot.key().line(colour::core, "", "this network");
    plot.key().line(colour::periphery, dashed, "a complete graph");
    return plot.finish();
}

std::string rich_club_figure(const findings& found)
{
    return club_chart(found.rich_club.value(),
        found.weighted ? "weighted rich-club coefficient φ"
                       : "rich-club coefficient φ",
        [](const club&) { return 1; });
}

std::string normalized_rich_club_figure(const findings& found)
{
    return club_chart(found.rich_club.value(), "φ over its mean when rewired",
        [](const club& each) { return each.null_mean; });
}

} // namespace core_periphery::report
