// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The rich-core of Ma and Mondragon (2015): richness is degree. Time O(V + E).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_RICH_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_RICH_CORE_HPP

#include <boost/graph/core_periphery/detail/richness/tabulate_richness.hpp>

#include <utility>
#include <vector>

namespace boost
{
namespace graph
{

class rich_core : public richness_base<rich_core>
{
public:
    template <class Graph, class IndexMap, class RichnessMap>
    void operator()(const Graph& g, IndexMap index, RichnessMap out) const
    {
        cp_detail::write_richness("rich_core", *this, g, index, out);
    }
};

template <>
struct richness_traits<rich_core> : default_richness_traits
{
    static constexpr bool is_thread_safe = true;
};

namespace cp_detail
{

template <>
struct table_maker<rich_core>
{
    template <class Input>
    static richness_table make(const rich_core& richness, const Input& input,
        std::size_t, const run_context&)
    {
        std::vector<vertex_id> degrees(input.size());
        for (vertex_id v = 0; v < input.size(); ++v)
            degrees[v] = input.graph().degree(v);
        return cp_detail::level_table(
            input.storage(), ties_of(richness), key_column(std::move(degrees)));
    }
};

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
