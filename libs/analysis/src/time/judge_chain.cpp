// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Checks the chained model's verdict against what it cannot see for itself.

#include "../core_warnings.hpp"
#include "../steps.hpp"
#include "window_cores.hpp"

#include <boost/graph/core_periphery/assess_core.hpp>
#include <boost/graph/core_periphery/core_periphery_fit.hpp>
#include <boost/graph/core_periphery/judge_core.hpp>

#include <algorithm>

namespace core_periphery::analysis
{

namespace bg = boost::graph;

namespace
{

bool is_other_structure(const bg::core_judgement& judged)
{
    return judged.kind == bg::core_kind::cluster
        || judged.kind == bg::core_kind::two_sided;
}

bg::core_judgement assessment_of(
    const boost::simple_graph& g, const settings& asked)
{
    std::vector<char> in_core(num_vertices(g));
    return bg::assess_core(g, in_core.data(), asked.options);
}

// Over a fifth of the windows' edges repeat a pair.
bool pairs_persist(const full_findings& found)
{
    std::size_t edges = 0;
    for (const window_findings& window : found.whole.over_time->windows)
        edges += window.edges;
    return 4 * edges > 5 * num_edges(found.graph.pairs);
}

bg::core_judgement checked_judgement(const full_findings& found,
    const std::vector<char>& lasting, const settings& asked)
{
    const time_findings& time = *found.whole.over_time;
    const bg::core_judgement& chained = time.chain->judgement;
    // The chain takes each window for fresh evidence, and so would find a core
    // in any random graph that is shown often enough. Here each pair counts
    // once: in all windows together or, should the core move, in the fullest.
    if (pairs_persist(found))
    {
        const auto fullest
            = std::max_element(time.windows.begin(), time.windows.end(),
                [](const auto& a, const auto& b) { return a.edges < b.edges; });
        bg::core_judgement judged = assessment_of(found.graph.pairs, asked);
        if (!judged.has_core())
            if (const bg::core_judgement alone
                = assessment_of(window_graph(found.graph,
                                    static_cast<std::size_t>(
                                        fullest - time.windows.begin()),
                                    asked)
                                    .graph,
                    asked);
                alone.has_core())
                judged = alone;
        if (!judged.has_core())
            return judged;
        if (!chained.has_core())
            return chained;
        judged.block_size = chained.block_size;
        return judged;
    }
    // A clump in space, or two sides in sparse windows, show only where all the
    // edges of the lasting core are seen.
    const bg::core_judgement whole
        = bg::judge_core(found.graph.pairs, lasting.data(), asked.options);
    return chained.has_core() && is_other_structure(whole) ? whole : chained;
}

// One verdict covers all windows, so name those that plainly go against it.
std::optional<message> doubt_about_windows(
    const full_findings& found, bool has_core, const settings& asked)
{
    const std::vector<window_findings>& windows
        = found.whole.over_time->windows;
    std::vector<std::size_t> odd;
    for (std::size_t w = 0; w < windows.size(); ++w)
    {
        const layer_graph layer = window_graph(found.graph, w, asked);
        std::vector<char> in_core(num_vertices(layer.graph));
        for (const vertex_id v : found.vertices.windows[w].core)
            if (const auto own = layer.own_number(v))
                in_core[*own] = 1;
        if (has_core
                ? is_other_structure(bg::judge_fit(
                    bg::core_periphery_fit(layer.graph, in_core.data())))
                : assessment_of(layer.graph, asked).kind == bg::core_kind::core)
            odd.push_back(w);
    }
    if (odd.empty())
        return std::nullopt;
    return "the verdict is for all windows together, but taken alone, "
        + std::to_string(odd.size()) + " of them, beginning with '"
        + windows[odd[0]].name + "', "
        + (has_core
                ? "would show a cluster apart or two sides where the core is"
                : "would have a core")
        + "; analyse such a period by itself";
}

} // namespace

void judge_chain(full_findings& found, const std::vector<char>& lasting,
    const settings& asked)
{
    const bg::core_judgement judged = checked_judgement(found, lasting, asked);
    std::vector<message>& warnings = found.whole.warnings;
    if (judged.has_core() && !found.whole.over_time->chain->converged)
        warnings.push_back(blocks_have_not_converged());
    if (auto doubt = asked.method != "auto" && !judged.has_core()
            ? objection(judged)
            : doubt_about_windows(found, judged.has_core(), asked))
        warnings.push_back(std::move(*doubt));
    if (asked.method != "auto")
        return;

    static_cast<bg::core_judgement&>(found.whole.own.assessment.emplace())
        = judged;
    if (judged.has_core())
        return;
    for (std::size_t w = 0; w < found.vertices.windows.size(); ++w)
    {
        found.vertices.windows[w] = {};
        found.whole.over_time->windows[w].core = {};
    }
    found.whole.over_time->chain.reset();
}

} // namespace core_periphery::analysis
