// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Says in plain words when a result does not look like a core with a periphery.

#ifndef CORE_PERIPHERY_ANALYSIS_DOUBTS_HPP
#define CORE_PERIPHERY_ANALYSIS_DOUBTS_HPP

#include <core_periphery/analysis/findings.hpp>

namespace core_periphery::analysis
{

// found.fit must be set. The second argument is not used.
std::optional<message> doubt_about_core(const findings& found, double = 0);

} // namespace core_periphery::analysis

#endif
