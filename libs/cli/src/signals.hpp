// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What Ctrl-C and its kin do.

#ifndef CORE_PERIPHERY_LIBS_CLI_SRC_SIGNALS_HPP
#define CORE_PERIPHERY_LIBS_CLI_SRC_SIGNALS_HPP

#include <string>

namespace core_periphery::cli
{

// Has the file removed if a signal ends the program.
void remove_on_signal(const std::string& path);

// While one lives, the first Ctrl-C is only noted.
class gentle_interrupt
{
public:
    gentle_interrupt();
    gentle_interrupt(const gentle_interrupt&) = delete;
    ~gentle_interrupt();

    bool happened() const;
};

} // namespace core_periphery::cli

#endif
