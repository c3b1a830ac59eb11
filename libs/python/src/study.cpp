// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "study.hpp"
#include "interruption.hpp"
#include "networks.hpp"
#include "wording.hpp"

#include <boost/graph/core_periphery/coreness.hpp>
#include <core_periphery/analysis/core_numbers.hpp>
#include <core_periphery/report/writers.hpp>

#include <sstream>

namespace core_periphery::python
{

namespace py = pybind11;
using analysis::extent;

namespace
{

template <class Writer>
py::str text_from(const Writer& write)
{
    std::ostringstream out;
    without_gil([&] { write(out); });
    return to_str(out.str());
}

py::tuple column_for_numpy(const std::string& name, analysis::column_type type,
    const std::vector<double>& values)
{
    using analysis::column_type;
    const char* const dtype = type == column_type::boolean ? "bool"
        : type == column_type::integer                     ? "int64"
                                                           : "float64";
    return py::make_tuple(name, dtype, to_array(values));
}

} // namespace

study::study(const py::object& source, bool is_matrix, analysis::settings asked)
    : m_asked(std::move(asked))
{
    // Most methods take direction only for the sake of the columns.
    m_asked.up_to = m_asked.directed ? extent::vertices : extent::network;
    m_asked.options.threads = usable_threads(m_asked.options.threads);
    m_asked.options.progress
        = [poll = signal_poll()](const boost::graph::core_periphery_progress&)
    {
        poll();
        return true;
    };
    m_found.graph = is_matrix ? graph_of_matrix(source, m_asked)
                              : graph_of_network(source, m_asked);
}

py::list study::notes(bool warnings) const
{
    py::list texts;
    for (const io::note& note : m_found.graph.source.notes)
        if (note.warning == warnings)
            texts.append(to_str(in_keywords(note.text)));
    return texts;
}

py::object study::coreness()
{
    if (m_found.graph.layers.size() > 1)
    {
        m_asked.clique = "none";
        m_asked.up_to = extent::vertices;
        analyse();
        return to_array(m_found.vertices.coreness);
    }
    const boost::simple_graph& g = m_found.graph.pairs;
    std::vector<io::vertex_id> values(num_vertices(g));
    without_gil(
        [&] { boost::graph::coreness(g, values.data(), m_asked.options); });
    return to_array(values);
}

py::object study::core_numbers(const std::string& measure) const
{
    std::vector<double> values;
    without_gil(
        [&] {
            values = analysis::core_numbers(
                m_found.graph, measure, m_asked.options);
        });
    const bool are_counts
        = measure != "strength" && m_found.graph.layers.size() == 1;
    return to_array(values).attr("astype")(are_counts ? "int64" : "float64");
}

void study::analyse()
{
    without_gil([&]
        { m_found = analysis::analyse(std::move(m_found.graph), m_asked); });
    m_unreworded_warnings = m_found.whole.warnings;
    for (analysis::message& warning : m_found.whole.warnings)
        warning = in_keywords(warning);
}

py::list study::warnings() const
{
    py::list texts;
    for (const analysis::message& warning : m_found.whole.warnings)
        texts.append(to_str(warning.text()));
    return texts;
}

py::object study::core() const
{
    return as_given(m_found.vertices.core);
}

py::object study::runner_up() const
{
    std::vector<io::vertex_id> members;
    if (const auto& judged = m_found.whole.own.assessment)
        members.assign(judged->runner_up.core_indices.begin(),
            judged->runner_up.core_indices.end());
    return as_given(std::move(members));
}

py::tuple study::clique() const
{
    const analysis::findings& whole = m_found.whole;
    const std::size_t by_coreness
        = std::min(whole.max_coreness + 1, whole.vertices);
    return py::make_tuple(as_given(m_found.vertices.clique),
        whole.clique ? whole.clique->upper_bound : by_coreness);
}

py::tuple study::columns()
{
    extend(extent::vertices);
    const std::vector<io::vertex_id>& by_rank = m_found.vertices.by_rank;
    std::vector<double> values(by_rank.size());
    py::list all;
    for (const analysis::vertex_column& column : vertex_columns(m_found))
    {
        std::transform(
            by_rank.begin(), by_rank.end(), values.begin(), column.value);
        all.append(column_for_numpy(column.name, column.type, values));
    }
    return py::make_tuple(as_given(by_rank), all);
}

py::list study::windows() const
{
    py::list all;
    for (const analysis::window_vertices& each : m_found.vertices.windows)
        all.append(py::make_tuple(
            as_given(each.core), as_given(each.entered), as_given(each.left)));
    return all;
}

py::list study::window_columns(std::size_t window)
{
    if (window >= m_found.vertices.windows.size())
        throw py::index_error();
    extend(extent::vertices);
    std::vector<double> values(m_found.whole.vertices);
    py::list all;
    for (const auto& column : analysis::window_columns(m_found, window))
    {
        for (io::vertex_id v = 0; v < values.size(); ++v)
            values[m_found.graph.as_given(v)] = column.values[v];
        all.append(column_for_numpy(column.name, column.type, values));
    }
    return all;
}

py::tuple study::edges() const
{
    const analysis::labelled_graph& graph = m_found.graph;
    const bool has_weights = m_found.whole.weighted && graph.layers.size() == 1
        && graph.layers[0].weight;
    std::vector<io::vertex_pair> pairs;
    std::vector<double> weights;
    for (io::vertex_id u = 0; u < num_vertices(graph.pairs); ++u)
        for (auto [v, end] = adjacent_vertices(u, graph.pairs); v != end; ++v)
            if (u < *v)
            {
                pairs.emplace_back(graph.as_given(u), graph.as_given(*v));
                if (has_weights)
                    weights.push_back(graph.layers[0].weight(u, *v));
            }
    return py::make_tuple(to_array(pairs), to_array(weights));
}

py::list study::figures()
{
    extend(extent::figures);
    std::vector<report::figure> drawn;
    without_gil([&] { drawn = report::figures_of(m_found); });
    py::list all;
    for (const report::figure& each : drawn)
        all.append(
            py::make_tuple(each.name, to_str(each.svg), to_str(each.caption)));
    return all;
}

py::str study::json() const
{
    analysis::findings whole = m_found.whole;
    whole.warnings = m_unreworded_warnings;
    return text_from([&](std::ostream& out)
        { report::write_json(out, whole, report::as_flag); });
}

py::str study::summary() const
{
    return text_from([&](std::ostream& out)
        { report::write_summary(out, m_found.whole, as_argument); });
}

py::str study::graphml()
{
    extend(extent::vertices);
    return text_from(
        [&](std::ostream& out) { report::write_graphml(out, m_found); });
}

py::str study::html()
{
    extend(extent::figures);
    return text_from([&](std::ostream& out)
        { report::write_html(out, m_found, as_argument); });
}

py::object study::as_given(std::vector<io::vertex_id> vertices) const
{
    for (io::vertex_id& v : vertices)
        v = m_found.graph.as_given(v);
    return to_array(vertices);
}

void study::extend(extent up_to)
{
    m_asked.options.threads = usable_threads(m_asked.options.threads);
    without_gil([&] { analysis::extend(m_found, m_asked, up_to); });
}

} // namespace core_periphery::python
