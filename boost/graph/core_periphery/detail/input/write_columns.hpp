// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes a kernel's vector to the caller's map, or nowhere if that is a
// dummy_property_map.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_WRITE_COLUMNS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_WRITE_COLUMNS_HPP

#include <boost/graph/core_periphery/detail/input/graph_input.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Input, class Map>
void write_flags(const Input& input, Map& map, const std::vector<bool>& flags)
{
    cp_detail::require_output_map<Map, typename Input::vertex, bool>();
    cp_detail::write_map(
        input, map, [&](vertex_id v) -> bool { return flags[v]; });
}

template <class Input, class Map>
void write_reals(const Input& input, Map& map, const std::vector<double>& reals)
{
    cp_detail::require_real_output_map<Map, typename Input::vertex>();
    cp_detail::write_numbers(input, map, [&](vertex_id v) { return reals[v]; });
}

template <class Input>
void write_reals(const Input&, dummy_property_map&, const std::vector<double>&)
{
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
