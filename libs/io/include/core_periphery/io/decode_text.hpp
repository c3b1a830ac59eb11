// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#ifndef CORE_PERIPHERY_IO_DECODE_TEXT_HPP
#define CORE_PERIPHERY_IO_DECODE_TEXT_HPP

#include <core_periphery/io/read_error.hpp>

#include <string>

namespace core_periphery::io
{

// The UTF-8 text of a file that goes with a network, such as a list of labels.
// It is unpacked and decoded as a network's file would be. But plain UTF-8
// stays as it is whatever `encoding` says, since results are written in that.
// Bad input throws read_error, in which `name` stands for the file.
std::string decode_text(const std::string& bytes, const std::string& name,
    const std::string& encoding = {});

} // namespace core_periphery::io

#endif
