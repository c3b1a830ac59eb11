// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/cli/detail/console.hpp>

#include <core_periphery/report/escape.hpp>
#include <core_periphery/report/writers.hpp>

#include <iostream>
#include <unistd.h>

namespace core_periphery::cli::detail
{

console::console() : m_is_terminal(isatty(STDERR_FILENO) != 0) { }

void console::say(const char* kind, std::string_view text)
{
    clear_progress();
    std::cerr << std::string(kind) + ": " + report::for_terminal(text) + '\n';
}

int console::say_failure(const char* program)
{
    try
    {
        throw;
    }
    catch (const analysis::bad_settings& fault)
    {
        say("error", fault.why().text(report::as_flag));
        std::cerr << program << " --help lists the options.\n";
        return 2;
    }
    catch (const analysis::refusal& fault)
    {
        say("error", fault.why().text(report::as_flag));
    }
    catch (const std::bad_alloc&)
    {
        say("error", "there is not enough memory for this network");
    }
    catch (const std::exception& fault)
    {
        say("error", fault.what());
    }
    return 1;
}

void console::progress(
    const char* stage, std::uint64_t done, std::uint64_t total)
{
    if (!m_is_terminal || clock::now() < m_next)
        return;
    m_next = clock::now() + std::chrono::milliseconds(100);
    std::string line
        = std::to_string((clock::now() - m_start) / std::chrono::seconds(1))
        + " s: " + stage;
    if (total != 0)
        line += ", " + std::to_string(100 * done / total) + '%';
    m_shown = std::max(m_shown, line.size());
    line.resize(m_shown, ' ');
    std::cerr << '\r' + line;
}

void console::announce(const char* stage)
{
    if (m_shown != 0)
        m_next = clock::now();
    progress(stage, 0, 0);
}

void console::clear_progress()
{
    // Two more, for the ^C that the terminal may have echoed.
    if (m_shown != 0)
        std::cerr << '\r' + std::string(m_shown + 2, ' ') + '\r';
    m_shown = 0;
}

} // namespace core_periphery::cli::detail
