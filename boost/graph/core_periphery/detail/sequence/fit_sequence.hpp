// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The chained block model, from top to bottom.
//
// Each snapshot follows the two-block model, and each vertex's role follows a
// Markov chain from one snapshot to the next. The fit is variational EM, exact
// along each chain and by mean field between chains. Starting from the hubs,
// it repeats four steps until the probabilities settle:
//
//   1. count the pairs and edges that each snapshot expects in each block;
//   2. fit the chances of a link to those counts;
//   3. weigh what each vertex's edges say about its role in each snapshot;
//   4. run along the chains, and fit the chances of entering and leaving.
//
// All vertices move at once, so neither threads nor numbering matter.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_FIT_SEQUENCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SEQUENCE_FIT_SEQUENCE_HPP

#include <boost/graph/core_periphery/detail/sequence/check_sequence.hpp>
#include <boost/graph/core_periphery/detail/sequence/judge_sequence.hpp>
#include <boost/graph/core_periphery/detail/sequence/link_chances.hpp>
#include <boost/graph/core_periphery/detail/sequence/read_cores.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// A hub has a higher degree than the end of a random edge has on average.
template <class Degree>
double degree_of_random_end(vertex_id n, const Degree& degree)
{
    double sum = 0, squares = 0;
    for (vertex_id v = 0; v < n; ++v)
    {
        sum += degree(v);
        squares += double(degree(v)) * degree(v);
    }
    return sum > 0 ? squares / sum : 0;
}

// The hubs of the whole time find a core that sparse snapshots hide, and the
// hubs of each snapshot find one that moves fast. So both have a say.
template <class = void>
timeline start_from_hubs(const layer_stack& stack)
{
    const float lasting = 0.6F, passing = 0.3F;
    std::vector<double> total(stack.size(), 0);
    for (const stacked_layer& layer : stack.layers())
        for (vertex_id v = 0; v < layer.shared.size(); ++v)
            total[layer.shared[v]] += layer.graph().degree(v);
    const double usual = cp_detail::degree_of_random_end(
        stack.size(), [&](vertex_id v) { return total[v]; });
    timeline line = cp_detail::make_timeline(
        stack, [&](vertex_id v) { return total[v] > usual ? lasting : 0; });

    for (timeline_snapshot& snapshot : line)
    {
        const compact_graph& g = *snapshot.graph;
        const double usual_here = cp_detail::degree_of_random_end(
            g.size(), [&](vertex_id v) { return g.degree(v); });
        for (vertex_id v = 0; v < g.size(); ++v)
            if (g.degree(v) > usual_here)
            {
                snapshot.probabilities[v] += passing;
                snapshot.expected_core += passing;
            }
    }
    return line;
}

template <class = void>
class chained_blocks
{
public:
    chained_blocks(const layer_stack& stack, const run_context& context)
        : m_stack(stack),
          m_line(cp_detail::start_from_hubs(stack)),
          m_counts(m_line.size())
    {
        std::size_t arcs = 0;
        double core = 0, present = 0;
        for (const timeline_snapshot& snapshot : m_line)
        {
            arcs += snapshot.graph->arcs();
            core += snapshot.expected_core;
            present += snapshot.present;
        }
        m_threads = context.threads_for(arcs);

        // At first, one role in ten is drawn anew at each step.
        const double share = core > 0 ? core / present : 0;
        m_next_roles = {share, share / 10, (1 - share) / 10};
    }

    // Without a hub, no vertex differs from the others.
    bool has_start() const { return m_next_roles.arrive_in_core > 0; }

    // Returns the change of the probabilities, as a share of their sum.
    double sweep()
    {
        for_each_snapshot([&](std::size_t t)
            { m_counts[t] = cp_detail::expect_links(m_line[t]); });
        m_links = cp_detail::fit_link_chances(m_counts);
        for_each_snapshot([&](std::size_t t)
            { cp_detail::weigh_links(m_line[t], m_counts[t], m_links, t); });

        m_roles = m_next_roles;
        m_silent_core.assign(m_line.size(), 0);
        cp_detail::pass_forward(m_line, m_roles);
        m_next_roles = fit_role_chances(
            cp_detail::pass_backward(m_line, m_roles, m_silent_core));
        return move_halfway();
    }

    // After a sweep. Returns whether the verdict would fall if the pairs that
    // repeat more often than chance allows were counted once.
    bool judge(sequence_result& result) const
    {
        const double cost
            = cp_detail::cost_of_roles(m_line, m_roles, m_silent_core);
        const double likelihood
            = cp_detail::likelihood_of_links(m_counts, m_links);
        result.evidence = likelihood - cost;
        plain_split mean{0, 0, m_counts};
        const double linked = mean.shape().layers;
        for (std::size_t t = 0; t < m_line.size(); ++t)
            if (m_line[t].graph->arcs() != 0)
            {
                const timeline_snapshot& s = m_line[t];
                result.evidence -= worth_of_presence(s, m_counts[t]);
                mean.core_size += s.expected_core / linked;
                mean.periphery_size += (s.present - s.expected_core) / linked;
            }
        result.judgement = cp_detail::judge_chain(
            m_stack, m_line, mean, m_links, result.evidence, cost);
        result.entering = m_roles.enter;
        result.leaving = m_roles.leave;
        result.arriving_in_core = m_roles.arrive_in_core;
        const double repetition = cp_detail::repetition_of(
            cp_detail::count_coincidences(m_stack), mean);
        return result.judgement.gain > 0
            && result.judgement.gain <= likelihood * (1 - 1 / repetition);
    }

