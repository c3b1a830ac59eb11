// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// For a program that takes the steps of an analysis itself, as
// core-periphery-mpi does.

#ifndef CORE_PERIPHERY_ANALYSIS_DETAIL_OWN_STEPS_HPP
#define CORE_PERIPHERY_ANALYSIS_DETAIL_OWN_STEPS_HPP

#include <core_periphery/analysis/findings.hpp>
#include <core_periphery/analysis/settings.hpp>

namespace core_periphery::analysis::detail
{

// What is known before any step: the source with its warnings, and the method.
findings first_findings(source_findings source, const settings& asked);

[[noreturn]] void refuse_for_lack_of_convergence();

} // namespace core_periphery::analysis::detail

#endif
