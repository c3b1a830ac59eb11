// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Seeks the split that correlates best with the ideal.
//
// Each start is the best prefix of an order. Sweeps of improving flips take it
// to a local optimum, and a tabu walk looks beyond. The walk keeps to the few
// vertices whose flips cost least, so that a step does not grow with the graph.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CORRELATION_CORRELATION_SEARCH_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CORRELATION_CORRELATION_SEARCH_HPP

#include <boost/graph/core_periphery/detail/correlation/split.hpp>
#include <boost/graph/core_periphery/detail/ranking/boundary.hpp>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

template <class = void>
class correlation_search
{
public:
    // is_second is empty for a graph of one mode.
    correlation_search(const cell_matrix& cells, const run_context& context,
        const std::vector<bool>& is_second = {})
        : m_cells(cells),
          m_context(context),
          m_split(cells, context.options().pattern, is_second),
          m_best(cells.size(), false)
    {
    }

    // The best core found: empty if none correlates above 0.
    std::vector<bool> run()
    {
        const vertex_id n = m_cells.size();
        const richness_table strengths = level_table(
            m_cells.storage, {}, key_column(m_cells.strengths(), {}));
        const graph_ranking by_strength(strengths);
        const richness_table cores
            = coreness_table(m_cells.storage, {}, m_context);
        graph_ranking by_mcc(cores);
        by_mcc.settle_leading(n);
        improve(m_split.best_prefix(by_strength.leading(n)));
        improve(m_split.best_prefix(by_mcc.leading(n)));
        if (m_split.has_two_modes())
            start_in_step(
                {by_strength.leading(n).begin(), by_strength.leading(n).end()});

        // A small graph has time for more: the neighbourhoods of its strongest
        // vertices, each of which may lie in another dense part.
        const std::size_t effort
            = m_cells.graph().arcs() + std::size_t(16) * n + 1;
        const std::size_t starts = (std::min)(
            {std::size_t(n), std::size_t(32), (std::size_t(1) << 22) / effort});
        for (const vertex_id v :
            by_strength.leading(static_cast<vertex_id>(starts)))
        {
            if (m_split.has_two_modes())
            {
                start_in_step(by_nearness_to(v, by_strength.leading(n)));
                continue;
            }
            std::vector<vertex_id> order(1, v);
            for (const vertex_id u : m_cells.graph().row(v))
                order.push_back(u);
            std::sort(order.begin() + 1, order.end(),
                [&](vertex_id a, vertex_id b)
                { return by_strength.rank(a) < by_strength.rank(b); });
            improve(m_split.best_prefix(
                {order.data(), order.data() + order.size()}));
        }
        return m_best;
    }

private:
    // Rounding must not pass for progress.
    static bool beats(double score, double other)
    {
        return score > other + 1e-12 * std::abs(other) + 1e-20;
    }

    // A neighbourhood has only one mode, so the other is ranked by its cells
    // into that. Ties keep their order.
    std::vector<vertex_id> by_nearness_to(vertex_id v, vertex_range all) const
    {
        std::vector<double> nearness(m_cells.size(), 0);
        m_cells.for_each_cell(v,
            [&](vertex_id u, double x)
            {
                nearness[u] = x;
                m_cells.for_each_cell(
                    u, [&](vertex_id w, double y) { nearness[w] += y; });
            });
        return correlation_search::ordered_by(
            all, [&](vertex_id u) { return -nearness[u]; });
    }

    // Equals keep their order.
    template <class Key>
    static std::vector<vertex_id> ordered_by(vertex_range all, const Key& key)
    {
        std::vector<vertex_id> order;
        for (const keyed_item& each : cp_detail::sorted_by(all.size(),
                 [&](std::size_t i)
                 { return cp_detail::ordered_bits(key(all.first[i])); }))
            order.push_back(all.first[each.item]);
        return order;
    }

