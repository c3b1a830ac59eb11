// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The weight map of one layer, from any of the ways to name them for all.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_WEIGHTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_WEIGHTS_HPP

#include <boost/graph/core_periphery/detail/input/own_properties.hpp>
#include <boost/graph/core_periphery/detail/input/weighted_edges.hpp>
#include <boost/graph/core_periphery/detail/multiplex/global_keys.hpp>
#include <boost/graph/core_periphery/unweighted.hpp>
#include <boost/graph/properties.hpp>

#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Map, class Input>
auto weights_of_layer(
    const Map& map, const Input& input, std::size_t, const run_context&)
{
    using graph_type = typename Input::graph_type;
    using edge = typename graph_traits<graph_type>::edge_descriptor;
    constexpr bool is_keyed_by_root = Input::is_layer::value
        && global_view<graph_type>::value && is_readable_map<Map, edge>::value;
    return cp_detail::keyed_locally<edge>(
        input.source_graph(), map, bool_constant<is_keyed_by_root>());
}

template <class Number, class Bundle, class Input>
auto weights_of_layer(
    Number Bundle::*member, const Input& input, std::size_t, const run_context&)
{
    return get(member, input.source_graph());
}

template <class Input>
unweighted weights_of_layer(
    unweighted none, const Input&, std::size_t, const run_context&)
{
    return none;
}

template <class Graph>
auto own_weights(const Graph& g, std::true_type /*has them*/)
{
    return get(edge_weight, g);
}

template <class Graph>
missing_weights own_weights(const Graph&, std::false_type /*has them*/)
{
    return {};
}

template <class Input>
auto weights_of_layer(
    edge_weight_t, const Input& input, std::size_t, const run_context&)
{
    return cp_detail::own_weights(input.source_graph(),
        bool_constant<has_own_weights<typename Input::graph_type>::value>());
}

template <class Map, class Input>
Map weights_of_layer(const std::vector<Map>& maps, const Input&,
    std::size_t layer, const run_context& context)
{
    if (layer >= maps.size())
        context.fail<std::invalid_argument>("there are more layers than the "
            + std::to_string(maps.size()) + " weight maps");
    return maps[layer];
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
