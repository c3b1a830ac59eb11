// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The attributes that networkx writes after an edge, as {'weight': 2}.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_ROWS_PYTHON_DICTIONARY_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_ROWS_PYTHON_DICTIONARY_HPP

#include "support/strings.hpp"

#include <optional>

namespace core_periphery::io::detail
{

inline bool is_python_dictionary(std::string_view text)
{
    return starts_with(text, "{") && ends_with(text, "}");
}

std::optional<std::string_view> python_value(
    std::string_view dictionary, std::string_view key);

} // namespace core_periphery::io::detail

#endif
