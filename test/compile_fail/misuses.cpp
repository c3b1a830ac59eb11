// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Each WRONG call must give one error, with the text of its "refused" comment,
// and nothing else may give any. An assertion fires once for each set of types,
// so no two calls make the same mistake with the same type.
//
// The code in an "advice" comment must stand in that error and in the MENDED
// call that follows, and all of those calls must compile.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery.hpp>
#include <boost/graph/named_function_params.hpp>
#include <boost/graph/undirected_graph.hpp>

#include <list>
#include <map>
#include <random>
#include <set>

#ifdef CORE_PERIPHERY_MISUSE
#define WRONG(...) __VA_ARGS__
#define MENDED(...)
#else
#define WRONG(...)
#define MENDED(...) __VA_ARGS__
#endif

// Each function uses some of its parameters in one build only.
#pragma GCC diagnostic ignored "-Wunused-parameter"
// NOLINTBEGIN(misc-unused-parameters)

using namespace boost::graph;
using boost::dummy_property_map;
using boost::undirectedS;
using boost::vecS;

// The names are those of the advice.
struct Vertex
{
    int id;
    bool in_core;
};

struct Edge
{
    double weight;
};

template <class Bundle>
using linked = boost::adjacency_list<vecS, boost::listS, undirectedS, Bundle>;
using road_map = boost::adjacency_list<vecS, vecS, undirectedS, Vertex, Edge>;
using layer_list = std::vector<road_map>;
using own_index = boost::property_map<road_map, boost::vertex_index_t>::type;
template <class Value>
using by_pointer = boost::associative_property_map<std::map<void*, Value>>;

// A graph type that no other call has.
template <int N>
using fresh = linked<std::integral_constant<int, N>>;

void graphs(const road_map& g, const layer_list& layers, bool* flags)
{
    // refused: The graph must be a VertexListGraph
    WRONG(core_periphery_partition(layers, flags));
    // refused: The graph must be a VertexListGraph
    WRONG(maximum_clique(&g, flags));
    // refused: The layers must be a range of graphs
    // advice: std::vector
    WRONG(multiplex_core_periphery_partition(g, flags));
    MENDED(multiplex_core_periphery_partition(std::vector<road_map>{g}, flags));
    // refused: The graph must be a VertexListGraph
    WRONG(flatten_layers(std::vector<int>()));
}

void missing_indices(
    const linked<Vertex>& g, by_pointer<double> out, by_pointer<int> index)
{
    // refused: The graph has no vertex_index property
    WRONG(core_periphery_partition(fresh<0>(), out));
    // refused: The graph has no vertex_index property
    // advice: mcc_degree()
    WRONG(core_periphery_partition(fresh<1>(), out, index));
    MENDED(core_periphery_partition(g, out, mcc_degree(), index));
    // refused: The graph has no vertex_index property
    WRONG(core_periphery_partition(
        fresh<2>(), out, boost::vertex_index_map(index)));
    // refused: The graph has no vertex_index property
    // advice: mcc_degree()
    WRONG(core_periphery_significance(fresh<3>(), 9, std::mt19937()));
    MENDED(
        core_periphery_significance(g, 9, std::mt19937(), mcc_degree(), index));
    // refused: The graph has no vertex_index property
    WRONG(multiplex_coreness(std::vector<fresh<4>>(), out));
    // refused: The graph has no vertex_index property
    // advice: unweighted()
    WRONG(correlation_partition(fresh<5>(), out, index));
    MENDED(correlation_partition(g, out, unweighted(), index));
    // refused: The graph has no vertex_index property
    // advice: dummy_property_map()
    WRONG(block_model_partition(fresh<6>(), out));
    MENDED(block_model_partition(
        g, out, dummy_property_map(), mcc_degree(), index));
    // refused: The graph has no vertex_index property
    WRONG(minres_coreness(fresh<7>(), out, out, unweighted()));
}

