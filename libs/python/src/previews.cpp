// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "previews.hpp"
#include "interruption.hpp"
#include "networks.hpp"
#include "wording.hpp"

#include <core_periphery/io/preview.hpp>
#include <core_periphery/report/escape.hpp>

namespace core_periphery::python
{

namespace py = pybind11;

namespace
{

py::str preview_text(const io::preview& shown)
{
    std::string text;
    for (const std::string& line : io::preview_lines(shown))
        text += report::for_terminal(line) + '\n';
    for (const io::note& note : shown.notes)
        text += (note.warning ? "warning: " : "note: ") + in_keywords(note.text)
            + '\n';
    if (!shown.refusal.empty())
        text += "error: " + in_keywords(shown.refusal) + '\n';
    return to_str(text);
}

} // namespace

py::str preview_network(const py::object& network)
{
    return preview_text(io::preview_of(network_of(network, true)));
}

py::str preview_files(
    const std::vector<std::string>& paths, const analysis::job& given)
{
    const io::read_options reading = interruptible(given.reading);
    io::preview shown;
    without_gil([&] { shown = io::preview_files(paths, reading); });
    return preview_text(shown);
}

} // namespace core_periphery::python
