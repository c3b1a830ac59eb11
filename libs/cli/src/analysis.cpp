// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "analysis.hpp"
#include "detector.hpp"
#include "signals.hpp"

#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/coreness.hpp>
#include <boost/graph/core_periphery/persistence_profile.hpp>
#include <boost/graph/core_periphery/ranked_by.hpp>
#include <core_periphery/report/doubts.hpp>

#include <algorithm>

namespace core_periphery::cli
{

namespace bg = boost::graph;

namespace
{

std::size_t max_coreness_of(const boost::simple_graph& g, const request& asked)
{
    std::vector<vertex_id> coreness(num_vertices(g));
    return bg::coreness(g, coreness.data(), asked.options);
}

double degree_squares(const boost::simple_graph& g)
{
    double squares = 0;
    for (vertex_id v = 0; v < num_vertices(g); ++v)
        squares += std::pow(degree(v, g), 2);
    return squares;
}

class analysis
{
public:
    analysis(const report::labelled_graph& network, const request& asked,
        report::findings& found, report::vertex_findings& each)
        : m_network(network),
          m_asked(asked),
          m_found(found),
          m_each(each),
          m_detect(network, asked, asked.method)
    {
    }

    void add_counts()
    {
        m_found.method = m_asked.method;
        m_found.vertices = num_vertices(m_network.pairs);
        m_found.edges = num_edges(m_network.pairs);
        m_found.max_coreness = max_coreness_of(m_network.pairs, m_asked);
        for (std::size_t l = 0; l < m_found.layers.size(); ++l)
        {
            m_found.layers[l].edges = num_edges(m_network.layers[l].graph);
            m_found.layers[l].max_coreness
                = max_coreness_of(m_network.layers[l].graph, m_asked);
        }
    }

    void add_core()
    {
        std::vector<vertex_id> core;
        const detector::core_result result
            = m_asked.needs_vertices() ? rank_all() : m_detect.members(core);
        if (m_asked.needs_vertices())
            core.assign(m_each.by_rank.data(),
                m_each.by_rank.data() + result.core_size);
        m_found.core = result;
        m_found.members = labels_of(core);
        m_found.fit = fit_of(m_network, core);
        for (std::size_t l = 0; l < m_found.layers.size(); ++l)
            m_found.layers[l].core_density = result.layer_densities[l];
        if (auto doubt = report::doubt_about_core(
                m_found, degree_squares(m_network.pairs)))
            m_found.warnings.push_back(std::move(*doubt));
    }

    void add_stability()
    {
        const std::vector<double>& share = m_each.core_share;
        report::stability_findings stability{
            m_detect.stability(m_each.core_share), {}};
        for (vertex_id v = 0; v < share.size(); ++v)
            if (share[v] != 0)
                stability.shares.push_back({m_network.label(v), share[v]});
        std::stable_sort(stability.shares.begin(), stability.shares.end(),
            [](const auto& a, const auto& b) { return a.share > b.share; });
        m_found.stability = std::move(stability);
    }

    void add_significance() { m_found.significance = m_detect.significance(); }

    void add_clique()
    {
        const bool exact = m_asked.clique == "exact";
        std::vector<vertex_id> members;
        bg::clique_result result = m_detect.greedy_clique(members);
        if (exact && !result.proven_maximum)
            search(result, members);
        m_found.clique = {result, exact,
            !m_found.layers.empty()
                && m_asked.options.pairs == bg::linked_in::every_layer,
            labels_of(members)};
        if (m_asked.needs_vertices())
            for (const vertex_id v : members)
                m_each.in_clique[v] = true;
    }

private:
    std::vector<std::string> labels_of(
        const std::vector<vertex_id>& vertices) const
    {
        std::vector<std::string> labels(vertices.size());
        std::transform(vertices.begin(), vertices.end(), labels.begin(),
            std::cref(m_network.label));
        return labels;
    }

    detector::core_result rank_all()
    {
        detector::core_result result = m_detect.profile(m_each.profile);
        const std::size_t n = m_each.profile.size();
        std::vector<std::size_t> rank(n);
        m_each.by_rank.resize(n);
        for (vertex_id v = 0; v < n; ++v)
            m_each.by_rank[(rank[v] = m_each.profile[v].rank) - 1] = v;
        m_detect.coreness(m_each.coreness);
        m_each.in_clique.resize(n);
        if (!m_asked.report_path.empty())
        {
            m_each.persistence.resize(n);
            bg::persistence_profile(m_network.pairs, m_each.persistence.data(),
                bg::ranked_by(rank.data(), std::less<>()), m_asked.options);
        }
        return result;
    }

    void sort_by_rank(std::vector<vertex_id>& members)
    try
    {
        if (m_each.profile.empty())
            m_detect.profile(m_each.profile);
        std::sort(members.begin(), members.end(),
            [&](vertex_id u, vertex_id v)
            { return m_each.profile[u].rank < m_each.profile[v].rank; });
    }
    catch (const bg::not_converged&)
    {
        m_found.warnings.emplace_back(
            "the clique is not listed in rank order, as the full ranking has "
            "not converged within --max-iterations");
    }

    // The greedy clique stands unless the search finds a larger one.
    void search(bg::clique_result& result, std::vector<vertex_id>& members)
    {
        const gentle_interrupt interrupt;
        bg::core_periphery_options options = m_asked.options;
        options.progress = [&](const bg::core_periphery_progress& now)
        { return m_asked.options.progress(now) && !interrupt.happened(); };
        std::vector<vertex_id> larger;
        result.upper_bound
            = m_detect.maximum_clique(larger, options).upper_bound;
        if (larger.size() > members.size())
        {
            members = std::move(larger);
            sort_by_rank(members);
        }
        result.size = members.size();
        result.proven_maximum = result.size == result.upper_bound;
    }

    const report::labelled_graph& m_network;
    const request& m_asked;
    report::findings& m_found;
    report::vertex_findings& m_each;
    detector m_detect;
};

} // namespace

bg::fit_result fit_of(
    const report::labelled_graph& network, const std::vector<vertex_id>& core)
{
    std::vector<char> in_core(num_vertices(network.pairs));
    for (const vertex_id v : core)
        in_core[v] = 1;
    return bg::core_periphery_fit(network.pairs, in_core.data());
}

void analyse(const report::labelled_graph& network, const request& asked,
    report::findings& found, report::vertex_findings& each)
{
    analysis steps(network, asked, found, each);
    steps.add_counts();
    steps.add_core();
    if (asked.stability_samples != 0)
        steps.add_stability();
    if (asked.null_samples != 0)
        steps.add_significance();
    if (asked.ties == "random" || found.stability || found.significance)
        found.seed = asked.seed;
    if (asked.compare)
        compare_methods(network, asked, found);
    // Last, so that Ctrl-C in its search leaves nothing to wait for.
    if (asked.clique != "none")
        steps.add_clique();
}

} // namespace core_periphery::cli
