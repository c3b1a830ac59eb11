// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "networks.hpp"
#include "interruption.hpp"
#include "matrix_rows.hpp"
#include "wording.hpp"

#include <core_periphery/analysis/analyse.hpp>
#include <core_periphery/io/read_network.hpp>

namespace core_periphery::python
{

namespace py = pybind11;

namespace
{

// Its str(), in which a lone surrogate is spelled out.
std::string text_of(py::handle object)
{
    const py::str text(object);
    Py_ssize_t size = 0;
    if (const char* const utf8 = PyUnicode_AsUTF8AndSize(text.ptr(), &size))
        return {utf8, static_cast<std::size_t>(size)};
    PyErr_Clear();
    return py::bytes(text.attr("encode")("utf-8", "backslashreplace"));
}

// Made at once, so that the analysis never has to wait for the GIL.
io::label_list labels_of(const py::object& nodes)
{
    const std::size_t n = py::len(nodes);
    if (PyRange_Check(nodes.ptr()) && nodes.equal(py::type::of(nodes)(n)))
        return {0, n};
    io::label_list labels;
    for (const py::handle node : nodes)
    {
        int overflow = 0;
        const long number = PyLong_CheckExact(node.ptr())
            ? PyLong_AsLongAndOverflow(node.ptr(), &overflow)
            : -1;
        if (number >= 0)
            labels.push_back(static_cast<std::uint64_t>(number));
        else
            labels.push_back(text_of(node));
    }
    return labels;
}

void add_doubts(std::vector<io::note>& notes, const py::object& doubts)
{
    for (const py::handle doubt : doubts)
        notes.push_back({text_of(doubt), true});
}

template <class Integer>
std::vector<io::vertex_pair> edges_of(const py::object& array, std::size_t n)
{
    const array_view<Integer> pairs(array);
    if (pairs.shape().size() != 2 || pairs.shape()[1] != 2)
        throw py::value_error("a layer's pairs must have the shape (m, 2)");
    const auto checked = [n](Integer v)
    {
        if (static_cast<std::uint64_t>(v) >= n)
            throw py::value_error("a layer has the position "
                + std::to_string(v) + ", and there are " + std::to_string(n)
                + " nodes");
        return static_cast<io::vertex_id>(v);
    };
    std::vector<io::vertex_pair> edges(pairs.size() / 2);
    const Integer* const ends = pairs.data();
    for (std::size_t i = 0; i < edges.size(); ++i)
        edges[i] = {checked(ends[2 * i]), checked(ends[2 * i + 1])};
    return edges;
}

// Empty if the array is None.
std::vector<double> one_for_each(
    const io::layer& layer, const py::object& array, const std::string& what)
{
    if (array.is_none())
        return {};
    std::vector<double> values = array_view<double>(array).to_vector();
    if (values.size() != layer.edges.size())
        throw py::value_error(
            "a layer must have one " + what + " for each pair");
    return values;
}

io::layer layer_of(py::handle given, std::size_t n, bool with_weights)
{
    io::layer layer;
    layer.name = text_of(given.attr("name"));
    layer.directed = py::bool_(given.attr("directed"));
    layer.undirected = py::bool_(given.attr("undirected"));
    layer.weighted = py::bool_(given.attr("weighted"));
    const py::object pairs = numpy("asarray")(given.attr("pairs"));
    layer.edges = dtype_of<io::vertex_id>().equal(pairs.attr("dtype"))
        ? edges_of<io::vertex_id>(pairs, n)
        : edges_of<std::int64_t>(pairs, n);
    if (with_weights)
        layer.weights = one_for_each(layer, given.attr("weights"), "weight");
    layer.times = one_for_each(layer, given.attr("times"), "time");
    return layer;
}

const file_details* file_of(const py::object& network)
{
    return network.attr("_file").cast<const file_details*>();
}

} // namespace

io::read_options interruptible(io::read_options reading)
{
    reading.threads = static_cast<int>(usable_threads(reading.threads));
    reading.progress
        = [poll = signal_poll()](std::uint64_t, std::uint64_t) { poll(); };
    return reading;
}

py::tuple read_files(
    const std::vector<std::string>& paths, const analysis::job& given)
{
    const io::read_options reading = interruptible(given.reading);
    file_details file{{}, paths};
    without_gil([&] { file.rest = io::read_layers(paths, reading); });

    py::list layers;
    for (const io::layer& layer : std::exchange(file.rest.layers, {}))
        layers.append(py::make_tuple(to_array(layer.edges),
            reading.weights ? to_array(layer.weights) : py::none(),
            layer.directed, layer.weighted, to_str(layer.name),
            layer.undirected,
            reading.time_column.empty() ? py::none() : to_array(layer.times),
            file.rest.dated));
    return py::make_tuple(std::move(file), layers);
}

io::network network_of(const py::object& network, bool with_weights)
{
    io::network net;
    if (const file_details* const file = file_of(network))
        net = file->rest;
    else
        net.labels = labels_of(network.attr("nodes"));
    if (const py::object modes = network.attr("_modes"); !modes.is_none())
    {
        const std::string bytes = py::bytes(modes);
        net.mode.assign(bytes.begin(), bytes.end());
    }
    add_doubts(net.notes, network.attr("_doubts"));
    for (const py::handle layer : network.attr("layers"))
    {
        net.layers.push_back(layer_of(layer, net.labels.size(), with_weights));
        net.dated = net.dated || py::bool_(layer.attr("dated"));
    }
    return net;
}

analysis::labelled_graph graph_of_network(
    const py::object& network, const analysis::settings& asked)
{
    io::network net = network_of(network, asked.needs_weights());
    for (const py::handle layer : network.attr("layers"))
        if (asked.needs_weights() && layer.attr("weights").is_none())
            throw py::value_error(
                "the Network has no weights; give them to from_edges, or "
                "weighted=True to read_network");
    const file_details* const file = file_of(network);
    const bool has_layers = net.layers.size() > 1;

    analysis::labelled_graph graph;
    without_gil([&] { graph = analysis::prepare(std::move(net), asked); });
    if (file)
        graph.source.files = file->paths;
    else
        graph.source.format_name.clear();
    if (!file || (file->paths.size() > 1 && has_layers))
        graph.source.format = text_of(network.attr("_kind"));
    return graph;
}

bool needs_edge_list(const analysis::settings& asked)
{
    return asked.needs_weights() || asked.directed || asked.ties == "label"
        || asked.is_over_time() || !asked.layers.empty() || asked.two_mode
        || !asked.options.layer_weights.empty();
}

analysis::labelled_graph graph_of_matrix(
    const py::object& matrix, const analysis::settings& asked)
{
    // Where SciPy has 32-bit indices, they are read in place.
    const array_view<std::int64_t> starts(matrix.attr("starts"));
    const array_view<std::int32_t> columns(matrix.attr("columns"));
    const matrix_rows rows{starts.data(),
        reinterpret_cast<const io::vertex_id*>(columns.data()),
        static_cast<io::vertex_id>(starts.size() - 1)};

    // The GIL stays held, so that no thread changes the checked rows.
    boost::graph::core_periphery_options options;
    options.threads = asked.options.threads;
    analysis::labelled_graph graph(boost::graph::make_simple_graph(
        rows, boost::typed_identity_property_map<io::vertex_id>(), options));
    graph.label = [labels = labels_of(matrix.attr("nodes"))](io::vertex_id v)
    { return labels[v]; };

    analysis::source_findings& source = graph.source;
    source.format = text_of(matrix.attr("kind"));
    source.ignored_weights = py::bool_(matrix.attr("weighted"));
    add_doubts(source.notes, matrix.attr("doubts"));
    const auto [below, above] = count_triangles(rows);
    const std::size_t edges = num_edges(graph.pairs);
    const bool is_symmetric = below == edges && above == edges;
    source.loops = columns.size() - below - above;
    source.repeats = is_symmetric ? 0 : below + above - edges;
    source.ignored_direction = !is_symmetric && below != 0 && above != 0;
    return graph;
}

} // namespace core_periphery::python
