// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The caller's own core.

#include "table.hpp"

#include <core_periphery/analysis/analyse.hpp>

#include <unordered_map>

namespace core_periphery::analysis
{

std::vector<vertex_id> vertices_labelled(
    const io::network& net, const std::vector<std::string>& labels)
{
    std::unordered_map<std::string, std::size_t> bearers;
    for (const std::string& label : labels)
        bearers[label] = 0;
    std::vector<vertex_id> vertices;
    for (vertex_id v = 0; v < net.labels.size(); ++v)
        if (const auto entry = bearers.find(net.labels[v]);
            entry != bearers.end())
        {
            ++entry->second;
            vertices.push_back(v);
        }
    for (const std::string& label : labels)
        if (bearers[label] != 1)
            throw refusal(setting{"partition"} + " names '" + label + "', and "
                + (bearers[label] == 0 ? "no vertex has"
                                       : "several vertices have")
                + " that label");
    return vertices;
}

partition take_given_core(const task& given)
{
    const std::size_t n = num_vertices(given.graph.pairs);
    std::vector<char> is_named(n);
    for (const vertex_id v : given.asked.partition.value())
    {
        if (v >= n)
            throw bad_settings(setting{"partition"} + " names vertex "
                + std::to_string(v) + ", but there are " + std::to_string(n));
        is_named[v] = 1;
    }
    std::vector<char> in_core(n);
    for (vertex_id v = 0; v < n; ++v)
        in_core[v] = is_named[given.graph.as_given(v)];
    partition found = partition_of(given, in_core);
    found.own.objective = given.graph.mode.empty()
        ? objective{likelihood_of(given, found.core), likelihood_meaning}
        : objective{judgement_of(given, found.core).gain, gain_meaning};
    return found;
}

} // namespace core_periphery::analysis
