// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Moves one value a vertex between the caller's maps and the kernels' vectors.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COLUMNS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COLUMNS_HPP

#include <boost/graph/core_periphery/detail/input/vertex_maps.hpp>

#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Value>
using is_flag = bool_constant<std::is_constructible<bool, Value>::value
    || std::is_enum<Value>::value>;

// A container gets the advice of require_input_map instead.
template <class Map>
using may_hold_core
    = bool_constant<is_range<Map>::value || holds<Map, is_flag>::value>;

template <class Map, class Key>
void require_core_map()
{
    static_assert(is_refused<Key>::value || may_hold_core<Map>::value,
        "The core to read must be a property map from the graph's vertices to "
        "flags, such as core_periphery_partition writes, or mcc_degree() if it "
        "is a start, and any index map follows it.");
}

template <class Input, class CoreMap>
std::vector<bool> read_core(const Input& input, CoreMap in_core)
{
    using map = entry_map<Input, CoreMap>;
    cp_detail::require_core_map<map, entry_key<Input, CoreMap>>();
    std::vector<bool> members(input.size());
    cp_detail::if_accepted(may_hold_core<map>(), in_core,
        [&](const auto& flags)
        {
            cp_detail::read_map(input, flags,
                [&](vertex_id v, const auto& value)
                { members[v] = static_cast<bool>(value); });
        });
    return members;
}

// These two are for write_outputs, and refer to the vector until then.
template <class Input, class Map>
auto core_output(
    const Input& input, const Map& map, const std::vector<bool>& flags)
{
    return cp_detail::output_to(
        input, map, [&flags](vertex_id v) -> bool { return flags[v]; });
}

template <class Input, class Map>
auto score_output(
    const Input& input, const Map& map, const std::vector<double>& scores)
{
    return cp_detail::real_output_to(
        input, map, [&scores](vertex_id v) { return scores[v]; });
}

template <class Input>
auto score_output(
    const Input&, const dummy_property_map&, const std::vector<double>&)
{
    return [] {};
}

template <class Input, class Map>
void write_core(
    const Input& input, const Map& map, const std::vector<bool>& flags)
{
    cp_detail::core_output(input, map, flags)();
}

template <class Input, class Map>
void write_scores(
    const Input& input, const Map& map, const std::vector<double>& scores)
{
    cp_detail::score_output(input, map, scores)();
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
