// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns any model of Richness into the richness_table that a ranking reads.
//
// 1. make_table hands the graph to the model's table_maker. The library's own
//    models have one each, in their public headers. Any other model is called
//    as a function, by own_table.
// 2. The level and the tie-break each become a key_column, whose small integer
//    grades order as the values do, so that vertices are sorted by counting.
// 3. Centralities are found one level at a time, when that level's order is
//    first needed (lazy_centralities).
// 4. If d+ adds up weights, the table also gets the graph's weighted rows.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_TABULATE_RICHNESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_TABULATE_RICHNESS_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/richness/own_richness.hpp>

#include <type_traits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Serves any model through its call operator. The library's own models
// specialise it, so that they compute no more than an algorithm needs. layer
// is 0 outside a multiplex.
template <class Richness>
struct table_maker
{
    template <class Input>
    static richness_table make(const Richness& richness, const Input& input,
        std::size_t /*layer*/, const run_context& context)
    {
        return cp_detail::own_table(
            richness, input, context, is_richness<Richness, Input>());
    }
};

// Whether the model's table_maker grades the vertices of a whole multiplex.
template <class Richness>
struct spans_layers : std::false_type
{
};

template <class Richness, class Input>
richness_table make_table(const Richness& richness, const Input& input,
    std::size_t layer, const run_context& context)
{
    richness_table table;
    cp_detail::if_accepted(
        bool_constant<!is_refused<typename Input::vertex>::value>(), input,
        [&](const auto& usable) {
            table
                = table_maker<Richness>::make(richness, usable, layer, context);
        });
    return table;
}

// The call operator of the library's own models.
template <class Richness, class Graph, class IndexMap, class RichnessMap>
void write_richness(const char* name, const Richness& richness, const Graph& g,
    const IndexMap& index, RichnessMap& out)
{
    const core_periphery_options options;
    const run_context context(name, options);
    const graph_input<Graph, IndexMap> input(g, index, context);
    const richness_table table
        = cp_detail::make_table(richness, input, 0, context);
    table.complete();
    cp_detail::write_map(input, out,
        [&](vertex_id v)
        {
            return richness_value{table.level.value(v), table.centrality(v),
                table.tie_break.value(v)};
        });
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
