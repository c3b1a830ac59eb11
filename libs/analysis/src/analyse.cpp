// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The order of the steps, and those that are short.

#include "core_warnings.hpp"
#include "modes.hpp"
#include "steps.hpp"

#include <core_periphery/analysis/analyse.hpp>

#include <boost/graph/core_periphery/screen_core.hpp>

#include <algorithm>

namespace core_periphery::analysis
{

namespace
{

void require_suitable_graph(const labelled_graph& graph, const settings& asked)
{
    if (graph.layers.empty() || !graph.label
        || (asked.needs_weights() && !graph.layers[0].weight)
        || (asked.directed && !graph.layers[0].arcs)
        || ((asked.two_mode || !graph.mode.empty())
            && (graph.mode.size() != num_vertices(graph.pairs)
                || graph.layers.size() > 1))
        || asked.is_over_time() != (graph.over_time != nullptr))
        throw bad_settings("the graph was not prepared with these settings");
    const method& chosen = chosen_method(asked);
    const auto require_one_layer = [&](bool is_wanted, const message& who)
    {
        if (is_wanted && graph.layers.size() > 1)
            throw bad_settings(who + " takes one layer, and there are "
                + std::to_string(graph.layers.size()) + "; "
                + setting{"flatten"} + " joins them, and " + setting{"layers"}
                + " chooses one");
    };
    require_one_layer(!chosen.has(method::takes_layers), chosen.name);
    require_one_layer(chosen.has(method::assesses) && has_flows(graph, asked),
        "with weights or direction, " + chosen.name);
    require_one_layer(asked.rossa, setting{"rossa"});
    require_one_layer(asked.rich_club, setting{"rich_club"});
}

// What the method has said of its core stands in place of the judge's word.
void add_doubts(
    full_findings& found, const settings& asked, std::vector<message> doubts)
{
    const method& chosen = chosen_method(asked);
    findings& whole = found.whole;
    // The judge counts links, which a least-squares fit to weights ignores.
    const bool fits_squares
        = whole.weighted && chosen.has(method::takes_direction);
    const auto add = [&](std::optional<message> doubt)
    {
        if (doubt)
            doubts.push_back(std::move(*doubt));
    };
    if (whole.edges == 0)
        doubts.clear();
    else if (whole.weighted && found.graph.layers.size() == 1
        && !chosen.has(method::assesses))
        add(doubt_about_weights(found.graph.layers[0], fits_squares ? 2 : 1));
    if (whole.edges == 0
        || (doubts.empty() && !fits_squares
            && !chosen.has(method::judges_core)))
    {
        const std::vector<char> in_core
            = membership(found.graph, found.vertices.core);
        whole.screening = found.graph.mode.empty()
            ? boost::graph::screen_core(
                found.graph.pairs, in_core.data(), asked.options)
            : judgement_of({found.graph, asked, false}, found.vertices.core);
        add(doubt_about_core(whole));
    }
    whole.warnings.insert(whole.warnings.end(), doubts.begin(), doubts.end());
}

partition find_core(
    const full_findings& found, const settings& asked, bool ranks_all)
{
    const task given{found.graph, asked, ranks_all};
    return found.whole.over_time ? lasting_core(found, given)
                                 : chosen_method(asked).find(given);
}

void add_significance(full_findings& found, const settings& asked)
{
    const auto test = chosen_method(asked).ranked->significance(
        {found.graph, asked, false});
    std::vector<vertex_id> reported = found.vertices.core;
    std::sort(reported.begin(), reported.end());
    const std::vector<vertex_id> tested(
        test.core_indices.begin(), test.core_indices.end());
    found.whole.significance
        = {test, labels_of(found.graph, tested), tested == reported};
}

void add_stability(full_findings& found, const settings& asked)
{
    std::vector<double> share;
    const task given{found.graph, asked, false};
    const ranking* const ranked = chosen_method(asked).ranked;
    stability_findings stability = ranked != nullptr
        ? stability_findings{ranked->stability(given, share), {}}
        : stability_of_assessment(given, share);
    for (vertex_id v = 0; v < share.size(); ++v)
        if (share[v] != 0)
            stability.shares.push_back({found.graph.label(v), share[v]});
    std::stable_sort(stability.shares.begin(), stability.shares.end(),
        [](const auto& a, const auto& b) { return a.share > b.share; });
    found.whole.stability = std::move(stability);
    found.vertices.scores.push_back({"core_share", std::move(share)});
}

void take_steps(full_findings& found, const settings& asked)
{
    const method_entry& chosen = chosen_method(asked);
    add_counts(found, asked);
    if (asked.is_over_time())
        add_windows(found, asked);
    add_core(found, asked);
    extend(found, asked, asked.up_to);
    if (asked.is_over_time())
        return;
    if (asked.stability != 0)
        add_stability(found, asked);
    if (asked.null_model != 0 && chosen.ranked != nullptr
        && chosen.ranked->significance != nullptr)
        add_significance(found, asked);
    if (asked.rossa)
        add_rossa_profile(found, asked);
    if (asked.rich_club)
        add_rich_club_curve(found, asked);
    if (asked.clique != "none")
        add_greedy_clique(found, asked);
    if (asked.compare)
        add_comparison(found, asked);
    // Last, so that stopping it leaves nothing to wait for.
    if (asked.clique == "exact")
        search_for_clique(found, asked);
}

void list_clique(full_findings& found)
{
    vertex_findings& each = found.vertices;
    if (found.whole.clique)
        found.whole.clique->members = labels_of(found.graph, each.clique);
    each.in_clique.resize(found.whole.vertices);
    for (const vertex_id v : each.clique)
        each.in_clique[v] = true;
}

// prepare has left out the layers of weight 0.
settings for_kept_layers(settings asked)
{
    std::vector<double>& weights = asked.options.layer_weights;
    weights.erase(
        std::remove(weights.begin(), weights.end(), 0), weights.end());
    return asked;
}

} // namespace

std::vector<std::string> labels_of(
    const labelled_graph& graph, const std::vector<vertex_id>& vertices)
{
    std::vector<std::string> labels(vertices.size());
    std::transform(vertices.begin(), vertices.end(), labels.begin(),
        std::cref(graph.label));
    return labels;
}

void add_core(full_findings& found, const settings& asked)
{
    findings& whole = found.whole;
    vertex_findings& each = found.vertices;
    const method_entry& chosen = chosen_method(asked);
    // Only a ranking spares work by leaving the periphery unordered.
    partition result = find_core(found, asked,
        asked.up_to != extent::network || chosen.ranked == nullptr);
    each.core = std::move(result.core);
    each.by_rank = std::move(result.by_rank);
    each.profile = std::move(result.profile);
    each.scores = std::move(result.scores);
    whole.own = std::move(result.own);
    each.clique = std::move(result.clique);
    if (result.greedy)
        whole.clique = {*result.greedy, false, false, {}};

    whole.members = labels_of(found.graph, each.core);
    whole.members_by_mode = labels_by_mode(found.graph, each.core);
    whole.fit = fit_of(found.graph, each.core);
    whole.core = static_cast<boost::graph::core_periphery_result&>(*whole.fit);
    add_layer_densities(found);

    for (vertex_id v = 0; v < whole.vertices; ++v)
        whole.isolated += degree(v, found.graph.pairs) == 0;
    if (!whole.over_time || whole.edges == 0)
        add_doubts(found, asked, std::move(result.warnings));
}

findings detail::first_findings(source_findings source, const settings& asked)
{
    findings whole;
    whole.source = std::move(source);
    for (const io::note& note : whole.source.notes)
        if (note.warning)
            whole.warnings.emplace_back(note.text);
    whole.method = chosen_method(asked);
    whole.weighted = asked.weighted;
    whole.directed
        = asked.directed && whole.method.has(method::takes_direction);
    if (asked.ties == "random" || asked.stability != 0 || asked.null_model != 0
        || whole.method.has(method::is_random))
        whole.seed = asked.seed;
    return whole;
}

void detail::refuse_for_lack_of_convergence()
{
    throw refusal("an eigenvector has not converged, as happens on very large "
                  "meshes; use "
        + setting{"method", "mcc-d"} + ", or raise "
        + setting{"max_iterations"});
}

void extend(full_findings& found, const settings& asked, extent up_to)
try
{
    if (up_to == extent::network)
        return;
    const settings kept = for_kept_layers(with_options_adopted(asked));
    vertex_findings& each = found.vertices;
    rank_all(found, kept);
    if (each.coreness.empty())
        add_coreness(found, kept);
    if (up_to == extent::figures && each.persistence.empty())
        each.persistence = persistence_by_rank(
            found.graph.pairs, each.profile, kept.options);
}
catch (const boost::graph::not_converged&)
{
    detail::refuse_for_lack_of_convergence();
}

void rank_all(full_findings& found, const settings& asked)
{
    if (!found.vertices.profile.empty() || found.whole.vertices == 0)
        return;
    partition ranked = find_core(found, asked, true);
    found.vertices.by_rank = std::move(ranked.by_rank);
    found.vertices.profile = std::move(ranked.profile);
}

full_findings analyse(labelled_graph graph, const settings& given)
try
{
    validate(given);
    const settings asked = with_options_adopted(given);
    if (!heeds_modes(asked))
        graph.mode.clear();
    require_suitable_graph(graph, asked);
    findings whole = detail::first_findings(graph.source, asked);
    whole.settings_used = settings_in_force(asked);
    if (asked.directed && !whole.directed)
        whole.warnings.push_back(whole.method.title + " ignores direction, so "
            + setting{"directed"}
            + " only adds the columns in_coreness and out_coreness");
    full_findings found{std::move(whole), std::move(graph), {}};
    take_steps(found, for_kept_layers(asked));
    list_clique(found);
    return found;
}
catch (const boost::graph::not_converged&)
{
    detail::refuse_for_lack_of_convergence();
}

full_findings analyse(io::network net, const settings& asked)
{
    return analyse(prepare(std::move(net), asked), asked);
}

} // namespace core_periphery::analysis
