// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The extension core_periphery._native. _native.pyi gives its types.

#include "interruption.hpp"
#include "networks.hpp"
#include "previews.hpp"
#include "study.hpp"
#include "times.hpp"
#include "walk_adjacency.hpp"
#include "wording.hpp"

#include <core_periphery/io/read_error.hpp>

#include <pybind11/stl.h>

namespace core_periphery::python
{

namespace py = pybind11;

namespace
{

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11's signature
void raise_in_python(std::exception_ptr failure)
{
    const auto raise = [](const analysis::message& why)
    { PyErr_SetObject(PyExc_ValueError, to_str(in_keywords(why)).ptr()); };
    try
    {
        std::rethrow_exception(std::move(failure));
    }
    catch (const analysis::refusal& fault)
    {
        raise(fault.why());
    }
    catch (const io::read_error& fault)
    {
        raise(fault.what());
    }
    catch (const std::logic_error& fault)
    {
        raise(fault.what());
    }
}

void bind_settings(py::module_& module)
{
    using analysis::job;
    using analysis::option;
    py::class_<option>(module, "Option")
        .def_readonly("name", &option::name)
        .def_readonly("help", &option::help)
        .def_property_readonly("is_toggle",
            [](const option& o) { return o.takes == option::kind::toggle; })
        .def_property_readonly("is_list",
            [](const option& o) { return o.takes == option::kind::list; })
        .def_property_readonly("is_yes_or_no",
            [](const option& o) { return o.placeholder == "yes|no"; })
        .def_property_readonly("is_for_files",
            [](const option& o) { return o.about == option::topic::reading; })
        .def_property_readonly("is_for_cores",
            [](const option& o)
            {
                return o.about == option::topic::method
                    || o.about == option::topic::trust
                    || o.about == option::topic::time;
            });
    module.def("options", [] { return analysis::option_table(); });

    py::class_<job>(module, "Settings")
        .def(py::init())
        .def("set",
            [](job& to, const option& named, const option::values& values)
            { named.set(to, values); })
        .def("set_partition",
            [](job& to, std::vector<io::vertex_id> core)
            { to.asked.partition = std::move(core); })
        .def("validate",
            [](const job& j)
            {
                // A Network brings its times along, and names no column.
                if (j.reading.time_column.empty())
                    analysis::validate(j.asked);
                else
                    analysis::validate(j);
            })
        .def_property_readonly("needs_weights",
            [](const job& j) { return j.asked.needs_weights(); })
        .def_property_readonly(
            "two_mode", [](const job& j) { return j.asked.two_mode; })
        .def_property_readonly("needs_edge_list",
            [](const job& j) { return needs_edge_list(j.asked); });
}

void bind_files(py::module_& module)
{
    py::class_<file_details>(module, "FileDetails")
        .def_property_readonly("vertices",
            [](const file_details& file) { return file.rest.labels.size(); })
        .def("label",
            [](const file_details& file, std::size_t v)
            {
                if (v >= file.rest.labels.size())
                    throw py::index_error();
                return to_str(file.rest.labels[v]);
            })
        .def_property_readonly("modes",
            [](const file_details& file)
            {
                return py::bytes(
                    std::string(file.rest.mode.begin(), file.rest.mode.end()));
            })
        .def_property_readonly("lists_groups",
            [](const file_details& file)
            { return file.rest.format == io::file_format::group_list; })
        .def_property_readonly("companions",
            [](const file_details& file)
            {
                py::list paths;
                for (const std::string& path : file.rest.companion_files)
                    paths.append(py::bytes(path));
                return paths;
            })
        .def_property_readonly("warnings",
            [](const file_details& file)
            {
                py::list texts;
                for (const io::note& note : file.rest.notes)
                    if (note.warning)
                        texts.append(to_str(in_keywords(note.text)));
                return texts;
            });
    module.def("read", read_files);
    module.def("preview_files", preview_files);
    module.def("preview_network", preview_network);
    module.def("parse_times", parse_times);
}

void bind_study(py::module_& module)
{
    py::class_<study>(module, "Study")
        .def(py::init(
            [](const py::object& source, bool is_matrix, const analysis::job& j)
            { return study(source, is_matrix, j.asked); }))
        .def("notes", [](const study& s) { return s.notes(false); })
        .def("input_warnings", [](const study& s) { return s.notes(true); })
        .def("coreness", &study::coreness)
        .def("core_numbers", &study::core_numbers)
        .def("analyse", &study::analyse)
        .def("warnings", &study::warnings)
        .def("method", &study::method)
        .def("core", &study::core)
        .def("runner_up", &study::runner_up)
        .def("clique", &study::clique)
        .def("columns", &study::columns)
        .def("windows", &study::windows)
        .def("window_columns", &study::window_columns)
        .def("edges", &study::edges)
        .def("figures", &study::figures)
        .def("json", &study::json)
        .def("summary", &study::summary)
        .def("graphml", &study::graphml)
        .def("html", &study::html);
}

} // namespace

PYBIND11_MODULE(_native, module)
{
    module.attr("__version__") = CORE_PERIPHERY_VERSION;
    py::register_local_exception_translator(raise_in_python);
    bind_settings(module);
    bind_files(module);
    bind_study(module);
    module.def("walk_adjacency", walk_adjacency);
    module.def("note_fork", [] { is_forked = true; });
}

} // namespace core_periphery::python
