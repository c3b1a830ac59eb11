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

    bool have_short_keys() const { return highest >> 32 == 0; }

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

struct keyed_part
{
    graph_part part;
    // Those of the own vertices, rising.
    buffer<std::uint64_t> keys;
};

// Replaces the keys in the blocks, which must name every own vertex, by their
// numbers in a part. Returns that part, which still lacks its rows.
template <class Key>
keyed_part number_keys(process_team& team, const key_ranges& ranges,
    std::vector<buffer<Key>>& blocks, const run_context& context)
{
    std::size_t additions = 0;
    for (const buffer<Key>& block : blocks)
        additions += block.size();
    key_set known(ranges.first[0], ranges.highest, additions);
    for (const buffer<Key>& block : blocks)
        known.add(block);
    const buffer<std::uint64_t> keys = known.close(context);
    const auto start_of = [&](std::size_t p)
    {
        return p == team.size()
            ? keys.end()
            : std::lower_bound(keys.begin(), keys.end(), ranges.first[p]);
    };

    keyed_part own{
        graph_part(team), {start_of(team.rank()), start_of(team.rank() + 1)}};
    mail<Key> ghosts(team.size());
    for (std::size_t turn = 0; turn < team.size(); ++turn)
    {
        const std::size_t p = own.part.process_at(turn);
        own.part.starts[turn + 1] = own.part.starts[turn]
            + static_cast<vertex_id>(start_of(p + 1) - start_of(p));
        if (turn != 0)
            ghosts[p].assign(start_of(p), start_of(p + 1));
    }
    const auto own_first
        = [width = own.part.width(),
              before = static_cast<vertex_id>(
                  start_of(team.rank()) - keys.begin())](vertex_id place)
    { return place - before + (place < before ? width : 0); };
    for (buffer<Key>& block : blocks)
        known.replace(block, own_first);

    mail<Key> wanted(team.size());
    team.exchange(
        ghosts, [&](std::size_t p, Key key) { wanted[p].push_back(key); });
    for (std::size_t p = 0; p < team.size(); ++p)
    {
        known.replace(wanted[p], own_first);
        own.part.shared[p].assign(wanted[p].begin(), wanted[p].end());
    }
    return own;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
