// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the readers throw.

#ifndef CORE_PERIPHERY_IO_READ_ERROR_HPP
#define CORE_PERIPHERY_IO_READ_ERROR_HPP

#include <cstdint>
#include <stdexcept>
#include <string>

namespace core_periphery::io
{

// what() is "FILE:LINE: CAUSE", or "FILE: CAUSE" where no one line is at
// fault. It may quote the file, control codes and all.
class read_error : public std::runtime_error
{
public:
    read_error(std::string file, std::uint64_t line, std::string cause);

    const std::string& file() const noexcept { return m_file; }

    // Counted from 1; 0 where no one line is at fault.
    std::uint64_t line() const noexcept { return m_line; }

    const std::string& cause() const noexcept { return m_cause; }

private:
    std::string m_file;
    std::uint64_t m_line;
    std::string m_cause;
};

} // namespace core_periphery::io

#endif
