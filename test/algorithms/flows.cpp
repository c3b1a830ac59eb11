// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one answer for weights, direction and two modes.

#include "blocks.hpp"

#include <functional>
#include <numeric>

BOOST_AUTO_TEST_SUITE(flows)

namespace
{

using kind = bg::core_kind;
using blocks::first_of;

// GCC warns of a plain double, which BGL leaves unset when it copies a graph.
struct arc
{
    double weight;

    arc(double value = 0) : weight(value) { }
};

using digraph = boost::adjacency_list<boost::vecS, boost::vecS,
    boost::bidirectionalS, boost::no_property, arc>;

enum class shape
{
    undirected,
    directed,
    // The first half of the vertices against the second.
    two_modes
};

double uniform(std::mt19937& random)
{
    return (double(random()) + 0.5) / 4294967296.0;
}

double normal(std::mt19937& random)
{
    const double radius = std::sqrt(-2 * std::log(uniform(random)));
    return radius * std::cos(6.283185307179586 * uniform(random));
}

struct network : support::weighted_list
{
    shape form;
    std::vector<int> mode;

    // A weight of 0 is no link.
    network(std::size_t n, shape of,
        const std::function<double(std::size_t, std::size_t)>& weight)
        : form(of), mode(first_of(n, n / 2))
    {
        size = n;
        for (std::size_t u = 0; u < n; ++u)
            for (std::size_t v = 0; v < n; ++v)
                if (can_link(u, v) && (form != shape::undirected || u < v))
                {
                    link(u, v);
                    weights.push_back(weight(u, v));
                }
    }

    bool can_link(std::size_t u, std::size_t v) const
    {
        return form == shape::two_modes ? mode[u] < mode[v] : u != v;
    }

    digraph graph() const
    {
        return {edges.begin(), edges.end(), weights.begin(), size};
    }
};

struct answer
{
    std::vector<int> in, tier;
    bg::core_and_tiers_result result;

    explicit answer(const network& net) : in(net.size, -1), tier(net.size, -1)
    {
        const digraph g = net.graph();
        const auto weights = get(&arc::weight, g);
        bg::core_periphery_options options;
        options.directed = net.form == shape::directed;
        result = net.form == shape::two_modes
            ? bg::two_mode_core_and_tiers(
                g, net.mode.data(), in.data(), tier.data(), weights)
            : bg::core_and_tiers(g, in.data(), tier.data(), weights, options);
    }
};

const shape every_shape[]
    = {shape::undirected, shape::directed, shape::two_modes};

// Each tenth vertex, from the given one, is in the core.
network planted(
    shape form, double gap, std::mt19937& random, std::size_t first = 0)
{
    return {120, form,
        [&](std::size_t u, std::size_t v)
        {
            const double ends
                = (u % 10 == first ? 1 : 0) + (v % 10 == first ? 1 : 0);
            const double weight = std::exp(gap * ends + normal(random));
            return uniform(random) < .6 ? weight : 0;
        }};
}

network gravity(shape form, std::mt19937& random)
{
    std::vector<double> mass(70);
    std::generate(mass.begin(), mass.end(), [&] { return normal(random); });
    return {70, form,
        [&](std::size_t u, std::size_t v)
        {
            const double weight = std::exp(mass[u] + mass[v] + normal(random));
            return weight > .3 ? weight : 0;
        }};
}

} // namespace

BOOST_AUTO_TEST_CASE(weights_alone_show_a_core)
{
    std::mt19937 random(1);
    for (const shape form : every_shape)
    {
        const answer found(planted(form, 1.5, random));
        BOOST_CHECK(
            found.result.kind == kind::core && found.result.core_tiers == 1);
        for (std::size_t v = 0; v < 120; ++v)
            BOOST_CHECK_EQUAL(found.tier[v], v % 10 == 0 ? 1 : 2);
    }
}

BOOST_AUTO_TEST_CASE(direction_counts_only_on_request)
{
    // The first 20 send what the others receive, and all degrees are alike.
    std::mt19937 random(2);
    digraph g(200);
    for (std::size_t u = 0; u < 200; ++u)
        for (std::size_t v = 0; v < 200; ++v)
            if (u != v && uniform(random) < (u < 20 ? .22 : v < 20 ? 0 : .1))
                add_edge(u, v, g);
    std::vector<int> in(200), tier(200);
    BOOST_CHECK(!bg::core_and_tiers(g, in.data(), tier.data()).has_core());
    bg::core_periphery_options options;
    options.directed = true;
    const auto found = bg::core_and_tiers(g, in.data(), tier.data(), options);
    BOOST_CHECK(
        in == first_of(200, 20) && found.tiering.between[1][0].links == 0);
}

