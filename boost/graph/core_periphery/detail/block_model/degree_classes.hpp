// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Whether the degrees fall into the two classes of a split, or spread smoothly.
// Two descriptions compete: a mixture of two binomials, and binomials whose
// logit is normal, which in a sparse graph is the lognormal.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_DEGREE_CLASSES_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_BLOCK_MODEL_DEGREE_CLASSES_HPP

#include <boost/graph/core_periphery/detail/block_model/two_blocks.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// So many vertices have so many links, of the trials that each one has.
struct degree_count
{
    double links;
    double vertices;
};

struct degree_sample
{
    std::vector<degree_count> counts;
    // The links that every vertex has by right, and that are not counted.
    double given;
    double trials;
    double vertices;
};

inline double smoothed_logit(double hits, double trials)
{
    return std::log((hits + 1e-3) / (trials - hits + 1e-3));
}

// The degrees of a block, each of which should be in proportion to an exposure.
struct degree_moments
{
    double vertices = 0, sum = 0, squares = 0;
    double exposures = 0, exposure_squares = 0, products = 0;
    // The number of vertices of each degree.
    std::vector<double> histogram;

    template <class = void>
    void add(double degree, double exposure = 1)
    {
        const auto whole = static_cast<std::size_t>(degree);
        if (whole >= histogram.size())
            histogram.resize(whole + 1);
        ++histogram[whole];
        vertices += 1;
        sum += degree;
        squares += degree * degree;
        exposures += exposure;
        exposure_squares += exposure * exposure;
        products += degree * exposure;
    }
    double mean() const { return sum / exposures; }
    double variation() const
    {
        return squares - mean() * (2 * products - mean() * exposure_squares);
    }
};

// Each class has the size and the mean degree of one block.
inline double two_class_likelihood(const degree_sample& sample,
    const degree_moments& core, const degree_moments& periphery)
{
    double sum = 0;
    for (const degree_count& d : sample.counts)
    {
        const auto joint = [&](const degree_moments& block)
        {
            return std::log(block.vertices / sample.vertices)
                + link_rates::at_logit(
                    smoothed_logit(block.mean() - sample.given, sample.trials))
                      .likelihood(d.links, sample.trials);
        };
        const double a = joint(core), b = joint(periphery);
        sum += d.vertices
            * ((std::max)(a, b) + std::log1p(std::exp(-std::abs(a - b))));
    }
    return sum;
}

struct normal_logit
{
    double mean;
    double variance;
};

// Returns the log-likelihood of the hits, and turns the prior into the
// posterior. It integrates round the peak, which for a hub is very narrow.
inline double observe(normal_logit& belief, double hits, double trials)
{
    const normal_logit prior = belief;
    const auto joint = [&](double x)
    {
        return link_rates::at_logit(x).likelihood(hits, trials)
            - (x - prior.mean) * (x - prior.mean) / (2 * prior.variance);
    };
    double peak = prior.mean, curvature = 1, step = 1;
    for (int round = 0; round < 100 && std::abs(step) > 1e-6; ++round)
    {
        const double p = 1 / (1 + std::exp(-peak));
        curvature = trials * p * (1 - p) + 1 / prior.variance;
        step = (hits - trials * p - (peak - prior.mean) / prior.variance)
            / curvature;
        peak += within(step, -1, 1);
    }
    const double width = 0.5 / std::sqrt(curvature), top = joint(peak);
    double mass = 0, first = 0, second = 0;
    for (int i = -16; i <= 16; ++i)
    {
        const double weight = std::exp(joint(peak + i * width) - top);
        mass += weight;
        first += weight * i * width;
        second += weight * i * width * i * width;
    }
    belief
        = {peak + first / mass, second / mass - first * first / (mass * mass)};
    const double two_pi = 6.283185307179586;
    return top + std::log(mass * width / std::sqrt(two_pi * prior.variance));
}

// Fitted by EM.
inline double smooth_likelihood(const degree_sample& sample, double mean_links)
{
    normal_logit spread{smoothed_logit(mean_links, sample.trials), 1};
    double likelihood = -HUGE_VAL;
    for (int round = 0; round < 300; ++round)
    {
        double sum = 0, first = 0, second = 0;
        for (const degree_count& d : sample.counts)
        {
            normal_logit own = spread;
            sum += d.vertices * observe(own, d.links, sample.trials);
            first += d.vertices / sample.vertices * own.mean;
            second += d.vertices / sample.vertices
                * (own.variance + own.mean * own.mean);
        }
        // Any wider, and it would itself pile up at none and at all.
        spread = {first, within(second - first * first, 1e-6, 9)};
        if (std::exchange(likelihood, sum) > sum - 1e-3)
            break;
    }
    return likelihood;
}

// The nats by which two classes win, less ln(n) / 2 for their extra parameter.
// Each vertex could have as many links as there are trials. Where every vertex
// brings some links of its own, as in preferential attachment, only the excess
// is chance; each description may take that view.
template <class = void>
double sharpness_of(
    double trials, const degree_moments& core, const degree_moments& periphery)
{
    std::vector<double> histogram = core.histogram;
    histogram.resize((std::max)(histogram.size(), periphery.histogram.size()));
    for (std::size_t degree = 0; degree < periphery.histogram.size(); ++degree)
        histogram[degree] += periphery.histogram[degree];
    const double n = core.vertices + periphery.vertices;
    std::size_t least = 0;
    while (histogram[least] == 0)
        ++least;
    double two_classes = -HUGE_VAL, smooth = -HUGE_VAL;
    for (const double given : {0.0, static_cast<double>(least)})
    {
        degree_sample sample{{}, given, trials - given, n};
        double ways = 0, mean = 0;
        for (std::size_t degree = least; degree < histogram.size(); ++degree)
            if (histogram[degree] != 0)
            {
                const degree_count d{
                    static_cast<double>(degree) - given, histogram[degree]};
                sample.counts.push_back(d);
                ways += d.vertices * log_choose(sample.trials, d.links);
                mean += d.vertices * d.links / n;
            }
        two_classes = (std::max)(
            two_classes, ways + two_class_likelihood(sample, core, periphery));
        smooth = (std::max)(smooth, ways + smooth_likelihood(sample, mean));
    }
    return two_classes - smooth - std::log(n) / 2;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
