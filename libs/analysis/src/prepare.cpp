// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Keeps the layers and edges that are asked for.

#include "label_order.hpp"
#include "make_graphs.hpp"
#include "modes.hpp"
#include "steps.hpp"
#include "time/cut_windows.hpp"

#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/io/transform.hpp>

#include <boost/graph/core_periphery/screen_core.hpp>

#include <algorithm>
#include <cmath>

namespace core_periphery::analysis
{

namespace
{

// The readers see to this, but a network may also be put together by hand.
void require_whole_network(const io::network& net, const settings& asked)
{
    if (net.layers.empty())
        throw refusal("the network has no layer");
    for (const io::layer& layer : net.layers)
        if (asked.needs_weights() && layer.weights.size() != layer.edges.size())
            throw refusal("the network lacks a weight for each edge; read it "
                          "with read_options::weights");
    // Building a single graph checks its ends; these steps come before that.
    if (net.layers.size() > 1 || asked.needs_weights() || asked.directed
        || asked.ties == "label" || asked.is_over_time() || asked.two_mode
        || !net.mode.empty())
        for (const io::layer& layer : net.layers)
            for (const auto& [u, v] : layer.edges)
                if (std::max(u, v) >= net.labels.size())
                    throw refusal("an edge ends at vertex "
                        + std::to_string(std::max(u, v))
                        + ", which has no label");
}

// The readers fill in 1 where a file gives no weight, so any other is a real
// one.
void notice_weights(io::network& net)
{
    for (io::layer& layer : net.layers)
        layer.weighted = layer.weighted
            || std::any_of(layer.weights.begin(), layer.weights.end(),
                [](double weight) { return weight != 1; });
}

void drop_weightless_layers(
    io::network& net, const std::vector<double>& weights)
{
    if (weights.size() != net.layers.size())
        throw bad_settings(setting{"layer_weights"} + " gives "
            + std::to_string(weights.size())
            + " weights, but the number of layers is "
            + std::to_string(net.layers.size()));
    std::vector<io::layer> kept;
    for (std::size_t l = 0; l < weights.size(); ++l)
        if (weights[l] != 0)
            kept.push_back(std::move(net.layers[l]));
    net.layers = std::move(kept);
}

// Before they add up, which could hide a negative one.
void require_usable_weights(const io::network& net)
{
    if (std::none_of(net.layers.begin(), net.layers.end(),
            [](const io::layer& each) { return each.weighted; }))
        throw refusal(setting{"weighted"}
            + " needs weights, and the input gives none; "
            + setting{"weight_column"} + " names them");
    for (const io::layer& layer : net.layers)
        for (std::size_t i = 0; i < layer.weights.size(); ++i)
            if (!std::isfinite(layer.weights[i]) || layer.weights[i] < 0)
                throw refusal("the edge between '"
                    + net.labels[layer.edges[i].first] + "' and '"
                    + net.labels[layer.edges[i].second]
                    + (layer.weights[i] < 0
                            ? "' has a negative weight; "
                                + setting{"min_weight", "0"}
                                + " leaves such edges out"
                            : "' has a weight that is not a finite number"));
}

// These may list pairs without saying anything of direction.
bool may_list_arcs(io::file_format format)
{
    using f = io::file_format;
    for (const f silent : {f::edge_list, f::multiplex_edges, f::adjacency_list,
             f::multiline_adjacency_list, f::sif, f::tgf, f::json, f::gdf,
             f::lgl, f::xgmml})
        if (format == silent)
            return true;
    return false;
}

void require_arcs(const io::network& net)
{
    for (const io::layer& layer : net.layers)
        if (layer.undirected || (!layer.directed && !may_list_arcs(net.format)))
            throw refusal(setting{"directed"}
                + " needs arcs, and the input has "
                + (layer.directed ? "undirected edges among them"
                                  : "undirected edges, or a symmetric matrix"));
}

// The file names weights, or has a column that was passed over and may hold
// them.
bool may_have_weights(const io::network& net)
{
    for (const io::table_summary& table : net.tables)
        if (table.header_line == 0 && table.columns.size() > 2
            && table.columns[2].role.empty())
            return true;
    return std::any_of(net.layers.begin(), net.layers.end(),
        [](const io::layer& each) { return each.weighted; });
}

// Over time, the pairs of all windows together say nothing of any one.
void note_unused_weights(labelled_graph& graph, bool is_over_time)
{
    const auto seconds = static_cast<std::size_t>(
        std::count(graph.mode.begin(), graph.mode.end(), 1));
    const std::size_t n = num_vertices(graph.pairs);
    if (!is_over_time
        && boost::graph::is_nearly_complete(num_edges(graph.pairs),
            graph.mode.empty() ? n * (n - 1) / 2 : seconds * (n - seconds)))
        graph.source.notes.push_back(
            {"the links are nearly complete, so they say little without their "
             "weights, which were left unused; --weighted uses them",
                true});
    else if (graph.source.ignored_weights)
        graph.source.notes.push_back(
            {"the weights were left unused; --weighted uses them"});
}

} // namespace

labelled_graph prepare(io::network net, const settings& given)
{
    validate(given);
    const settings asked = with_options_adopted(given);
    require_whole_network(net, asked);
    notice_weights(net);
    const std::size_t layers_read = net.layers.size();
    if (!asked.layers.empty())
        io::select_layers(net, asked.layers);
    if (!asked.options.layer_weights.empty())
        drop_weightless_layers(net, asked.options.layer_weights);
    if (layers_read > 1 && net.layers.size() == 1 && !asked.is_over_time())
        net.notes.push_back(
            {"one layer is left, so the single-layer rule applies"});
    if (asked.directed)
        require_arcs(net);
    if (asked.flatten)
        io::flatten(net);
    settle_modes(net, asked);
    if (asked.min_weight)
        io::keep_min_weight(net, *asked.min_weight);
    if (asked.density)
        io::keep_strongest(net, *asked.density * share_of_linkable_pairs(net));
    if (asked.weighted)
        require_usable_weights(net);

    std::vector<vertex_id> given_numbers;
    if (asked.ties == "label")
        given_numbers = number_by_label(net);
    std::shared_ptr<const timed_edges> over_time;
    if (asked.is_over_time())
        over_time = std::make_shared<timed_edges>(cut_windows(net, asked));
    const bool leaves_weights = chosen_method(asked).has(method::assesses)
        && !asked.needs_weights() && may_have_weights(net);
    const io::file_format format = net.format;
    const bool declares_arcs = net.layers[0].directed;
    std::vector<io::note> notes = std::move(net.notes);
    std::vector<io::alternative> alternatives = std::move(net.alternatives);
    std::vector<char> mode = std::move(net.mode);

    labelled_graph graph = make_graphs(std::move(net), asked);
    graph.mode = std::move(mode);
    graph.given_numbers = std::move(given_numbers);
    graph.source.format = io::format_title(format);
    graph.source.format_name = io::format_name(format);
    graph.source.notes = std::move(notes);
    if (leaves_weights)
        note_unused_weights(graph, asked.is_over_time());
    if (asked.directed && !declares_arcs && graph.source.repeats == 0)
        graph.source.notes.push_back(
            {"no arc has its reverse, so the input may list undirected edges, "
             "each once, and not arcs",
                true});
    graph.source.alternatives = std::move(alternatives);
    // A pair that comes again at another time is not ignored.
    if (over_time)
        graph.source.repeats = 0;
    graph.over_time = std::move(over_time);
    return graph;
}

} // namespace core_periphery::analysis
