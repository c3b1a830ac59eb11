// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Times given as text, read by the same rules as those of a file.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_TIMES_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_TIMES_HPP

#include "arrays.hpp"
#include "wording.hpp"

#include <core_periphery/analysis/option_table.hpp>
#include <core_periphery/io/times.hpp>

namespace core_periphery::python
{

// Returns an array of the times, and whether they were dates. `place` gives
// the name, for an error, of the text at a position.
inline pybind11::tuple parse_times(const std::vector<std::string>& texts,
    const pybind11::function& place, const analysis::job& given)
{
    io::time_parser parser(given.reading.order_of_dates);
    std::vector<double> times;
    try
    {
        for (const std::string& text : texts)
            times.push_back(parser.parse(text));
        parser.finish(times);
    }
    catch (const std::runtime_error& fault)
    {
        const std::string where = times.size() < texts.size()
            ? place(times.size()).cast<std::string>() + ": "
            : "";
        throw pybind11::value_error(where + in_keywords(fault.what()));
    }
    return pybind11::make_tuple(to_array(times), parser.dated());
}

} // namespace core_periphery::python

#endif
