// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Lets a vector of edges grow without ever holding them twice, as it would by
// doubling.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_EDGE_ROOM_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_EDGE_ROOM_HPP

#include <core_periphery/io/network.hpp>

#include <cstdint>
#include <vector>

namespace core_periphery::io::detail
{

// Where the final size can be guessed, the vector moves to that size early on.
// Otherwise it is set aside whenever it is full, and the parts are joined at
// the end, each giving up its memory as it is copied.
class edge_room
{
public:
    // Makes room for `count` more. Until close, `edges` may hold only the last
    // of the edges. `expected` is their final number, 0 if unknown.
    void make(std::vector<vertex_pair>& edges, std::size_t count,
        std::uint64_t expected);

    void close(std::vector<vertex_pair>& edges);

private:
    void join(std::vector<vertex_pair>& edges, std::size_t capacity);

    std::vector<std::vector<vertex_pair>> m_parts;
    std::size_t m_in_parts = 0;
};

// Makes room for `count` more times, and at once for all that are `expected`.
void make_room(
    std::vector<double>& times, std::size_t count, std::uint64_t expected);

// Takes the page faults of the next `count` edges ahead, so that they need not
// hold up the thread that adds them.
void touch_room(std::vector<vertex_pair>& edges, std::size_t count);

} // namespace core_periphery::io::detail

#endif
