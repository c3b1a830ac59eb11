// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Lets several processes read one table of edges whose labels are integers,
// each a share of its rows, by the rules of read_network.

#ifndef CORE_PERIPHERY_IO_DETAIL_READ_SHARE_HPP
#define CORE_PERIPHERY_IO_DETAIL_READ_SHARE_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <core_periphery/io/network.hpp>
#include <core_periphery/io/read_options.hpp>

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace core_periphery::io::detail
{

struct reading_team
{
    using message = std::array<std::uint64_t, 24>;

    std::size_t rank = 0;
    std::size_t size = 1;

    // Each process's message, in their order. If some have thrown instead of
    // calling this, it must throw the error of the first.
    std::function<std::vector<message>(const message&)> from_each;
};

struct table_share
{
    // In batches. The ends are places in ids, and a loop stands for each vertex
    // that may be in no edge.
    std::vector<std::vector<vertex_pair>> edges;
    boost::graph::cp_detail::buffer<std::uint64_t> ids;

    // Of the whole table. The edges include the loops and the repeats.
    std::uint64_t all_edges = 0;
    std::uint64_t all_loops = 0;

    // What the readers say of the table, in a network without its edges. Some
    // doubts wait for the number of vertices, and some of them throw.
    std::function<network(std::uint64_t vertices)> outline;
};

// All processes must call it alike. Each path is a part of the table, or a
// folder of parts. Bad input throws read_error, maybe on one process only.
table_share read_share(const std::vector<std::string>& paths,
    const read_options& options, const reading_team& team);

} // namespace core_periphery::io::detail

#endif
