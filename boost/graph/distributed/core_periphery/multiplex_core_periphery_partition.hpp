// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Lets multiplex_core_periphery_partition take a range of distributed
// adjacency_lists, or of pointers to them, that share one distribution.
//
// Every process of the layers must call it, and gets the same result or the
// same exception. Each writes true or false for its own vertices.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_PARTITION_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_MULTIPLEX_CORE_PERIPHERY_PARTITION_HPP

#include <boost/graph/core_periphery/multiplex_core_periphery_partition.hpp>
#include <boost/graph/distributed/core_periphery/detail/collective_call.hpp>
#include <boost/graph/distributed/core_periphery/detail/multiplex_boundary.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <PBGL_DISTRIB_ADJLIST_TEMPLATE_PARMS>
struct multiplex_partition<PBGL_DISTRIB_ADJLIST_TYPE>
{
    using layer = PBGL_DISTRIB_ADJLIST_TYPE;

    template <class Layers, class CoreMap, class Richness, class IndexMap>
    static multiplex_core_periphery_result run(const char* function,
        const Layers& layers, CoreMap& in_core, const Richness& richness,
        const IndexMap& index, const core_periphery_options& options)
    {
        const layer* const first
            = multiplex_partition::first_layer(layers, {function, options});
        const auto core = dist::call_collectively(function, *first, options,
            [&](dist::process_team& team, const run_context& context)
            {
                const auto graphs
                    = cp_detail::addresses_of_layers(layers, context);
                const dist::method by = dist::method_of<Richness>();
                const tie_rule ties = cp_detail::ties_of(richness);
                dist::require_same_arguments(
                    team, by, ties, graphs.size(), context);
                const std::vector<dist::graph_part> parts
                    = copy_layers(graphs, team, context);
                const buffer<std::uint64_t> order = dist::tie_order(team,
                    dist::global_indices(*first, index, team, context), ties);
                dist::part_multiplex multiplex(
                    team, parts, order, by, ties.tolerance, context);
                return dist::find_multiplex_core(multiplex, parts, context);
            });
        dist::write_core(*first, core.members, in_core);
        return core.result;
    }

private:
    // Without a layer there is no way to reach the other processes.
    template <class Layers>
    static const layer* first_layer(
        const Layers& layers, const run_context& context)
    {
        for (auto i = cp_detail::ends_of(layers); i.first != i.second;
             ++i.first)
            if (const layer* const g = cp_detail::address_of_layer(*i.first))
                return g;
        context.fail<std::invalid_argument>(
            "a distributed multiplex needs at least one layer");
    }

    static std::vector<dist::graph_part> copy_layers(
        const std::vector<const layer*>& graphs, dist::process_team& team,
        const run_context& context)
    {
        const auto indices = [&](const layer* g)
        { return dist::global_indices(*g, own_index_maps(), team, context); };
        const buffer<std::uint64_t> expected = indices(graphs[0]);
        std::vector<dist::graph_part> parts;
        for (const layer* g : graphs)
        {
            if (team.any(g->processor() != graphs[0]->processor())
                || team.any(indices(g) != expected))
                context.fail<bad_graph>("layer " + std::to_string(parts.size())
                    + " differs from layer 0 in its vertices or their "
                      "distribution");
            synchronize(g->process_group());
            parts.push_back(dist::copy_part(*g, team, context));
        }
        return parts;
    }
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
