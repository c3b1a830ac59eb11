// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Graphs of two blocks, and their likelihood by a plain sum.

#ifndef CORE_PERIPHERY_TEST_ALGORITHMS_BLOCKS_HPP
#define CORE_PERIPHERY_TEST_ALGORITHMS_BLOCKS_HPP

#include "checks.hpp"
#include "dense.hpp"

#include <array>

namespace blocks
{

// By the number of a pair's ends in the core.
using triple = std::array<double, 3>;

// The core is the vertices below size.
inline edge_list two_blocks(
    std::size_t n, std::size_t size, triple p, std::mt19937& random)
{
    return dense::planted(
        n,
        [&](std::size_t u, std::size_t v)
        { return p[(u < size ? 1 : 0) + (v < size ? 1 : 0)]; },
        random);
}

inline edge_list power_law(double scale, double power, std::mt19937& random)
{
    return dense::planted(
        1000,
        [&](std::size_t u, std::size_t v)
        { return scale / std::pow(double((u + 1) * (v + 1)), power); },
        random);
}

inline edge_list geometric(std::size_t n, double radius, std::mt19937& random)
{
    std::vector<std::array<double, 2>> at(n);
    for (auto& point : at)
        point
            = {double(random() % 10000) / 1e4, double(random() % 10000) / 1e4};
    return dense::planted(
        n,
        [&](std::size_t u, std::size_t v)
        {
            return double(
                std::hypot(at[u][0] - at[v][0], at[u][1] - at[v][1]) < radius);
        },
        random);
}

// Pair by pair, with each block's own density.
inline double plain_likelihood(
    const dense::matrix& a, const std::vector<int>& in)
{
    triple pairs{}, edges{};
    double sum = 0;
    for (const bool is_counted : {false, true})
        for (std::size_t i = 0; i < a.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
            {
                const auto b = static_cast<std::size_t>(in[i])
                    + static_cast<std::size_t>(in[j]);
                if (is_counted)
                    sum += std::log(a[i][j] != 0 ? edges[b] / pairs[b]
                                                 : 1 - edges[b] / pairs[b]);
                else
                {
                    pairs[b] += 1;
                    edges[b] += a[i][j];
                }
            }
    return sum;
}

inline std::vector<int> first_of(std::size_t n, std::size_t count)
{
    std::vector<int> flags(n, 0);
    std::fill_n(flags.begin(), count, 1);
    return flags;
}

} // namespace blocks

#endif