BOOST_AUTO_TEST_CASE(the_table_between_the_tiers_agrees_with_sums_over_pairs)
{
    std::mt19937 random(3);
    for (const shape form : every_shape)
    {
        const network net = gravity(form, random);
        const answer found(net);
        BOOST_REQUIRE(found.result.kind == kind::gradient
            && found.result.tiering.tiers.size() == 3);
        double pairs[3][3] = {}, links[3][3] = {}, weight[3][3] = {};
        for (std::size_t i = 0; i < net.edges.size(); ++i)
        {
            int r = found.tier[net.edges[i].first] - 1,
                s = found.tier[net.edges[i].second] - 1;
            for (int way = form == shape::undirected && r != s ? 2 : 1;
                 way != 0; --way, std::swap(r, s))
            {
                pairs[r][s] += 1;
                links[r][s] += net.weights[i] > 0 ? 1 : 0;
                weight[r][s] += net.weights[i];
            }
        }
        for (std::size_t r = 0; r < 3; ++r)
            for (std::size_t s = 0; s < 3; ++s)
            {
                const auto& cell = found.result.tiering.between[r][s];
                BOOST_CHECK_EQUAL(double(cell.links), links[r][s]);
                BOOST_CHECK_CLOSE(
                    cell.density, links[r][s] / pairs[r][s], 1e-9);
                BOOST_CHECK_CLOSE(cell.weight, weight[r][s], 1e-9);
                BOOST_CHECK_CLOSE(cell.flow, weight[r][s] / pairs[r][s], 1e-9);
                BOOST_CHECK(r == 0
                    || cell.flow < found.result.tiering.between[r - 1][s].flow);
            }
        for (std::size_t v = 0; v < net.size; ++v)
            BOOST_CHECK_EQUAL(found.in[v], found.tier[v] == 1);
    }
}

BOOST_AUTO_TEST_CASE(the_gain_of_two_modes_agrees_with_a_sum_over_pairs)
{
    std::mt19937 random(4);
    const auto is_core = [](std::size_t v) { return v % 5 == 0; };
    support::edge_list list{50, {}};
    double pairs[5] = {}, links[5] = {};
    std::vector<int> in(50);
    for (std::size_t u = 0; u < 20; ++u)
        for (std::size_t v = 20; v < 50; ++v)
        {
            in[u] = is_core(u);
            in[v] = is_core(v);
            const bool is_linked = uniform(random) < .3 + .3 * (in[u] + in[v]);
            if (is_linked)
                list.link(u, v);
            for (const int cell : {2 * in[u] + in[v], 4})
            {
                pairs[cell] += 1;
                links[cell] += is_linked ? 1 : 0;
            }
        }
    // Naming 4 of 20 and 6 of 30, and three more chances.
    double gain = -std::log(4845.0 * 593775) - 1.5 * std::log(1 + links[4]);
    for (int cell = 0; cell < 5; ++cell)
    {
        const double p = links[cell] / pairs[cell];
        gain += (cell == 4 ? -1 : 1)
            * (links[cell] * std::log(p)
                + (pairs[cell] - links[cell]) * std::log(1 - p));
    }
    BOOST_CHECK_CLOSE(bg::two_mode_judge_core(support::graph_of(list),
                          first_of(50, 20).data(), in.data())
                          .gain,
        gain, 1e-7);
}

BOOST_AUTO_TEST_CASE(unit_order_and_the_side_of_the_modes_change_nothing)
{
    std::mt19937 random(5);
    for (int round = 0; round < 30; ++round)
    {
        const shape form = every_shape[round % 3];
        const network net = round % 2 == 0 ? gravity(form, random)
                                           : planted(form, .5, random);
        std::vector<std::size_t> name(net.size);
        std::iota(name.begin(), name.end(), 0);
        std::shuffle(name.begin(), name.end(), random);
        network other = net;
        for (std::size_t i = 0, j = net.edges.size(); j-- != 0; ++i)
        {
            other.edges[j]
                = {name[net.edges[i].first], name[net.edges[i].second]};
            other.weights[j] = net.weights[i] * (round < 15 ? 1e-200 : 0.37);
        }
        for (std::size_t v = 0; v < net.size; ++v)
            other.mode[name[v]] = 1 - net.mode[v];
        const answer before(net), after(other);
        BOOST_CHECK(before.result.kind == after.result.kind);
        for (std::size_t v = 0; v < net.size; ++v)
            BOOST_CHECK_EQUAL(before.tier[v], after.tier[name[v]]);
    }
}

