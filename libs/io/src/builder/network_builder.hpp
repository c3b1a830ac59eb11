// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Collects what a reader finds, under the rules that all formats share.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_NETWORK_BUILDER_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_NETWORK_BUILDER_HPP

#include "builder/label_index.hpp"
#include "support/failure.hpp"

#include <core_periphery/io/network.hpp>
#include <core_periphery/io/read_options.hpp>

#include <optional>
#include <string_view>

namespace core_periphery::io::detail
{

// The weights that the user is told about.
struct odd_weights
{
    std::uint64_t zero = 0;
    std::uint64_t negative = 0;
    std::uint64_t unreadable = 0;

    odd_weights& operator+=(const odd_weights& more)
    {
        zero += more.zero;
        negative += more.negative;
        unreadable += more.unreadable;
        return *this;
    }
};

class network_builder
{
public:
    explicit network_builder(const read_options& options) : m_options(options)
    {
    }

    const read_options& options() const { return m_options; }

    // The position of the layer of this name, which is added if it is new.
    std::size_t layer_named(std::string_view name);

    std::vector<layer>& layers() { return m_network.layers; }
    label_list& labels() { return m_network.labels; }
    std::vector<std::string>& companion_files()
    {
        return m_network.companion_files;
    }

    bool& dated() { return m_network.dated; }
    odd_weights& weights_to_mention() { return m_odd_weights; }

    // Weight 0 is no edge, for which it returns false. NaN is an edge whose
    // weight could not be read.
    bool add_edge(std::size_t layer, vertex_id u, vertex_id v,
        std::optional<double> weight = std::nullopt);

    // Likewise from the weight's text, which is empty if there is none.
    void add_edge(
        std::size_t layer, vertex_id u, vertex_id v, std::string_view weight);

    // Labels the vertices 1 to `count`, if the edges read make that credible.
    void number_vertices(std::uint64_t count, std::uint64_t declared_at);

    // Takes labels that a file gives beside its ids, so that they may repeat.
    void name_vertices(label_list labels);

    // Takes the labels that a table's cells gave, and warns of odd ones. If
    // `prefixed`, each starts with the prefix of its mode.
    void take_labels(label_index& labels, bool prefixed);

    // Once the vertices have labels: the first `count` are of the mode
    // `leading`, and the rest of the other.
    void part_modes(std::size_t count, char leading = 0);

    template <class... Parts>
    void note(const Parts&... parts)
    {
        m_network.notes.push_back({concat(parts...), false});
    }

    template <class... Parts>
    void warn(const Parts&... parts)
    {
        m_network.notes.push_back({concat(parts...), true});
    }

    // A warning that is needless where two modes are analysed as such.
    void warn_for_one_mode(std::string text)
    {
        if (!m_options.two_mode)
            m_network.notes.push_back({std::move(text), true, true});
    }

    network finish(file_format format);

private:
    const read_options& m_options;
    network m_network;
    label_index m_layer_names;
    odd_weights m_odd_weights;
};

// The edge attribute that names the layer, empty if none is to.
inline std::string_view layer_attribute(const read_options& options)
{
    if (options.layer_column.empty() && options.multiplex)
        return "layer";
    return options.layer_column;
}

// Fails if the edges are too few to make that many vertices credible.
void check_declared_vertices(
    std::uint64_t count, std::uint64_t edges, std::uint64_t declared_at);

// Fails unless a file holds as many of `what` as it declares.
void check_count(
    std::uint64_t found, std::uint64_t declared, std::string_view what);

} // namespace core_periphery::io::detail

#endif
