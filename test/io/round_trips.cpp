// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Seeded random networks, written in each format and read back.

#include "reading.hpp"

#include <algorithm>
#include <map>

BOOST_AUTO_TEST_SUITE(round_trips)

using namespace reading;

namespace
{

// Symmetric, 0 for no edge. A path leaves no vertex isolated.
struct weight_matrix
{
    explicit weight_matrix(std::mt19937& random)
        : size(6 + random() % 20), cells(size, std::vector<unsigned>(size))
    {
        const unsigned sparseness = 1 + random() % 8;
        for (std::size_t u = 0; u < size; ++u)
            for (std::size_t v = 0; v < u; ++v)
                if (v + 1 == u || random() % sparseness == 0)
                {
                    cells[u][v] = cells[v][u] = 1 + random() % 9;
                    ++edges;
                }
    }

    // `pattern` once for each edge, with U, V and W replaced.
    std::string each_edge(const std::string& pattern) const
    {
        std::string text;
        for (std::size_t u = 0; u < size; ++u)
            for (std::size_t v = 0; v < u; ++v)
                if (cells[u][v] != 0)
                    text += filled(pattern, u, v);
        return text;
    }

    std::string each_vertex(const std::string& pattern) const
    {
        std::string text;
        for (std::size_t u = 0; u < size; ++u)
            text += filled(pattern, u, u);
        return text;
    }

    std::string each_row(
        const std::string& start, const std::string& pattern, bool zeros) const
    {
        std::string text;
        for (std::size_t u = 0; u < size; ++u, text += '\n')
        {
            text += filled(start, u, u);
            for (std::size_t v = 0; v < size; ++v)
                if (zeros || cells[u][v] != 0)
                    text += filled(pattern, u, v);
        }
        return text;
    }

    std::string filled(
        const std::string& pattern, std::size_t u, std::size_t v) const
    {
        std::string text;
        for (const char c : pattern)
            text += c == 'U' ? std::to_string(u + 1)
                : c == 'V'   ? std::to_string(v + 1)
                : c == 'W'   ? std::to_string(cells[u][v])
                             : std::string(1, c);
        return text;
    }

    std::size_t size;
    std::vector<std::vector<unsigned>> cells;
    std::size_t edges = 0;
};

struct written_file
{
    io::file_format format;
    std::string name;
    std::string text;
};

std::string but_last(const std::string& text)
{
    return text.substr(0, text.size() - 1);
}

std::vector<written_file> in_every_format(const weight_matrix& m)
{
    using format = io::file_format;
    const std::string n = std::to_string(m.size);
    const std::string sizes = n + " " + std::to_string(m.edges);
    return {{format::edge_list, "a", m.each_edge("U V W\n")},
        {format::edge_list, "a",
            "weight;to;from\r\n" + m.each_edge("W,0;\"V\";U\r\n")},
        {format::edge_list, "a", m.each_edge("U V {'weight': W}\n")},
        {format::multiplex_edges, "a_multiplex.edges",
            m.each_edge("1 U V W\n")},
        {format::adjacency_matrix, "a", m.each_row("", "W ", true)},
        {format::adjacency_matrix, "a",
            m.each_vertex(",U") + "\n" + m.each_row("U", ",W", true)},
        {format::matrix_market, "a",
            n + " " + sizes + "\n" + m.each_edge("U V W\n")},
        {format::metis, "a.graph",
            sizes + " 1\n" + m.each_row("", "V W ", false)},
        {format::dimacs, "a",
            "p edge " + sizes + "\n" + m.each_edge("e U V W\n")},
        {format::gml, "a",
            "graph [" + m.each_vertex("node [ id 9U label \"U\" ]")
                + m.each_edge("edge [ source 9U target 9V weight W ]\n") + "]"},
        {format::graphml, "a",
            "<graphml><graph>" + m.each_vertex("<node id='U'/>")
                + m.each_edge("<edge source='U' target='V'><data "
                              "key='weight'>W</data></edge>")
                + "</graph></graphml>"},
        {format::gexf, "a",
            "<gexf><graph>" + m.each_vertex("<node id='nU' label='U'/>")
                + m.each_edge("<edge source='nU' target='nV' weight='W'/>")
                + "</graph></gexf>"},
        {format::pajek, "a",
            "*Vertices " + n + "\n" + m.each_vertex("U \"U\"\n") + "*Edges\n"
                + m.each_edge("U V W\n")},
        {format::ucinet_dl, "a",
            "dl n=" + n + "\ndata:\n" + m.each_row("", " W", true)},
        {format::dot, "a",
            "graph {" + m.each_edge("U -- V [weight=W]\n") + "}"},
        {format::json, "a",
            "[" + m.each_edge(R"({"source": U, "target": V, "weight": W},)")
                + but_last(m.each_vertex(R"({"id": U},)")) + "]"},
        {format::xgmml, "a",
            "<graph>" + m.each_vertex("<node id='-U' label='U'/>")
                + m.each_edge("<edge source='-U' target='-V'><att "
                              "name='weight' value='W'/></edge>")
                + "</graph>"},
        {format::gdf, "a",
            "nodedef>name,label\n" + m.each_vertex("nU,'U'\n")
                + "edgedef>node1,node2,weight\n" + m.each_edge("nU,nV,W\n")},
        {format::tgf, "a",
            m.each_vertex("nU U\n") + "#\n" + m.each_edge("nU nV W\n")},
        {format::lgl, "a.lgl", m.each_edge("# U\nV W\n")},
        {format::sif, "a", m.each_edge("U pp V\n")},
        {format::multinet, "a",
            "#EDGE ATTRIBUTES\nweight,numeric\n#EDGES\n"
                + m.each_edge("U,V,x,W\n")}};
}

// Several blocks of rows with every kind of label, and what a map makes of
// them.
struct long_edge_list
{
    long_edge_list(std::mt19937_64& random, bool quotes)
    {
        std::map<std::string, io::vertex_id> numbers;
        const auto draw = [&](char end)
        {
            const std::uint64_t id = random() % 30000;
            const std::uint64_t kind = random() % 64;
            std::string label
                = std::to_string(kind < 48 ? id * 5 : id << (id % 50));
            if (kind < 2)
                label.insert(0, kind == 0 ? "0" : quotes ? "line\n" : "v");
            text += (kind == 1 && quotes ? '"' + label + '"' : label) + end;
            const auto [at, is_new] = numbers.emplace(label, labels.size());
            if (is_new)
                labels.push_back(label);
            return at->second;
        };
        while (text.size() < 2500000)
        {
            const io::vertex_id source = draw(',');
            edges.emplace_back(source, draw('\n'));
        }
    }

