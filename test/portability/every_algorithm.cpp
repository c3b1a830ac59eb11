// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Calls every algorithm once, for the checks of compilers and standards.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery.hpp>

#include <iterator>
#include <random>
#include <vector>

int main()
{
    namespace bg = boost::graph;
    using graph
        = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
            boost::no_property, boost::property<boost::edge_weight_t, double>>;
    graph g;
    for (const int v : {0, 1, 2, 3})
        add_edge(v, v < 2 ? v + 1 : 0, 1.0, g);
    const std::vector<graph> layers{g, g};
    char flag[4];
    double real[4];
    bg::vertex_profile profile[4];
    std::vector<std::size_t> list;
    const auto out = std::back_inserter(list);
    std::mt19937 random(1);

    bg::core_periphery_partition(g, +flag, bg::mcc_eigenvector());
    bg::core_periphery_members(g, out, bg::weighted_rich_core());
    bg::core_periphery_profile(g, +profile, bg::rich_core());
    bg::coreness(g, +real);
    bg::eigenvector_centrality(g, +real);
    bg::in_core_centrality(g, +real,
        bg::mcc([](const auto& core, auto map) { bg::coreness(core, map); }));
    bg::d_plus(g, +real, bg::ranked_by(+flag));
    bg::richness_rank(g, +real);
    bg::greedy_rank_clique(g, out);
    bg::core_periphery_fit(g, +flag);
    bg::persistence_profile(g, +real);
    bg::borgatti_everett_partition(g, +flag);
    bg::core_periphery_stability(g, +real, 2, random);
    bg::core_periphery_significance(g, 2, random);
    bg::block_model_partition(g, +flag, +real, +flag);
    bg::block_model_likelihood(g, +flag);
    bg::correlation_partition(g, +flag, get(boost::edge_weight, g));
    bg::core_correlation(g, +flag);
    bg::minres_coreness(g, +real, +flag);
    bg::kojaku_masuda_partition(g, +real, +flag, 2, random);
    bg::rossa_profile(g, +real);
    bg::rich_club_curve(g);
    bg::normalized_rich_club_curve(g, 2, random);

    bg::multiplex_core_periphery_partition(layers, +flag);
    bg::multiplex_core_periphery_profile(layers, +profile);
    bg::multiplex_block_model_partition(layers, +flag);
    bg::multiplex_block_model_likelihood(layers, +flag);
    bg::multiplex_coreness(layers, +real);
    bg::multiplex_greedy_rank_clique(layers, out);
    bg::multiplex_core_periphery_stability(layers, +real, 2, random);
    bg::multiplex_core_periphery_significance(layers, 2, random);
    const bool is_right
        = bg::maximum_clique(bg::flatten_layers(layers), out).size == 3
        && bg::multiplex_maximum_clique(layers, out).size == 3;
    return is_right ? 0 : 1;
}
