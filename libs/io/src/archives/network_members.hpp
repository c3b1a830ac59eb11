// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Tells by their names which members of an archive are networks.

#ifndef CORE_PERIPHERY_IO_SRC_ARCHIVES_NETWORK_MEMBERS_HPP
#define CORE_PERIPHERY_IO_SRC_ARCHIVES_NETWORK_MEMBERS_HPP

#include <optional>
#include <string>
#include <vector>

namespace core_periphery::io::detail
{

// Positions in `names`, without documents and without what accompanies a
// network, such as its labels or coordinates.
std::vector<std::size_t> network_members(const std::vector<std::string>& names);

// The nodes.csv that goes with an edges.csv, and the like.
std::optional<std::size_t> vertex_table_of(
    const std::string& edges, const std::vector<std::string>& names);

} // namespace core_periphery::io::detail

#endif
