// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Prints our results beside those that Nie, Xuan, Gao and Ruan published, as
// the rows of an AsciiDoc table.

#include <boost/graph/core_periphery/core_periphery_partition.hpp>
#include <boost/graph/core_periphery/greedy_rank_clique.hpp>
#include <boost/graph/core_periphery/mcc_eigenvector.hpp>
#include <boost/graph/core_periphery/multiplex_core_periphery_partition.hpp>
#include <boost/graph/core_periphery/rich_core.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>
#include <core_periphery/io/read_network.hpp>

#include <array>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

namespace
{

namespace bg = boost::graph;

// The paper gives no clique for a multiplex.
struct figures
{
    std::size_t core_size;
    double density;
    std::size_t clique = 0;
};

struct published_row
{
    const char* network;
    const char* file;
    figures rich_core;
    figures mcc_e;
    figures mcc_d;
};

const std::array<published_row, 14> published = {{
    {"Karate", "paper/karate.gml", {9, 0.5556, 3}, {5, 1, 5}, {6, 0.8, 5}},
    {"Dolphins", "paper/dolphins.gml", {24, 0.2210, 4}, {12, 0.4849, 4},
        {20, 0.2631, 4}},
    {"Les Misérables", "paper/lesmis.gml", {17, 0.5367, 4}, {10, 1, 10},
        {10, 1, 10}},
    {"Jazz", "paper/out.arenas-jazz", {82, 0.3716, 9}, {30, 1, 30},
        {30, 1, 30}},
    {"Facebook", "paper/facebook_combined.txt", {273, 0.3854, 7},
        {140, 0.9355, 67}, {139, 0.9369, 67}},
    {"Email", "paper/out.arenas-email", {154, 0.0825, 4}, {184, 0.0816, 12},
        {136, 0.1045, 12}},
    {"Netscience", "paper/netscience.gml", {27, 0.5499, 9}, {20, 1, 20},
        {20, 1, 20}},
    {"coAuthorsDBLP", "paper/coAuthorsDBLP.mtx", {311, 0.1627, 26},
        {115, 1, 115}, {115, 1, 115}},
    {"IPv4", "paper/20150101.as-rel.txt", {210, 0.3381, 18}, {133, 0.7358, 39},
        {104, 0.8081, 38}},
    {"Vickers", "multiplex/Vickers-Chan-7thGraders_multiplex.edges",
        {20, 0.8578}, {11, 1}, {11, 1}},
    {"Lazega", "multiplex/Lazega-Law-Firm_multiplex.edges", {28, 0.6931},
        {12, 0.8787}, {26, 0.72}},
    {"Noordin", "multiplex/Noordin-Top_multiplex.edges", {24, 0.5434},
        {20, 0.6684}, {20, 0.6684}},
    {"C. elegans", "multiplex/celegans_connectome_multiplex.edges",
        {48, 0.2739}, {7, 0.9523}, {8, 0.9285}},
    {"Sanremo", "multiplex/Sanremo2016_final_multiplex.edges", {332, 0.0962},
        {26, 0.5107}, {15, 0.5047}},
}};

template <class Richness>
figures compute(
    const std::vector<boost::simple_graph>& layers, Richness richness)
{
    std::vector<char> in_core(num_vertices(layers.front()));
    if (layers.size() > 1)
    {
        const auto core = bg::multiplex_core_periphery_partition(
            layers, in_core.data(), richness);
        return {core.core_size, core.core_density};
    }
    std::vector<std::size_t> clique;
    const auto core = bg::core_periphery_partition(
        layers.front(), in_core.data(), richness);
    bg::greedy_rank_clique(
        layers.front(), std::back_inserter(clique), richness);
    return {core.core_size, core.core_density, clique.size()};
}

std::ostream& operator<<(std::ostream& out, const figures& f)
{
    out << f.core_size << ", " << std::fixed << std::setprecision(4)
        << f.density;
    return f.clique != 0 ? out << ", " << f.clique : out;
}

void print_row(const char* network, const char* method, const figures& ours,
    const figures& theirs)
{
    // The paper cuts most densities off at four places, and rounds some.
    const bool same = ours.core_size == theirs.core_size
        && ours.clique == theirs.clique
        && std::abs(ours.density - theirs.density) < 1e-4;
    std::cout << '|' << network << " |" << method << " |" << ours << " |"
              << theirs << (same ? " |\n" : " |differs\n");
}

} // namespace

int main(int argc, char** argv)
try
{
    if (argc != 2)
    {
        std::cerr << "Usage: paper-tables FOLDER\n";
        return 2;
    }
    std::cout << "|Network |Method |Ours |Published |\n";
    for (const published_row& row : published)
    {
        const auto network = core_periphery::io::read_network(
            std::string(argv[1]) + "/" + row.file);
        std::vector<boost::simple_graph> layers;
        for (const auto& layer : network.layers)
            layers.emplace_back(
                layer.edges.begin(), layer.edges.end(), network.labels.size());
        print_row(row.network, "rich-core", compute(layers, bg::rich_core()),
            row.rich_core);
        print_row(
            "", "MCC-E", compute(layers, bg::mcc_eigenvector()), row.mcc_e);
        print_row("", "MCC-D", compute(layers, bg::mcc_degree()), row.mcc_d);
    }
}
catch (const std::exception& failure)
{
    std::cerr << failure.what() << '\n';
    return 1;
}
