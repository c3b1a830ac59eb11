// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Arrays to and from NumPy, through Python's buffer protocol alone.
//
// pybind11/numpy.h reads NumPy's own structures, and before version 2.12 it
// misreads those of NumPy 2 without a word. Do not include it.

#ifndef CORE_PERIPHERY_LIBS_PYTHON_SRC_ARRAYS_HPP
#define CORE_PERIPHERY_LIBS_PYTHON_SRC_ARRAYS_HPP

#include <core_periphery/io/network.hpp>

#include <pybind11/pybind11.h>

#include <algorithm>
#include <vector>

namespace core_periphery::python
{

inline pybind11::object numpy(const char* function)
{
    return pybind11::module_::import("numpy").attr(function);
}

template <class T>
pybind11::object dtype_of()
{
    return numpy("dtype")(pybind11::format_descriptor<T>::format());
}

// The items of any array, row by row. They are copied only if they have another
// type, order or alignment.
template <class T>
class array_view
{
public:
    explicit array_view(const pybind11::object& array)
        : m_items(pybind11::buffer(numpy("require")(array, dtype_of<T>(), "CA"))
                      .request())
    {
    }

    const T* data() const { return static_cast<const T*>(m_items.ptr); }
    std::size_t size() const { return static_cast<std::size_t>(m_items.size); }
    const std::vector<pybind11::ssize_t>& shape() const
    {
        return m_items.shape;
    }

    std::vector<T> to_vector() const { return {data(), data() + size()}; }

private:
    pybind11::buffer_info m_items;
};

// `fill` is given a pointer to the items.
template <class T, class Fill>
pybind11::object new_array(const pybind11::tuple& shape, const Fill& fill)
{
    pybind11::object array = numpy("empty")(shape, dtype_of<T>());
    fill(static_cast<T*>(pybind11::buffer(array).request(true).ptr));
    return array;
}

template <class T>
pybind11::object to_array(const std::vector<T>& values)
{
    return new_array<T>(pybind11::make_tuple(values.size()),
        [&](T* out) { std::copy(values.begin(), values.end(), out); });
}

inline pybind11::object to_array(const std::vector<io::vertex_pair>& edges)
{
    return new_array<io::vertex_id>(pybind11::make_tuple(edges.size(), 2),
        [&](io::vertex_id* out)
        {
            for (const auto& [u, v] : edges)
            {
                *out++ = u;
                *out++ = v;
            }
        });
}

} // namespace core_periphery::python

#endif
