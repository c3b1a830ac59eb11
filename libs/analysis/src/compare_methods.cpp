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
        if (is_compared(entry, asked))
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
    const partition other = is_chosen ? partition() : entry.find(given);
    for (const message& warning : other.warnings)
        found.whole.warnings.push_back(
            "in the comparison, for " + entry.name + ": " + warning);
    std::vector<vertex_id> core = is_chosen ? found.vertices.core : other.core;
    compared_method row{entry, fit_of(found.graph, core), {}, {},
        likelihood_of(given, core),
        entry.has(method::assesses) ? found.whole.own.assessment.value()
                                    : judgement_of(given, core)};
    std::vector<vertex_id> clique;
    if (entry.ranked != nullptr)
        row.greedy_clique = is_chosen && found.whole.clique
            ? found.whole.clique->size
            : entry.ranked->greedy_clique(given, clique).size;
    found.whole.comparison.push_back(std::move(row));
    std::sort(core.begin(), core.end());
    return core;
}

void mark_choice_of_auto(full_findings& found, const settings& asked,
    const std::vector<std::vector<vertex_id>>& cores)
{
    findings& whole = found.whole;
    std::vector<vertex_id> core = found.vertices.core;
    if (whole.own.assessment)
        whole.auto_choice = *whole.own.assessment;
    else
    {
        partition chosen = find_by_assessment({found.graph, asked, false});
        whole.auto_choice = chosen.own.assessment.value();
        core = std::move(chosen.core);
    }
    std::sort(core.begin(), core.end());
    for (std::size_t row = 0; row < cores.size(); ++row)
        whole.comparison[row].chosen_by_auto
            = whole.comparison[row].method.has(method::assesses)
            || (!core.empty() && cores[row] == core);
}

} // namespace

void add_comparison(full_findings& found, const settings& given)
{
    // Direction counts for no method unless it does for the chosen one.
    settings asked = given;
    asked.directed = found.whole.directed;
    std::vector<std::vector<vertex_id>> cores;
    for (const method_entry* entry : compared_entries(asked))
    {
        try
        {
            cores.push_back(add_row(found, asked, *entry));
            if (entry->has(method::is_random))
                found.whole.seed = asked.seed;
        }
        catch (const boost::graph::not_converged&)
        {
            found.whole.warnings.push_back("the comparison leaves out "
                + entry->name + ", which has not converged within "
                + setting{"max_iterations"});
        }
    }

    mark_choice_of_auto(found, asked, cores);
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
