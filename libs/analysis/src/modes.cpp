// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "modes.hpp"
#include "methods/table.hpp"

#include <algorithm>

namespace core_periphery::analysis
{

namespace
{

// For a format that names its vertices itself, where a label cannot be two.
void take_modes_from_ends(io::network& net)
{
    net.mode.assign(net.labels.size(), io::unknown_mode);
    const auto give = [&](vertex_id v, char mode)
    {
        if (net.mode[v] != mode && net.mode[v] != io::unknown_mode)
            throw refusal(setting{"two_mode"}
                + " takes sources and targets for two kinds of vertex, but '"
                + net.labels[v]
                + "' is both; give the edges as a table with one kind in each "
                  "column, and read it with "
                + setting{"two_mode"});
        net.mode[v] = mode;
    };
    for (const io::layer& layer : net.layers)
        for (const auto& [u, v] : layer.edges)
        {
            give(u, 0);
            give(v, 1);
        }
    net.notes.push_back({"took the source of each edge for the first mode, "
                         "and its target for the second"});
}

// A vertex of unknown mode counts with the first.
std::optional<std::string> edge_within_a_mode(const io::network& net)
{
    for (const io::layer& layer : net.layers)
        for (const auto& [u, v] : layer.edges)
            if (u != v && (net.mode[u] == 1) == (net.mode[v] == 1))
                return "the edge between '" + net.labels[u] + "' and '"
                    + net.labels[v] + "' lies within one mode";
    return std::nullopt;
}

// Notes are plain text, and so spell a setting as the readers do.
std::string as_flag(const setting& named)
{
    std::string flag = "--" + named.name;
    std::replace(flag.begin(), flag.end(), '_', '-');
    return flag;
}

std::optional<std::string> obstacle_to_modes(
    const io::network& net, const settings& asked)
{
    if (const auto named = setting_for_one_mode(asked))
        return as_flag(*named) + " is only for one mode";
    if (net.layers.size() > 1 && !asked.is_over_time())
        return "two modes need one layer, which --flatten or --layers gives";
    return edge_within_a_mode(net);
}

void place_unknown_modes(io::network& net)
{
    const auto first
        = std::find(net.mode.begin(), net.mode.end(), io::unknown_mode);
    if (first == net.mode.end())
        return;
    net.notes.push_back({"nothing tells the mode of "
            + std::to_string(
                std::count(first, net.mode.end(), io::unknown_mode))
            + " of the vertices, such as '"
            + net.labels[first - net.mode.begin()]
            + "', as they have no edge; they count with the first mode",
        true});
    std::replace(first, net.mode.end(), io::unknown_mode, char(0));
}

} // namespace

std::optional<setting> setting_for_one_mode(const settings& asked)
{
    for (const auto& [is_set, name] :
        {std::pair(asked.directed, "directed"), {asked.compare, "compare"},
            {asked.rossa, "rossa"}, {asked.rich_club, "rich_club"}})
        if (is_set)
            return setting{name};
    return std::nullopt;
}

bool heeds_modes(const settings& asked)
{
    return asked.two_mode
        || (chosen_method(asked).has(method::assesses)
            && !setting_for_one_mode(asked));
}

void settle_modes(io::network& net, const settings& asked)
{
    if (!asked.two_mode
        && (net.mode.empty() || !chosen_method(asked).has(method::assesses)))
        return net.mode.clear();
    if (net.mode.empty())
        take_modes_from_ends(net);
    if (net.mode.size() != net.labels.size())
        throw refusal("the network lacks a mode for each vertex");
    if (const auto obstacle = obstacle_to_modes(net, asked))
    {
        if (asked.two_mode)
            throw refusal(
                setting{"two_mode"} + " does not apply: " + *obstacle);
        net.notes.push_back({"the input has two modes, but is analysed as one, "
                             "because "
            + *obstacle});
        return net.mode.clear();
    }
    net.notes.erase(std::remove_if(net.notes.begin(), net.notes.end(),
                        [](const io::note& each) { return each.for_one_mode; }),
        net.notes.end());
    if (!asked.two_mode)
        net.notes.push_back({"the input has two modes, so only pairs of a "
                             "vertex from each count, as with --two-mode"});
    place_unknown_modes(net);
}

double share_of_linkable_pairs(const io::network& net)
{
    const auto all = static_cast<double>(net.mode.size());
    const auto seconds
        = static_cast<double>(std::count(net.mode.begin(), net.mode.end(), 1));
    const double across = seconds * (all - seconds);
    return across == 0 ? 1 : across / (all * (all - 1) / 2);
}

std::vector<std::vector<std::string>> labels_by_mode(
    const labelled_graph& graph, const std::vector<vertex_id>& vertices)
{
    if (graph.mode.empty())
        return {};
    std::vector<std::vector<std::string>> labels(2);
    for (const vertex_id v : vertices)
        labels[graph.mode[v] == 0 ? 0 : 1].push_back(graph.label(v));
    return labels;
}

} // namespace core_periphery::analysis
