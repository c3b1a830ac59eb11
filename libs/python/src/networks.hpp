// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Networks between Python's form and the library's.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_NETWORKS_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_NETWORKS_HPP

#include "arrays.hpp"

#include <core_periphery/analysis/labelled_graph.hpp>
#include <core_periphery/analysis/option_table.hpp>

namespace core_periphery::python
{

// All that was read but the edges, which Python keeps as arrays.
struct file_details
{
    io::network rest;
    std::vector<std::string> paths;
};

// The same options, under which Ctrl-C and a fork are heeded.
io::read_options interruptible(io::read_options reading);

// Returns the file_details, and for each layer the fields of Python's Layer.
pybind11::tuple read_files(
    const std::vector<std::string>& paths, const analysis::job& given);

// These two take Python's Network.
io::network network_of(const pybind11::object& network, bool with_weights);
analysis::labelled_graph graph_of_network(
    const pybind11::object& network, const analysis::settings& asked);

// Whether the settings ask for more than a simple graph has.
bool needs_edge_list(const analysis::settings& asked);

// From Python's Matrix, whose rows have been checked, without a list of edges.
analysis::labelled_graph graph_of_matrix(
    const pybind11::object& matrix, const analysis::settings& asked);

} // namespace core_periphery::python

#endif
