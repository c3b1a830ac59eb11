// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Finds the ids of a long run of labels, in two steps. First, on any thread,
// the labels that an index already knows are looked up. Then, in file order,
// the few others are inserted.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_BATCH_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_BATCH_HPP

#include "builder/label_index.hpp"

#include <array>
#include <string_view>
#include <vector>

namespace core_periphery::io::detail
{

class label_batch
{
public:
    explicit label_batch(label_index& index);

    void clear();
    std::size_t size() const { return m_ids.size() + m_waiting; }

    // The first step: add each label, then look_up. The index must not change
    // meanwhile, and the text must last until the second step.
    void add(label_key key, std::string_view label)
    {
        if (key.tail == label_key::integer)
            return add(key.head);
        m_texts[m_waiting] = label;
        m_any_hashed |= key.tail == label_key::hashed;
        wait(key);
    }
    void add(std::uint64_t label)
    {
        const label_key key{label, label_key::integer};
        // The array is small enough for its misses to hide behind the parsing.
        if (m_index.is_direct(key))
            boost::graph::cp_detail::prefetch(m_index.address_of(key));
        wait(key);
    }
    void look_up();

    // The second step.
    void insert_unknown();

    const boost::graph::cp_detail::buffer<vertex_id>& ids() const
    {
        return m_ids;
    }

private:
    static constexpr std::size_t most_waiting = 256;

    struct unknown_label
    {
        std::uint64_t head;
        std::uint32_t tail;
        std::uint32_t position;

        label_key key() const { return {head, tail}; }
    };

    void wait(label_key key)
    {
        m_keys[m_waiting] = key;
        if (++m_waiting == most_waiting)
            look_up();
    }

    void confirm_hashed(vertex_id* ids) const;

    label_index& m_index;
    // Labels wait here, so that their cache misses overlap in one short loop.
    std::array<label_key, most_waiting> m_keys{};
    std::array<std::string_view, most_waiting> m_texts; // unused for integers
    std::size_t m_waiting = 0;
    bool m_any_hashed = false;
    std::vector<unknown_label> m_unknown;
    std::vector<std::string_view> m_unknown_texts; // but for integers
    boost::graph::cp_detail::buffer<vertex_id> m_ids;
};

} // namespace core_periphery::io::detail

#endif
