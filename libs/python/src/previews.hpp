// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the command's --preview prints, with its notes, as one text.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_PREVIEWS_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_PREVIEWS_HPP

#include <core_periphery/analysis/option_table.hpp>

#include <pybind11/pybind11.h>

namespace core_periphery::python
{

// Of Python's Network.
pybind11::str preview_network(const pybind11::object& network);

// Where the files are refused, the text ends with the reason.
pybind11::str preview_files(
    const std::vector<std::string>& paths, const analysis::job& given);

} // namespace core_periphery::python

#endif
