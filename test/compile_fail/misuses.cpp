// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each call under a "refused" comment must give one error, with that text, and
// nothing else may give any. An assertion fires once for each set of types, so
// no two calls make the same mistake with the same type.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/undirected_graph.hpp>

#include <list>
#include <map>
#include <random>

namespace bg = boost::graph;
using boost::undirectedS;
using boost::vecS;

struct town
{
    bool in_core;
};

struct road
{
    double traffic;
};

template <class Bundle>
using linked = boost::adjacency_list<vecS, boost::listS, undirectedS, Bundle>;
using road_map = boost::adjacency_list<vecS, vecS, undirectedS, town, road>;

#ifdef CORE_PERIPHERY_MISUSE
void graphs(const road_map& g, const std::vector<road_map>& layers, bool* flags)
{
    // refused: The graph must be a VertexListGraph
    bg::core_periphery_partition(layers, flags);
    // refused: The graph must be a VertexListGraph
    bg::maximum_clique(&g, flags);
    // refused: The layers must be a range of graphs
    bg::multiplex_core_periphery_partition(g, flags);
    // refused: The graph must be a VertexListGraph
    bg::flatten_layers(std::vector<int>());
}

void indices(const road_map& g, const std::vector<road_map>& layers,
    bool* flags, double* reals)
{
    boost::associative_property_map<std::map<void*, bool>> in_core;
    boost::associative_property_map<std::map<void*, int>> index;
    // refused: The graph has no vertex_index property
    bg::core_periphery_partition(linked<char>(), in_core);
    // refused: The graph has no vertex_index property
    bg::core_periphery_partition(linked<short>(), in_core, index);
    // refused: The graph has no vertex_index property
    bg::core_periphery_partition(
        linked<int>(), in_core, boost::vertex_index_map(index));
    // refused: The graph has no vertex_index property
    bg::core_periphery_significance(linked<long>(), 9, std::mt19937());
    // refused: The graph has no vertex_index property
    bg::multiplex_coreness(std::vector<linked<float>>(), in_core);
    // refused: an index map comes after it
    bg::core_periphery_partition(g, flags, get(boost::vertex_index, g));
    // refused: an index map comes after it
    bg::core_periphery_partition(
        g, flags, boost::vertex_index_map(get(boost::vertex_index, g)));
    // refused: an index map comes after it
    bg::multiplex_core_periphery_significance(layers, 9, std::mt19937(), flags);
    // refused: The index map must be a readable property map
    bg::coreness(
        g, reals, boost::vertex_index_map(get(boost::vertex_index, g)));
    // refused: The index map must be a readable property map
    bg::core_periphery_partition(g, flags, bg::rich_core(), reals);
    // refused: The index map must be a readable property map
    bg::multiplex_coreness(layers, reals, std::vector<int>());
}

void outputs(const road_map& g, const std::vector<road_map>& layers, int* whole)
{
    // refused: The output map must be a writable property map
    bg::core_periphery_partition(g, std::vector<bool>());
    // refused: The output map must be a writable property map
    bg::eigenvector_centrality(g, std::vector<double>());
    // refused: The output map must be a writable property map
    bg::multiplex_richness_rank(layers, std::map<std::size_t, int>());
    // refused: The output map must be a writable property map
    bg::core_periphery_partition(g, get(&town::in_core, g));
    // refused: The output map must be a writable property map
    bg::multiplex_core_periphery_partition(layers, std::vector<const bool*>());
    // refused: The output map must hold floating-point values
    bg::eigenvector_centrality(g, whole);
    // refused: The output must be an output iterator
    bg::greedy_rank_clique(g, std::vector<std::size_t>());
    // refused: The output must be an output iterator
    bg::maximum_clique(g, std::list<std::size_t>());
    // refused: The map to read must be a readable property map
    bg::core_periphery_fit(g, std::vector<char>());
}

void richness(const road_map& g, bool* flags)
{
    // refused: The graph has no edge_weight property
    bg::core_periphery_partition(g, flags, bg::weighted_rich_core());
    // refused: The weight map must be a readable property map
    bg::d_plus(g, flags, bg::weighted_rich_core(flags));
    // refused: The weight map must be a readable property map
    bg::d_plus(g, flags, bg::weighted_rich_core(std::vector<double>()));
    // refused: The map to read must be a readable property map
    bg::richness_rank(g, flags, bg::ranked_by(std::vector<int>()));
    const auto returns_scores
        = [](const auto&) { return std::vector<double>(); };
    // refused: The centrality must write its results to a map
    bg::core_periphery_partition(g, flags, bg::mcc(returns_scores));
    const auto wants_my_graph = [](const road_map&, auto) {};
    // refused: The centrality must write its results to a map
    bg::core_periphery_partition(g, flags, bg::mcc(wants_my_graph));
    // refused: The richness must be one that can be found anew
    bg::core_periphery_significance(g, 9, std::mt19937(), bg::ranked_by(flags));
}

void other_methods(const road_map& g, bool* flags, double* reals)
{
    boost::associative_property_map<std::map<void*, double>> score;
    // refused: The graph has no vertex_index property
    bg::block_model_partition(linked<double>(), score, score, bg::mcc_degree());
    // refused: The graph has no vertex_index property
    bg::minres_coreness(linked<unsigned>(), score, score, bg::unweighted());
    // refused: The weight map must be a readable property map
    bg::correlation_partition(g, flags, get(boost::vertex_index, g));
    // refused: The weight map must be a readable property map
    bg::rossa_profile(g, reals, std::vector<float>());
    // refused: The output map must be a writable property map
    bg::kojaku_masuda_partition(
        g, std::vector<long>(), flags, 0, std::mt19937(), bg::unweighted());
}

void bundled_weights(
    const boost::compressed_sparse_row_graph<boost::directedS, town, road>&
        rows,
    const boost::undirected_graph<town, road>& stable, bool* flags)
{
    boost::associative_property_map<std::map<void*, bool>> in_core;
    // refused: The graph has no edge_weight property
    bg::core_periphery_partition(rows, flags, bg::weighted_rich_core());
    // refused: The graph has no edge_weight property
    bg::core_periphery_partition(stable, in_core, bg::weighted_rich_core());
}
#endif
