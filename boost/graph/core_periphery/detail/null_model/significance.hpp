// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The Monte Carlo test that single graphs and multiplexes share.
//
// One walk leads from the observed layers to a common start, and each sample
// is a walk from there. Under the null, observed and samples are then
// exchangeable, so the p-value is valid however well the walks mix (Besag and
// Clifford 1989).

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_SIGNIFICANCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_SIGNIFICANCE_HPP

#include <boost/graph/core_periphery/detail/null_model/core_excess.hpp>
#include <boost/graph/core_periphery/detail/null_model/rewire.hpp>
#include <boost/graph/core_periphery/results.hpp>
#include <boost/graph/core_periphery/simple_graph.hpp>

#include <stdexcept>
#include <type_traits>

namespace boost
{
namespace graph
{

class mcc_degree;
class mcc_eigenvector;
class rich_core;
template <class, class>
class map_richness;
template <class>
class strength_richness;

namespace cp_detail
{

// Whether the richness reads data that a rewired graph does not have.
template <class Richness>
struct is_bound_to_graph : std::false_type
{
};

template <class Map, class Compare>
struct is_bound_to_graph<map_richness<Map, Compare>> : std::true_type
{
};

template <class Weights>
struct is_bound_to_graph<strength_richness<Weights>> : std::true_type
{
};

struct measured_core
{
    std::size_t size;
    core_excess excess;
};

// measure(layers, options) finds the core of a vector of simple_graphs.
template <class Richness, class Measure>
significance_result test_significance(const std::vector<simple_graph>& observed,
    const std::vector<double>& weights, std::size_t samples, std::uint64_t seed,
    const Measure& measure, const run_context& context)
{
    static_assert(!is_bound_to_graph<Richness>::value,
        "The richness must be one that can be found anew on a rewired graph, "
        "unlike ranked_by and weighted_rich_core.");
    if (samples == 0)
        context.fail<std::invalid_argument>(
            "there must be at least one sample");

    significance_result result;
    const measured_core core = measure(observed, context.options());
    result.core_size = core.size;
    result.statistic = core.excess.statistic();
    std::vector<bool> varies;
    std::size_t arcs = 0;
    for (std::size_t l = 0; l < observed.size(); ++l)
    {
        varies.push_back(weights[l] != 0 && is_rewirable(rows_of(observed[l])));
        result.rewirable = result.rewirable || varies.back();
        arcs += rows_of(observed[l]).arcs();
    }
    if (!result.rewirable)
        return result;

    const auto rewired = [&](std::vector<simple_graph> layers, std::size_t walk,
                             const run_context& where)
    {
        for (std::size_t l = 0; l < layers.size(); ++l)
            if (varies[l])
                layers[l]
                    = simple_graph_access::make(share(rewire(rows_of(layers[l]),
                        random_at(random_at(seed, walk), l), where)));
        return layers;
    };
    const std::vector<simple_graph> start = rewired(observed, 0, context);

    // A richness of the caller's runs on the calling thread only.
    const bool is_ours = std::is_same<Richness, mcc_degree>::value
        || std::is_same<Richness, mcc_eigenvector>::value
        || std::is_same<Richness, rich_core>::value;
    core_periphery_options alone = context.options();
    alone.threads = 1;
    alone.progress = nullptr;
    result.null_statistics.resize(samples);
    result.null_core_sizes.resize(samples);
    parallel_for(samples, is_ours ? context.threads_for(arcs * samples) : 1,
        [&](std::size_t i, unsigned thread)
        {
            if (thread == 0)
                context.report("sampling the null model", i, samples);
            const measured_core sample
                = measure(rewired(start, i + 1, context.on_worker()), alone);
            result.null_statistics[i] = sample.excess.statistic();
            result.null_core_sizes[i] = sample.size;
        });

    double hits = 0;
    for (const double statistic : result.null_statistics)
        hits += statistic >= result.statistic - 1e-9;
    result.p_value = (1 + hits) / (1 + static_cast<double>(samples));
    return result;
}

} // namespace cp_detail

} // namespace graph
} // namespace boost

#endif
