// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The wording and the numbers that the summary and the page have in common.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_PHRASES_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_PHRASES_HPP

#include <core_periphery/report/writers.hpp>

#include <string_view>

namespace core_periphery::report
{

// With commas between the thousands.
std::string grouped(std::size_t count);
std::string counted(
    std::size_t count, std::string_view one, std::string_view many);
// Or two digits of a number too small for four places.
std::string rounded(double value, int places = 4);
// For a scale: up to six digits.
std::string briefly(double value);
// The nearest number with so many significant digits.
double to_digits(double value, int digits);
// The shortest text that reads back as the same number.
std::string exactly(double value);
// The same into room for longest_number characters. Returns their end.
constexpr std::size_t longest_number = 32;
char* write_exactly(char* out, double value);

std::string file_names(const analysis::source_findings& source);

// The first few labels, and how many more of the total there are.
std::string leading_labels(
    const std::vector<std::string>& labels, std::size_t total);

// A heading with its lines, not yet escaped.
struct topic
{
    std::string heading;
    std::vector<std::string> lines;
};

std::vector<topic> topics_of(const findings& found, const spelling& spell);
// Those among them that only some methods and settings have.
std::vector<topic> method_topics(const findings& found, const spelling& spell);
// Over time, those in place of the core and its fit.
std::vector<topic> time_topics(const findings& found, const spelling& spell);

// For findings with an assessment: its answer, as a sentence fit for a paper.
std::string statement_of(const findings& found);
topic evidence_topic(const findings& found, const spelling& spell);
topic runner_up_topic(const analysis::assessment_findings& judged);
// What "auto" makes of a network whose methods are compared.
std::string comparison_caption(const findings& found, const spelling& spell);
const char* name_of(boost::graph::core_kind kind);

// The first row is the header.
using text_table = std::vector<std::vector<std::string>>;

text_table layer_table(const findings& found, std::size_t most_rows);
// The significant groups come first.
text_table group_table(
    const analysis::group_findings& found, std::size_t most_rows);
// Of more clubs than rows, an even choice.
text_table rich_club_table(
    const analysis::rich_club_findings& curve, std::size_t most_rows);
text_table tier_table(const boost::graph::tiers_result& tiering);
// Neither weighted, nor directed, nor of two modes.
bool has_plain_links(const findings& found);
// For findings with tiers: the density between each two, or the flow.
text_table between_table(const findings& found);
const char* between_caption(const findings& found);
// Of more windows than rows, an even choice.
text_table window_table(
    const analysis::time_findings& time, std::size_t most_rows);
text_table settings_table(const findings& found);
text_table comparison_table(const findings& found);
text_table overlap_table(const findings& found);

// What write_csv writes over time: a row for each vertex and window.
void write_window_csv(std::ostream& out, const full_findings& found);

} // namespace core_periphery::report

#endif
