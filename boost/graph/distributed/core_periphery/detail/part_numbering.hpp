// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// From the keys by which all processes know the vertices, to the numbers of
// one graph_part.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_NUMBERING_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_NUMBERING_HPP

#include <boost/graph/distributed/core_periphery/detail/graph_part.hpp>
#include <boost/graph/distributed/core_periphery/detail/key_set.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// Each process owns one range of keys.
struct key_ranges
{
    // The lowest key of each process, never falling.
    std::vector<std::uint64_t> first;
    std::uint64_t highest = 0;

    // Without a branch that depends on the key.
    std::size_t owner(std::uint64_t key) const
    {
        std::size_t p = 0;
        for (std::size_t count = first.size(); count > 1; count -= count / 2)
            p += first[p + count / 2] <= key ? count / 2 : 0;
        return p;
    }
};

// The keys 0, 1, ... through the processes in turn.
inline key_ranges consecutive_keys(process_team& team, std::uint64_t own_count)
{
    key_ranges ranges{team.running_sums(own_count), 0};
    ranges.highest = (std::max)(ranges.first.back(), std::uint64_t(1)) - 1;
    ranges.first.pop_back();
    return ranges;
}

// Call add for all keys, then close, and only then the rest.
class part_numbering
{
public:
    part_numbering(const key_ranges& ranges, std::size_t additions)
        : m_ranges(ranges), m_keys(ranges.first[0], ranges.highest, additions)
    {
    }

    void add(std::uint64_t key) { m_keys.add(key); }

    // Returns a part that still lacks its rows and its shared vertices.
    graph_part close(process_team& team, const run_context& context)
    {
        graph_part part(team);
        m_width = m_keys.close(context);
        m_keys.for_each(
            [&](std::uint64_t key)
            {
                const std::size_t p = m_ranges.owner(key);
                ++part.starts[part.turn_of(p) + 1];
                m_before_own += p < team.rank();
            });
        std::partial_sum(
            part.starts.begin(), part.starts.end(), part.starts.begin());
        return part;
    }

    vertex_id operator()(std::uint64_t key) const
    {
        const vertex_id place = m_keys.place(key);
        return place - m_before_own + (place < m_before_own ? m_width : 0);
    }

    // Tells each process which of its vertices are ghosts here, and returns
    // the keys of the own vertices.
    buffer<std::uint64_t> connect(graph_part& part) const
    {
        process_team& team = *part.team;
        buffer<std::uint64_t> own;
        own.reserve(part.size());
        mail<std::uint64_t> outbox(team.size());
        m_keys.for_each(
            [&](std::uint64_t key)
            {
                const std::size_t p = m_ranges.owner(key);
                if (p == team.rank())
                    own.push_back(key);
                else
                    outbox[p].push_back(key);
            });
        team.exchange(outbox,
            [&](std::size_t p, std::uint64_t key)
            { part.shared[p].push_back((*this)(key)); });
        return own;
    }

private:
    const key_ranges& m_ranges;
    key_set m_keys;
    vertex_id m_width = 0;
    vertex_id m_before_own = 0;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
