// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The NAME_nodes.txt and NAME_layers.txt beside a NAME_multiplex.edges.

#ifndef CORE_PERIPHERY_IO_SRC_NETWORK_COMPANION_FILES_HPP
#define CORE_PERIPHERY_IO_SRC_NETWORK_COMPANION_FILES_HPP

#include "builder/network_builder.hpp"
#include "text/open_file.hpp"

namespace core_periphery::io::detail
{

// Has the file of this path read, and says whether there is one.
using file_opener = std::function<bool(
    const std::string& path, const read_options&, const text_reader&)>;

bool open_on_disk(const std::string& path, const read_options& options,
    const text_reader& read);

// Labels the vertices and names the layers. Those that no edge mentions are
// added last, so the others keep the numbers that the edge file gives them.
void read_companion_files(
    const std::string& path, const file_opener& open, network_builder& out);

} // namespace core_periphery::io::detail

#endif
