// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "draw_matrix.hpp"
#include "matrix_side.hpp"
#include "phrases.hpp"
#include "shade_scale.hpp"

#include <core_periphery/report/escape.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <cmath>
#include <optional>

namespace core_periphery::report
{

namespace
{

// The rows or the columns, with the vertices that are on them.
struct filled_side : matrix_side
{
    static constexpr std::size_t absent = -1;

    // In the plan's order, rising.
    std::vector<std::size_t> places;
    std::vector<std::size_t> cell_of_vertex;

    double share_before(std::size_t place) const
    {
        return share_of(static_cast<std::size_t>(
            std::lower_bound(places.begin(), places.end(), place)
            - places.begin()));
    }

    double size_of(std::size_t cell) const
    {
        return static_cast<double>(start_of(cell + 1) - start_of(cell));
    }
};

filled_side side_of(const full_findings& found, const matrix_plan& plan,
    const std::string& role, std::optional<char> mode)
{
    std::vector<std::size_t> places;
    std::size_t core_size = 0;
    for (std::size_t i = 0; i < plan.order.size(); ++i)
        if (!mode || found.graph.mode[plan.order[i]] == *mode)
        {
            places.push_back(i);
            core_size += found.vertices.profile[plan.order[i]].in_core ? 1 : 0;
        }
    if (plan.only_leading)
    {
        // Some of the periphery gives way, if that leaves room for the names.
        const std::size_t leading = leading_ranks(core_size, places.size());
        places.resize(5 * core_size <= 4 * plan.most_names
                ? std::min(leading, plan.most_names)
                : leading);
    }
    std::vector<std::string> names;
    if (places.size() <= plan.most_names)
        for (const std::size_t i : places)
            names.push_back(shortened(found.graph.label(plan.order[i]), 20));
    axis scale = rank_axis(places.size(), plan.may_be_logarithmic);
    scale.title = role + ' ' + plan.ordered
        + (scale.logarithmic ? " (logarithmic)" : "");
    filled_side side{
        {places.size(), std::move(names), plan.most_cells, std::move(scale)},
        places,
        std::vector<std::size_t>(plan.order.size(), filled_side::absent)};
    for (std::size_t i = 0; i < places.size(); ++i)
        side.cell_of_vertex[plan.order[places[i]]] = side.cell_at(i);
    return side;
}

// Calls visit(u, v, weight) for each arc, or for each edge in both directions.
// The weight is 1 unless it counts.
template <class Visit>
void for_each_link(
    const layer_graph& layer, bool by_arcs, bool by_weight, const Visit& visit)
{
    if (!by_arcs)
    {
        for (const vertex_id u :
            boost::make_iterator_range(vertices(layer.graph)))
            for (const vertex_id v :
                boost::make_iterator_range(adjacent_vertices(u, layer.graph)))
                visit(u, v, by_weight ? layer.weight(u, v) : 1);
        return;
    }
    auto ends = layer.arcs->ends;
    if (!by_weight)
    {
        std::sort(ends.begin(), ends.end());
        ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    }
    for (std::size_t i = 0; i < ends.size(); ++i)
        if (ends[i].first != ends[i].second)
            visit(ends[i].first, ends[i].second,
                by_weight ? layer.arcs->weights[i] : 1);
}

class adjacency_picture
{
public:
    adjacency_picture(const full_findings& found, const layer_graph& layer,
        const matrix_plan& plan)
        : m_plan(plan),
          m_has_modes(has_two_modes(found.graph)),
          m_by_arcs(layer.arcs && !m_has_modes),
          m_by_weight(found.whole.weighted && layer.weight),
          m_rows(m_has_modes ? side_of(found, plan, "first mode", 0)
                             : side_of(found, plan,
                                 m_by_arcs ? "sources" : "vertices", {})),
          m_columns(m_has_modes ? side_of(found, plan, "second mode", 1)
                                : side_of(found, plan,
                                    m_by_arcs ? "targets" : "vertices", {})),
          m_values(m_rows.cells() * m_columns.cells()),
          m_size{length_of(m_columns), length_of(m_rows)},
          m_corner{m_rows.margin(m_size.y, true),
              26 + m_columns.margin(m_size.x, false)}
    {
        for_each_link(layer, m_by_arcs, m_by_weight,
            [&](vertex_id u, vertex_id v, double weight)
            {
                add(m_rows.cell_of_vertex[layer.in_network(u)],
                    m_columns.cell_of_vertex[layer.in_network(v)], weight);
            });
    }

