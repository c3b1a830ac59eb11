// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A richness read from any property map. Time O(V log V).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_RANKED_BY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_RANKED_BY_HPP

#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

template <class Map, class Compare>
class map_richness : public richness_base<map_richness<Map, Compare>>
{
public:
    map_richness(Map map, Compare richer)
        : m_map(std::move(map)), m_richer(std::move(richer))
    {
    }

    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap index, RichnessMap out) const
    {
        cp_detail::write_richness("ranked_by", *this, g, index, out);
    }

private:
    friend struct cp_detail::table_maker<map_richness>;

    Map m_map;
    Compare m_richer;
};

// richer(a, b) is a strict weak order that tells whether the value a goes
// before b. So for a map of ranks, where 1 leads, pass std::less<>(). A NaN
// throws std::domain_error.
template <class Map, class Compare = std::greater<>>
map_richness<Map, Compare> ranked_by(Map map, Compare richer = Compare())
{
    return {std::move(map), std::move(richer)};
}

namespace cp_detail
{

template <class Value>
bool is_nan(const Value& value, std::true_type /*floating*/)
{
    return std::isnan(value);
}

template <class Value>
bool is_nan(const Value&, std::false_type /*floating*/)
{
    return false;
}

template <class Map, class Compare>
struct table_maker<map_richness<Map, Compare>>
{
    // Numbers the distinct values from 0, the poorest.
    template <class Input>
    static std::vector<vertex_id> grades(
        const map_richness<Map, Compare>& richness, const Input& input,
        const run_context& context)
    {
        static_assert(
            is_readable_map<Map, decltype(input.descriptor(0))>::value,
            "The map given to ranked_by must be a readable property map from "
            "the graph's vertices.");
        using value = value_of<Map>;
        std::vector<std::pair<value, vertex_id>> items;
        items.reserve(input.size());
        for (vertex_id v = 0; v < input.size(); ++v)
        {
            items.emplace_back(get(richness.m_map, input.descriptor(v)), v);
            if (is_nan(items.back().first, std::is_floating_point<value>()))
                context.fail<std::domain_error>(
                    "the map to rank by holds a NaN");
        }
        const auto poorer = [&](const auto& a, const auto& b)
        { return richness.m_richer(b.first, a.first); };
        std::sort(items.begin(), items.end(), poorer);
        std::vector<vertex_id> result(items.size(), 0);
        for (std::size_t i = 1; i < items.size(); ++i)
            result[items[i].second]
                = result[items[i - 1].second] + poorer(items[i - 1], items[i]);
        return result;
    }

    template <class Input>
    static richness_table make(const map_richness<Map, Compare>& richness,
        const Input& input, std::size_t, const run_context& context)
    {
        return level_table(input.storage(), ties_of(richness),
            key_column(grades(richness, input, context)));
    }
};

// One map orders the vertices of all layers, so there is nothing to average.
template <class Map, class Compare>
struct spans_layers<map_richness<Map, Compare>> : std::true_type
{
};

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
