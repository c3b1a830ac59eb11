// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Numbers vertices from 0 in the order of their indices, which may have gaps.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_VERTEX_NUMBERING_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_INPUT_VERTEX_NUMBERING_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>

#include <algorithm>
#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// An index of any integer type, as an unsigned number in the same order.
template <class Index>
std::uint64_t index_key(Index index)
{
    const std::uint64_t sign
        = std::is_signed<Index>::value ? std::uint64_t(1) << 63 : 0;
    return static_cast<std::uint64_t>(index) ^ sign;
}

template <class = void>
vertex_id checked_vertex_count(std::uint64_t count, const run_context& context)
{
    if (count >= no_vertex)
        context.fail<std::length_error>("the graph has more than "
            + std::to_string(no_vertex - 1) + " vertices");
    return static_cast<vertex_id>(count);
}

class vertex_numbering
{
public:
    vertex_numbering() = default;

    // The keys first, first + 1, ...
    vertex_numbering(std::uint64_t first, vertex_id count)
        : m_lowest(first), m_size(count)
    {
    }

    // Keys that repeat share a number.
    template <class = void>
    vertex_numbering(
        const std::vector<std::uint64_t>& keys, const run_context& context)
    {
        if (keys.empty())
            return;
        std::uint64_t highest = m_lowest = keys[0];
        for (const std::uint64_t key : keys)
        {
            m_lowest = (std::min)(m_lowest, key);
            highest = (std::max)(highest, key);
        }
        const std::uint64_t span = highest - m_lowest;
        const bool has_few_gaps = span / 4 < keys.size();
        if (has_few_gaps)
            number_by_table(keys, static_cast<std::size_t>(span) + 1, context);
        else
            number_by_search(keys, context);
    }

    vertex_id size() const { return m_size; }

    // no_vertex for a key that was not given.
    vertex_id find(std::uint64_t key) const
    {
        const std::uint64_t offset = key - m_lowest;
        if (!m_table.empty())
            return offset < m_table.size() ? m_table[offset] : no_vertex;
        if (m_sorted.empty())
            return offset < m_size ? static_cast<vertex_id>(offset) : no_vertex;
        const auto found
            = std::lower_bound(m_sorted.begin(), m_sorted.end(), key);
        return found != m_sorted.end() && *found == key
            ? static_cast<vertex_id>(found - m_sorted.begin())
            : no_vertex;
    }

private:
    template <class = void>
    void number_by_table(const std::vector<std::uint64_t>& keys,
        std::size_t span, const run_context& context)
    {
        buffer<vertex_id> table(span, no_vertex);
        for (const std::uint64_t key : keys)
            table[key - m_lowest] = 0;
        std::uint64_t count = 0;
        for (vertex_id& number : table)
            if (number != no_vertex)
                number = static_cast<vertex_id>(count++);
        m_size = checked_vertex_count(count, context);
        if (count != span)
            m_table = std::move(table);
    }

    template <class = void>
    void number_by_search(
        const std::vector<std::uint64_t>& keys, const run_context& context)
    {
        for (const keyed_item& i : cp_detail::sorted_by(
                 keys.size(), [&](std::size_t j) { return keys[j]; }))
            if (m_sorted.empty() || m_sorted.back() != i.key)
                m_sorted.push_back(i.key);
        m_size = checked_vertex_count(m_sorted.size(), context);
    }

    std::uint64_t m_lowest = 0;
    vertex_id m_size = 0;
    // Both are empty where the keys have no gaps.
    buffer<vertex_id> m_table;
    std::vector<std::uint64_t> m_sorted;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
