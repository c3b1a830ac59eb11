// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The vertices in order of richness, sorted no further than is asked.
//
// A counting sort puts them into tiers of equal level. Inside a tier the order
// is provisional until settle() is called, which may cost an eigenproblem.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANKING_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RANKING_RANKING_HPP

#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Table is a richness_table or a multiplex_table. Ranks count from 0.
template <class Table>
class ranking
{
public:
    explicit ranking(const Table& table) : ranking(table, table.ties) { }

    ranking(const Table& table, const tie_rule& ties)
        : m_table(table),
          m_ties(ties),
          m_tiers(table.level.grades(), table.size(), table.level.max_grade()),
          m_rank(table.size()),
          m_settled(std::size_t(table.level.max_grade()) + 1, false)
    {
        for (vertex_id r = 0; r < size(); ++r)
            m_rank[at(r)] = r;
    }

    const Table& table() const { return m_table; }
    vertex_id size() const { return static_cast<vertex_id>(m_rank.size()); }
    vertex_id rank(vertex_id v) const { return m_rank[v]; }
    vertex_id at(vertex_id rank) const { return m_tiers.items[rank]; }
    vertex_id level(vertex_id v) const { return m_table.level.grades()[v]; }

    // The first rank of the tier that holds this rank, and the one after its
    // last.
    vertex_id tier_start(vertex_id rank) const
    {
        return m_tiers.at_least[level(at(rank)) + 1];
    }
    vertex_id tier_end(vertex_id rank) const
    {
        return m_tiers.at_least[level(at(rank))];
    }

    vertex_range leading(vertex_id count) const
    {
        return {m_tiers.items.data(), m_tiers.items.data() + count};
    }

    // Makes the ranks in the tier of v final.
    void settle(vertex_id v)
    {
        const vertex_id tier = level(v);
        const vertex_id first = m_tiers.at_least[tier + 1];
        const vertex_id last = m_tiers.at_least[tier];
        if (last - first < 2 || m_settled[tier])
            return;
        if (m_ties.random)
            shuffle(&m_tiers.items[first], last - first);
        m_table.sort_tier(&m_tiers.items[first], last - first);
        for (vertex_id r = first; r < last; ++r)
            m_rank[at(r)] = r;
        m_settled[tier] = true;
    }

    // From the poorest up: the largest core is then extracted first, and the
    // others are prefixes of it.
    void settle_leading(vertex_id count)
    {
        while (count != 0)
        {
            count = tier_start(count - 1);
            settle(at(count));
        }
    }

private:
    void shuffle(vertex_id* vertices, std::size_t count) const
    {
        const std::vector<vertex_id> before(vertices, vertices + count);
        for (const keyed_item& i : cp_detail::sorted_by(count,
                 [&](std::size_t j)
                 { return random_at(m_ties.seed, before[j]); }))
            *vertices++ = before[i.item];
    }

    const Table& m_table;
    tie_rule m_ties;
    key_groups m_tiers;
    buffer<vertex_id> m_rank;
    std::vector<bool> m_settled;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
