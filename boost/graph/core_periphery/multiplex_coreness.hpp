// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each vertex's mean coreness over the layers of a multiplex. Layers and
// exceptions are as for multiplex_core_periphery_partition.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORENESS_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_MULTIPLEX_CORENESS_HPP

#include <boost/graph/core_periphery/detail/multiplex/ranked_multiplex.hpp>
#include <boost/graph/core_periphery/mcc_degree.hpp>

namespace boost
{
namespace graph
{

template <class Layers, class MeanMap, class IndexMap>
void multiplex_coreness(const Layers& layers, MeanMap mean, IndexMap index,
    const core_periphery_options& options = {})
{
    namespace cp = cp_detail;
    const cp::ranked_multiplex<Layers, IndexMap> ranked(
        "multiplex_coreness", layers, mcc_degree(), index, options);
    cp::write_reals(ranked.input, mean,
        [&](cp::vertex_id v) { return ranked.table.level_value(v); });
}

template <class Layers, class MeanMap>
void multiplex_coreness(const Layers& layers, MeanMap mean,
    const core_periphery_options& options = {})
{
    graph::multiplex_coreness(
        layers, mean, cp_detail::own_index_maps(), options);
}

} // namespace graph
} // namespace boost

#endif
