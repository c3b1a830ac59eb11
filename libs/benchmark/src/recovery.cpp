// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How well each method finds a planted core, and how often Kojaku and Masuda's
// test finds groups. The counters are the results; the times mean nothing.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "planted.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/core_periphery.hpp>

#include <algorithm>
#include <cmath>
#include <random>

namespace core_periphery::benchmarks
{
namespace
{

namespace bg = boost::graph;

constexpr int planted_seeds = 20;

struct trial
{
    planted_network planted;
    std::vector<boost::simple_graph> layers;
    // All edges of all layers, each of weight 1, so that repeats add up.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
        boost::no_property, boost::property<boost::edge_weight_t, double>>
        all;
    std::vector<char> found;

    explicit trial(planted_network network)
        : planted(std::move(network)),
          all(planted.in_core.size()),
          found(planted.in_core.size())
    {
        for (const edge_list& list : planted.layers)
        {
            layers.emplace_back(
                list.edges.begin(), list.edges.end(), list.vertices);
            for (const auto& [u, v] : list.edges)
                add_edge(u, v, 1.0, all);
        }
    }

    auto weights() const { return get(boost::edge_weight, all); }

    double score() const
    {
        return matthews_correlation(
            {found.begin(), found.end()}, planted.in_core);
    }
};

using finder = std::function<void(trial&)>;

template <class Richness>
void find_by_ranking(trial& t)
{
    if (t.layers.size() == 1)
        bg::core_periphery_partition(t.layers[0], t.found.data(), Richness());
    else
        bg::multiplex_core_periphery_partition(
            t.layers, t.found.data(), Richness());
}

// A method that knows no layers sees their sum.
std::vector<std::pair<std::string, finder>> core_finders()
{
    return {{"mcc_d", find_by_ranking<bg::mcc_degree>},
        {"mcc_e", find_by_ranking<bg::mcc_eigenvector>},
        {"rich_core",
            [](trial& t)
            {
                bg::core_periphery_partition(
                    t.all, t.found.data(), bg::weighted_rich_core());
            }},
        {"lip",
            [](trial& t)
            { bg::borgatti_everett_partition(t.all, t.found.data()); }},
        {"correlation",
            [](trial& t)
            { bg::correlation_partition(t.all, t.found.data(), t.weights()); }},
        {"minres",
            [](trial& t)
            {
                bg::minres_coreness(t.all, boost::dummy_property_map(),
                    t.found.data(), t.weights());
            }},
        {"block_model",
            [](trial& t)
            { bg::multiplex_block_model_partition(t.layers, t.found.data()); }},
        {"auto", [](trial& t) {
             bg::multiplex_assess_core(t.layers, t.found.data());
         }}};
}

// The mean over families and seeds, and its standard error.
void score_recovery(const std::vector<planted_family>& families,
    const finder& find, benchmark::State& state)
{
    for ([[maybe_unused]] auto run : state)
    {
        double mean = 0;
        double variance = 0;
        for (const planted_family& family : families)
        {
            double sum = 0;
            double squares = 0;
            for (int seed = 0; seed < planted_seeds; ++seed)
            {
                trial t(family.make(std::uint64_t(seed)));
                find(t);
                sum += t.score();
                squares += t.score() * t.score();
            }
            mean += sum / planted_seeds;
            variance += std::max(0.0, squares - sum * sum / planted_seeds)
                / (planted_seeds * (planted_seeds - 1));
        }
        state.counters["matthews"] = mean / double(families.size());
        state.counters["error"] = std::sqrt(variance) / double(families.size());
    }
}

// With one run and 39 samples: the test's level depends on neither.
void count_groups(const planted_family& family, int graphs,
    bg::expected_by null, benchmark::State& state)
{
    bg::core_periphery_options options;
    options.pairs_null = null;
    options.runs = 1;
    for ([[maybe_unused]] auto run : state)
    {
        double with_any = 0;
        double significant = 0;
        double score = 0;
        for (int seed = 0; seed < graphs; ++seed)
        {
            trial t(family.make(std::uint64_t(seed)));
            std::vector<std::size_t> group(t.found.size());
            const auto groups
                = bg::kojaku_masuda_partition(t.layers[0], group.data(),
                    t.found.data(), 39, std::mt19937(unsigned(seed)), options)
                      .groups;
            const auto count = std::count_if(groups.begin(), groups.end(),
                [](const bg::core_periphery_group& g)
                { return g.significant; });
            with_any += count != 0 ? 1 : 0;
            significant += double(count);
            for (std::size_t v = 0; v < group.size(); ++v)
                if (!groups[group[v]].significant)
                    t.found[v] = 0;
            score += t.score();
        }
        state.counters["share_with_any"] = with_any / graphs;
        state.counters["significant"] = significant / graphs;
        state.counters["matthews"] = score / graphs;
    }
}

} // namespace

void add_recovery_benchmarks()
{
    std::vector<planted_family> families = ten_families();
    families.push_back({"five_layers", five_layers});
    families.push_back({"weights", poisson_weights});
    for (const planted_family& family : four_families())
        families.push_back(family);
    const auto add_row
        = [](const std::string& row, const std::vector<planted_family>& some)
    {
        for (const auto& named : core_finders())
            measure("recovery", row, named.first,
                [=](benchmark::State& state)
                { score_recovery(some, named.second, state); });
    };
    for (const planted_family& family : families)
        add_row(family.name, {family});
    add_row("mean_of_ten", ten_families());
    add_row("mean_of_four", four_families());

    families = families_without_groups();
    families.push_back({"three_pairs", three_pairs});
    for (const planted_family& family : families)
        for (const bg::expected_by null :
            {bg::expected_by::degrees, bg::expected_by::density})
            measure("groups", family.name,
                null == bg::expected_by::degrees ? "degrees" : "density",
                [=](benchmark::State& state)
                {
                    count_groups(family,
                        family.name == "three_pairs" ? planted_seeds : 60, null,
                        state);
                });
}

} // namespace core_periphery::benchmarks
