// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The core that continuous scores advise.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_ADVISED_CORE_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_CELLS_ADVISED_CORE_HPP

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct advised_core
{
    std::vector<bool> in_core;
    double concentration = 0;
};

// The highest scores whose indicator correlates best with all scores. Scores
// that are equal within the iteration's accuracy stay together.
template <class = void>
advised_core advise_core(const std::vector<double>& scores)
{
    std::vector<double> sorted = scores;
    std::sort(sorted.begin(), sorted.end());
    const auto n = static_cast<double>(sorted.size());
    const double mean = std::accumulate(sorted.begin(), sorted.end(), 0.0) / n;
    double spread = 0;
    for (const double score : sorted)
        spread += (score - mean) * (score - mean);

    advised_core advice;
    double excess = 0, size = 0, least = 2;
    for (std::size_t i = sorted.size(); i-- > 1;)
    {
        excess += sorted[i] - mean;
        size += 1;
        if (sorted[i] - sorted[i - 1] <= 1e-7 * sorted[i])
            continue;
        const double r = excess / std::sqrt(spread * size * (n - size) / n);
        if (r > advice.concentration)
        {
            advice.concentration = r;
            least = sorted[i];
        }
    }
    for (const double score : scores)
        advice.in_core.push_back(score >= least);
    return advice;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
