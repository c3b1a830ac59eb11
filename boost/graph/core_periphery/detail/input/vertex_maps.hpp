// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads and writes the caller's maps. These serve a graph_input and a
// multiplex_input alike, and refuse an unfit argument themselves.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_VERTEX_MAPS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_VERTEX_MAPS_HPP

#include <boost/graph/core_periphery/detail/input/requirements.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>
#include <boost/graph/core_periphery/detail/support/vertex_id.hpp>
#include <boost/range/irange.hpp>

#include <limits>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The places of an input's vertices in a Map. A multiplex specialises it.
template <class Input, class Map, class = void>
struct map_entries
{
    using map = Map;
    using key = typename Input::vertex;

    // Calls visit(map, key, position) for each, once all are known to exist.
    template <class Visit>
    static void for_each(const Input& input, Map& values, const Visit& visit)
    {
        input.require_keys_in(values);
        for (vertex_id v = 0; v < input.size(); ++v)
            visit(values, input.descriptor(v), v);
    }
};

template <class Input, class Map>
using entry_map = typename map_entries<Input, Map>::map;
template <class Input, class Map>
using entry_key = typename map_entries<Input, Map>::key;

template <class Input, class Map>
using can_read = bool_constant<!is_refused<entry_key<Input, Map>>::value
    && is_readable_map<entry_map<Input, Map>, entry_key<Input, Map>>::value>;

template <class Input, class Map, class Value>
using can_write = bool_constant<!is_refused<entry_key<Input, Map>>::value
    && is_writable_map<entry_map<Input, Map>, entry_key<Input, Map>,
        Value>::value>;

// Calls task(argument) if it is accepted, and otherwise leaves task's body
// uninstantiated.
template <class Argument, class Task>
void if_accepted(std::true_type, Argument& argument, const Task& task)
{
    task(argument);
}

template <class Argument, class Task>
void if_accepted(std::false_type, Argument&, const Task&)
{
}

// Calls take(position, value) once for each vertex, at its first entry.
template <class Input, class Map, class Take>
void read_map(const Input& input, Map map, const Take& take)
{
    cp_detail::require_input_map<entry_map<Input, Map>,
        entry_key<Input, Map>>();
    cp_detail::if_accepted(can_read<Input, Map>(), map,
        [&](auto& values)
        {
            std::vector<bool> is_read(input.size(), false);
            map_entries<Input, Map>::for_each(input, values,
                [&](auto& one, const auto& key, vertex_id v)
                {
                    if (!is_read[v])
                        take(v, get(one, key));
                    is_read[v] = true;
                });
        });
}

template <class Input, class Map, class Value>
void write_map(const Input& input, Map map, const Value& value)
{
    using result = std::decay_t<decltype(value(vertex_id()))>;
    cp_detail::require_output_map<entry_map<Input, Map>, entry_key<Input, Map>,
        result>();
    cp_detail::if_accepted(can_write<Input, Map, result>(), map,
        [&](auto& values)
        {
            map_entries<Input, Map>::for_each(input, values,
                [&](auto& one, const auto& key, vertex_id v)
                {
                    using stored
                        = stored_as<std::decay_t<decltype(one)>, result>;
                    put(one, key, static_cast<stored>(value(v)));
                });
        });
}

template <class Integer, class Input, class Value>
void require_room(
    const Input& input, const Value& value, std::true_type /*may lose*/)
{
    using limits = std::numeric_limits<Integer>;
    for (vertex_id v = 0; v < input.size(); ++v)
    {
        const auto x = static_cast<double>(value(v));
        if (!(x >= static_cast<double>((limits::min)())
                && x < static_cast<double>((limits::max)()) + 1
                && x == static_cast<double>(static_cast<Integer>(x))))
            input.context().template fail<std::range_error>(
                "the output map's integers cannot hold the result "
                + std::to_string(value(v)) + ", so use a map of double");
    }
}

template <class Number, class Input, class Value>
void require_room(const Input&, const Value&, std::false_type /*may lose*/)
{
}

// Converts to the map's own type, so that the caller sees no warning. Throws
// std::range_error rather than cut a result to fit an integer.
template <class Input, class Map, class Value>
void write_numbers(const Input& input, Map map, const Value& value)
{
    using result = std::decay_t<decltype(value(vertex_id()))>;
    cp_detail::require_output_map<entry_map<Input, Map>, entry_key<Input, Map>,
        result>();
    cp_detail::if_accepted(can_write<Input, Map, result>(), map,
        [&](auto& values)
        {
            using number = value_of<
                entry_map<Input, std::remove_reference_t<decltype(values)>>>;
            constexpr bool may_lose = std::is_integral<number>::value
                && !std::is_same<number, bool>::value
                && (std::is_floating_point<result>::value
                    || std::numeric_limits<number>::digits
                        < std::numeric_limits<result>::digits);
            cp_detail::require_room<number>(
                input, value, bool_constant<may_lose>());
            cp_detail::write_map(input, values,
                [&](vertex_id v) { return static_cast<number>(value(v)); });
        });
}

// For results that are seldom whole numbers.
template <class Input, class Map, class Value>
void write_reals(const Input& input, Map map, const Value& value)
{
    cp_detail::require_real_output_map<entry_map<Input, Map>,
        entry_key<Input, Map>>();
    cp_detail::write_numbers(input, map, value);
}

template <class Input, class Vertices, class OutputIterator>
void write_vertices(
    const Input& input, const Vertices& positions, OutputIterator out)
{
    using key = typename Input::vertex;
    cp_detail::require_output_iterator<OutputIterator, key>();
    cp_detail::if_accepted(bool_constant < !is_refused<key>::value
            && can_write_to<OutputIterator, key>::value > (),
        out,
        [&](auto& next)
        {
            for (const vertex_id v : positions)
                *next++ = input.descriptor(v);
        });
}

// In the order of their indices.
template <class Input, class OutputIterator>
void write_all_vertices(const Input& input, OutputIterator out)
{
    cp_detail::write_vertices(input, boost::irange(input.size()), out);
}

// Tells an overload that takes the way back from one that takes an index map.
template <class Iterator>
using if_inserter = std::enable_if_t<is_inserter<Iterator>::value, int>;
template <class IndexMap>
using unless_inserter = std::enable_if_t<!is_inserter<IndexMap>::value, int>;

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
