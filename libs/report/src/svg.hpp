// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A drawing that stands alone as an SVG file, or inside a page.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_SVG_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_SVG_HPP

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace core_periphery::report
{

// Okabe and Ito's colours, which colour-blind readers can tell apart.
namespace colour
{
constexpr const char* core = "#0072b2";
constexpr const char* clique = "#e69f00";
constexpr const char* boundary = "#d55e00";
constexpr const char* periphery = "#8c8c8c";
constexpr const char* ink = "#222";
// From light to dark. The fifth is the core's.
constexpr std::array<const char*, 6> shades{
    "#d6e7f3", "#a9cde6", "#74aed6", "#3c8dc3", "#0072b2", "#06426b"};
} // namespace colour

struct point
{
    double x;
    double y;
};

enum class anchor
{
    start,
    middle,
    end
};

// Path data.
std::string segment(point from, point to);
std::string polyline(const std::vector<point>& points);
std::string box(point corner, double width, double height);

class svg
{
public:
    svg(double width, double height, std::string_view title);

    // style is further attributes.
    void stroke(const std::string& path, const char* colour, double width = 1,
        std::string_view style = "");
    void fill(const std::string& path, const std::string& colour,
        std::string_view style = "");
    void dot(point centre, double radius, const char* colour,
        std::string_view tooltip = "");
    void diamond(point centre, double radius, const char* colour,
        std::string_view tooltip = "");
    // Centred on its point from top to bottom.
    void text(point at, std::string_view words, anchor side = anchor::middle,
        double degrees = 0, double size = 12);

    std::string finish() const { return m_markup + "</svg>"; }

private:
    void close_mark(
        const char* element, const char* colour, std::string_view tooltip);

    std::string m_markup;
};

constexpr std::string_view dashed = " stroke-dasharray=\"5 3\"";

// Entries in a row, from left to right.
class legend
{
public:
    legend(svg& drawing, point start) : m_drawing(drawing), m_next(start) { }

    void line(
        const char* colour, std::string_view style, std::string_view words);
    void dot(const char* colour, std::string_view words);
    void diamond(const char* colour, std::string_view words);

private:
    void caption(double indent, std::string_view words);

    svg& m_drawing;
    point m_next;
};

} // namespace core_periphery::report

#endif
