// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The richness of one process's vertices, worked out no further than is asked.
//
// Levels are known for own vertices and ghosts. The order within a level may
// cost an eigenproblem, and ghosts learn theirs only where it is needed.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_RANKING_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_RANKING_HPP

#include <boost/graph/distributed/core_periphery/detail/part_eigenvector.hpp>
#include <boost/graph/distributed/core_periphery/detail/peel_parts.hpp>
#include <boost/graph/distributed/core_periphery/detail/sort_across.hpp>

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// A vertex's place in the ranking, in a form that any process can compare.
struct rank_key
{
    std::uint64_t level;
    std::uint64_t centrality;
    std::uint64_t tie_break;
    // No two vertices have the same.
    std::uint64_t order;

    // Whether this vertex has the earlier rank.
    bool operator<(const rank_key& b) const
    {
        return std::tie(b.level, b.centrality, b.tie_break, order)
            < std::tie(level, centrality, tie_break, b.order);
    }
};

// Comes after every vertex, or ties with the last one possible.
constexpr rank_key last_rank{0, 0, 0, ~std::uint64_t(0)};

enum class method
{
    rich_core,
    mcc_degree,
    mcc_eigenvector
};

// The members that are not const are collective.
class part_ranking
{
public:
    // order comes from tie_order.
    part_ranking(const graph_part& g, const buffer<std::uint64_t>& order,
        method richness, double tolerance, const run_context& context)
        : m_part(g),
          m_order(order),
          m_method(richness),
          m_tolerance(tolerance),
          m_context(context)
    {
        if (is_mcc())
            m_level = cores().coreness;
        else
        {
            m_level.resize(g.width());
            for (vertex_id v = 0; v < g.size(); ++v)
                m_level[v] = g.rows.degree(v);
            g.share(m_level.data());
        }
        m_slot.resize(g.width() - g.size());
        if (!has_eigenvectors())
            return;
        m_is_solved.resize(std::size_t(m_cores.max_coreness) + 1);
        m_is_shared = m_is_solved;
        m_centrality.assign(g.size(), 0);
        m_grade.assign(g.size(), 0);
    }

    const graph_part& part() const { return m_part; }
    vertex_id level(vertex_id v) const { return m_level[v]; }

    const part_cores& cores()
    {
        if (m_cores.core_size.empty())
            m_cores = peel_parts(m_part, m_context);
        return m_cores;
    }

    // No order by level gives an own vertex a larger d+.
    vertex_id d_plus_bound(vertex_id v) const
    {
        return is_mcc() ? m_cores.core_degree[v] : m_level[v];
    }

    vertex_id tie_break(vertex_id v) const
    {
        return is_mcc() ? m_cores.core_degree[v] : 0;
    }

    // Of an own vertex whose level is solved.
    double centrality(vertex_id v) const
    {
        if (has_eigenvectors())
            return m_centrality[v];
        return is_mcc() && m_level[v] != 0
            ? degree_centrality(tie_break(v), m_cores.core_size[m_level[v]])
            : 0;
    }

    // Of an own vertex whose level is ordered, or a ghost whose level is
    // settled.
    rank_key key(vertex_id v) const
    {
        if (v >= m_part.size())
            return m_ghost_keys[m_slot[v - m_part.size()]];
        return {m_level[v], has_eigenvectors() ? m_grade[v] : tie_break(v),
            tie_break(v), m_order[v]};
    }

    bool is_settled(vertex_id k) const
    {
        return has_eigenvectors() ? m_is_shared[k] : k >= m_shared_from;
    }

