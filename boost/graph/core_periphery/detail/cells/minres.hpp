// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The weights w that minimise the sum of (cell - w_i w_j)^2 off the diagonal.
//
// A plain sweep moves each weight half way to its best value, given the others.
// Such sweeps choose among the optima, but take hundreds to reach one. So once
// they keep their direction, conjugate gradients take over, unless two vertices
// still contend for the weight: longer steps could change which of them wins.
//
// The vertex of most weight, the hub, may outweigh all others by many digits.
// It is therefore kept out of every sum, and added where it belongs.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_MINRES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_MINRES_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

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

template <class = void>
class minres_iteration
{
public:
    // The graph must have an edge.
    minres_iteration(const cell_matrix& cells, const run_context& context)
        : m_cells(cells),
          m_threads(context.threads_for(cells.graph().arcs())),
          m_w(cells.size()),
          m_product(cells.size()),
          m_gap(cells.size(), 0),
          m_way(cells.size(), 0),
          m_way_product(cells.size())
    {
        const std::vector<double> strengths = cells.strengths();
        for (vertex_id v = 0; v < cells.size(); ++v)
            m_w[v] = std::sqrt(strengths[v]);
        take_as_hub(heaviest());
    }

    // Returns the largest change of a score that a plain sweep would make.
    double sweep()
    {
        const bool hub_dominates
            = m_rest < (m_is_fast ? 1 : 0.01) * hub_square();
        const double factor = hub_dominates ? balance_hub() : 1;
        const double change = choose_way() / 2 / length();
        multiply(m_way, m_way_product);
        advance(m_is_fast ? best_step() : 0.5);
        return (std::max)(change, std::abs(factor - 1) / 100);
    }

    // Whether one weight grows without end while all others vanish.
    bool has_run_away() const { return m_rest < 1e-14 * hub_square(); }

    std::vector<double> scores() const
    {
        std::vector<double> scores(m_w.size());
        for (std::size_t v = 0; v < m_w.size(); ++v)
            scores[v] = std::abs(m_w[v]) / length();
        return scores;
    }

    // Pearson's, between the symmetric cells and the products of weights.
    double correlation() const
    {
        double cells = 0, squares = 0;
        for (std::size_t a = 0; a < m_cells.graph().arcs(); ++a)
        {
            cells += m_cells.value(a) / 2;
            squares += m_cells.value(a) * m_cells.value(a) / 2;
        }
        // Pair by pair with those before, since a hub would cancel the rest.
        double both = 0, model = 0, model_squares = 0, sum = 0, norm = 0;
        for (vertex_id v = 0; v < m_cells.size(); ++v)
        {
            const double w = m_w[v];
            both += w * product(v) / 2;
            model += w * sum;
            model_squares += w * w * norm;
            sum += w;
            norm += w * w;
        }
        const double pairs = pairs_among(m_cells.size());
        const double x = squares - cells * cells / pairs;
        const double y = model_squares - model * model / pairs;
        if (x <= 1e-12 * squares || y <= 1e-12 * model_squares)
            return 0;
        return (std::min)(
            1.0, (both - cells * model / pairs) / std::sqrt(x * y));
    }

private:
    struct totals
    {
        double sums[6];
        double largest;
    };

    double hub_square() const { return m_w[m_hub] * m_w[m_hub]; }
    double length() const { return std::sqrt(hub_square() + m_rest); }
    double product(vertex_id v) const
    {
        return m_product[v] + m_to_hub[v] * m_w[m_hub];
    }
    vertex_id heaviest() const
    {
        return static_cast<vertex_id>(
            std::max_element(m_w.begin(), m_w.end()) - m_w.begin());
    }

