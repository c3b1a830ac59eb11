// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The NAME_nodes.txt and NAME_layers.txt beside a NAME_multiplex.edges.

#ifndef CORE_PERIPHERY_IO_SRC_NETWORK_COMPANION_FILES_HPP
#define CORE_PERIPHERY_IO_SRC_NETWORK_COMPANION_FILES_HPP

#include "builder/network_builder.hpp"

namespace core_periphery::io::detail
{

// Labels the vertices and names the layers. Those that no edge mentions are
// added last, so the others keep the numbers that the edge file gives them.
void read_companion_files(const std::string& path, network_builder& out);

} // namespace core_periphery::io::detail

#endif
