// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The weighted rich-core: richness is strength, the sum of the weights at a
// vertex, and d+ is the weight towards higher ranks.
//
// Parallel edges and opposite arcs add up, and loops are ignored. A weight that
// is negative or not finite throws std::domain_error. Weights come in any unit,
// so the tolerance is relative: 1e-12 unless set. Time O(V log V + E).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_WEIGHTED_RICH_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_WEIGHTED_RICH_CORE_HPP

#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>
#include <boost/graph/core_periphery/detail/richness/weighted_edges.hpp>

#include <string>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

template <class Weights>
class strength_richness : public richness_base<strength_richness<Weights>>
{
public:
    explicit strength_richness(Weights weights)
        : richness_base<strength_richness>(1e-12), m_weights(std::move(weights))
    {
    }

    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap index, RichnessMap out) const
    {
        cp_detail::write_richness("weighted_rich_core", *this, g, index, out);
    }

private:
    friend struct cp_detail::table_maker<strength_richness>;

    Weights m_weights;
};

// weights is a readable map from edges to numbers, or a std::vector of one such
// map a layer.
template <class Weights>
strength_richness<Weights> weighted_rich_core(Weights weights)
{
    return strength_richness<Weights>(std::move(weights));
}

// With each graph's own edge_weight property.
inline strength_richness<edge_weight_t> weighted_rich_core()
{
    return strength_richness<edge_weight_t>(edge_weight);
}

namespace cp_detail
{

template <class Map, class Graph>
const Map& weights_of_layer(
    const Map& map, const Graph&, std::size_t, const run_context&)
{
    return map;
}

template <class Graph>
auto weights_of_layer(
    edge_weight_t, const Graph& g, std::size_t, const run_context&)
{
    return get(edge_weight, g);
}

template <class Map, class Graph>
const Map& weights_of_layer(const std::vector<Map>& maps, const Graph&,
    std::size_t layer, const run_context& context)
{
    if (layer >= maps.size())
        context.fail<std::invalid_argument>("there are more layers than the "
            + std::to_string(maps.size()) + " weight maps");
    return maps[layer];
}

template <class Weights>
struct table_maker<strength_richness<Weights>>
{
    template <class Input>
    static richness_table make(const strength_richness<Weights>& richness,
        const Input& input, std::size_t layer, const run_context& context)
    {
        const auto& weights = weights_of_layer(
            richness.m_weights, input.source_graph(), layer, context);
        return strength_table(input.storage(), ties_of(richness),
            weighted_edges(input, weights, context), context);
    }
};

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
