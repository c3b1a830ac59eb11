// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The figures of the page, each as SVG of a bounded size.

#ifndef CORE_PERIPHERY_LIBS_REPORT_SRC_FIGURES_HPP
#define CORE_PERIPHERY_LIBS_REPORT_SRC_FIGURES_HPP

#include <core_periphery/analysis/vertex_findings.hpp>
#include <core_periphery/report/writers.hpp>

namespace core_periphery::report
{

using analysis::layer_graph;
using analysis::vertex_findings;
using analysis::vertex_id;

inline bool cuts_ranking(const findings& found)
{
    return found.method.has(analysis::method::cuts_ranking);
}

// The core and as much again, or all where that is nearly all.
inline std::size_t leading_ranks(std::size_t core_size, std::size_t vertices)
{
    const std::size_t ranks = std::max<std::size_t>(2 * core_size, 20);
    return 2 * ranks > vertices && vertices <= 100 ? vertices
                                                   : std::min(ranks, vertices);
}

// Whether it has vertices of both.
bool has_two_modes(const analysis::labelled_graph& graph);

// Each shows the ranks from 1 to ranks.
std::string d_plus_figure(const full_findings& found, std::size_t ranks);
std::string score_figure(const full_findings& found,
    const std::vector<double>& scores, const char* title, std::size_t ranks);

std::string matrix_figure(const full_findings& found, bool only_leading);
std::string layer_figure(const full_findings& found, std::size_t layer);
std::string group_matrix_figure(const full_findings& found);
std::string tier_matrix_figure(const full_findings& found);
// Ends a caption with how to read weights, direction and two modes, if any.
std::string matrix_key(const full_findings& found);

std::string persistence_figure(const full_findings& found);
std::string rossa_figure(const analysis::rossa_findings& rossa);
std::string rich_club_figure(const findings& found);
std::string normalized_rich_club_figure(const findings& found);
std::string core_size_figure(const findings& found);
std::string null_model_figure(const boost::graph::significance_result& test);

// So many of the vertices that are in the core longest, against the windows.
std::string members_figure(const full_findings& found, std::size_t count);
constexpr std::size_t most_labelled_members = 50;
// A bar for each window. counts says that the values are whole numbers.
std::string window_figure(const analysis::time_findings& time,
    const char* title, bool counts,
    const std::function<double(std::size_t)>& value);

struct core_drawing
{
    std::string figure;
    std::string caption;
};

core_drawing draw_core(const full_findings& found);

} // namespace core_periphery::report

#endif
