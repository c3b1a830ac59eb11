// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Runs forward and backward along each vertex's chain of roles.
//
// All vertices that a snapshot does not list have the same evidence there. So
// the way across a gap depends only on where the gap starts and ends, and is
// worked out once for all who take it. A pass is linear in the entries, plus
// the longest gap from each snapshot.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_ROLE_CHAINS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_ROLE_CHAINS_HPP

#include <boost/graph/core_periphery/detail/block_model/block_parameters.hpp>
#include <boost/graph/core_periphery/detail/sequence/timeline.hpp>

#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A weight for each way from an earlier role to a later one.
struct role_matrix
{
    double stay_out = 0;
    double enter = 0;
    double leave = 0;
    double stay_in = 0;

    role_matrix operator+(const role_matrix& m) const
    {
        return {stay_out + m.stay_out, enter + m.enter, leave + m.leave,
            stay_in + m.stay_in};
    }
    role_matrix operator*(const role_matrix& m) const
    {
        return {stay_out * m.stay_out + enter * m.leave,
            stay_out * m.enter + enter * m.stay_in,
            leave * m.stay_out + stay_in * m.leave,
            leave * m.enter + stay_in * m.stay_in};
    }
    role_matrix times_each(const role_matrix& m) const
    {
        return {stay_out * m.stay_out, enter * m.enter, leave * m.leave,
            stay_in * m.stay_in};
    }
    role_matrix transposed() const { return {stay_out, leave, enter, stay_in}; }

    // Carries odds from the earlier role to the later.
    double forward(double odds) const
    {
        return (enter + odds * stay_in) / (stay_out + odds * leave);
    }
    double backward(double odds) const { return transposed().forward(odds); }
    // The weight of all four ways, under these odds at the two ends.
    double weight(double earlier, double later) const
    {
        return stay_out + enter * later + earlier * (leave + stay_in * later);
    }
};

// Expected numbers of vertices.
struct role_counts
{
    double arrivals = 0;
    double arrivals_in_core = 0;
    // From one snapshot to the next.
    role_matrix moves;
};

struct role_chances
{
    double arrive_in_core;
    double enter;
    double leave;

    role_matrix step() const { return {1 - enter, enter, leave, 1 - leave}; }
};

inline role_chances fit_role_chances(const role_counts& counts)
{
    // A chance of 0 or 1 could never change again.
    const auto share = [](double part, double rest)
    { return within(part > 0 ? part / (part + rest) : 0, 1e-8, 1 - 1e-8); };
    return {share(counts.arrivals_in_core,
                counts.arrivals - counts.arrivals_in_core),
        share(counts.moves.enter, counts.moves.stay_out),
        share(counts.moves.leave, counts.moves.stay_in)};
}

// The way from one snapshot to a later one, through those between in silence.
struct gap_crossing
{
    // Both scaled to stay in range. The way is the product of the steps.
    role_matrix last_step;
    role_matrix way;
    double log_scale;
    // For the backward pass: what each entry of `way` is multiplied by in the
    // posteriors of the vertices that cross exactly this gap.
    role_matrix demand;
};

// Indexed by the length of the gap.
template <class = void>
std::vector<gap_crossing> gaps_from(
    const timeline& line, std::size_t start, const role_chances& chances)
{
    const std::size_t steps = line[start].reach;
    std::vector<gap_crossing> gaps(steps + 1, {{}, {1, 0, 0, 1}, 0, {}});
    for (std::size_t k = 0; k < steps; ++k)
    {
        const double silence = k == 0 ? 1 : line[start + k].silence;
        const double scale = gaps[k].way.weight(1, silence);
        const role_matrix step
            = role_matrix{1 / scale, 0, 0, silence / scale} * chances.step();
        gaps[k + 1] = {
            step, gaps[k].way * step, gaps[k].log_scale + std::log(scale), {}};
    }
    return gaps;
}

