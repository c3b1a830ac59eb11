// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/label_index.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"

#include <algorithm>
#include <functional>

namespace core_periphery::io::detail
{

using boost::graph::cp_detail::prefetch;

label_code code_of(std::string_view label)
{
    const auto number = to_plain_integer(label);
    if (number && !is_text(*number))
        return *number;
    if (label.size() > max_label_bytes)
        fail("the label ", excerpt(label), " is longer than the limit of ",
            max_label_bytes, " bytes");
    return std::hash<std::string_view>()(label) | label_code(1) << 63;
}

std::optional<vertex_id> label_index::find(std::string_view label) const
{
    const label_code code = code_of(label);
    const vertex_id id = code < m_direct.size()
        ? m_direct[code]
        : m_table[probe(code, label)].id;
    return id == absent ? std::nullopt : std::optional(id);
}

void label_index::insert(const std::vector<label_code>& codes,
    const std::vector<std::string_view>& texts, std::vector<vertex_id>& ids)
{

    ids.resize(codes.size());
    auto text = texts.begin();
    for (std::size_t i = 0; i < codes.size(); ++i)
    {
        prefetch_ahead(codes, i);

        const label_code code = codes[i];
        if (code < m_direct.size() && m_direct[code] != absent)
            ids[i] = m_direct[code];
        else
            ids[i] = insert(code, is_text(code) ? *text++ : std::string_view());
    }
}

vertex_id label_index::insert(label_code code, std::string_view text)
{
    if (code >= m_direct.size() && code < 8 * size() + 65536)
        grow_direct(code + code / 2 + 1);
    if (code < m_direct.size())
    {

        if (m_direct[code] == absent)
            m_direct[code] = append(code, text);
        return m_direct[code];
    }
    if (3 * m_in_table >= 2 * m_table.size())
        grow_table();
    slot& found = m_table[probe(code, text)];
    if (found.id == absent)
    {
        found = {code, append(code, text)};
        ++m_in_table;
    }
    return found.id;
}

vertex_id label_index::append(label_code code, std::string_view text)
{
    if (size() == max_vertices)
        fail("there are more vertices than the limit of ", max_vertices);
    if (is_text(code))
        m_labels.push_back(text);
    else
        m_labels.push_back(code);
    return static_cast<vertex_id>(size() - 1);
}

std::size_t label_index::home(label_code code) const
{
    return scramble(code) & (m_table.size() - 1);
}

// The slot that holds the label, or the free one where it belongs.
std::size_t label_index::probe(label_code code, std::string_view text) const
{
    const auto is_label = [&](vertex_id id)
    { return has_text() ? m_labels.text(id) == text : m_labels[id] == text; };
    std::size_t at = home(code);
    while (m_table[at].id != absent
        && (m_table[at].code != code
            || (is_text(code) && !is_label(m_table[at].id))))
        at = (at + 1) & (m_table.size() - 1);
    return at;
}

// Going by the code alone.
inline vertex_id label_index::likely_id(label_code code) const
{
    std::size_t at = home(code);
    while (m_table[at].id != absent && m_table[at].code != code)
        at = (at + 1) & (m_table.size() - 1);
    return m_table[at].id;
}

// A text is found in three steps, each a cache miss: its slot, its place among
// the labels, and its characters. Each is started a few labels before the next.
inline void label_index::prefetch_ahead(
    const std::vector<label_code>& codes, std::size_t at) const
{
    constexpr std::size_t step = 12;
    if (at + 3 * step >= codes.size())
        return;
    const label_code last = codes[at + 3 * step];
    if (last < m_direct.size())
        return prefetch(&m_direct[last]);
    prefetch(&m_table[home(last)]);
    if (!has_text())
        return;
    if (const vertex_id id = likely_id(codes[at + 2 * step]); id != absent)
        prefetch(&m_labels.m_ends[id]);
    if (const vertex_id id = likely_id(codes[at + step]); id != absent)
        prefetch(m_labels.text(id).data());
}

void label_index::grow_direct(std::size_t size)
{
    m_direct.resize(size, absent);
    for (const slot& entry : m_table)
        if (entry.id != absent && entry.code < size)
            m_direct[entry.code] = entry.id;
}

void label_index::grow_table()
{
    table old(2 * m_table.size());
    old.swap(m_table);
    for (const slot& entry : old)
    {
        if (entry.id == absent)
            continue;
        std::size_t at = home(entry.code);
        while (m_table[at].id != absent)
            at = (at + 1) & (m_table.size() - 1);
        m_table[at] = entry;
    }
}

} // namespace core_periphery::io::detail
