// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Grows a set by the vertex that keeps its persistence least.
//
// Vertex v would make it (inside + 2 links_v) / (volume + strength_v). A tree
// over the vertices in order of strength holds the least links below each node,
// which with the node's greatest strength bounds that ratio, exactly so among
// equal strengths. Links only grow, so a stale node is still a bound, and is
// mended when a search reaches it.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_ROSSA_GROWTH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_ROSSA_GROWTH_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class rossa_growth
{
public:
    explicit rossa_growth(const cell_matrix& cells)
        : m_cells(cells), m_place(cells.size())
    {
        const std::vector<double> strengths = cells.strengths();
        for (vertex_id v = 0; v < cells.size(); ++v)
            if (strengths[v] > 0)
                m_order.emplace_back(strengths[v], v);
        std::sort(m_order.begin(), m_order.end());
        while (m_leaves < m_order.size())
            m_leaves *= 2;
        m_tree.assign(
            2 * m_leaves, {std::numeric_limits<double>::infinity(), 0});
        for (std::size_t i = 0; i < m_order.size(); ++i)
        {
            m_place[m_order[i].second] = static_cast<vertex_id>(i);
            m_tree[m_leaves + i] = {0, m_order[i].first};
        }
        for (std::size_t node = m_leaves; --node != 0;)
            mend(node);
    }

    // The vertices that are not isolated.
    std::size_t size() const { return m_order.size(); }

    double persistence() const { return (std::min)(m_inside / m_volume, 1.0); }

    vertex_id add_next()
    {
        m_best = {std::numeric_limits<double>::infinity(), 0};
        search(1, m_leaves);
        std::size_t node = m_best.second;
        const vertex_id v = m_order[node - m_leaves].second;
        m_inside += 2 * m_tree[node].links;
        m_volume += m_tree[node].strength;
        m_tree[node] = {std::numeric_limits<double>::infinity(), 0};
        while ((node /= 2) != 0)
            mend(node);
        m_cells.for_each_cell(v,
            [&](vertex_id u, double x)
            { m_tree[m_leaves + m_place[u]].links += x; });
        return v;
    }

private:
    struct extremes
    {
        double links;
        double strength;
    };
    // A persistence, and the leaf that breaks ties.
    using offer = std::pair<double, std::size_t>;

    void mend(std::size_t node)
    {
        const extremes &left = m_tree[2 * node], &right = m_tree[2 * node + 1];
        m_tree[node] = {(std::min)(left.links, right.links),
            (std::max)(left.strength, right.strength)};
    }

    offer bound(std::size_t node, std::size_t width) const
    {
        return {(m_inside + 2 * m_tree[node].links)
                / (m_volume + m_tree[node].strength),
            node * width};
    }

    // width is the number of leaves below the node.
    void search(std::size_t node, std::size_t width)
    {
        if (width == 1)
        {
            m_best = bound(node, 1);
            return;
        }
        const offer sides[]
            = {bound(2 * node, width / 2), bound(2 * node + 1, width / 2)};
        const std::size_t first = sides[1] < sides[0] ? 1 : 0;
        for (const std::size_t side : {first, 1 - first})
            if (sides[side] < m_best)
                search(2 * node + side, width / 2);
        mend(node);
    }

    const cell_matrix& m_cells;
    std::vector<std::pair<double, vertex_id>> m_order;
    std::vector<vertex_id> m_place;
    std::size_t m_leaves = 1;
    std::vector<extremes> m_tree;
    double m_inside = 0;
    double m_volume = 0;
    offer m_best;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
