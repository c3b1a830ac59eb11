// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The three ways to find a core for each window.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_WINDOW_CORES_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_WINDOW_CORES_HPP

#include <core_periphery/analysis/vertex_findings.hpp>

namespace core_periphery::analysis
{

// Each fills each window's counts, core and scores, and adds any warnings.
void fit_windows_apart(full_findings& found, const settings& asked);
void fit_windows_chained(full_findings& found, const settings& asked);
void fit_windows_by_tiers(full_findings& found, const settings& asked);

// One verdict covers all windows, so this names those that go against it.
message doubt_about_windows(const time_findings& time,
    const std::vector<std::size_t>& odd, const char* finding);

} // namespace core_periphery::analysis

#endif
