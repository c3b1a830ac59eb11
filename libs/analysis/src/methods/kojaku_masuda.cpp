// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core is that of the significant groups, as the others are noise.

#include "../core_warnings.hpp"
#include "cells.hpp"
#include "table.hpp"

#include <boost/graph/core_periphery/kojaku_masuda_partition.hpp>

#include <random>

namespace core_periphery::analysis
{

partition find_groups(const task& given)
{
    const std::size_t n = num_vertices(given.graph.pairs);
    const std::size_t samples
        = given.asked.null_model != 0 ? given.asked.null_model : 100;
    std::vector<std::size_t> group(n);
    std::vector<char> in_group_core(n);
    std::mt19937_64 random(given.asked.seed);
    const boost::graph::kojaku_masuda_result result = on_pairs(given,
        [&](const auto& g, auto weights, const auto& options)
        {
            return boost::graph::kojaku_masuda_partition(g, group.data(),
                in_group_core.data(), samples, random, weights, options);
        });

    std::vector<char> in_core(n);
    std::vector<double> standing(n);
    std::vector<double> number(n);
    for (vertex_id v = 0; v < n; ++v)
    {
        in_core[v] = static_cast<char>(
            in_group_core[v] != 0 && result.groups[group[v]].significant);
        number[v] = static_cast<double>(group[v] + 1);
        standing[v] = in_group_core[v] - 2 * number[v];
    }
    partition found = partition_of(given, in_core, standing);
    found.scores = {{"group", std::move(number), column_type::integer},
        {"in_group_core", {in_group_core.begin(), in_group_core.end()},
            column_type::boolean}};
    found.own.objective = {result.quality, "quality Q of all groups"};
    group_findings& groups = found.own.groups.emplace(
        group_findings{result, result.tested ? samples : 0, {}});
    groups.cores.resize(result.groups.size());
    for (const vertex_id v : found.by_rank)
        if (in_group_core[v] != 0)
            groups.cores[group[v]].push_back(given.graph.label(v));

    if (!result.tested)
        found.warnings.push_back(with_way_out(
            "no other graph has these degrees, so the groups cannot be tested, "
            "and the core is left empty"));
    else if (given.asked.options.significance_level
            * static_cast<double>(samples + 1)
        < 1)
        found.warnings.push_back(setting{"null_model"}
            + " gives too few samples for any group to be significant, so the "
              "core is empty");
    else if (found.core.empty())
        found.warnings.push_back(with_way_out(
            "no group stands out from those of rewired networks, so the core "
            "is empty"));
    return found;
}

} // namespace core_periphery::analysis
