// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the assessment says of networks whose structure is known. The counters
// are the results; the times mean nothing.

#include "add_benchmarks.hpp"
#include "comparison.hpp"
#include "planted.hpp"

#include <core_periphery/io/read_network.hpp>

#include <boost/graph/core_periphery.hpp>

#include <filesystem>
#include <fstream>
#include <set>

namespace core_periphery::benchmarks
{
namespace
{

namespace bg = boost::graph;

boost::simple_graph first_layer(const planted_network& network)
{
    const edge_list& list = network.layers.front();
    return {list.edges.begin(), list.edges.end(), list.vertices};
}

std::vector<bool> tiers_up_to(
    const std::vector<std::size_t>& tier, std::size_t last)
{
    std::vector<bool> inside(tier.size());
    for (std::size_t v = 0; v < tier.size(); ++v)
        inside[v] = tier[v] <= last;
    return inside;
}

using counters = std::map<std::string, double>;

// Each counter is a mean over 20 graphs of each family.
void measure_over(const std::string& topic, const std::string& name,
    const std::vector<planted_family>& families,
    const std::function<counters(const planted_network&)>& judge)
{
    measure(topic, name, "auto",
        [=](benchmark::State& state)
        {
            const std::uint64_t seeds = 20;
            counters sums;
            for ([[maybe_unused]] auto run : state)
                for (const planted_family& family : families)
                    for (std::uint64_t seed = 0; seed < seeds; ++seed)
                        for (const auto& [counter, value] :
                            judge(family.make(seed)))
                            sums[counter] += value;
            for (const auto& [counter, sum] : sums)
                state.counters[counter] = sum / double(state.iterations())
                    / double(seeds * families.size());
        });
}

counters kind_found(const planted_network& network)
{
    std::vector<char> in_core(network.in_core.size());
    const bg::core_kind kind
        = bg::assess_core(first_layer(network), in_core.data()).kind;
    return {{"core", kind == bg::core_kind::core},
        {"gradient", kind == bg::core_kind::gradient}};
}

counters structure_found(const planted_network& network)
{
    std::vector<boost::simple_graph> layers;
    layers.reserve(network.layers.size());
    for (const edge_list& list : network.layers)
        layers.emplace_back(
            list.edges.begin(), list.edges.end(), list.vertices);
    const boost::dummy_property_map none;
    return {{"as_layers",
                bg::multiplex_assess_core(layers, none).kind
                    != bg::core_kind::none},
        {"as_snapshots",
            bg::sequence_block_model_partition(layers, none).judgement.kind
                != bg::core_kind::none}};
}

counters tiers_found(const planted_network& network)
{
    std::vector<std::size_t> tier(network.tier.size());
    const bg::tiers_result found = bg::core_and_tiers(
        first_layer(network), boost::dummy_property_map(), tier.data())
                                       .tiering;
    const std::size_t planted
        = *std::max_element(network.tier.begin(), network.tier.end());
    double worst = 1;
    for (std::size_t t = 1; t < planted; ++t)
        worst = std::min(worst,
            matthews_correlation(
                tiers_up_to(tier, t), tiers_up_to(network.tier, t)));
    return {{"right_number", found.tiers.size() == planted},
        {"worst_boundary", worst}};
}

// Of the vertices to which the block model gives 0.99 or more.
counters certainty_found(const planted_network& network)
{
    std::vector<char> in_core(network.in_core.size());
    std::vector<double> probability(in_core.size());
    const auto fit = bg::block_model_partition(
        first_layer(network), in_core.data(), probability.data());
    double sure = 0, right = 0;
    for (std::size_t v = 0; v < probability.size(); ++v)
        if (probability[v] >= 0.99)
        {
            ++sure;
            right += network.in_core[v] ? 1 : 0;
        }
    return {{"sure", sure}, {"right", right},
        {"flagged", fit.judgement.overdispersed()}};
}

void score_known_core(const std::filesystem::path& network,
    const std::filesystem::path& core, benchmark::State& state)
{
    const io::network net = io::read_network(network.string());
    const auto& edges = net.layers.front().edges;
    const boost::simple_graph g(edges.begin(), edges.end(), net.labels.size());
    std::ifstream file(core);
    const std::set<std::string> labels{
        std::istream_iterator<std::string>(file), {}};
    std::vector<bool> known(net.labels.size());
    for (io::vertex_id v = 0; v < known.size(); ++v)
        known[v] = labels.count(net.labels[v]) != 0;

    std::vector<char> found(known.size());
    std::vector<std::size_t> tier(known.size());
    const auto score = [&] {
        return matthews_correlation({found.begin(), found.end()}, known);
    };
    for ([[maybe_unused]] auto run : state)
    {
        bg::core_periphery_partition(g, found.data());
        state.counters["mcc_d"] = score();
        const std::size_t tiers
            = bg::core_and_tiers(g, found.data(), tier.data())
                  .tiering.tiers.size();
        state.counters["auto"] = score();
        double best = 0;
        for (std::size_t t = tiers; t != 0; --t)
            best = std::max(
                best, matthews_correlation(tiers_up_to(tier, t), known));
        state.counters["best_tier"] = best;
    }
}

void add_known_cores(const std::filesystem::path& data)
{
    for (const auto& known :
        {std::pair("email-Enron-1", "known-cores/email-Enron-1.txt.gz"),
            {"call-Reality", "known-cores/call-Reality.txt.gz"},
            {"celegans", "known-cores/celegans.txt"},
            {"as-tier1", "paper/20150101.as-rel.txt"}})
        measure("assessment_known", known.first, "auto",
            [=](benchmark::State& state)
            {
                score_known_core(data / known.second,
                    data / "known-cores" / (known.first + std::string(".core")),
                    state);
            });
}

} // namespace

void add_assessment_benchmarks()
{
    if (const std::filesystem::path data = CORE_PERIPHERY_DATA_DIR;
        !data.empty())
        add_known_cores(data);
    for (const std::uint32_t size : {100, 600})
    {
        measure_over("assessment_kind", "no_core_" + std::to_string(size),
            families_without_core(size), kind_found);
        measure_over("assessment_kind", "smooth_" + std::to_string(size),
            smooth_families(size), kind_found);
    }
    measure_over("assessment_kind", "missing_vertices", families_with_gaps(),
        structure_found);
    measure_over("assessment_kind", "shared_pairs", families_of_samples(),
        structure_found);
    for (const auto& families : {ten_families(), four_families()})
        for (const planted_family& family : families)
        {
            measure_over("assessment_kind", family.name, {family}, kind_found);
            measure_over(
                "assessment_certainty", family.name, {family}, certainty_found);
        }
    for (const planted_family& family : tiered_families())
        measure_over("assessment_tiers", family.name, {family}, tiers_found);
}

} // namespace core_periphery::benchmarks
