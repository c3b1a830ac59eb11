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

#include <boost/graph/core_periphery/detail/multiplex/layer_weights.hpp>
#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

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

    // A copy that counts a pair of total weight w as ceil(w / w_min) links,
    // where w_min is the least total above 0 in the graph or layer, as Ma and
    // Mondragon do. Otherwise weights are taken as they are.
    strength_richness in_units_of_least_weight() const
    {
        strength_richness copy = *this;
        copy.m_in_units = true;
        return copy;
    }

private:
    friend struct cp_detail::table_maker<strength_richness>;

    Weights m_weights;
    bool m_in_units = false;
};

// weights is a readable map from edges to numbers, a std::vector of one such
// map a layer, or a member of the edges' bundle, as in &Road::traffic.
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

template <class Weights>
struct richness_traits<strength_richness<Weights>> : default_richness_traits
{
    static constexpr bool survives_rewiring = false;
};

namespace cp_detail
{

template <class Weights>
struct table_maker<strength_richness<Weights>>
{
    template <class Input>
    static richness_table make(const strength_richness<Weights>& richness,
        const Input& input, std::size_t layer, const run_context& context)
    {
        richness_table table = cp_detail::level_table(
            input.storage(), cp_detail::ties_of(richness), key_column());
        const auto weights = cp_detail::weights_of_layer(
            richness.m_weights, input, layer, context);
        cp_detail::add_weights(table,
            cp_detail::weighted_edges(input, weights, context),
            richness.m_in_units, context);
        table.level = key_column(table.strengths, {0, richness.tolerance()});
        return table;
    }
};

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
