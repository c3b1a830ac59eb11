// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Branch and bound for the cliques of one adjacency matrix.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_MATRIX_SEARCH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_MATRIX_SEARCH_HPP

#include <boost/graph/core_periphery/detail/clique/colour_bound.hpp>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// goal.needed() is the smallest size still of use, and may rise at any time.
// goal.found(clique) takes one of that size or more. The search ends when
// goal.next_node() returns false.
template <std::size_t Words>
class matrix_search
{
public:
    template <class Goal>
    void run(const bit_matrix& g, Goal& goal)
    {
        set all(g.words);
        for (vertex_id v = 0; v < g.size; ++v)
            all.insert(v);
        expand(g, all, goal);
    }

private:
    using set = bit_set<Words>;

    // How many more vertices the clique must gain.
    template <class Goal>
    vertex_id missing(const Goal& goal) const
    {
        const vertex_id needed = goal.needed();
        const auto size = static_cast<vertex_id>(m_clique.size());
        return needed > size ? needed - size : 0;
    }

    template <class Goal>
    void expand(const bit_matrix& g, set candidates, Goal& goal)
    {
        const vertex_id count = candidates.count_among(candidates.data());
        if (count < missing(goal) || !goal.next_node())
            return;
        const std::size_t size = m_clique.size();
        if (2 * missing(goal) > count)
            reduce(g, candidates, count, goal);
        const vertex_id gap = missing(goal);
        if (candidates.any())
        {
            set branches = candidates;
            m_bound.set_aside(g, branches, gap != 0 ? gap - 1 : 0);
            candidates.remove(branches.data());
            branch(g, candidates, branches, goal);
        }
        else if (gap == 0)
            goal.found(m_clique);
        m_clique.resize(size);
    }

    template <class Goal>
    void branch(
        const bit_matrix& g, set& earlier, const set& branches, Goal& goal)
    {
        branches.for_each(
            [&](vertex_id v)
            {
                set common = earlier;
                common.keep(g.row(v));
                m_clique.push_back(v);
                expand(g, std::move(common), goal);
                m_clique.pop_back();
                earlier.insert(v);
            });
    }

    // Drops vertices of too few links. Takes each that misses at most one
    // other, as some largest clique has it. That pays only where the clique
    // sought is a large part of the candidates.
    template <class Goal>
    void reduce(
        const bit_matrix& g, set& candidates, vertex_id count, const Goal& goal)
    {
        for (vertex_id before = no_vertex;
             count != before && count >= missing(goal);)
        {
            before = count;
            candidates.for_each(
                [&](vertex_id v)
                {
                    if (!candidates.contains(v))
                        return;
                    const vertex_id degree = candidates.count_among(g.row(v));
                    if (degree + 1 < missing(goal))
                    {
                        candidates.erase(v);
                        --count;
                    }
                    else if (degree + 2 >= count)
                    {
                        m_clique.push_back(v);
                        candidates.keep(g.row(v));
                        count = degree;
                    }
                });
        }
    }

    colour_bound<Words> m_bound;
    std::vector<vertex_id> m_clique;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