    // Leaves the timeline with the final probabilities.
    timeline finish(sequence_result& result)
    {
        const auto cores = result.sweeps != 0
            ? cp_detail::members_by_snapshot(m_stack, m_line, m_roles)
            : std::vector<likely_members>(m_line.size());
        m_links.volumes.resize(m_line.size(), 0);
        for (std::size_t t = 0; t < m_line.size(); ++t)
        {
            result.snapshots.push_back(
                cp_detail::describe_snapshot(m_line[t], cores[t]));
            result.snapshots.back().link_chances = {m_links.chance(t, 2),
                m_links.chance(t, 1), m_links.chance(t, 0)};
        }
        return std::move(m_line);
    }

private:
    template <class Task>
    void for_each_snapshot(const Task& task)
    {
        cp_detail::parallel_for(m_line.size(), m_threads,
            [&](std::size_t t, unsigned) { task(t); });
    }

    // With whole steps, vertices that exclude each other would leave and join
    // the core together forever.
    double move_halfway()
    {
        std::vector<double> changes(m_line.size()), sums(m_line.size());
        for_each_snapshot(
            [&](std::size_t t)
            {
                timeline_snapshot& snapshot = m_line[t];
                double change = 0, sum = 0, core = m_silent_core[t];
                for (vertex_id v = 0; v < snapshot.entries.size(); ++v)
                {
                    float& old = snapshot.probabilities[v];
                    const double fresh = probability_of(snapshot.entries[v]);
                    if (snapshot.graph->degree(v) != 0)
                    {
                        change += std::abs(fresh - old);
                        sum += fresh;
                    }
                    core += fresh;
                    old = static_cast<float>((old + fresh) / 2);
                }
                snapshot.expected_core = (snapshot.expected_core + core) / 2;
                changes[t] = change;
                sums[t] = sum;
            });
        double change = 0, sum = 1;
        for (std::size_t t = 0; t < m_line.size(); ++t)
        {
            change += changes[t];
            sum += sums[t];
        }
        return change / sum;
    }

    const layer_stack& m_stack;
    unsigned m_threads = 1;
    timeline m_line;
    std::vector<plain_table> m_counts;
    link_chances m_links;
    // Those that the last sweep ran with, and those that it fitted.
    role_chances m_roles{};
    role_chances m_next_roles{};
    std::vector<double> m_silent_core;
};

struct fitted_sequence
{
    sequence_result result;
    timeline line;
};

template <class = void>
fitted_sequence fit_sequence(
    const layer_stack& stack, const run_context& context)
{
    fitted_sequence fit;
    sequence_result& result = fit.result;
    chained_blocks<> model(stack, context);
    result.converged = !model.has_start();
    bool rests_on_repeats = false;
    if (model.has_start())
    {
        do
        {
            context.report("fitting the chained model", result.sweeps++, 0);
            result.converged = model.sweep() < 1e-4;
        } while (
            !result.converged && result.sweeps < context.options().max_sweeps);
        rests_on_repeats = model.judge(result);
    }
    fit.line = model.finish(result);
    result.judgement = cp_detail::checked_judgement(
        stack, fit.line, result, rests_on_repeats, context);
    for (std::size_t t = 0; t < fit.line.size(); ++t)
        if (result.judgement.has_core()
            && cp_detail::contradicts_core(fit.line[t], stack.layers()[t]))
            result.exceptions.push_back(t);
    return fit;
}

// The one answer over time. Where it is that there is no core, nobody is in
// one, and the exceptions are the snapshots that have one when taken alone.
template <class = void>
fitted_sequence assess_sequence(
    const layer_stack& stack, const run_context& context)
{
    fitted_sequence fit = cp_detail::fit_sequence(stack, context);
    if (fit.result.judgement.has_core())
        return fit;
    for (std::size_t t = 0; t < fit.line.size(); ++t)
    {
        buffer<float>& probabilities = fit.line[t].probabilities;
        std::fill(probabilities.begin(), probabilities.end(), 0.0F);
        fit.result.snapshots[t] = cp_detail::describe_snapshot(fit.line[t], {});
        if (cp_detail::assess_alone(stack.layers()[t].storage, context).kind
            == core_kind::core)
            fit.result.exceptions.push_back(t);
    }
    return fit;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
