// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The warnings about a core. All of them lead to the method "auto".

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_CORE_WARNINGS_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_CORE_WARNINGS_HPP

#include <core_periphery/analysis/doubts.hpp>
#include <core_periphery/analysis/labelled_graph.hpp>

namespace core_periphery::analysis
{

message with_way_out(const message& doubt);

// In words, why the judge rejects a core. Nothing if it does not.
std::optional<message> objection(const boost::graph::core_judgement& judged);

// Whether a few pairs outweigh all others. A fit by least squares takes the
// weights to the power 2.
std::optional<message> doubt_about_weights(const layer_graph& layer, int power);

} // namespace core_periphery::analysis

#endif
