// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "analysis.hpp"
#include "detector.hpp"

#include <boost/graph/core_periphery/borgatti_everett_partition.hpp>

#include <algorithm>

namespace core_periphery::cli
{

namespace
{

std::vector<vertex_id> baseline_core(
    const report::labelled_graph& network, const request& asked)
{
    std::vector<char> in_core(num_vertices(network.pairs));
    boost::graph::borgatti_everett_partition(
        network.pairs, in_core.data(), asked.options);
    std::vector<vertex_id> core;
    for (vertex_id v = 0; v < in_core.size(); ++v)
        if (in_core[v] != 0)
            core.push_back(v);
    return core;
}

} // namespace

void compare_methods(const report::labelled_graph& network,
    const request& asked, report::findings& found)
{
    std::vector<std::vector<vertex_id>> cores;
    const auto add = [&](const std::string& method, std::vector<vertex_id> core,
                         std::optional<std::size_t> clique)
    {
        found.comparison.push_back({method, fit_of(network, core), clique, {}});
        std::sort(core.begin(), core.end());
        cores.push_back(std::move(core));
    };
    for (const std::string method :
        {"rich-core", "mcc-e", "mcc-d", "weighted-rich-core"})
        try
        {
            if (method == "weighted-rich-core" && !asked.is_weighted())
                continue;
            const detector detect(network, asked, method);
            std::vector<vertex_id> core, clique;
            detect.members(core);
            add(method, std::move(core), detect.greedy_clique(clique).size);
        }
        catch (const boost::graph::not_converged&)
        {
            found.warnings.push_back("the comparison leaves out " + method
                + ", which has not converged within --max-iterations");
        }
    add("borgatti-everett", baseline_core(network, asked), std::nullopt);

    for (std::size_t row = 0; row < cores.size(); ++row)
        for (const std::vector<vertex_id>& other : cores)
        {
            std::vector<vertex_id> shared;
            std::set_intersection(cores[row].begin(), cores[row].end(),
                other.begin(), other.end(), std::back_inserter(shared));
            found.comparison[row].overlap.push_back(shared.size());
        }
}

} // namespace core_periphery::cli
