// The peel against a plain one, with its threads forced on small graphs.

#include "support/graphs.hpp"

#include <boost/graph/core_periphery/detail/adjacency/peel.hpp>
#include <boost/test/unit_test.hpp>

#include <set>

BOOST_AUTO_TEST_SUITE(peeling)

namespace
{

namespace cp = boost::graph::cp_detail;
using cp::vertex_id;

cp::compact_graph rows_of(const support::edge_list& list)
{
    std::vector<std::set<vertex_id>> rows(list.size);
    for (const auto& e : list.edges)
        if (e.first != e.second)
        {
            rows[e.first].insert(static_cast<vertex_id>(e.second));
            rows[e.second].insert(static_cast<vertex_id>(e.first));
        }
    cp::compact_graph g;
    for (const auto& row : rows)
    {
        g.targets.insert(g.targets.end(), row.begin(), row.end());
        g.offsets.push_back(g.targets.size());
    }
    return g;
}

// Removes a vertex of least degree, over and over.
cp::core_decomposition plain_peel(const cp::compact_graph& g)
{
    cp::core_decomposition cores;
    cores.coreness.resize(g.size());
    std::vector<vertex_id> degree(g.size());
    std::set<std::pair<vertex_id, vertex_id>> left;
    for (vertex_id v = 0; v < g.size(); ++v)
        left.emplace(degree[v] = g.degree(v), v);
    cores.core_size.push_back(g.size());
    while (!left.empty())
    {
        const vertex_id v = left.begin()->second;
        for (; cores.max_coreness < degree[v]; ++cores.max_coreness)
            cores.core_size.push_back(static_cast<vertex_id>(left.size()));
        cores.coreness[v] = cores.max_coreness;
        left.erase(left.begin());
        for (const vertex_id u : g.row(v))
            if (left.erase({degree[u], u}) != 0)
                left.emplace(--degree[u], u);
    }
    cores.core_size.push_back(0);
    for (vertex_id v = 0; v < g.size(); ++v)
        cores.core_degree.push_back(cp::count_neighbours(g, v,
            [&](vertex_id u)
            { return cores.coreness[u] >= cores.coreness[v]; }));
    return cores;
}

void expect_plain_result(const support::edge_list& list, std::size_t grain)
{
    const cp::compact_graph g = rows_of(list);
    const cp::core_decomposition expected = plain_peel(g);
    const boost::graph::core_periphery_options options;
    const cp::run_context context("test", options);
    for (const unsigned threads : {1u, 2u, 5u})
    {
        const auto found = cp::peeler(g, threads, grain, context).run();
        BOOST_CHECK(found.coreness == expected.coreness);
        BOOST_CHECK(found.core_degree == expected.core_degree);
        BOOST_CHECK(found.core_size == expected.core_size);
        BOOST_CHECK_EQUAL(found.max_coreness, expected.max_coreness);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(small_graphs)
{
    expect_plain_result({}, 0);
    expect_plain_result({3, {}}, 0);
    std::mt19937 random(1);
    for (unsigned i = 0; i < 40; ++i)
        expect_plain_result(support::any_graph(60, random), 0);
}

BOOST_AUTO_TEST_CASE(graphs_with_several_owners)
{
    std::mt19937 random(2);
    for (const std::size_t n : {4096, 16385})
        expect_plain_result(support::skewed(n, 4 * n, random), 200);
    expect_plain_result(support::grid(120, 100), 200);
}

// A shell that needs several rounds, and a star whose hub is removed.
BOOST_AUTO_TEST_CASE(long_queues_and_long_rows)
{
    support::edge_list g = support::complete_bipartite(3, 100000);
    for (std::size_t v = 0; v < 3000; ++v)
        g.link(100003, 100004 + v);
    g.add_clique(0, 8);
    expect_plain_result(g, 0);
}

BOOST_AUTO_TEST_SUITE_END()
