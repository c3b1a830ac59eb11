// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The richness of every vertex of a multiplex, from the tables of its layers.
//
// Vertices are compared by sums over the layers, not by means: whole numbers
// add up exactly. Only other sums need a tolerance.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_MULTIPLEX_TABLE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_MULTIPLEX_MULTIPLEX_TABLE_HPP

#include <boost/graph/core_periphery/detail/multiplex/layer_stack.hpp>
#include <boost/graph/core_periphery/detail/richness/richness_table.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Reading is not thread-safe until complete() has been called.
class multiplex_table
{
public:
    tie_rule ties;
    key_column level;

    // tables has one entry a layer; those of layers of weight 0 are not read.
    template <class = void>
    multiplex_table(const layer_stack& stack,
        std::vector<richness_table> tables, const tie_rule& rule,
        bool normalize)
        : multiplex_table(stack, std::move(tables), rule, key_column())
    {
        if (normalize)
            normalize_layers();
        std::vector<double> sums(size());
        for (vertex_id v = 0; v < size(); ++v)
            sums[v] = key_sum(v, m_level_factor, &richness_table::level);
        level = key_column(std::move(sums),
            normalize && !m_has_strengths ? rounded() : key_tolerance());
        m_level_divisor = m_total_weight;
    }

    // With a level that is not a sum over the layers.
    template <class = void>
    multiplex_table(const layer_stack& stack,
        std::vector<richness_table> tables, const tie_rule& rule,
        key_column given_level)
        : ties(rule),
          level(std::move(given_level)),
          m_stack(stack),
          m_tables(std::move(tables))
    {
        double total = 0;
        for (std::size_t l = 0; l < m_tables.size(); ++l)
        {
            const double weight = stack.layers()[l].weight;
            m_weight.push_back(weight);
            total += weight;
            m_has_fractions = m_has_fractions || is_fraction(weight);
            m_has_strengths = m_has_strengths || m_tables[l].is_weighted;
            m_has_real_keys = m_has_real_keys
                || !m_tables[l].level.adds_exactly()
                || !m_tables[l].tie_break.adds_exactly();
        }
        m_total_weight = (std::max)(total, 1.0);
        m_level_factor = m_centrality_factor = m_weight;
    }

    const layer_stack& stack() const { return m_stack; }
    vertex_id size() const { return m_stack.size(); }

    // Stably sorts vertices of one level, richest first.
    template <class = void>
    void sort_tier(vertex_id* vertices, std::size_t count) const
    {
        std::vector<double> sums(count);
        for (std::size_t i = 0; i < count; ++i)
            sums[i]
                = key_sum(vertices[i], m_weight, &richness_table::tie_break);
        sort_by_falling_keys(vertices, grades_of(sums, key_tolerance()));
        for (std::size_t i = 0; i < count; ++i)
            sums[i] = centrality_sum(vertices[i]);
        sort_by_falling_keys(vertices, grades_of(sums, rounded()));
    }

    template <class = void>
    void complete() const
    {
        for (const richness_table& table : m_tables)
            table.complete();
    }

    // Summed over the layers: the links to vertices strictly richer there.
    template <class = void>
    double d_plus(vertex_id v) const
    {
        return sum(v, m_weight,
            [](const richness_table& table, vertex_id local)
            {
                return table.links(local,
                    [&](vertex_id u) { return table.is_richer(u, local); });
            });
    }

    template <class = void>
    double d_plus_bound(vertex_id v) const
    {
        return sum(v, m_weight,
            [](const richness_table& table, vertex_id local)
            { return table.d_plus_bound(local); });
    }

    score_tolerance d_plus_tolerance() const
    {
        if (m_has_strengths)
            return {0, ties.tolerance};
        return m_has_fractions ? rounded() : score_tolerance();
    }

    double mean(double weighted_sum) const
    {
        return weighted_sum / m_total_weight;
    }
    double level_value(vertex_id v) const
    {
        return level.value(v) / m_level_divisor;
    }
    template <class = void>
    double centrality(vertex_id v) const
    {
        return mean(centrality_sum(v));
    }

private:
    score_tolerance rounded() const
    {
        return score_tolerance::with_rounding(ties.tolerance);
    }

    template <class Term>
    double sum(
        vertex_id v, const std::vector<double>& factor, const Term& term) const
    {
        double total = 0;
        for (const membership& m : m_stack.memberships(v))
            total += factor[m.layer] * term(m_tables[m.layer], m.local);
        return total;
    }

    // Real terms are added in rising order, so the layers' order cannot matter.
    template <class = void>
    double key_sum(vertex_id v, const std::vector<double>& factor,
        key_column richness_table::*key) const
    {
        if (!m_has_real_keys)
            return sum(v, factor,
                [&](const richness_table& table, vertex_id local)
                { return (table.*key).value(local); });
        std::vector<double> terms;
        for (const membership& m : m_stack.memberships(v))
            terms.push_back(
                factor[m.layer] * (m_tables[m.layer].*key).value(m.local));
        std::sort(terms.begin(), terms.end());
        return std::accumulate(terms.begin(), terms.end(), 0.0);
    }

    score_tolerance key_tolerance() const
    {
        const bool only_keys_are_real
            = m_has_real_keys && !m_has_strengths && !m_has_fractions;
        return only_keys_are_real ? score_tolerance::with_rounding(0)
                                  : d_plus_tolerance();
    }

    template <class = void>
    double centrality_sum(vertex_id v) const
    {
        return sum(v, m_centrality_factor,
            [](const richness_table& table, vertex_id local)
            { return table.centrality(local); });
    }

    template <class = void>
    void normalize_layers()
    {
        complete();
        for (std::size_t l = 0; l < m_tables.size(); ++l)
        {
            double top_level = 0;
            double top_centrality = 0;
            for (vertex_id v = 0; m_weight[l] != 0 && v < m_tables[l].size();
                 ++v)
            {
                top_level = (std::max)(
                    top_level, std::abs(m_tables[l].level.value(v)));
                top_centrality = (std::max)(
                    top_centrality, std::abs(m_tables[l].centrality(v)));
            }
            m_level_factor[l] = normalized_weight(m_weight[l], top_level);
            m_centrality_factor[l]
                = normalized_weight(m_weight[l], top_centrality);
        }
    }

    const layer_stack& m_stack;
    std::vector<richness_table> m_tables;
    std::vector<double> m_weight;
    std::vector<double> m_level_factor;
    std::vector<double> m_centrality_factor;
    double m_total_weight = 1;
    double m_level_divisor = 1;
    bool m_has_fractions = false;
    bool m_has_strengths = false;
    bool m_has_real_keys = false;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
