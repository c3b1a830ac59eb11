// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The distributions of samples, beside the observed value.

#include "chart.hpp"
#include "figures.hpp"
#include "phrases.hpp"

#include <algorithm>
#include <cmath>

namespace core_periphery::report
{

namespace
{

std::string histogram(const std::vector<double>& samples, double observed,
    axis x, const char* sample_name, const std::string& observed_name)
{
    const double low
        = std::min(observed, *std::min_element(samples.begin(), samples.end()));
    const double high
        = std::max(observed, *std::max_element(samples.begin(), samples.end()));
    double width = (high - low) / 40;
    if (x.counts || width < 1e-6)
        width = std::max(1.0, std::ceil(width));
    const double start = low - (x.counts ? 0.5 : width / 2);
    std::vector<double> counts(
        static_cast<std::size_t>((high - start) / width) + 1, 0);
    for (const double sample : samples)
        ++counts[static_cast<std::size_t>((sample - start) / width)];

    x.low = start - width;
    x.high = start + width * static_cast<double>(counts.size() + 1);
    chart plot(x.title, x,
        {sample_name, 0, 1.1 * *std::max_element(counts.begin(), counts.end()),
            true});
    for (std::size_t i = 0; i < counts.size(); ++i)
    {
        const double from = start + width * static_cast<double>(i);
        if (counts[i] != 0)
            plot.bar(from + 0.05 * width, from + 0.95 * width, counts[i],
                colour::core);
    }
    plot.mark(observed, observed_name);
    return plot.finish();
}

} // namespace

std::string core_size_figure(const findings& found)
{
    const std::vector<std::size_t>& sizes = found.stability.value().core_sizes;
    return histogram({sizes.begin(), sizes.end()},
        static_cast<double>(found.core.core_size),
        {"vertices in the core", 0, 1, true},
        found.stability->kinds.empty() ? "orders of ties" : "samples",
        "this report's core");
}

std::string null_model_figure(const boost::graph::significance_result& test)
{
    return histogram(test.null_statistics, test.statistic,
        {"statistic: standardised excess of core edges"}, "rewired samples",
        "observed, p = " + rounded(test.p_value));
}

} // namespace core_periphery::report