    // Calls add(v, totals) for each vertex.
    template <class Add>
    totals over_vertices(const Add& add) const
    {
        const blocks rows{m_cells.size(), 4096};
        std::vector<totals> parts(rows.count());
        cp_detail::parallel_for(rows.count(), m_threads,
            [&](std::size_t b, unsigned)
            {
                totals part{};
                for (std::size_t v = rows.first(b), end = rows.last(b); v < end;
                     ++v)
                    add(static_cast<vertex_id>(v), part);
                parts[b] = part;
            });
        totals all{};
        for (const totals& part : parts)
        {
            for (std::size_t i = 0; i < 6; ++i)
                all.sums[i] += part.sums[i];
            all.largest = (std::max)(all.largest, part.largest);
        }
        return all;
    }

    // Leaves out the hub's column.
    void multiply(buffer<double>& x, buffer<double>& y) const
    {
        const compact_graph& g = m_cells.graph();
        const double at_hub = std::exchange(x[m_hub], 0);
        const bool exceeds_cache = g.size() > 1 << 18;
        // How many arcs ahead to fetch.
        constexpr std::size_t lead = 128;
        over_vertices(
            [&](vertex_id v, totals&)
            {
                double sum = 0;
                const auto add
                    = [&](vertex_id u, double cell) { sum += cell * x[u]; };
                if (exceeds_cache && g.offsets[v + 1] + lead <= g.arcs())
                {
                    const vertex_id* ahead = g.row(v).first + lead;
                    m_cells.for_each_cell(v,
                        [&](vertex_id u, double cell)
                        {
                            prefetch(&x[*ahead++]);
                            add(u, cell);
                        });
                }
                else
                    m_cells.for_each_cell(v, add);
                y[v] = sum;
            });
        x[m_hub] = at_hub;
    }

    void take_as_hub(vertex_id hub)
    {
        m_hub = hub;
        m_to_hub.assign(m_cells.size(), 0);
        m_cells.for_each_cell(
            hub, [&](vertex_id u, double x) { m_to_hub[u] = x; });
        m_rest = 0;
        for (vertex_id v = 0; v < m_cells.size(); ++v)
            m_rest += v == hub ? 0 : m_w[v] * m_w[v];
        multiply(m_w, m_product);
    }

    // Trading the hub's weight against the others' leaves its own row as it is,
    // and steps only crawl along that curved valley. The best point on it has a
    // closed form, and is at infinity for a star. Returns the factor on the
    // other weights.
    double balance_hub()
    {
        double fit = 0, size = 0, norm = 0;
        for (vertex_id v = 0; v < m_cells.size(); ++v)
            if (v != m_hub)
            {
                fit += m_w[v] * m_product[v];
                size += 2 * m_w[v] * m_w[v] * norm;
                norm += m_w[v] * m_w[v];
            }
        if (size == 0)
            return 1;
        const double factor
            = std::sqrt((std::min)((std::max)(fit / size, 0.25), 4.0));
        over_vertices(
            [&](vertex_id v, totals&)
            {
                m_w[v] *= v == m_hub ? 1 / factor : factor;
                m_product[v] *= factor;
            });
        m_rest *= factor * factor;
        return factor;
    }

    // Finds each weight's gap to its best value, and returns the largest. The
    // way is those gaps, and in fast sweeps some of the last way too, by Polak
    // and Ribiere's rule.
    double choose_way()
    {
        enum
        {
            with_gap,
            with_last_gap,
            with_way
        };
        const double norm = hub_square() + m_rest;
        const totals all = over_vertices(
            [&](vertex_id v, totals& t)
            {
                const double others
                    = v == m_hub ? m_rest : norm - m_w[v] * m_w[v];
                const double gap = product(v) / others - m_w[v];
                t.sums[with_gap] += others * gap * gap;
                t.sums[with_last_gap]
                    += others * gap * std::exchange(m_gap[v], gap);
                t.sums[with_way] += others * gap * m_way[v];
                t.largest = (std::max)(t.largest, std::abs(gap));
            });
        const double now = all.sums[with_gap],
                     with_last = all.sums[with_last_gap];
        const double last = std::exchange(m_gap_square, now);
        const bool keeps_direction = with_last > 0.999 * std::sqrt(now * last);
        const bool hub_has_rival = m_runner_up * m_runner_up > 0.1 * norm;
        const bool was_fast = m_is_fast;
        m_is_fast = last > 0 && (was_fast || keeps_direction) && !hub_has_rival;

        double kept = was_fast && m_is_fast ? (now - with_last) / last : 0;
        const bool leads_down = kept > 0 && now + kept * all.sums[with_way] > 0;
        kept = leads_down ? kept : 0;
        m_descent = now + kept * all.sums[with_way];
        over_vertices([&](vertex_id v, totals&)
            { m_way[v] = m_gap[v] + kept * m_way[v]; });
        return all.largest;
    }

