// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/edge_room.hpp"

#include <boost/graph/core_periphery/detail/adjacency/pair_segments.hpp>

#include <algorithm>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

// So large that the allocator returns a part's addresses to the system too.
constexpr std::size_t most_in_a_part = std::size_t(1) << 23;

template <class Value>
std::vector<Value> with_capacity(std::size_t capacity)
{
    std::vector<Value> values;
    values.reserve(capacity);
    boost::graph::cp_detail::advise_huge_pages(
        values.data(), capacity * sizeof(Value));
    return values;
}

// A little more than is expected, so that a near guess holds.
std::uint64_t likely_size(std::size_t needed, std::uint64_t expected)
{
    return std::max<std::uint64_t>(
        expected + expected / 32 + needed / 8, needed);
}

void move_edges(std::vector<vertex_pair> from, std::vector<vertex_pair>& to)
{
    boost::graph::cp_detail::pair_segments steps(std::move(from), 1);
    for (std::size_t s = 0; s < steps.count(); ++s)
    {
        to.insert(to.end(), steps.arcs(s).first, steps.arcs(s).last);
        steps.release(s);
    }
}

} // namespace

void edge_room::make(
    std::vector<vertex_pair>& edges, std::size_t count, std::uint64_t expected)
{
    if (edges.size() + count <= edges.capacity())
        return;
    const std::size_t needed = m_in_parts + edges.size() + count;
    if (expected != 0)
        return join(edges, likely_size(needed, expected));
    m_in_parts += edges.size();
    if (!edges.empty())
        m_parts.push_back(std::move(edges));
    edges = with_capacity<vertex_pair>(
        std::max(count, std::min(4 * needed, most_in_a_part)));
}

void edge_room::close(std::vector<vertex_pair>& edges)
{
    if (!m_parts.empty())
        join(edges, m_in_parts + edges.size());
}

void edge_room::join(std::vector<vertex_pair>& edges, std::size_t capacity)
{
    m_parts.push_back(
        std::exchange(edges, with_capacity<vertex_pair>(capacity)));
    for (std::vector<vertex_pair>& part : m_parts)
        move_edges(std::move(part), edges);
    m_parts.clear();
    m_in_parts = 0;
}

void make_room(
    std::vector<double>& times, std::size_t count, std::uint64_t expected)
{
    const std::size_t needed = times.size() + count;
    if (needed <= times.capacity() || expected == 0)
        return;
    auto larger = with_capacity<double>(likely_size(needed, expected));
    larger.assign(times.begin(), times.end());
    times = std::move(larger);
}

void touch_room(std::vector<vertex_pair>& edges, std::size_t count)
{
    const std::size_t size = edges.size();
    edges.resize(std::min(size + count, edges.capacity()));
    edges.resize(size);
}

} // namespace core_periphery::io::detail
