// The kernels against plain versions, with the paths for large graphs forced on
// small ones.

#include "support/graphs.hpp"

#include <boost/graph/core_periphery/detail/adjacency/induced_subgraph.hpp>
#include <boost/graph/core_periphery/detail/adjacency/peel.hpp>
#include <boost/graph/core_periphery/detail/eigen/core_matrix.hpp>
#include <boost/graph/core_periphery/detail/eigen/sparse_product.hpp>
#include <boost/test/unit_test.hpp>

#include <numeric>
#include <set>

BOOST_AUTO_TEST_SUITE(kernels)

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
        const auto found = cp::peeler<>(g, threads, grain, context).run();
        BOOST_CHECK(found.coreness == expected.coreness);
        BOOST_CHECK(found.core_degree == expected.core_degree);
        BOOST_CHECK(found.core_size == expected.core_size);
        BOOST_CHECK_EQUAL(found.max_coreness, expected.max_coreness);
    }
}

} // namespace

BOOST_AUTO_TEST_CASE(peeling_small_graphs)
{
    expect_plain_result({}, 0);
    expect_plain_result({3, {}}, 0);
    std::mt19937 random(1);
    for (unsigned i = 0; i < 40; ++i)
        expect_plain_result(support::any_graph(60, random), 0);
}

BOOST_AUTO_TEST_CASE(peeling_with_several_owners)
{
    std::mt19937 random(2);
    for (const std::size_t n : {4096, 16385})
        expect_plain_result(support::skewed(n, 4 * n, random), 200);
    expect_plain_result(support::grid(120, 100), 200);
}

// A shell that needs several rounds, and a star whose hub is removed.
BOOST_AUTO_TEST_CASE(peeling_long_queues_and_long_rows)
{
    support::edge_list g = support::complete_bipartite(3, 100000);
    for (std::size_t v = 0; v < 3000; ++v)
        g.link(100003, 100004 + v);
    g.add_clique(0, 8);
    expect_plain_result(g, 0);
}

BOOST_AUTO_TEST_CASE(induced_subgraphs)
{
    std::mt19937 random(3);
    const support::edge_list list = support::skewed(4000, 20000, random);
    const cp::compact_graph g = rows_of(list);
    std::vector<vertex_id> order(g.size());
    std::iota(order.begin(), order.end(), 0);
    std::shuffle(order.begin(), order.end(), random);
    std::vector<vertex_id> position(g.size());
    for (vertex_id i = 0; i < g.size(); ++i)
        position[order[i]] = i;
    for (const vertex_id size : {0, 1, 2500, 4000})
    {
        support::edge_list inside{size, {}};
        for (const auto& e : list.edges)
            if (position[e.first] < size && position[e.second] < size)
                inside.link(position[e.first], position[e.second]);
        const cp::compact_graph expected = rows_of(inside);
        for (const unsigned threads : {1u, 3u})
        {
            const cp::compact_graph found = cp::induced_subgraph(g,
                {order.data(), order.data() + size}, position.data(), threads);
            BOOST_CHECK(found.offsets == expected.offsets);
            BOOST_CHECK(found.targets == expected.targets);
        }
    }
}

// Whole numbers, so that the order of a sum does not matter.
BOOST_AUTO_TEST_CASE(products_with_and_without_a_copy)
{
    std::mt19937 random(4);
    support::edge_list list = support::skewed(140000, 30000, random);
    for (std::size_t v = 0; v < 3000; ++v)
        list.link(7, v);
    const cp::compact_graph g = rows_of(list);
    for (const vertex_id size : {2500, 140000})
        for (const std::size_t most_copied : {std::size_t(0), g.arcs()})
        {
            std::vector<double> x(size);
            for (double& entry : x)
                entry = static_cast<double>(random() % 1000);
            std::vector<double> expected(size);
            for (vertex_id v = 0; v < size; ++v)
                for (const vertex_id u : g.row(v))
                    expected[v] += u < size ? x[u] : 0;
            const cp::core_matrix<> a(g, size, 2);
            const cp::blocks rows{size, 1024};
            cp::sparse_product<> product;
            product.assign(a, rows, 2, most_copied);
            std::vector<double> found(size, -1);
            for (std::size_t b = 0; b < rows.count(); ++b)
                product.multiply(a, b, x.data(), found.data());
            BOOST_CHECK(found == expected);
        }
}

BOOST_AUTO_TEST_SUITE_END()
