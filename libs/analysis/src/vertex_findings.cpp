// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/analysis/vertex_findings.hpp>

namespace core_periphery::analysis
{

const std::vector<double>* vertex_findings::scores_named(
    const std::string& name) const
{
    for (const vertex_scores& each : scores)
        if (each.name == name)
            return &each.values;
    return nullptr;
}

std::vector<vertex_column> vertex_columns(const full_findings& found)
{
    const vertex_findings& all = found.vertices;
    if (all.coreness.size() != found.whole.vertices)
        throw bad_settings(
            setting{"up_to"} + " has left out the findings on each vertex");
    std::vector<vertex_column> columns{
        {"rank", column_type::integer,
            [&all](vertex_id v)
            { return static_cast<double>(all.profile[v].rank); }},
        {"coreness",
            found.whole.layers.empty() ? column_type::integer
                                       : column_type::real,
            [&all](vertex_id v) { return all.coreness[v]; }},
        {"centrality", column_type::real,
            [&all](vertex_id v) { return all.profile[v].centrality; }},
        {"d_plus", column_type::real,
            [&all](vertex_id v) { return all.profile[v].d_plus; }},
        {"in_core", column_type::boolean,
            [&all](vertex_id v) { return all.profile[v].in_core; }},
        {"in_clique", column_type::boolean,
            [&all](vertex_id v) { return all.in_clique[v]; }}};
    const auto add = [&](const std::vector<vertex_scores>& list)
    {
        for (const vertex_scores& each : list)
            columns.push_back({each.name, each.type,
                [&each](vertex_id v) { return each.values[v]; }});
    };
    add(all.scores);
    if (const std::vector<char>& mode = found.graph.mode; !mode.empty())
        columns.push_back({"mode", column_type::integer,
            [&mode](vertex_id v) { return mode[v] + 1.0; }});
    add(all.core_numbers);
    return columns;
}

} // namespace core_periphery::analysis
