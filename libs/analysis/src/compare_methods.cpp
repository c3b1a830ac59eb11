// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "steps.hpp"

#include <algorithm>

namespace core_periphery::analysis
{

namespace
{

std::vector<const method_entry*> compared_entries(const settings& asked)
{
    std::vector<const method_entry*> entries;
    for (const method_entry& entry : method_table())
        if (entry.compared_at != 0
            && (asked.weighted || !entry.has(method::needs_weights)))
            entries.push_back(&entry);
    std::sort(entries.begin(), entries.end(),
        [](auto a, auto b) { return a->compared_at < b->compared_at; });
    if (chosen_method(asked).compared_at == 0)
        entries.push_back(&chosen_method(asked));
    return entries;
}

// Adds the method's row, and returns its core. The chosen one has run already.
std::vector<vertex_id> add_row(
    full_findings& found, const settings& asked, const method_entry& entry)
{
    const task given{found.graph, asked, false};
    const bool is_chosen = &entry == &chosen_method(asked);
    std::vector<vertex_id> core
        = is_chosen ? found.vertices.core : entry.find(given).core;
    compared_method row{entry, fit_of(found.graph, core), {}, {}};
    std::vector<vertex_id> clique;
    if (entry.ranked != nullptr)
        row.greedy_clique = is_chosen && found.whole.clique
            ? found.whole.clique->size
            : entry.ranked->greedy_clique(given, clique).size;
    found.whole.comparison.push_back(std::move(row));
    std::sort(core.begin(), core.end());
    return core;
}

} // namespace

void add_comparison(full_findings& found, const settings& asked)
{
    std::vector<std::vector<vertex_id>> cores;
    for (const method_entry* entry : compared_entries(asked))
    {
        const std::string left_out = "the comparison leaves out " + entry->name;
        try
        {
            cores.push_back(add_row(found, asked, *entry));
            if (entry->has(method::is_random))
                found.whole.seed = asked.seed;
        }
        catch (const boost::graph::not_converged&)
        {
            found.whole.warnings.push_back(left_out
                + ", which has not converged within "
                + setting{"max_iterations"});
        }
        catch (const refusal& fault)
        {
            found.whole.warnings.push_back(left_out + ": " + fault.why());
        }
    }

    for (std::size_t row = 0; row < cores.size(); ++row)
        for (const std::vector<vertex_id>& other : cores)
        {
            std::vector<vertex_id> shared;
            std::set_intersection(cores[row].begin(), cores[row].end(),
                other.begin(), other.end(), std::back_inserter(shared));
            found.whole.comparison[row].overlap.push_back(shared.size());
        }
}

} // namespace core_periphery::analysis
