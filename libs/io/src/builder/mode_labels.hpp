// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The prefixes left: and right:, which keep the labels of two modes apart.

#ifndef CORE_PERIPHERY_IO_SRC_BUILDER_MODE_LABELS_HPP
#define CORE_PERIPHERY_IO_SRC_BUILDER_MODE_LABELS_HPP

#include <core_periphery/io/network.hpp>

#include <string_view>
#include <vector>

namespace core_periphery::io::detail
{

// Indexed by mode, of which the last is unknown_mode.
constexpr std::string_view mode_prefix[] = {"left:", "right:", ""};

// Gives all labels of these networks their prefixes, if one label is of both
// modes among them, or if one network has its prefixes already.
void prefix_shared_labels(const std::vector<network*>& networks);

} // namespace core_periphery::io::detail

#endif
