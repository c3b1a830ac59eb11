// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Lists the edges of a caller's graph with their weights.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_WEIGHTED_EDGES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_WEIGHTED_EDGES_HPP

#include <boost/graph/core_periphery/detail/adjacency/weighted_rows.hpp>
#include <boost/graph/core_periphery/detail/input/vertex_maps.hpp>
#include <boost/graph/core_periphery/detail/input/walk_edges.hpp>

#include <cmath>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Without loops. Throws std::domain_error unless each weigh(edge) is finite and
// not negative.
template <class Input, class Weigh, class Traversal>
std::vector<weighted_edge> list_edges(const Input& input, const Weigh& weigh,
    Traversal traversal, const run_context& context)
{
    std::vector<weighted_edge> list;
    const auto take = [&](vertex_id from, vertex_id to, const auto& edge)
    {
        const double weight = weigh(edge);
        if (!std::isfinite(weight) || weight < 0)
            context.fail<std::domain_error>("the edge between the indices "
                + std::to_string(input.index_at(from)) + " and "
                + std::to_string(input.index_at(to)) + " has the weight "
                + std::to_string(weight)
                + ", but weights must be finite and not negative");
        if (from != to)
            list.push_back({from, to, weight});
    };
    cp_detail::for_each_edge(input, take, traversal);
    return list;
}

// Stands for the weight map of a graph that has none.
struct missing_weights
{
};

template <class Map, class Edge, bool = is_readable_map<Map, Edge>::value>
struct is_weight_map : std::false_type
{
};

template <class Map, class Edge>
struct is_weight_map<Map, Edge, true>
    : std::is_constructible<double, value_of<Map>>
{
};

template <class Graph, class WeightMap, bool MayBeUnweighted>
struct checked_weights
{
    using edge = typename graph_traits<Graph>::edge_descriptor;
    static constexpr bool has_list
        = traverses_as<Graph, edge_list_graph_tag>::value;
    static constexpr bool has_rows
        = traverses_as<Graph, incidence_graph_tag>::value;
    static constexpr bool is_map = is_weight_map<WeightMap, edge>::value;
    using is_usable = bool_constant<is_map && (has_list || has_rows)>;

    // The edge iterator of a directed adjacency_list draws warnings from GCC.
    using traversal = std::conditional_t<has_rows
            && (is_directed_graph<Graph>::value || !has_list),
        incidence_graph_tag, edge_list_graph_tag>;

    static void require_numbers()
    {
        constexpr bool is_missing
            = std::is_same<WeightMap, missing_weights>::value;
        static_assert(!is_missing,
            "The graph has no edge_weight property, so name the weights: for "
            "bundled edges, write weighted_rich_core(&Edge::weight).");
        static_assert(is_map || is_missing || MayBeUnweighted,
            "The weight map must be a readable property map from the graph's "
            "edges to numbers, such as get(&Edge::weight, g).");
        static_assert(is_map || !MayBeUnweighted,
            "The weight map must be a readable property map from the graph's "
            "edges to numbers, such as get(&Edge::weight, g), or else "
            "unweighted(), and any index map follows it.");
        static_assert(!is_map || is_usable::value,
            "Edge weights need an EdgeListGraph or an IncidenceGraph.");
    }
};

// MayBeUnweighted says whether the public function also takes unweighted().
template <bool MayBeUnweighted = false, class Input, class WeightMap>
std::vector<weighted_edge> weighted_edges(
    const Input& input, const WeightMap& weights, const run_context& context)
{
    using checked = checked_weights<typename Input::graph_type, WeightMap,
        MayBeUnweighted>;
    using edge = typename checked::edge;
    checked::require_numbers();
    std::vector<weighted_edge> list;
    cp_detail::if_accepted(typename checked::is_usable(), weights,
        [&](const auto& map)
        {
            list = cp_detail::list_edges(
                input,
                [&](const edge& e) { return static_cast<double>(get(map, e)); },
                typename checked::traversal(), context);
        });
    return list;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
