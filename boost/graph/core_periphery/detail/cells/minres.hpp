// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The weights w that minimise the sum of (cell - w_i w_j)^2 off the diagonal,
// and the core that they advise.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_MINRES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_MINRES_HPP

#include <boost/graph/core_periphery/detail/cells/cell_matrix.hpp>
#include <boost/graph/core_periphery/detail/support/parallel_for.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

class minres_iteration
{
public:
    minres_iteration(const cell_matrix& cells, const run_context& context)
        : m_cells(cells),
          m_threads(context.threads_for(cells.graph().arcs())),
          m_w(cells.strengths()),
          m_product(cells.size())
    {
        for (double& w : m_w)
            w = std::sqrt(w);
        measure();
    }

    // Returns the largest change of a score. The graph must have an edge.
    double sweep()
    {
        multiply();
        const double factor = m_rest < 0.01 * hub_square() ? balance_hub() : 1;
        const double norm = hub_square() + m_rest;
        double change = 0;
        for (vertex_id v = 0; v < m_cells.size(); ++v)
        {
            const double others = v == m_hub ? m_rest : norm - m_w[v] * m_w[v];
            const double step = (m_product[v] / others - m_w[v]) / 2;
            // Other components fade for ever, and denormal numbers are slow.
            m_w[v] = m_w[v] + step < 1e-100 ? 0 : m_w[v] + step;
            change = (std::max)(change, std::abs(step));
        }
        measure();
        return (std::max)(change / std::sqrt(norm), std::abs(factor - 1) / 100);
    }

    // Whether one weight grows without end while all others vanish.
    bool has_run_away() const { return m_rest < 1e-14 * hub_square(); }

    std::vector<double> scores() const
    {
        std::vector<double> scores = m_w;
        const double length = std::sqrt(hub_square() + m_rest);
        for (double& score : scores)
            score /= length;
        return scores;
    }

    // Pearson's, between the symmetric cells and the products of weights.
    double correlation()
    {
        multiply();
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
            both += w * m_product[v] / 2;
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
    double hub_square() const { return m_w[m_hub] * m_w[m_hub]; }

    void measure()
    {
        m_hub = static_cast<vertex_id>(
            std::max_element(m_w.begin(), m_w.end()) - m_w.begin());
        m_rest = 0;
        for (vertex_id v = 0; v < m_cells.size(); ++v)
            m_rest += v == m_hub ? 0 : m_w[v] * m_w[v];
    }

    void multiply()
    {
        const blocks rows{m_cells.size(), 4096};
        parallel_for(rows.count(), m_threads,
            [&](std::size_t b, unsigned)
            {
                for (std::size_t v = rows.first(b); v < rows.last(b); ++v)
                {
                    double sum = 0;
                    m_cells.for_each_cell(static_cast<vertex_id>(v),
                        [&](vertex_id u, double x) { sum += x * m_w[u]; });
                    m_product[v] = sum;
                }
            });
    }

    // Where one hub outweighs the rest, trading its weight against theirs
    // leaves its own row as it is, and the iteration crawls along that valley.
    // The best point on it has a closed form, and is at infinity for a star.
    // Returns the factor on the other weights.
    double balance_hub()
    {
        double fit = 0, size = 0, norm = 0;
        for (vertex_id v = 0; v < m_cells.size(); ++v)
            if (v != m_hub)
            {
                m_cells.for_each_cell(v,
                    [&](vertex_id u, double x)
                    { fit += u == m_hub ? 0 : x * m_w[u] * m_w[v]; });
                size += 2 * m_w[v] * m_w[v] * norm;
                norm += m_w[v] * m_w[v];
            }
        if (size == 0)
            return 1;
        const double factor
            = std::sqrt((std::min)((std::max)(fit / size, 0.25), 4.0));
        for (vertex_id v = 0; v < m_cells.size(); ++v)
            m_w[v] *= v == m_hub ? 1 / factor : factor;
        measure();
        multiply();
        return factor;
    }

    const cell_matrix& m_cells;
    unsigned m_threads;
    std::vector<double> m_w;
    std::vector<double> m_product;
    // The vertex of most weight, and the sum of the others' squares.
    vertex_id m_hub = 0;
    double m_rest = 0;
};

struct advised_core
{
    std::vector<bool> in_core;
    double concentration = 0;
};

// The highest scores whose indicator correlates best with all scores. Scores
// that are equal within the iteration's accuracy stay together.
inline advised_core advise_core(const std::vector<double>& scores)
{
    std::vector<double> sorted = scores;
    std::sort(sorted.begin(), sorted.end());
    const auto n = static_cast<double>(sorted.size());
    const double mean = std::accumulate(sorted.begin(), sorted.end(), 0.0) / n;
    double spread = 0;
    for (const double score : sorted)
        spread += (score - mean) * (score - mean);

    advised_core advice;
    double excess = 0, size = 0, least = 2;
    for (std::size_t i = sorted.size(); i-- > 1;)
    {
        excess += sorted[i] - mean;
        size += 1;
        if (sorted[i] - sorted[i - 1] <= 1e-7 * sorted[i])
            continue;
        const double r = excess / std::sqrt(spread * size * (n - size) / n);
        if (r > advice.concentration)
        {
            advice.concentration = r;
            least = sorted[i];
        }
    }
    for (const double score : scores)
        advice.in_core.push_back(score >= least);
    return advice;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