// Sets `before` in every entry.
template <class = void>
void pass_forward(timeline& line, const role_chances& chances)
{
    const auto on_arrival = static_cast<float>(
        chances.arrive_in_core / (1 - chances.arrive_in_core));
    for (std::size_t t = 0; t < line.size(); ++t)
    {
        const auto gaps = cp_detail::gaps_from(line, t, chances);
        for (timeline_entry& entry : line[t].entries)
        {
            if (entry.arrives)
                entry.before = on_arrival;
            if (!entry.departs())
                line[entry.next.layer].entries[entry.next.local].before
                    = static_cast<float>(gaps[entry.next.layer - t].way.forward(
                        entry.odds_so_far()));
        }
    }
}

inline double probability_of(const timeline_entry& entry)
{
    const double odds = entry.odds_so_far() * entry.after;
    return entry.is_present ? odds / (1 + odds) : 0;
}

// Sets `after` in every entry, and adds to silent_core[t] the expected members
// of the core that snapshot t does not list.
template <class = void>
role_counts pass_backward(timeline& line, const role_chances& chances,
    std::vector<double>& silent_core)
{
    role_counts counts;
    for (std::size_t t = line.size(); t-- != 0;)
    {
        auto gaps = cp_detail::gaps_from(line, t, chances);
        for (timeline_entry& entry : line[t].entries)
        {
            if (!entry.departs())
            {
                gap_crossing& gap = gaps[entry.next.layer - t];
                const double here = entry.odds_so_far();
                const double there = next_entry(line, entry).odds_from_here();
                const double share = 1 / gap.way.weight(here, there);
                entry.after = static_cast<float>(gap.way.backward(there));
                gap.demand = gap.demand
                    + role_matrix{share, there * share, here * share,
                        here * there * share};
            }
            if (entry.arrives)
            {
                counts.arrivals += 1;
                counts.arrivals_in_core += probability_of(entry);
            }
        }

        // Each step serves the gaps that end with it, and all longer ones.
        for (std::size_t k = line[t].reach; k != 0; --k)
        {
            gap_crossing& shorter = gaps[k - 1];
            const role_matrix& step = gaps[k].last_step;
            const role_matrix moves
                = step.times_each(shorter.way.transposed() * gaps[k].demand);
            shorter.demand
                = shorter.demand + gaps[k].demand * step.transposed();
            counts.moves = counts.moves + moves;
            if (k > 1)
                silent_core[t + k - 1] += moves.leave + moves.stay_in;
        }
    }
    return counts;
}

// The nats that it takes to say each vertex's roles: the divergence of the
// chains after both passes from chains that know nothing of the edges.
template <class = void>
double cost_of_roles(const timeline& line, const role_chances& chances,
    const std::vector<double>& silent_core)
{
    double cost = 0;
    for (std::size_t t = 0; t < line.size(); ++t)
    {
        const auto gaps = cp_detail::gaps_from(line, t, chances);
        cost += silent_core[t] * std::log(line[t].silence);
        for (const timeline_entry& entry : line[t].entries)
        {
            if (!entry.is_present)
                continue;
            const gap_crossing& gap
                = gaps[entry.departs() ? 0 : entry.next.layer - t];
            const double weight
                = gap.way.weight(entry.odds_so_far(), 1) / (1.0 + entry.before);
            cost += probability_of(entry) * std::log(double(entry.now))
                - std::log(weight) - gap.log_scale;
        }
    }
    return cost;
}

// Calls take(t, probability) for each snapshot t between an entry of snapshot
// `start` and the vertex's next, after both passes.
template <class Take>
void for_each_silence(const timeline& line, const role_chances& chances,
    std::size_t start, const std::vector<gap_crossing>& gaps,
    const timeline_entry& entry, const Take& take)
{
    double later = next_entry(line, entry).odds_from_here();
    for (std::size_t t = entry.next.layer - 1; t != start; --t)
    {
        later = line[t].silence * chances.step().backward(later);
        const double odds
            = gaps[t - start].way.forward(entry.odds_so_far()) * later;
        take(t, odds / (1 + odds));
    }
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
