// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "table.hpp"

#include <boost/graph/core_periphery/borgatti_everett_partition.hpp>

namespace core_periphery::analysis
{

partition find_borgatti_everett(const task& given)
{
    std::vector<char> in_core(num_vertices(given.graph.pairs));
    boost::graph::borgatti_everett_partition(
        given.graph.pairs, in_core.data(), given.asked.options);
    return partition_of(given, in_core);
}

} // namespace core_periphery::analysis
