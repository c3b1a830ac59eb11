// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "phrases.hpp"

#include <core_periphery/analysis/vertex_findings.hpp>
#include <core_periphery/report/escape.hpp>

#include <cmath>
#include <ostream>

namespace core_periphery::report
{

void write_window_csv(std::ostream& out, const full_findings& found)
{
    std::vector<std::string> labels(found.whole.vertices);
    for (analysis::vertex_id v = 0; v < labels.size(); ++v)
        labels[v] = for_csv(found.graph.label(v));
    const auto& windows = found.whole.over_time.value().windows;
    std::string rows = "label,window";
    for (std::size_t w = 0; w < windows.size(); ++w)
    {
        const auto columns = window_columns(found, w);
        for (std::size_t c = 0; w == 0 && c < columns.size(); ++c)
            rows += ',' + columns[c].name
                + (c + 1 == columns.size() ? "\n" : "");
        const std::string name = ',' + for_csv(windows[w].name);
        for (analysis::vertex_id v = 0; v < labels.size(); ++v)
        {
            (rows += labels[v]) += name;
            for (const analysis::vertex_scores& column : columns)
                (rows += ',') += std::isnan(column.values[v])
                    ? ""
                    : exactly(column.values[v]);
            rows += '\n';
            if (rows.size() > 65536)
                out << std::exchange(rows, {});
        }
    }
    out << rows;
}

} // namespace core_periphery::report
