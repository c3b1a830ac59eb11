// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The richness of every vertex of one graph, whichever model it came from.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_RICHNESS_TABLE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_RICHNESS_TABLE_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/adjacency/weighted_rows.hpp>
#include <boost/graph/core_periphery/detail/richness/key_column.hpp>
#include <boost/graph/core_periphery/detail/richness/lazy_centralities.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Reading is not thread-safe until complete() has been called.
struct richness_table
{
    shared_storage storage;
    tie_rule ties;
    key_column level;
    key_column tie_break;
    // Set where the level is the coreness. Without other centralities, the
    // degree within the core is then the centrality.
    const core_decomposition* cores = nullptr;
    std::unique_ptr<lazy_centralities<>> centralities;
    // Whether d+ adds up weights. If so, these are they, and each row's sum.
    bool is_weighted = false;
    weighted_rows<double> weighted;
    std::vector<double> strengths;

    const compact_graph& graph() const { return storage->graph(); }
    vertex_id size() const { return graph().size(); }

    double level_value(vertex_id v) const { return level.value(v); }

    template <class = void>
    double centrality(vertex_id v) const
    {
        if (centralities)
            return centralities->value(v);
        if (!cores || cores->coreness[v] == 0)
            return 0;
        return degree_centrality(
            cores->core_degree[v], cores->core_size[cores->coreness[v]]);
    }

    template <class = void>
    bool is_richer(vertex_id u, vertex_id v) const
    {
        if (level.grades()[u] != level.grades()[v])
            return level.grades()[u] > level.grades()[v];
        if (centralities)
            return centralities->grade(u) > centralities->grade(v);
        return cores && cores->core_degree[u] > cores->core_degree[v];
    }

    // Stably sorts vertices of one level, richest first.
    template <class = void>
    void sort_tier(vertex_id* vertices, std::size_t count) const
    {
        tie_break.sort(vertices, count);
        if (centralities)
            cp_detail::sort_by_falling_key(vertices, count,
                [&](vertex_id v) { return centralities->grade(v); });
    }

    template <class = void>
    void complete() const
    {
        if (centralities)
            centralities->complete();
    }

    // The number, or the weight, of the links from v to vertices that count.
    template <class Counts>
    double links(vertex_id v, const Counts& counts) const
    {
        if (!is_weighted)
            return cp_detail::count_neighbours(graph(), v, counts);
        const double* weight
            = weighted.weights.data() + weighted.rows.offsets[v];
        double sum = 0;
        for (const vertex_id u : weighted.rows.row(v))
        {
            sum += counts(u) ? *weight : 0;
            ++weight;
        }
        return sum;
    }

    // No order by level gives v a larger d+.
    template <class = void>
    double d_plus_bound(vertex_id v) const
    {
        if (cores)
            return cores->core_degree[v];
        // Worth a pass over the row, as it may spare a level's centralities.
        if (centralities)
            return links(v,
                [&](vertex_id u) { return level.grade(u) >= level.grade(v); });
        return is_weighted ? strengths[v] : graph().degree(v);
    }

    score_tolerance d_plus_tolerance() const
    {
        return {0, is_weighted ? ties.tolerance : 0};
    }
};

// The keys that all MCC variants share; as it stands, MCC-D.
template <class = void>
richness_table coreness_table(const shared_storage& storage,
    const tie_rule& ties, const run_context& context)
{
    richness_table table;
    table.storage = storage;
    table.ties = ties;
    table.cores = &storage->cores(context);
    table.level
        = key_column(table.cores->coreness.data(), table.cores->max_coreness);
    table.tie_break = key_column(table.cores->core_degree.data(), table.size());
    return table;
}

template <class = void>
richness_table level_table(
    const shared_storage& storage, const tie_rule& ties, key_column level)
{
    richness_table table;
    table.storage = storage;
    table.ties = ties;
    table.level = std::move(level);
    return table;
}

template <class = void>
void add_centralities(richness_table& table, centrality_solver solve)
{
    table.centralities = std::make_unique<lazy_centralities<>>(
        table.level, table.size(), table.ties.tolerance, std::move(solve));
}

// Counts the weight of each pair in units of the least, rounded up. Rounding
// errors do not add a unit.
template <class = void>
void round_up_to_units(weighted_rows<double>& pairs, const run_context& context)
{
    cp_detail::add_up_repeats(pairs, context);
    double unit = (std::numeric_limits<double>::max)();
    for (const double weight : pairs.weights)
        unit = (std::min)(unit, weight);
    for (double& weight : pairs.weights)
    {
        const double units = weight / unit;
        const double whole = std::floor(units);
        weight = units - whole > 1e-12 * units ? whole + 1 : whole;
    }
}

// Makes d+ add up the weights of these edges.
template <class = void>
void add_weights(richness_table& table, const std::vector<weighted_edge>& list,
    bool in_units, const run_context& context)
{
    table.is_weighted = true;
    table.weighted = cp_detail::rows_of_edges<double>(
        table.size(), list, [](double weight, bool) { return weight; });
    if (in_units)
        round_up_to_units(table.weighted, context);
    const buffer<std::size_t>& offsets = table.weighted.rows.offsets;
    table.strengths.assign(table.size(), 0);
    for (vertex_id v = 0; v < table.size(); ++v)
    {
        // Backwards, which is in the order of the caller's edges.
        for (std::size_t arc = offsets[v + 1]; arc-- != offsets[v];)
            table.strengths[v] += table.weighted.weights[arc];
        if (!std::isfinite(table.strengths[v]))
            context.fail<std::overflow_error>(
                "the weights at one vertex add up to more than a double holds");
    }
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
