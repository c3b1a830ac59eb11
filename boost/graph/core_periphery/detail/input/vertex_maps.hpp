// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reads and writes the caller's maps. These serve a graph_input and a
// multiplex_input alike, and refuse an unfit argument themselves.
//
// A throw must leave every output as it was. So writing has two steps: to make
// an output does all that can fail, and to call it only puts the values.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_VERTEX_MAPS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_VERTEX_MAPS_HPP

#include <boost/graph/core_periphery/detail/input/indexed_vertices.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>
#include <boost/graph/core_periphery/detail/support/vertex_id.hpp>
#include <boost/range/irange.hpp>

#include <initializer_list>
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

// The places of an input's vertices in one map.
template <class Input, class Map>
struct entries_of_one_map
{
    using map = Map;
    using key = typename Input::vertex;

    // Throws if a place is known to be missing.
    entries_of_one_map(const Input& input, const Map& values)
        : m_input(input), m_values(values)
    {
        cp_detail::require_keys(input, values);
    }

    // Calls visit(map, key, position) for each.
    template <class Visit>
    void for_each(const Visit& visit)
    {
        for (vertex_id v = 0; v < m_input.size(); ++v)
            visit(m_values, m_input.descriptor(v), v);
    }

private:
    const Input& m_input;
    Map m_values;
};

// A multiplex specialises this.
template <class Input, class Map, class = void>
struct map_entries : entries_of_one_map<Input, Map>
{
    using entries_of_one_map<Input, Map>::entries_of_one_map;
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
            map_entries<Input, std::decay_t<decltype(values)>>(input, values)
                .for_each(
                    [&](auto& one, const auto& key, vertex_id v)
                    {
                        if (!is_read[v])
                            take(v, get(one, key));
                        is_read[v] = true;
                    });
        });
}

// A bool cuts nothing, since it only asks whether the number differs from 0.
template <class From, class To>
constexpr bool may_be_cut()
{
    return is_number<From>::value && is_number<To>::value
        && std::is_integral<To>::value
        && (std::is_floating_point<From>::value
            || std::numeric_limits<To>::digits
                < std::numeric_limits<From>::digits);
}

template <class Integer, class Input, class Value>
void require_room(
    const Input& input, const Value& value, std::true_type /*may be cut*/)
{
    using limits = std::numeric_limits<Integer>;
    for (vertex_id v = 0; v < input.size(); ++v)
    {
        const auto x = static_cast<double>(value(v));
        const bool fits = x >= static_cast<double>((limits::min)())
            && x < static_cast<double>((limits::max)()) + 1
            && x == static_cast<double>(static_cast<Integer>(x));
        if (!fits)
            input.context().template fail<std::range_error>(
                "the output map's integers cannot hold the result "
                + std::to_string(value(v)) + ", so use a map of double");
    }
}

template <class Number, class Input, class Value>
void require_room(const Input&, const Value&, std::false_type /*may be cut*/)
{
}

template <class Value>
using result_of_value
    = std::decay_t<decltype(std::declval<const Value&>()(vertex_id()))>;

template <class Input, class Map, class Value>
auto checked_output(const Input& input, const Map& map, const Value& value,
    std::true_type /*accepted*/)
{
    using one_map = entry_map<Input, Map>;
    // A number takes the map's own type, so that the caller sees no warning.
    using result = result_of_value<Value>;
    using stored = std::conditional_t<is_number<result>::value,
        value_of<one_map>, stored_as<one_map, result>>;
    cp_detail::require_room<stored>(
        input, value, bool_constant<cp_detail::may_be_cut<result, stored>()>());
    return [entries = map_entries<Input, Map>(input, map), value]() mutable
    {
        entries.for_each([&](one_map& one, const auto& key, vertex_id v)
            { put(one, key, static_cast<stored>(value(v))); });
    };
}

template <class Input, class Map, class Value>
auto checked_output(
    const Input&, const Map&, const Value&, std::false_type /*accepted*/)
{
    return [] {};
}

// Returns the function that puts value(position) for each vertex. Throws
// std::range_error rather than cut a result to fit an integer.
template <class Input, class Map, class Value>
auto output_to(const Input& input, Map map, const Value& value)
{
    using result = result_of_value<Value>;
    cp_detail::require_output_map<entry_map<Input, Map>, entry_key<Input, Map>,
        result>();
    return cp_detail::checked_output(
        input, map, value, can_write<Input, Map, result>());
}

// For results that are seldom whole numbers.
template <class Input, class Map, class Value>
auto real_output_to(const Input& input, Map map, const Value& value)
{
    cp_detail::require_real_output_map<entry_map<Input, Map>,
        entry_key<Input, Map>>();
    return cp_detail::output_to(input, map, value);
}

// An algorithm with several outputs must write them all by one call of this.
template <class... Outputs>
void write_outputs(Outputs&&... outputs)
{
    (void)std::initializer_list<int>{(outputs(), 0)...};
}

template <class Input, class Map, class Value>
void write_map(const Input& input, Map map, const Value& value)
{
    cp_detail::output_to(input, map, value)();
}

template <class Input, class Map, class Value>
void write_reals(const Input& input, Map map, const Value& value)
{
    cp_detail::real_output_to(input, map, value)();
}

template <class Input, class Vertices, class OutputIterator>
void write_vertices(
    const Input& input, const Vertices& positions, OutputIterator out)
{
    using key = typename Input::vertex;
    cp_detail::require_output_iterator<OutputIterator, key>();
    constexpr bool is_accepted
        = !is_refused<key>::value && can_write_to<OutputIterator, key>::value;
    cp_detail::if_accepted(bool_constant<is_accepted>(), out,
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
