// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A method that cuts a ranking reads its clique off it; the others take
// MCC-D's.

#include "layer_views.hpp"
#include "steps.hpp"

#include <boost/graph/core_periphery/flatten_layers.hpp>
#include <boost/graph/core_periphery/maximum_clique.hpp>

#include <algorithm>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

bool links_in_every_layer(const labelled_graph& graph, const settings& asked)
{
    return graph.layers.size() > 1
        && asked.options.pairs == bg::linked_in::every_layer;
}

boost::simple_graph clique_graph(
    const labelled_graph& graph, const settings& asked)
{
    if (!links_in_every_layer(graph, asked))
        return graph.pairs;
    const layer_views layers(graph);
    return bg::flatten_layers(layers.graphs, layers.indices, asked.options);
}

void sort_clique_by_rank(full_findings& found, const settings& asked)
try
{
    rank_all(found, asked);
    const std::vector<bg::vertex_profile>& profile = found.vertices.profile;
    std::sort(found.vertices.clique.begin(), found.vertices.clique.end(),
        [&](vertex_id u, vertex_id v)
        { return profile[u].rank < profile[v].rank; });
}
catch (const bg::not_converged&)
{
    found.whole.warnings.push_back(
        "the clique is not listed in rank order, as the full ranking has not "
        "converged within "
        + setting{"max_iterations"});
}

bg::clique_result find_greedy_clique(
    full_findings& found, const settings& asked)
{
    const ranking* const own = chosen_method(asked).ranked;
    vertex_findings& each = found.vertices;
    const bg::clique_result result = own != nullptr && !each.profile.empty()
        ? clique_by_rank(clique_graph(found.graph, asked), each.profile,
            each.clique, asked.options)
        : (own != nullptr ? *own : by_mcc_degree)
              .greedy_clique({found.graph, asked, false}, each.clique);
    if (own == nullptr)
        sort_clique_by_rank(found, asked);
    return result;
}

} // namespace

void add_greedy_clique(full_findings& found, const settings& asked)
{
    const bool came_with_core = found.whole.clique.has_value();
    const bg::clique_result result = came_with_core
        ? bg::clique_result(*found.whole.clique)
        : find_greedy_clique(found, asked);
    found.whole.clique = {result, asked.clique == "exact",
        links_in_every_layer(found.graph, asked), {}};
}

void search_for_clique(full_findings& found, const settings& asked)
{
    clique_findings& clique = found.whole.clique.value();
    if (clique.proven_maximum)
        return;
    // The library takes a cancelled search for a stopped one.
    bool is_cancelled = false;
    bg::core_periphery_options options = asked.options;
    options.progress = [&](const bg::core_periphery_progress& now)
    {
        is_cancelled = is_cancelled
            || (asked.options.progress && !asked.options.progress(now));
        return !is_cancelled && !(asked.stop_search && asked.stop_search());
    };
    // A search that is told to stop at once still finds its first clique.
    if (!options.progress({"searching for a clique", 0, 0}))
        options.work_limit = 0;
    std::vector<vertex_id> larger;
    clique.upper_bound = bg::maximum_clique(
        clique_graph(found.graph, asked), std::back_inserter(larger), options)
                             .upper_bound;
    if (is_cancelled)
        throw bg::operation_cancelled("cancelled in the search for a clique");
    if (larger.size() > clique.size)
    {
        clique.size = larger.size();
        found.vertices.clique = std::move(larger);
        sort_clique_by_rank(found, asked);
    }
    clique.proven_maximum = clique.size == clique.upper_bound;
}

} // namespace core_periphery::analysis
