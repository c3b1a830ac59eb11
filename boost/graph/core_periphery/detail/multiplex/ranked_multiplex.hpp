// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The method of ranked_graph.hpp for a multiplex, from its layers to its core.
//
// 1. multiplex_input copies each layer, and joins the layers' vertices by their
//    indices into a layer_stack.
// 2. Each layer gets a richness_table of its own, as a single graph would.
// 3. multiplex_table adds those up, with the layers' weights. It also adds up
//    d+, which in a layer counts the links to strictly richer vertices.
// 4. ranking orders the vertices by the sums, and find_boundary ends the core
//    where d+ first peaks.
//
// The functions of ranked_graph.hpp then write the results, to maps that are
// keyed as layer_maps.hpp says.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_RANKED_MULTIPLEX_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_RANKED_MULTIPLEX_HPP

#include <boost/graph/core_periphery/detail/multiplex/boundary.hpp>
#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>
#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Richness, class Input>
multiplex_table make_multiplex_table(const Richness& richness,
    const Input& input, const run_context& context,
    std::false_type /*spans layers*/)
{
    const std::vector<stacked_layer>& layers = input.stack().layers();
    std::vector<richness_table> tables(layers.size());
    for (std::size_t l = 0; l < layers.size(); ++l)
        if (layers[l].weight != 0)
            tables[l]
                = cp_detail::make_table(richness, input.layer(l), l, context);
    return {input.stack(), std::move(tables), cp_detail::ties_of(richness),
        context.options().normalize_layers};
}

template <class Richness, class Input>
multiplex_table make_multiplex_table(const Richness& richness,
    const Input& input, const run_context& context,
    std::true_type /*spans layers*/)
{
    key_column level(table_maker<Richness>::grades(richness, input, context));
    std::vector<richness_table> tables;
    for (const stacked_layer& layer : input.stack().layers())
    {
        std::vector<vertex_id> grades;
        for (const vertex_id v : layer.shared)
            grades.push_back(level.grade(v));
        tables.push_back(
            level_table(layer.storage, {}, key_column(std::move(grades))));
    }
    // The model's tolerance is in its map's unit, which is not that of d+.
    tie_rule ties = cp_detail::ties_of(richness);
    ties.tolerance = default_tolerance;
    return {input.stack(), std::move(tables), ties, std::move(level)};
}

template <class Layers, class Index>
struct ranked_multiplex
{
    using vertex = typename multiplex_input<Layers, Index>::vertex;

    template <class Richness>
    ranked_multiplex(const char* function, const Layers& layers,
        const Richness& richness, const Index& index,
        const core_periphery_options& options)
        : context(function, options),
          input(layers, index, context),
          table(cp_detail::make_multiplex_table(richness, input, context,
              typename spans_layers<Richness>::type())),
          order(table)
    {
    }
    ranked_multiplex(const ranked_multiplex&) = delete;

    // The graph that a clique is taken on.
    shared_storage pairs() const
    {
        return cp_detail::share(input.stack().flatten(context));
    }

    const run_context context;
    const multiplex_input<Layers, Index> input;
    const multiplex_table table;
    multiplex_ranking order;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