    // Along the way, the sum to minimise is a quartic. This is its first
    // minimum.
    double best_step() const
    {
        enum
        {
            d_cells_d,
            wd,
            dd,
            wwdd,
            wddd,
            dddd
        };
        const totals all = over_vertices(
            [&](vertex_id v, totals& t)
            {
                const double w = m_w[v], d = m_way[v];
                t.sums[d_cells_d]
                    += d * (m_way_product[v] + m_to_hub[v] * m_way[m_hub]);
                if (v == m_hub)
                    return;
                t.sums[wd] += w * d;
                t.sums[dd] += d * d;
                t.sums[wwdd] += w * w * d * d;
                t.sums[wddd] += w * d * d * d;
                t.sums[dddd] += d * d * d * d;
            });
        // The coefficients of the rest's squares, the hub's, and the quartic.
        const double* const s = all.sums;
        const double r0 = m_rest, r1 = 2 * s[wd], r2 = s[dd];
        const double h0 = hub_square(), h1 = 2 * m_w[m_hub] * m_way[m_hub],
                     h2 = m_way[m_hub] * m_way[m_hub];
        const double c1 = -2 * m_descent;
        const double c2 = r1 * r1 / 2 + r0 * r2 - 3 * s[wwdd] - s[d_cells_d]
            + h0 * r2 + h1 * r1 + h2 * r0;
        const double c3 = r1 * r2 - 2 * s[wddd] + h1 * r2 + h2 * r1;
        const double c4 = (r2 * r2 - s[dddd]) / 2 + h2 * r2;
        const auto falls_at = [&](double t)
        { return c1 + t * (2 * c2 + t * (3 * c3 + t * 4 * c4)) < 0; };
        double low = 0, high = 0.25;
        while (high < 64 && falls_at(high))
            low = std::exchange(high, 2 * high);
        for (int round = 0; round < 30; ++round)
            (falls_at((low + high) / 2) ? low : high) = (low + high) / 2;
        return low;
    }

    void advance(double step)
    {
        // Other components fade for ever, and denormal numbers are slow.
        const auto unless_faded
            = [](double x) { return std::abs(x) < 1e-60 ? 0 : x; };
        const totals all = over_vertices(
            [&](vertex_id v, totals& t)
            {
                const double w = m_w[v]
                    = unless_faded(m_w[v] + step * m_way[v]);
                m_product[v]
                    = unless_faded(m_product[v] + step * m_way_product[v]);
                if (v == m_hub)
                    return;
                t.sums[0] += w * w;
                t.largest = (std::max)(t.largest, w);
            });
        m_rest = all.sums[0];
        m_runner_up = all.largest;
        if (m_runner_up > 1.01 * m_w[m_hub])
            take_as_hub(heaviest());
    }

    const cell_matrix& m_cells;
    unsigned m_threads;
    buffer<double> m_w;
    // The cells times the weights, apart from the hub's column, and that
    // column.
    buffer<double> m_product;
    buffer<double> m_to_hub;
    buffer<double> m_gap;
    buffer<double> m_way;
    buffer<double> m_way_product;
    vertex_id m_hub = 0;
    // Of the other weights, the sum of squares and the largest.
    double m_rest = 0;
    double m_runner_up = 0;
    double m_gap_square = 0;
    // Half the rate at which the sum to minimise falls along the way.
    double m_descent = 0;
    bool m_is_fast = false;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
