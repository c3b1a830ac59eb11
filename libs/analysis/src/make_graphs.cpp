// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "make_graphs.hpp"
#include "layer_views.hpp"

#include <boost/graph/core_periphery/flatten_layers.hpp>

#include <algorithm>
#include <memory>
#include <numeric>

namespace core_periphery::analysis
{

namespace
{

// The sum over the arcs and repeats of a pair.
std::function<double(vertex_id, vertex_id)> pair_weights(
    const io::layer& layer, std::size_t n)
{
    // Each edge is in the row of its lower end.
    using entry = std::pair<vertex_id, double>;
    std::vector<std::size_t> starts(n + 1);
    for (const auto& [u, v] : layer.edges)
        ++starts[std::min(u, v)];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<entry> entries(layer.edges.size());
    for (std::size_t i = 0; i < entries.size(); ++i)
    {
        const auto [low, high]
            = std::minmax(layer.edges[i].first, layer.edges[i].second);
        entries[--starts[low]] = {high, layer.weights[i]};
    }
    for (std::size_t v = 0; v < n; ++v)
        std::sort(entries.data() + starts[v], entries.data() + starts[v + 1]);

    using rows = std::pair<std::vector<std::size_t>, std::vector<entry>>;
    return [all = std::make_shared<const rows>(std::move(starts),
                std::move(entries))](vertex_id u, vertex_id v)
    {
        const vertex_id low = std::min(u, v), high = std::max(u, v);
        const entry* const end = all->second.data() + all->first[low + 1];
        const entry* edge
            = std::partition_point(all->second.data() + all->first[low], end,
                [&](const entry& e) { return e.first < high; });
        double sum = 0;
        for (; edge != end && edge->first == high; ++edge)
            sum += edge->second;
        return sum;
    };
}

// Renumbers each layer to its own vertices, and returns their old numbers. The
// first layer takes those that have no edge at all.
std::vector<std::vector<vertex_id>> keep_own_vertices(io::network& net)
{
    const std::size_t none = net.layers.size();
    std::vector<std::vector<vertex_id>> own(net.layers.size());
    std::vector<std::size_t> last_layer(net.labels.size(), none);
    for (std::size_t l = 0; l < own.size(); ++l)
        for (const io::vertex_pair& edge : net.layers[l].edges)
            for (const vertex_id v : {edge.first, edge.second})
                if (std::exchange(last_layer[v], l) != l)
                    own[l].push_back(v);
    for (vertex_id v = 0; v < last_layer.size(); ++v)
        if (last_layer[v] == none)
            own[0].push_back(v);

    std::vector<vertex_id> local(net.labels.size());
    for (std::size_t l = 0; l < own.size(); ++l)
    {
        std::sort(own[l].begin(), own[l].end());
        for (vertex_id i = 0; i < own[l].size(); ++i)
            local[own[l][i]] = i;
        for (io::vertex_pair& edge : net.layers[l].edges)
            edge = {local[edge.first], local[edge.second]};
    }
    return own;
}

} // namespace

layer_graph make_layer(io::layer layer, std::size_t n, const settings& asked)
{
    layer_graph built;
    built.name = layer.name;
    if (asked.needs_weights())
        built.weight = pair_weights(layer, n);
    if (asked.directed)
        built.arcs = std::make_shared<edge_list>(
            edge_list{layer.edges, layer.weights});
    built.graph = boost::simple_graph(std::move(layer.edges), n, asked.options);
    return built;
}

labelled_graph make_graphs(io::network net, const settings& asked)
{
    const bool is_multiplex = net.layers.size() > 1;
    auto own = is_multiplex ? keep_own_vertices(net)
                            : std::vector<std::vector<vertex_id>>(1);

    labelled_graph graphs;
    source_findings& source = graphs.source;
    for (std::size_t l = 0; l < own.size(); ++l)
    {
        io::layer& layer = net.layers[l];
        const std::size_t loops = io::count_loops(layer);
        const std::size_t listed = layer.edges.size();
        source.ignored_weights |= layer.weighted && !asked.needs_weights();
        source.ignored_direction |= layer.directed && !asked.directed;
        layer_graph& built
            = graphs.layers.emplace_back(make_layer(std::move(layer),
                is_multiplex ? own[l].size() : net.labels.size(), asked));
        built.shared = std::move(own[l]);
        source.loops += loops;
        source.repeats += listed - loops - num_edges(built.graph);
    }

    boost::graph::core_periphery_options any_layer = asked.options;
    any_layer.pairs = boost::graph::linked_in::any_layer;
    any_layer.layer_weights.clear();
    const layer_views views(graphs);
    graphs.pairs = is_multiplex
        ? boost::graph::flatten_layers(views.graphs, views.indices, any_layer)
        : graphs.layers[0].graph;
    graphs.label
        = [labels = std::move(net.labels)](vertex_id v) { return labels[v]; };
    return graphs;
}

} // namespace core_periphery::analysis
