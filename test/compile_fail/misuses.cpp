// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Compiles only while none of the macros is defined.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery.hpp>

#include <random>

int main()
{
    namespace bg = boost::graph;
    const boost::adjacency_list<> g(3);
    std::vector<int> flags(3);
#if defined(NOT_A_GRAPH)
    bg::core_periphery_partition(flags, flags.data());
#elif defined(NO_INDEX)
    boost::associative_property_map<std::map<void*, bool>> in_core;
    bg::core_periphery_partition(
        boost::adjacency_list<boost::vecS, boost::listS>(), in_core);
#elif defined(REAL_INDEX)
    bg::core_periphery_partition(
        g, flags.data(), bg::rich_core(), std::vector<double>(3).data());
#elif defined(CONTAINER_FOR_MAP)
    bg::core_periphery_partition(g, flags);
#elif defined(CONST_MAP)
    bg::core_periphery_partition(g, static_cast<const int*>(flags.data()));
#elif defined(WHOLE_NUMBER_MAP)
    bg::eigenvector_centrality(g, flags.data());
#elif defined(INDEX_FOR_RICHNESS)
    bg::core_periphery_partition(g, flags.data(), get(boost::vertex_index, g));
#elif defined(GRAPH_FOR_LAYERS)
    bg::multiplex_core_periphery_partition(g, flags.data());
#elif defined(FIXED_RANKING_REWIRED)
    std::mt19937 random;
    bg::core_periphery_significance(g, 9, random, bg::ranked_by(flags.data()));
#else
    bg::core_periphery_partition(g, flags.data());
#endif
}
