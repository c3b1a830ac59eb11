// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Hands vectors to NumPy.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_ARRAYS_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_ARRAYS_HPP

#include <core_periphery/io/network.hpp>

#include <pybind11/numpy.h>

#include <vector>

namespace core_periphery::python
{

// As an argument, it takes any array, and copies one of another type or order.
template <class T>
using array_of = pybind11::array_t<T,
    pybind11::array::c_style | pybind11::array::forcecast>;

template <class T>
array_of<T> to_array(const std::vector<T>& values)
{
    return array_of<T>(
        static_cast<pybind11::ssize_t>(values.size()), values.data());
}

inline array_of<io::vertex_id> to_array(
    const std::vector<io::vertex_pair>& edges)
{
    array_of<io::vertex_id> pairs({edges.size(), std::size_t(2)});
    io::vertex_id* out = pairs.mutable_data();
    for (const auto& [u, v] : edges)
    {
        *out++ = u;
        *out++ = v;
    }
    return pairs;
}

} // namespace core_periphery::python

#endif
