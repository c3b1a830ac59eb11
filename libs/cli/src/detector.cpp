// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "detector.hpp"

#include <boost/graph/core_periphery.hpp>

#include <random>

namespace core_periphery::cli
{

namespace bg = boost::graph;

namespace
{

detector::core_result without_layers(const bg::core_periphery_result& core)
{
    return {core, {}};
}

} // namespace

detector::detector(const report::labelled_graph& network, const request& asked,
    const std::string& method)
    : m_graph(network.pairs), m_asked(asked), m_layers(network)
{
    if (method == "mcc-e")
        m_richness = bg::mcc_eigenvector();
    else if (method == "rich-core")
        m_richness = bg::rich_core();
    else if (method == "weighted-rich-core")
        m_richness = bg::weighted_rich_core(m_layers.weights);
    std::visit(
        [&](auto& richness)
        {
            std::mt19937_64 random(asked.seed);
            if (asked.tolerance)
                richness = richness.with_tolerance(*asked.tolerance);
            if (asked.ties == "random")
                richness = richness.with_random_ties(random);
        },
        m_richness);
}

template <class Single, class Multiplex>
auto detector::call(const Single& single, const Multiplex& multiplex) const
{
    return is_multiplex() ? std::visit(multiplex, m_richness)
                          : std::visit(single, m_richness);
}

detector::core_result detector::members(std::vector<vertex_id>& out) const
{
    return call(
        [&](const auto& by)
        {
            return without_layers(bg::core_periphery_members(
                m_graph, std::back_inserter(out), by, m_asked.options));
        },
        [&](const auto& by)
        {
            return bg::multiplex_core_periphery_members(m_layers.graphs,
                std::back_inserter(out), by, m_layers.indices, m_asked.options);
        });
}

detector::core_result detector::profile(
    std::vector<bg::vertex_profile>& out) const
{
    out.resize(num_vertices(m_graph));
    return call(
        [&](const auto& by)
        {
            return without_layers(bg::core_periphery_profile(
                m_graph, out.data(), by, m_asked.options));
        },
        [&](const auto& by)
        {
            return bg::multiplex_core_periphery_profile(m_layers.graphs,
                out.data(), by, m_layers.indices, m_asked.options);
        });
}

bg::clique_result detector::greedy_clique(std::vector<vertex_id>& out) const
{
    return call(
        [&](const auto& by)
        {
            return bg::greedy_rank_clique(
                m_graph, std::back_inserter(out), by, m_asked.options);
        },
        [&](const auto& by)
        {
            return bg::multiplex_greedy_rank_clique(m_layers.graphs,
                std::back_inserter(out), by, m_layers.indices, m_asked.options);
        });
}

bg::stability_result detector::stability(std::vector<double>& share) const
{
    share.resize(num_vertices(m_graph));
    std::mt19937_64 random(m_asked.seed);
    const std::size_t samples = m_asked.stability_samples;
    return call(
        [&](const auto& by)
        {
            return bg::core_periphery_stability(
                m_graph, share.data(), samples, random, by, m_asked.options);
        },
        [&](const auto& by)
        {
            return bg::multiplex_core_periphery_stability(m_layers.graphs,
                share.data(), samples, random, by, m_layers.indices,
                m_asked.options);
        });
}

bg::significance_result detector::significance() const
{
    std::mt19937_64 random(m_asked.seed);
    const auto test = [&](const auto& by)
    {
        return is_multiplex()
            ? bg::multiplex_core_periphery_significance(m_layers.graphs,
                m_asked.null_samples, random, by, m_layers.indices,
                m_asked.options)
            : bg::core_periphery_significance(
                m_graph, m_asked.null_samples, random, by, m_asked.options);
    };
    if (const auto* by = std::get_if<bg::mcc_degree>(&m_richness))
        return test(*by);
    if (const auto* by = std::get_if<bg::mcc_eigenvector>(&m_richness))
        return test(*by);
    return test(std::get<bg::rich_core>(m_richness));
}

void detector::coreness(std::vector<double>& out) const
{
    out.resize(num_vertices(m_graph));
    if (is_multiplex())
        bg::multiplex_coreness(
            m_layers.graphs, out.data(), m_layers.indices, m_asked.options);
    else
        bg::coreness(m_graph, out.data(), m_asked.options);
}

bg::clique_result detector::maximum_clique(std::vector<vertex_id>& out,
    const bg::core_periphery_options& options) const
{
    return is_multiplex()
        ? bg::multiplex_maximum_clique(
            m_layers.graphs, std::back_inserter(out), m_layers.indices, options)
        : bg::maximum_clique(m_graph, std::back_inserter(out), options);
}

} // namespace core_periphery::cli
