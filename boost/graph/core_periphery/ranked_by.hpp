// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A richness read from any property map. Time O(V log V).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_RANKED_BY_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_RANKED_BY_HPP

#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

#include <algorithm>
#include <cmath>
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
        : richness_base<map_richness>(0),
          m_map(std::move(map)),
          m_richer(std::move(richer))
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
// throws std::domain_error. Numbers are compared exactly unless a tolerance is
// set; for other values one throws std::invalid_argument.
template <class Map, class Compare = std::greater<>>
map_richness<Map, Compare> ranked_by(Map map, Compare richer = Compare())
{
    return {std::move(map), std::move(richer)};
}

template <class Map, class Compare>
struct richness_traits<map_richness<Map, Compare>> : default_richness_traits
{
    static constexpr bool survives_rewiring = false;
};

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

template <class Value>
bool are_close(const Value& a, const Value& b, double tolerance,
    const run_context&, std::true_type /*number*/)
{
    const auto x = static_cast<long double>(a);
    return std::abs(x - static_cast<long double>(b)) <= tolerance;
}

template <class Value>
bool are_close(const Value&, const Value&, double, const run_context& context,
    std::false_type /*number*/)
{
    context.fail<std::invalid_argument>(
        "ranked_by has a tolerance, but its map does not hold numbers");
}

// Small whole numbers, such as ranks, are sorted by counting. That is the order
// wanted unless the comparison is an unusual one.
template <class Items, class Poorer>
void presort(Items& items, const Poorer& poorer, std::true_type /*whole*/)
{
    const auto n = static_cast<vertex_id>(items.size());
    std::vector<vertex_id> keys(n);
    for (vertex_id i = 0; i < n; ++i)
    {
        if (static_cast<std::uint64_t>(items[i].first) > n)
            return;
        keys[i] = static_cast<vertex_id>(items[i].first);
    }
    const key_groups falling(keys.data(), n, n);
    const Items before = items;
    for (vertex_id i = 0; i < n; ++i)
        items[i] = before[falling.items[i]];
    if (n != 0 && poorer(items.back(), items.front()))
        std::reverse(items.begin(), items.end());
}

template <class Items, class Poorer>
void presort(Items&, const Poorer&, std::false_type /*whole*/)
{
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
        std::vector<vertex_id> result(input.size(), 0);
        cp_detail::require_input_map<entry_map<Input, Map>,
            entry_key<Input, Map>>();
        cp_detail::if_accepted(can_read<Input, Map>(), input,
            [&](const auto& usable)
            { table_maker::grade(richness, usable, result, context); });
        return result;
    }

    template <class Input>
    static richness_table make(const map_richness<Map, Compare>& richness,
        const Input& input, std::size_t, const run_context& context)
    {
        return cp_detail::level_table(input.storage(),
            cp_detail::ties_of(richness),
            key_column(table_maker::grades(richness, input, context)));
    }

private:
    template <class Input>
    static void grade(const map_richness<Map, Compare>& richness,
        const Input& input, std::vector<vertex_id>& result,
        const run_context& context)
    {
        using value = value_of<entry_map<Input, Map>>;
        std::vector<std::pair<value, vertex_id>> items;
        items.reserve(input.size());

        cp_detail::read_map(input, richness.m_map,
            [&](vertex_id v, const value& x)
            {
                if (cp_detail::is_nan(x, std::is_floating_point<value>()))
                    context.fail<std::domain_error>(
                        "the map to rank by holds a NaN");
                items.emplace_back(x, v);
            });
        const auto poorer = [&](const auto& a, const auto& b)
        { return richness.m_richer(b.first, a.first); };
        cp_detail::presort(items, poorer, std::is_integral<value>());
        if (!std::is_sorted(items.begin(), items.end(), poorer))
            std::sort(items.begin(), items.end(), poorer);
        const double tolerance = richness.tolerance();
        for (std::size_t i = 1; i < items.size(); ++i)
        {
            const bool is_tied = !poorer(items[i - 1], items[i])
                || (tolerance > 0
                    && cp_detail::are_close(items[i - 1].first, items[i].first,
                        tolerance, context, std::is_arithmetic<value>()));
            result[items[i].second] = result[items[i - 1].second] + !is_tied;
        }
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
