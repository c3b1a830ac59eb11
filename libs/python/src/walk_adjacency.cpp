// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "walk_adjacency.hpp"
#include "arrays.hpp"

namespace core_periphery::python
{

namespace py = pybind11;

namespace
{

class node_positions
{
public:
    explicit node_positions(const py::list& nodes) : m_size(nodes.size())
    {
        std::size_t next = 0;
        for (const py::handle node : nodes)
            if (number_of(node) != next++)
            {
                m_are_counted = false;
                break;
            }
        next = 0;
        if (!m_are_counted)
            for (const py::handle node : nodes)
                m_positions[node] = next++;
    }

    io::vertex_id operator()(py::handle node)
    {
        if (m_are_counted)
        {
            const std::size_t number = number_of(node);
            if (number < m_size)
                return static_cast<io::vertex_id>(number);
            // Such as 1.0, which a dictionary takes for 1.
            m_are_counted = false;
            for (std::size_t v = 0; v < m_size; ++v)
                m_positions[py::int_(v)] = v;
        }
        const auto held = py::reinterpret_borrow<py::object>(node);
        PyObject* const position
            = PyDict_GetItemWithError(m_positions.ptr(), held.ptr());
        if (position != nullptr)
            return static_cast<io::vertex_id>(PyLong_AsSize_t(position));
        if (PyErr_Occurred() != nullptr)
            throw py::error_already_set();
        throw py::value_error("the graph has an edge at "
            + std::string(py::repr(held)) + ", which is not one of its nodes");
    }

private:
    // Huge for anything but a small int that is not negative.
    static std::size_t number_of(py::handle node)
    {
        int overflow = 0;
        return static_cast<std::size_t>(PyLong_CheckExact(node.ptr())
                ? PyLong_AsLongAndOverflow(node.ptr(), &overflow)
                : -1);
    }

    std::size_t m_size;
    // The nodes 0, 1, 2... need no table.
    bool m_are_counted = true;
    py::dict m_positions;
};

// Views and subclasses show their items only through their methods.
py::dict plain_dict(py::handle mapping)
{
    if (PyDict_CheckExact(mapping.ptr()))
        return py::reinterpret_borrow<py::dict>(mapping);
    return py::dict(mapping.attr("items")());
}

} // namespace

py::tuple walk_adjacency(const py::iterable& adjacency, const py::list& nodes,
    bool directed, bool multigraph, const py::object& weight)
{
    node_positions position_of(nodes);
    std::vector<io::vertex_pair> edges;
    py::list weights;
    const auto add = [&](io::vertex_id u, io::vertex_id v, py::handle data)
    {
        edges.emplace_back(u, v);
        if (!weight.is_none())
            weights.append(data.attr("get")(weight));
    };
    for (const py::handle item : adjacency)
    {
        if (PyErr_CheckSignals() != 0)
            throw py::error_already_set();
        const py::tuple row(py::reinterpret_borrow<py::object>(item));
        const io::vertex_id u = position_of(py::object(row[0]));
        for (const auto& [neighbour, borrowed] : plain_dict(py::object(row[1])))
        {
            // A node's own __eq__ or __hash__ could drop it from the graph.
            // Holding it costs a cache miss, so only where it is read.
            py::object data;
            if (multigraph || !weight.is_none())
                data = py::reinterpret_borrow<py::object>(borrowed);
            const io::vertex_id v = position_of(neighbour);
            if (!directed && v < u)
                continue;
            if (!multigraph)
                add(u, v, data);
            else
                for (const auto& parallel : plain_dict(data))
                    add(u, v, parallel.second);
        }
    }
    return py::make_tuple(to_array(edges), weights);
}

} // namespace core_periphery::python
