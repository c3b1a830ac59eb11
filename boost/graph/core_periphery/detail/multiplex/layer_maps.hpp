// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How a caller's vertex map, or a range of one a layer, is keyed in a
// multiplex.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_MAPS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_MAPS_HPP

#include <boost/graph/core_periphery/detail/input/vertex_maps.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_indexing.hpp>

#include <algorithm>
#include <stdexcept>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Layers, class Index, bool IsUsable>
class multiplex_input;

// Pointers belong to one vertex each, and the rest must be sorted to tell.
template <class Key, class = void>
struct may_collide : std::false_type
{
};
template <class Key>
struct may_collide<Key,
    void_t<decltype(std::declval<Key>() < std::declval<Key>())>>
    : bool_constant<!std::is_pointer<Key>::value>
{
};

template <class Input>
void require_distinct_keys(const Input&, std::false_type /*may collide*/)
{
}

// Layers may give one descriptor different indices, as grids of two widths do.
template <class Input>
void require_distinct_keys(const Input& input, std::true_type /*may collide*/)
{
    std::vector<typename Input::vertex> keys;
    for (vertex_id v = 0; v < input.size(); ++v)
        keys.push_back(input.descriptor(v));
    if (!std::is_sorted(keys.begin(), keys.end()))
        std::sort(keys.begin(), keys.end());
    if (std::adjacent_find(keys.begin(), keys.end()) != keys.end())
        input.context().template fail<std::invalid_argument>(
            "two vertices of the multiplex have the same descriptor, so one "
            "map cannot serve; pass a std::vector of one map a layer");
}

// One map for all layers.
template <class Layers, class Index, class Map>
struct map_entries<multiplex_input<Layers, Index, true>, Map,
    std::enable_if_t<!is_range_of_maps<Map>::value>>
    : entries_of_one_map<multiplex_input<Layers, Index, true>, Map>
{
    using input_type = multiplex_input<Layers, Index, true>;
    static constexpr bool is_keyed_globally
        = global_view<layer_of<Layers>>::value
        && !is_range_of_maps<Index>::value;

    map_entries(const input_type& input, const Map& given)
        : entries_of_one_map<input_type, Map>(
            input, is_keyed_globally ? cp_detail::at_root(given) : given)
    {
        if (std::is_same<Index, own_index_maps>::value)
            cp_detail::require_distinct_keys(
                input, may_collide<typename input_type::vertex>());
    }
};

// One map a layer, keyed by that layer's own descriptors.
template <class Layers, class Index, class Maps>
struct map_entries<multiplex_input<Layers, Index, true>, Maps,
    std::enable_if_t<is_range_of_maps<Maps>::value>>
{
    using input_type = multiplex_input<Layers, Index, true>;
    using map = element_of<Maps>;
    using key = vertex_of<layer_of<Layers>>;

    map_entries(const input_type& input, const Maps& given)
        : m_input(input),
          m_maps(
              cp_detail::ends_of(given).first, cp_detail::ends_of(given).second)
    {
        cp_detail::require_one_a_layer(m_maps.size(), "maps",
            input.stack().layers().size(), input.context());
        for (std::size_t l = 0; l < m_maps.size(); ++l)
            cp_detail::require_keys(input.layer(l), m_maps[l]);
    }

    template <class Visit>
    void for_each(const Visit& visit)
    {
        for (std::size_t l = 0; l < m_maps.size(); ++l)
        {
            const auto& layer = m_input.layer(l);
            for (vertex_id v = 0; v < layer.size(); ++v)
                visit(m_maps[l], layer.descriptor(v), layer.shared[v]);
        }
    }

private:
    const input_type& m_input;
    std::vector<map> m_maps;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
