// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From a caller's graph, weights and modes to the link model that suits them.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_FLOW_INPUT_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_FLOW_INPUT_HPP

#include <boost/graph/core_periphery/detail/flows/assess_flows.hpp>
#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/input/modes.hpp>
#include <boost/graph/core_periphery/detail/input/weighted_edges.hpp>
#include <boost/graph/core_periphery/unweighted.hpp>

#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Input, class Weights>
std::vector<weighted_edge> edges_of(
    const Input& input, const Weights& weights, const run_context& context)
{
    return cp_detail::weighted_edges<true>(input, weights, context);
}

template <class Input>
std::vector<weighted_edge> edges_of(
    const Input& input, unweighted, const run_context& context)
{
    return cp_detail::list_edges(
        input, [](const auto&) { return 1.0; },
        traversal_of<typename Input::graph_type>(), context);
}

template <class Input, class Weights>
flow_network read_flows(const Input& input, const Weights& weights,
    std::vector<bool> is_second, const run_context& context)
{
    const bool directed = context.options().directed
        && is_directed_graph<typename Input::graph_type>::value;
    return cp_detail::flows_of_edges(input.size(),
        cp_detail::edges_of(input, weights, context),
        {!std::is_same<Weights, unweighted>::value, directed,
            std::move(is_second)},
        context);
}

// A graph that has been refused has no edges to list.
template <class Graph, class IndexMap, class Weights>
flow_network read_flows(const graph_input<Graph, IndexMap, false>&,
    const Weights&, std::vector<bool>, const run_context&);

template <class = void>
assessed_tiers assess_with_tiers(
    const flow_network& net, const run_context& context)
{
    return cp_detail::describe_flows(
        net, cp_detail::assess_flows(net, context));
}

// Calls take with the linked_pairs or the flow_network of a graph of one mode.
// Where there can be no flows, their code is not compiled.
template <class Input, class Weights, class Take>
auto with_links(const Input& input, const Weights&, const run_context&,
    const Take& take, std::true_type /*plain*/)
{
    return take(cp_detail::pairs_of_graph(input.storage()));
}

template <class Input, class Weights, class Take>
auto with_links(const Input& input, const Weights& weights,
    const run_context& context, const Take& take, std::false_type /*plain*/)
{
    if (std::is_same<Weights, unweighted>::value && !context.options().directed)
        return take(cp_detail::pairs_of_graph(input.storage()));
    return take(cp_detail::read_flows(input, weights, {}, context));
}

template <class Graph, class IndexMap, bool IsUsable, class Weights, class Take>
auto with_links(const graph_input<Graph, IndexMap, IsUsable>& input,
    const Weights& weights, const run_context& context, const Take& take)
{
    using is_directed = std::conditional_t<IsUsable, is_directed_graph<Graph>,
        std::false_type>;
    constexpr bool is_plain = !IsUsable
        || (std::is_same<Weights, unweighted>::value && !is_directed::value);
    return cp_detail::with_links(
        input, weights, context, take, bool_constant<is_plain>());
}

template <class Input, class ModeMap, class Weights>
flow_network read_two_modes(const Input& input, const ModeMap& mode,
    const Weights& weights, const run_context& context)
{
    return cp_detail::read_flows(input, weights,
        cp_detail::read_modes(input, mode, input.graph(), context), context);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
