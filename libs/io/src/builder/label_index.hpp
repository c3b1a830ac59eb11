// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Numbers distinct labels in the order of their first appearance.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_INDEX_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_INDEX_HPP

#include "builder/label_key.hpp"
#include "support/numbers.hpp"

#include <boost/graph/core_periphery/detail/support/buffer.hpp>
#include <core_periphery/io/network.hpp>

#include <cstdint>
#include <optional>
#include <string_view>

namespace core_periphery::io::detail
{

// Integers that are small for their number are looked up in an array, and all
// other labels in a hash table. Threads may share the const members.
class label_index
{
public:
    static constexpr vertex_id absent = ~vertex_id(0);

    std::size_t size() const { return m_labels.size(); }
    const label_list& labels() const { return m_labels; }
    bool has_text() const { return !m_labels.m_ends.empty(); }
    label_list release() { return std::move(m_labels); }

    // The label as a number, unless has_text().
    std::uint64_t integer(vertex_id v) const
    {
        return m_labels.m_numbers.empty() ? m_labels.m_first + v
                                          : m_labels.m_numbers[v];
    }

    // Lets integers up to a third of this go to the array from the start.
    void expect_edges(std::uint64_t count) { m_expected_edges = count; }

    std::optional<vertex_id> find(std::string_view label) const;

    vertex_id insert(std::string_view label)
    {
        return insert(key_of(label), label);
    }

private:
    friend class label_batch;

    struct slot
    {
        std::uint64_t head = 0;
        std::uint32_t tail = 0;
        vertex_id id = absent;
    };

    // A search starts where a cache line does, and so seldom needs a second.
    static constexpr std::size_t slots_a_line = 64 / sizeof(slot);

    bool is_direct(label_key key) const
    {
        return key.tail == label_key::integer && key.head < m_direct.size();
    }

    std::size_t home(label_key key) const
    {
        return scramble(key.head + key.tail * 0x9E3779B97F4A7C15U)
            & (m_table.size() - slots_a_line);
    }

    // Where the search for a key starts.
    const void* address_of(label_key key) const
    {
        if (is_direct(key))
            return &m_direct[key.head];
        return &m_table[home(key)];
    }

    // The first slot that is free, or has the key and an id that is accepted.
    template <class Accept>
    std::size_t probe(label_key key, const Accept& accept) const
    {
        for (std::size_t at = home(key);; at = (at + 1) & (m_table.size() - 1))
        {
            const slot& entry = m_table[at];
            if (entry.id == absent
                || (entry.head == key.head && entry.tail == key.tail
                    && accept(entry.id)))
                return at;
        }
    }

    // Going by the key alone, which is certain unless it is a hash.
    void likely_ids(
        const label_key* keys, std::size_t count, vertex_id* ids) const;

    vertex_id likely_id_in_table(label_key key) const;

    // A label's text takes two cache misses, the first to find where it is.
    void prefetch_place(vertex_id id) const;
    void prefetch_text(vertex_id id) const;

    bool has_label(vertex_id id, std::string_view label) const;
    std::size_t slot_of(label_key key, std::string_view label) const;
    // The text of an integer is not looked at.
    vertex_id insert(label_key key, std::string_view label);
    vertex_id append(label_key key, std::string_view label);
    void grow_direct(std::size_t size);
    void grow_table();

    using table = boost::graph::cp_detail::buffer<slot>;

    label_list m_labels;
    boost::graph::cp_detail::buffer<vertex_id> m_direct;
    table m_table = table(16);
    std::size_t m_in_table = 0;
    std::uint64_t m_expected_edges = 0;
};

} // namespace core_periphery::io::detail

#endif
