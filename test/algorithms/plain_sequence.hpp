// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The chained block model the plain way: every vertex in every snapshot, all
// pairs, and each chain by a sum over all its paths.

#ifndef CORE_PERIPHERY_TEST_ALGORITHMS_PLAIN_SEQUENCE_HPP
#define CORE_PERIPHERY_TEST_ALGORITHMS_PLAIN_SEQUENCE_HPP

#include "dense.hpp"

#include <boost/graph/core_periphery/sequence_result.hpp>

namespace dense
{

// Takes the fitted chances as given, and works out what follows from them.
struct plain_sequence
{
    std::vector<matrix> links;
    std::size_t n;
    // Each vertex is present from `first` up to, and not including, `last`.
    std::vector<std::size_t> first, last;
    boost::graph::sequence_result fit;

    plain_sequence(const std::vector<support::edge_list>& lists,
        boost::graph::sequence_result fitted)
        : n(lists[0].size),
          first(n, lists.size()),
          last(n, 0),
          fit(std::move(fitted))
    {
        for (std::size_t t = 0; t < lists.size(); ++t)
        {
            links.push_back(links_of(lists[t]));
            for (std::size_t v = 0; v < n; ++v)
                if (has_edge(t, v))
                {
                    first[v] = std::min(first[v], t);
                    last[v] = t + 1;
                }
        }
    }

    bool has_edge(std::size_t t, std::size_t v) const
    {
        return sum_of(links[t][v]) > 0;
    }

    bool present(std::size_t t, std::size_t v) const
    {
        return first[v] <= t && t < last[v];
    }

    double link_chance(std::size_t t, unsigned core_ends) const
    {
        const auto& p = fit.snapshots[t].link_chances;
        return core_ends == 2 ? p.core
            : core_ends == 1  ? p.between
                              : p.periphery;
    }

    double pair_chance(
        std::size_t t, std::size_t u, std::size_t v, unsigned core_ends) const
    {
        const double p = link_chance(t, core_ends);
        return links[t][u][v] > 0 ? p : 1 - p;
    }

    // Bit t of a path is the role in snapshot t.
    double path_chance(std::size_t v, unsigned path) const
    {
        double chance = 1;
        for (std::size_t t = 0; t < links.size(); ++t)
        {
            const double in_core = !present(t, v) ? 0
                : t == first[v]                   ? fit.arriving_in_core
                : (path >> (t - 1) & 1) != 0      ? 1 - fit.leaving
                                                  : fit.entering;
            chance *= (path >> t & 1) != 0 ? in_core : 1 - in_core;
        }
        return chance;
    }

    // The posterior of each path of v, if the others have the probabilities q.
    std::vector<double> paths_of(std::size_t v, const matrix& q) const
    {
        std::vector<double> logit(links.size(), 0);
        for (std::size_t t = first[v]; t < last[v]; ++t)
            for (std::size_t u = 0; u < n; ++u)
                if (u != v && present(t, u))
                    logit[t] += q[t][u]
                            * std::log(pair_chance(t, u, v, 2)
                                / pair_chance(t, u, v, 1))
                        + (1 - q[t][u])
                            * std::log(pair_chance(t, u, v, 1)
                                / pair_chance(t, u, v, 0));
        std::vector<double> posterior(std::size_t(1) << links.size());
        for (unsigned path = 0; path < posterior.size(); ++path)
        {
            posterior[path] = path_chance(v, path);
            for (std::size_t t = 0; t < links.size(); ++t)
                posterior[path]
                    *= (path >> t & 1) != 0 ? std::exp(logit[t]) : 1;
        }
        const double sum = sum_of(posterior);
        for (double& p : posterior)
            p /= sum;
        return posterior;
    }

    // The true probabilities, from a sum over the roles of all vertices in all
    // snapshots, of which there may be about 16.
    matrix enumerate(double& log_likelihood) const
    {
        const std::size_t count = links.size();
        matrix q(count, std::vector<double>(n, 0));
        double sum = 0;
        for (unsigned all = 0; all < 1U << (n * count); ++all)
        {
            const auto role = [&](std::size_t t, std::size_t v)
            { return all >> (v * count + t) & 1; };
            double chance = 1;
            for (std::size_t v = 0; v < n && chance > 0; ++v)
            {
                chance *= path_chance(v, all >> (v * count));
                for (std::size_t t = first[v]; t < last[v]; ++t)
                    for (std::size_t u = 0; u < v; ++u)
                        if (present(t, u))
                            chance *= pair_chance(
                                t, u, v, role(t, u) + role(t, v));
            }
            sum += chance;
            for (std::size_t i = 0; i < n * count; ++i)
                q[i % count][i / count] += chance * (all >> i & 1);
        }
        for (std::vector<double>& row : q)
            for (double& p : row)
                p /= sum;
        log_likelihood = std::log(sum);
        return q;
    }
};

} // namespace dense

#endif
