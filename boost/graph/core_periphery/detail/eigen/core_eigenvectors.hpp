// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Eigenvector centrality within each k-core of one graph.
//
// Every solve starts from the core's own degrees, never from another core's
// result. So a shell's centralities are the same to the bit whichever other
// shells were solved, and skipping shells cannot change a ranking.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_EIGENVECTORS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_EIGEN_CORE_EIGENVECTORS_HPP

#include <boost/graph/core_periphery/detail/eigen/leading_eigenvector.hpp>
#include <boost/graph/core_periphery/detail/eigen/nested_cores.hpp>

#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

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
        const core_matrix core = m_cores.core(k);
        const leading_eigenvector x(core, m_cores.shell_start(k), m_solver);
        for (std::size_t i = 0; i < members.size(); ++i)
            values[i] = x[m_cores.position(members.first[i])];
        return values;
    }

private:
    nested_cores m_cores;
    lanczos_solver m_solver;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
