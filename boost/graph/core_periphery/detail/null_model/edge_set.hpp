// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A set of edges whose size never grows, with open addressing.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_EDGE_SET_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_EDGE_SET_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>

#include <algorithm>

namespace boost
{
namespace graph
{
namespace cp_detail
{

class edge_set
{
public:
    explicit edge_set(std::size_t capacity)
    {
        while (m_mask / 3 < capacity)
            m_mask = 2 * m_mask + 1;
        m_slots.assign(m_mask + 1, 0);
    }

    // Never 0, since u and v must differ.
    static std::uint64_t key(vertex_id u, vertex_id v)
    {
        return std::uint64_t((std::min)(u, v)) << 32 | (std::max)(u, v);
    }

    void expect(std::uint64_t key) const { prefetch(&m_slots[home(key)]); }
    bool contains(std::uint64_t key) const { return m_slots[find(key)] != 0; }
    void insert(std::uint64_t key) { m_slots[find(key)] = key; }

    // Moves later keys back, so that no search ends early at the gap.
    void erase(std::uint64_t key)
    {
        std::size_t gap = find(key);
        for (std::size_t i = next(gap); m_slots[i] != 0; i = next(i))
            if (((i - home(m_slots[i])) & m_mask) >= ((i - gap) & m_mask))
            {
                m_slots[gap] = m_slots[i];
                gap = i;
            }
        m_slots[gap] = 0;
    }

private:
    std::size_t home(std::uint64_t key) const
    {
        return static_cast<std::size_t>(mix_bits(key)) & m_mask;
    }
    std::size_t next(std::size_t slot) const { return (slot + 1) & m_mask; }

    std::size_t find(std::uint64_t key) const
    {
        std::size_t slot = home(key);
        while (m_slots[slot] != 0 && m_slots[slot] != key)
            slot = next(slot);
        return slot;
    }

    std::size_t m_mask = 1;
    buffer<std::uint64_t> m_slots;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
