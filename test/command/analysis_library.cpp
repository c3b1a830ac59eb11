// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What a program that calls the analysis sees, and the command does not show.

#include "running.hpp"

#include <boost/graph/core_periphery/exceptions.hpp>
#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/io/read_network.hpp>
#include <core_periphery/report/writers.hpp>

namespace
{

namespace cp = core_periphery;

cp::io::network example_network(const std::string& name)
{
    return cp::io::read_network(support::source_path("example/data/" + name));
}

std::string page_of(const cp::analysis::full_findings& found)
{
    std::ostringstream page;
    cp::report::write_html(page, found);
    return page.str();
}

} // namespace

BOOST_AUTO_TEST_SUITE(analysis_library)

BOOST_AUTO_TEST_CASE(extended_findings_equal_those_found_at_once)
{
    for (const std::string& name : cp::analysis::method_names())
    {
        cp::analysis::settings asked;
        asked.method = name;
        asked.rich_club = true;
        asked.null_model = 3;
        const auto at_once = analyse(example_network("karate.txt"), asked);
        asked.up_to = cp::analysis::extent::network;
        auto later = analyse(example_network("karate.txt"), asked);
        BOOST_CHECK_THROW(page_of(later), cp::analysis::bad_settings);
        extend(later, asked, cp::analysis::extent::figures);
        BOOST_TEST((page_of(later) == page_of(at_once)), name);
        for (const cp::report::figure& each : cp::report::figures_of(later))
            BOOST_TEST(holds(page_of(at_once), each.svg));
    }
}

BOOST_AUTO_TEST_CASE(a_graph_in_memory_needs_no_network)
{
    const std::vector<std::pair<int, int>> edges{
        {0, 1}, {1, 2}, {2, 3}, {3, 1}};
    const cp::analysis::labelled_graph graph(
        boost::simple_graph(edges.begin(), edges.end(), 4));
    cp::analysis::settings asked;
    BOOST_TEST(analyse(graph, asked).vertices.core
        == std::vector<cp::analysis::vertex_id>({1, 2, 3}));
    asked.weighted = true;
    BOOST_CHECK_THROW(analyse(graph, asked), cp::analysis::bad_settings);
}

BOOST_AUTO_TEST_CASE(the_library_s_own_options_are_heeded)
{
    using cp::analysis::settings;
    const auto check_same
        = [](const char* method, const auto& by_field, const auto& by_option)
    {
        const auto objective = [&](const auto& set)
        {
            settings asked;
            asked.method = method;
            asked.null_model = asked.method == "kojaku-masuda" ? 1 : 0;
            set(asked);
            return analyse(example_network("karate.txt"), asked)
                .whole.own.objective.value()
                .value;
        };
        BOOST_TEST(objective(by_option) == objective(by_field));
        BOOST_TEST(objective(by_option) != objective([](settings&) {}));
    };
    check_same(
        "be-correlation", [](settings& s) { s.pattern = "full"; },
        [](settings& s)
        { s.options.pattern = boost::graph::ideal_pattern::full; });
    check_same(
        "be-correlation", [](settings& s) { s.directed = true; },
        [](settings& s) { s.options.directed = true; });
    check_same(
        "kojaku-masuda", [](settings& s) { s.pairs_null = "density"; },
        [](settings& s)
        { s.options.pairs_null = boost::graph::expected_by::density; });

    settings torn;
    torn.method = "be-correlation";
    torn.pattern = "diagonal";
    torn.options.pattern = boost::graph::ideal_pattern::full;
    BOOST_CHECK_THROW(analyse(example_network("karate.txt"), torn),
        cp::analysis::bad_settings);
}

BOOST_AUTO_TEST_CASE(a_network_may_be_filled_by_hand)
{
    cp::io::network net;
    net.labels = {0, 4};
    cp::io::layer& layer = net.layers.emplace_back();
    layer.edges = {{0, 1}, {1, 2}, {2, 3}};
    layer.weights = {1, 2, 9};
    cp::analysis::settings asked;
    asked.weighted = true;
    BOOST_TEST(analyse(net, asked).vertices.core
        == std::vector<cp::analysis::vertex_id>({2, 3}));

    layer.times = {5, 1, 4};
    asked.windows = 2;
    asked.up_to = cp::analysis::extent::network;
    auto found = analyse(net, asked);
    BOOST_TEST(window_columns(found, 0).at(1).values
        == std::vector<double>({0, 1, 1, 0}));
    extend(found, asked, cp::analysis::extent::figures);
    BOOST_TEST(holds(page_of(found), "id=\"turnover\""));
    layer.times[1] = std::nan("");
    BOOST_CHECK_THROW(analyse(net, asked), cp::analysis::refusal);
}

BOOST_AUTO_TEST_CASE(messages_spell_settings_as_the_caller_does)
{
    using cp::analysis::setting;
    const auto advice = "--a, " + setting{"min_weight", "0"} + " or "
        + setting{"method", "mcc-d"};
    BOOST_TEST(advice.text() == "--a, min_weight=0 or method=\"mcc-d\"");
    BOOST_TEST(advice.text(cp::report::as_flag)
        == "--a, --min-weight 0 or --method mcc-d");
}

BOOST_AUTO_TEST_CASE(progress_cancels_and_stop_search_keeps_the_best)
{
    cp::analysis::settings asked;
    asked.method = "rich-core";
    asked.clique = "exact";
    bool is_searching = false;
    asked.stop_search = [&] { return is_searching = true; };
    BOOST_TEST(
        analyse(example_network("karate.txt"), asked).vertices.clique.size()
        >= 3u);
    BOOST_TEST(is_searching);

    asked.options.progress = [](const auto&) { return false; };
    BOOST_CHECK_THROW(analyse(example_network("karate.txt"), asked),
        boost::graph::operation_cancelled);
}

BOOST_AUTO_TEST_SUITE_END()
