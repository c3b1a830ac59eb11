// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the first comments of KONECT's and SNAP's files declare.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_COMMENT_CLAIMS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_COMMENT_CLAIMS_HPP

#include "builder/network_builder.hpp"

namespace core_periphery::io::detail
{

struct table_claims
{
    bool konect = false;
    bool directed = false;
    bool bipartite = false; // sources and targets are numbered apart
    bool weighted = false;
    bool dynamic = false; // the third cell adds an edge, or as -1 removes it
    std::uint64_t edges = 0;
    std::uint64_t vertices = 0; // the left ones, if bipartite
    std::uint64_t right_vertices = 0;
};

table_claims read_claims(const std::vector<std::string>& comments);

// Fails or warns if there are fewer rows than are declared.
void check_claimed_rows(
    const table_claims& claims, std::uint64_t rows, network_builder& out);

// Checks the rows, and adds the declared vertices that are in no edge.
void apply_claims(const table_claims& claims, std::uint64_t rows,
    label_index& labels, network_builder& out);

// Adds the edges that are left after all `changes`, whose weights are 1 to add
// an edge and -1 to remove it.
void apply_changes(
    const table_claims& claims, const layer& changes, network_builder& out);

} // namespace core_periphery::io::detail

#endif
