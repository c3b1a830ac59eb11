// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "support/failure.hpp"

#include <core_periphery/io/read_error.hpp>

#include <utility>

namespace core_periphery::io
{

read_error::read_error(std::string file, std::uint64_t line, std::string cause)
    : std::runtime_error(line == 0
            ? detail::concat(file, ": ", cause)
            : detail::concat(file, ":", line, ": ", cause)),
      m_file(std::move(file)),
      m_line(line),
      m_cause(std::move(cause))
{
}

std::string detail::excerpt(std::string_view text)
{
    constexpr std::size_t longest = 60;
    std::string shown = "\"";
    for (const char c : text)
    {
        const auto byte = static_cast<unsigned char>(c);
        const bool starts_character = (byte & 0xC0) != 0x80;
        if (shown.size() > longest && starts_character)
            return shown + "...\"";
        shown += byte < ' ' || byte == 0x7F ? ' ' : c;
    }
    return shown + '"';
}

std::string detail::counted(std::uint64_t count, std::string_view noun)
{
    return concat(count, " ", noun, count == 1 ? "" : "s");
}

} // namespace core_periphery::io
