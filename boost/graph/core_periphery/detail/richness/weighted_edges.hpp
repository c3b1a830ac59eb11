// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads the weights of a caller's graph into a richness_table of strengths.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_WEIGHTED_EDGES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_WEIGHTED_EDGES_HPP

#include <boost/graph/core_periphery/detail/input/requirements.hpp>
#include <boost/graph/core_periphery/detail/richness/richness_table.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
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
std::vector<weighted_edge> weighted_edges(const Input& input,
    const WeightMap& weights, const run_context& context,
    std::true_type /*usable*/)
{
    using Graph = typename Input::graph_type;
    using edge = typename graph_traits<Graph>::edge_descriptor;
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
    cp_detail::for_each_edge(
        input, take, std::integral_constant<bool, by_list>());
    return list;
}

// Stands for the weight map of a graph that has none.
struct missing_weights
{
};

template <class Input, class WeightMap>
void refuse_weights()
{
    constexpr bool is_excused = is_refused<typename Input::vertex>::value;
    constexpr bool is_missing = std::is_same<WeightMap, missing_weights>::value;
    static_assert(is_excused || !is_missing,
        "The graph has no edge_weight property, so name the weights: for "
        "bundled edges, write weighted_rich_core(&Edge::weight).");
    static_assert(is_excused || is_missing,
        "The weight map must be a readable property map from the graph's edges "
        "to numbers, such as get(&Edge::weight, g).");
}

template <class Input, class WeightMap>
std::vector<weighted_edge> weighted_edges(const Input&, const WeightMap&,
    const run_context&, std::false_type /*usable*/)
{
    cp_detail::refuse_weights<Input, WeightMap>();
    return {};
}

template <class Input, class WeightMap, class = void>
struct is_weight_map : std::false_type
{
};
template <class Input, class WeightMap>
struct is_weight_map<Input, WeightMap,
    std::enable_if_t<is_readable_map<WeightMap,
        typename graph_traits<typename Input::graph_type>::edge_descriptor>::
            value>> : std::is_constructible<double, value_of<WeightMap>>
{
};

// Without loops. Throws std::domain_error for a negative or infinite weight.
template <class Input, class WeightMap>
std::vector<weighted_edge> weighted_edges(
    const Input& input, const WeightMap& weights, const run_context& context)
{
    return cp_detail::weighted_edges(input, weights, context,
        bool_constant<is_weight_map<Input, WeightMap>::value>());
}

// One edge for each linked pair, whose weight is its total in units of the
// least total above 0, rounded up. Rounding errors do not add a unit.
inline void round_up_to_units(std::vector<weighted_edge>& list)
{
    const auto pair_of = [](const weighted_edge& e)
    {
        return std::uint64_t((std::min)(e.first, e.second)) << 32
            | (std::max)(e.first, e.second);
    };
    std::sort(list.begin(), list.end(),
        [&](const weighted_edge& a, const weighted_edge& b)
        { return pair_of(a) < pair_of(b); });
    std::size_t pairs = 0;
    for (const weighted_edge& e : list)
        if (pairs != 0 && pair_of(list[pairs - 1]) == pair_of(e))
            list[pairs - 1].weight += e.weight;
        else
            list[pairs++] = e;
    list.resize(pairs);

    double unit = (std::numeric_limits<double>::max)();
    for (const weighted_edge& e : list)
        if (e.weight > 0)
            unit = (std::min)(unit, e.weight);
    for (weighted_edge& e : list)
    {
        const double units = e.weight / unit;
        const double whole = std::floor(units);
        e.weight = units - whole > 1e-12 * units ? whole + 1 : whole;
    }
}

inline std::unique_ptr<weighted_rows> rows_of_edges(vertex_id n,
    const std::vector<weighted_edge>& list, const run_context& context)
{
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

    std::vector<double>& strengths = weighted->strengths;
    strengths.assign(n, 0);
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
    return weighted;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
