// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "phrases.hpp"

#include <core_periphery/analysis/vertex_findings.hpp>
#include <core_periphery/report/escape.hpp>

#include <ostream>

namespace core_periphery::report
{

void write_csv(std::ostream& out, const full_findings& found)
{
    const auto columns = vertex_columns(found);
    out << "label";
    for (const analysis::vertex_column& column : columns)
        out << ',' << column.name;
    out << '\n';
    for (const analysis::vertex_id v : found.vertices.by_rank)
    {
        std::string row = for_csv(found.graph.label(v));
        for (const analysis::vertex_column& column : columns)
            row.append(",").append(exactly(column.value(v)));
        out << row << '\n';
    }
}

} // namespace core_periphery::report
