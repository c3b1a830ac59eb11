// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tells a file's format from its content and its name.

#ifndef CORE_PERIPHERY_IO_SRC_NETWORK_DETECT_FORMAT_HPP
#define CORE_PERIPHERY_IO_SRC_NETWORK_DETECT_FORMAT_HPP

#include "network/announced_format.hpp"
#include "tables/table_sample.hpp"

#include <optional>

namespace core_periphery::io::detail
{

// The format of a file that announces none.
file_format table_format(
    const table_sample& sample, std::string_view path, network_builder& out);

} // namespace core_periphery::io::detail

#endif
