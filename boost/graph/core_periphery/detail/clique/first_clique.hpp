// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A good clique in O(V + E), so that the exact search can ignore most cores.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_FIRST_CLIQUE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CLIQUE_FIRST_CLIQUE_HPP

#include <boost/graph/core_periphery/detail/adjacency/peel.hpp>

#include <algorithm>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Grows one clique from each shell that could hold a larger one than so far,
// always by the candidate of highest coreness, then degree within its core.
template <class = void>
std::vector<vertex_id> first_clique(
    const compact_graph& g, const core_decomposition& cores)
{
    const auto is_poorer = [&](vertex_id u, vertex_id v)
    {
        if (cores.coreness[u] != cores.coreness[v])
            return cores.coreness[u] < cores.coreness[v];
        if (cores.core_degree[u] != cores.core_degree[v])
            return cores.core_degree[u] < cores.core_degree[v];
        return u > v;
    };
    // The fewer links a vertex has to spare, the likelier they are a clique.
    std::vector<vertex_id> starts(
        std::size_t(cores.max_coreness) + 1, no_vertex);
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        vertex_id& start = starts[cores.coreness[v]];
        if (start == no_vertex
            || cores.core_degree[v] < cores.core_degree[start])
            start = v;
    }

    std::vector<vertex_id> best, clique, candidates;
    std::vector<bool> is_candidate(g.size(), false);
    std::size_t work = 0;
    for (std::size_t bound = starts.size();
         bound > best.size() && work <= g.arcs() / 4; --bound)
    {
        const std::size_t k = bound - 1;
        if (starts[k] == no_vertex)
            continue;
        clique.assign(1, starts[k]);
        candidates.clear();
        for (const vertex_id u : g.row(starts[k]))
            if (cores.coreness[u] >= best.size())
                candidates.push_back(u);
        while (!candidates.empty()
            && clique.size() + candidates.size() > best.size())
        {
            const vertex_id v = *std::max_element(
                candidates.begin(), candidates.end(), is_poorer);
            clique.push_back(v);
            const std::vector<vertex_id> before = std::move(candidates);
            candidates.clear();
            for (const vertex_id u : before)
                is_candidate[u] = true;
            for (const vertex_id u : g.row(v))
                if (is_candidate[u])
                    candidates.push_back(u);
            for (const vertex_id u : before)
                is_candidate[u] = false;
            work += g.degree(v);
        }
        if (clique.size() > best.size())
            best = clique;
    }
    return best;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
