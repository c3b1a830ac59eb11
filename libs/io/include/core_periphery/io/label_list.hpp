// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The labels of a network's vertices, stored without a string for each.

#ifndef CORE_PERIPHERY_IO_LABEL_LIST_HPP
#define CORE_PERIPHERY_IO_LABEL_LIST_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace core_periphery::io
{

namespace detail
{
class label_index;
}

// UTF-8 labels by vertex number; two vertices may have the same one.
// Consecutive integers take no memory, and other integers 8 bytes each.
class label_list
{
public:
    label_list() = default;

    // The labels first, first + 1, ... of `count` vertices.
    label_list(std::uint64_t first, std::size_t count)
        : m_first(first), m_size(count)
    {
    }

    std::size_t size() const noexcept { return m_size; }
    bool empty() const noexcept { return m_size == 0; }

    std::string operator[](std::size_t vertex) const;

    void push_back(std::string_view label);
    void push_back(std::uint64_t label);

private:
    friend class detail::label_index;

    std::string_view text(std::size_t vertex) const;
    void append_text(std::string_view label);

    // At most one of m_numbers and m_ends is in use. While neither is, the
    // labels count up from m_first.
    std::uint64_t m_first = 0;
    std::size_t m_size = 0;
    boost::graph::cp_detail::buffer<std::uint64_t> m_numbers;
    boost::graph::cp_detail::buffer<std::size_t> m_ends;
    boost::graph::cp_detail::buffer<char> m_text;
};

} // namespace core_periphery::io

#endif
