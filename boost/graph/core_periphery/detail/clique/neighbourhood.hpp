// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The earlier neighbours of one vertex, as an adjacency matrix to search.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_NEIGHBOURHOOD_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_NEIGHBOURHOOD_HPP

#include <boost/graph/core_periphery/detail/clique/bit_set.hpp>
#include <boost/graph/core_periphery/detail/clique/oriented_core.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class neighbourhood
{
public:
    explicit neighbourhood(const oriented_core<>& core)
        : m_core(core), m_place(core.size(), no_vertex)
    {
    }

    // Leaves out what cannot be in a clique of the needed size. Returns
    // whether there may still be one.
    bool build(vertex_id root, vertex_id needed)
    {
        const vertex_range row = m_core.earlier.row(root);
        if (gather(row) < needed)
            return false;
        order(needed);
        const auto n = static_cast<vertex_id>(m_members.size());
        if (n < needed)
            return false;
        m_new_place.assign(row.size(), no_vertex);
        for (vertex_id i = 0; i < n; ++i)
            m_new_place[m_members[i]] = i;
        m_matrix.reset(n);
        for (vertex_id i = 0; i < n; ++i)
        {
            for (const vertex_id u : m_links.row(m_members[i]))
                if (m_new_place[u] != no_vertex)
                    m_matrix.link(i, m_new_place[u]);
            m_members[i] = row.first[m_members[i]];
        }
        return true;
    }

    const bit_matrix& matrix() const { return m_matrix; }
    // The core's number for a vertex of the matrix.
    vertex_id member(vertex_id v) const { return m_members[v]; }

private:
    // Finds the links within the row, and returns the number of colours that
    // they need when coloured greedily. For most rows that is all it takes.
    vertex_id gather(vertex_range row)
    {
        const auto n = static_cast<vertex_id>(row.size());
        vertex_id* const place = m_place.data();
        m_links.offsets.resize(std::size_t(n) + 1);
        m_colour.resize(n);
        m_seen_by.assign(std::size_t(n) + 1, no_vertex);
        vertex_id colours = 0;
        for (vertex_id i = 0; i < n; ++i)
        {
            const vertex_range links = m_core.earlier.row(row.first[i]);
            const std::size_t start = m_links.offsets[i];
            if (m_links.targets.size() <= start + i)
                m_links.targets.resize(2 * (start + i) + 1);
            vertex_id* const first = m_links.targets.data() + start;
            vertex_id* out = first;
            for (const vertex_id u : links)
            {
                const vertex_id j = place[u];
                *out = j;
                out += j != no_vertex;
            }
            m_links.offsets[i + 1]
                = start + static_cast<std::size_t>(out - first);
            place[row.first[i]] = i;

            for (const vertex_id j : vertex_range{first, out})
                m_seen_by[m_colour[j]] = i;
            vertex_id colour = 0;
            while (m_seen_by[colour] == i)
                ++colour;
            m_colour[i] = colour;
            colours = (std::max)(colours, colour + 1);
        }
        for (const vertex_id v : row)
            place[v] = no_vertex;
        return colours;
    }

    // Lists by falling degree those with links enough, which makes for good
    // colourings.
    void order(vertex_id needed)
    {
        const vertex_id n = m_links.size();
        m_degree.assign(n, 0);
        for (vertex_id i = 0; i < n; ++i)
        {
            m_degree[i] = m_links.degree(i);
            for (const vertex_id j : m_links.row(i))
                ++m_degree[j];
        }
        m_members.clear();
        for (vertex_id i = 0; i < n; ++i)
            if (m_degree[i] + 1 >= needed)
                m_members.push_back(i);
        cp_detail::sort_by_falling_key(m_members.data(), m_members.size(),
            [&](vertex_id i) { return m_degree[i]; });
    }

    const oriented_core<>& m_core;
    // Each core vertex's place in the row, while it is gathered.
    std::vector<vertex_id> m_place;
    // By place in the row, each link at its later end.
    compact_graph m_links;
    std::vector<vertex_id> m_colour;
    std::vector<vertex_id> m_seen_by;
    std::vector<vertex_id> m_degree;
    std::vector<vertex_id> m_new_place;
    std::vector<vertex_id> m_members;
    bit_matrix m_matrix;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
