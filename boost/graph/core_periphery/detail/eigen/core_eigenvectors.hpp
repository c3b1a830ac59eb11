// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Eigenvector centrality within each k-core of one graph:
//
//   1. Copy the graph so that each core is a prefix of it (nested_cores).
//   2. Find the core's components, and rule out those whose degrees are too low
//      to hold its top eigenvalue (leading_eigenvector.hpp).
//   3. Solve the others by Lanczos (lanczos.hpp), or, where that is slow and
//      they are long and thin, on a band (inverse_iteration.hpp).
//   4. Read off the entries of the core's outer shell (core_eigenvectors).
//
// Every solve starts from the core's own degrees, never from another core's
// result. So a shell's centralities are the same to the bit whichever other
// shells were solved, and skipping shells cannot change a ranking.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_EIGENVECTORS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_EIGENVECTORS_HPP

#include <boost/graph/core_periphery/detail/adjacency/graph_storage.hpp>
#include <boost/graph/core_periphery/detail/adjacency/induced_subgraph.hpp>
#include <boost/graph/core_periphery/detail/eigen/leading_eigenvector.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// With vertices in falling order of coreness and rows sorted, each k-core is a
// prefix of the vertices and of every row. The copy reaches only as far down
// as has been asked for. Hubs lie together, which keeps products in cache.
template <class = void>
class nested_cores
{
public:
    nested_cores(const graph_storage& storage, const run_context& context)
        : m_context(context),
          m_graph(storage.graph()),
          m_cores(storage.cores(context)),
          m_shells(
              m_cores.coreness.data(), m_graph.size(), m_cores.max_coreness),
          m_position(m_graph.size(), no_vertex),
          m_lowest(m_cores.max_coreness + 1)
    {
    }

    // Valid until the next call.
    core_matrix<> core(vertex_id k)
    {
        if (k < m_lowest)
            extend_to(k);
        return core_matrix<>(m_copy, m_cores.core_size[k],
            m_context.threads_for(m_cores.core_size[k]));
    }

    // The row of v in any core that holds it.
    vertex_id position(vertex_id v) const { return m_position[v]; }

    // The rows from here on are the k-shell's.
    vertex_id shell_start(vertex_id k) const
    {
        return m_cores.core_size[k + 1];
    }

private:
    std::size_t shell_volume(vertex_id k) const
    {
        std::size_t volume = 0;
        for (const vertex_id v : m_shells.group(k))
            volume += m_graph.degree(v);
        return volume;
    }

    void add_shell()
    {
        --m_lowest;
        m_volume += shell_volume(m_lowest);
        const vertex_id first = shell_start(m_lowest);
        const vertex_id last = m_cores.core_size[m_lowest];
        cp_detail::sort_by_falling_key(m_shells.items.data() + first,
            last - first, [&](vertex_id v) { return m_graph.degree(v); });
        for (vertex_id i = first; i < last; ++i)
            m_position[m_shells.items[i]] = i;
    }

    // Doubling keeps the cost of all copies within a multiple of the last.
    void extend_to(vertex_id k)
    {
        const std::size_t allowance = 2 * m_volume;
        while (m_lowest > k
            || (m_lowest > 1 && m_volume < allowance
                && m_volume + shell_volume(m_lowest - 1) <= allowance))
            add_shell();
        const vertex_id* const first = m_shells.items.data();
        m_copy = compact_graph();
        m_copy = induced_subgraph(m_graph,
            {first, first + m_cores.core_size[m_lowest]}, m_position.data(),
            m_context.threads_for(m_volume / 16));
    }

    run_context m_context;
    const compact_graph& m_graph;
    const core_decomposition& m_cores;
    key_groups m_shells;
    buffer<vertex_id> m_position;
    vertex_id m_lowest;
    std::size_t m_volume = 0;
    compact_graph m_copy;
};

template <class = void>
class core_eigenvectors
{
public:
    core_eigenvectors(const graph_storage& storage, double tolerance,
        const run_context& context)
        : m_cores(storage, context), m_solver(tolerance, context)
    {
    }

    // The centralities within the k-core of some vertices of the k-shell.
    std::vector<double> of_shell(vertex_id k, vertex_range members)
    {
        std::vector<double> values(members.size(), 0);
        if (k == 0)
            return values;
        const core_matrix<> core = m_cores.core(k);
        const leading_eigenvector<> x(core, m_cores.shell_start(k), m_solver);
        for (std::size_t i = 0; i < members.size(); ++i)
            values[i] = x[m_cores.position(members.first[i])];
        return values;
    }

private:
    nested_cores<> m_cores;
    lanczos_solver<> m_solver;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
