// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "builder/label_batch.hpp"

#include <utility>

namespace core_periphery::io::detail
{

label_batch::label_batch(label_index& index) : m_index(index)
{
    // Growing by steps would touch twice as many fresh pages.
    constexpr std::size_t usual_labels = 16384;
    m_unknown.reserve(usual_labels);
    m_unknown_texts.reserve(usual_labels);
    m_ids.reserve(usual_labels);
}

void label_batch::clear()
{
    m_waiting = 0;
    m_unknown.clear();
    m_unknown_texts.clear();
    m_ids.clear();
}

void label_batch::look_up()
{
    const std::size_t first = m_ids.size();
    m_ids.resize(first + m_waiting);
    vertex_id* const ids = m_ids.data() + first;
    m_index.likely_ids(m_keys.data(), m_waiting, ids);
    if (std::exchange(m_any_hashed, false))
        confirm_hashed(ids);

    // Gathered without a branch, which new labels would often miss.
    std::array<std::uint8_t, most_waiting> unknown;
    std::size_t count = 0;
    for (std::size_t i = 0, end = m_waiting; i < end; ++i)
    {
        unknown[count] = static_cast<std::uint8_t>(i);
        count += ids[i] == label_index::absent ? 1 : 0;
    }
    for (std::size_t k = 0; k < count; ++k)
    {
        const std::size_t i = unknown[k];
        m_unknown.push_back({m_keys[i].head, m_keys[i].tail,
            static_cast<std::uint32_t>(first + i)});
        if (m_keys[i].tail != label_key::integer)
            m_unknown_texts.push_back(m_texts[i]);
    }
    m_waiting = 0;
}

// A label that only shares its hash with another is left to the second step.
void label_batch::confirm_hashed(vertex_id* ids) const
{
    std::array<std::size_t, most_waiting> doubtful;
    std::size_t count = 0;
    for (std::size_t i = 0; i < m_waiting; ++i)
        if (m_keys[i].tail == label_key::hashed
            && ids[i] != label_index::absent)
        {
            m_index.prefetch_place(ids[i]);
            doubtful[count++] = i;
        }
    for (std::size_t k = 0; k < count; ++k)
        m_index.prefetch_text(ids[doubtful[k]]);
    for (std::size_t k = 0; k < count; ++k)
        if (const std::size_t i = doubtful[k];
            !m_index.has_label(ids[i], m_texts[i]))
            ids[i] = label_index::absent;
}

void label_batch::insert_unknown()
{
    constexpr std::size_t ahead = 16;
    auto text = m_unknown_texts.begin();
    for (std::size_t i = 0; i < m_unknown.size(); ++i)
    {
        if (i + ahead < m_unknown.size())
            boost::graph::cp_detail::prefetch(
                m_index.address_of(m_unknown[i + ahead].key()));
        const label_key key = m_unknown[i].key();
        m_ids[m_unknown[i].position] = m_index.insert(
            key, key.tail == label_key::integer ? std::string_view() : *text++);
    }
}

} // namespace core_periphery::io::detail