    void solve(vertex_id k)
    {
        if (!awaits_eigenvector(k) || shell_size(k) == 0)
            return;
        const std::vector<vertex_id> core = vertices_where(
            m_part.width(), [&](vertex_id v) { return m_level[v] >= k; });
        const graph_part rows = induced_part(m_part, core);
        const std::vector<vertex_id> shell = vertices_where(
            rows.size(), [&](vertex_id i) { return m_level[core[i]] == k; });
        lanczos_solver<> solver(m_tolerance, m_context);
        const part_eigenvector x(rows, shell, solver, m_context);
        std::vector<double> values(shell.size());
        for (std::size_t i = 0; i < shell.size(); ++i)
            m_centrality[core[shell[i]]] = values[i] = x[shell[i]];
        const buffer<std::uint64_t> grades = grades_across(
            *m_part.team, values, score_tolerance::with_rounding(m_tolerance));
        for (std::size_t i = 0; i < shell.size(); ++i)
            m_grade[core[shell[i]]] = grades[i];
        m_is_solved[k] = true;
    }

    // Solves the levels of the vertices that any process names.
    void solve_levels_of(const std::vector<vertex_id>& vertices)
    {
        if (!has_eigenvectors())
            return;
        std::vector<bool> is_named(m_is_solved.size());
        for (const vertex_id v : vertices)
            is_named[m_level[v]] = true;
        for (const vertex_id k :
            m_part.team->join(vertices_where(m_cores.max_coreness + 1,
                [&](vertex_id j) { return is_named[j]; })))
            solve(k);
    }

    // Returns whether that has changed the keys of the level.
    bool order(vertex_id k)
    {
        if (!awaits_eigenvector(k) || shell_size(k) < 2)
            return false;
        solve(k);
        return true;
    }

    // Where order is free, a wide band of levels is settled in the one round.
    void settle(vertex_id k)
    {
        if (is_settled(k))
            return;
        order(k);
        const vertex_id first = has_eigenvectors() ? k : k - k / 4;
        const vertex_id last = has_eigenvectors() ? k + 1 : m_shared_from;
        m_part.share_some([&](vertex_id v)
            { return m_level[v] >= first && m_level[v] < last; },
            [&](vertex_id v) { return key(v); },
            [&](vertex_id ghost, const rank_key& known)
            {
                m_slot[ghost - m_part.size()]
                    = static_cast<vertex_id>(m_ghost_keys.size());
                m_ghost_keys.push_back(known);
            });
        if (has_eigenvectors())
            m_is_shared[k] = true;
        else
            m_shared_from = first;
    }

    // The neighbours of an own vertex of a settled level that are of a higher
    // one, or of the same and ahead(their key, its key).
    template <class Ahead>
    vertex_id links_ahead(vertex_id v, const Ahead& ahead) const
    {
        const rank_key own = key(v);
        return cp_detail::count_neighbours(m_part.rows, v,
            [&](vertex_id u)
            {
                return m_level[u] != own.level ? m_level[u] > own.level
                                               : ahead(key(u), own);
            });
    }

private:
    bool is_mcc() const { return m_method != method::rich_core; }
    bool has_eigenvectors() const
    {
        return m_method == method::mcc_eigenvector;
    }

    // The vertices of level 0 are isolated, and so all tie.
    bool awaits_eigenvector(vertex_id k) const
    {
        return has_eigenvectors() && k != 0 && !m_is_solved[k];
    }

    std::uint64_t shell_size(vertex_id k) const
    {
        return m_cores.core_size[k] - m_cores.core_size[k + 1];
    }

    const graph_part& m_part;
    const buffer<std::uint64_t>& m_order;
    method m_method;
    double m_tolerance;
    run_context m_context;
    part_cores m_cores;
    buffer<vertex_id> m_level;
    // For each settled ghost, its place in m_ghost_keys.
    buffer<vertex_id> m_slot;
    std::vector<rank_key> m_ghost_keys;
    // Without eigenvectors.
    vertex_id m_shared_from = no_vertex;
    // With eigenvectors: by level, and by own vertex.
    std::vector<bool> m_is_shared;
    std::vector<bool> m_is_solved;
    buffer<double> m_centrality;
    buffer<std::uint64_t> m_grade;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
