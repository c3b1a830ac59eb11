// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <boost/algorithm/string/join.hpp>

namespace core_periphery::analysis
{

const std::vector<method_entry>& method_table()
{
    using m = method;
    constexpr unsigned ranks = m::cuts_ranking | m::takes_layers;
    constexpr unsigned cells = m::takes_weights | m::takes_direction;
    constexpr const char* paper
        = "Nie, Xuan, Gao and Ruan, “An effective method for profiling "
          "core-periphery structures in complex networks”";
    constexpr const char* ma = "Ma and Mondragón (2015)";
    static const std::vector<method_entry> table{
        {{"mcc-d", "MCC-D", paper, ranks}, "mcc-d", 3, by_mcc_degree.cut,
            &by_mcc_degree},
        {{"mcc-e", "MCC-E", paper, ranks}, "mcc-e", 2, by_mcc_eigenvector.cut,
            &by_mcc_eigenvector},
        {{"rich-core", "rich-core", ma, ranks}, "rich-core", 1, by_degree.cut,
            &by_degree},
        {{"weighted-rich-core", "weighted rich-core", ma,
             ranks | m::takes_weights | m::needs_weights},
            "rich-core", 4, by_strength.cut, &by_strength, {"round_weights"}},
        {{"borgatti-everett", "Borgatti-Everett",
             "Borgatti and Everett (2000), solved as by Lip (2011)"},
            "borgatti-everett", 5, find_borgatti_everett},
        {{"block-model", "block model",
             "Zhang, Martin and Newman (2015), started from the MCC-D core",
             m::takes_layers | m::judges_core | m::chains_windows},
            "block-model", 6, find_block_model, nullptr, {"max_sweeps"}},
        {{"be-correlation", "BE correlation", "Borgatti and Everett (2000)",
             cells | m::takes_two_modes},
            "be-correlation", 7, find_by_correlation, nullptr, {"pattern"}},
        {{"minres", "MINRES", "Boyd and others (2010)", cells}, "minres", 0,
            find_by_minres, nullptr, {"max_sweeps"}},
        {{"kojaku-masuda", "Kojaku-Masuda", "Kojaku and Masuda (2017, 2018)",
             m::takes_weights | m::is_random | m::finds_groups},
            "kojaku-masuda", 0, find_groups, nullptr, {"pairs_null", "runs"}},
        {{"auto", "model comparison",
             "block models (Zhang, Martin and Newman 2015) and nested tiers "
             "(after Gallagher, Young and Welles 2021), compared by "
             "description length",
             m::takes_layers | m::judges_core | m::chains_windows | m::assesses
                 | m::takes_two_modes | cells},
            "auto", 0, find_by_assessment, nullptr,
            {"max_sweeps", "max_tiers"}},
        {{"partition", "the given partition", "",
             m::takes_layers | m::takes_two_modes},
            "", 0, take_given_core}};
    return table;
}

std::vector<std::string> method_names()
{
    std::vector<std::string> names;
    for (const method_entry& entry : method_table())
        if (entry.chosen_by == entry.name)
            names.push_back(entry.name);
    return names;
}

namespace
{

const method_entry& entry_for(const std::string& name, bool weighted)
{
    const method_entry* found = nullptr;
    for (const method_entry& entry : method_table())
        if (entry.chosen_by == name
            && (weighted || !entry.has(method::needs_weights)))
            found = &entry;
    if (found == nullptr)
        throw bad_settings(setting{"method"} + " needs one of "
            + boost::join(method_names(), "|") + ", not '" + name + "'");
    return *found;
}

} // namespace

const method& method_named(const std::string& name)
{
    return entry_for(name, false);
}

bool is_compared(const method_entry& entry, const settings& asked)
{
    return asked.compare && entry.compared_at != 0
        && (asked.weighted || !entry.has(method::needs_weights));
}

const method_entry& chosen_method(const settings& asked)
{
    if (asked.partition || !asked.method.empty())
        return entry_for(asked.method, asked.weighted);
    return entry_for(asked.weighted ? "rich-core" : "mcc-d", asked.weighted);
}

} // namespace core_periphery::analysis