    std::string draw() const
    {
        const bool is_pooled = m_rows.cells() < m_rows.vertices()
            || m_columns.cells() < m_columns.vertices();
        const shade_scale scale = m_by_weight
            ? weight_scale(m_values,
                is_pooled ? "mean weight of a cell's pairs (logarithmic)"
                          : "weight (logarithmic)")
            : density_scale(m_rows.is_coarse() || m_columns.is_coarse());
        const bool has_legend = m_by_weight || is_pooled;
        const double width = std::max(
            m_size.x, has_legend ? m_plan.side : matrix_side::room_for_title);
        const double height = std::max(m_size.y, matrix_side::room_for_title);
        svg drawing(m_corner.x + width + (m_plan.side < 250 ? 16 : 66),
            m_corner.y + height + (has_legend ? shade_scale::height : 10),
            m_plan.title);
        drawing.text({m_corner.x, 13}, m_plan.title, anchor::start, 0, 13);
        draw_cells(drawing, scale);
        m_rows.label(drawing, m_corner, m_size.y, true);
        m_columns.label(drawing, m_corner, m_size.x, false);
        draw_frames(drawing);
        if (has_legend)
            scale.draw(drawing, {m_corner.x, m_corner.y + height}, m_plan.side);
        return drawing.finish();
    }

private:
    // Cells with names are square, and large enough for a line of text.
    double length_of(const filled_side& side) const
    {
        if (!side.is_named())
            return m_plan.side;
        const auto count = [](const filled_side& each)
        { return each.is_named() ? static_cast<double>(each.vertices()) : 20; };
        return count(side)
            * std::max(
                7.5, m_plan.side / std::max(count(m_rows), count(m_columns)));
    }

    // A cell holds the mean over its pairs.
    void add(std::size_t row, std::size_t column, double weight)
    {
        if (row == filled_side::absent || column == filled_side::absent)
            return;
        const double loop = row == column && !m_has_modes ? 1 : 0;
        m_values[row * m_columns.cells() + column] += weight
            / (m_rows.size_of(row) * (m_columns.size_of(column) - loop));
    }

    void draw_cells(svg& drawing, const shade_scale& scale) const
    {
        using colour::shades;
        const auto edge = [](const filled_side& side, double length,
                              std::size_t cell) {
            return std::round(10 * length * side.share_of(side.start_of(cell)))
                / 10;
        };
        const std::size_t columns = m_columns.cells();
        std::array<std::string, shades.size() + 1> paths;
        for (std::size_t row = 0; row < m_rows.cells(); ++row)
        {
            const auto shade_at = [&](std::size_t column)
            {
                const double value = m_values[row * columns + column];
                return value > 0 ? scale.shade_of(value) : shades.size();
            };
            const double top = edge(m_rows, m_size.y, row);
            for (std::size_t first = 0, last = 0; first < columns; first = last)
            {
                while (last < columns && shade_at(last) == shade_at(first))
                    ++last;
                const double left = edge(m_columns, m_size.x, first);
                paths[shade_at(first)]
                    += box({m_corner.x + left, m_corner.y + top},
                        edge(m_columns, m_size.x, last) - left,
                        edge(m_rows, m_size.y, row + 1) - top);
            }
        }
        for (std::size_t shade = 0; shade < shades.size(); ++shade)
            if (!paths[shade].empty())
                drawing.fill(paths[shade], shades[shade],
                    " shape-rendering=\"crispEdges\"");
    }

    void draw_frames(svg& drawing) const
    {
        const auto at = [&](std::size_t place)
        {
            return point{m_corner.x + m_size.x * m_columns.share_before(place),
                m_corner.y + m_size.y * m_rows.share_before(place)};
        };
        const point end = at(m_plan.order.size());
        const auto outline = [&](const block_frame& block)
        {
            const point from = at(block.first);
            const point to = at(block.last);
            return box(from, to.x - from.x, to.y - from.y);
        };
        // A white edge sets a frame off against dark cells.
        for (const block_frame& block : m_plan.frames)
            drawing.stroke(outline(block), "#fff", block.width + 1.2);
        drawing.stroke(box(m_corner, m_size.x, m_size.y), colour::ink);
        double above = m_corner.y;
        for (const block_frame& block : m_plan.frames)
        {
            const point to = at(block.last);
            drawing.stroke(outline(block), block.colour, block.width);
            if (block.name.empty())
                continue;
            drawing.stroke(
                segment(to, {end.x, to.y}) + segment(to, {to.x, end.y}),
                block.colour, 0.8, dashed);
            if (to.y - above >= 7)
                drawing.text({end.x + 5, (above + to.y) / 2}, block.name,
                    anchor::start, 0, 11);
            above = to.y;
        }
    }

    const matrix_plan& m_plan;
    bool m_has_modes;
    bool m_by_arcs;
    bool m_by_weight;
    filled_side m_rows;
    filled_side m_columns;
    std::vector<double> m_values;
    point m_size;
    point m_corner;
};

} // namespace

std::string draw_matrix(const full_findings& found, const layer_graph& layer,
    const matrix_plan& plan)
{
    return adjacency_picture(found, layer, plan).draw();
}

} // namespace core_periphery::report
