// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Numbers distinct labels in the order of their first appearance.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_INDEX_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_INDEX_HPP

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <core_periphery/io/network.hpp>

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace core_periphery::io::detail
{

// A plain integer label's value, or else a hash of the label with the top bit
// set. Working it out needs no index, so many threads can.
using label_code = std::uint64_t;

label_code code_of(std::string_view label);

inline bool is_text(label_code code)
{
    return code >> 63 != 0;
}

// Integers that are small for their number are looked up in an array, and all
// other labels in a hash table.
class label_index
{
public:
    std::size_t size() const { return m_labels.size(); }
    const label_list& labels() const { return m_labels; }
    bool has_text() const { return !m_labels.m_ends.empty(); }
    label_list release() { return std::move(m_labels); }

    std::optional<vertex_id> find(std::string_view label) const;

    vertex_id insert(std::string_view label)
    {
        return insert(code_of(label), label);
    }

    // Inserts a batch, hiding the cache misses. `texts` holds the label of
    // each code that is_text, in order.
    void insert(const std::vector<label_code>& codes,
        const std::vector<std::string_view>& texts,
        std::vector<vertex_id>& ids);

private:
    static constexpr vertex_id absent = ~vertex_id(0);

    struct slot
    {
        label_code code = 0;
        vertex_id id = absent;
    };

    vertex_id insert(label_code code, std::string_view text);
    vertex_id append(label_code code, std::string_view text);
    std::size_t home(label_code code) const;
    std::size_t probe(label_code code, std::string_view text) const;
    vertex_id likely_id(label_code code) const;
    void prefetch_ahead(
        const std::vector<label_code>& codes, std::size_t at) const;
    void grow_direct(std::size_t size);
    void grow_table();

    using table = boost::graph::cp_detail::buffer<slot>;

    label_list m_labels;

    boost::graph::cp_detail::buffer<vertex_id> m_direct;
    table m_table = table(16);
    std::size_t m_in_table = 0;
};

} // namespace core_periphery::io::detail

#endif
