// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "checks.hpp"
#include "dense.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery/two_mode_correlation_partition.hpp>

BOOST_AUTO_TEST_SUITE(two_mode_fits)

namespace
{

// The first `rows` vertices are of the first mode.
struct incidence
{
    incidence(std::size_t height, std::size_t width, double chance,
        unsigned heaviest, std::mt19937& random)
        : rows(height),
          cells(height, std::vector<double>(width)),
          g(height + width),
          mode(height + width, 1)
    {
        std::fill_n(mode.begin(), rows, 0);
        for (std::size_t i = 0; i < height; ++i)
            for (std::size_t j = 0; j < width; ++j)
                if (std::bernoulli_distribution(chance)(random))
                    link(i, j, static_cast<double>(1 + random() % heaviest));
    }

    void link(std::size_t i, std::size_t j, double weight)
    {
        cells[i][j] += weight;
        add_edge(i, rows + j, weight, g);
    }

    double correlation(const std::vector<char>& in, bool is_full) const
    {
        std::vector<double> used, ideal;
        for (std::size_t i = 0; i < rows; ++i)
            for (std::size_t j = 0; j < cells[i].size(); ++j)
                if (is_full || in[i] == in[rows + j])
                {
                    used.push_back(cells[i][j]);
                    ideal.push_back(in[i] | in[rows + j]);
                }
        return dense::pearson(used, ideal);
    }

    double best_correlation(bool is_full) const
    {
        double best = 0;
        std::vector<char> in(mode.size());
        for (unsigned core = 0; core >> in.size() == 0; ++core)
        {
            int sizes[4] = {};
            for (std::size_t v = 0; v < in.size(); ++v)
            {
                in[v] = static_cast<char>(core >> v & 1);
                ++sizes[2 * in[v] + mode[v]];
            }
            if (*std::min_element(sizes, sizes + 4) >= 3)
                best = std::max(best, correlation(in, is_full));
        }
        return best;
    }

    std::size_t rows;
    dense::matrix cells;
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, double>
        g;
    std::vector<char> mode;
};

} // namespace

BOOST_AUTO_TEST_CASE(the_fit_counts_only_pairs_across_the_modes)
{
    std::mt19937 random(1);
    for (unsigned round = 0; round < 50; ++round)
    {
        const incidence net(6 + round % 7, 20, 0.4, 1, random);
        std::vector<char> in(net.mode.size());
        for (std::size_t v = 0; v < in.size(); ++v)
            in[v] = static_cast<char>((v + round) % 3 == 0);
        double pairs[3] = {}, links[3] = {};
        for (std::size_t i = 0; i < net.rows; ++i)
            for (std::size_t j = 0; j < 20; ++j)
            {
                ++pairs[in[i] + in[net.rows + j]];
                links[in[i] + in[net.rows + j]] += net.cells[i][j];
            }
        const bg::fit_result fit = bg::two_mode_core_periphery_fit(
            net.g, net.mode.data(), in.data());
        BOOST_TEST(fit.periphery_density == links[0] / pairs[0]);
        BOOST_TEST(fit.between_density == links[1] / pairs[1]);
        BOOST_TEST(fit.core_density == links[2] / pairs[2]);
        BOOST_CHECK_SMALL(fit.correlation - net.correlation(in, false), 1e-9);
        BOOST_CHECK_SMALL(
            fit.full_correlation - net.correlation(in, true), 1e-9);
    }
}

BOOST_AUTO_TEST_CASE(the_search_finds_the_best_core_whichever_mode_is_first)
{
    std::mt19937 random(2);
    for (unsigned round = 0; round < 48; ++round)
    {
        incidence net(6 + round % 3, 8 - round % 3 + round % 5 / 4,
            0.2 + 0.1 * (round % 5), round % 2 == 0 ? 1 : 9, random);
        const bool is_full = round % 4 >= 2;
        bg::core_periphery_options options;
        if (is_full)
            options.pattern = bg::ideal_pattern::full;
        const auto search = [&](std::vector<char>& in)
        {
            return bg::two_mode_correlation_partition(net.g, net.mode.data(),
                in.data(), get(boost::edge_bundle, net.g), options);
        };
        std::vector<char> in(net.mode.size()), swapped = in;
        const bg::correlation_result found = search(in);
        BOOST_CHECK_SMALL(
            found.correlation - net.best_correlation(is_full), 1e-9);
        BOOST_CHECK_SMALL(
            found.correlation - net.correlation(in, is_full), 1e-9);
        BOOST_TEST(found.core_density
            == bg::two_mode_core_periphery_fit(
                net.g, net.mode.data(), in.data())
                   .core_density);
        for (char& mode : net.mode)
            mode ^= 1;
        BOOST_TEST(search(swapped).correlation == found.correlation);
        BOOST_CHECK(swapped == in);
    }
}

BOOST_AUTO_TEST_CASE(a_small_mode_may_outrank_all_of_a_large_one)
{
    std::mt19937 random(3);
    incidence net(10, 600, 0.05, 1, random);
    for (std::size_t i = 0; i < 4; ++i)
        for (std::size_t j = 0; j < 100; ++j)
            net.link(i, j, 1);
    std::vector<char> in(610), planted(610);
    std::fill_n(planted.begin(), 4, 1);
    std::fill_n(planted.begin() + 10, 100, 1);
    bg::two_mode_correlation_partition(net.g, net.mode.data(), in.data());
    BOOST_CHECK(in == planted);
}

BOOST_AUTO_TEST_CASE(modes_that_are_too_small_or_wrong)
{
    std::mt19937 random(4);
    incidence net(5, 20, 0.5, 1, random);
    std::vector<char> in(25, 1);
    const auto search = [&]
    {
        return bg::two_mode_correlation_partition(
            net.g, net.mode.data(), in.data());
    };
    BOOST_TEST(search().core_size == 0U);
    add_edge(1, 3, 1.0, net.g);
    BOOST_CHECK_EXCEPTION(search(), std::invalid_argument,
        [](const std::invalid_argument& error) {
            return std::string(error.what()).find("1 and 3")
                != std::string::npos;
        });
    BOOST_CHECK_THROW(
        bg::two_mode_core_periphery_fit(net.g, net.mode.data(), in.data()),
        std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()
