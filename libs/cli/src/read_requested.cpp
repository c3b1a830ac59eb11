// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "label_order.hpp"
#include "load.hpp"

#include <core_periphery/io/read_network.hpp>
#include <core_periphery/io/transform.hpp>

#include <algorithm>
#include <cmath>

namespace core_periphery::cli
{

namespace
{

void drop_weightless_layers(io::network& net, std::vector<double>& weights)
{
    if (weights.size() != net.layers.size())
        throw wrong_call("--layer-weights gives "
            + std::to_string(weights.size())
            + " weights, but the number of layers is "
            + std::to_string(net.layers.size()));
    std::vector<io::layer> kept;
    for (std::size_t l = 0; l < weights.size(); ++l)
        if (weights[l] != 0)
            kept.push_back(std::move(net.layers[l]));
    net.layers = std::move(kept);
    weights.erase(
        std::remove(weights.begin(), weights.end(), 0), weights.end());
}

// Before they add up, which could hide a negative one.
void require_usable_weights(const io::network& net)
{
    if (std::none_of(net.layers.begin(), net.layers.end(),
            [](const io::layer& each) { return each.weighted; }))
        throw std::invalid_argument("--weighted needs weights, and the file "
                                    "gives none; --weight-column names them");
    for (const io::layer& layer : net.layers)
        for (std::size_t i = 0; i < layer.weights.size(); ++i)
            if (!std::isfinite(layer.weights[i]) || layer.weights[i] < 0)
                throw std::domain_error("the edge between '"
                    + net.labels[layer.edges[i].first] + "' and '"
                    + net.labels[layer.edges[i].second]
                    + (layer.weights[i] < 0
                            ? "' has a negative weight; --min-weight 0 leaves "
                              "such edges out"
                            : "' has a weight that is not a finite number"));
}

} // namespace

io::network read_requested(request& asked)
{
    io::network net = io::read_layers(asked.files, asked.reading);
    const std::size_t layers_read = net.layers.size();
    if (!asked.layers.empty())
        io::select_layers(net, asked.layers);
    if (!asked.options.layer_weights.empty())
        drop_weightless_layers(net, asked.options.layer_weights);
    if (layers_read > 1 && net.layers.size() == 1)
        net.notes.push_back(
            {"one layer is left, so the single-layer rule applies"});
    if (asked.flatten)
        io::flatten(net);
    if (asked.min_weight)
        io::keep_min_weight(net, *asked.min_weight);
    if (asked.density)
        io::keep_strongest(net, *asked.density);
    if (asked.is_weighted())
        require_usable_weights(net);
    if (asked.ties == "label")
        number_by_label(net);
    return net;
}

} // namespace core_periphery::cli
