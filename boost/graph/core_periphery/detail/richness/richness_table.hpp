// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The richness of every vertex of one graph, whichever model it came from.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_RICHNESS_TABLE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_RICHNESS_RICHNESS_TABLE_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/richness/key_column.hpp>
#include <boost/graph/core_periphery/detail/richness/lazy_centralities.hpp>
#include <boost/graph/core_periphery/detail/support/sorting.hpp>

#include <memory>
#include <utility>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Every weighted edge in both of its rows; parallel edges stay apart.
struct weighted_rows
{
    compact_graph rows;
    buffer<double> weights;
    // The sum of each row.
    std::vector<double> strengths;
};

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
    // Set where d+ adds up weights.
    std::unique_ptr<weighted_rows> weighted;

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
            sort_by_falling_key(vertices, count,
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
        if (!weighted)
            return cp_detail::count_neighbours(graph(), v, counts);
        const double* weight
            = weighted->weights.data() + weighted->rows.offsets[v];
        double sum = 0;
        for (const vertex_id u : weighted->rows.row(v))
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
        return weighted ? weighted->strengths[v] : graph().degree(v);
    }

    score_tolerance d_plus_tolerance() const
    {
        return {0, weighted ? ties.tolerance : 0};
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

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
