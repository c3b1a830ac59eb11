// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Moves vertices to the next block in or out, and keeps the table in step.
//
// Those with most to gain move first, and those with equal gains together. So
// the numbering does not matter, and vertices that are alike stay together.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_VERTEX_MOVER_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCKS_VERTEX_MOVER_HPP

#include <boost/graph/core_periphery/detail/blocks/block_table.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>
#include <boost/graph/core_periphery/detail/support/run_context.hpp>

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

template <class Model>
struct nested_blocks
{
    // By vertex. Isolated vertices are not in the table, and never move.
    std::vector<vertex_id> block;
    typename Model::table table;
    // No vertex enters or leaves the first so many blocks.
    std::size_t closed = 0;
    // Over time, each vertex's block just before and just after, or no_vertex,
    // and row by row the nats that a step from one block to another costs.
    const std::array<vertex_id, 2>* neighbours_in_time = nullptr;
    const double* step_costs = nullptr;
    // False if options.max_sweeps ended the moves.
    bool converged = true;

    double cost_at(vertex_id v, vertex_id in) const
    {
        double cost = 0;
        if (neighbours_in_time)
            for (const vertex_id then : neighbours_in_time[v])
                cost += then == no_vertex
                    ? 0
                    : step_costs[then * table.count() + in];
        return cost;
    }
};

template <class Model>
class vertex_mover
{
public:
    // Counts the table anew, for so many blocks.
    vertex_mover(const Model& model, nested_blocks<Model>& state,
        std::size_t count, const run_context& context)
        : m_model(model),
          m_state(state),
          m_count(count),
          m_threads(context.threads_for(model.graph->arcs())),
          m_rows(model.graph->size() * count)
    {
        const auto block_of = [&](vertex_id v) { return state.block[v]; };
        const blocks parts{model.graph->size(), 4096};
        cp_detail::parallel_for(parts.count(), m_threads,
            [&](std::size_t part, unsigned)
            {
                for (auto v = static_cast<vertex_id>(parts.first(part));
                     v < parts.last(part); ++v)
                    cp_detail::sum_row(model, v, count, block_of, row(v));
            });
        state.table = cp_detail::count_blocks(
            model, count, block_of, [&](vertex_id v) { return row(v); });
    }

    void sweep()
    {
        for (const unsigned mode : {0U, 1U})
        {
            m_rates[mode] = m_model.rates(m_state.table, mode);
            m_priors[mode].clear();
            for (std::size_t r = 0; r < m_count; ++r)
                m_priors[mode].push_back(
                    std::log((std::max)(m_state.table.size_of(r, mode), 0.5)));
        }

        std::vector<wish> wishes = list_wishes();
        std::sort(wishes.begin(), wishes.end(),
            [](const wish& a, const wish& b) { return a.gain > b.gain; });
        for (std::size_t first = 0, last = 0; first < wishes.size();
             first = last)
        {
            while (
                last < wishes.size() && wishes[last].gain == wishes[first].gain)
                ++last;
            grant(wishes.data() + first, wishes.data() + last);
        }
        cp_detail::count_pairs(m_model, m_state.table);
    }

private:
    using vertex_sums = typename Model::vertex_sums;

    struct wish
    {
        double gain;
        vertex_id vertex;
        vertex_id to;
    };

    vertex_sums* row(vertex_id v) { return &m_rows[v * m_count]; }

    // In block r, of a vertex that is now in its own.
    double score_without_links(unsigned mode, vertex_id own, vertex_id r) const
    {
        double sum = m_priors[mode][r];
        for (std::size_t s = 0; s < m_count; ++s)
            sum += m_rates[mode][r * m_count + s].per_pair
                * m_model.partners(m_state.table, own, s, mode);
        return sum;
    }

