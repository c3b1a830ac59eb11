// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The table of what passes from each tier to each other one.

#include "phrases.hpp"

namespace core_periphery::report
{

bool has_plain_links(const findings& found)
{
    return !found.weighted && !found.directed && found.mode_sizes.empty();
}

text_table between_table(const findings& found)
{
    const boost::graph::tiers_result& tiering
        = found.own.assessment.value().tiering;
    const bool has_modes = !found.mode_sizes.empty();
    const auto tier_name = [&](std::size_t t, const char* mode, const char* way)
    {
        if (has_modes)
            return mode + grouped(t + 1);
        return std::string(found.directed ? way : "") + "tier "
            + grouped(t + 1);
    };
    text_table table{{found.weighted ? "Flow" : "Density"}};
    for (std::size_t from = 0; from < tiering.between.size(); ++from)
    {
        table.push_back({tier_name(from, "1st mode, tier ", "from ")});
        for (std::size_t to = 0; to < tiering.between[from].size(); ++to)
        {
            if (from == 0)
                table[0].push_back(tier_name(to, "2nd mode, tier ", "to "));
            const auto& cell = tiering.between[from][to];
            if (!has_modes && from == to && tiering.tiers[to].size < 2)
                table.back().emplace_back("-");
            else
                table.back().push_back(found.weighted
                        ? briefly(to_digits(cell.flow, 3))
                        : rounded(cell.density));
        }
    }
    return table;
}

const char* between_caption(const findings& found)
{
    return found.weighted
        ? "A flow is the total weight of the links, over the number of "
          "possible links."
        : "A density is the share of the possible links that exist.";
}

} // namespace core_periphery::report
