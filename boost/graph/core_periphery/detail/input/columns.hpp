// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Moves one value a vertex between the caller's maps and the kernels' vectors.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COLUMNS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COLUMNS_HPP

#include <boost/graph/core_periphery/detail/input/vertex_maps.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Input, class CoreMap>
std::vector<bool> read_core(const Input& input, const CoreMap& in_core)
{
    std::vector<bool> members(input.size());
    cp_detail::read_map(input, in_core,
        [&](vertex_id v, const auto& value)
        { members[v] = static_cast<bool>(value); });
    return members;
}

template <class Input, class Map>
void write_core(
    const Input& input, const Map& map, const std::vector<bool>& flags)
{
    cp_detail::write_map(
        input, map, [&](vertex_id v) -> bool { return flags[v]; });
}

template <class Input, class Map>
void write_scores(
    const Input& input, const Map& map, const std::vector<double>& scores)
{
    cp_detail::write_reals(input, map, [&](vertex_id v) { return scores[v]; });
}

template <class Input>
void write_scores(
    const Input&, const dummy_property_map&, const std::vector<double>&)
{
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
