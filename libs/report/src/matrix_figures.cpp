// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Adjacency matrices in rank order. Where there are more ranks than cells, a
// cell is shaded by the share of its pairs that are linked.

#include "chart.hpp"
#include "figures.hpp"
#include "phrases.hpp"

#include <core_periphery/report/escape.hpp>

#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace core_periphery::report
{

namespace
{

using colour::shades;

// A square on the diagonal, from one position up to another.
struct block_frame
{
    std::size_t first;
    std::size_t last;
    const char* colour = colour::boundary;
    double width = 1.5;
};

auto position_by_rank(const full_findings& found)
{
    return [&](vertex_id v) { return found.vertices.profile[v].rank - 1; };
}

// Lays out the vertices block by block, and in rank order within each. The
// column numbers the blocks from 1, and next holds where each one starts.
std::vector<std::size_t> positions_by(const full_findings& found,
    const char* column, std::vector<std::size_t> next)
{
    const std::vector<double>& block = *found.vertices.scores_named(column);
    std::vector<std::size_t> position(block.size());
    for (const vertex_id v : found.vertices.by_rank)
        position[v] = next[static_cast<std::size_t>(block[v]) - 1]++;
    return position;
}

class rank_matrix
{
public:
    rank_matrix(std::size_t ranks, std::size_t most_cells, axis scale)
        : m_axis(std::move(scale))
    {
        // Rank r spans the axis from r to r + 1, or is centred on r.
        m_offset = m_axis.logarithmic ? 1 : 0.5;
        m_axis.low = m_offset;
        m_axis.high = static_cast<double>(ranks) + m_offset;
        for (std::size_t r = 0; r < ranks; ++r)
        {
            if (r == 0
                || share_of(r) - share_of(m_starts.back())
                    >= 0.999 / static_cast<double>(most_cells))
                m_starts.push_back(r);
            m_cell.push_back(static_cast<std::uint32_t>(m_starts.size() - 1));
        }
        m_cells = m_starts.size();
        m_starts.push_back(ranks);
        m_links.resize(m_cells * m_cells);
    }

    // position(v) counts from 0.
    template <class Position>
    void count(const layer_graph& layer, const Position& position)
    {
        const auto rank_of
            = [&](vertex_id v) { return position(layer.in_network(v)); };
        for (const vertex_id v :
            boost::make_iterator_range(vertices(layer.graph)))
            if (rank_of(v) < m_cell.size())
                for (const vertex_id u : boost::make_iterator_range(
                         adjacent_vertices(v, layer.graph)))
                    if (rank_of(u) < m_cell.size())
                        ++m_links[m_cell[rank_of(v)] * m_cells
                            + m_cell[rank_of(u)]];
    }

    std::string draw(const std::string& title, double side,
        const std::vector<block_frame>& frames) const
    {
        const point corner{62, 28};
        const bool is_shaded = m_cells < m_cell.size();
        svg drawing(corner.x + side + 28,
            corner.y + side + (is_shaded ? 78 : 46), title);
        drawing.text({corner.x + side / 2, 13}, title);
        draw_cells(drawing, corner, side);
        std::string frame = box(corner, side, side);
        const std::vector<double> ticks = m_axis.ticks();
        for (std::size_t i = 0; i < ticks.size();
             i += side < 250 && ticks.size() > 4 ? 2 : 1)
        {
            const double along = side * m_axis.share(ticks[i]);
            const std::string number
                = grouped(static_cast<std::size_t>(ticks[i]));
            frame += segment({corner.x + along, corner.y + side},
                         {corner.x + along, corner.y + side + 4})
                + segment({corner.x - 4, corner.y + along},
                    {corner.x, corner.y + along});
            drawing.text({corner.x + along, corner.y + side + 14}, number,
                anchor::middle, 0, 10);
            drawing.text(
                {corner.x - 6, corner.y + along}, number, anchor::end, 0, 10);
        }
        drawing.stroke(frame, colour::ink);
        drawing.text({corner.x + side / 2, corner.y + side + 32}, m_axis.title);
        drawing.text({m_cell.size() < 1000 ? 24.0 : 10.0, corner.y + side / 2},
            m_axis.title, anchor::middle, -90);
        for (const block_frame& block : frames)
        {
            const double from = side * share_of(block.first);
            const double size
                = side * share_of(std::min(block.last, m_cell.size())) - from;
            drawing.stroke(box({corner.x + from, corner.y + from}, size, size),
                block.colour, block.width);
        }
        if (is_shaded)
            draw_scale(drawing, {corner.x, corner.y + side + 46}, side);
        return drawing.finish();
    }

private:
    // Where on the axis this many ranks end.
    double share_of(std::size_t ranks) const
    {
        return m_axis.share(static_cast<double>(ranks) + m_offset);
    }

    // The least density of each shade but the palest.
    std::array<double, 5> steps() const
    {
        if (m_axis.logarithmic || m_cell.size() > 20 * m_cells)
            return {0.0001, 0.001, 0.01, 0.1, 0.5};
        return {0.05, 0.2, 0.4, 0.6, 0.8};
    }

    // shades.size() for a cell without links.
    std::size_t shade_of(std::size_t row, std::size_t column) const
    {
        const auto size = [&](std::size_t cell)
        { return static_cast<double>(m_starts[cell + 1] - m_starts[cell]); };
        const double links = m_links[row * m_cells + column];
        if (links == 0)
            return shades.size();
        const double density
            = links / (size(row) * (size(column) - (row == column)));
        const auto limits = steps();
        return static_cast<std::size_t>(
            std::upper_bound(limits.begin(), limits.end(), density)
            - limits.begin());
    }

    void draw_cells(svg& drawing, point corner, double side) const
    {
        const auto edge = [&](std::size_t cell)
        { return std::round(10 * side * share_of(m_starts[cell])) / 10; };
        std::array<std::string, shades.size() + 1> paths;
        for (std::size_t row = 0; row < m_cells; ++row)
            for (std::size_t first = 0, last = 0; first < m_cells; first = last)
            {
                const std::size_t shade = shade_of(row, first);
                while (last < m_cells && shade_of(row, last) == shade)
                    ++last;
                paths[shade]
                    += box({corner.x + edge(first), corner.y + edge(row)},
                        edge(last) - edge(first), edge(row + 1) - edge(row));
            }
        for (std::size_t shade = 0; shade < shades.size(); ++shade)
            if (!paths[shade].empty())
                drawing.fill(paths[shade], shades[shade],
                    " shape-rendering=\"crispEdges\"");
    }

    void draw_scale(svg& drawing, point corner, double side) const
    {
        const double width = side / shades.size();
        drawing.text(
            {corner.x - 6, corner.y + 5}, "density", anchor::end, 0, 10);
        for (std::size_t shade = 0; shade < shades.size(); ++shade)
        {
            const double x = corner.x + width * static_cast<double>(shade);
            drawing.fill(box({x, corner.y}, width, 10), shades[shade]);
            if (shade != 0)
                drawing.text({x, corner.y + 20}, briefly(steps()[shade - 1]),
                    anchor::middle, 0, 10);
        }
    }

    axis m_axis;
    double m_offset;
    std::size_t m_cells;
    // By rank from 0, and the first such rank of each cell.
    std::vector<std::uint32_t> m_cell;
    std::vector<std::size_t> m_starts;
    std::vector<double> m_links;
};

} // namespace

std::string matrix_figure(const full_findings& found, std::size_t ranks)
{
    const bool is_whole = ranks == found.whole.vertices;
    rank_matrix matrix(ranks, 100, rank_axis(ranks, is_whole));
    matrix.count({found.graph.pairs, {}, {}}, position_by_rank(found));
    return matrix.draw(
        is_whole ? "All vertices" : "Ranks 1 to " + grouped(ranks), 370,
        {{0, found.whole.core.core_size}});
}

std::string group_matrix_figure(const full_findings& found)
{
    constexpr std::size_t most_frames = 200;
    const auto& groups = found.whole.own.groups.value().groups;
    std::vector<std::size_t> next(groups.size());
    std::vector<block_frame> frames;
    std::size_t start = 0;
    for (const bool significant : {true, false})
        for (std::size_t g = 0; g < groups.size(); ++g)
        {
            if (groups[g].significant != significant)
                continue;
            const char* const ink
                = significant ? colour::boundary : colour::periphery;
            if (frames.size() < most_frames)
                frames.insert(frames.end(),
                    {{start, start + groups[g].size, ink, 1.5},
                        {start, start + groups[g].core_size, ink, 0.8}});
            next[g] = start;
            start += groups[g].size;
        }
    // Within a group, its core has the earlier ranks.
    const std::vector<std::size_t> position
        = positions_by(found, "group", next);
    rank_matrix matrix(
        position.size(), 120, {"vertices, group by group", 0, 1, true});
    matrix.count({found.graph.pairs}, [&](vertex_id v) { return position[v]; });
    return matrix.draw("Groups", 480, frames);
}

std::string tier_matrix_figure(const full_findings& found)
{
    std::vector<std::size_t> starts;
    std::vector<block_frame> frames;
    for (const auto& tier : found.whole.own.assessment.value().tiering.tiers)
    {
        starts.push_back(frames.empty() ? 0 : frames.back().last);
        frames.push_back({0, starts.back() + tier.size});
    }
    frames.pop_back();
    const std::vector<std::size_t> position
        = positions_by(found, "tier", starts);
    axis scale = rank_axis(position.size(), true);
    scale.title = scale.logarithmic ? "vertices, tier by tier (logarithmic)"
                                    : "vertices, tier by tier";
    rank_matrix matrix(position.size(), 120, scale);
    matrix.count({found.graph.pairs}, [&](vertex_id v) { return position[v]; });
    return matrix.draw("Tiers", 480, frames);
}

std::string layer_figure(
    const full_findings& found, std::size_t layer, std::size_t ranks)
{
    rank_matrix matrix(ranks, found.whole.layers.size() <= 3 ? 80 : 40,
        rank_axis(ranks, false));
    matrix.count(found.graph.layers[layer], position_by_rank(found));
    return matrix.draw(shortened(found.whole.layers[layer].name, 32), 210,
        {{0, found.whole.core.core_size}});
}

} // namespace core_periphery::report
