// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The numbers that the CSV and the GraphML give for each vertex.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_VERTEX_COLUMNS_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_VERTEX_COLUMNS_HPP

#include <core_periphery/report/vertex_findings.hpp>
#include <core_periphery/report/writers.hpp>

namespace core_periphery::report
{

struct vertex_column
{
    const char* name;
    // As GraphML calls it.
    const char* type;
    std::function<double(vertex_id)> value;
};

inline std::vector<vertex_column> vertex_columns(const full_findings& found)
{
    const vertex_findings& all = found.vertices;
    // The rich-core's centrality is its only key: degree, or strength.
    const bool is_mcc = found.whole.method.rfind("mcc", 0) == 0;
    std::vector<vertex_column> columns{
        {"rank", "int",
            [&all](vertex_id v)
            { return static_cast<double>(all.profile[v].rank); }},
        {"coreness", found.whole.layers.empty() ? "int" : "double",
            [&all](vertex_id v) { return all.coreness[v]; }},
        {"centrality", "double",
            [&all, is_mcc](vertex_id v) {
                return is_mcc ? all.profile[v].centrality
                              : all.profile[v].level;
            }},
        {"d_plus", "double",
            [&all](vertex_id v) { return all.profile[v].d_plus; }},
        {"in_core", "boolean",
            [&all](vertex_id v) { return all.profile[v].in_core; }},
        {"in_clique", "boolean",
            [&all](vertex_id v) { return all.in_clique[v]; }}};
    if (!all.core_share.empty())
        columns.push_back({"core_share", "double",
            [&all](vertex_id v) { return all.core_share[v]; }});
    return columns;
}

} // namespace core_periphery::report

#endif
