// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The public networks' known answers, from the library and from the command.

#include "running.hpp"

#include <boost/graph/core_periphery.hpp>
#include <core_periphery/io/read_network.hpp>

namespace
{

namespace bg = boost::graph;

template <class Richness>
void check_library(const std::vector<boost::simple_graph>& layers,
    const Richness& richness, const support::table_row& row)
{
    std::vector<char> in_core(num_vertices(layers[0]));
    const bg::core_periphery_result core = layers.size() == 1
        ? bg::core_periphery_partition(layers[0], in_core.data(), richness)
        : bg::multiplex_core_periphery_partition(
            layers, in_core.data(), richness);
    BOOST_TEST(std::to_string(core.core_size) == row.at("core_size"));
    BOOST_TEST(std::to_string(core.core_edges) == row.at("core_edges"));
    std::vector<std::size_t> clique;
    if (layers.size() == 1)
        BOOST_TEST(std::to_string(bg::greedy_rank_clique(
                       layers[0], back_inserter(clique), richness)
                                      .size)
            == row.at("greedy_clique"));
}

} // namespace

BOOST_FIXTURE_TEST_SUITE(published, sandbox)

CORE_PERIPHERY_DATA_TEST(the_library_gives_every_expected_row)
{
    for (const auto& row : support::read_table("expected.tsv"))
    {
        BOOST_TEST_INFO_SCOPE(row.at("file") << ' ' << row.at("method"));
        const auto net = core_periphery::io::read_network(
            support::data_path(row.at("file")));
        std::vector<boost::simple_graph> layers;
        layers.reserve(net.layers.size());
        for (const auto& layer : net.layers)
            layers.emplace_back(
                layer.edges.begin(), layer.edges.end(), net.labels.size());
        if (row.at("method") == "mcc-d")
            check_library(layers, bg::mcc_degree(), row);
        else if (row.at("method") == "mcc-e")
            check_library(layers, bg::mcc_eigenvector(), row);
        else
            check_library(layers, bg::rich_core(), row);
    }
}

CORE_PERIPHERY_DATA_TEST(the_command_gives_every_expected_row)
{
    for (const auto& row : support::read_table("expected.tsv"))
    {
        BOOST_TEST_INFO_SCOPE(row.at("file") << ' ' << row.at("method"));
        const std::string call = "'" + support::data_path(row.at("file"))
            + "' --method " + row.at("method");
        const auto found = json(call);
        BOOST_TEST(found["core"]["size"].dump() == row.at("core_size"));
        BOOST_TEST(found["core"]["edges"].dump() == row.at("core_edges"));
        for (const char* count : {"edges", "max_coreness"})
        {
            std::string listed;
            for (const auto& layer :
                found.value("layers", nlohmann::json::array({found})))
                listed += (listed.empty() ? "" : "/") + layer[count].dump();
            BOOST_TEST(listed == row.at(count));
        }
        if (!row.at("greedy_clique").empty())
            BOOST_TEST(
                found["clique"]["size"].dump() == row.at("greedy_clique"));
    }
}

CORE_PERIPHERY_DATA_TEST(every_maximum_clique_is_found_and_proven)
{
    std::map<std::string, std::string> sizes;
    for (const char* table : {"expected.tsv", "expected-formats.tsv"})
        for (const auto& row : support::read_table(table))
            if (!row.at("maximum_clique").empty())
                sizes[row.at("file")] = row.at("maximum_clique");
    BOOST_TEST(!sizes.empty());
    for (const auto& [file, size] : sizes)
    {
        const auto clique = json(
            "--clique exact '" + support::data_path(file) + "'")["clique"];
        BOOST_TEST(
            (clique["size"].dump() == size && clique["proven_maximum"] == true),
            file << ": " << clique["size"]);
    }
}

CORE_PERIPHERY_DATA_TEST(ties_by_label_move_the_core_of_blog_catalog)
{
    BOOST_CHECK(json("--ties label '"
                    + support::data_path("large/BlogCatalog-edges.csv.gz")
                    + "'")["core"]["size"]
        == 337);
}

BOOST_AUTO_TEST_SUITE_END()
