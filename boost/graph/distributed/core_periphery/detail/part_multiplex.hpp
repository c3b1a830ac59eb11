// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The richness of one process's vertices of a multiplex: the counterpart of
// multiplex_table, with the same sums in the same order.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_MULTIPLEX_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PART_MULTIPLEX_HPP

#include <boost/graph/core_periphery/detail/multiplex/layer_stack.hpp>
#include <boost/graph/distributed/core_periphery/detail/part_ranking.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{
namespace dist
{

// The members that are not const are collective.
class part_multiplex
{
public:
    // All layers have the same own vertices, one for each entry of order.
    part_multiplex(process_team& team, const std::vector<graph_part>& parts,
        const buffer<std::uint64_t>& order, method richness, double tolerance,
        const run_context& context)
        : m_team(team),
          m_order(order),
          m_rounded(score_tolerance::with_rounding(tolerance))
    {
        const std::vector<double> weights
            = scaled_layer_weights(parts.size(), context);
        m_layers.reserve(parts.size());
        for (std::size_t l = 0; l < parts.size(); ++l)
            if (weights[l] != 0)
                m_layers.push_back(
                    {{parts[l], order, richness, tolerance, context},
                        weights[l], weights[l], weights[l]});
        if (std::any_of(weights.begin(), weights.end(), is_fraction))
            m_sum_tolerance = m_rounded;
        const bool normalize = context.options().normalize_layers;
        if (normalize)
            normalize_layers();
        m_level = grades(all_vertices(), &layer::level_factor,
            normalize ? m_rounded : m_sum_tolerance,
            [](const part_ranking& r, vertex_id v) { return r.level(v); });
    }

    process_team& team() const { return m_team; }
    std::uint64_t level(vertex_id v) const { return m_level[v]; }
    score_tolerance d_plus_tolerance() const { return m_sum_tolerance; }

    std::vector<vertex_id> all_vertices() const
    {
        return vertices_below(static_cast<vertex_id>(m_order.size()));
    }

    // Those of weight 0 are left out.
    std::vector<const graph_part*> counted_layers() const
    {
        std::vector<const graph_part*> parts;
        parts.reserve(m_layers.size());
        for (const layer& l : m_layers)
            parts.push_back(&l.ranking.part());
        return parts;
    }

    double d_plus_bound(vertex_id v) const
    {
        return sum(v, &layer::weight,
            [](const part_ranking& r, vertex_id u)
            { return r.d_plus_bound(u); });
    }

    bool is_settled(vertex_id v) const
    {
        return std::all_of(m_layers.begin(), m_layers.end(),
            [v](const layer& l)
            {
                return l.ranking.level(v) == 0
                    || l.ranking.is_settled(l.ranking.level(v));
            });
    }

    // Settles the one vertex that a process names; the others give no_vertex.
    void settle(vertex_id v)
    {
        for (layer& l : m_layers)
            if (const vertex_id k
                = m_team.largest(v != no_vertex ? l.ranking.level(v) : 0))
                l.ranking.settle(k);
    }

    // Summed over the layers: the links to vertices strictly richer there.
    // The vertex must be settled.
    double d_plus(vertex_id v) const
    {
        return sum(v, &layer::weight,
            [](const part_ranking& r, vertex_id u)
            {
                return r.links_ahead(u,
                    [](const rank_key& a, const rank_key& b)
                    { return a.centrality > b.centrality; });
            });
    }

    // The keys of the own vertices of one level, all of which are given.
    std::vector<rank_key> order_tier(const std::vector<vertex_id>& tier)
    {
        if (m_team.sum(tier.size()) > 1)
            for (layer& l : m_layers)
                l.ranking.solve_levels_of(tier);
        const buffer<std::uint64_t> centrality = grades(tier,
            &layer::centrality_factor, m_rounded,
            [](const part_ranking& r, vertex_id v) { return r.centrality(v); });
        const buffer<std::uint64_t> tie_break = grades(tier, &layer::weight,
            m_sum_tolerance,
            [](const part_ranking& r, vertex_id v) { return r.tie_break(v); });
        std::vector<rank_key> keys(tier.size());
        for (std::size_t i = 0; i < tier.size(); ++i)
            keys[i] = {m_level[tier[i]], centrality[i], tie_break[i],
                m_order[tier[i]]};
        return keys;
    }

private:
    struct layer
    {
        part_ranking ranking;
        double weight;
        double level_factor;
        double centrality_factor;
    };

    template <class Term>
    double sum(vertex_id v, double layer::*factor, const Term& term) const
    {
        double total = 0;
        for (const layer& l : m_layers)
            total += l.*factor * term(l.ranking, v);
        return total;
    }

    template <class Term>
    buffer<std::uint64_t> grades(const std::vector<vertex_id>& vertices,
        double layer::*factor, score_tolerance tolerance, const Term& term)
    {
        std::vector<double> sums(vertices.size());
        for (std::size_t i = 0; i < vertices.size(); ++i)
            sums[i] = sum(vertices[i], factor, term);
        return grades_across(m_team, sums, tolerance);
    }

    void normalize_layers()
    {
        const std::vector<vertex_id> vertices = all_vertices();
        for (layer& l : m_layers)
        {
            l.ranking.solve_levels_of(vertices);
            vertex_id level = 0;
            double centrality = 0;
            for (const vertex_id v : vertices)
            {
                level = (std::max)(level, l.ranking.level(v));
                centrality = (std::max)(centrality, l.ranking.centrality(v));
            }
            l.level_factor = normalized_weight(l.weight, m_team.largest(level));
            l.centrality_factor
                = normalized_weight(l.weight, m_team.largest(centrality));
        }
    }

    process_team& m_team;
    const buffer<std::uint64_t>& m_order;
    score_tolerance m_rounded;
    score_tolerance m_sum_tolerance;
    std::vector<layer> m_layers;
    buffer<std::uint64_t> m_level;
};

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
