// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The one list of the public algorithms. test/graph_types runs it on each type
// of graph, and test/portability under each compiler; a test there fails if a
// public function is missing from it.

#ifndef CORE_PERIPHERY_TEST_SUPPORT_EVERY_ALGORITHM_HPP
#define CORE_PERIPHERY_TEST_SUPPORT_EVERY_ALGORITHM_HPP

#include <boost/core/no_exceptions_support.hpp>
#include <boost/graph/core_periphery.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <map>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace support
{

namespace bg = boost::graph;

// What each algorithm has returned and written, under its name.
using answers = std::map<std::string, std::vector<double>>;

// The names whose answers differ by more than rounding.
inline std::string differences(const answers& found, const answers& expected)
{
    const auto is_close
        = [](double a, double b) { return std::abs(a - b) < 1e-7; };
    std::string names;
    for (const auto& entry : expected)
    {
        const std::vector<double>& values = found.at(entry.first);
        if (!std::equal(values.begin(), values.end(), entry.second.begin(),
                entry.second.end(), is_close))
            names += entry.first + ' ';
    }
    return names;
}

template <class Vertex>
using numbering = std::function<std::size_t(Vertex)>;

template <class Vertex, class Value>
struct numbered_map : boost::put_get_helper<Value&, numbered_map<Vertex, Value>>
{
    using key_type = Vertex;
    using value_type = Value;
    using reference = Value&;
    using category = boost::lvalue_property_map_tag;

    numbered_map(std::vector<Value>& values, const numbering<Vertex>& number)
        : m_values(&values), m_number(&number)
    {
    }
    Value& operator[](const Vertex& v) const
    {
        return m_values->at((*m_number)(v));
    }

private:
    std::vector<Value>* m_values;
    const numbering<Vertex>* m_number;
};

// Lends outputs to the algorithms, and notes what they leave there. All maps
// but one are of one type, so that the list compiles quickly.
template <class Vertex>
class notebook
{
    numbering<Vertex> m_number;
    std::vector<double> m_first, m_second, m_given;
    std::vector<bg::vertex_profile> m_profiles;
    std::vector<Vertex> m_listed;

public:
    notebook(std::size_t size, numbering<Vertex> number)
        : m_number(std::move(number)),
          m_first(size, -1),
          m_second(size, -1),
          m_given(size),
          m_profiles(size)
    {
        for (std::size_t v = 0; v < size; ++v)
            m_given[v] = v % 4 == 0;
    }

    const numbered_map<Vertex, double> first{m_first, m_number};
    const numbered_map<Vertex, double> second{m_second, m_number};
    // A core to read.
    const numbered_map<Vertex, double> given{m_given, m_number};
    const numbered_map<Vertex, bg::vertex_profile> profile{
        m_profiles, m_number};
    const std::back_insert_iterator<std::vector<Vertex>> list{m_listed};
    answers noted;

    template <class... Figures>
    void note(const char* name, Figures... figures)
    {
        add(name, {static_cast<double>(figures)...});
    }

    // A seeded search follows the order of the edges, which differs from type
    // to type. So this notes only that the maps tell what the result tells.
    void note_groups(const char* name, const bg::kojaku_masuda_result& result)
    {
        std::vector<bg::core_periphery_group> left = result.groups;
        for (std::size_t v = 0; v < m_first.size(); ++v)
        {
            auto& group = left.at(static_cast<std::size_t>(m_first[v]));
            --group.size;
            group.core_size -= m_second[v] == 1;
        }
        clear();
        note(name,
            std::count_if(left.begin(), left.end(),
                [](const bg::core_periphery_group& group)
                { return group.size != 0 || group.core_size != 0; }));
    }

    // For a call that takes `given` for the modes, which few graphs fit.
    template <class Call>
    void note_two_modes(const char* name, const Call& call)
    {
        BOOST_TRY
        {
            note(name, call());
        }
        BOOST_CATCH(const std::invalid_argument&)
        {
            note(name);
        }
        BOOST_CATCH_END
    }

private:
    void add(const char* name, std::vector<double> all)
    {
        all.insert(all.end(), m_first.begin(), m_first.end());
        all.insert(all.end(), m_second.begin(), m_second.end());
        for (const bg::vertex_profile& entry : m_profiles)
            all.insert(
                all.end(), {static_cast<double>(entry.rank), entry.d_plus});
        for (const Vertex& v : m_listed)
            all.push_back(static_cast<double>(m_number(v)));
        noted[name] = all;
        clear();
    }

    void clear()
    {
        m_first.assign(m_first.size(), -1);
        m_second = m_first;
        m_profiles.assign(m_profiles.size(), {});
        m_listed.clear();
    }
};

inline std::mt19937 seeded()
{
    return std::mt19937(1);
}

// weights may be unweighted(), and index is an index map or nothing.
template <class Graph, class Vertex, class Weights, class... Index>
answers graph_answers(
    const Graph& g, notebook<Vertex>&& out, Weights weights, Index... index)
{
    const bg::mcc_degree degree;
    const bg::mcc_eigenvector eigenvector;
    const auto own
        = bg::mcc([](const auto& core, auto map) { bg::coreness(core, map); });

    out.note("partition",
        bg::core_periphery_partition(g, out.first, eigenvector, index...)
            .core_edges);
    out.note("members",
        bg::core_periphery_members(g, out.list, degree, index...).core_edges);
    out.note("profile",
        bg::core_periphery_profile(g, out.profile, bg::rich_core(), index...)
            .core_edges);
    bg::in_core_centrality(g, out.first, own, index...);
    bg::richness_rank(g, out.second, bg::ranked_by(out.given), index...);
    out.note("centrality and rank");
    bg::d_plus(g, out.first, degree, index...);
    bg::persistence_profile(g, out.second, degree, index...);
    out.note("d+ and persistence");
    // Directed and undirected types agree only on the bounds of this one.
    const std::size_t by_arcs = bg::directed_coreness(
        g, out.first, bg::counted_arcs::total, index...);
    const std::size_t by_edges = bg::coreness(g, out.first, index...);
    out.note(
        "coreness", by_edges, by_edges <= by_arcs && by_arcs <= 2 * by_edges);
    out.note("strength coreness",
        bg::strength_coreness(g, out.first, weights, index...));
    out.note("eigenvector",
        bg::eigenvector_centrality(g, out.first, index...).eigenvalue);
    out.note("greedy clique",
        bg::greedy_rank_clique(g, out.list, eigenvector, index...).upper_bound);
    out.note("core and clique",
        bg::core_and_clique(g, out.list, out.list, degree, index...)
            .clique.size);
    out.note("maximum clique",
        bg::maximum_clique(g, out.list, index...).upper_bound);
    out.note("simple graph",
        num_edges(bg::make_simple_graph(g, out.list, index...)));
    out.note("fit", bg::core_periphery_fit(g, out.given, index...).correlation);
    out.note("fewest errors",
        bg::borgatti_everett_partition(g, out.first, index...).errors);
    out.note("stability",
        bg::core_periphery_stability(
            g, out.first, 3, seeded(), degree, index...)
            .max_core_size);
    out.note("significance",
        bg::core_periphery_significance(g, 2, seeded(), degree, index...)
            .statistic);
    out.note("block model",
        bg::block_model_partition(g, out.first, out.second, out.given, index...)
            .log_likelihood);
    out.note("likelihood",
        bg::block_model_likelihood(g, out.given, index...).log_likelihood);
    out.note("correlation",
        bg::correlation_partition(g, out.first, weights, index...).correlation);
    out.note("given correlation",
        bg::core_correlation(g, out.given, weights, index...));
    out.note_two_modes("two-mode fit",
        [&]
        {
            return bg::two_mode_core_periphery_fit(
                g, out.given, out.given, index...)
                .between_density;
        });
    out.note_two_modes("two-mode correlation",
        [&]
        {
            return bg::two_mode_correlation_partition(
                g, out.given, out.first, weights, index...)
                .correlation;
        });
    out.note_two_modes("two-mode answer",
        [&]
        {
            bg::two_mode_assessment_stability(
                g, out.given, out.first, 1, seeded(), weights, index...);
            return bg::two_mode_judge_core(
                       g, out.given, out.given, weights, index...)
                       .gain
                + bg::two_mode_core_and_tiers(
                    g, out.given, out.first, out.second, weights, index...)
                      .gain;
        });
    out.note("minres",
        bg::minres_coreness(g, out.first, out.second, weights, index...)
            .correlation);
    out.note("rossa",
        bg::rossa_profile(g, out.first, weights, index...).centralization);
    out.note_groups("groups",
        bg::kojaku_masuda_partition(
            g, out.first, out.second, 0, seeded(), weights, index...));
    out.note("rich club",
        bg::rich_club_curve(g, weights, index...).at(2).coefficient);
    out.note("normalized rich club",
        bg::normalized_rich_club_curve(g, 2, seeded(), weights, index...)
            .at(2)
            .coefficient);
    out.note("assessment", bg::assess_core(g, out.first, index...).gain);
    out.note("core and tiers",
        bg::core_and_tiers(g, out.first, out.second, weights, index...)
            .core_tiers);
    out.note("stability of the assessment",
        bg::assessment_stability(g, out.first, 2, seeded(), weights, index...)
            .max_core_size);
    out.note("screening", bg::screen_core(g, out.given, index...).gain);
    out.note("judgement", bg::judge_core(g, out.given, index...).gain,
        bg::judge_fit(bg::core_periphery_fit(g, out.given, index...)).gain);
    out.note("tiers", bg::core_periphery_tiers(g, out.first, index...).gain);

    using maps = std::vector<numbered_map<Vertex, double>>;
    bg::sequence_block_model_partition(std::vector<const Graph*>(2, &g),
        maps(2, out.first), maps(2, out.second), index...);
    out.note("sequence");
    bg::sequence_assess_core(std::vector<const Graph*>(2, &g),
        maps(2, out.first), maps(2, out.second), index...);
    out.note("assessed sequence");
    bg::sequence_core_and_tiers(std::vector<const Graph*>(2, &g),
        maps(2, out.first), maps(2, out.second),
        std::vector<Weights>(2, weights), index...);
    out.note("tiers over time");
    return out.noted;
}

// index is an index map, a range of them, or nothing.
template <class Layers, class Vertex, class... Index>
answers multiplex_answers(
    const Layers& layers, notebook<Vertex>&& out, Index... index)
{
    const bg::mcc_degree degree;

    out.note("partition",
        bg::multiplex_core_periphery_partition(
            layers, out.first, bg::mcc_eigenvector(), index...)
            .core_edges);
    out.note("members",
        bg::multiplex_core_periphery_members(layers, out.list, degree, index...)
            .core_edges);
    out.note("profile",
        bg::multiplex_core_periphery_profile(
            layers, out.profile, degree, index...)
            .core_edges);
    bg::multiplex_in_core_centrality(layers, out.first, degree, index...);
    bg::multiplex_richness_rank(
        layers, out.second, bg::ranked_by(out.given), index...);
    out.note("centrality and rank");
    bg::multiplex_d_plus(layers, out.first, degree, index...);
    bg::multiplex_coreness(layers, out.second, index...);
    out.note("d+ and coreness");
    out.note("greedy clique",
        bg::multiplex_greedy_rank_clique(layers, out.list, degree, index...)
            .upper_bound);
    out.note("maximum clique",
        bg::multiplex_maximum_clique(layers, out.list, index...).upper_bound);
    out.note(
        "flattened", num_edges(bg::flatten_layers(layers, out.list, index...)));
    out.note("fit",
        bg::multiplex_core_periphery_fit(layers, out.given, index...)
            .correlation);
    out.note("stability",
        bg::multiplex_core_periphery_stability(
            layers, out.first, 3, seeded(), degree, index...)
            .max_core_size);
    out.note("significance",
        bg::multiplex_core_periphery_significance(
            layers, 2, seeded(), degree, index...)
            .statistic);
    out.note("block model",
        bg::multiplex_block_model_partition(
            layers, out.first, out.second, out.given, index...)
            .log_likelihood);
    out.note("likelihood",
        bg::multiplex_block_model_likelihood(layers, out.given, index...)
            .log_likelihood);
    out.note("assessment",
        bg::multiplex_assess_core(layers, out.first, index...).gain);
    out.note("core and tiers",
        bg::multiplex_core_and_tiers(layers, out.first, out.second, index...)
            .core_tiers);
    out.note("stability of the assessment",
        bg::multiplex_assessment_stability(
            layers, out.first, 2, seeded(), index...)
            .max_core_size);
    out.note("judgement",
        bg::multiplex_judge_core(layers, out.given, index...).gain);
    out.note_two_modes("two modes over time",
        [&]
        {
            const boost::dummy_property_map none;
            return bg::two_mode_sequence_core_and_tiers(
                layers, out.given, none, none, bg::unweighted(), index...)
                .converged;
        });
    out.note("tiers",
        bg::multiplex_core_periphery_tiers(layers, out.first, index...).gain);
    return out.noted;
}

} // namespace support

#endif
