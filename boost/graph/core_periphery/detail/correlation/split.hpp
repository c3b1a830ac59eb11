// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A core and a periphery, with the sums that give their correlation with the
// ideal. A flip takes O(1) to judge and O(degree) to make.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CORRELATION_SPLIT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CORRELATION_SPLIT_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Of some cells, and of their squares.
struct moments
{
    double sum;
    double squares;

    void add(const moments& other, double times)
    {
        sum += times * other.sum;
        squares += times * other.squares;
    }
};

// Worse than any correlation: for a split that has none.
constexpr double no_correlation = -2;

template <class = void>
class split
{
public:
    // With an empty core. is_second is empty for a graph of one mode.
    split(const cell_matrix& cells, ideal_pattern pattern,
        const std::vector<bool>& is_second = {})
        : m_cells(&cells),
          m_is_second(is_second),
          m_seconds(static_cast<double>(
              std::count(is_second.begin(), is_second.end(), true))),
          m_is_full(pattern == ideal_pattern::full),
          m_vertices(cells.size()),
          m_in_core(cells.size(), false)
    {
        const compact_graph& g = cells.graph();
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            const double ones = cells.values.empty() ? g.degree(v) : 0;
            m_vertices[v] = {{ones, ones}, {0, 0}};
            if (!cells.values.empty())
                for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
                    m_vertices[v].all.add({cells.value(a), cells.square(a)}, 1);
            m_all.add(m_vertices[v].all, 0.5);
        }
        m_now.periphery = m_all;
    }

    vertex_id size() const { return m_cells->size(); }
    const std::vector<bool>& in_core() const { return m_in_core; }
    bool has_two_modes() const { return !m_is_second.empty(); }
    bool is_second(vertex_id v) const
    {
        return has_two_modes() && m_is_second[v];
    }

    // Scores are r |r|, which orders splits as r does and spares the root.
    double score() const { return score_of(m_now); }
    double score_after_flip(vertex_id v) const
    {
        return score_of(after_flip(v));
    }

    // 0 for a split that has none.
    double correlation() const
    {
        const double s = score();
        return s == no_correlation
            ? 0
            : std::copysign(std::sqrt((std::min)(std::abs(s), 1.0)), s);
    }

    void flip(vertex_id v)
    {
        const compact_graph& g = m_cells->graph();
        const double sign = m_in_core[v] ? -1 : 1;
        m_now = after_flip(v);
        m_in_core[v].flip();
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
            m_vertices[g.targets[a]].to_core.add(
                {m_cells->value(a), m_cells->square(a)}, sign);
    }

    void assign(const std::vector<bool>& in_core)
    {
        for (vertex_id v = 0; v < size(); ++v)
            if (m_in_core[v] != in_core[v])
                flip(v);
    }

    // The best core that is a prefix of this order, at one look at a bit an
    // arc.
    std::vector<bool> best_prefix(vertex_range order) const
    {
        const compact_graph& g = m_cells->graph();
        std::vector<bool> taken(size(), false);
        blocks now{0, 0, {0, 0}, m_all};
        double best = no_correlation;
        const vertex_id* best_end = order.first;
        for (const vertex_id* v = order.first; v != order.last; ++v)
        {
            if (order.last - v > 16)
            {
                prefetch(&g.offsets[v[16]]);
                cp_detail::prefetch(&m_vertices[v[16]]);
                prefetch(g.row(v[8]).first);
            }
            moments to_core{0, 0};
            if (m_cells->values.empty())
                to_core.sum = to_core.squares = cp_detail::count_neighbours(
                    g, *v, [&](vertex_id u) -> bool { return taken[u]; });
            else
                for (std::size_t a = g.offsets[*v]; a < g.offsets[*v + 1]; ++a)
                    to_core.add({m_cells->value(a), m_cells->square(a)},
                        taken[g.targets[a]] ? 1 : 0);
            taken[*v] = true;
            now.move({m_vertices[*v].all, to_core}, is_second(*v), 1);
            const double s = score_of(now);
            if (s > best)
            {
                best = s;
                best_end = v + 1;
            }
        }
        for (const vertex_id* v = best_end; v != order.last; ++v)
            taken[*v] = false;
        return taken;
    }

private:
    struct row_moments
    {
        moments all;
        moments to_core;
    };

    struct blocks
    {
        double core_size;
        double core_seconds;
        moments core;
        moments periphery;

        // Into the core for the sign 1, and out of it for -1.
        void move(const row_moments& row, bool is_second, double sign)
        {
            core_size += sign;
            core_seconds += is_second ? sign : 0;
            core.add(row.to_core, sign);
            periphery.add(row.to_core, sign);
            periphery.add(row.all, -sign);
        }
    };

    blocks after_flip(vertex_id v) const
    {
        blocks after = m_now;
        after.move(m_vertices[v], is_second(v), m_in_core[v] ? -1 : 1);
        return after;
    }

    // The pairs that can be linked, or 0 for a side that is too small. With two
    // modes, UCINET asks for three vertices of each.
    double pairs_within(double vertices, double seconds) const
    {
        if (!has_two_modes())
            return pairs_among(vertices);
        const double firsts = vertices - seconds;
        return firsts < 3 || seconds < 3 ? 0 : firsts * seconds;
    }

    double score_of(const blocks& b) const
    {
        const double inner = pairs_within(b.core_size, b.core_seconds);
        const double zeros
            = pairs_within(size() - b.core_size, m_seconds - b.core_seconds);
        if (inner == 0 || zeros == 0)
            return no_correlation;
        const double ones
            = m_is_full ? pairs_within(size(), m_seconds) - zeros : inner;
        moments used = m_is_full ? m_all : b.core;
        used.add(b.periphery, m_is_full ? 0 : 1);
        const double pairs = ones + zeros;
        const double spread = pairs * used.squares - used.sum * used.sum;
        const bool are_cells_equal = spread <= 1e-12 * pairs * m_all.squares;
        if (are_cells_equal)
            return no_correlation;
        const double excess = used.sum * zeros - b.periphery.sum * pairs;
        return excess * std::abs(excess) / (ones * zeros * spread);
    }

    const cell_matrix* m_cells;
    std::vector<bool> m_is_second;
    double m_seconds;
    bool m_is_full;
    buffer<row_moments> m_vertices;
    std::vector<bool> m_in_core;
    moments m_all{0, 0};
    blocks m_now{0, 0, {0, 0}, {0, 0}};
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
