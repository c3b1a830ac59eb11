// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The Monte Carlo test of a core, for one graph or for layers.
//
// One walk leads from the observed layers to a common start, and each sample
// is a walk from there. Under the null, observed and samples are then
// exchangeable, so the p-value is valid however well the walks mix (Besag and
// Clifford 1989).
//
// That needs an order of ties that knows nothing of the edges. Indices do not
// serve: a file numbers neighbours alike, which the samples would not. So ties
// go by one random order, the same in the observed layers and in all samples.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_SIGNIFICANCE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_NULL_MODEL_SIGNIFICANCE_HPP

#include <boost/graph/core_periphery/detail/null_model/core_excess.hpp>
#include <boost/graph/core_periphery/detail/null_model/rewire.hpp>
#include <boost/graph/core_periphery/detail/null_model/sample_input.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <stdexcept>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct measured_core
{
    std::vector<vertex_id> members;
    core_excess excess;
};

// The core's vertices, in rising order.
template <class Ranking>
std::vector<vertex_id> members_of_core(
    Ranking& order, const run_context& context)
{
    const vertex_id size = find_boundary(order, context);
    std::vector<vertex_id> members;
    for (vertex_id v = 0; v < order.size(); ++v)
        if (order.rank(v) < size)
            members.push_back(v);
    return members;
}

using layer_rows = std::vector<shared_storage>;

template <class Richness, bool Survives>
void require_rewirable()
{
    static_assert(Survives,
        "The richness must be one that can be found anew on a rewired graph, "
        "unlike ranked_by and weighted_rich_core.");
}

// Whether the test can be instantiated. If not, an assertion has failed.
template <class Richness, class Input>
auto accepts_rewiring(const Richness&, const Input&)
{
    using traits = richness_traits<Richness>;
    constexpr bool survives
        = traits::survives_rewiring && !traits::has_edge_weights;
    cp_detail::require_rewirable<Richness, survives>();
    return bool_constant < survives
        && !is_refused<typename Input::vertex>::value > ();
}

// measure(layers, ties, context) finds the core of some layer_rows.
template <class Richness, class Input, class Measure>
significance_result test_significance(const Input& input,
    const Richness& richness, const layer_rows& observed,
    const std::vector<double>& weights, std::size_t samples, std::uint64_t seed,
    const Measure& measure)
{
    const run_context& context = input.context();
    if (samples == 0)
        context.fail<std::invalid_argument>(
            "there must be at least one sample");

    tie_rule ties = cp_detail::ties_of(richness);
    if (!ties.random)
    {
        ties.random = true;
        ties.seed = random_at(~seed, 0);
    }

    significance_result result;
    const measured_core core = measure(observed, ties, context);
    result.core_size = core.members.size();
    result.statistic = core.excess.statistic();
    for (const vertex_id v : core.members)
        result.core_indices.push_back(
            static_cast<std::size_t>(input.index_at(v)));
    std::vector<bool> varies;
    std::size_t arcs = 0;
    for (std::size_t l = 0; l < observed.size(); ++l)
    {
        varies.push_back(weights[l] != 0 && is_rewirable(observed[l]->graph()));
        result.rewirable = result.rewirable || varies.back();
        arcs += observed[l]->graph().arcs();
    }
    if (!result.rewirable)
        return result;

    const auto rewired
        = [&](layer_rows layers, std::size_t walk, const run_context& where)
    {
        for (std::size_t l = 0; l < layers.size(); ++l)
            if (varies[l])
                layers[l] = share(rewire(layers[l]->graph(),
                    random_at(random_at(seed, walk), l), where));
        return layers;
    };
    const layer_rows start = rewired(observed, 0, context);

    const run_context quiet = context.on_worker();
    result.null_statistics.resize(samples);
    result.null_core_sizes.resize(samples);
    cp_detail::parallel_for(samples,
        richness_traits<Richness>::is_thread_safe
            ? context.threads_for(arcs * samples)
            : 1,
        [&](std::size_t i, unsigned thread)
        {
            if (thread == 0)
                context.report("sampling the null model", i, samples);
            const measured_core sample
                = measure(rewired(start, i + 1, quiet), ties, quiet);
            result.null_statistics[i] = sample.excess.statistic();
            result.null_core_sizes[i] = sample.members.size();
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
