// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Kojaku and Masuda's (q, s) test: the chance that a group of this size in a
// null sample has as high a quality, from a Gaussian kernel estimate of the
// joint density of size and quality.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_GROUP_TEST_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_GROUPS_GROUP_TEST_HPP

#include <boost/graph/core_periphery/kojaku_masuda_result.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

struct group_figures
{
    double size;
    double quality;
};

// Real is double; as a parameter it keeps the maps from being compiled unused.
template <class Real = double>
class null_groups
{
public:
    // The kernel has the groups' own covariance, so quality is taken as what is
    // left over a straight line in size.
    explicit null_groups(const std::vector<std::vector<group_figures>>& samples)
    {
        std::vector<group_figures> groups;
        for (const std::vector<group_figures>& sample : samples)
            groups.insert(groups.end(), sample.begin(), sample.end());
        if (groups.empty())
            return;
        const auto count = static_cast<double>(groups.size());
        for (const group_figures& g : groups)
        {
            m_mean.size += g.size;
            m_mean.quality += g.quality;
        }
        m_mean = {m_mean.size / count, m_mean.quality / count};
        double sizes = 0, both = 0, qualities = 0;
        for (const group_figures& g : groups)
        {
            const double s = g.size - m_mean.size,
                         q = g.quality - m_mean.quality;
            sizes += s * s;
            both += s * q;
            qualities += q * q;
        }
        m_slope = sizes > 0 ? both / sizes : m_mean.quality / m_mean.size;
        const double bandwidth = std::pow(count, -1.0 / 6);
        // The floors keep groups that are all alike from dividing by 0.
        m_width = {bandwidth * std::sqrt((std::max)(sizes / count, 1e-2)),
            bandwidth
                * std::sqrt(
                    (std::max)((qualities - m_slope * both) / count, 1e-18))};
        // In bins far finer than the kernel, so that a test does not cost the
        // number of groups.
        for (const group_figures& g : groups)
            ++count_at(g);
    }

    // The least p-value in one of the samples, judged by the others.
    double least_p_value(const std::vector<group_figures>& sample)
    {
        std::map<Real, Real> best_of_size;
        for (const group_figures& g : sample)
        {
            --count_at(g);
            double& best
                = best_of_size.emplace(g.size, g.quality).first->second;
            best = (std::max)(best, g.quality);
        }
        double least = 1;
        for (const auto& best : best_of_size)
            least = (std::min)(least, p_value({best.first, best.second}));
        for (const group_figures& g : sample)
            ++count_at(g);
        return least;
    }

    double p_value(const group_figures& group) const
    {
        const group_figures x = standardise(group);
        const auto distance = [&](const bin& b)
        { return (b.centre.size - x.size) * (b.centre.size - x.size) / 2; };
        double nearest = std::numeric_limits<double>::infinity();
        for (const bin& b : m_bins)
            if (b.count > 0)
                nearest = (std::min)(nearest, distance(b));
        double above = 0, all = 0;
        for (const bin& b : m_bins)
            if (b.count > 0 && distance(b) - nearest < 40)
            {
                const double weight = b.count * std::exp(nearest - distance(b));
                above += weight
                    * std::erfc((x.quality - b.centre.quality) / std::sqrt(2.0))
                    / 2;
                all += weight;
            }
        return all > 0 ? above / all : 1;
    }

private:
    struct bin
    {
        group_figures centre;
        double count;
    };

    group_figures standardise(const group_figures& g) const
    {
        const double size = g.size - m_mean.size;
        return {size / m_width.size,
            (g.quality - m_mean.quality - m_slope * size) / m_width.quality};
    }

    double& count_at(const group_figures& g)
    {
        const group_figures x = standardise(g);
        const group_figures centre{
            std::round(16 * x.size) / 16, std::round(16 * x.quality) / 16};
        const auto found = m_bin_at.emplace(
            std::make_pair(centre.size, centre.quality), m_bins.size());
        if (found.second)
            m_bins.push_back({centre, 0});
        return m_bins[found.first->second].count;
    }

    group_figures m_mean{0, 0};
    group_figures m_width{1, 1};
    double m_slope = 0;
    std::vector<bin> m_bins;
    std::map<std::pair<Real, Real>, std::size_t> m_bin_at;
};

// Gives each group its p-value, and says which are significant at this level.
template <class Real = double>
void judge_groups(const std::vector<std::vector<group_figures>>& by_sample,
    double level, kojaku_masuda_result& result)
{
    null_groups<Real> null(by_sample);

    double tests = 0;
    for (core_periphery_group& g : result.groups)
        if (g.size > 1)
        {
            g.p_value = null.p_value({static_cast<double>(g.size), g.quality});
            ++tests;
        }
    // Sidak's correction trusts the far tail of the estimate, which is too thin
    // where few groups are of like size. So the threshold is lowered until no
    // more than the level's share of the samples themselves would pass it.
    const std::size_t samples = by_sample.size();
    std::vector<double> least(1, 0);
    for (const std::vector<group_figures>& sample : by_sample)
        least.push_back(null.least_p_value(sample));
    std::sort(least.begin(), least.end());
    const auto allowed
        = static_cast<std::size_t>(level * static_cast<double>(samples + 1));
    result.threshold = (std::min)(least[(std::min)(allowed, samples)],
        -std::expm1(std::log1p(-level) / (std::max)(tests, 1.0)));
    for (core_periphery_group& g : result.groups)
        g.significant = g.p_value < result.threshold;
    result.tested = true;
}

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