    std::string text;
    std::vector<std::string> labels;
    std::vector<io::vertex_pair> edges;
};

} // namespace

BOOST_AUTO_TEST_CASE(every_format_gives_the_network_back)
{
    std::mt19937 random(1);
    for (int round = 0; round < 25; ++round)
    {
        const weight_matrix written(random);
        for (const written_file& file : in_every_format(written))
        {
            BOOST_TEST_INFO_SCOPE(file.text);
            const io::network net = read(file.text, weights(), file.name);
            BOOST_TEST_REQUIRE(
                io::format_name(net.format) == io::format_name(file.format));
            BOOST_TEST_REQUIRE(net.labels.size() == written.size);
            const io::layer& layer = net.layers.at(0);
            BOOST_TEST_REQUIRE(layer.edges.size() == written.edges);
            auto left = written.cells;
            bool same = true;
            for (std::size_t i = 0; i < layer.edges.size(); ++i)
            {
                const std::size_t u
                    = std::stoul(net.labels[layer.edges[i].first]) - 1;
                const std::size_t v
                    = std::stoul(net.labels[layer.edges[i].second]) - 1;
                same = same && left[u][v] != 0
                    && (!layer.weighted || left[u][v] == layer.weights[i]);
                left[u][v] = left[v][u] = 0;
            }
            BOOST_TEST(same);
            BOOST_TEST(layer.weighted == (file.format != io::file_format::sif));
        }
    }
}

BOOST_AUTO_TEST_CASE(long_lists_agree_with_a_map_on_any_number_of_threads)
{
    std::mt19937_64 random(2);
    for (const bool quotes : {false, true})
    {
        const long_edge_list list(random, quotes);
        for (const int threads : {1, 7})
        {
            const auto options = with(&io::read_options::threads, threads);
            const io::network net = read(list.text, options);
            std::vector<std::string> labels;
            for (std::size_t v = 0; v < net.labels.size(); ++v)
                labels.push_back(net.labels[v]);
            BOOST_TEST((labels == list.labels));
            BOOST_TEST((net.layers[0].edges == list.edges));
        }
        const auto line
            = std::count(list.text.begin(), list.text.end(), '\n') + 1;
        BOOST_TEST(has(outcome(list.text + "1,2,3\n" + list.text + "4\n"),
            "in:" + std::to_string(line) + ": ragged row"));
    }
}

BOOST_AUTO_TEST_SUITE_END()
