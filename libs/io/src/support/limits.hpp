// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// The largest input that the readers accept. doc/formats.adoc lists these.

#ifndef CORE_PERIPHERY_IO_SRC_SUPPORT_LIMITS_HPP
#define CORE_PERIPHERY_IO_SRC_SUPPORT_LIMITS_HPP

#include <cstddef>
#include <cstdint>

namespace core_periphery::io::detail
{

constexpr std::size_t max_line_bytes = std::size_t(64) << 20;
constexpr std::size_t max_label_bytes = std::size_t(64) << 10;
constexpr std::size_t max_columns = 1'000'000;
constexpr std::size_t max_layers = 1'000'000;
constexpr std::size_t max_nesting = 200;
constexpr std::uint64_t max_vertices = 2'000'000'000;
constexpr std::uint64_t max_declared_edges = 1'000'000'000'000;

// Vertices that only a count declares cost the file nothing, and the caller
// much. A file may have this many beyond two for each edge.
constexpr std::uint64_t max_unlisted_vertices = 10'000'000;

// The edges that DOT's `{a b} -- {c d}` may stand for, in a whole file.
constexpr std::uint64_t max_implied_edges = 20'000'000;

constexpr std::size_t max_archive_members = 10'000;
constexpr std::size_t max_member_name_bytes = 4096;

// Archives in one another, the outermost included.
constexpr std::size_t max_archive_depth = 2;

// An archive that is no file on disk is held in memory, still packed.
constexpr std::size_t max_held_archive_bytes = std::size_t(1) << 30;

// A sheet, a list of JSON records and an array of edges are held in memory too.
constexpr std::size_t max_held_table_bytes = std::size_t(1) << 30;

// Their rows times their columns, as empty cells cost the file nothing.
constexpr std::uint64_t max_table_cells = 200'000'000;

constexpr std::size_t max_sheets = 1000;

} // namespace core_periphery::io::detail

#endif
