// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Who is in the core when, and the measures of each window.

#include "chart.hpp"
#include "figures.hpp"
#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

namespace core_periphery::report
{

namespace
{

using analysis::time_findings;

// Window w spans the axis from w - 0.5 to w + 0.5.
axis window_axis(const time_findings& time, double pixels)
{
    axis x{
        "window", -0.5, static_cast<double>(time.windows.size()) - 0.5, true};
    x.name = [&time](double w)
    { return shortened(time.windows[static_cast<std::size_t>(w)].name, 19); };
    std::size_t longest = 0;
    for (const analysis::window_findings& window : time.windows)
        longest
            = std::max(longest, std::min<std::size_t>(window.name.size(), 19));
    x.most_ticks = pixels / (6.5 * static_cast<double>(longest) + 10);
    return x;
}

// The share of each cell's vertices and windows in which the vertex is a
// member.
class membership_grid
{
public:
    membership_grid(
        const full_findings& found, const std::vector<vertex_id>& shown)
        : m_members(shown.size()),
          m_windows(found.vertices.windows.size()),
          m_rows(std::min<std::size_t>(m_members, 150)),
          m_columns(std::min<std::size_t>(m_windows, 250)),
          m_counts(m_rows * m_columns)
    {
        std::vector<std::size_t> row_of(found.whole.vertices, m_rows);
        for (std::size_t i = 0; i < m_members; ++i)
            row_of[shown[i]] = i * m_rows / m_members;
        for (std::size_t w = 0; w < m_windows; ++w)
            for (const vertex_id v : found.vertices.windows[w].core)
                if (row_of[v] != m_rows)
                    ++m_counts[row_of[v] * m_columns
                        + w * m_columns / m_windows];
    }

    // Like cells that follow each other are one box. gap parts the rows.
    void draw(svg& drawing, point corner, point size, double gap) const
    {
        std::array<std::string, colour::shades.size()> paths;
        const auto x_of = [&](std::size_t column)
        { return size.x * share_before(column, m_columns, m_windows); };
        const double height = size.y / static_cast<double>(m_rows);
        for (std::size_t row = 0; row < m_rows; ++row)
            for (std::size_t first = 0, last = 0; first < m_columns;
                 first = last)
            {
                const std::size_t shade = shade_of(row, first);
                while (last < m_columns && shade_of(row, last) == shade)
                    ++last;
                if (shade != 0)
                    paths[shade - 1]
                        += box({corner.x + x_of(first),
                                   corner.y + gap / 2
                                       + height * static_cast<double>(row)},
                            x_of(last) - x_of(first), height - gap);
            }
        for (std::size_t shade = 0; shade < paths.size(); ++shade)
            if (!paths[shade].empty())
                drawing.fill(paths[shade], colour::shades[shade],
                    " shape-rendering=\"crispEdges\"");
    }

private:
    // Of so many items, the share that lies in the cells before this one.
    static double share_before(
        std::size_t cell, std::size_t cells, std::size_t items)
    {
        const std::size_t before = (cell * items + cells - 1) / cells;
        return static_cast<double>(before) / static_cast<double>(items);
    }

    // 0 for none, and 5, the core's own colour, for all.
    std::size_t shade_of(std::size_t row, std::size_t column) const
    {
        const auto span
            = [](std::size_t cell, std::size_t cells, std::size_t items)
        {
            return std::round(static_cast<double>(items)
                * (share_before(cell + 1, cells, items)
                    - share_before(cell, cells, items)));
        };
        return static_cast<std::size_t>(
            std::ceil(5 * m_counts[row * m_columns + column]
                / (span(row, m_rows, m_members)
                    * span(column, m_columns, m_windows))));
    }

