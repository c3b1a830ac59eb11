// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Runs the chosen method on each window as on a network of its own.

#include "../steps.hpp"
#include "window_cores.hpp"

namespace core_periphery::analysis
{

void fit_windows_apart(full_findings& found, const settings& asked)
{
    std::vector<window_findings>& windows = found.whole.over_time->windows;

    // People want to know which window it is at, and not which stage.
    std::size_t w = 0;
    settings each = asked;
    each.up_to = extent::network;
    each.options.progress = [&](const boost::graph::core_periphery_progress&)
    {
        return !asked.options.progress
            || asked.options.progress(
                {"analysing the windows", w, windows.size()});
    };

    std::size_t doubted = 0;
    message first_doubt = "";
    for (; w < windows.size(); ++w)
    {
        layer_graph layer = window_graph(found.graph, w, each);
        windows[w].vertices = num_vertices(layer.graph);
        windows[w].edges = num_edges(layer.graph);
        if (windows[w].edges == 0)
            continue;
        std::vector<char> mode = found.graph.modes_in(layer);
        const std::vector<vertex_id> shared = std::exchange(layer.shared, {});
        full_findings alone{
            detail::first_findings({}, each), labelled_graph(layer.graph), {}};
        alone.graph.label
            = [&](vertex_id v) { return found.graph.label(shared[v]); };
        alone.graph.layers = {layer};
        alone.graph.mode = std::move(mode);
        alone.whole.vertices = windows[w].vertices;
        alone.whole.edges = windows[w].edges;
        add_core(alone, each);

        windows[w].core = alone.whole.core;
        window_vertices& own = found.vertices.windows[w];
        for (const vertex_id v : alone.vertices.core)
            own.core.push_back(shared[v]);
        own.scores = std::move(alone.vertices.scores);
        if (!alone.whole.warnings.empty() && doubted++ == 0)
            first_doubt = windows[w].name + ", " + alone.whole.warnings.front();
    }
    if (doubted != 0)
        found.whole.warnings.push_back("the core is in doubt in "
            + std::to_string(doubted) + " of " + std::to_string(windows.size())
            + " windows: in " + first_doubt);
}

} // namespace core_periphery::analysis
