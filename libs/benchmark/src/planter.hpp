// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Draws a planted network pair by pair.

#ifndef CORE_PERIPHERY_LIBS_BENCHMARK_SRC_PLANTER_HPP
#define CORE_PERIPHERY_LIBS_BENCHMARK_SRC_PLANTER_HPP

#include "planted.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>

namespace core_periphery::benchmarks
{

constexpr std::uint32_t usual_size = 1000;

// In the core, between, and in the periphery.
using chances = std::array<double, 3>;

inline double chance_of(
    const chances& p, bool first_in_core, bool second_in_core)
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

    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return radius * std::cos(2 * M_PI * uniform());
    }

    // In random order and of mean 1, falling with this power of the rank.
    std::vector<double> propensities(double power)
    {
        double rank = 0;
        std::vector<double> theta
            = drawn_propensities([&] { return std::pow(++rank, -power); });
        shuffle(theta);
        return theta;
    }

    // Of mean 1.
    template <class Draw>
    std::vector<double> drawn_propensities(Draw draw)
    {
        std::vector<double> theta(m_names.size());
        std::generate(theta.begin(), theta.end(), draw);
        const double sum = std::accumulate(theta.begin(), theta.end(), 0.0);
        for (double& x : theta)
            x *= double(theta.size()) / sum;
        return theta;
    }

    // With a density that falls by this exponent, and capped at √n.
    std::vector<double> pareto(double exponent)
    {
        return drawn_propensities(
            [&]
            {
                return std::min(std::pow(1 - uniform(), -1 / (exponent - 1)),
                    std::sqrt(double(m_names.size())));
            });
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

    template <class Tier>
    planted_network with_tiers(Tier tier_of) const
    {
        planted_network network = with_core(0);
        network.tier.resize(m_names.size());
        for (std::uint32_t i = 0; i < m_names.size(); ++i)
            network.tier[m_names[i]] = tier_of(i) + 1;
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

} // namespace core_periphery::benchmarks

#endif