    // Nobody moves meanwhile, so the scores without links are worked out once.
    std::vector<wish> list_wishes()
    {
        std::vector<double> known;
        for (const unsigned mode : {0U, 1U})
            for (vertex_id own = 0; own < m_count; ++own)
                for (vertex_id r = 0; r < m_count; ++r)
                    known.push_back(score_without_links(mode, own, r));
        const auto look_up = [&](unsigned mode, vertex_id own, vertex_id r)
        { return known[(mode * m_count + own) * m_count + r]; };
        const blocks parts{m_model.graph->size(), 16384};
        std::vector<std::vector<wish>> found(parts.count());
        cp_detail::parallel_for(parts.count(), m_threads,
            [&](std::size_t part, unsigned)
            {
                for (auto v = static_cast<vertex_id>(parts.first(part));
                     v < parts.last(part); ++v)
                {
                    const wish own = wish_of(v, look_up);
                    if (own.gain > 0 && m_model.graph->degree(v) != 0)
                        found[part].push_back(own);
                }
            });
        std::vector<wish> wishes;
        for (const std::vector<wish>& some : found)
            wishes.insert(wishes.end(), some.begin(), some.end());
        return wishes;
    }

    template <class Score>
    wish wish_of(vertex_id v, const Score& without_links)
    {
        const vertex_id own = m_state.block[v];
        const unsigned mode = m_model.mode_of(v);
        const vertex_sums* const sums = row(v);
        const auto score = [&](vertex_id r)
        {
            const auto* const rates = &m_rates[mode][r * m_count];
            double sum = without_links(mode, own, r) - m_state.cost_at(v, r);
            for (std::size_t s = 0; s < m_count; ++s)
                sum += rates[s].of_links(sums[s]);
            return sum;
        };
        const double staying = score(own);
        wish best{0, v, own};
        const auto consider = [&](vertex_id to)
        {
            const double gain = score(to) - staying;
            if (gain > best.gain)
                best = {gain, v, to};
        };
        if (own != 0 && own != m_state.closed)
            consider(own - 1);
        if (own + 1 != m_count && own + 1 != m_state.closed)
            consider(own + 1);
        return best;
    }

    // Earlier moves may have changed the wishes. No block loses all its
    // vertices of a mode.
    void grant(wish* first, wish* last)
    {
        m_staying.clear();
        for (std::size_t place = 0; place < 2 * m_count; ++place)
            m_staying.push_back(m_state.table.size_of(place / 2, place % 2));
        const auto staying_with = [&](vertex_id v) -> double& {
            return m_staying[2 * std::size_t(m_state.block[v])
                + m_model.mode_of(v)];
        };
        for (wish* each = first; each != last; ++each)
        {
            *each = wish_of(each->vertex,
                [&](unsigned mode, vertex_id own, vertex_id r)
                { return score_without_links(mode, own, r); });
            staying_with(each->vertex) -= each->gain > 0 ? 1 : 0;
        }
        for (const wish* each = first; each != last; ++each)
            if (each->gain > 0 && staying_with(each->vertex) > 0)
                move(each->vertex, each->to);
    }

    void move(vertex_id v, vertex_id to)
    {
        typename Model::table& table = m_state.table;
        const vertex_id from = std::exchange(m_state.block[v], to);
        table.add_vertices(from, m_model.mode_of(v), -1);
        table.add_vertices(to, m_model.mode_of(v), 1);
        for (std::size_t s = 0; s < m_count; ++s)
        {
            table.at(from, s).sums -= row(v)[s];
            table.at(to, s).sums += row(v)[s];
            table.at(s, from).sums -= Model::reversed(row(v)[s]);
            table.at(s, to).sums += Model::reversed(row(v)[s]);
        }
        const compact_graph& g = *m_model.graph;
        for (std::size_t a = g.offsets[v]; a < g.offsets[v + 1]; ++a)
        {
            const vertex_sums back = Model::reversed(m_model.of_arc(a));
            row(g.targets[a])[from] -= back;
            row(g.targets[a])[to] += back;
        }
    }

    const Model& m_model;
    nested_blocks<Model>& m_state;
    std::size_t m_count;
    unsigned m_threads;
    // For each vertex, its sum_row.
    buffer<vertex_sums> m_rows;
    // For each mode. These two are fixed during a sweep.
    std::array<decltype(m_model.rates(m_state.table, 0)), 2> m_rates;
    std::array<std::vector<double>, 2> m_priors;
    std::vector<double> m_staying;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
