// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/network.hpp>

#include <algorithm>

namespace core_periphery::io
{

std::size_t count_loops(const layer& edges)
{
    return std::count_if(edges.edges.begin(), edges.edges.end(),
        [](vertex_pair edge) { return edge.first == edge.second; });
}

} // namespace core_periphery::io
