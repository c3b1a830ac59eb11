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
          m_rows(model.graph.size() * count)
    {
        const auto block_of = [&](vertex_id v) { return state.block[v]; };
        const blocks parts{model.graph.size(), 4096};
        cp_detail::parallel_for(parts.count(),
            context.threads_for(model.graph.arcs()),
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
        m_rates = Model::nested_rates(m_state.table);
        m_priors.clear();
        for (const double size : m_state.table.sizes)
            m_priors.push_back(std::log(size));
        count_partners();

        std::vector<wish> wishes;
        for (vertex_id v = 0; v < m_model.graph.size(); ++v)
            if (m_model.graph.degree(v) != 0)
            {
                const wish own = wish_of(v);
                if (own.gain > 0)
                    wishes.push_back(own);
            }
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

    void count_partners()
    {
        cp_detail::count_pairs<Model>(m_state.table);
        m_partners.resize(m_count * m_count);
        for (std::size_t r = 0; r < m_count; ++r)
            for (std::size_t s = 0; s < m_count; ++s)
                m_partners[r * m_count + s]
                    = m_state.table.at(r, s).pairs / m_state.table.sizes[r];
    }

    wish wish_of(vertex_id v)
    {
        const vertex_id own = m_state.block[v];
        const auto score = [&](std::size_t r)
        {
            double sum = m_priors[r];
            for (std::size_t s = 0; s < m_count; ++s)
                sum += m_rates[r * m_count + s].likelihood(
                    row(v)[s], m_partners[own * m_count + s]);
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

    // Earlier moves may have changed the wishes. No block is left empty.
    void grant(wish* first, wish* last)
    {
        m_staying = m_state.table.sizes;
        for (wish* each = first; each != last; ++each)
        {
            *each = wish_of(each->vertex);
            m_staying[m_state.block[each->vertex]] -= each->gain > 0 ? 1 : 0;
        }
        for (const wish* each = first; each != last; ++each)
            if (each->gain > 0 && m_staying[m_state.block[each->vertex]] > 0)
                move(each->vertex, each->to);
        count_partners();
    }

    void move(vertex_id v, vertex_id to)
    {
        typename Model::table& table = m_state.table;
        const vertex_id from = std::exchange(m_state.block[v], to);
        --table.sizes[from];
        ++table.sizes[to];
        for (std::size_t s = 0; s < m_count; ++s)
        {
            table.at(from, s).sums -= row(v)[s];
            table.at(to, s).sums += row(v)[s];
            table.at(s, from).sums -= Model::reversed(row(v)[s]);
            table.at(s, to).sums += Model::reversed(row(v)[s]);
        }
        const compact_graph& g = m_model.graph;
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
    // For each vertex, its sum_row.
    buffer<vertex_sums> m_rows;
    // These two are fixed during a sweep.
    decltype(Model::nested_rates(
        std::declval<typename Model::table>())) m_rates;
    std::vector<double> m_priors;
    // For each cell, the pairs that one vertex of its row has in it.
    std::vector<double> m_partners;
    std::vector<double> m_staying;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
