// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The order of ties by label.

#ifndef CORE_PERIPHERY_LIBS_ANALYSIS_SRC_LABEL_ORDER_HPP
#define CORE_PERIPHERY_LIBS_ANALYSIS_SRC_LABEL_ORDER_HPP

#include <core_periphery/io/network.hpp>

namespace core_periphery::analysis
{

// Renumbers the vertices: integer labels first, by value, and then the others
// by their bytes. Returns the old number of each.
std::vector<io::vertex_id> number_by_label(io::network& net);

} // namespace core_periphery::analysis

#endif