void misplaced_indices(const road_map& g, const layer_list& layers, bool* flags,
    double* reals, own_index index)
{
    // refused: The richness must be mcc_degree()
    // advice: mcc_degree(), index
    WRONG(core_periphery_partition(g, flags, index));
    MENDED(core_periphery_partition(g, flags, mcc_degree(), index));
    // refused: The richness must be mcc_degree()
    WRONG(core_periphery_partition(g, flags, boost::vertex_index_map(index)));
    // refused: The richness must be mcc_degree()
    WRONG(multiplex_core_periphery_significance(
        layers, 9, std::mt19937(), flags));
    // refused: The weight map must be a readable property map
    // advice: unweighted()
    WRONG(correlation_partition(g, flags, index));
    MENDED(correlation_partition(g, flags, unweighted(), index));
    // refused: The weight map must be a readable property map
    // advice: unweighted()
    WRONG(correlation_partition(g, flags, mcc_degree(), index));
    MENDED(correlation_partition(g, flags, unweighted(), index));
    // refused: The core to read must be
    // advice: mcc_degree()
    WRONG(
        block_model_partition(g, flags, reals, boost::vertex_index_map(index)));
    MENDED(block_model_partition(g, flags, reals, mcc_degree(), index));
}

void unfit_indices(const road_map& g, const layer_list& layers, double* reals,
    std::vector<int>& v)
{
    // refused: The index map must be a readable property map
    // advice: get(&Vertex::id, g)
    WRONG(coreness(g, reals, boost::vertex_index_map(get(&Vertex::id, g))));
    MENDED(coreness(g, reals, get(&Vertex::id, g)));
    // refused: The index map must be a readable property map
    WRONG(core_periphery_partition(g, reals, rich_core(), reals));
    // refused: The index map must be a readable property map
    // advice: v.data()
    WRONG(multiplex_coreness(layers, reals, v));
    MENDED(multiplex_coreness(layers, reals, v.data()));
}

void containers_of_a_list(const linked<Vertex>& g, by_pointer<double> out,
    by_pointer<int> index, std::vector<int>& v, std::map<void*, int>& m)
{
    // refused: The index map must be a readable property map
    // advice: boost::make_assoc_property_map(m)
    WRONG(coreness(g, out, m));
    MENDED(coreness(g, out, boost::make_assoc_property_map(m)));
    // refused: The output map must be a writable property map
    // advice: boost::make_assoc_property_map(m)
    WRONG(coreness(g, m, index));
    MENDED(coreness(g, boost::make_assoc_property_map(m), index));
    // refused: The output map must be a writable property map
    // advice: boost::make_iterator_property_map(v.begin(), index)
    WRONG(coreness(g, v.data(), index));
    MENDED(coreness(
        g, boost::make_iterator_property_map(v.begin(), index), index));
}

void containers(const road_map& g, const layer_list& layers, own_index index,
    std::vector<bool>& v, std::set<std::size_t>& c)
{
    // refused: The output map must be a writable property map
    // advice: boost::make_iterator_property_map(v.begin(), index)
    WRONG(core_periphery_partition(g, v));
    MENDED(core_periphery_partition(
        g, boost::make_iterator_property_map(v.begin(), index)));
    // refused: The map to read must be a readable property map
    // advice: boost::make_iterator_property_map(v.begin(), index)
    WRONG(core_periphery_fit(g, v));
    MENDED(core_periphery_fit(
        g, boost::make_iterator_property_map(v.begin(), index)));
    // refused: The output map must be a writable property map
    WRONG(eigenvector_centrality(g, std::vector<double>()));
    // refused: The output map must be a writable property map
    WRONG(multiplex_richness_rank(layers, std::map<std::size_t, int>()));
    // refused: The output must be an output iterator
    // advice: std::inserter(c, c.end())
    WRONG(greedy_rank_clique(g, c));
    MENDED(greedy_rank_clique(g, std::inserter(c, c.end())));
    // refused: The output must be an output iterator
    WRONG(maximum_clique(g, std::list<std::size_t>()));
}

