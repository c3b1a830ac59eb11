// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Translates between a caller's vertex descriptors and the kernels' numbers.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_INDEXED_VERTICES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_INDEXED_VERTICES_HPP

#include <boost/graph/core_periphery/detail/input/requirements.hpp>
#include <boost/graph/core_periphery/detail/input/vertex_numbering.hpp>

#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The vertex of a graph whose descriptors are its positions.
template <class Vertex>
Vertex vertex_at(std::uint64_t position, std::true_type /*integral*/)
{
    return static_cast<Vertex>(position);
}
template <class Vertex>
Vertex vertex_at(std::uint64_t, std::false_type /*integral*/)
{
    return Vertex();
}

// A vecS graph's own map knows how many vertices it serves. Others cannot tell.
template <class Map>
struct keys_are_bounded : std::false_type
{
};
template <class G, class P, class V, class R, class Tag>
struct keys_are_bounded<vec_adj_list_vertex_property_map<G, P, V, R, Tag>>
    : std::true_type
{
};

template <class Map, class Key>
void require_key(const Map&, const Key&, const run_context&)
{
}

template <class G, class P, class V, class R, class Tag, class Key>
void require_key(const vec_adj_list_vertex_property_map<G, P, V, R, Tag>& map,
    const Key& key, const run_context& context)
{
    if (static_cast<std::size_t>(key) >= num_vertices(*map.m_g))
        context.fail<std::invalid_argument>("a map belongs to a graph of "
            + std::to_string(num_vertices(*map.m_g))
            + " vertices, and so has no place for vertex " + std::to_string(key)
            + "; for a multiplex, pass a std::vector of one map a layer");
}

template <class Input, class Map>
void require_keys(const Input& input, const Map& map)
{
    for (vertex_id v = 0; keys_are_bounded<Map>::value && v < input.size(); ++v)
        cp_detail::require_key(map, input.descriptor(v), input.context());
}

// Positions run from 0 in the order of the vertices' indices.
template <class Graph, class IndexMap>
class indexed_vertices
{
public:
    using graph_type = Graph;
    using vertices_type = indexed_vertices;
    using is_layer = std::false_type;
    using vertex = vertex_of<Graph>;
    using index_type = value_of<IndexMap>;

    // Throws bad_graph if two vertices share an index.
    indexed_vertices(
        const Graph& g, const IndexMap& index, const run_context& context)
        : m_graph(&g), m_index(index), m_context(context)
    {
        if (keys_are_bounded<IndexMap>::value)
            for (auto i = vertices(g); i.first != i.second; ++i.first)
                cp_detail::require_key(index, *i.first, context);
        if (!number_in_place(is_integral()))
            number_by_index();
    }

    const run_context& context() const { return m_context; }
    const Graph& source_graph() const { return *m_graph; }
    vertex_id size() const { return m_numbering.size(); }

    // Whether the descriptors are 0 to n - 1, and so their own positions.
    bool is_identity() const { return m_descriptors.empty(); }

    index_type index(const vertex& v) const { return get(m_index, v); }

    vertex descriptor(vertex_id position) const
    {
        return is_identity()
            ? cp_detail::vertex_at<vertex>(position, is_integral())
            : m_descriptors[position];
    }

    index_type index_at(vertex_id position) const
    {
        return index(descriptor(position));
    }

    // What the output of this vertex is keyed by.
    vertex key(vertex_id position) const { return descriptor(position); }

    vertex_id position(const vertex& v) const
    {
        const vertex_id found
            = m_numbering.find(cp_detail::index_key(index(v)));
        if (BOOST_UNLIKELY(found == no_vertex))
            fail("an edge ends at index ", index(v), ", which no vertex has");
        return found;
    }

private:
    using is_integral = typename std::is_integral<vertex>::type;

    // The usual case needs no table: descriptors and indices both count up.
    bool number_in_place(std::true_type /*integral*/)
    {
        const std::uint64_t first = cp_detail::index_key(index_type(0));
        std::uint64_t count = 0;
        for (auto i = vertices(*m_graph); i.first != i.second; ++i.first)
        {
            const vertex v = *i.first;
            if (static_cast<std::uint64_t>(v) != count
                || cp_detail::index_key(index(v)) != first + count)
                return false;
            checked_vertex_count(++count, m_context);
        }
        m_numbering = vertex_numbering(first, static_cast<vertex_id>(count));
        return true;
    }
    bool number_in_place(std::false_type /*integral*/) { return false; }

    void number_by_index()
    {
        std::vector<std::uint64_t> keys;
        for (auto i = vertices(*m_graph); i.first != i.second; ++i.first)
            keys.push_back(cp_detail::index_key(index(*i.first)));
        m_numbering = vertex_numbering(keys, m_context);

        m_descriptors.resize(size());
        std::vector<bool> taken(size(), false);
        bool identity = is_integral::value;
        auto key = keys.begin();
        for (auto i = vertices(*m_graph); i.first != i.second; ++i.first)
        {
            const vertex_id place = m_numbering.find(*key++);
            if (taken[place])
                fail("two vertices have the index ", index(*i.first), "");
            taken[place] = true;
            m_descriptors[place] = *i.first;
            identity = identity
                && m_descriptors[place]
                    == cp_detail::vertex_at<vertex>(place, is_integral());
        }
        if (identity)
            m_descriptors = std::vector<vertex>();
    }

    [[noreturn]] BOOST_NOINLINE void fail(
        const char* before, index_type value, const char* after) const
    {
        m_context.fail<bad_graph>(before + std::to_string(value) + after);
    }

    const Graph* m_graph;
    IndexMap m_index;
    run_context m_context;
    vertex_numbering m_numbering;
    std::vector<vertex> m_descriptors;
};

// A readable property map from each vertex to its position.
template <class Vertices>
class position_map : public put_get_helper<std::size_t, position_map<Vertices>>
{
public:
    using key_type = typename Vertices::vertex;
    using value_type = std::size_t;
    using reference = std::size_t;
    using category = readable_property_map_tag;

    position_map() = default;
    explicit position_map(const Vertices& vertices) : m_vertices(&vertices) { }
    std::size_t operator[](const key_type& v) const
    {
        return m_vertices->position(v);
    }

private:
    const Vertices* m_vertices = nullptr;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