BOOST_AUTO_TEST_CASE(noise_and_communities_have_no_core)
{
    std::mt19937 random(6);
    const std::function<double(std::size_t, std::size_t)> weights[] = {
        [&](std::size_t, std::size_t) { return std::exp(2 * normal(random)); },
        // Counts that are mostly 1, one huge weight, and two communities.
        [&](std::size_t, std::size_t)
        { return std::ceil(-std::log(uniform(random)) / 2.5); },
        [&](std::size_t u, std::size_t v)
        { return u + v == 199 && u % 50 == 0 ? 1e9 : 1; },
        [&](std::size_t u, std::size_t v)
        { return std::exp((u % 2 == v % 2 ? 2 : 0) + normal(random)); }};
    int cores = 0;
    for (int round = 0; round < 60; ++round)
    {
        const network net(200, every_shape[round % 3],
            [&](std::size_t u, std::size_t v)
            { return uniform(random) < .08 ? weights[round % 4](u, v) : 0; });
        cores += answer(net).result.has_core();
    }
    BOOST_CHECK_LE(cores, 2);
}

BOOST_AUTO_TEST_CASE(arcs_that_mirror_each_other_count_once)
{
    std::mt19937 random(7);
    network net = planted(shape::undirected, .7, random);
    const answer once(net);
    for (std::size_t i = net.edges.size(); i-- != 0;)
    {
        net.link(net.edges[i].second, net.edges[i].first);
        net.weights.push_back(net.weights[i]);
    }
    net.form = shape::directed;
    const answer twice(net);
    BOOST_CHECK(once.result.has_core() && once.tier == twice.tier);
    BOOST_CHECK_CLOSE(once.result.gain, twice.result.gain, 1e-6);
}

BOOST_AUTO_TEST_CASE(heavy_tails_of_two_modes_are_seldom_a_sharp_core)
{
    std::mt19937 random(8);
    int sharp = 0;
    for (int round = 0; round < 40; ++round)
    {
        std::vector<double> theta(120);
        for (double& x : theta)
            x = std::min(std::pow(uniform(random), -1 / 1.5), 8.0);
        const network net(120, shape::two_modes,
            [&](std::size_t u, std::size_t v) {
                return double(
                    uniform(random) * (1 + 30 / (theta[u] * theta[v])) < 1);
            });
        sharp += answer(net).result.kind == kind::core;
    }
    BOOST_CHECK_LE(sharp, 6);
}

BOOST_AUTO_TEST_CASE(odd_input_is_answered_or_refused)
{
    for (const shape form : every_shape)
        for (const std::size_t n : {0, 1, 2, 3, 9})
            for (const double weight : {0.0, 1.0, 1e308})
            {
                const answer found(network(
                    n, form, [=](std::size_t, std::size_t) { return weight; }));
                BOOST_CHECK(found.result.kind == kind::none
                    && found.tier == first_of(n, n));
            }
    network net(
        6, shape::two_modes, [](std::size_t, std::size_t) { return 1; });
    net.weights[0] = -1;
    BOOST_CHECK_THROW(answer{net}, std::domain_error);
    net.weights[0] = 1;
    net.mode[0] = 1 - net.mode[0];
    BOOST_CHECK_THROW(answer{net}, std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(over_time_noise_is_halved_and_a_real_change_is_kept)
{
    std::mt19937 random(9);
    std::vector<digraph> graphs;
    std::vector<std::vector<int>> alone, together(12, std::vector<int>(120));
    std::vector<int*> maps;
    for (std::size_t t = 0; t < 12; ++t)
    {
        const network net = planted(shape::directed, .35, random, t / 6);
        graphs.push_back(net.graph());
        alone.push_back(answer(net).in);
        maps.push_back(together[t].data());
    }
    graphs.emplace_back();
    maps.push_back(nullptr);
    bg::core_periphery_options options;
    options.directed = true;
    const auto found = bg::sequence_core_and_tiers(
        graphs, maps, boost::dummy_property_map(), &arc::weight, options);
    BOOST_CHECK(
        found.judgement.has_core() && found.snapshots[12].core_size == 0);
    const auto errors = [](const std::vector<std::vector<int>>& in)
    {
        int wrong = 0;
        for (std::size_t t = 0; t < 12; ++t)
            for (std::size_t v = 0; v < 120; ++v)
                wrong += in[t][v] != (v % 10 == t / 6);
        return wrong;
    };
    BOOST_CHECK_LT(2 * errors(together), errors(alone));
}

BOOST_AUTO_TEST_SUITE_END()
