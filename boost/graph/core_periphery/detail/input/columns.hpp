// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Moves one value a vertex between the caller's maps and the kernels' vectors.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COLUMNS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_COLUMNS_HPP

#include <boost/graph/core_periphery/detail/input/vertex_maps.hpp>
#include <boost/graph/core_periphery/detail/input/vertex_numbering.hpp>

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The maps whose type says that they number the vertices.
template <class Map>
struct is_numbering : std::false_type
{
};

template <class Property, class Vertex>
struct is_numbering<vec_adj_list_vertex_id_map<Property, Vertex>>
    : std::true_type
{
};

template <class Vertex>
struct is_numbering<typed_identity_property_map<Vertex>> : std::true_type
{
};

template <class Value>
using is_flag = bool_constant<std::is_constructible<bool, Value>::value
    || std::is_enum<Value>::value>;

template <class Map>
using may_hold_core
    = bool_constant<holds<Map, is_flag>::value && !is_numbering<Map>::value>;

// A container gets the advice of require_input_map instead.
template <class Map, class Key>
void require_core_map()
{
    static_assert(is_refused<Key>::value || is_range<Map>::value
            || may_hold_core<Map>::value,
        "The core to read must be a property map from the graph's vertices to "
        "flags, such as core_periphery_partition writes, or mcc_degree() if it "
        "is a start, and any index map follows it.");
}

// Integers may hold a core or an index. Only an index has a different one for
// each of three or more vertices, and as a core it would lack one at most.
template <class Input, class Map>
void refuse_index_as_core(
    const Input& input, const Map& map, const std::vector<bool>& members)
{
    if (input.size() < 3
        || std::count(members.begin(), members.end(), false) > 1)
        return;
    std::vector<std::uint64_t> keys(input.size());
    cp_detail::read_map(input, map,
        [&](vertex_id v, auto value)
        { keys[v] = cp_detail::index_key(value); });
    if (vertex_numbering(keys, input.context()).size() == input.size())
        input.context().template fail<std::invalid_argument>(
            "the map given as a core has a different number for each vertex, "
            "as an index map has; the index map comes after the core");
}

template <class Input, class CoreMap>
std::vector<bool> read_core(const Input& input, CoreMap in_core)
{
    using map = entry_map<Input, CoreMap>;
    cp_detail::require_core_map<map, entry_key<Input, CoreMap>>();
    std::vector<bool> members(input.size());
    constexpr bool is_accepted
        = is_range<map>::value || may_hold_core<map>::value;
    cp_detail::if_accepted(bool_constant<is_accepted>(), in_core,
        [&](const auto& flags)
        {
            cp_detail::read_map(input, flags,
                [&](vertex_id v, const auto& value)
                { members[v] = static_cast<bool>(value); });
        });
    constexpr bool may_be_index = is_accepted
        && holds<map, std::is_integral>::value && holds<map, is_number>::value;
    cp_detail::if_accepted(bool_constant<may_be_index>(), in_core,
        [&](const auto& numbers)
        { cp_detail::refuse_index_as_core(input, numbers, members); });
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
