// Eigenvectors whose gap is small, against their closed forms.

#include "support/graphs.hpp"

#include <boost/graph/core_periphery/eigenvector_centrality.hpp>
#include <boost/math/constants/constants.hpp>
#include <boost/test/unit_test.hpp>

#include <cmath>

namespace
{

namespace bg = boost::graph;

struct eigenpair
{
    support::edge_list graph;
    double value = 0;
    std::vector<double> vector;
};

eigenpair path(std::size_t n)
{
    const auto ends = static_cast<double>(n + 1);
    const double angle = boost::math::double_constants::pi / ends;
    eigenpair p{support::grid(1, n), 2 * std::cos(angle), {}};
    for (std::size_t v = 1; v <= n; ++v)
        p.vector.push_back(
            std::sqrt(2 / ends) * std::sin(angle * static_cast<double>(v)));
    return p;
}

// The Cartesian product, or with diagonals the strong one.
eigenpair product(const eigenpair& a, const eigenpair& b, bool diagonals)
{
    const std::size_t n = b.graph.size;
    eigenpair p;
    p.value = a.value + b.value + (diagonals ? a.value * b.value : 0);
    for (std::size_t u = 0; u < a.graph.size; ++u)
    {
        for (const double entry : b.vector)
            p.vector.push_back(a.vector[u] * entry);
        for (const auto& e : b.graph.edges)
            p.graph.link(u * n + e.first, u * n + e.second);
    }
    for (const auto& e : a.graph.edges)
    {
        for (std::size_t v = 0; v < n; ++v)
            p.graph.link(e.first * n + v, e.second * n + v);
        if (diagonals)
            for (const auto& f : b.graph.edges)
            {
                p.graph.link(e.first * n + f.first, e.second * n + f.second);
                p.graph.link(e.first * n + f.second, e.second * n + f.first);
            }
    }
    return p;
}

eigenpair grid(std::size_t rows, std::size_t columns)
{
    return product(path(rows), path(columns), false);
}

void expect_found(const eigenpair& expected)
{
    std::vector<double> x(expected.graph.size);
    const double value = bg::eigenvector_centrality(
        support::graph_of(expected.graph), x.data())
                             .eigenvalue;
    BOOST_CHECK_SMALL(value - expected.value, 1e-12);
    double error = 0;
    for (std::size_t v = 0; v < x.size(); ++v)
        error = std::max(error, std::abs(x[v] - expected.vector[v]));
    BOOST_CHECK_SMALL(error, 1e-11);
}

} // namespace

BOOST_AUTO_TEST_SUITE(meshes)

// Its residual never falls as far as its gap asks for.
BOOST_AUTO_TEST_CASE(a_large_grid)
{
    expect_found(grid(330, 330));
}

BOOST_AUTO_TEST_CASE(solid_and_triangulated_meshes)
{
    expect_found(product(grid(20, 25), path(30), false));
    expect_found(product(path(90), path(110), true));
}

BOOST_AUTO_TEST_CASE(long_meshes)
{
    expect_found(grid(7, 1200));
    expect_found(path(3000));
}

BOOST_AUTO_TEST_SUITE_END()
