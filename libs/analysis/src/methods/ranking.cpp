// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "ranking.hpp"
#include "../layer_views.hpp"

#include <boost/graph/core_periphery/core_and_clique.hpp>
#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/core_periphery_profile.hpp>
#include <boost/graph/core_periphery/core_periphery_significance.hpp>
#include <boost/graph/core_periphery/core_periphery_stability.hpp>
#include <boost/graph/core_periphery/greedy_rank_clique.hpp>
#include <boost/graph/core_periphery/mcc_eigenvector.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_partition.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_profile.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_significance.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_stability.hpp>
#include <boost/graph/core_periphery/multiplex_greedy_rank_clique.hpp>
#include <boost/graph/core_periphery/rich_core.hpp>
#include <boost/graph/core_periphery/weighted_rich_core.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <random>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

using strength = bg::strength_richness<std::vector<layer_weight_map>>;

template <class Richness>
Richness plain_richness(const layer_views&, const settings&)
{
    return Richness();
}

template <>
strength plain_richness(const layer_views& layers, const settings& asked)
{
    const strength raw = bg::weighted_rich_core(layers.weights);
    return asked.round_weights ? raw.in_units_of_least_weight() : raw;
}

// The arguments of one call to the library.
template <class Richness>
struct arguments
{
    explicit arguments(const task& given)
        : g(given.graph.pairs),
          layers(given.graph),
          by(plain_richness<Richness>(layers, given.asked)),
          options(given.asked.options),
          random(given.asked.seed)
    {
        std::mt19937_64 for_ties(given.asked.seed);
        if (given.asked.tolerance)
            by = by.with_tolerance(*given.asked.tolerance);
        if (given.asked.ties == "random")
            by = by.with_random_ties(for_ties);
    }

    bool is_multiplex() const { return layers.graphs.size() > 1; }

    const boost::simple_graph& g;
    layer_views layers;
    Richness by;
    const bg::core_periphery_options& options;
    std::mt19937_64 random;
};

template <class Richness>
partition cut_at_peak(const task& given)
{
    const arguments<Richness> a(given);
    partition found;
    if (!given.ranks_all)
    {
        const auto out = std::back_inserter(found.core);
        if (a.is_multiplex())
            bg::multiplex_core_periphery_members(
                a.layers.graphs, out, a.by, a.layers.indices, a.options);
        else if (given.asked.clique != "none")
            found.greedy = bg::core_and_clique(
                a.g, out, std::back_inserter(found.clique), a.by, a.options)
                               .clique;
        else
            bg::core_periphery_members(a.g, out, a.by, a.options);
        return found;
    }

    // It grows at the first write, once the eigenvectors' memory is free again.
    const auto profile = boost::make_function_property_map<vertex_id>(
        [&](vertex_id v) -> bg::vertex_profile&
        {
            found.profile.resize(num_vertices(a.g));
            return found.profile[v];
        });
    const std::size_t core_size = a.is_multiplex()
        ? bg::multiplex_core_periphery_profile(
            a.layers.graphs, profile, a.by, a.layers.indices, a.options)
              .core_size
        : bg::core_periphery_profile(a.g, profile, a.by, a.options).core_size;
    found.by_rank.resize(found.profile.size());
    for (vertex_id v = 0; v < found.by_rank.size(); ++v)
        found.by_rank[found.profile[v].rank - 1] = v;
    found.core.assign(found.by_rank.data(), found.by_rank.data() + core_size);
    return found;
}

// The rich-core's centrality is its only key: degree, or strength.
template <class Richness>
partition cut_rich_core(const task& given)
{
    partition found = cut_at_peak<Richness>(given);
    for (bg::vertex_profile& vertex : found.profile)
        vertex.centrality = vertex.level;
    return found;
}

template <class Richness>
bg::clique_result greedy_clique(
    const task& given, std::vector<vertex_id>& members)
{
    const arguments<Richness> a(given);
    const auto out = std::back_inserter(members);
    return a.is_multiplex() ? bg::multiplex_greedy_rank_clique(
               a.layers.graphs, out, a.by, a.layers.indices, a.options)
                            : bg::greedy_rank_clique(a.g, out, a.by, a.options);
}

template <class Richness>
bg::stability_result stability(const task& given, std::vector<double>& shares)
{
    arguments<Richness> a(given);
    const std::size_t samples = given.asked.stability;
    shares.resize(num_vertices(a.g));
    return a.is_multiplex()
        ? bg::multiplex_core_periphery_stability(a.layers.graphs, shares.data(),
            samples, a.random, a.by, a.layers.indices, a.options)
        : bg::core_periphery_stability(
            a.g, shares.data(), samples, a.random, a.by, a.options);
}

template <class Richness>
bg::significance_result significance(const task& given)
{
    arguments<Richness> a(given);
    const std::size_t samples = given.asked.null_model;
    return a.is_multiplex()
        ? bg::multiplex_core_periphery_significance(a.layers.graphs, samples,
            a.random, a.by, a.layers.indices, a.options)
        : bg::core_periphery_significance(
            a.g, samples, a.random, a.by, a.options);
}

} // namespace

const ranking by_mcc_degree{cut_at_peak<bg::mcc_degree>,
    greedy_clique<bg::mcc_degree>, stability<bg::mcc_degree>,
    significance<bg::mcc_degree>};

const ranking by_mcc_eigenvector{cut_at_peak<bg::mcc_eigenvector>,
    greedy_clique<bg::mcc_eigenvector>, stability<bg::mcc_eigenvector>,
    significance<bg::mcc_eigenvector>};

const ranking by_degree{cut_rich_core<bg::rich_core>,
    greedy_clique<bg::rich_core>, stability<bg::rich_core>,
    significance<bg::rich_core>};

const ranking by_strength{cut_rich_core<strength>, greedy_clique<strength>,
    stability<strength>, nullptr};

} // namespace core_periphery::analysis
