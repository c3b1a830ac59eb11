// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How a reader words and reports bad input.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_FAILURE_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_FAILURE_HPP

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>

namespace core_periphery::io::detail
{

template <class... Parts>
std::string concat(const Parts&... parts)
{
    std::string text;
    const auto append = [&text](const auto& part)
    {
        if constexpr (std::is_integral_v<std::decay_t<decltype(part)>>)
            text += std::to_string(part);
        else
            text += part;
    };
    (append(parts), ...);
    return text;
}

// Becomes a read_error once the file's name, and by default the line last
// read, are added.
struct bad_input : std::runtime_error
{
    bad_input(const std::string& cause, std::optional<std::uint64_t> at)
        : std::runtime_error(cause), line(at)
    {
    }

    std::optional<std::uint64_t> line;
};

template <class... Parts>
[[noreturn]] void fail(const Parts&... parts)
{
    throw bad_input(concat(parts...), std::nullopt);
}

// Line 0 stands for the file as a whole.
template <class... Parts>
[[noreturn]] void fail_at(std::uint64_t line, const Parts&... parts)
{
    throw bad_input(concat(parts...), line);
}

// A piece of the file for a message: in quotes, short, on one line.
std::string excerpt(std::string_view text);

// "1 row", "2 rows".
std::string counted(std::uint64_t count, std::string_view noun);

} // namespace core_periphery::io::detail

#endif
