// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Reaches the graphs in a caller's range of layers.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_RANGE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_LAYER_RANGE_HPP

#include <boost/graph/core_periphery/detail/input/requirements.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

#include <functional>
#include <iterator>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class Range>
auto ends_of(const Range& range)
{
    return std::make_pair(std::begin(range), std::end(range));
}

template <class Iterator>
std::pair<Iterator, Iterator> ends_of(
    const std::pair<Iterator, Iterator>& range)
{
    return range;
}

template <class Range>
using reference_into
    = decltype(*cp_detail::ends_of(std::declval<const Range&>()).first);
template <class Range>
using element_of = std::decay_t<reference_into<Range>>;

template <class Range, bool = is_range<Range>::value && !is_map<Range>::value>
struct is_range_of_maps : std::false_type
{
};
template <class Range>
struct is_range_of_maps<Range, true> : is_map<element_of<Range>>
{
};

template <class = void>
void require_one_a_layer(std::size_t count, const char* what,
    std::size_t layers, const run_context& context)
{
    if (count != layers)
        context.fail<std::invalid_argument>("there are " + std::to_string(count)
            + " " + what + " for " + std::to_string(layers) + " layers");
}

template <class Graph>
const Graph* address_of_layer(const Graph& g)
{
    return std::addressof(g);
}
template <class Graph>
const Graph* address_of_layer(Graph* g)
{
    return g;
}
template <class Graph>
const Graph* address_of_layer(const std::reference_wrapper<Graph>& g)
{
    return std::addressof(g.get());
}
template <class Graph>
const Graph* address_of_layer(const std::shared_ptr<Graph>& g)
{
    return g.get();
}
template <class Graph, class Deleter>
const Graph* address_of_layer(const std::unique_ptr<Graph, Deleter>& g)
{
    return g.get();
}

template <class Layers, bool = is_range<Layers>::value>
struct checked_layers
{
    using graph = std::remove_cv_t<
        std::remove_pointer_t<decltype(cp_detail::address_of_layer(
            std::declval<reference_into<Layers>>()))>>;
    static constexpr bool is_usable
        = std::is_lvalue_reference<reference_into<Layers>>::value
        || !std::is_same<element_of<Layers>, graph>::value;
};
template <class Layers>
struct checked_layers<Layers, false>
{
    using graph = refused_key;
    static constexpr bool is_usable = false;
};

template <class Layers>
void require_layers()
{
    static_assert(is_range<Layers>::value,
        "The layers must be a range of graphs, such as a std::vector.");
    static_assert(!is_range<Layers>::value || checked_layers<Layers>::is_usable,
        "The range must hold its layers, not make them as it is read.");
}

template <class Layers>
using layer_of = typename checked_layers<Layers>::graph;

template <class Layers>
std::vector<const layer_of<Layers>*> addresses_of_layers(
    const Layers& layers, const run_context& context)
{
    cp_detail::require_layers<Layers>();
    std::vector<const layer_of<Layers>*> graphs;
    for (auto i = cp_detail::ends_of(layers); i.first != i.second; ++i.first)
    {
        graphs.push_back(cp_detail::address_of_layer(*i.first));
        if (!graphs.back())
            context.fail<std::invalid_argument>("a layer is a null pointer");
    }
    return graphs;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