void unfit_outputs(road_map& g, const road_map& constant,
    const layer_list& layers, int* group, bool* in_core)
{
    const auto property = &Vertex::in_core;
    // refused: The output map must be a writable property map
    // advice: get(property, g)
    WRONG(core_periphery_partition(g, get(property, constant)));
    MENDED(core_periphery_partition(g, get(property, g)));
    // refused: The output map must be a writable property map
    WRONG(
        multiplex_core_periphery_partition(layers, std::vector<const bool*>()));
    // refused: The output map must hold floating-point values
    WRONG(eigenvector_centrality(g, group));
    // refused: The output map must be a writable property map
    WRONG(kojaku_masuda_partition(
        g, std::vector<long>(), in_core, 0, std::mt19937()));
    // refused: Each snapshot has its own core
    // advice: std::vector<char*>
    WRONG(sequence_block_model_partition(layers, in_core));
    MENDED(sequence_block_model_partition(layers, std::vector<char*>()));
}

void richness(const road_map& g, bool* flags, double* reals, unsigned seed)
{
    // refused: The graph has no edge_weight property
    // advice: weighted_rich_core(&Edge::weight)
    WRONG(d_plus(g, reals, weighted_rich_core()));
    MENDED(d_plus(g, reals, weighted_rich_core(&Edge::weight)));
    // refused: The weight map must be a readable property map
    // advice: get(&Edge::weight, g)
    WRONG(d_plus(g, reals, weighted_rich_core(flags)));
    MENDED(d_plus(g, reals, weighted_rich_core(get(&Edge::weight, g))));
    // refused: The weight map must be a readable property map
    WRONG(d_plus(g, reals, weighted_rich_core(std::vector<double>())));
    // refused: The weight map must be a readable property map
    // advice: get(&Edge::weight, g)
    WRONG(rossa_profile(g, reals, &Edge::weight));
    MENDED(rossa_profile(g, reals, get(&Edge::weight, g)));
    // refused: The map to read must be a readable property map
    WRONG(richness_rank(g, reals, ranked_by(std::vector<int>())));
    // refused: The richness must be one that can be found anew
    WRONG(core_periphery_significance(g, 9, std::mt19937(), ranked_by(flags)));
    // refused: The core to read must be
    // advice: core_periphery_partition
    WRONG(block_model_partition(g, flags, reals, mcc_eigenvector()));
    MENDED(core_periphery_partition(g, flags, mcc_eigenvector()),
        block_model_partition(g, flags, reals, flags));
    // refused: The generator must be a random bit generator
    // advice: std::mt19937(seed)
    WRONG(core_periphery_stability(g, reals, 9, seed));
    MENDED(core_periphery_stability(g, reals, 9, std::mt19937(seed)));
    // refused: The generator must be a random bit generator
    WRONG(kojaku_masuda_partition(g, reals, flags, 100, 42));
}

void centralities(const road_map& g, bool* flags, unsigned v, double x)
{
    // refused: The centrality must write its results to a map
    // advice: (const boost::simple_graph& core, auto out) { put(out, v, x); }
    WRONG(core_periphery_partition(
        g, flags, mcc([](const auto&) { return std::vector<double>(); })));
    MENDED(core_periphery_partition(g, flags,
        mcc([=](const boost::simple_graph& core, auto out)
            { put(out, v, x); })));
    // refused: The centrality must write its results to a map
    // advice: auto original
    WRONG(
        core_periphery_partition(g, flags, mcc([](const road_map&, auto) {})));
    MENDED(core_periphery_partition(
        g, flags, mcc([](const auto& core, auto out, auto original) {})));
}

void bundled_weights(
    const boost::compressed_sparse_row_graph<boost::directedS, Vertex, Edge>&
        rows,
    const boost::undirected_graph<Vertex, Edge>& stable, bool* flags,
    by_pointer<double> out)
{
    // refused: The graph has no edge_weight property
    // advice: weighted_rich_core(&Edge::weight)
    WRONG(core_periphery_partition(rows, flags, weighted_rich_core()));
    MENDED(core_periphery_partition(
        rows, flags, weighted_rich_core(&Edge::weight)));
    // refused: The graph has no edge_weight property
    // advice: weighted_rich_core(&Edge::weight)
    WRONG(core_periphery_partition(stable, out, weighted_rich_core()));
    MENDED(core_periphery_partition(
        stable, out, weighted_rich_core(&Edge::weight)));
}

// NOLINTEND(misc-unused-parameters)
