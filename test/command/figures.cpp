// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the matrices and the tables of tiers show.

#include "running.hpp"

#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/report/writers.hpp>

#include <cmath>
#include <numeric>
#include <random>
#include <regex>

namespace
{

namespace cp = core_periphery;
using cp::analysis::full_findings;

// Of edges between vertices that are named v0, v1 and so on.
full_findings with_core(std::size_t core_size, std::size_t vertices,
    const std::vector<cp::io::vertex_pair>& edges,
    const std::vector<double>& weights = {})
{
    cp::io::network net;
    for (std::size_t v = 0; v < vertices; ++v)
        net.labels.push_back('v' + std::to_string(v));
    net.layers.emplace_back().edges = edges;
    cp::analysis::settings asked;
    asked.partition.emplace(core_size);
    std::iota(asked.partition->begin(), asked.partition->end(), 0);
    full_findings found = analyse(std::move(net), asked);
    found.whole.weighted = !weights.empty();
    found.graph.layers[0].weight = [](auto, auto) { return 1.0; };
    found.graph.layers[0].arcs = std::make_shared<cp::analysis::edge_list>(
        cp::analysis::edge_list{edges, weights});
    return found;
}

std::string figure_named(const full_findings& found, const std::string& name)
{
    for (const cp::report::figure& each : cp::report::figures_of(found))
        if (each.name == name)
            return each.svg;
    return "";
}

// Reads a matrix with names as a person would.
class matrix_reader
{
public:
    explicit matrix_reader(const full_findings& found)
        : svg(figure_named(found, "matrix"))
    {
    }

    // NaN if no row, or no column, has that name.
    double place(const std::string& name, bool of_row) const
    {
        const std::regex text(std::string("<text x=\"(.*?)\" y=\"(.*?)\".*")
            + (of_row ? "\"end\">" : "\\)\">") + name + '<');
        std::smatch found;
        return std::regex_search(svg, found, text)
            ? std::stod(found[of_row ? 2 : 1])
            : std::nan("");
    }

    // Whether a box of this colour lies over the cell.
    bool covers(const std::string& colour, const std::string& row,
        const std::string& column) const
    {
        const double down = place(column, false);
        const double across = place(row, true);
        std::istringstream path(
            svg.substr(svg.find(" d=\"", svg.find('"' + colour + '"')) + 4));
        char mark = 0;
        double x = 0, y = 0, width = 0, height = 0, back = 0;
        while (path >> mark >> x >> y >> mark >> width >> mark >> height >> mark
            >> back >> mark)
            if (x < down && down < x + width && y < across
                && across < y + height)
                return true;
        return false;
    }

    std::string svg;
};

constexpr const char* palest_shade = "#d6e7f3";
constexpr const char* darkest_shade = "#06426b";
constexpr const char* core_frame = "#d55e00";

} // namespace

BOOST_FIXTURE_TEST_SUITE(figures, sandbox)

BOOST_AUTO_TEST_CASE(names_are_escaped_and_shortened)
{
    write("in.txt", "<b>& x\nx " + std::string(99, 'y') + "\nx z\n");
    BOOST_TEST(run("in.txt --report r.html").status == 0);
    BOOST_TEST(holds(read("r.html"), "\"end\">&#60;b&#62;&#38;</text>"));
    BOOST_TEST(holds(read("r.html"), '>' + std::string(19, 'y') + "…</text>"));
    BOOST_TEST(!holds(read("r.html"), "<b>"));
}

BOOST_AUTO_TEST_CASE(an_arc_leads_from_its_row_to_its_column)
{
    const matrix_reader matrix(with_core(2, 3, {{0, 1}, {2, 0}, {1, 1}}));
    BOOST_TEST(matrix.covers(darkest_shade, "v0", "v1"));
    BOOST_TEST(matrix.covers(darkest_shade, "v2", "v0"));
    BOOST_TEST(!matrix.covers(darkest_shade, "v1", "v0"));
    BOOST_TEST(!matrix.covers(darkest_shade, "v1", "v1"));
    BOOST_TEST(!holds(matrix.svg, "weight"));
}

