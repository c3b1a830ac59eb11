// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Standard error: notes, warnings, errors, and progress on a terminal.

#ifndef CORE_PERIPHERY_CLI_DETAIL_CONSOLE_HPP
#define CORE_PERIPHERY_CLI_DETAIL_CONSOLE_HPP

#include <chrono>
#include <cstdint>
#include <string_view>

namespace core_periphery::cli::detail
{

class console
{
public:
    console();

    // kind is "note", "warning" or "error".
    void say(const char* kind, std::string_view text);
    // For a catch block: says what was thrown, and returns the exit status.
    int say_failure(const char* program);
    // A total of 0 is unknown. Quick runs show nothing.
    void progress(const char* stage, std::uint64_t done, std::uint64_t total);
    // A stage that will not report again.
    void announce(const char* stage);
    void clear_progress();

private:
    using clock = std::chrono::steady_clock;

    bool m_is_terminal;
    clock::time_point m_start = clock::now();
    clock::time_point m_next = m_start + std::chrono::milliseconds(500);
    std::size_t m_shown = 0;
};

} // namespace core_periphery::cli::detail

#endif
