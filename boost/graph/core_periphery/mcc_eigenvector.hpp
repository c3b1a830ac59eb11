// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// MCC-E: richness is coreness, then eigenvector centrality within the vertex's
// own k-core. Costs an eigenproblem for each shell whose order matters, and may
// throw not_converged.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MCC_EIGENVECTOR_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MCC_EIGENVECTOR_HPP

#include <boost/graph/core_periphery/detail/eigen/core_eigenvectors.hpp>
#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

#include <memory>

namespace boost
{
namespace graph
{

class mcc_eigenvector : public richness_base<mcc_eigenvector>
{
public:
    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap index, RichnessMap out) const
    {
        cp_detail::write_richness("mcc_eigenvector", *this, g, index, out);
    }
};

template <>
struct richness_traits<mcc_eigenvector> : default_richness_traits
{
    static constexpr bool is_thread_safe = true;
};

namespace cp_detail
{

template <>
struct table_maker<mcc_eigenvector>
{
    template <class Input>
    static richness_table make(const mcc_eigenvector& richness,
        const Input& input, std::size_t, const run_context& context)
    {
        richness_table table = cp_detail::coreness_table(
            input.storage(), ties_of(richness), context);
        const auto eigenvectors = std::make_shared<core_eigenvectors<>>(
            *table.storage, richness.tolerance(), context);
        cp_detail::add_centralities(table,
            [eigenvectors](vertex_id k, vertex_range members)
            { return eigenvectors->of_shell(k, members); });
        return table;
    }
};

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
