// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/analysis/message.hpp>

namespace core_periphery::analysis
{

std::string as_keyword(const setting& named)
{
    if (named.value.empty())
        return named.name;
    const bool is_number
        = named.value.find_first_not_of("0123456789.") == std::string::npos;
    return named.name + '='
        + (is_number ? named.value : '"' + named.value + '"');
}

message& message::operator+=(const message& more)
{
    m_parts.insert(m_parts.end(), more.m_parts.begin(), more.m_parts.end());
    return *this;
}

message operator+(message first, const message& second)
{
    first += second;
    return first;
}

std::string message::text(const spelling& spell) const
{
    std::string whole;
    for (const auto& part : m_parts)
        whole += std::holds_alternative<setting>(part)
            ? spell(std::get<setting>(part))
            : std::get<std::string>(part);
    return whole;
}

} // namespace core_periphery::analysis
