// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Two sets of edges with one interface, for dense and for sparse graphs.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_EDGE_SET_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_EDGE_SET_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <boost/graph/core_periphery/detail/support/vertex_id.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct sorted_ends
{
    vertex_id low;
    vertex_id high;

    static sorted_ends of(vertex_id u, vertex_id v)
    {
        const vertex_id low = u < v ? u : v;
        return {low, u ^ v ^ low};
    }
};

// A bit for each pair.
template <class = void>
class dense_edge_set
{
public:
    static bool suits(std::uint64_t vertices, std::uint64_t edges)
    {
        return vertices * vertices / 512 <= edges;
    }

    dense_edge_set(vertex_id vertices, std::size_t /*edges*/)
        : m_words(static_cast<std::size_t>(bit({0, vertices}) / 32 + 1), 0)
    {
    }

    BOOST_FORCEINLINE void expect(sorted_ends e) const
    {
        prefetch(m_words.data() + bit(e) / 32);
    }
    bool contains(sorted_ends e) const
    {
        return (m_words.data()[bit(e) / 32] >> bit(e) % 32 & 1) != 0;
    }
    void insert(sorted_ends e) { flip(bit(e)); }
    void erase(sorted_ends e) { flip(bit(e)); }

private:
    static std::uint64_t bit(sorted_ends e)
    {
        return e.high * (e.high + std::uint64_t(1)) / 2 + e.low;
    }
    void flip(std::uint64_t at) { m_words.data()[at / 32] ^= 1u << at % 32; }

    buffer<std::uint32_t> m_words;
};

// A hash set of edges, in which a search reads half a cache line and seldom
// takes a branch.
//
// An edge's bucket is its low end plus a hash of its high end. There are at
// least as many buckets as vertices, so the high end alone tells the edges of a
// bucket apart, and is all that is stored.
template <class = void>
class sparse_edge_set
{
public:
    sparse_edge_set(vertex_id vertices, std::size_t edges)
        : m_count(static_cast<vertex_id>(
            (std::min)((std::max)(std::size_t(vertices), edges / 3),
                std::size_t(no_vertex)))),
          m_cells(width * m_count, 0),
          m_spills(m_count / buckets_to_a_spill + 1)
    {
    }

    // g++ drops a call that does nothing but prefetch, unless it is inlined.
    BOOST_FORCEINLINE void expect(sorted_ends e) const
    {
        cp_detail::prefetch(&m_cells[width * home(e)]);
    }

    bool contains(sorted_ends e) const
    {
        const std::size_t at = home(e);
        const vertex_id* const bucket = &m_cells[width * at];
        return position(bucket, e.high) != 0
            || (bucket[room] > room && is_spilled(at, e.high));
    }

    // The edge must not be in the set.
    void insert(sorted_ends e)
    {
        const std::size_t at = home(e);
        vertex_id* const bucket = &m_cells[width * at];
        const vertex_id size = bucket[room]++;
        if (size < room)
            bucket[size] = e.high;
        else
            m_spills[at / buckets_to_a_spill].push_back(spilled(at, e.high));
    }

    // The edge must be in the set. The bucket's last takes its cell.
    void erase(sorted_ends e)
    {
        const std::size_t at = home(e);
        vertex_id* const bucket = &m_cells[width * at];
        const vertex_id found = position(bucket, e.high);
        const vertex_id last = --bucket[room];
        if (last < room)
        {
            bucket[found - 1] = bucket[last];
            bucket[last] = 0;
        }
        else if (found != 0)
            bucket[found - 1] = unspill(at, e.high);
        else
            unspill(at, e.high);
    }

private:
    // A bucket has room for seven high ends, with 0 for none, and then its
    // size.
    static constexpr std::size_t room = 7;
    static constexpr std::size_t width = 8;
    // What does not fit goes to a list that a run of buckets shares.
    static constexpr std::size_t buckets_to_a_spill = 64;

    std::size_t home(sorted_ends e) const
    {
        const std::uint64_t hash = vertex_id(e.high * 0x9e3779b9u);
        const std::uint64_t at = e.low + (hash * m_count >> 32);
        return static_cast<std::size_t>(at < m_count ? at : at - m_count);
    }

    // From 1, and 0 if it is not there. The loop is written to be vectorised,
    // which g++ does only if it has not unrolled it.
    static vertex_id position(const vertex_id* bucket, vertex_id high)
    {
        static constexpr vertex_id positions[width] = {1, 2, 3, 4, 5, 6, 7, 0};
        vertex_id found = 0;
#if defined(BOOST_GCC) && BOOST_GCC >= 80000
#pragma GCC unroll 1
#endif
        for (std::size_t i = 0; i < width; ++i)
            found |= positions[i] & (0u - vertex_id(bucket[i] == high));
        return found;
    }

    static std::uint64_t spilled(std::uint64_t at, vertex_id high)
    {
        return at << 32 | high;
    }

    bool is_spilled(std::size_t at, vertex_id high) const
    {
        const auto& spill = m_spills[at / buckets_to_a_spill];
        return std::count(spill.begin(), spill.end(), spilled(at, high)) != 0;
    }

    // Takes out this high end if it is spilled, and else another of the bucket.
    vertex_id unspill(std::size_t at, vertex_id high)
    {
        auto& spill = m_spills[at / buckets_to_a_spill];
        std::size_t chosen = 0;
        for (std::size_t i = 0; i < spill.size(); ++i)
            if (spill[i] >> 32 == at && spill[chosen] != spilled(at, high))
                chosen = i;
        const auto taken = static_cast<vertex_id>(spill[chosen]);
        spill[chosen] = spill.back();
        spill.pop_back();
        return taken;
    }

    vertex_id m_count;
    buffer<vertex_id> m_cells;
    std::vector<std::vector<std::uint64_t>> m_spills;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
