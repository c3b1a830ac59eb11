// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Compile-time checks of the arguments, each with one sentence for the caller.
//
// A mistake must give one error. So each assertion is in a function of its own,
// on which nothing depends, and the code that would use a refused argument is
// never instantiated. test/compile_fail compiles the advice that each sentence
// gives.
//
// BGL's concepts are not asserted. They ask for more than the algorithms use,
// and so would refuse calls that work, such as one with a map of atomic flags.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_REQUIREMENTS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_REQUIREMENTS_HPP

#include <boost/graph/core_periphery/detail/input/graph_kinds.hpp>
#include <boost/graph/core_periphery/detail/input/map_kinds.hpp>
#include <boost/graph/core_periphery/detail/input/own_properties.hpp>

#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Stands for the vertex of a refused graph. Nothing more is asked of the maps
// that go with such a graph.
struct refused_key
{
};

template <class Graph>
using is_sequential_graph = bool_constant<cp_detail::is_usable_graph<Graph>()
    && !traverses_as<Graph, distributed_graph_tag>::value>;

template <class Graph, bool = is_sequential_graph<Graph>::value>
struct checked_graph
{
    using vertex = vertex_of<Graph>;
};
template <class Graph>
struct checked_graph<Graph, false>
{
    using vertex = refused_key;
};

template <class IndexMap, class Vertex>
struct checked_index_map
{
    static_assert(is_index_map<IndexMap, Vertex>::value,
        "The index map must be a readable property map from the graph's "
        "vertices to integers.");
    using index = value_of<IndexMap>;
};

// Stands for the index map of a graph that has none.
struct missing_index
{
};

template <class Graph>
auto own_index_map(const Graph& g, std::true_type /*has one*/)
{
    return get(vertex_index, g);
}

template <class Graph>
missing_index own_index_map(const Graph&, std::false_type /*has one*/)
{
    return {};
}

template <class Graph>
auto own_index_map(const Graph& g)
{
    using has_one = std::conditional_t<is_sequential_graph<Graph>::value,
        has_own_index<Graph>, std::false_type>;
    return cp_detail::own_index_map(g, bool_constant<has_one::value>());
}

template <class Graph, class IndexMap>
using is_usable_input = bool_constant<is_sequential_graph<Graph>::value
    && is_index_map<IndexMap, typename checked_graph<Graph>::vertex>::value>;

template <class Graph, class IndexMap>
void require_usable_input()
{
    constexpr bool is_distributed
        = traverses_as<Graph, distributed_graph_tag>::value;
    static_assert(!is_distributed,
        "A distributed graph must be an adjacency_list, and be given to one of "
        "the algorithms of <boost/graph/distributed/core_periphery.hpp>.");
    static_assert(is_distributed || cp_detail::is_usable_graph<Graph>(),
        "The graph must be a VertexListGraph that is also an IncidenceGraph, "
        "an AdjacencyGraph or an EdgeListGraph.");
    constexpr bool is_graph = is_sequential_graph<Graph>::value;
    constexpr bool is_missing = std::is_same<IndexMap, missing_index>::value;
    static_assert(!is_graph || !is_missing,
        "The graph has no vertex_index property, so pass an index map by "
        "position, last but for the options, and leave out no argument before "
        "it: the default richness or start is mcc_degree(), the default "
        "weights are unweighted(), and an output that is not wanted is "
        "dummy_property_map().");
    static_assert(
        !is_graph || is_missing || is_usable_input<Graph, IndexMap>::value,
        "The index map must be a readable property map from the graph's "
        "vertices to integers, passed by position and not as a named "
        "parameter: write get(&Vertex::id, g), or "
        "boost::make_assoc_property_map(m) for a std::map m, or v.data() for a "
        "std::vector v if the vertices are numbers.");
}

template <class Key>
using is_refused = std::is_same<Key, refused_key>;

// v.data() would serve neither a std::vector<bool> nor vertices in listS.
#define BOOST_GRAPH_CORE_PERIPHERY_MAP_ADVICE                                  \
    "for a std::vector v and the graph's index map, write "                    \
    "boost::make_iterator_property_map(v.begin(), index), and for a std::map " \
    "m, boost::make_assoc_property_map(m)."

template <class Map, bool IsKeyed, bool IsWritable>
void require_writable()
{
    static_assert(IsKeyed,
        "The output map must be a writable property map from the graph's "
        "vertices: " BOOST_GRAPH_CORE_PERIPHERY_MAP_ADVICE);
    static_assert(!IsKeyed || IsWritable,
        "The output map must be a writable property map to a type that the "
        "result can be assigned to: take get(property, g) from a graph that is "
        "not const.");
}

template <class Map, class Key, class Value>
void require_output_map()
{
    constexpr bool is_excused = is_refused<Key>::value;
    cp_detail::require_writable<Map, is_excused || is_keyed_by<Map, Key>::value,
        is_excused || is_writable_map<Map, Key, Value>::value>();
}

template <class Map, class Key>
void require_real_output_map()
{
    cp_detail::require_output_map<Map, Key, double>();
    static_assert(!is_writable_map<Map, Key, double>::value
            || !is_index_map<Map, Key>::value,
        "The output map must hold floating-point values, because these "
        "results are not whole numbers.");
}

template <class Iterator, class Key>
void require_output_iterator()
{
    static_assert(is_refused<Key>::value || can_write_to<Iterator, Key>::value,
        "The output must be an output iterator that takes the graph's "
        "vertices: for a container c of them, write std::inserter(c, "
        "c.end()).");
}

template <class Map, class Key>
void require_input_map()
{
    static_assert(is_refused<Key>::value || is_readable_map<Map, Key>::value,
        "The map to read must be a readable property map from the graph's "
        "vertices: " BOOST_GRAPH_CORE_PERIPHERY_MAP_ADVICE);
}

#undef BOOST_GRAPH_CORE_PERIPHERY_MAP_ADVICE

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
