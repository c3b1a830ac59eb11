// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The counterpart of leading_eigenvector for a distributed graph.
//
// All processes solve a large component together. Small ones could be many,
// so each is sent to one process, which solves all that it gets on its own.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_EIGENVECTOR_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_EIGENVECTOR_HPP

#include <boost/graph/core_periphery/detail/adjacency/build_rows.hpp>
#include <boost/graph/core_periphery/detail/eigen/leading_eigenvector.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_components.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_numbering.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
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

// One process's rows of an adjacency matrix, as a Matrix for lanczos_solver.
class part_matrix
{
public:
    explicit part_matrix(const graph_part& g)
        : m_part(g), m_largest_part(g.team->largest(g.width()))
    {
    }

    vertex_id size() const { return m_part.size(); }
    std::size_t width() const { return m_part.width(); }
    std::size_t largest_part() const { return m_largest_part; }
    std::size_t arcs() const { return m_part.rows.arcs(); }
    void share(double* x) const { m_part.share(x); }
    double total(double sum) const { return m_part.team->sum(sum); }

    vertex_range row(std::size_t v) const
    {
        return m_part.rows.row(static_cast<vertex_id>(v));
    }

private:
    const graph_part& m_part;
    std::size_t m_largest_part;
};

class part_eigenvector
{
public:
    // Only the entries of the wanted own vertices are sure to be right. No
    // vertex may be isolated.
    part_eigenvector(const graph_part& g, const std::vector<vertex_id>& wanted,
        lanczos_solver<>& solver, const run_context& context)
        : m_part(g),
          m_team(*g.team),
          m_solver(solver),
          m_keys(consecutive_keys(m_team, g.size())),
          m_label(label_components(g, m_keys.first[m_team.rank()])),
          m_components(measure_components(g, m_label)),
          m_arcs(m_team.sum<std::uint64_t>(g.rows.arcs())),
          m_entries(g.size())
    {
        for (const auto& c : m_components)
            m_largest = (std::max)(m_largest, c.second.lower());
        m_largest = m_team.largest(m_largest);
        if (!m_team.any(std::any_of(wanted.begin(), wanted.end(),
                [&](vertex_id v) { return contends(bounds_at(v)); })))
            return;
        for (const labelled_component& c : large_contenders())
            if (contends(c.bounds))
                solve_large(c);
        solve_small(context);
        combine();
    }

    double operator[](vertex_id v) const { return m_entries[v].value; }

private:
    struct entry
    {
        // Of the component's unit vector, times its overlap with all ones.
        double value = 0;
        double eigenvalue = 0;
    };

    struct keyed_entry
    {
        std::uint64_t key;
        entry solved;
    };

    const component_bounds& bounds_at(vertex_id v) const
    {
        return m_components.at(m_label[v]);
    }

    bool contends(const component_bounds& bounds) const
    {
        return !falls_short(bounds.upper(), m_largest);
    }

    bool is_large(const component_bounds& bounds) const
    {
        return bounds.arcs > m_arcs / (8 * m_team.size());
    }

    // One vertex of each component does, and its owner speaks for that.
    bool gives_label(vertex_id v) const
    {
        return m_label[v] == mix_bits(m_keys.first[m_team.rank()] + v);
    }

    // The likeliest first, so that its eigenvalue rules out the rest.
    std::vector<labelled_component> large_contenders() const
    {
        std::vector<labelled_component> large;
        for (vertex_id v = 0; v < m_part.size(); ++v)
            if (gives_label(v) && is_large(bounds_at(v)))
                large.push_back({m_label[v], bounds_at(v)});
        large = m_team.join(large);
        std::sort(large.begin(), large.end(),
            [](const labelled_component& a, const labelled_component& b)
            {
                return std::make_pair(a.bounds.upper(), a.label)
                    > std::make_pair(b.bounds.upper(), b.label);
            });
        return large;
    }

    void solve_large(const labelled_component& c)
    {
        const auto is_member
            = [&](vertex_id v) { return m_label[v] == c.label; };
        const std::vector<vertex_id> members
            = vertices_where(m_part.size(), is_member);
        if (c.bounds.is_regular())
            for (const vertex_id v : members)
                m_entries[v] = {1, static_cast<double>(c.bounds.max_degree)};
        else if (c.bounds.arcs == m_arcs)
            solve_together(m_part, members);
        else
            solve_together(
                induced_part(m_part, vertices_where(m_part.width(), is_member)),
                members);
    }

