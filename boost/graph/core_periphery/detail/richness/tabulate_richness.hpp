// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Turns a model of Richness into a richness_table, and back into values.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_TABULATE_RICHNESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_TABULATE_RICHNESS_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>
#include <boost/graph/core_periphery/detail/richness/richness_table.hpp>
#include <boost/graph/core_periphery/richness.hpp>
#include <boost/property_map/property_map.hpp>

#include <cmath>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Input>
using positions_of = position_map<typename Input::vertices_type>;

template <class Input>
using richness_map = iterator_property_map<richness_value*, positions_of<Input>,
    richness_value, richness_value&>;

template <class Richness, class Input, class = void>
struct is_richness : std::false_type
{
};
template <class Richness, class Input>
struct is_richness<Richness, Input,
    void_t<decltype(std::declval<const Richness&>()(
        std::declval<const typename Input::graph_type&>(),
        std::declval<positions_of<Input>&>(),
        std::declval<richness_map<Input>&>()))>> : std::true_type
{
};

inline richness_table table_of_values(const shared_storage& storage,
    const tie_rule& ties, const std::vector<richness_value>& values,
    const run_context& context)
{
    const auto column = [&](double richness_value::*field)
    {
        std::vector<double> numbers;
        numbers.reserve(values.size());
        for (const richness_value& value : values)
        {
            if (!std::isfinite(value.*field))
                context.fail<std::domain_error>("the richness of a vertex is "
                    + std::to_string(value.*field));
            numbers.push_back(value.*field);
        }
        return numbers;
    };
    richness_table table = level_table(
        storage, ties, key_column(column(&richness_value::level), {}));
    table.tie_break = key_column(column(&richness_value::tie_break), {});
    add_centralities(table,
        [all = column(&richness_value::centrality)](
            vertex_id, vertex_range members)
        {
            std::vector<double> some;
            for (const vertex_id v : members)
                some.push_back(all[v]);
            return some;
        });
    return table;
}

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
        static_assert(is_richness<Richness, Input>::value,
            "The richness must be mcc_degree(), mcc_eigenvector(), rich_core() "
            "or another model of Richness, and an index map comes after it.");
        std::vector<richness_value> values(input.size());
        positions_of<Input> index(input);
        richness_map<Input> out(values.data(), index);
        richness(input.source_graph(), index, out);
        return table_of_values(
            input.storage(), ties_of(richness), values, context);
    }
};

// Whether the model's table_maker grades the vertices of a whole multiplex.
template <class Richness>
struct spans_layers : std::false_type
{
};

// The call operator of the library's own models.
template <class Richness, class Graph, class IndexMap, class RichnessMap>
void write_richness(const char* name, const Richness& richness, const Graph& g,
    const IndexMap& index, RichnessMap& out)
{
    const core_periphery_options options;
    const run_context context(name, options);
    const graph_input<Graph, IndexMap> input(g, index, context);
    const richness_table table
        = table_maker<Richness>::make(richness, input, 0, context);
    table.complete();
    write_map(input, out,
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
