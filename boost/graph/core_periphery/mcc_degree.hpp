// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// MCC-D: richness is coreness, then degree within the vertex's own k-core.
// Time O(V + E).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MCC_DEGREE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MCC_DEGREE_HPP

#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

namespace boost
{
namespace graph
{

class mcc_degree : public richness_base<mcc_degree>
{
public:
    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap index, RichnessMap out) const
    {
        cp_detail::write_richness("mcc_degree", *this, g, index, out);
    }
};

template <>
struct richness_traits<mcc_degree> : default_richness_traits
{
    static constexpr bool is_thread_safe = true;
};

namespace cp_detail
{

template <>
struct table_maker<mcc_degree>
{
    template <class Input>
    static richness_table make(const mcc_degree& richness, const Input& input,
        std::size_t, const run_context& context)
    {
        return cp_detail::coreness_table(
            input.storage(), ties_of(richness), context);
    }
};

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
