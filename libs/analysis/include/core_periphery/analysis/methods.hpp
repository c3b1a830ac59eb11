// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The methods. Each gives a partition; this says what else it has.

#ifndef CORE_PERIPHERY_ANALYSIS_METHODS_HPP
#define CORE_PERIPHERY_ANALYSIS_METHODS_HPP

#include <string>
#include <vector>

namespace core_periphery::analysis
{

struct method
{
    enum trait : unsigned
    {
        // Cuts a ranking where d+ peaks, and so has ties, a clique of its own,
        // stability and significance.
        cuts_ranking = 1U << 0,
        takes_layers = 1U << 1,
        takes_weights = 1U << 2,
        needs_weights = 1U << 3,
        takes_direction = 1U << 4,
        // Depends on the seed.
        is_random = 1U << 5,
        // Finds several groups, and tests them against the null model.
        finds_groups = 1U << 6,
        // Says when there is no core, so its core is not judged again.
        judges_core = 1U << 7,
        // Over time, fits all windows at once and not each on its own.
        chains_windows = 1U << 8,
        // Gives the one answer, with its kind and tiers, and its stability.
        assesses = 1U << 9,
        takes_two_modes = 1U << 10
    };

    // As the JSON has it, such as "mcc-d".
    std::string name;
    // For people, such as "MCC-D".
    std::string title;
    // Whose it is.
    std::string source;
    unsigned traits = 0;

    bool has(trait wanted) const { return (traits & wanted) != 0; }
};

// What settings::method may be.
std::vector<std::string> method_names();

// Throws bad_settings for any other name.
const method& method_named(const std::string& name);

} // namespace core_periphery::analysis

#endif
