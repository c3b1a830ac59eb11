// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The k-core decomposition of a distributed graph.
//
// Peeling to a k-core is a cascade, which takes a dozen rounds or so. With one
// for every k, latency would be the whole cost. So the deeper cores are found
// by binary search, in about two cascades for each bit of the largest coreness:
//
// 1. Peel the lowest shells one by one, and go on with a copy of what is left.
//    They are most of a sparse network, and a search would scan them
//    repeatedly.
// 2. Peel to ever deeper cores, doubling k, until nothing is left. A vertex's
//    coreness lies in the band from the last core that it was in to the next.
// 3. Peel every band to the core at its middle, which halves it, and repeat.
//    Neighbours in higher bands outlast that, and those in lower bands are gone
//    already. So one cascade serves all bands, over the edges within them.
//
// Throughout, a vertex's `coreness` is the deepest core that it is known to be
// in, and its `core_degree` is its degree there.

#ifndef BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PEEL_PARTS_HPP
#define BOOST_GRAPH_DISTRIBUTED_CORE_PERIPHERY_DETAIL_PEEL_PARTS_HPP

#include <boost/graph/core_periphery/detail/support/run_context.hpp>
#include <boost/graph/distributed/core_periphery/detail/cascade.hpp>

#include <algorithm>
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

// The counterpart of core_decomposition.
struct part_cores
{
    // Of the own vertices and the ghosts.
    buffer<vertex_id> coreness;
    // Of the own vertices.
    buffer<vertex_id> core_degree;
    // Of the whole graph.
    std::vector<std::uint64_t> core_size;
    vertex_id max_coreness = 0;
};

// Where step 1 ends. A power of two, so that bands can be halved.
constexpr vertex_id first_wide_band = 8;

// Raises by step(v) the coreness of each of the vertices that is in that core.
template <class Step>
void try_to_rise(cascade& peel, const std::vector<vertex_id>& vertices,
    const Step& step, part_cores& cores)
{
    vertex_id* const floor = cores.coreness.data();
    vertex_id* const degree = cores.core_degree.data();
    const auto too_few = [&](vertex_id v) { return floor[v] + step(v) - 1; };
    peel.run(vertices,
        [&](vertex_id v)
        { return degree[v] - (std::min)(degree[v], too_few(v)); });
    for (const vertex_id v : vertices)
    {
        // Multiplying spares a branch that cannot be predicted.
        const vertex_id rises = peel.margin(v) != 0;
        degree[v] -= rises * (degree[v] - too_few(v) - peel.margin(v));
        floor[v] += rises * step(v);
    }
}

// Peels g, which is a k-core, to the next(k)-core and so on, while next gives a
// greater k and vertices are left.
template <class Next>
part_cores peel_in_steps(const graph_part& g, vertex_id k, const Next& next,
    const run_context& context)
{
    part_cores cores;
    cores.coreness.assign(g.width(), k);
    cores.core_degree.resize(g.size());
    for (vertex_id v = 0; v < g.size(); ++v)
        cores.core_degree[v] = g.rows.degree(v);
    cascade peel(g);
    std::vector<vertex_id> left = vertices_below(g.size());
    for (; g.team->any(!left.empty()); k = next(k))
    {
        cores.max_coreness = k;
        if (next(k) <= k)
            break;
        context.report("finding the k-cores", k, 0);
        dist::try_to_rise(
            peel, left, [step = next(k) - k](vertex_id) { return step; },
            cores);
        dist::drop_vertices(
            left, [&](vertex_id v) { return peel.margin(v) == 0; });
    }
    g.share(cores.coreness.data());
    return cores;
}

// Step 3. Doubling has made each band as wide as its lowest coreness.
inline void halve_bands(
    graph_part g, part_cores& cores, const run_context& context)
{
    vertex_id* const band = cores.coreness.data();
    // no_vertex has all bits set, which spares a branch.
    const auto keep_within_band
        = [band](vertex_id v, vertex_id u, vertex_id other)
    { return u | no_vertex * (other != band[v]); };
    buffer<vertex_id> step(band, band + g.size());
    std::vector<vertex_id> open = vertices_below(g.size());
    cascade peel(g);
    for (vertex_id widest = cores.max_coreness; widest > 1; widest /= 2)
    {
        context.report("finding the k-cores", cores.max_coreness, 0);
        dist::drop_vertices(
            open, [&](vertex_id v) { return (step[v] /= 2) == 0; });
        dist::change_arcs(g.rows, band, keep_within_band);
        dist::try_to_rise(
            peel, open, [&](vertex_id v) { return step[v]; }, cores);
        g.share(band);
    }
}

// Steps 2 and 3.
inline void search_deep_cores(
    const graph_part& g, part_cores& cores, const run_context& context)
{
    const std::vector<vertex_id> deep = vertices_where(g.width(),
        [&](vertex_id v) { return cores.coreness[v] == first_wide_band; });
    graph_part copy = induced_part(g, deep);
    part_cores found = dist::peel_in_steps(
        copy, first_wide_band, [](vertex_id k) { return 2 * k; }, context);
    halve_bands(std::move(copy), found, context);
    for (std::size_t i = 0; i < deep.size(); ++i)
        cores.coreness[deep[i]] = found.coreness[i];
    for (std::size_t i = 0; i < found.core_degree.size(); ++i)
        cores.core_degree[deep[i]] = found.core_degree[i];
}

inline void count_cores(const graph_part& g, part_cores& cores)
{
    std::vector<placed<vertex_id>> shells;
    for (vertex_id v = 0; v < g.size(); ++v)
    {
        while (shells.size() <= cores.coreness[v])
            shells.emplace_back(static_cast<vertex_id>(shells.size()), 0);
        ++shells[cores.coreness[v]].value;
    }
    shells = g.team->join(shells);
    for (const placed<vertex_id> shell : shells)
        cores.max_coreness = (std::max)(cores.max_coreness, shell.place);
    std::vector<std::uint64_t>& sizes = cores.core_size;
    sizes.assign(std::size_t(cores.max_coreness) + 2, 0);
    for (const placed<vertex_id> shell : shells)
        sizes[shell.place] += shell.value;
    std::partial_sum(sizes.rbegin(), sizes.rend(), sizes.rbegin());
}

inline part_cores peel_parts(const graph_part& g, const run_context& context)
{
    part_cores cores = dist::peel_in_steps(
        g, 0, [](vertex_id k) { return k < first_wide_band ? k + 1 : k; },
        context);
    if (cores.max_coreness == first_wide_band)
        search_deep_cores(g, cores, context);
    count_cores(g, cores);
    return cores;
}

} // namespace dist
} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
