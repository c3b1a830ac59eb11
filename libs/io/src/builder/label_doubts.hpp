// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Spots labels that are probably slips, where a label makes a vertex.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_DOUBTS_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_LABEL_DOUBTS_HPP

#include "builder/label_index.hpp"

#include <optional>
#include <string>

namespace core_periphery::io::detail
{

// A warning about a label such as NA, or about two such as Zoe and ZOE or 1
// and 1.0. Networks too large to have been typed are not searched.
std::optional<std::string> doubt_about_labels(const label_index& labels);

} // namespace core_periphery::io::detail

#endif
