// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "matrix_side.hpp"
#include "phrases.hpp"

#include <algorithm>
#include <cmath>

namespace core_periphery::report
{

namespace
{

// In ems. A generous guess, as the reader's font is not known.
double room_for(const std::string& name)
{
    double ems = 0;
    for (const unsigned char c : name)
        if (c >= 0xe0 || c == 'M' || c == 'W' || c == 'm' || c == 'w')
            ems += 1;
        else if (c < 0x80 || c >= 0xc0)
            ems += c >= 'a' && c <= 'z' ? 0.56 : 0.72;
    return ems;
}

} // namespace

matrix_side::matrix_side(std::size_t vertices, std::vector<std::string> names,
    std::size_t most_cells, axis scale)
    : m_axis(std::move(scale)), m_names(std::move(names))
{
    // Rank r spans the axis from r to r + 1, or is centred on r.
    m_axis.low = m_axis.logarithmic ? 1 : 0.5;
    m_axis.high = static_cast<double>(vertices) + m_axis.low;
    for (std::size_t r = 0; r < vertices; ++r)
    {
        if (r == 0
            || share_of(r) - share_of(m_starts.back())
                >= 0.999 / static_cast<double>(most_cells))
            m_starts.push_back(r);
        m_cell.push_back(static_cast<std::uint32_t>(m_starts.size() - 1));
    }
    m_starts.push_back(vertices);
}

double matrix_side::share_of(std::size_t count) const
{
    return std::min(1.0, m_axis.share(static_cast<double>(count) + m_axis.low));
}

double matrix_side::text_size(double length) const
{
    return is_named() ? std::min(10.0, length / static_cast<double>(vertices()))
                      : 10;
}

double matrix_side::margin(double length, bool of_rows) const
{
    double widest = 0;
    if (!is_named())
        widest = of_rows ? room_for(grouped(vertices())) : 1;
    for (const std::string& name : m_names)
        widest = std::max(widest, room_for(name));
    return std::ceil(widest * text_size(length)) + 30;
}

void matrix_side::label(
    svg& drawing, point corner, double length, bool of_rows) const
{
    const auto at = [&](double share, double outwards)
    {
        return of_rows ? point{corner.x - outwards, corner.y + length * share}
                       : point{corner.x + length * share, corner.y - outwards};
    };
    drawing.text(at(std::max(1.0, room_for_title / length) / 2,
                     margin(length, of_rows) - 10),
        m_axis.title, anchor::middle, of_rows ? -90 : 0);
    for (std::size_t i = 0; i < m_names.size(); ++i)
        drawing.text(at((share_of(i) + share_of(i + 1)) / 2, 4), m_names[i],
            of_rows ? anchor::end : anchor::start, of_rows ? 0 : -90,
            text_size(length));
    if (is_named())
        return;
    std::string marks;
    const std::vector<double> ticks = m_axis.ticks();
    for (std::size_t i = 0; i < ticks.size();
         i += length < 250 && ticks.size() > 4 ? 2 : 1)
    {
        const double share = m_axis.share(ticks[i]);
        marks += segment(at(share, 0), at(share, 4));
        drawing.text(at(share, of_rows ? 6 : 12),
            grouped(static_cast<std::size_t>(ticks[i])),
            of_rows ? anchor::end : anchor::middle, 0, text_size(length));
    }
    drawing.stroke(marks, colour::ink);
}

} // namespace core_periphery::report
