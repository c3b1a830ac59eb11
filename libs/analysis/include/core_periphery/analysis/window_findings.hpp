// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What was found about each window of a network that changes.

#ifndef CORE_PERIPHERY_ANALYSIS_WINDOW_FINDINGS_HPP
#define CORE_PERIPHERY_ANALYSIS_WINDOW_FINDINGS_HPP

#include <boost/graph/core_periphery/sequence_result.hpp>

#include <optional>
#include <string>
#include <vector>

namespace core_periphery::analysis
{

struct period
{
    std::string name;
    // In the times' own numbers, or for dates in seconds since 1970. The end is
    // left out, except from the last of settings::windows. A layer has neither.
    double start = 0;
    double end = 0;
};

struct window_findings : period
{
    // Those that have an edge in the window.
    std::size_t vertices = 0;
    std::size_t edges = 0;
    boost::graph::core_periphery_result core;
    // In rank order. Nobody enters or leaves in the first window.
    std::vector<std::string> members;
    std::vector<std::string> entered;
    std::vector<std::string> left;
    // Empty unless there are two modes.
    std::vector<std::vector<std::string>> members_by_mode = {};
    // Filled where time_findings::has_tiers.
    boost::graph::tiers_result tiering = {};
};

struct time_findings
{
    std::vector<window_findings> windows;
    // Whether the windows were cut by time, and so have a start and an end.
    bool has_times = false;
    // Set where the chained model was fitted.
    std::optional<boost::graph::sequence_result> chain;
    // Whether tiers were followed through time, as "auto" does for flows.
    bool has_tiers = false;

    // Those who entered or left, as a share of the two cores together: 0 for
    // the same core, and 1 for one with nobody in common. Unset for the first
    // window, beside a window without edges, and between two empty cores.
    std::optional<double> turnover(std::size_t window) const;
};

} // namespace core_periphery::analysis

#endif
