// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/label_index.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"

#include <algorithm>
#include <utility>

namespace core_periphery::io::detail
{

std::optional<vertex_id> label_index::find(std::string_view label) const
{
    const label_key key = key_of(label);
    const vertex_id id
        = is_direct(key) ? m_direct[key.head] : m_table[slot_of(key, label)].id;
    return id == absent ? std::nullopt : std::optional(id);
}

void label_index::likely_ids(
    const label_key* keys, std::size_t count, vertex_id* ids) const
{
    bool all_direct = true;
    for (std::size_t i = 0; i < count; ++i)
        if (is_direct(keys[i]))
            ids[i] = m_direct[keys[i].head];
        else
        {
            boost::graph::cp_detail::prefetch(&m_table[home(keys[i])]);
            all_direct = false;
        }
    for (std::size_t i = 0; i < count && !all_direct; ++i)
        if (!is_direct(keys[i]))
            ids[i] = likely_id_in_table(keys[i]);
}

// The first line is searched without a branch, which would often be missed.
inline vertex_id label_index::likely_id_in_table(label_key key) const
{
    const slot* const line = &m_table[home(key)];
    vertex_id id = absent;
    for (std::size_t i = 0; i < slots_a_line; ++i)
    {
        const std::uint64_t difference
            = (line[i].head ^ key.head) | (line[i].tail ^ key.tail);
        id = std::min(id, line[i].id | (0 - vertex_id(difference != 0)));
    }
    if (id != absent || line[slots_a_line - 1].id == absent)
        return id;
    return m_table[probe(key, [](vertex_id) { return true; })].id;
}

void label_index::prefetch_place(vertex_id id) const
{
    if (has_text())
        boost::graph::cp_detail::prefetch(&m_labels.m_ends[id]);
}

void label_index::prefetch_text(vertex_id id) const
{
    if (has_text())
        boost::graph::cp_detail::prefetch(m_labels.text(id).data());
}

bool label_index::has_label(vertex_id id, std::string_view label) const
{
    return has_text() ? m_labels.text(id) == label : m_labels[id] == label;
}

// The slot that holds the label, or the free one where it belongs.
std::size_t label_index::slot_of(label_key key, std::string_view label) const
{
    return probe(key,
        [&](vertex_id id)
        { return key.tail != label_key::hashed || has_label(id, label); });
}

vertex_id label_index::insert(label_key key, std::string_view label)
{
    if (key.tail == label_key::integer && key.head >= m_direct.size()
        && key.head < 8 * size() + 65536 + m_expected_edges / 3)
        grow_direct(key.head + key.head / 2 + 1);
    if (is_direct(key))
    {
        if (m_direct[key.head] == absent)
            m_direct[key.head] = append(key, label);
        return m_direct[key.head];
    }
    if (3 * m_in_table >= 2 * m_table.size())
        grow_table();
    slot& found = m_table[slot_of(key, label)];
    if (found.id == absent)
    {
        found = {key.head, key.tail, append(key, label)};
        ++m_in_table;
    }
    return found.id;
}

vertex_id label_index::append(label_key key, std::string_view label)
{
    if (size() == max_vertices)
        fail("there are more vertices than the limit of ", max_vertices);
    if (key.tail == label_key::integer)
        m_labels.push_back(key.head);
    else
        m_labels.push_back(label);
    return static_cast<vertex_id>(size() - 1);
}

// Integers that now fit the array are copied there. The table keeps them until
// it holds nothing else, as is soon the case where labels count up from 0.
void label_index::grow_direct(std::size_t size)
{
    m_direct.resize(size, absent);
    std::size_t copied = 0;
    for (const slot& entry : m_table)
        if (entry.id != absent && is_direct({entry.head, entry.tail}))
        {
            m_direct[entry.head] = entry.id;
            ++copied;
        }
    if (copied == m_in_table)
    {
        m_table = table(16);
        m_in_table = 0;
    }
}

void label_index::grow_table()
{
    const auto never = [](vertex_id) { return false; };
    const table old = std::exchange(m_table, table(2 * m_table.size()));
    for (const slot& entry : old)
        if (entry.id != absent)
            m_table[probe({entry.head, entry.tail}, never)] = entry;
}

} // namespace core_periphery::io::detail
