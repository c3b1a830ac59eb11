// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Where each window starts and ends, and what it is called.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_LAY_OUT_WINDOWS_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_TIME_LAY_OUT_WINDOWS_HPP

#include "time_scale.hpp"

#include <core_periphery/analysis/message.hpp>
#include <core_periphery/analysis/settings.hpp>
#include <core_periphery/analysis/window_findings.hpp>

namespace core_periphery::analysis
{

constexpr std::size_t most_windows = 10'000;

// The times run from first to last.
std::vector<period> lay_out_windows(
    double first, double last, const time_scale& scale, const settings& asked);

} // namespace core_periphery::analysis

#endif
