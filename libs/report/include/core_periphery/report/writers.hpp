// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Writes findings for people and for other programs. Where the text names a
// setting, `spell` spells it.

#ifndef CORE_PERIPHERY_REPORT_WRITERS_HPP
#define CORE_PERIPHERY_REPORT_WRITERS_HPP

#include <core_periphery/analysis/findings.hpp>

#include <iosfwd>

namespace core_periphery::analysis
{
struct full_findings;
}

namespace core_periphery::report
{

using analysis::findings;
using analysis::full_findings;
using analysis::spelling;

// Of a list of members, the summary reads no more than this.
constexpr std::size_t labels_in_summary = 10;

// As on a command line: --flatten, --min-weight 0 or --method mcc-d.
std::string as_flag(const analysis::setting& named);

void write_summary(std::ostream& out, const findings& found,
    const spelling& spell = analysis::as_keyword);
void write_json(std::ostream& out, const findings& found,
    const spelling& spell = analysis::as_keyword);

// These need findings up to extent::vertices.
void write_csv(std::ostream& out, const full_findings& found);
void write_graphml(std::ostream& out, const full_findings& found);

// These need findings up to extent::figures.
void write_html(std::ostream& out, const full_findings& found,
    const spelling& spell = analysis::as_keyword);

struct figure
{
    // Such as "profile" or "matrix".
    std::string name;
    std::string svg;
    // Plain text.
    std::string caption;
};

// Those of the page, in its order.
std::vector<figure> figures_of(const full_findings& found);

} // namespace core_periphery::report

#endif
