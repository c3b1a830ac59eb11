// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What can be told about a property map or an output iterator from its type.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_MAP_KINDS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_MAP_KINDS_HPP

#include <boost/property_map/property_map.hpp>
#include <boost/type_traits/make_void.hpp>

#include <iterator>
#include <type_traits>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <bool Value>
using bool_constant = std::integral_constant<bool, Value>;

template <class Range, class = void>
struct is_range : std::false_type
{
};
template <class Range>
struct is_range<Range,
    void_t<decltype(std::begin(std::declval<const Range&>()))>> : std::true_type
{
};
template <class Iterator>
struct is_range<std::pair<Iterator, Iterator>> : std::true_type
{
};

template <class Map, class = void>
struct is_map : std::false_type
{
};
template <class Map>
struct is_map<Map, void_t<typename property_traits<Map>::key_type>>
    : std::true_type
{
};

template <class Map, class Key, bool = is_map<Map>::value>
struct is_keyed_by : std::false_type
{
};
template <class Map, class Key>
struct is_keyed_by<Map, Key, true>
    : bool_constant<std::is_convertible<Key,
                        typename property_traits<Map>::key_type>::value
          || std::is_void<typename property_traits<Map>::key_type>::value>
{
};

template <class Map>
using value_of = std::decay_t<typename property_traits<Map>::value_type>;

// Whether Map is a map whose values have a trait, such as std::is_integral.
template <class Map, template <class> class Trait, bool = is_map<Map>::value>
struct holds : std::false_type
{
};

template <class Map, template <class> class Trait>
struct holds<Map, Trait, true> : bool_constant<Trait<value_of<Map>>::value>
{
};

template <class Value>
using is_number = bool_constant<std::is_arithmetic<Value>::value
    && !std::is_same<Value, bool>::value>;

template <class Map, class Tag>
using has_category
    = std::is_convertible<typename property_traits<Map>::category, Tag>;

template <class Map, class Key, bool = is_keyed_by<Map, Key>::value>
struct is_readable_map : std::false_type
{
};
template <class Map, class Key>
struct is_readable_map<Map, Key, true>
    : has_category<Map, readable_property_map_tag>
{
};

template <class Map, class Key>
using is_index_map = bool_constant<is_readable_map<Map, Key>::value
    && holds<Map, std::is_integral>::value>;

// What is put into a map for a result. Colours take a flag as 0 or 1.
template <class Map, class Value>
using stored_as = std::conditional_t<std::is_enum<value_of<Map>>::value
        && std::is_same<Value, bool>::value,
    value_of<Map>, Value>;

// A map of const values calls itself an lvalue map, so its reference decides.
template <class Map, class Key, class Value,
    bool = is_keyed_by<Map, Key>::value>
struct is_writable_map : std::false_type
{
};
template <class Map, class Key, class Value>
struct is_writable_map<Map, Key, Value, true>
    : std::conditional_t<has_category<Map, lvalue_property_map_tag>::value,
          std::is_assignable<typename property_traits<Map>::reference,
              stored_as<Map, Value>>,
          has_category<Map, writable_property_map_tag>>
{
};

template <class Iterator, class Value, class = void>
struct can_write_to : std::false_type
{
};
template <class Iterator, class Value>
struct can_write_to<Iterator, Value,
    void_t<decltype(*std::declval<Iterator&>()++ = std::declval<Value>())>>
    : std::true_type
{
};

// Such as std::back_inserter makes. A pointer is not one: it may be a map.
template <class Iterator, class = void>
struct is_inserter : std::false_type
{
};
template <class Iterator>
struct is_inserter<Iterator, void_t<typename Iterator::iterator_category>>
    : std::is_same<typename Iterator::iterator_category,
          std::output_iterator_tag>
{
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
