// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The compact rows, against plain lists of neighbours.

#include <boost/graph/core_periphery/simple_graph.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <random>
#include <set>

namespace
{

namespace cp = boost::graph::cp_detail;
using cp::pair_vector;
using cp::vertex_id;

// With hubs, loops and repeats.
pair_vector random_pairs(vertex_id n, std::size_t count)
{
    std::mt19937 random(n);
    pair_vector pairs(count);
    for (auto& pair : pairs)
    {
        pair.first = n - 1 - random() % (1 + (n - 1) / (1u << random() % 24));
        pair.second = random() % 50 == 0 ? pair.first : random() % n;
    }
    std::copy_n(pairs.begin(), count / 10, pairs.rbegin());
    return pairs;
}

// Row by row, each neighbour where it first appears.
pair_vector plain_arcs(const pair_vector& pairs)
{
    pair_vector arcs;
    std::set<pair_vector::value_type> seen;
    for (const auto& pair : pairs)
        if (pair.first != pair.second
            && seen.insert(std::minmax(pair.first, pair.second)).second)
            arcs.insert(arcs.end(), {pair, {pair.second, pair.first}});
    std::stable_sort(arcs.begin(), arcs.end(),
        [](const auto& a, const auto& b) { return a.first < b.first; });
    return arcs;
}

pair_vector arcs_of(const cp::compact_graph& g)
{
    pair_vector arcs;
    for (vertex_id v = 0; v < g.size(); ++v)
        for (const vertex_id u : g.row(v))
            arcs.emplace_back(v, u);
    return arcs;
}

boost::graph::core_periphery_options threads(unsigned count)
{
    boost::graph::core_periphery_options options;
    options.threads = count;
    return options;
}

void check_builders(vertex_id n, std::size_t count)
{
    const pair_vector pairs = random_pairs(n, count);
    const pair_vector expected = plain_arcs(pairs);
    for (const boost::simple_graph& g :
        {boost::simple_graph(pairs.begin(), pairs.end(), n, threads(3)),
            boost::simple_graph(pair_vector(pairs), n, threads(1)),
            boost::simple_graph(pair_vector(pairs), n, threads(3))})
    {
        BOOST_CHECK_EQUAL(num_vertices(g), n);
        BOOST_CHECK_EQUAL(2 * num_edges(g), expected.size());
        BOOST_CHECK_MESSAGE(arcs_of(cp::rows_of(g)) == expected,
            n << " vertices, " << count << " pairs");
    }
}

// The arcs before the first row take 16 GiB of addresses but no memory, unless
// a sanitizer or an unoptimised loop visits them.
boost::test_tools::assertion_result can_skip_arcs(
    boost::unit_test::test_unit_id)
{
#if defined(__OPTIMIZE__) && !defined(__SANITIZE_ADDRESS__)                    \
    && !defined(BOOST_CLANG)
    void* volatile const room = std::malloc(std::uint64_t(17) << 30);
    const bool granted = sizeof(std::size_t) > 4 && room != nullptr;
    std::free(room);
    return granted;
#else
    return false;
#endif
}

} // namespace

BOOST_AUTO_TEST_SUITE(building_rows)

BOOST_AUTO_TEST_CASE(small_graphs)
{
    BOOST_CHECK_EQUAL(num_vertices(boost::simple_graph(pair_vector(), 0)), 0u);
    for (const vertex_id n : {1, 2, 7, 4096, 4097})
        for (const std::size_t count : {0, 1, 30, 3000})
            check_builders(n, count);
}

BOOST_AUTO_TEST_CASE(pairs_in_several_segments)
{
    check_builders(30000, 300000);
}

BOOST_AUTO_TEST_CASE(arcs_that_need_a_fifth_byte)
{
    check_builders((1u << 22) + 5, 50000);
}

BOOST_AUTO_TEST_CASE(rows_across_the_last_32_bit_offset,
    *boost::unit_test::precondition(can_skip_arcs))
{
    const vertex_id n = 30000;
    const pair_vector pairs = random_pairs(n, 100000);
    const cp::pair_segments::both_ways arcs{
        pairs.data(), pairs.data() + pairs.size()};
    const cp::arc_buckets buckets(n, n);
    std::vector<std::size_t> start = buckets.starts(arcs);
    for (std::size_t& place : start)
        place += (std::uint64_t(1) << 32) - pairs.size();

    cp::compact_graph wide;
    wide.offsets.assign(n + 1, start.front());
    wide.targets.resize(start.back());
    buckets.deal(arcs, start, wide.targets.data(), nullptr);
    for (std::size_t b = 0; b + 1 < start.size(); ++b)
    {
        const std::vector<vertex_id> dealt(
            wide.targets.data() + start[b], wide.targets.data() + start[b + 1]);
        const auto for_each_dealt = [&](auto take)
        {
            for (const vertex_id arc : dealt)
                take(arc, 0);
        };
        buckets.sort(b, for_each_dealt, start[b], wide.offsets.data(),
            wide.targets.data());
    }
    const auto options = threads(3);
    const cp::run_context context("test", options);
    cp::simplify_rows(wide, n, context);
    BOOST_CHECK_GT(wide.offsets.back(), std::uint64_t(1) << 32);
    BOOST_CHECK(arcs_of(wide) == plain_arcs(pairs));

    const cp::compact_graph narrow = cp::consume_pairs(n, pairs, context);
    BOOST_CHECK(
        cp::peel(wide, context).coreness == cp::peel(narrow, context).coreness);
}

BOOST_AUTO_TEST_CASE(an_end_beyond_the_vertices_is_refused)
{
    pair_vector pairs = random_pairs(1000, 300000);
    pairs.back().second = 1000;
    BOOST_CHECK_EXCEPTION(
        boost::simple_graph(pair_vector(pairs), 1000, threads(3)),
        boost::bad_graph,
        [](const boost::bad_graph& fault) {
            return std::string(fault.what()).find("vertex 1000")
                != std::string::npos;
        });
}

BOOST_AUTO_TEST_SUITE_END()
