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

#include <boost/graph/core_periphery/detail/null_model/rewire.hpp>
#include <boost/graph/core_periphery/detail/null_model/sample_input.hpp>
#include <boost/graph/core_periphery/detail/support/long_tasks.hpp>
#include <boost/graph/core_periphery/results.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// The statistic: how far a core's edges exceed what its degrees predict, in
// units like standard deviations. It adds up over the layers of a multiplex.
struct core_excess
{
    double edges = 0;
    double expected = 0;

    // A pair of degrees a and b is expected to have min(1, a b / 2E) edges.
    template <class InCore>
    void add_layer(const compact_graph& g, const InCore& in_core)
    {
        std::vector<vertex_id> degrees;
        for (vertex_id v = 0; v < g.size(); ++v)
            if (in_core(v) && g.degree(v) != 0)
            {
                degrees.push_back(g.degree(v));
                edges += cp_detail::count_neighbours(g, v, in_core) / 2.0;
            }
        std::sort(degrees.begin(), degrees.end());

        const auto arcs = static_cast<double>(g.arcs());
        std::size_t uncapped = 0;
        double uncapped_sum = 0;
        for (std::size_t i = degrees.size(); i-- != 0;)
        {
            const double d = degrees[i];
            while (uncapped < degrees.size() && d * degrees[uncapped] < arcs)
                uncapped_sum += degrees[uncapped++];
            expected += (d * uncapped_sum / arcs
                            + static_cast<double>(degrees.size() - uncapped)
                            - (std::min)(1.0, d * d / arcs))
                / 2;
        }
    }

    // The signed root of the Poisson deviance. Unlike density it does not
    // favour small cores, nor large ones as the plain excess does.
    double statistic() const
    {
        const double gain = edges == 0 ? 0 : edges * std::log(edges / expected);
        const double root
            = std::sqrt(2 * (std::max)(0.0, gain - edges + expected));
        return edges < expected ? -root : root;
    }
};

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

    result.null_statistics.resize(samples);
    result.null_core_sizes.resize(samples);
    cp_detail::run_long_tasks("sampling the null model", samples,
        richness_traits<Richness>::is_thread_safe
            ? context.threads_for(arcs * samples)
            : 1,
        context,
        [&](std::size_t i, unsigned, const run_context& worker)
        {
            const measured_core sample
                = measure(rewired(start, i + 1, worker), ties, worker);
            result.null_statistics[i] = sample.excess.statistic();
            result.null_core_sizes[i] = sample.members.size();
        });

    // A sample that differs only by rounding counts as high enough.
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
