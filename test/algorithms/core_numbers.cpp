// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Core numbers by direction and by strength, against a plain version.

#include "support/graphs.hpp"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/directed_coreness.hpp>
#include <boost/graph/core_periphery/strength_coreness.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/multiprecision/cpp_int.hpp>
#include <boost/test/unit_test.hpp>

#include <set>

namespace core_number_tests
{

namespace bg = boost::graph;
using bg::counted_arcs;
using numbers = std::vector<double>;
using whole
    = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
        boost::multiprecision::et_off>;

template <class Direction>
using weighted_graph = boost::adjacency_list<boost::vecS, boost::vecS,
    Direction, boost::no_property, double>;

// What a vertex has as long as another is there.
template <class Number>
struct share
{
    std::size_t owner;
    std::size_t other;
    Number amount;
};

// Measures all vertices afresh before each removal.
template <class Number>
std::vector<Number> plain_numbers(
    std::size_t n, const std::vector<share<Number>>& shares)
{
    std::vector<Number> found(n);
    std::set<std::size_t> left;
    for (std::size_t v = 0; v < n; ++v)
        left.insert(v);
    for (Number level = 0; !left.empty();)
    {
        std::vector<Number> measure(n);
        for (const share<Number>& each : shares)
            if (each.owner != each.other && left.count(each.other) != 0)
                measure[each.owner] += each.amount;
        const std::size_t least = *std::min_element(left.begin(), left.end(),
            [&](std::size_t u, std::size_t v)
            { return measure[u] < measure[v]; });
        found[least] = level = std::max(level, measure[least]);
        left.erase(least);
    }
    return found;
}

numbers plain_by_arcs(const support::edge_list& list, counted_arcs counted)
{
    std::vector<share<double>> shares;
    for (const auto& arc : std::set<std::pair<std::size_t, std::size_t>>(
             list.edges.begin(), list.edges.end()))
    {
        if (counted != counted_arcs::in)
            shares.push_back({arc.first, arc.second, 1});
        if (counted != counted_arcs::out)
            shares.push_back({arc.second, arc.first, 1});
    }
    return plain_numbers(list.size, shares);
}

// The weights must be whole numbers. strtod rounds to the nearest.
numbers plain_by_strength(
    const support::edge_list& list, const numbers& weights)
{
    std::vector<share<whole>> shares;
    for (std::size_t i = 0; i < weights.size(); ++i)
    {
        const auto& e = list.edges[i];
        shares.push_back({e.first, e.second, whole(weights[i])});
        shares.push_back({e.second, e.first, whole(weights[i])});
    }
    numbers rounded;
    for (const whole& exact : plain_numbers(list.size, shares))
        rounded.push_back(std::stod(exact.str()));
    return rounded;
}

template <class Graph>
numbers by_arcs(const Graph& g, counted_arcs counted)
{
    numbers found(num_vertices(g));
    const std::size_t largest = bg::directed_coreness(g, found.data(), counted);
    BOOST_TEST(static_cast<double>(largest)
        == (found.empty() ? 0 : *std::max_element(found.begin(), found.end())));
    return found;
}

template <class Direction = boost::undirectedS>
numbers by_strength(const support::edge_list& list, const numbers& weights)
{
    const weighted_graph<Direction> g(
        list.edges.begin(), list.edges.end(), weights.begin(), list.size);
    numbers found(list.size);
    const double largest
        = bg::strength_coreness(g, found.data(), get(boost::edge_bundle, g));
    BOOST_TEST(largest
        == (found.empty() ? 0 : *std::max_element(found.begin(), found.end())));
    return found;
}

// Each edge leads one way, the other, or both.
support::edge_list any_digraph(std::mt19937& random)
{
    const support::edge_list edges = support::any_graph(40, random);
    support::edge_list arcs{edges.size, {}};
    for (const auto& e : edges.edges)
    {
        const auto ways = random() % 3;
        if (ways != 0)
            arcs.link(e.first, e.second);
        if (ways != 1)
            arcs.link(e.second, e.first);
    }
    return arcs;
}

// Offers its arcs only as a list.
struct arc_list : weighted_graph<boost::bidirectionalS>
{
    using adjacency_list::adjacency_list;
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::edge_list_graph_tag
    {
    };
};

BOOST_AUTO_TEST_SUITE(core_numbers)

BOOST_AUTO_TEST_CASE(counts_of_arcs_match_the_plain_version)
{
    std::mt19937 random(1);
    for (unsigned i = 0; i < 100; ++i)
    {
        const support::edge_list list
            = i == 0 ? support::edge_list() : any_digraph(random);
        const auto first = list.edges.begin(), last = list.edges.end();
        const numbers unused(list.edges.size());
        const weighted_graph<boost::directedS> g(
            first, last, unused.begin(), list.size);
        const weighted_graph<boost::bidirectionalS> both(
            first, last, unused.begin(), list.size);
        const boost::compressed_sparse_row_graph<> rows(
            boost::edges_are_unsorted_multi_pass, first, last, list.size);
        numbers undirected(list.size);
        bg::coreness(g, undirected.data());
        for (const auto counted :
            {counted_arcs::in, counted_arcs::out, counted_arcs::total})
        {
            const numbers expected = plain_by_arcs(list, counted);
            BOOST_TEST(by_arcs(g, counted) == expected);
            BOOST_TEST(by_arcs(rows, counted) == expected);
            BOOST_TEST(by_arcs(support::graph_of(list), counted) == undirected);
            numbers listed(list.size);
            bg::directed_coreness(
                arc_list(first, last, unused.begin(), list.size), listed.data(),
                counted, boost::identity_property_map());
            BOOST_TEST(listed == expected);
        }
        BOOST_TEST(by_arcs(boost::make_reverse_graph(both), counted_arcs::in)
            == by_arcs(g, counted_arcs::out));
    }
}

BOOST_AUTO_TEST_CASE(threads_peel_one_way_rows_alike)
{
    namespace cp = bg::cp_detail;
    const bg::core_periphery_options options;
    const cp::run_context context("test", options);
    std::mt19937 random(2);
    const support::edge_list list = support::skewed(20000, 100000, random);
    const auto n = static_cast<cp::vertex_id>(list.size);
    cp::buffer<cp::vertex_id> degrees(n, 0);
    const auto for_each_arc = [&](auto take)
    {
        for (const auto& e : list.edges)
            take(static_cast<cp::vertex_id>(e.first),
                static_cast<cp::vertex_id>(e.second));
    };
    cp::compact_graph rows = cp::arrange_arcs(n, n, for_each_arc, context);
    cp::simplify_rows(rows, n, context);
    for (const cp::vertex_id u : rows.targets)
        ++degrees[u];
    const auto alone = cp::peeler<>(rows, 1, 0, context).run(degrees);
    BOOST_TEST(alone.max_coreness > 1u);
    BOOST_CHECK(cp::peeler<>(rows, 3, 0, context).run(degrees).coreness
        == alone.coreness);
}

BOOST_AUTO_TEST_CASE(strengths_are_exact_in_any_order_and_range)
{
    std::mt19937 random(3);
    for (unsigned i = 0; i < 120; ++i)
    {
        support::edge_list list
            = i == 0 ? support::edge_list() : any_digraph(random);
        // Small counts, which tie, and then full doubles ever further apart.
        const unsigned spread = std::vector<unsigned>{1, 8, 70, 900}[i / 3 % 4];
        numbers weights(list.edges.size());
        for (double& weight : weights)
        {
            const auto high = static_cast<double>(random());
            const double digits
                = high * 2097152 + static_cast<double>(random() >> 11);
            weight = std::ldexp(i % 3 == 0 ? std::fmod(digits, 4) : digits,
                static_cast<int>(random() % spread));
        }
        numbers expected = plain_by_strength(list, weights);
        BOOST_TEST(by_strength(list, weights) == expected);

        std::reverse(list.edges.begin(), list.edges.end());
        std::reverse(weights.begin(), weights.end());
        for (numbers* all : {&weights, &expected})
            for (double& x : *all)
                x = std::ldexp(x, -1074);
        BOOST_TEST(by_strength<boost::directedS>(list, weights) == expected);
    }
}

BOOST_AUTO_TEST_CASE(a_heavy_edge_leaves_no_trace)
{
    const support::edge_list path{4, {{0, 1}, {1, 2}, {2, 3}}};
    BOOST_TEST(by_strength(path, {0.1, 1e300, 1e-300})
        == numbers({0.1, 1e300, 1e300, 1e-300}));
    BOOST_TEST(by_strength(path, {0, 0, 0}) == numbers(4, 0));
}

BOOST_AUTO_TEST_CASE(a_throw_leaves_the_output_alone)
{
    weighted_graph<boost::directedS> g;
    const auto edge = add_edge(0, 1, 0.5, g).first;
    const auto weights = get(boost::edge_bundle, g);
    std::vector<int> out(2, -1);
    BOOST_CHECK_THROW(
        bg::strength_coreness(g, out.data(), weights), std::range_error);
    bg::core_periphery_options stop;
    stop.progress = [](const bg::core_periphery_progress&) { return false; };
    BOOST_CHECK_THROW(bg::strength_coreness(g, out.data(), weights, stop),
        bg::operation_cancelled);
    BOOST_CHECK_THROW(
        bg::directed_coreness(g, out.data(), counted_arcs::out, stop),
        bg::operation_cancelled);
    g[edge] = -1;
    BOOST_CHECK_THROW(
        bg::strength_coreness(g, out.data(), weights), std::domain_error);
    BOOST_TEST(out == std::vector<int>(2, -1));
    BOOST_TEST(bg::strength_coreness(g, out.data(), bg::unweighted()) == 1);
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace core_number_tests
