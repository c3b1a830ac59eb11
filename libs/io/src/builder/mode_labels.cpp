// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/mode_labels.hpp"

#include "builder/label_index.hpp"
#include "support/failure.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

std::string_view prefix_of(const network& net, std::size_t v)
{
    return mode_prefix[static_cast<unsigned char>(net.mode[v])];
}

bool has_prefixes(const network* net)
{
    for (std::size_t v = 0; v < net->mode.size(); ++v)
        if (!starts_with(net->labels[v], prefix_of(*net, v)))
            return false;
    return !net->mode.empty();
}

std::optional<std::string> label_of_both_modes(
    const std::vector<network*>& networks)
{
    label_index firsts;
    for (const network* net : networks)
        for (std::size_t v = 0; v < net->mode.size(); ++v)
            if (net->mode[v] == 0)
                firsts.insert(net->labels[v]);
    for (const network* net : networks)
        for (std::size_t v = 0; v < net->mode.size(); ++v)
            if (net->mode[v] == 1 && firsts.find(net->labels[v]))
                return net->labels[v];
    return std::nullopt;
}

} // namespace

void prefix_shared_labels(const std::vector<network*>& networks)
{
    if (std::none_of(networks.begin(), networks.end(), has_prefixes))
    {
        const auto shared = label_of_both_modes(networks);
        if (!shared)
            return;
        networks[0]->notes.push_back({concat("both modes have the label ",
            excerpt(*shared),
            ", which is then two vertices; all labels get the prefix left: or "
            "right:")});
    }
    for (network* net : networks)
    {
        if (net->mode.empty() || has_prefixes(net))
            continue;
        label_list labels;
        for (std::size_t v = 0; v < net->mode.size(); ++v)
            labels.push_back(concat(prefix_of(*net, v), net->labels[v]));
        net->labels = std::move(labels);
    }
}

} // namespace core_periphery::io::detail