    std::size_t m_members;
    std::size_t m_windows;
    std::size_t m_rows;
    std::size_t m_columns;
    std::vector<double> m_counts;
};

// By the first window in the core, and then by the last.
void order_by_entry(const full_findings& found, std::vector<vertex_id>& shown)
{
    std::vector<std::size_t> first(found.whole.vertices), last(first.size());
    const auto& windows = found.vertices.windows;
    for (std::size_t w = 0; w < windows.size(); ++w)
        for (const vertex_id v : windows[w].core)
        {
            first[v] = last[v] == 0 ? w : first[v];
            last[v] = w + 1;
        }
    std::stable_sort(shown.begin(), shown.end(),
        [&](vertex_id u, vertex_id v)
        { return std::tie(first[u], last[u]) < std::tie(first[v], last[v]); });
}

} // namespace

std::string members_figure(const full_findings& found, std::size_t count)
{
    const time_findings& time = found.whole.over_time.value();
    const vertex_id* const by_rank = found.vertices.by_rank.data();
    std::vector<vertex_id> shown(by_rank, by_rank + count);
    order_by_entry(found, shown);

    const bool is_labelled = count <= most_labelled_members;
    const double row_height = count <= 20 ? 18 : 12;
    double margin = 62;
    for (std::size_t i = 0; is_labelled && i < count; ++i)
        margin = std::max(margin,
            12
                + 6.5
                    * static_cast<double>(std::min<std::size_t>(
                        found.graph.label(shown[i]).size(), 24)));
    const point corner{margin, 12};
    const point size{890 - margin,
        is_labelled ? row_height * static_cast<double>(count) : 450};
    const double bottom = corner.y + size.y;
    svg drawing(
        corner.x + size.x + 56, bottom + 30, "members of the core by window");

    const axis x = window_axis(time, size.x);
    const auto x_of = [&](double w) { return corner.x + size.x * x.share(w); };
    std::string empty;
    for (std::size_t first = 0, last = 0; first < time.windows.size();
         first = ++last)
    {
        while (last < time.windows.size() && time.windows[last].edges == 0)
            ++last;
        const double left = x_of(static_cast<double>(first) - 0.5);
        if (last != first)
            empty += box({left, corner.y},
                x_of(static_cast<double>(last) - 0.5) - left, size.y);
    }
    drawing.fill(empty, "#e4e4e4");
    membership_grid(found, shown)
        .draw(drawing, corner, size, is_labelled ? 2 : 0);

    std::string frame = box(corner, size.x, size.y);
    for (const double tick : x.ticks())
    {
        frame += segment({x_of(tick), bottom}, {x_of(tick), bottom + 4});
        drawing.text(
            {x_of(tick), bottom + 14}, x.name(tick), anchor::middle, 0, 11);
    }
    drawing.stroke(frame, colour::ink);
    for (std::size_t i = 0; is_labelled && i < count; ++i)
        drawing.text(
            {corner.x - 6,
                corner.y + row_height * (static_cast<double>(i) + 0.5)},
            shortened(found.graph.label(shown[i]), 24), anchor::end, 0, 10);
    if (!is_labelled)
        drawing.text({corner.x - 14, corner.y + size.y / 2},
            grouped(count) + " vertices, by their first window in the core",
            anchor::middle, -90);
    return drawing.finish();
}

std::string window_figure(const time_findings& time, const char* title,
    bool counts, const std::function<double(std::size_t)>& value)
{
    const std::size_t count = time.windows.size();
    double peak = 0;
    for (std::size_t w = 0; w < count; ++w)
        peak = std::max(peak, value(w));
    chart plot(title, window_axis(time, 370),
        {title, 0, peak == 0 ? 1 : 1.06 * peak, counts});

    // Windows that share a pixel share a bar, as high as the highest of them.
    const std::size_t share = count / 370 + 1;
    std::vector<point> outline;
    const double margin = count <= 60 ? 0.1 : 0;
    for (std::size_t first = 0; first < count; first += share)
    {
        const std::size_t last = std::min(first + share, count);
        double height = 0;
        for (std::size_t w = first; w < last; ++w)
            height = std::max(height, value(w));
        const double from = static_cast<double>(first) - 0.5 + margin;
        const double to = static_cast<double>(last) - 0.5 - margin;
        outline.insert(outline.end(),
            {plot.at(from, 0), plot.at(from, height), plot.at(to, height),
                plot.at(to, 0)});
    }
    // As one shape, bars that touch show no seam.
    plot.fill(polyline(outline), colour::core);
    return plot.finish();
}

} // namespace core_periphery::report