BOOST_AUTO_TEST_CASE(weights_are_shaded_by_their_logarithm)
{
    const matrix_reader matrix(with_core(2, 4,
        {{0, 1}, {0, 1}, {1, 2}, {2, 3}, {3, 0}}, {5e5, 5e5, 2000, 1, 0}));
    BOOST_TEST(matrix.covers(darkest_shade, "v0", "v1"));
    BOOST_TEST(matrix.covers("#3c8dc3", "v1", "v2"));
    BOOST_TEST(matrix.covers(palest_shade, "v2", "v3"));
    BOOST_TEST(!matrix.covers(palest_shade, "v3", "v0"));
    for (const char* words : {"weight (logarithmic)", ">100<", ">1,000,000<"})
        BOOST_TEST(holds(matrix.svg, words), words);
    for (const double weight : {0.0, 1e-320, 7.0, 1e308})
    {
        const matrix_reader odd(with_core(
            1, 3, {{0, 1}, {0, 1}, {1, 2}}, {weight, weight, weight}));
        BOOST_TEST((!holds(odd.svg, "nan") && !holds(odd.svg, "inf")), weight);
    }
}

BOOST_AUTO_TEST_CASE(two_modes_are_rows_against_columns)
{
    // The core has one vertex of the first mode, and two of the second.
    full_findings found = with_core(3, 5, {{0, 1}, {2, 0}, {0, 4}, {3, 1}});
    found.graph.mode = {0, 1, 1, 0, 1};
    const matrix_reader matrix(found);
    BOOST_TEST(std::isnan(matrix.place("v0", false)));
    BOOST_TEST(std::isnan(matrix.place("v1", true)));
    BOOST_TEST(matrix.covers(darkest_shade, "v0", "v2"));
    BOOST_TEST(!matrix.covers(darkest_shade, "v3", "v2"));
    BOOST_TEST(matrix.covers(core_frame, "v0", "v2"));
    BOOST_TEST(!matrix.covers(core_frame, "v0", "v4"));
    BOOST_TEST(!matrix.covers(core_frame, "v3", "v1"));
}

BOOST_AUTO_TEST_CASE(auto_leads_with_its_tiers)
{
    const auto judged
        = json("karate.txt --method auto --report r.html")["assessment"];
    const std::string page = read("r.html");
    BOOST_TEST(page.find("<h2>") == page.find("<h2>Tiers"));
    BOOST_TEST(page.find("<th>Density<th>tier 1") < page.find("<figure"));
    BOOST_TEST(page.find("id=\"core\"") < page.find("id=\"profile\""));
    BOOST_TEST(holds(page, "id=\"profile\""));
    std::size_t links = 0;
    for (std::size_t from = 0; from < judged["tiers"].size(); ++from)
        for (std::size_t to = from; to < judged["tiers"].size(); ++to)
            links += judged["between"][from][to]["links"].get<std::size_t>();
    BOOST_TEST(links == 78u);
}

BOOST_AUTO_TEST_CASE(the_summary_has_the_table_unless_links_are_plain)
{
    cp::analysis::findings found;
    auto& judged = found.own.assessment.emplace();
    judged.kind = boost::graph::core_kind::core;
    judged.tiering.tiers = {{1}, {5}};
    judged.tiering.between = {{{0, 0.75, 0, 0}, {1, 0.5, 1, 12345}},
        {{1, 0.25, 1, 0.5}, {1, 0.125, 1, 2}}};
    const auto summary = [&]
    {
        std::ostringstream out;
        cp::report::write_summary(out, found);
        return std::regex_replace(out.str(), std::regex("  +"), "|");
    };
    BOOST_TEST(!holds(summary(), "Density"));
    found.weighted = found.directed = true;
    BOOST_TEST(holds(summary(),
        "Flow|to tier 1|to tier 2\nfrom tier 1|-|12,300\nfrom tier 2|0.5|2\n"));
    found.weighted = found.directed = false;
    found.mode_sizes = {1, 1};
    BOOST_TEST(holds(summary(), "1st mode, tier 1|0.7500|0.5000\n"));
}

BOOST_AUTO_TEST_CASE(noisy_weights_stay_under_the_size_cap)
{
    std::mt19937 generator(1);
    std::vector<cp::io::vertex_pair> arcs;
    std::vector<double> weights;
    for (cp::io::vertex_id u = 0; u < 120; ++u)
        for (cp::io::vertex_id v = 0; v < 120; ++v)
        {
            arcs.emplace_back(u, v);
            weights.push_back(std::pow(10, generator() % 6));
        }
    std::ostringstream page;
    cp::report::write_html(page, with_core(50, 120, arcs, weights));
    BOOST_TEST(page.str().size() < 2'000'000u);
}

BOOST_AUTO_TEST_SUITE_END()
