// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A set of 64-bit keys that gives each its place in rising order.
//
// Memory follows the number of keys added, never their range: an array with a
// byte for every key of the range serves only where many of them are added.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_KEY_SET_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_KEY_SET_HPP

#include <boost/graph/core_periphery/detail/input/vertex_numbering.hpp>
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
    // For about this many additions of keys from lowest to highest.
    key_set(std::uint64_t lowest, std::uint64_t highest, std::size_t additions)
        : m_lowest(lowest), m_slots(16)
    {
        if ((highest - lowest) / 4 < additions)
            m_marks.assign(static_cast<std::size_t>(highest - lowest) + 1, 0);
    }

    template <class Keys>
    void add(const Keys& keys)
    {
        if (is_dense())
            visit_marks(keys,
                [marks = m_marks.data()](std::uint64_t, std::size_t i)
                { marks[i] = 1; });
        else
            for (const std::uint64_t key : keys)
                add_sparse(key);
    }

    // Ends the additions, and returns the keys in rising order.
    buffer<std::uint64_t> close(const run_context& context)
    {
        buffer<std::uint64_t> keys
            = is_dense() ? close_dense() : close_sparse();
        cp_detail::checked_vertex_count(keys.size(), context);
        return keys;
    }

    // Replaces each key, which must be in the set, by number(its place).
    template <class Keys, class Number>
    void replace(Keys& keys, Number number) const
    {
        if (is_dense())
            visit_marks(keys,
                [&](auto& key, std::size_t i)
                { key = number(m_before[i / run] + m_marks[i] - 1); });
        else
            for (auto& key : keys)
                key = number(m_slots[find(key)].place);
    }

private:
    static constexpr std::size_t run = 128;

    bool is_dense() const { return !m_marks.empty(); }

    // Calls visit(key, the place of its mark), once that is in the cache.
    template <class Keys, class Visit>
    void visit_marks(Keys& keys, Visit visit) const
    {
        constexpr std::ptrdiff_t ahead = 64;
        const std::uint8_t* const marks = m_marks.data();
        const std::uint64_t lowest = m_lowest;
        for (auto key = keys.begin(), last = keys.end(); key != last; ++key)
        {
            if (last - key > ahead)
                cp_detail::prefetch(marks + (key[ahead] - lowest));
            visit(*key, static_cast<std::size_t>(*key - lowest));
        }
    }

    buffer<std::uint64_t> close_dense()
    {
        buffer<std::uint64_t> keys(
            1 + std::count(m_marks.begin(), m_marks.end(), 1));
        std::size_t count = 0;
        for (std::size_t i = 0; i < m_marks.size(); ++i)
        {
            if (i % run == 0)
                m_before.push_back(static_cast<vertex_id>(count));
            keys[count] = m_lowest + i;
            count += m_marks[i];
            m_marks[i] = static_cast<std::uint8_t>(count - m_before.back());
        }
        keys.pop_back();
        return keys;
    }

    buffer<std::uint64_t> close_sparse()
    {
        buffer<std::uint64_t> keys;
        keys.reserve(m_used);
        for (const slot& s : m_slots)
            if (s.is_used)
                keys.push_back(s.key);
        std::sort(keys.begin(), keys.end());
        for (std::size_t i = 0; i < keys.size(); ++i)
            m_slots[find(keys[i])].place = static_cast<vertex_id>(i);
        return keys;
    }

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
    // Once closed, a mark counts the keys so far in its run of the range.
    buffer<std::uint8_t> m_marks;
    std::vector<vertex_id> m_before;
    buffer<slot> m_slots;
    std::size_t m_used = 0;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
