// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Lets the program that feeds a pipe run on while a block of it is parsed.

#ifndef CORE_PERIPHERY_IO_SRC_BYTES_WIDEN_PIPE_HPP
#define CORE_PERIPHERY_IO_SRC_BYTES_WIDEN_PIPE_HPP

#include <cstdio>

#ifdef __linux__
#include <fcntl.h>
#endif

namespace core_periphery::io::detail
{

// To the most that Linux grants by default. A refusal, as for a file that is no
// pipe, does no harm.
inline void widen_pipe([[maybe_unused]] std::FILE* pipe)
{
#ifdef F_SETPIPE_SZ
    constexpr int bytes = 1 << 20;
    if (::fcntl(fileno(pipe), F_GETPIPE_SZ) < bytes)
        ::fcntl(fileno(pipe), F_SETPIPE_SZ, bytes);
#endif
}

} // namespace core_periphery::io::detail

#endif
