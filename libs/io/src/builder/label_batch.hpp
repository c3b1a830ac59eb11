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
    explicit label_batch(label_index& index) : m_index(index) { }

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
    void add(std::uint64_t label) { wait({label, label_key::integer}); }
    void look_up();

    // The second step.
    void insert_unknown();

    const boost::graph::cp_detail::buffer<vertex_id>& ids() const
    {
        return m_ids;
    }

private:
    static constexpr std::size_t most_waiting = 128;

    struct unknown_label
    {
        label_key key;
        std::string_view text;
        std::size_t position;
    };

    void wait(label_key key)
    {
        boost::graph::cp_detail::prefetch(m_index.address_of(key));
        m_keys[m_waiting] = key;
        if (++m_waiting == most_waiting)
            look_up();
    }

    void confirm_hashed(vertex_id* ids) const;

    label_index& m_index;
    // Labels wait here for their part of the index to reach the cache.
    std::array<label_key, most_waiting> m_keys{};
    std::array<std::string_view, most_waiting> m_texts; // unused for integers
    std::size_t m_waiting = 0;
    bool m_any_hashed = false;
    std::vector<unknown_label> m_unknown;
    boost::graph::cp_detail::buffer<vertex_id> m_ids;
};

} // namespace core_periphery::io::detail

#endif
