// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tiers of flows that change. Each snapshot is first assessed alone, and most
// of them decide the kind and the number of tiers. Then the mover runs on each
// in turn, with a cost for differing from the snapshots before and after, until
// none changes. It also starts from those, as whole groups can flicker.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_TIERS_OVER_TIME_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_FLOWS_TIERS_OVER_TIME_HPP

#include <boost/graph/core_periphery/detail/flows/assess_flows.hpp>
#include <boost/graph/core_periphery/detail/multiplex/layer_stack.hpp>
#include <boost/graph/core_periphery/sequence_result.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class tier_sequence
{
public:
    // The stack says which vertices of the snapshots are the same.
    tier_sequence(const layer_stack& stack,
        const std::vector<flow_network>& nets, const run_context& context)
        : m_stack(stack),
          m_nets(nets),
          m_context(context),
          m_alone(nets.size()),
          m_tiers(nets.size())
    {
        for (std::size_t t = 0; t < nets.size(); ++t)
        {
            context.report("assessing the snapshots", t, nets.size());
            m_alone[t] = cp_detail::assess_flows(nets[t], context);
        }
        choose_verdict();
        if (!m_result.judgement.has_core())
            return;
        start_tiers();
        fit_step_costs();
        smooth();
    }

    // Leaves each snapshot's own answer in found.
    sequence_tiers_result finish(std::vector<assessed_tiers>& found)
    {
        double members = 0, cores = 0;
        for (std::size_t t = 0; t < m_nets.size(); ++t)
        {
            assessed_flows own{m_alone[t].result, std::move(m_tiers[t]), 1};
            own.tiers.neighbours_in_time = nullptr;
            if (own.tiers.block.empty())
            {
                own.tiers = cp_detail::one_tier(flow_links<>{&m_nets[t], true});
                own.core_tiers = 0;
            }
            m_result.converged = m_result.converged && own.result.converged
                && own.tiers.converged;
            cores += static_cast<double>(own.core_tiers);
            found.push_back(
                cp_detail::describe_flows(m_nets[t], std::move(own)));
            members += static_cast<double>(found[t].core.result.core_size);
        }
        if (cores != 0)
            m_result.judgement.block_size
                = static_cast<std::size_t>(std::lround(members / cores));
        return std::move(m_result);
    }

private:
    using neighbours = std::vector<std::array<vertex_id, 2>>;

    // Snapshots with a core vote against those with another structure. One that
    // shows nothing may only be sparse, and has a third of a vote. Of those
    // that agree, the commonest kind wins, with the evidence of its median.
    void choose_verdict()
    {
        std::array<std::vector<core_judgement>, 5> by_kind;
        for (std::size_t t = 0; t < m_nets.size(); ++t)
            if (m_nets[t].arcs != 0)
                by_kind.at(static_cast<std::size_t>(m_alone[t].result.kind))
                    .push_back(m_alone[t].result);
        const auto fewer
            = [](const auto& a, const auto& b) { return a.size() < b.size(); };
        const auto others = by_kind.begin() + 2;
        const bool has_core = 3 * (by_kind[0].size() + by_kind[1].size())
            >= 3 * (by_kind[2].size() + by_kind[3].size()) + by_kind[4].size();
        std::vector<core_judgement>& winners = has_core
            ? *std::max_element(by_kind.begin(), others, fewer)
            : *std::max_element(others, by_kind.end(), fewer);
        std::sort(winners.begin(), winners.end(),
            [](const auto& a, const auto& b) { return a.gain < b.gain; });
        if (!winners.empty())
            m_result.judgement = winners[winners.size() / 2];
        for (std::size_t t = 0; t < m_nets.size(); ++t)
            if (m_nets[t].arcs != 0 && m_alone[t].result.has_core() != has_core)
                m_result.exceptions.push_back(t);
    }

    // There are three tiers if they describe most of the snapshots better.
    void start_tiers()
    {
        std::size_t cores = 0, of_three = 0;
        for (const assessed_flows& own : m_alone)
        {
            cores += own.result.has_core();
            of_three += own.tiers.table.count() == 3 && own.tiers.closed == 0;
        }
        m_count = 2 * of_three > cores ? 3 : 2;
        for (std::size_t t = 0; t < m_nets.size(); ++t)
        {
            const assessed_flows& own = m_alone[t];
            if (m_count == 2 && own.result.has_core())
                m_tiers[t] = cp_detail::closed_core(
                    flow_links<>{&m_nets[t], true}, own.in_core());
            else if (own.tiers.table.count() == 3 && own.core_tiers == 1)
                m_tiers[t] = own.tiers;
            else if (m_nets[t].arcs != 0)
                m_tiers[t]
                    = cp_detail::fit_tiers(m_nets[t], m_count, m_context);
            m_tiers[t].closed = 0;
        }
    }

    // Each vertex's tier in the nearest snapshots in which it has one.
    neighbours neighbours_of(std::size_t t) const
    {
        const buffer<vertex_id>& shared = m_stack.layers()[t].shared;
        neighbours around(shared.size(), {{no_vertex, no_vertex}});
        const auto tier_at = [&](const membership* m)
        {
            const std::vector<vertex_id>& tier = m_tiers[m->layer].block;
            return tier.empty() || m_nets[m->layer].graph.degree(m->local) == 0
                ? no_vertex
                : tier[m->local];
        };
        for (vertex_id v = 0; v < shared.size(); ++v)
        {
            if (m_nets[t].graph.degree(v) == 0)
                continue;
            const membership_range all = m_stack.memberships(shared[v]);
            const membership* const own = std::partition_point(all.first,
                all.last, [&](const membership& m) { return m.layer < t; });
            for (auto m = own; m != all.first && around[v][0] == no_vertex;)
                around[v][0] = tier_at(--m);
            for (auto m = own + 1; m != all.last && around[v][1] == no_vertex;
                 ++m)
                around[v][1] = tier_at(m);
        }
        return around;
    }

    // How much rarer each step is in the separate fits than it would be without
    // any memory. With these costs, a vertex's tiers are a Markov chain.
    void fit_step_costs()
    {
        const std::size_t k = m_count;
        plain_table steps(k);
        for (plain_table::cell& each : steps.cells)
            each.sums = 0.5;
        for (std::size_t t = 0; t < m_nets.size(); ++t)
        {
            const neighbours around = neighbours_of(t);
            for (vertex_id v = 0; v < m_tiers[t].block.size(); ++v)
                for (const vertex_id then : around[v])
                    if (then != no_vertex)
                        ++steps.at(then, m_tiers[t].block[v]).sums;
        }
        for (std::size_t r = 0; r < k; ++r)
            for (std::size_t s = 0; s < k; ++s)
                m_step_costs.push_back(
                    std::log(steps.row(r).sums * steps.row(s).sums
                        / (steps.at(r, s).sums * steps.whole().sums)));
    }

    // Returns whether any tier has changed.
    bool refit(std::size_t t)
    {
        const flow_links<> model{&m_nets[t], true};
        const neighbours around = neighbours_of(t);
        flow_blocks& best = m_tiers[t];
        best.neighbours_in_time = around.data();
        best.step_costs = m_step_costs.data();
        const flow_blocks before = best;
        if (!before.block.empty())
            cp_detail::settle(model, before, m_count, best, m_context);
        for (const std::size_t side : {0, 1})
        {
            flow_blocks start = before;
            start.block.resize(
                around.size(), static_cast<vertex_id>(m_count - 1));
            for (vertex_id v = 0; v < around.size(); ++v)
                if (around[v][side] != no_vertex)
                    start.block[v] = around[v][side];
            if (start.block != before.block)
                cp_detail::settle_from(
                    model, std::move(start), m_count, best, m_context);
        }
        return best.block != before.block;
    }

    // Each change shortens the description of the whole, so this ends.
    void smooth()
    {
        bool has_changed = true;
        for (std::size_t pass = 0;
             has_changed && pass < m_context.options().max_sweeps; ++pass)
        {
            m_context.report("following the tiers", pass, 0);
            has_changed = false;
            for (std::size_t i = 0; i < m_nets.size(); ++i)
            {
                const std::size_t t = pass % 2 == 0 ? i : m_nets.size() - 1 - i;
                has_changed = (m_nets[t].arcs != 0 && refit(t)) || has_changed;
            }
        }
        m_result.converged = !has_changed;
    }

    const layer_stack& m_stack;
    const std::vector<flow_network>& m_nets;
    const run_context& m_context;
    std::vector<assessed_flows> m_alone;
    // Without blocks where a snapshot has no nested tiers.
    std::vector<flow_blocks> m_tiers;
    std::size_t m_count = 1;
    std::vector<double> m_step_costs;
    sequence_tiers_result m_result;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
