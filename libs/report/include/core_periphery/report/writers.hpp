// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes findings for people and for other programs.

#ifndef CORE_PERIPHERY_REPORT_WRITERS_HPP
#define CORE_PERIPHERY_REPORT_WRITERS_HPP

#include <core_periphery/report/findings.hpp>

#include <iosfwd>

namespace core_periphery::report
{

struct labelled_graph;
struct vertex_findings;

void write_summary(std::ostream& out, const findings& found);
void write_json(std::ostream& out, const findings& found);

struct full_findings
{
    const findings& whole;
    const labelled_graph& graph;
    const vertex_findings& vertices;
};

void write_csv(std::ostream& out, const full_findings& found);
void write_graphml(std::ostream& out, const full_findings& found);
void write_html(std::ostream& out, const full_findings& found);

} // namespace core_periphery::report

#endif
