// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "svg.hpp"
#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <cmath>

namespace core_periphery::report
{

namespace
{

std::string length(double pixels)
{
    return exactly(std::round(pixels * 10) / 10);
}

std::string place(point p)
{
    return length(p.x) + ' ' + length(p.y);
}

std::string attribute(const char* name, const std::string& value)
{
    return std::string(" ") + name + "=\"" + value + '"';
}

} // namespace

std::string segment(point from, point to)
{
    return polyline({from, to});
}

std::string polyline(const std::vector<point>& points)
{
    std::string path;
    for (const point p : points)
        path.append(path.empty() ? "M" : "L").append(place(p));
    return path;
}

std::string box(point corner, double width, double height)
{
    return 'M' + place(corner) + 'h' + length(width) + 'v' + length(height)
        + 'h' + length(-width) + 'z';
}

svg::svg(double width, double height, std::string_view title)
    : m_markup("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
        + attribute("width", length(width))
        + attribute("height", length(height))
        + attribute("viewBox", "0 0 " + place({width, height}))
        + " font-family=\"Helvetica,Arial,sans-serif\"><title>" + for_xml(title)
        + "</title>\n")
{
    fill(box({0, 0}, width, height), "#fff");
}

void svg::stroke(const std::string& path, const char* colour, double width,
    std::string_view style)
{
    m_markup += "<path fill=\"none\" stroke-linejoin=\"round\""
        + attribute("stroke", colour)
        + attribute("stroke-width", length(width)).append(style)
        + attribute("d", path) + "/>\n";
}

void svg::fill(
    const std::string& path, const std::string& colour, std::string_view style)
{
    m_markup += "<path" + attribute("fill", colour).append(style)
        + attribute("d", path) + "/>\n";
}

void svg::dot(
    point centre, double radius, const char* colour, std::string_view tooltip)
{
    m_markup += "<circle" + attribute("cx", length(centre.x))
        + attribute("cy", length(centre.y)) + attribute("r", length(radius));
    close_mark("circle", colour, tooltip);
}

void svg::diamond(
    point centre, double radius, const char* colour, std::string_view tooltip)
{
    const auto [x, y] = centre;
    const double r = 1.35 * radius;
    m_markup += "<path"
        + attribute("d",
            polyline({{x - r, y}, {x, y - r}, {x + r, y}, {x, y + r}}) + 'z');
    close_mark("path", colour, tooltip);
}

void svg::close_mark(
    const char* element, const char* colour, std::string_view tooltip)
{
    m_markup += attribute("fill", colour)
        + (tooltip.empty() ? "/>\n"
                           : "><title>" + for_xml(shortened(tooltip, 40))
                    + "</title></" + element + ">\n");
}

void svg::text(
    point at, std::string_view words, anchor side, double degrees, double size)
{
    const char* const sides[] = {"start", "middle", "end"};
    m_markup += "<text" + attribute("x", length(at.x))
        + attribute("y", length(at.y + 0.35 * size))
        + attribute("font-size", length(size))
        + " stroke=\"#fff\" stroke-width=\"2\" paint-order=\"stroke\""
        + attribute("text-anchor", sides[static_cast<int>(side)])
        + (degrees == 0
                ? ""
                : attribute("transform",
                    "rotate(" + length(degrees) + ' ' + place(at) + ')'))
        + '>' + for_xml(words) + "</text>\n";
}

void legend::line(
    const char* colour, std::string_view style, std::string_view words)
{
    m_drawing.stroke(
        segment(m_next, {m_next.x + 20, m_next.y}), colour, 1.5, style);
    caption(25, words);
}

void legend::dot(const char* colour, std::string_view words)
{
    m_drawing.dot({m_next.x + 5, m_next.y}, 4, colour);
    caption(14, words);
}

void legend::diamond(const char* colour, std::string_view words)
{
    m_drawing.diamond({m_next.x + 5, m_next.y}, 4, colour);
    caption(14, words);
}

void legend::caption(double indent, std::string_view words)
{
    m_drawing.text({m_next.x + indent, m_next.y}, words, anchor::start);
    m_next.x += indent + 5.8 * static_cast<double>(words.size()) + 14;
}

} // namespace core_periphery::report
