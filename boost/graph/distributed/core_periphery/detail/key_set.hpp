// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A set of 64-bit keys that gives each its place in rising order.
//
// Memory follows the number of keys added, never their range: a bitmap, which
// stays in cache, serves only where it takes less than a byte for each.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_KEY_SET_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_KEY_SET_HPP

#include <boost/graph/core_periphery/detail/input/vertex_numbering.hpp>
#include <boost/graph/core_periphery/detail/support/bits.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

class key_set
{
public:
    // For about this many calls of add, with keys from lowest to highest.
    key_set(std::uint64_t lowest, std::uint64_t highest, std::size_t additions)
        : m_lowest(lowest), m_is_dense((highest - lowest) / 4 < additions)
    {
        if (m_is_dense)
            m_words.resize(
                static_cast<std::size_t>((highest - lowest) / 32) + 1);
        else
            m_slots.resize(16);
    }

    void add(std::uint64_t key)
    {
        if (m_is_dense)
            m_words[(key - m_lowest) / 32].bits |= 1u << (key - m_lowest) % 32;
        else
            add_sparse(key);
    }

    // Ends the additions, and returns the number of keys.
    vertex_id close(const run_context& context)
    {
        std::uint64_t count = 0;
        for (word& w : m_words)
        {
            w.before = static_cast<vertex_id>(count);
            count += count_bits(w.bits);
        }
        for (const slot& s : m_slots)
            if (s.is_used)
                m_sorted.push_back(s.key);
        std::sort(m_sorted.begin(), m_sorted.end());
        for (const std::uint64_t key : m_sorted)
            m_slots[find(key)].place = static_cast<vertex_id>(count++);
        return checked_vertex_count(count, context);
    }

    // The key must be in the set.
    vertex_id place(std::uint64_t key) const
    {
        if (!m_is_dense)
            return m_slots[find(key)].place;
        const word w = m_words[(key - m_lowest) / 32];
        return w.before
            + count_bits(w.bits & ((1u << (key - m_lowest) % 32) - 1));
    }

    // In rising order.
    template <class Take>
    void for_each(const Take& take) const
    {
        for (std::size_t i = 0; i < m_words.size(); ++i)
            for (std::uint32_t bits = m_words[i].bits; bits != 0;
                 bits &= bits - 1)
                take(m_lowest + 32 * std::uint64_t(i) + lowest_bit(bits));
        for (const std::uint64_t key : m_sorted)
            take(key);
    }

private:
    struct word
    {
        std::uint32_t bits = 0;
        vertex_id before = 0;
    };

    struct slot
    {
        std::uint64_t key = 0;
        vertex_id place = 0;
        bool is_used = false;
    };

    // The slot that holds the key, or the free one where it belongs.
    std::size_t find(std::uint64_t key) const
    {
        const std::size_t mask = m_slots.size() - 1;
        std::size_t i = static_cast<std::size_t>(mix_bits(key)) & mask;
        while (m_slots[i].is_used && m_slots[i].key != key)
            i = (i + 1) & mask;
        return i;
    }

    void add_sparse(std::uint64_t key)
    {
        slot& s = m_slots[find(key)];
        if (s.is_used)
            return;
        s = {key, 0, true};
        if (++m_used <= m_slots.size() / 4 * 3)
            return;
        buffer<slot> old(2 * m_slots.size());
        old.swap(m_slots);
        for (const slot& moved : old)
            if (moved.is_used)
                m_slots[find(moved.key)] = moved;
    }

    std::uint64_t m_lowest;
    bool m_is_dense;
    std::vector<word> m_words;
    buffer<slot> m_slots;
    std::size_t m_used = 0;
    std::vector<std::uint64_t> m_sorted;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
