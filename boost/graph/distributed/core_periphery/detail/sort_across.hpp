// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Sorts and grades values that are spread over the processes, none of which
// comes to hold much more than its share.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_SORT_ACROSS_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_SORT_ACROSS_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <boost/graph/core_periphery/detail/support/mix_bits.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>
#include <boost/graph/distributed/core_periphery/detail/process_team.hpp>

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// Cuts the items of all processes into one range for each, of about equal
// size, and returns where all but the first range begin. Empty if there are no
// items. item(i) gives the own ones.
template <class Item>
auto choose_splitters(process_team& team, std::size_t count, const Item& item)
{
    const std::uint64_t stride
        = team.sum<std::uint64_t>(count) / (256 * team.size()) + 1;
    std::vector<decltype(item(0))> sample;
    for (std::uint64_t first = 0; first < count; first += stride)
    {
        const std::uint64_t i = first + random_at(team.rank(), first) % stride;
        if (i < count || first == 0)
            sample.push_back(item(static_cast<std::size_t>(i % count)));
    }
    sample = team.join(sample);
    std::sort(sample.begin(), sample.end());
    decltype(sample) splitters;
    for (std::size_t p = 1; p < team.size() && !sample.empty(); ++p)
        splitters.push_back(sample[p * sample.size() / team.size()]);
    return splitters;
}

// Returns this process's stretch of the sorted items, which must be distinct.
template <class T>
std::vector<T> sort_across(process_team& team, std::vector<T> items)
{
    const std::vector<T> splitters = dist::choose_splitters(
        team, items.size(), [&](std::size_t i) { return items[i]; });
    mail<T> outbox(team.size());
    for (const T& item : items)
        outbox[static_cast<std::size_t>(
                   std::upper_bound(splitters.begin(), splitters.end(), item)
                   - splitters.begin())]
            .push_back(item);
    items.clear();
    team.exchange(outbox, [&](std::size_t, const T& x) { items.push_back(x); });
    std::sort(items.begin(), items.end());
    return items;
}

template <class Score>
struct traced_score
{
    Score score;
    vertex_id process;
    vertex_id item;

    bool operator<(const traced_score& other) const
    {
        return std::tie(score, process, item)
            < std::tie(other.score, other.process, other.item);
    }
};

// The rule of grades_of: after an exact sort, a score shares the grade of the
// one before it unless exceeds(score, before). Grades count from 0.
template <class Scores, class Exceeds>
buffer<std::uint64_t> grades_by(
    process_team& team, const Scores& scores, const Exceeds& exceeds)
{
    using score = typename Scores::value_type;
    std::vector<traced_score<score>> rising(scores.size());
    for (vertex_id i = 0; i < scores.size(); ++i)
        rising[i] = {scores[i], static_cast<vertex_id>(team.rank()), i};
    rising = dist::sort_across(team, std::move(rising));

    struct ending
    {
        bool exists;
        score last;
    };
    const std::vector<ending> endings = team.from_each(
        rising.empty() ? ending{false, 0} : ending{true, rising.back().score});
    ending before{false, 0};
    for (std::size_t p = 0; p < team.rank(); ++p)
        before = endings[p].exists ? endings[p] : before;

    struct graded
    {
        std::uint64_t item;
        std::uint64_t grade;
    };
    mail<graded> outbox(team.size());
    std::uint64_t steps = 0;
    for (const traced_score<score>& x : rising)
    {
        steps += before.exists && exceeds(x.score, before.last);
        before = {true, x.score};
        outbox[x.process].push_back({x.item, steps});
    }
    const std::vector<std::uint64_t> base = team.running_sums(steps);
    buffer<std::uint64_t> grades(scores.size());
    team.exchange(outbox,
        [&](std::size_t p, graded x) { grades[x.item] = base[p] + x.grade; });
    return grades;
}

// Integers that order as the scores do. Exact ones need no communication.
inline buffer<std::uint64_t> grades_across(process_team& team,
    const std::vector<double>& scores, score_tolerance tolerance)
{
    if (tolerance.absolute != 0 || tolerance.relative != 0)
        return grades_by(team, scores,
            [&](double a, double b) { return tolerance.exceeds(a, b); });
    buffer<std::uint64_t> grades(scores.size());
    std::transform(scores.begin(), scores.end(), grades.begin(), ordered_bits);
    return grades;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
