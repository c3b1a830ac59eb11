// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads which of two modes each vertex is of.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_MODES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_MODES_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/input/columns.hpp>

#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// True for the second mode. links is a graph on the vertices of input. Throws
// std::invalid_argument if one of its edges lies within a mode.
template <class Input, class ModeMap>
std::vector<bool> read_modes(const Input& input, ModeMap mode,
    const compact_graph& links, const run_context& context)
{
    std::vector<bool> is_second = cp_detail::read_core(input, mode);
    for (vertex_id v = 0; v < links.size(); ++v)
        for (const vertex_id u : links.row(v))
            if (is_second[u] == is_second[v])
                context.fail<std::invalid_argument>(
                    "an edge joins the vertices with the indices "
                    + std::to_string(input.index_at(v)) + " and "
                    + std::to_string(input.index_at(u))
                    + ", which are of the same mode");
    return is_second;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
