// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "signals.hpp"

#include <array>
#include <atomic>
#include <csignal>
#include <unistd.h>

namespace core_periphery::cli
{

namespace
{

std::array<std::string, 3> doomed_files;
std::atomic<std::size_t> doomed_count{0};
std::atomic<bool> is_gentle{false};
std::atomic<bool> was_interrupted{false};

void on_signal(int number)
{
    if (number == SIGINT && is_gentle && !was_interrupted.exchange(true))
        return;
    for (std::size_t i = 0; i < doomed_count; ++i)
        unlink(doomed_files[i].c_str());
    std::signal(number, SIG_DFL);
    std::raise(number);
}

void handle_signals()
{
    // Under nohup, what is ignored stays so.
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGPIPE})
        if (std::signal(number, on_signal) == SIG_IGN)
            std::signal(number, SIG_IGN);
    // A file size limit is then an error like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
}

} // namespace

void remove_on_signal(const std::string& path)
{
    doomed_files.at(doomed_count) = path;
    ++doomed_count;
    handle_signals();
}

gentle_interrupt::gentle_interrupt()
{
    is_gentle = true;
    handle_signals();
    std::signal(SIGINT, on_signal);
}

gentle_interrupt::~gentle_interrupt()
{
    is_gentle = false;
}

bool gentle_interrupt::happened() const
{
    return was_interrupted;
}

} // namespace core_periphery::cli
