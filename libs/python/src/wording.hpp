// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The library's text as Python's: in keywords, and as str.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_WORDING_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_WORDING_HPP

#include <core_periphery/analysis/message.hpp>

#include <pybind11/pybind11.h>

#include <string>
#include <string_view>

namespace core_periphery::python
{

// As flatten=True, min_weight=0, method="mcc-d" or, without a value, seed=.
std::string as_argument(const analysis::setting& named);

// Also rewords the flags that the readers have in their plain text, and spells
// out control codes.
std::string in_keywords(const analysis::message& text);

// Bytes that are not UTF-8, as in a file's name, are replaced.
pybind11::str to_str(std::string_view text);

} // namespace core_periphery::python

#endif
