// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One network under one set of settings, and what has been found about it.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_STUDY_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_STUDY_HPP

#include "arrays.hpp"

#include <core_periphery/analysis/analyse.hpp>

namespace core_periphery::python
{

// Vertices go in and out as positions among the caller's nodes. Some methods
// add to the findings without the GIL, so one thread may call them at a time.
class study
{
public:
    // `source` is Python's Matrix, or else its Network.
    study(const pybind11::object& source, bool is_matrix,
        analysis::settings asked);

    // Of the input alone, and so known before analyse().
    pybind11::list notes(bool warnings) const;
    // In place of analyse().
    pybind11::object coreness();
    pybind11::object core_numbers(const std::string& measure) const;

    void analyse();
    pybind11::list warnings() const;
    std::string method() const { return m_found.whole.method.name; }
    pybind11::object core() const;
    pybind11::object runner_up() const;
    // The members, and a size that no clique exceeds.
    pybind11::tuple clique() const;
    // The vertices by rank, and each column's name, NumPy type and values.
    pybind11::tuple columns();
    // Over time, each window's core, and those who entered and left it.
    pybind11::list windows() const;
    // As the columns above, with the vertices in the caller's order.
    pybind11::list window_columns(std::size_t window);
    // The linked pairs, and their weights if those count.
    pybind11::tuple edges() const;
    // Each one's name, SVG and caption.
    pybind11::list figures();
    pybind11::str json() const;
    pybind11::str summary() const;
    pybind11::str graphml();
    pybind11::str html();

private:
    pybind11::object as_given(std::vector<io::vertex_id> vertices) const;
    void extend(analysis::extent up_to);

    analysis::settings m_asked;
    // Its warnings are in keywords.
    analysis::full_findings m_found;
    // For the JSON, which is the command's.
    std::vector<analysis::message> m_unreworded_warnings;
};

} // namespace core_periphery::python

#endif
