// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Every public file comes out right with no option given.

#include "reading.hpp"

#include <support/data.hpp>

#include <algorithm>

namespace
{

std::size_t simple_edges(std::vector<io::vertex_pair> edges)
{
    for (auto& [u, v] : edges)
        if (u > v)
            std::swap(u, v);
    std::sort(edges.begin(), edges.end());
    return std::count_if(edges.begin(), std::unique(edges.begin(), edges.end()),
        [](io::vertex_pair edge) { return edge.first != edge.second; });
}

} // namespace

BOOST_AUTO_TEST_SUITE(public_networks)

CORE_PERIPHERY_DATA_TEST(every_format)
{
    for (auto& row : support::read_table("expected-formats.tsv"))
        BOOST_TEST_CONTEXT(row["file"])
        {
            const auto net = io::read_network(support::data_path(row["file"]));
            std::vector<io::vertex_pair> all;
            for (const io::layer& layer : net.layers)
                all.insert(all.end(), layer.edges.begin(), layer.edges.end());
            BOOST_TEST(std::to_string(net.labels.size()) == row["vertices"]);
            BOOST_TEST(
                std::to_string(simple_edges(all)) == row["simple_edges"]);
            BOOST_TEST(!reading::has(reading::notes(net), "warning"));
        }
}

CORE_PERIPHERY_DATA_TEST(every_network_of_the_tables)
{
    for (auto& row : support::read_table("expected.tsv"))
    {
        if (row["method"] != "mcc-d")
            continue;
        BOOST_TEST_INFO_SCOPE(row["file"]);
        // The table counts the edge file alone, and so does a stream.
        std::ifstream file(support::data_path(row["file"]), std::ios::binary);
        const auto net = io::read_network(file, row["file"]);
        std::string edges;
        for (const io::layer& layer : net.layers)
            edges += (edges.empty() ? "" : "/")
                + std::to_string(simple_edges(layer.edges));
        BOOST_TEST(std::to_string(net.labels.size()) == row["vertices"]);
        BOOST_TEST(edges == row["edges"]);
    }
}

CORE_PERIPHERY_DATA_TEST(companion_files)
{
    const auto air = io::read_network(
        support::data_path("multiplex/EUAirTransportation_multiplex.edges"));
    BOOST_TEST(air.labels.size() == 450U);
    BOOST_TEST(air.labels[1] == "EDDF");
    BOOST_TEST(air.layers[1].name == "Ryanair");
    const auto firm = io::read_network(
        support::data_path("multiplex/Lazega-Law-Firm_multiplex.edges"));
    BOOST_TEST(firm.labels[2] == "17");
    BOOST_TEST(firm.layers[2].name == "co-work");
}

BOOST_AUTO_TEST_SUITE_END()
