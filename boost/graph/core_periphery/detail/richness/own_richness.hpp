// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The table of a caller's model, with what its richness_traits ask for.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_OWN_RICHNESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_OWN_RICHNESS_HPP

#include <boost/graph/core_periphery/detail/input/weighted_edges.hpp>
#include <boost/graph/core_periphery/detail/richness/richness_table.hpp>
#include <boost/graph/core_periphery/richness.hpp>

#include <cmath>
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

template <class Input, class Value>
using map_by_position
    = iterator_property_map<Value*, positions_of<Input>, Value, Value&>;

template <class Richness, class Input, class = void>
struct is_richness : std::false_type
{
};
template <class Richness, class Input>
struct is_richness<Richness, Input,
    void_t<decltype(std::declval<const Richness&>()(
        std::declval<const typename Input::graph_type&>(),
        std::declval<positions_of<Input>&>(),
        std::declval<map_by_position<Input, richness_value>&>()))>>
    : std::true_type
{
};

template <class = void>
double finite_richness(double value, const run_context& context)
{
    if (!std::isfinite(value))
        context.fail<std::domain_error>(
            "the richness of a vertex is " + std::to_string(value));
    return value;
}

template <class = void>
std::vector<double> column_of(const std::vector<richness_value>& values,
    double richness_value::*field, const run_context& context)
{
    std::vector<double> numbers;
    numbers.reserve(values.size());
    for (const richness_value& value : values)
        numbers.push_back(finite_richness(value.*field, context));
    return numbers;
}

template <class = void>
std::vector<double> values_at(const std::vector<double>& all,
    vertex_range members, const run_context& context)
{
    std::vector<double> some;
    for (const vertex_id v : members)
        some.push_back(finite_richness(all[v], context));
    return some;
}

template <class Richness, class Input>
centrality_solver own_solver(const Richness&, const Input&,
    std::vector<double> given, const run_context& context,
    std::false_type /*lazy*/)
{
    return [all = std::move(given), context](vertex_id, vertex_range members)
    { return values_at(all, members, context); };
}

template <class Richness, class Input>
centrality_solver own_solver(const Richness& richness, const Input& input,
    std::vector<double> given, const run_context& context,
    std::true_type /*lazy*/)
{
    return [&richness, &input, all = std::move(given), context](
               vertex_id, vertex_range members) mutable
    {
        std::vector<typename Input::vertex> level;
        for (const vertex_id v : members)
            level.push_back(input.descriptor(v));
        positions_of<Input> index(input);
        map_by_position<Input, double> out(all.data(), index);
        richness.centrality(input.source_graph(), index, level, out);
        return values_at(all, members, context);
    };
}

template <class Richness, class Input>
richness_table own_table(const Richness& richness, const Input& input,
    const run_context& context, std::true_type /*a model*/)
{
    using traits = richness_traits<Richness>;
    std::vector<richness_value> values(input.size());
    positions_of<Input> index(input);
    map_by_position<Input, richness_value> out(values.data(), index);
    richness(input.source_graph(), index, out);

    richness_table table
        = cp_detail::level_table(input.storage(), cp_detail::ties_of(richness),
            key_column(column_of(values, &richness_value::level, context), {}));
    table.tie_break = key_column(
        column_of(values, &richness_value::tie_break, context), {});
    cp_detail::add_centralities(table,
        cp_detail::own_solver(richness, input,
            column_of(values, &richness_value::centrality, context), context,
            bool_constant<traits::has_lazy_centrality>()));
    cp_detail::if_accepted(bool_constant<traits::has_edge_weights>(), richness,
        [&](const auto& weighted)
        {
            cp_detail::add_weights(table,
                cp_detail::weighted_edges(input,
                    weighted.edge_weights(input.source_graph()), context),
                false, context);
        });
    return table;
}

template <class Richness>
void refuse_richness()
{
    static_assert(!std::is_same<Richness, Richness>::value,
        "The richness must be mcc_degree(), mcc_eigenvector(), rich_core() or "
        "another model of Richness, and an index map comes after it, by "
        "position and not as a named parameter: write mcc_degree(), index.");
}

template <class Richness, class Input>
richness_table own_table(const Richness&, const Input&, const run_context&,
    std::false_type /*a model*/)
{
    cp_detail::refuse_richness<Richness>();
    return {};
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