    void solve_together(
        const graph_part& component, const std::vector<vertex_id>& members)
    {
        part_matrix a(component);
        buffer<double> x(a.width());
        for (vertex_id v = 0; v < a.size(); ++v)
            x[v] = component.rows.degree(v);
        // The squared eigenvalue is at most the most walks of length 2.
        a.share(x.data());
        double most = 0;
        for (vertex_id v = 0; v < a.size(); ++v)
        {
            double walks = 0;
            for (const vertex_id u : a.row(v))
                walks += x[u];
            most = (std::max)(most, walks);
        }
        if (falls_short(std::sqrt(m_team.largest(most)), m_largest))
            return;

        const double eigenvalue = m_solver.solve(a, x.data());
        const double overlap
            = a.total(std::accumulate(x.data(), x.data() + a.size(), 0.0));
        for (vertex_id v = 0; v < a.size(); ++v)
            m_entries[members[v]] = {overlap * x[v], eigenvalue};
        m_largest = (std::max)(m_largest, eigenvalue);
    }

    // Returns the keys of the ends of the edges that arrive, two by two.
    std::vector<std::uint64_t> send_home(
        const std::vector<vertex_id>& members) const
    {
        buffer<std::uint64_t> key(m_part.width());
        std::iota(key.begin(), key.end(), m_keys.first[m_team.rank()]);
        m_part.share(key.data());
        struct edge
        {
            std::uint64_t u;
            std::uint64_t v;
        };
        mail<edge> outbox(m_team.size());
        for (const vertex_id v : members)
            for (const vertex_id u : m_part.rows.row(v))
                if (key[u] < key[v])
                    outbox[home_of(m_label[v], m_team)].push_back(
                        {key[u], key[v]});
        std::vector<std::uint64_t> ends;
        m_team.exchange(outbox,
            [&](std::size_t, edge e) {
                ends.insert(ends.end(), {e.u, e.v});
            });
        return ends;
    }

    // The vector of several components combines with others as that of one.
    void solve_at_home(const std::vector<std::uint64_t>& ends,
        mail<keyed_entry>& outbox, const run_context& context)
    {
        const vertex_numbering number(ends, context);
        const auto for_each_edge = [&](auto take)
        {
            for (std::size_t i = 0; i < ends.size(); i += 2)
                take(number.find(ends[i]), number.find(ends[i + 1]));
        };
        const compact_graph g
            = graph_from_pairs(number.size(), for_each_edge, context);
        const core_matrix<> a(g, g.size());
        const leading_eigenvector<> x(a, 0, m_solver);
        double overlap = 0;
        for (vertex_id v = 0; v < g.size(); ++v)
            overlap += x[v];
        buffer<std::uint64_t> key(g.size());
        for (const std::uint64_t end : ends)
            key[number.find(end)] = end;
        for (vertex_id v = 0; v < g.size(); ++v)
            outbox[m_keys.owner(key[v])].push_back(
                {key[v], {overlap * x[v], x.eigenvalue()}});
        m_largest = (std::max)(m_largest, x.eigenvalue());
    }

    void solve_small(const run_context& context)
    {
        const std::vector<vertex_id> members = vertices_where(m_part.size(),
            [&](vertex_id v)
            { return !is_large(bounds_at(v)) && contends(bounds_at(v)); });
        if (!m_team.any(!members.empty()))
            return;
        const std::vector<std::uint64_t> ends = send_home(members);
        mail<keyed_entry> outbox(m_team.size());
        if (!ends.empty())
            solve_at_home(ends, outbox, context);
        m_team.exchange(outbox,
            [&](std::size_t, const keyed_entry& e)
            { m_entries[e.key - m_keys.first[m_team.rank()]] = e.solved; });
        m_largest = m_team.largest(m_largest);
    }

    void combine()
    {
        double square = 0;
        for (entry& e : m_entries)
        {
            e.value = falls_short(e.eigenvalue, m_largest) ? 0 : e.value;
            square += e.value * e.value;
        }
        const double length = std::sqrt(m_team.sum(square));
        for (entry& e : m_entries)
            e.value /= length;
    }

    const graph_part& m_part;
    process_team& m_team;
    lanczos_solver<>& m_solver;
    key_ranges m_keys;
    buffer<std::uint64_t> m_label;
    component_map m_components;
    std::uint64_t m_arcs;
    std::vector<entry> m_entries;
    double m_largest = 0;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
