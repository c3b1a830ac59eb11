// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "planted.hpp"

#include <array>
#include <cmath>
#include <numeric>
#include <random>

namespace core_periphery::benchmarks
{
namespace
{

constexpr std::uint32_t usual_size = 1000;

// In the core, between, and in the periphery.
using chances = std::array<double, 3>;

double chance_of(const chances& p, bool first_in_core, bool second_in_core)
{
    return p[(first_in_core ? 0 : 1) + (second_in_core ? 0 : 1)];
}

// Works on places 0 to n - 1, and hides them behind shuffled names.
class planter
{
public:
    explicit planter(std::uint64_t seed, std::uint32_t size = usual_size)
        : m_random(seed), m_names(size)
    {
        std::iota(m_names.begin(), m_names.end(), 0);
        shuffle(m_names);
    }

    double uniform() { return double(m_random() >> 11) * 0x1p-53; }

    // In random order and of mean 1, falling with this power of the rank.
    std::vector<double> propensities(double power)
    {
        std::vector<double> theta(m_names.size());
        for (std::size_t i = 0; i < theta.size(); ++i)
            theta[i] = std::pow(double(i + 1), -power);
        const double sum = std::accumulate(theta.begin(), theta.end(), 0.0);
        for (double& x : theta)
            x *= double(theta.size()) / sum;
        shuffle(theta);
        return theta;
    }

    template <class Count>
    void add_counted_layer(Count count)
    {
        edge_list& layer = m_layers.emplace_back();
        layer.vertices = m_names.size();
        for (std::uint32_t i = 0; i < m_names.size(); ++i)
            for (std::uint32_t j = 0; j < i; ++j)
                layer.edges.insert(
                    layer.edges.end(), count(i, j), {m_names[i], m_names[j]});
    }

    template <class Chance>
    void add_layer(Chance chance)
    {
        add_counted_layer([&](std::uint32_t i, std::uint32_t j)
            { return std::size_t(uniform() < chance(i, j)); });
    }

    planted_network with_core(std::uint32_t size) const
    {
        planted_network network{m_layers, std::vector<bool>(m_names.size())};
        for (std::uint32_t i = 0; i < size; ++i)
            network.in_core[m_names[i]] = true;
        return network;
    }

private:
    template <class T>
    void shuffle(std::vector<T>& items)
    {
        for (std::size_t i = items.size(); i > 1; --i)
            std::swap(items[i - 1], items[m_random() % i]);
    }

    std::mt19937_64 m_random;
    std::vector<std::uint32_t> m_names;
    std::vector<edge_list> m_layers;
};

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
