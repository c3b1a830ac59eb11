// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads the weights of a caller's graph into a richness_table of strengths.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_WEIGHTED_EDGES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_WEIGHTED_EDGES_HPP

#include <boost/graph/core_periphery/detail/input/requirements.hpp>
#include <boost/graph/core_periphery/detail/richness/richness_table.hpp>

#include <cmath>
#include <memory>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct weighted_edge
{
    vertex_id first;
    vertex_id second;
    double weight;
};

template <class Input, class Take>
void for_each_edge(const Input& input, Take take, std::true_type /*edge list*/)
{
    for (auto e = edges(input.source_graph()); e.first != e.second; ++e.first)
        take(*e.first);
}

// An undirected edge shows at both of its ends, and counts at one.
template <class Input, class Take>
void for_each_edge(const Input& input, Take take, std::false_type /*edge list*/)
{
    using Graph = typename Input::graph_type;
    static_assert(traverses_as<Graph, incidence_graph_tag>::value,
        "Edge weights need an EdgeListGraph or an IncidenceGraph.");
    const Graph& g = input.source_graph();
    for (vertex_id v = 0; v < input.size(); ++v)
        for (auto e = out_edges(input.descriptor(v), g); e.first != e.second;
             ++e.first)
            if (is_directed_graph<Graph>::value
                || v <= input.position(target(*e.first, g)))
                take(*e.first);
}

template <class Input, class WeightMap>
std::vector<weighted_edge> weighted_edges(
    const Input& input, const WeightMap& weights, const run_context& context)
{
    using Graph = typename Input::graph_type;
    using edge = typename graph_traits<Graph>::edge_descriptor;
    static_assert(is_readable_map<WeightMap, edge>::value,
        "The weight map must be a readable property map from the graph's edges "
        "to numbers.");
    const Graph& g = input.source_graph();
    std::vector<weighted_edge> list;
    const auto take = [&](const edge& e)
    {
        const auto weight = static_cast<double>(get(weights, e));
        if (!std::isfinite(weight) || weight < 0)
            context.fail<std::domain_error>("the edge between the indices "
                + std::to_string(input.index(source(e, g))) + " and "
                + std::to_string(input.index(target(e, g))) + " has the weight "
                + std::to_string(weight)
                + ", but weights must be finite and not negative");
        const vertex_id u = input.position(source(e, g));
        const vertex_id v = input.position(target(e, g));
        if (u != v)
            list.push_back({u, v, weight});
    };
    // The edge iterator of a directed adjacency_list draws warnings from GCC.
    constexpr bool by_list = traverses_as<Graph, edge_list_graph_tag>::value
        && !(is_directed_graph<Graph>::value
            && traverses_as<Graph, incidence_graph_tag>::value);
    for_each_edge(input, take, std::integral_constant<bool, by_list>());
    return list;
}

inline richness_table strength_table(const shared_storage& storage,
    const tie_rule& ties, const std::vector<weighted_edge>& list,
    const run_context& context)
{
    const vertex_id n = storage->graph().size();
    auto weighted = std::make_unique<weighted_rows>();
    compact_graph& rows = weighted->rows;
    rows.offsets.assign(std::size_t(n) + 1, 0);
    for (const weighted_edge& e : list)
    {
        ++rows.offsets[e.first];
        ++rows.offsets[e.second];
    }
    for (vertex_id v = 0; v < n; ++v)
        rows.offsets[v + 1] += rows.offsets[v];
    rows.targets.resize(rows.arcs());
    weighted->weights.resize(rows.arcs());

    std::vector<double> strengths(n, 0);
    const auto add_arc = [&](vertex_id from, vertex_id to, double weight)
    {
        const std::size_t place = --rows.offsets[from];
        rows.targets[place] = to;
        weighted->weights[place] = weight;
        if (!std::isfinite(strengths[from] += weight))
            context.fail<std::overflow_error>(
                "the weights at one vertex add up to more than a double holds");
    };
    for (const weighted_edge& e : list)
    {
        add_arc(e.first, e.second, e.weight);
        add_arc(e.second, e.first, e.weight);
    }
    richness_table table = level_table(
        storage, ties, key_column(std::move(strengths), {0, ties.tolerance}));
    table.weighted = std::move(weighted);
    return table;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
