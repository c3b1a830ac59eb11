// Eigenvectors whose gap is small.

#include "checks.hpp"

#include <boost/math/constants/constants.hpp>

#include <cmath>

BOOST_AUTO_TEST_SUITE(meshes)

namespace
{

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

// An eigenvector without negative entries is the top one.
std::vector<double> expect_eigenvector(const support::edge_list& g)
{
    std::vector<double> x(g.size);
    const double value
        = bg::eigenvector_centrality(support::graph_of(g), x.data()).eigenvalue;
    std::vector<double> product(g.size);
    for (const auto& e : g.edges)
    {
        product[e.first] += x[e.second];
        product[e.second] += x[e.first];
    }
    double residual = 0;
    double square = 0;
    for (std::size_t v = 0; v < g.size; ++v)
    {
        residual = std::max(residual, std::abs(product[v] - value * x[v]));
        square += x[v] * x[v];
    }
    BOOST_CHECK_SMALL(residual, 1e-13);
    BOOST_CHECK_SMALL(square - 1, 1e-12);
    BOOST_CHECK_GE(*std::min_element(x.begin(), x.end()), 0);
    return x;
}

} // namespace

// Its residual never falls as far as its gap asks for.
BOOST_AUTO_TEST_CASE(a_large_grid)
{
    expect_found(grid(330, 330));
}

BOOST_AUTO_TEST_CASE(solid_and_triangulated_meshes)
{
    expect_found(product(grid(20, 25), path(30), false));
    expect_found(product(path(60), path(70), true));
}

BOOST_AUTO_TEST_CASE(long_meshes)
{
    expect_found(grid(7, 1200));
    expect_found(path(25000));
    expect_found(product(path(3), path(5000), true));
    // Beside a smaller component, which gets 0.
    eigenpair strip = grid(3, 5000);
    strip.graph.link(15000, 15001);
    strip.vector.resize(15002);
    expect_found(strip);
}

// The vector gathers at two chords, too far apart to feel each other.
BOOST_AUTO_TEST_CASE(mirror_images_tie_across_a_long_strip)
{
    const std::size_t length = 2000;
    const std::size_t width = 15;
    support::edge_list g = support::grid(length, width);
    for (const std::size_t row : {std::size_t(500), length - 501})
        g.link(row * width, row * width + 2);
    const std::vector<double> x = expect_eigenvector(g);
    double difference = 0;
    for (std::size_t v = 0; v < x.size(); ++v)
    {
        const std::size_t image = (length - 1 - v / width) * width + v % width;
        difference = std::max(difference, std::abs(x[v] - x[image]));
    }
    BOOST_CHECK_SMALL(difference, 1e-11);
}

BOOST_AUTO_TEST_CASE(strips_with_missing_edges)
{
    std::mt19937 random(1);
    for (const std::size_t width : {3, 9})
    {
        support::edge_list g;
        for (const auto& e : support::grid(3000, width).edges)
            if (e.second != e.first + 1 || random() % 500 != 0)
                g.link(e.first, e.second);
        expect_eigenvector(g);
    }
}

// Two cliques whose eigenvalues nearly agree, and a shell that hangs on one.
BOOST_AUTO_TEST_CASE(a_shell_beside_a_close_second_eigenvalue)
{
    for (const std::size_t bridge : {2, 4})
    {
        support::edge_list g;
        g.add_clique(0, 8);
        for (std::size_t v = 7; v < 8 + bridge; ++v)
            g.link(v, v + 1);
        g.add_clique(8 + bridge, 8);
        g.link(8, g.size);
        g.link(g.size - 1, g.size);
        std::vector<bg::vertex_profile> profile(g.size);
        bg::core_periphery_profile(
            support::graph_of(g), profile.data(), bg::mcc_eigenvector());
        check_profile(profile, naive::solve(g, naive::method::mcc_eigenvector));
    }
}

BOOST_AUTO_TEST_SUITE_END()
