// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "partition.hpp"

#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/core_periphery_profile.hpp>
#include <boost/graph/core_periphery/greedy_rank_clique.hpp>
#include <boost/graph/core_periphery/persistence_profile.hpp>
#include <boost/graph/core_periphery/ranked_by.hpp>
#include <boost/graph/core_periphery/two_mode_core_periphery_fit.hpp>

#include <algorithm>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

std::vector<vertex_id> ranks_of(const std::vector<bg::vertex_profile>& profile)
{
    std::vector<vertex_id> ranks(profile.size());
    for (std::size_t v = 0; v < ranks.size(); ++v)
        ranks[v] = static_cast<vertex_id>(profile[v].rank);
    return ranks;
}

auto in_order_of(const std::vector<vertex_id>& ranks)
{
    return bg::ranked_by(ranks.data(), std::less<>());
}

// The keys travel with the vertices, as looking them up would miss the cache.
void sort_by_standing(const boost::simple_graph& g,
    const std::vector<double>& key, std::vector<vertex_id>& vertices)
{
    using standing = std::pair<double, std::uint64_t>;
    std::vector<standing> sorted;
    sorted.reserve(vertices.size());
    for (const vertex_id v : vertices)
        sorted.emplace_back(
            key.empty() ? 0 : -key[v], ~std::uint64_t(degree(v, g)) << 32 | v);
    std::sort(sorted.begin(), sorted.end());
    for (std::size_t i = 0; i < sorted.size(); ++i)
        vertices[i] = static_cast<vertex_id>(sorted[i].second);
}

} // namespace

partition partition_of(const task& given, const std::vector<char>& in_core,
    const std::vector<double>& key)
{
    const boost::simple_graph& g = given.graph.pairs;
    partition found;
    std::vector<vertex_id> periphery;
    for (vertex_id v = 0; v < in_core.size(); ++v)
        if (in_core[v] != 0)
            found.core.push_back(v);
        else if (given.ranks_all)
            periphery.push_back(v);
    sort_by_standing(g, key, found.core);
    sort_by_standing(g, key, periphery);
    if (!given.ranks_all)
        return found;

    found.by_rank = found.core;
    found.by_rank.insert(
        found.by_rank.end(), periphery.begin(), periphery.end());
    std::vector<vertex_id> ranks(in_core.size());
    for (vertex_id r = 0; r < ranks.size(); ++r)
        ranks[found.by_rank[r]] = r + 1;
    std::vector<double> d_plus(ranks.size());
    bg::d_plus(g, d_plus.data(), in_order_of(ranks), given.asked.options);
    for (vertex_id v = 0; v < ranks.size(); ++v)
    {
        const auto links = static_cast<double>(degree(v, g));
        found.profile.push_back(
            {ranks[v], links, links, d_plus[v], in_core[v] != 0});
    }
    return found;
}

std::vector<char> membership(
    const labelled_graph& graph, const std::vector<vertex_id>& core)
{
    std::vector<char> in_core(num_vertices(graph.pairs));
    for (const vertex_id v : core)
        in_core[v] = 1;
    return in_core;
}

bg::fit_result fit_of(
    const labelled_graph& graph, const std::vector<vertex_id>& core)
{
    const std::vector<char> in_core = membership(graph, core);
    return graph.mode.empty()
        ? bg::core_periphery_fit(graph.pairs, in_core.data())
        : bg::two_mode_core_periphery_fit(
            graph.pairs, graph.mode.data(), in_core.data());
}

bg::clique_result clique_by_rank(const boost::simple_graph& g,
    const std::vector<bg::vertex_profile>& profile, std::vector<vertex_id>& out,
    const bg::core_periphery_options& options)
{
    const std::vector<vertex_id> ranks = ranks_of(profile);
    return bg::greedy_rank_clique(
        g, std::back_inserter(out), in_order_of(ranks), options);
}

std::vector<double> persistence_by_rank(const boost::simple_graph& g,
    const std::vector<bg::vertex_profile>& profile,
    const bg::core_periphery_options& options)
{
    const std::vector<vertex_id> ranks = ranks_of(profile);
    std::vector<double> persistence(ranks.size());
    bg::persistence_profile(g, persistence.data(), in_order_of(ranks), options);
    return persistence;
}

} // namespace core_periphery::analysis