    // One mode may outrank the whole of the other. So this merges their orders
    // in such a way that each prefix has the same share of both.
    void start_in_step(std::vector<vertex_id> order)
    {
        double sizes[2] = {};
        std::vector<double> share(order.size());
        for (const vertex_id v : order)
            share[v] = sizes[m_split.is_second(v)]++ + 0.5;
        for (const vertex_id v : order)
            share[v] /= sizes[m_split.is_second(v)];
        order = correlation_search::ordered_by(
            {order.data(), order.data() + order.size()},
            [&](vertex_id v) { return share[v]; });
        improve(
            m_split.best_prefix({order.data(), order.data() + order.size()}));
    }

    void improve(const std::vector<bool>& start)
    {
        m_split.assign(start);
        do
            climb();
        while (walk());
        if (beats(m_split.score(), m_best_score))
        {
            m_best_score = m_split.score();
            m_best = m_split.in_core();
        }
    }

    void climb()
    {
        double score = m_split.score();
        for (bool moved = true; moved;)
        {
            m_context.report("maximising the correlation", m_sweeps++, 0);
            moved = false;
            for (vertex_id v = 0; v < m_split.size(); ++v)
                if (beats(m_split.score_after_flip(v), score))
                {
                    m_split.flip(v);
                    score = m_split.score();
                    moved = true;
                }
        }
    }

    std::vector<vertex_id> cheapest_flips() const
    {
        const std::size_t most = 256;
        std::vector<std::pair<double, vertex_id>> costs;
        const auto trim = [&]
        {
            std::nth_element(costs.begin(), costs.begin() + most, costs.end());
            const double limit = costs[most].first;
            costs.resize(most);
            return limit;
        };
        double limit = 1 - no_correlation;
        for (vertex_id v = 0; v < m_split.size(); ++v)
        {
            const double cost = -m_split.score_after_flip(v);
            if (cost < limit)
                costs.emplace_back(cost, v);
            if (costs.size() == 4 * most)
                limit = trim();
        }
        std::sort(costs.begin(), costs.end());
        std::vector<vertex_id> vertices;
        for (std::size_t i = 0; i < (std::min)(most, costs.size()); ++i)
            vertices.push_back(costs[i].second);
        return vertices;
    }

    // Always makes the best flip that does not undo a recent one, and in the
    // end goes back to the best split met. Returns whether that is a new one.
    bool walk()
    {
        const std::vector<vertex_id> movable = cheapest_flips();
        const std::size_t count = movable.size();
        std::vector<std::size_t> free_from(count, 0);
        std::vector<bool> has_strayed(count, false);
        const double first = m_split.score();
        double best = first;
        for (std::size_t step = 0, patience = 200; step < patience; ++step)
        {
            std::size_t chosen = count;
            double score = no_correlation - 1;
            for (std::size_t i = 0; i < count; ++i)
            {
                const double s = m_split.score_after_flip(movable[i]);
                const bool is_allowed = free_from[i] <= step || beats(s, best);
                if (s > score && is_allowed)
                {
                    chosen = i;
                    score = s;
                }
            }
            if (chosen == count)
                continue;
            m_split.flip(movable[chosen]);
            has_strayed[chosen].flip();
            // A varying term keeps the walk out of cycles.
            free_from[chosen] = step + 2
                + random_at(0, step) % (std::min)(count, std::size_t(24));
            if (beats(score, best))
            {
                best = score;
                patience = step + 200;
                has_strayed.assign(count, false);
            }
        }
        for (std::size_t i = 0; i < count; ++i)
            if (has_strayed[i])
                m_split.flip(movable[i]);
        return best > first && beats(m_split.score(), first);
    }

    const cell_matrix& m_cells;
    const run_context& m_context;
    split<> m_split;
    std::vector<bool> m_best;
    double m_best_score = 0;
    std::uint64_t m_sweeps = 0;
};

template <class = void>
double correlation_of(const cell_matrix& cells,
    const std::vector<bool>& in_core, ideal_pattern pattern,
    const std::vector<bool>& is_second = {})
{
    split<> sides(cells, pattern, is_second);
    sides.assign(in_core);
    return sides.correlation();
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
