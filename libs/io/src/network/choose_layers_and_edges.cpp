// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/transform.hpp>

#include "support/failure.hpp"
#include "support/numbers.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <tuple>

namespace core_periphery::io
{

namespace
{

using detail::concat;

std::size_t find_layer(const network& net, const std::string& name)
{
    const auto has_name = [&](const layer& each) { return each.name == name; };
    const auto found
        = std::find_if(net.layers.begin(), net.layers.end(), has_name);
    if (found != net.layers.end())
    {
        if (std::any_of(found + 1, net.layers.end(), has_name))
            throw std::invalid_argument("several layers are called "
                + detail::excerpt(name) + "; give a position");
        return found - net.layers.begin();
    }
    const std::uint64_t position = detail::to_integer(name).value_or(0);
    if (position >= 1 && position <= net.layers.size())
        return position - 1;
    std::string known;
    for (const layer& each : net.layers)
    {
        known += known.empty() ? "" : ", ";
        if (known.size() > 400)
        {
            known += "...";
            break;
        }
        known += detail::excerpt(each.name);
    }
    throw std::invalid_argument(concat("there is no layer ",
        detail::excerpt(name), "; the network has ",
        detail::counted(net.layers.size(), "layer"), ": ", known));
}

void require_weights(const network& net, const char* flag)
{
    for (const layer& each : net.layers)
        if (each.weights.size() != each.edges.size())
            throw std::invalid_argument(concat(
                flag, " needs a network that was read with its weights"));
    if (std::none_of(net.layers.begin(), net.layers.end(),
            [](const layer& each) { return each.weighted; }))
        throw std::invalid_argument(concat(flag,
            " needs weights, and the file gives none; --weight-column names "
            "them"));
}

// Returns the number of edges dropped.
template <class Predicate>
std::size_t keep_edges(layer& from, Predicate keep)
{
    const std::size_t before = from.edges.size();
    std::size_t kept = 0;
    for (std::size_t i = 0; i < before; ++i)
        if (keep(i))
        {
            from.edges[kept] = from.edges[i];
            if (!from.times.empty())
                from.times[kept] = from.times[i];
            from.weights[kept++] = from.weights[i];
        }
    from.edges.resize(kept);
    from.weights.resize(kept);
    from.times.resize(std::min(kept, from.times.size()));
    return before - kept;
}

struct weighed_pair
{
    vertex_pair ends;
    std::size_t first_edge;
    double weight;
};

vertex_pair unordered(vertex_pair edge)
{
    return {
        std::min(edge.first, edge.second), std::max(edge.first, edge.second)};
}

// The pairs of distinct vertices, heaviest and then earliest first.
std::vector<weighed_pair> pairs_by_weight(const layer& from)
{
    std::vector<weighed_pair> edges;
    for (std::size_t i = 0; i < from.edges.size(); ++i)
        if (from.edges[i].first != from.edges[i].second)
            edges.push_back({unordered(from.edges[i]), i, from.weights[i]});
    std::sort(edges.begin(), edges.end(),
        [](const weighed_pair& a, const weighed_pair& b) {
            return std::tie(a.ends, a.first_edge)
                < std::tie(b.ends, b.first_edge);
        });
    std::vector<weighed_pair> pairs;
    for (const weighed_pair& edge : edges)
        if (!pairs.empty() && pairs.back().ends == edge.ends)
            pairs.back().weight += edge.weight;
        else
            pairs.push_back(edge);
    std::sort(pairs.begin(), pairs.end(),
        [](const weighed_pair& a, const weighed_pair& b)
        {
            return std::tie(b.weight, a.first_edge)
                < std::tie(a.weight, b.first_edge);
        });
    return pairs;
}

} // namespace

void select_layers(network& net, const std::vector<std::string>& names)
{
    if (names.empty())
        throw std::invalid_argument("--layers needs at least one layer");
    std::vector<std::size_t> positions;
    for (const std::string& name : names)
    {
        const std::size_t position = find_layer(net, name);
        if (std::count(positions.begin(), positions.end(), position) != 0)
            throw std::invalid_argument(
                "the layer " + detail::excerpt(name) + " is selected twice");
        positions.push_back(position);
    }
    std::vector<layer> selected;
    selected.reserve(positions.size());
    for (const std::size_t position : positions)
        selected.push_back(std::move(net.layers[position]));
    net.layers = std::move(selected);
}

void flatten(network& net)
{
    if (net.layers.size() == 1)
        return;
    layer all;
    for (layer& each : net.layers)
    {
        const layer part = std::move(each);
        all.edges.insert(all.edges.end(), part.edges.begin(), part.edges.end());
        all.weights.insert(
            all.weights.end(), part.weights.begin(), part.weights.end());
        all.times.insert(all.times.end(), part.times.begin(), part.times.end());
        all.weighted = all.weighted || part.weighted;
        all.directed = all.directed || part.directed;
    }
    net.layers.clear();
    net.layers.push_back(std::move(all));
}

void keep_min_weight(network& net, double minimum)
{
    if (std::isnan(minimum))
        throw std::invalid_argument("--min-weight needs a number");
    require_weights(net, "--min-weight");
    std::size_t dropped = 0;
    for (layer& each : net.layers)
        dropped += keep_edges(
            each, [&](std::size_t i) { return each.weights[i] >= minimum; });
    net.notes.push_back(
        {"--min-weight left out " + detail::counted(dropped, "edge"), false});
}

void keep_strongest(network& net, double density)
{
    if (!(density > 0 && density <= 1))
        throw std::invalid_argument("--density must be above 0 and at most 1");
    require_weights(net, "--density");
    // 0.3 of 10 pairs is 3, whichever way the product rounds.
    const auto n = static_cast<double>(net.labels.size());
    const auto quota
        = static_cast<std::uint64_t>(density * n * (n - 1) / 2 * (1 + 1e-12));
    std::size_t dropped = 0;
    bool cut_among_equals = false;
    for (layer& each : net.layers)
    {
        const std::vector<weighed_pair> pairs = pairs_by_weight(each);
        std::vector<vertex_pair> kept;
        for (std::size_t i = 0; i < pairs.size() && i < quota; ++i)
            kept.push_back(pairs[i].ends);
        if (quota != 0 && quota < pairs.size()
            && pairs[quota - 1].weight == pairs[quota].weight)
            cut_among_equals = true;
        std::sort(kept.begin(), kept.end());
        dropped += keep_edges(each,
            [&](std::size_t i)
            {
                return std::binary_search(
                    kept.begin(), kept.end(), unordered(each.edges[i]));
            });
    }
    net.notes.push_back(
        {"--density left out " + detail::counted(dropped, "edge"), false});
    if (cut_among_equals)
        net.notes.push_back({"--density cut among pairs of equal weight, and "
                             "kept those that come first "
                             "in the file; --min-weight treats them alike",
            true});
}

} // namespace core_periphery::io
