// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/label_list.hpp>

#include "support/numbers.hpp"

#include <algorithm>
#include <numeric>

namespace core_periphery::io
{

std::string label_list::operator[](std::size_t vertex) const
{
    if (!m_ends.empty())
        return std::string(text(vertex));
    return std::to_string(
        m_numbers.empty() ? m_first + vertex : m_numbers[vertex]);
}

void label_list::push_back(std::string_view label)
{
    if (m_ends.empty())
    {
        if (const auto number = detail::to_plain_integer(label))
            return push_back(*number);
        label_list spelled;
        for (std::size_t v = 0; v < m_size; ++v)
            spelled.append_text((*this)[v]);
        *this = std::move(spelled);
    }
    append_text(label);
}

void label_list::push_back(std::uint64_t label)
{
    if (!m_ends.empty())
        return append_text(std::to_string(label));
    if (m_size == 0)
        m_first = label;
    if (m_numbers.empty() && label != m_first + m_size)
    {
        m_numbers.resize(m_size);
        std::iota(m_numbers.begin(), m_numbers.end(), m_first);
    }
    if (!m_numbers.empty())
        m_numbers.push_back(label);
    ++m_size;
}

std::string_view label_list::text(std::size_t vertex) const
{
    const std::size_t first = vertex == 0 ? 0 : m_ends[vertex - 1];
    return {m_text.data() + first, m_ends[vertex] - first};
}

void label_list::append_text(std::string_view label)
{
    const std::size_t first = m_text.size();
    m_text.resize(first + label.size());
    std::copy(label.begin(), label.end(), m_text.data() + first);
    m_ends.push_back(m_text.size());
    ++m_size;
}

} // namespace core_periphery::io
