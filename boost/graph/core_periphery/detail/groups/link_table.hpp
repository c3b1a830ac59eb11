// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each vertex's number of links to each group. Most vertices that a search
// looks at stay where they are, so once the groups are few, keeping this table
// up to date is cheaper than reading their rows.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LINK_TABLE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_LINK_TABLE_HPP

#include <boost/graph/core_periphery/detail/groups/group_network.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct group_links
{
    double to_periphery;
    double to_core;
};

template <class = void>
class link_table
{
public:
    bool is_filled() const { return !m_counts.empty(); }

    // Fills the table if it would be small, or narrows a wide one. Weights get
    // none, as their sums would drift.
    void refresh(const cell_matrix& cells, const std::vector<place_id>& places)
    {
        const compact_graph& g = cells.graph();
        const bool is_narrow = is_filled() && m_groups.size() < 32;
        if (is_narrow || !cells.values.empty() || !list_groups(g, places))
            return;
        std::vector<vertex_id> cell_of(g.size());
        for (vertex_id v = 0; v < g.size(); ++v)
            cell_of[v] = cell(places[v]);
        m_width = 2 * m_groups.size();
        m_counts.assign(m_width * g.size(), 0);
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            vertex_id* const counts = m_counts.data() + m_width * v;
            for (const vertex_id u : g.row(v))
                ++counts[cell_of[u]];
        }
    }

    BOOST_FORCEINLINE void expect(vertex_id v) const
    {
        for (std::size_t i = 0; i < m_width; i += 16)
            prefetch(&m_counts[m_width * v + i]);
        prefetch(&m_counts[m_width * v + m_width - 1]);
    }

    group_links links(vertex_id v, place_id group) const
    {
        return at(&m_counts[m_width * v + m_first_cell[group]]);
    }

    // Calls take(group, links) where v has at least so many links.
    template <class Take>
    BOOST_FORCEINLINE void for_each_group(
        vertex_id v, vertex_id least, const Take& take) const
    {
        const vertex_id* const counts = &m_counts[m_width * v];
        // Choosing first spares a branch that could not be predicted.
        vertex_id chosen[most_groups];
        vertex_id* end = chosen;
        for (std::size_t i = 0; i < m_width; i += 2)
        {
            *end = static_cast<vertex_id>(i);
            end += counts[i] + counts[i + 1] >= least;
        }
        for (const vertex_id* i = chosen; i != end; ++i)
            take(m_groups[*i / 2], at(counts + *i));
    }

    void move(vertex_range neighbours, place_id from, place_id to)
    {
        vertex_id* const less = &m_counts[cell(from)];
        vertex_id* const more = &m_counts[cell(to)];
        for (const vertex_id u : neighbours)
        {
            --less[m_width * u];
            ++more[m_width * u];
        }
    }

private:
    static constexpr std::size_t most_groups = 128;

    static group_links at(const vertex_id* counts)
    {
        return {double(counts[0]), double(counts[1])};
    }

    vertex_id cell(place_id place) const
    {
        return m_first_cell[place / 2] + static_cast<vertex_id>(place % 2);
    }

    // Whether those with a link are few: at most twice the mean degree. No move
    // starts a group, so they never become more.
    bool list_groups(
        const compact_graph& g, const std::vector<place_id>& places)
    {
        m_groups.clear();
        m_first_cell.assign(g.size(), no_vertex);
        for (vertex_id v = 0; v < g.size(); ++v)
        {
            const auto group = static_cast<vertex_id>(places[v] / 2);
            if (g.degree(v) == 0 || m_first_cell[group] != no_vertex)
                continue;
            m_first_cell[group] = static_cast<vertex_id>(2 * m_groups.size());
            m_groups.push_back(group);
            if (m_groups.size() > most_groups
                || m_groups.size() * g.size() > 2 * g.arcs())
                return false;
        }
        return true;
    }

    std::vector<vertex_id> m_groups;
    std::vector<vertex_id> m_first_cell;
    std::size_t m_width = 0;
    buffer<vertex_id> m_counts;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
