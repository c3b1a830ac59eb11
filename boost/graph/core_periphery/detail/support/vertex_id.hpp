// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How the kernels name a vertex.

#ifndef BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_VERTEX_ID_HPP
#define BOOST_GRAPH_CORE_PERIPHERY_DETAIL_SUPPORT_VERTEX_ID_HPP

#include <cstddef>
#include <cstdint>

namespace boost
{
namespace graph
{
namespace cp_detail
{

using vertex_id = std::uint32_t;

// Never a vertex, and one more than the most vertices a graph may have.
constexpr vertex_id no_vertex = 0xffffffffu;

template <class Item>
struct array_range
{
    const Item* first;
    const Item* last;

    const Item* begin() const { return first; }
    const Item* end() const { return last; }
    std::size_t size() const { return static_cast<std::size_t>(last - first); }
};

using vertex_range = array_range<vertex_id>;

} // namespace cp_detail
} // namespace graph
} // namespace boost

#endif
