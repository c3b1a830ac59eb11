// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Orders vertices by integer keys, and turns real scores into such keys.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_SORTING_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_SORTING_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <boost/graph/core_periphery/detail/support/vertex_id.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Every comparison sort goes through this one type, to compile quickly.
struct keyed_item
{
    std::uint64_t key;
    vertex_id item;

    bool operator<(const keyed_item& other) const
    {
        return key != other.key ? key < other.key : item < other.item;
    }
};

// The items 0 to count - 1 by rising key(item), equal keys in item order.
template <class Key>
std::vector<keyed_item> sorted_by(std::size_t count, const Key& key)
{
    std::vector<keyed_item> items(count);
    for (std::size_t i = 0; i < count; ++i)
        items[i] = {key(i), static_cast<vertex_id>(i)};
    std::sort(items.data(), items.data() + count);
    return items;
}

// The items 0 to count - 1 by falling key, equal keys in item order.
struct key_groups
{
    buffer<vertex_id> items;
    // How many items have a key of at least the index; ends with 0.
    std::vector<vertex_id> at_least;

    template <class = void>
    key_groups(const vertex_id* keys, std::size_t count, vertex_id max_key)
        : items(count), at_least(std::size_t(max_key) + 2, 0)
    {
        for (std::size_t i = 0; i < count; ++i)
            ++at_least[keys[i]];
        for (std::size_t key = max_key; key > 0; --key)
            at_least[key - 1] += at_least[key];
        std::vector<vertex_id> next(at_least.begin() + 1, at_least.end());
        for (std::size_t i = 0; i < count; ++i)
            items[next[keys[i]]++] = static_cast<vertex_id>(i);
    }

    vertex_range group(vertex_id key) const
    {
        return {items.data() + at_least[key + 1], items.data() + at_least[key]};
    }
};

// Stably sorts vertices by falling key; keys[i] belongs to vertices[i].
template <class = void>
void sort_by_falling_keys(
    vertex_id* vertices, const std::vector<vertex_id>& keys)
{
    const std::size_t count = keys.size();
    if (count < 2)
        return;
    const std::vector<vertex_id> before(vertices, vertices + count);
    const vertex_id max_key = *std::max_element(keys.begin(), keys.end());
    // Counting would cost more than the items where keys are far apart.
    if (max_key / 16 <= count)
    {
        for (const vertex_id i : key_groups(keys.data(), count, max_key).items)
            *vertices++ = before[i];
        return;
    }
    for (const keyed_item& i : cp_detail::sorted_by(
             count, [&](std::size_t j) { return max_key - keys[j]; }))
        *vertices++ = before[i.item];
}

template <class Key>
void sort_by_falling_key(vertex_id* vertices, std::size_t count, const Key& key)
{
    std::vector<vertex_id> keys(count);
    for (std::size_t i = 0; i < count; ++i)
        keys[i] = key(vertices[i]);
    sort_by_falling_keys(vertices, keys);
}

// When two scores count as equal. The relative part covers rounding in large
// sums, which an absolute tolerance is too fine for.
struct score_tolerance
{
    double absolute = 0;
    double relative = 0;

    static score_tolerance with_rounding(double absolute)
    {
        return {absolute, 1e-12};
    }
    bool exceeds(double a, double b) const
    {
        return a - b > absolute + relative * std::abs(a);
    }
};

constexpr double default_tolerance = 1e-10;

// When two vertices count as equally rich, and which of them then goes first.
struct tie_rule
{
    double tolerance = default_tolerance;
    // Otherwise the lower index goes first.
    bool random = false;
    std::uint64_t seed = 0;
};

// An integer that orders as the number does.
inline std::uint64_t ordered_bits(double x)
{
    std::uint64_t bits = 0;
    std::memcpy(&bits, &x, sizeof bits);
    return bits >> 63 != 0 ? ~bits : bits | std::uint64_t(1) << 63;
}

// Whether the scores are small whole numbers, which need no sort to grade.
template <class = void>
bool are_own_grades(
    const std::vector<double>& scores, score_tolerance tolerance)
{
    const double limit
        = (std::min)(4.0 * static_cast<double>(scores.size()), 1e9);
    for (const double x : scores)
        if (!(x >= 0 && x <= limit && x == static_cast<vertex_id>(x)))
            return false;
    return tolerance.exceeds(limit + 1, limit);
}

// Gives the scores small integers in the same order. After an exact sort, a
// score shares the grade of the one before it unless it exceeds that one. So
// two scores within the tolerance always tie, wherever rounding has put them.
template <class = void>
std::vector<vertex_id> grades_of(
    const std::vector<double>& scores, score_tolerance tolerance)
{
    std::vector<vertex_id> grades(scores.size(), 0);
    if (are_own_grades(scores, tolerance))
    {
        for (std::size_t i = 0; i < scores.size(); ++i)
            grades[i] = static_cast<vertex_id>(scores[i]);
        return grades;
    }
    const std::vector<keyed_item> rising = cp_detail::sorted_by(
        scores.size(), [&](std::size_t i) { return ordered_bits(scores[i]); });
    vertex_id grade = 0;
    for (std::size_t i = 1; i < rising.size(); ++i)
    {
        grade += tolerance.exceeds(
            scores[rising[i].item], scores[rising[i - 1].item]);
        grades[rising[i].item] = grade;
    }
    return grades;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
