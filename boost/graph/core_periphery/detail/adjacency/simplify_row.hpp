// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Drops the loops and repeats from one row at a time.
//
// Most rows have none, and are short. A small table of hashes shows that while
// the row is copied, which spares them a second loop and its missed branch.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_SIMPLIFY_ROW_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_ADJACENCY_SIMPLIFY_ROW_HPP

#include <boost/graph/core_periphery/detail/adjacency/compact_graph.hpp>

#include <cstdint>
#include <vector>

namespace boost
{
namespace graph
{
namespace cp_detail
{

// Copies a row, and notes whether it is sure to be simple.
class row_writer
{
public:
    static constexpr std::size_t slots = 8192;

    row_writer(vertex_id owner, vertex_id* out, std::uint16_t* last_row)
        : m_out(out),
          m_last_row(last_row),
          m_stamp(static_cast<std::uint16_t>(~owner))
    {
        m_last_row[owner % slots] = m_stamp;
    }

    void operator()(vertex_id u)
    {
        m_clashes += m_last_row[u % slots] == m_stamp;
        m_last_row[u % slots] = m_stamp;
        *m_out++ = u;
    }

    vertex_id* end() const { return m_out; }
    bool is_simple() const { return m_clashes == 0; }

private:
    vertex_id* m_out;
    std::uint16_t* m_last_row;
    std::uint16_t m_stamp;
    std::size_t m_clashes = 0;
};

class row_simplifier
{
public:
    template <class = void>
    explicit row_simplifier(vertex_id n)
        : m_last_row(row_writer::slots, 0), m_size(n)
    {
    }

    row_writer start(vertex_id v, vertex_id* out)
    {
        return {v, out, m_last_row.data()};
    }

    // Returns the new end of the row of v.
    template <class = void>
    vertex_id* simplify(vertex_id v, vertex_id* first, vertex_id* last)
    {
        if (rises_past(v, first, last))
            return last;
        // A bit a vertex stays in cache where a mark a vertex would not.
        m_seen.resize(m_size / 64 + 1);
        std::uint64_t* seen = m_seen.data();
        seen[v / 64] = std::uint64_t(1) << v % 64;
        vertex_id* out = first;
        for (const vertex_id u : vertex_range{first, last})
        {
            const std::uint64_t bit = std::uint64_t(1) << u % 64;
            *out = u;
            out += (seen[u / 64] & bit) == 0;
            seen[u / 64] |= bit;
        }
        for (const vertex_id u : vertex_range{first, out})
            seen[u / 64] = 0;
        seen[v / 64] = 0;
        return out;
    }

private:
    // Whether the row is sorted and simple, as long rows often are.
    static bool rises_past(
        vertex_id v, const vertex_id* first, const vertex_id* last)
    {
        vertex_id floor = 0;
        for (; first != last && *first >= floor && *first != v; ++first)
            floor = *first + 1;
        return first == last;
    }

    std::vector<std::uint16_t> m_last_row;
    std::vector<std::uint64_t> m_seen;
    vertex_id m_size;
};

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
