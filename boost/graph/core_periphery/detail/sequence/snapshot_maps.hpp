// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes a fitted sequence to the caller's maps, one for each snapshot.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_SNAPSHOT_MAPS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_SNAPSHOT_MAPS_HPP

#include <boost/graph/core_periphery/detail/input/vertex_maps.hpp>
#include <boost/graph/core_periphery/detail/multiplex/multiplex_input.hpp>
#include <boost/graph/core_periphery/detail/sequence/fit_sequence.hpp>

#include <iterator>
#include <type_traits>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Maps>
void require_range_of_maps()
{
    static_assert(is_range_of_maps<Maps>::value
            || std::is_same<Maps, dummy_property_map>::value,
        "Each snapshot has its own core, so the output must be a range of "
        "property maps, one for each snapshot, such as a std::vector<char*>.");
}

// Calls visit(snapshot's input, its map, t). A dummy_property_map has none.
template <class Input, class Maps, class Visit>
void for_each_snapshot_map(
    const Input& input, const Maps& maps, const Visit& visit)
{
    cp_detail::require_range_of_maps<Maps>();
    cp_detail::if_accepted(bool_constant < is_range_of_maps<Maps>::value
            && !is_refused<typename Input::vertex>::value > (),
        maps,
        [&](const auto& range)
        {
            auto ends = cp_detail::ends_of(range);
            cp_detail::require_one_a_layer(
                static_cast<std::size_t>(
                    std::distance(ends.first, ends.second)),
                "maps", input.stack().layers().size(), input.context());
            for (std::size_t t = 0; ends.first != ends.second;
                 ++ends.first, ++t)
                visit(input.layer(t), *ends.first, t);
        });
}

// Before the fit, so that a throw leaves every map as it was.
template <class Input, class Maps>
void require_snapshot_maps(const Input& input, const Maps& maps)
{
    cp_detail::for_each_snapshot_map(input, maps,
        [](const auto& snapshot, const auto& map, std::size_t)
        { cp_detail::require_keys(snapshot, map); });
}

template <class Input, class CoreMaps, class ProbabilityMaps>
sequence_result write_sequence(const Input& input, fitted_sequence fit,
    const CoreMaps& in_core, const ProbabilityMaps& probability)
{
    const timeline& line = fit.line;
    cp_detail::for_each_snapshot_map(input, in_core,
        [&](const auto& snapshot, const auto& map, std::size_t t)
        {
            cp_detail::write_map(snapshot, map,
                [&](vertex_id v) { return line[t].probabilities[v] > 0.5; });
        });
    cp_detail::for_each_snapshot_map(input, probability,
        [&](const auto& snapshot, const auto& map, std::size_t t)
        {
            cp_detail::write_reals(snapshot, map,
                [&](vertex_id v) -> double
                { return line[t].probabilities[v]; });
        });
    for (snapshot_result& snapshot : fit.result.snapshots)
        for (std::size_t& member : snapshot.core_indices)
            member = static_cast<std::size_t>(
                input.index_at(static_cast<vertex_id>(member)));
    return std::move(fit.result);
}

// Without the options that are for layers.
template <class = void>
core_periphery_options for_snapshots(core_periphery_options options)
{
    options.layer_weights.clear();
    options.pairs = linked_in::any_layer;
    return options;
}

template <class Fit, class Snapshots, class CoreMaps, class ProbabilityMaps,
    class IndexMap>
sequence_result run_sequence(const char* function, const Fit& fit,
    const Snapshots& snapshots, const CoreMaps& in_core,
    const ProbabilityMaps& probability, const IndexMap& index,
    const core_periphery_options& options)
{
    const core_periphery_options all_count = cp_detail::for_snapshots(options);
    const run_context context(function, all_count);
    const multiplex_input<Snapshots, IndexMap> input(snapshots, index, context);
    cp_detail::require_snapshot_maps(input, in_core);
    cp_detail::require_snapshot_maps(input, probability);
    return cp_detail::write_sequence(
        input, fit(input.stack(), context), in_core, probability);
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
