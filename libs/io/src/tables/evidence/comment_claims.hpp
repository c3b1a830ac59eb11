// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the first comments of KONECT's and SNAP's files declare.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_COMMENT_CLAIMS_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_COMMENT_CLAIMS_HPP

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

// KONECT numbers its vertices from 1 to their count.
inline bool is_declared(std::uint64_t label, std::uint64_t count)
{
    return label - 1 < count;
}

// Adds the declared vertices that are in no edge.
void apply_claims(
    const table_claims& claims, label_index& labels, network_builder& out);

// Adds the edges that are left after all `changes`, whose weights are 1 to add
// an edge and -1 to remove it. If they have times, adds every new edge.
void apply_changes(
    const table_claims& claims, const layer& changes, network_builder& out);

} // namespace core_periphery::io::detail

#endif
