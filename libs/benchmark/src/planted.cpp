// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "planter.hpp"

namespace core_periphery::benchmarks
{
namespace
{

planted_family two_blocks(
    const std::string& name, std::uint32_t core, chances p, double power = 0)
{
    return {name,
        [=](std::uint64_t seed)
        {
            planter plant(seed);
            const std::vector<double> theta = plant.propensities(power);
            plant.add_layer(
                [&](std::uint32_t i, std::uint32_t j) {
                    return theta[i] * theta[j]
                        * chance_of(p, i < core, j < core);
                });
            return plant.with_core(core);
        }};
}

// In a Chung-Lu graph of exponent 2.5 and mean degree 8.
planted_family hidden_clique(const std::string& name, std::uint32_t size)
{
    return {name,
        [=](std::uint64_t seed)
        {
            planter plant(seed);
            const std::vector<double> theta = plant.propensities(1 / 1.5);
            plant.add_layer(
                [&](std::uint32_t i, std::uint32_t j) {
                    return i < size ? 1 : 8 * theta[i] * theta[j] / usual_size;
                });
            return plant.with_core(size);
        }};
}

// With odds in place of Chung and Lu's chances, all graphs of equal degrees are
// equally likely. Theirs link hubs to each other more often than that.
planted_network without_rich_club(std::uint64_t seed)
{
    planter plant(seed);
    const std::vector<double> theta = plant.propensities(1 / 1.5);
    plant.add_layer([&](std::uint32_t i, std::uint32_t j)
        { return 1 / (1 + usual_size / (8 * theta[i] * theta[j])); });
    return plant.with_core(0);
}

} // namespace

planted_network three_pairs(std::uint64_t seed)
{
    const std::array<double, 3> core_density{.6, .45, .3};
    planter plant(seed);
    plant.add_layer(
        [&](std::uint32_t i, std::uint32_t j)
        {
            return i % 3 != j % 3
                ? .001
                : chance_of({core_density[i % 3], .06, .005}, i < 90, j < 90);
        });
    return plant.with_core(90);
}

std::vector<planted_family> ten_families()
{
    return {two_blocks("small_easy", 50, {.5, .03, .005}),
        two_blocks("small_middling", 50, {.2, .012, .006}),
        two_blocks("small_hard", 50, {.1, .008, .007}),
        two_blocks("large_easy", 300, {.05, .015, .002}),
        two_blocks("large_middling", 300, {.025, .01, .005}),
        two_blocks("large_hard", 300, {.015, .009, .007}),
        two_blocks("hub_and_spoke", 50, {.03, .03, .005}),
        two_blocks("uneven", 100, {.15, .012, .004}, 0.5),
        {"three_pairs", three_pairs}, hidden_clique("clique", 20)};
}

std::vector<planted_family> families_without_groups()
{
    return {two_blocks("even_degrees", 0, {0, 0, .008}),
        {"power_law", without_rich_club}, hidden_clique("chung_lu", 0)};
}

planted_network five_layers(std::uint64_t seed)
{
    planter plant(seed);
    for (int layer = 0; layer < 5; ++layer)
        plant.add_layer(
            [&](std::uint32_t i, std::uint32_t j) {
                return layer < 3 ? chance_of({.06, .004, .002}, i < 60, j < 60)
                                 : .004;
            });
    return plant.with_core(60);
}

planted_network poisson_weights(std::uint64_t seed)
{
    planter plant(seed, 300);
    plant.add_counted_layer(
        [&](std::uint32_t i, std::uint32_t j)
        {
            const double floor
                = std::exp(-chance_of({1.5, .25, .15}, i < 30, j < 30));
            std::size_t count = 0;
            for (double x = plant.uniform(); x > floor; x *= plant.uniform())
                ++count;
            return count;
        });
    return plant.with_core(30);
}

double matthews_correlation(
    const std::vector<bool>& found, const std::vector<bool>& planted)
{
    double both = 0;
    double in_found = 0;
    double in_planted = 0;
    for (std::size_t v = 0; v < found.size(); ++v)
    {
        both += found[v] && planted[v] ? 1 : 0;
        in_found += found[v] ? 1 : 0;
        in_planted += planted[v] ? 1 : 0;
    }
    const auto n = double(found.size());
    const double spread
        = in_found * (n - in_found) * in_planted * (n - in_planted);
    return spread == 0 ? 0
                       : (n * both - in_found * in_planted) / std::sqrt(spread);
}

} // namespace core_periphery::benchmarks
