// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"

#include <future>
#include <thread>

namespace
{

// Large enough for every parallel loop to start threads.
edge_list large_graph()
{
    std::mt19937 random(1);
    return support::skewed(20000, 70000, random);
}

template <class Graph>
std::vector<double> figures_of(const Graph& g, unsigned threads)
{
    bg::core_periphery_options options;
    options.threads = threads;
    std::vector<bg::vertex_profile> profile(num_vertices(g));
    bg::core_periphery_profile(
        g, profile.data(), bg::mcc_eigenvector(), options);
    std::vector<double> figures;
    for (const bg::vertex_profile& p : profile)
        figures.insert(figures.end(),
            {static_cast<double>(p.rank), p.level, p.centrality, p.d_plus});
    return figures;
}

} // namespace

BOOST_AUTO_TEST_SUITE(threads_and_limits)

BOOST_AUTO_TEST_CASE(results_are_identical_for_any_number_of_threads)
{
    const auto g = support::graph_of(large_graph());
    const std::vector<double> alone = figures_of(g, 1);
    for (const unsigned threads :
        {2u, 2 * std::thread::hardware_concurrency() + 3})
        BOOST_CHECK(figures_of(g, threads) == alone);
}

BOOST_AUTO_TEST_CASE(an_absurd_number_of_threads_is_capped)
{
    const auto g = support::graph_of(large_graph());
    BOOST_CHECK(figures_of(g, 4000000000u) == figures_of(g, 1));
}

BOOST_AUTO_TEST_CASE(concurrent_calls_may_share_a_graph)
{
    const auto g = support::graph_of(large_graph());
    const boost::simple_graph simple = bg::make_simple_graph(g);
    std::vector<std::future<std::vector<double>>> calls(4);
    for (std::size_t i = 0; i < calls.size(); ++i)
        calls[i] = std::async(std::launch::async,
            [&, i]
            { return i % 2 == 0 ? figures_of(g, 1) : figures_of(simple, 1); });
    const std::vector<double> alone = figures_of(g, 1);
    for (auto& call : calls)
        BOOST_CHECK(call.get() == alone);
}

BOOST_AUTO_TEST_CASE(cancelling_at_any_point_leaves_the_output_alone)
{
    const auto g = support::graph_of(large_graph());
    const std::thread::id caller = std::this_thread::get_id();
    std::vector<int> in_core(num_vertices(g), 7);
    bg::core_periphery_options options;
    options.threads = 3;
    int cancelled = 0;
    for (int allowed = 0; in_core[0] == 7; allowed += 1 + allowed / 2)
    {
        options.progress
            = [&, left = allowed](const bg::core_periphery_progress&) mutable
        {
            BOOST_CHECK(std::this_thread::get_id() == caller);
            return left-- > 0;
        };
        try
        {
            bg::core_periphery_partition(
                g, in_core.data(), bg::mcc_eigenvector(), options);
        }
        catch (const bg::operation_cancelled&)
        {
            ++cancelled;
            BOOST_REQUIRE(in_core == std::vector<int>(num_vertices(g), 7));
        }
    }
    BOOST_TEST(cancelled > 3);
}

BOOST_AUTO_TEST_CASE(a_solver_that_cannot_converge_says_so)
{
    bg::core_periphery_options options;
    options.max_iterations = 20;
    std::vector<char> in_core(500);
    BOOST_CHECK_THROW(
        bg::core_periphery_partition(support::graph_of(support::grid(1, 500)),
            in_core.data(), bg::mcc_eigenvector(), options),
        bg::not_converged);
}

BOOST_AUTO_TEST_CASE(too_many_or_unknown_vertices_are_errors)
{
    static_assert(sizeof(bg::cp_detail::compact_graph().offsets[0])
            == sizeof(std::size_t),
        "Edge offsets must be able to pass 2^32.");
    const edge_list list = support::complete(3);
    BOOST_CHECK_THROW(
        boost::simple_graph(list.edges.begin(), list.edges.end(), 0xffffffffu),
        std::length_error);
    BOOST_CHECK_THROW(
        boost::simple_graph(list.edges.begin(), list.edges.end(), 2),
        boost::bad_graph);
}

// Arcs are packed by the width, up to graphs far too large to test whole.
BOOST_AUTO_TEST_CASE(arcs_reach_their_rows_at_every_width)
{
    using bg::cp_detail::vertex_id;
    const bg::core_periphery_options options;
    const bg::cp_detail::run_context context("test", options);
    std::mt19937_64 random(2);
    for (unsigned bits = 1; bits < 32; ++bits)
        for (const vertex_id width :
            {1u << bits, (1u << bits) + 1, 0xfffffffeu >> (31 - bits)})
        {
            const vertex_id size = std::min(width, 70000u);
            std::vector<std::pair<vertex_id, vertex_id>> arcs
                = {{size - 1, width - 1}};
            for (int i = 0; i < 1000; ++i)
                arcs.emplace_back(random() % size, random() % width);
            const auto g = bg::cp_detail::arrange_arcs(
                size, width,
                [&](auto take)
                {
                    for (const auto& arc : arcs)
                        take(arc.first, arc.second);
                },
                context);
            decltype(arcs) found;
            for (vertex_id v = 0; v < g.size(); ++v)
                for (const vertex_id u : g.row(v))
                    found.emplace_back(v, u);
            std::sort(arcs.begin(), arcs.end());
            std::sort(found.begin(), found.end());
            BOOST_CHECK_MESSAGE(
                g.size() == size && found == arcs, "width " << width);
        }
}

BOOST_AUTO_TEST_SUITE_END()
