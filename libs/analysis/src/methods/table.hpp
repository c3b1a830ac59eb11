// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one table of methods.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_TABLE_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_METHODS_TABLE_HPP

#include "ranking.hpp"

namespace core_periphery::analysis
{

struct method_entry : method
{
    // The value of settings::method that chooses it, if any does.
    std::string chosen_by;
    // Its place in a comparison, from 1; 0 is only where it was chosen.
    int compared_at;
    partition (*find)(const task&);
    // Set where it cuts_ranking.
    const ranking* ranked = nullptr;
    // The settings that are refused unless an entry that lists them is to run.
    std::vector<std::string> own_settings = {};
};

const std::vector<method_entry>& method_table();

// The entry that the settings choose. validate() says whether they suit it.
const method_entry& chosen_method(const settings& asked);

// Whether it has a row in the comparison, be it chosen or not.
bool is_compared(const method_entry& entry, const settings& asked);

// One file each.
partition find_borgatti_everett(const task& given);
partition find_block_model(const task& given);
partition find_by_correlation(const task& given);
partition find_by_minres(const task& given);
partition find_groups(const task& given);
partition find_by_assessment(const task& given);
partition take_given_core(const task& given);

// Fills each vertex's share, and leaves the list of shares to the caller.
stability_findings stability_of_assessment(
    const task& given, std::vector<double>& share);

} // namespace core_periphery::analysis

#endif
