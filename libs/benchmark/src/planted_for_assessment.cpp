// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The families that test the assessment: awkward cores, tiers, and no core.

#include "planter.hpp"

#include <set>

namespace core_periphery::benchmarks
{
namespace
{

using place = std::uint32_t;
using pair_chance = std::function<double(place, place)>;

// The model may draw what it needs, and returns the chance of each pair.
planted_family family_of(const std::string& name, place size, place core,
    const std::function<pair_chance(planter&)>& model)
{
    return {name,
        [=](std::uint64_t seed)
        {
            planter plant(seed, size);
            plant.add_layer(model(plant));
            return plant.with_core(core);
        }};
}

planted_family family_of(
    const std::string& name, place size, place core, const pair_chance& chance)
{
    return family_of(name, size, core, [=](planter&) { return chance; });
}

planted_family heavy_tailed(const std::string& name, chances p)
{
    return family_of(name, 600, 60,
        [=](planter& plant)
        {
            return [p, theta = plant.pareto(2.5)](place i, place j)
            { return theta[i] * theta[j] * chance_of(p, i < 60, j < 60); };
        });
}

// Row r gives the chances between tier r and those from r outwards.
planted_family tiered(const std::string& name, const std::vector<place>& ends,
    const std::vector<std::vector<double>>& rows)
{
    return {name,
        [=](std::uint64_t seed)
        {
            const auto tier_of = [&](place i)
            {
                return std::size_t(std::upper_bound(ends.begin(), ends.end(), i)
                    - ends.begin());
            };
            planter plant(seed, ends.back());
            plant.add_layer([&](place i, place j)
                { return rows[tier_of(j)][tier_of(i) - tier_of(j)]; });
            return plant.with_tiers(tier_of);
        }};
}

planted_family geometric(place size, double degree)
{
    return family_of("geometric_" + std::to_string(int(degree)), size, 0,
        [=](planter& plant)
        {
            std::vector<std::array<double, 2>> at(size);
            for (auto& point : at)
                point = {plant.uniform(), plant.uniform()};
            const double radius = std::sqrt(degree / (M_PI * size));
            return [=](place i, place j)
            {
                return double(
                    std::hypot(at[i][0] - at[j][0], at[i][1] - at[j][1])
                    < radius);
            };
        });
}

// Of mean degree 12, of which 2 leave the community.
planted_family communities(place size, place groups)
{
    const double group = double(size) / groups;
    return family_of("communities_" + std::to_string(groups), size, 0,
        [=](place i, place j)
        { return i % groups == j % groups ? 10 / group : 2 / (size - group); });
}

planted_family two_sides(place size, place share)
{
    const place side = size / share;
    return family_of("two_sides_" + std::to_string(share), size, 0,
        [=](place i, place j)
        { return (i < side) != (j < side) ? 6.0 / side : 0; });
}

planted_family chung_lu_of(const std::string& name, place size,
    const std::function<std::vector<double>(planter&)>& draw)
{
    return family_of(name, size, 0,
        [=](planter& plant)
        {
            return [size, theta = draw(plant)](place i, place j)
            { return 8 * theta[i] * theta[j] / size; };
        });
}

planted_family lognormal(const std::string& name, place size, double sigma)
{
    return chung_lu_of(name, size,
        [=](planter& plant)
        {
            return plant.drawn_propensities(
                [&] { return std::exp(sigma * plant.normal()); });
        });
}

// Barabási and Albert's.
planted_family attachment(place size, std::size_t links)
{
    return family_of("attachment_" + std::to_string(links), size, 0,
        [=](planter& plant)
        {
            std::vector<std::set<place>> earlier(size);
            std::vector<place> ends(links);
            std::iota(ends.begin(), ends.end(), 0);
            for (auto v = place(links); v < size; ++v)
            {
                while (earlier[v].size() < links)
                    earlier[v].insert(ends[std::size_t(
                        plant.uniform() * double(ends.size()))]);
                for (const place u : earlier[v])
                    ends.insert(ends.end(), {u, v});
            }
            return [earlier](place i, place j)
            { return double(earlier[i].count(j)); };
        });
}

// Of 200 vertices, with few layers and many, sparse and dense. The model gives
// each layer's chances, and may draw for all of them first.
std::vector<planted_family> layered(const std::vector<double>& shares,
    const std::function<std::function<pair_chance()>(
        planter&, double density, double share)>& model)
{
    std::vector<planted_family> families;
    for (const int layers : {3, 10})
        for (const double degree : {4, 16})
            for (const double share : shares)
                families.push_back({"layered",
                    [=](std::uint64_t seed)
                    {
                        planter plant(seed, 200);
                        const auto next_layer
                            = model(plant, degree / 200, share);
                        for (int layer = 0; layer < layers; ++layer)
                            plant.add_layer(next_layer());
                        return plant.with_core(0);
                    }});
    return families;
}

std::vector<bool> draw_flags(planter& plant, std::size_t count, double chance)
{
    std::vector<bool> flags;
    while (flags.size() < count)
        flags.push_back(plant.uniform() < chance);
    return flags;
}

} // namespace

std::vector<planted_family> families_with_gaps()
{
    return layered({.05, .2, .5},
        [](planter& plant, double density, double missing)
        {
            return [&plant, density, missing]() -> pair_chance
            {
                return [density, gone = draw_flags(plant, 200, missing)](
                           place i, place j)
                { return gone[i] || gone[j] ? 0 : density; };
            };
        });
}

std::vector<planted_family> families_of_samples()
{
    return layered({.1, .3, 1},
        [](planter& plant, double density, double kept)
        {
            return [kept,
                       linked
                       = draw_flags(plant, 40000, density)]() -> pair_chance {
                return [=](place i, place j)
                { return linked[i * 200 + j] ? kept : 0; };
            };
        });
}

// In each of these the core comes first, and j < i.
std::vector<planted_family> four_families()
{
    const auto in_communities = [](place i, place j) {
        return i < 60 ? .2 : j < 60 ? .03 : i % 6 == j % 6 ? .082 : .002;
    };
    const auto beside_a_cluster = [](place i, place j)
    {
        if (j < 60)
            return i < 60 ? .2 : i < 85 ? .04 : .03;
        return i < 85 ? .8 : j < 85 ? .003 : .005;
    };
    return {heavy_tailed("heavy", {.25, .03, .008}),
        family_of("communities", 600, 60, in_communities),
        family_of("cluster", 600, 60, beside_a_cluster),
        heavy_tailed("fringe", {.1, .04, 0})};
}

std::vector<planted_family> tiered_families()
{
    return {
        tiered("three", {20, 140, 1000}, {{.8, .3, .05}, {.08, .012}, {.002}}),
        tiered("four", {15, 75, 315, 1200},
            {{.9, .6, .25, .05}, {.3, .08, .015}, {.03, .006}, {.001}}),
        tiered("three_layers", {40, 200, 800},
            {{.7, .15, .01}, {.15, .01}, {.01}})};
}

std::vector<planted_family> families_without_core(std::uint32_t size)
{
    return {
        family_of("sparse", size, 0, [=](place, place) { return 3.0 / size; }),
        family_of("dense", size, 0, [=](place, place) { return 20.0 / size; }),
        family_of("ring", size, 0,
            [=](place i, place j)
            { return double(std::min(i - j, size - i + j) <= 4); }),
        geometric(size, 6), geometric(size, 12), geometric(size, 24),
        communities(size, 2), communities(size, 5), two_sides(size, 2),
        two_sides(size, 5)};
}

std::vector<planted_family> smooth_families(std::uint32_t size)
{
    return {lognormal("lognormal_narrow", size, 0.6),
        lognormal("lognormal_wide", size, 1.2),
        chung_lu_of("power_law_2.2", size,
            [](planter& plant) { return plant.propensities(1 / 1.2); }),
        chung_lu_of("power_law_2.5", size,
            [](planter& plant) { return plant.pareto(2.5); }),
        chung_lu_of("power_law_3", size,
            [](planter& plant) { return plant.pareto(3); }),
        attachment(size, 2), attachment(size, 5)};
}

} // namespace core_periphery::benchmarks
