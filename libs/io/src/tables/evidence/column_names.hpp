// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// What the names in a header say about the columns, whatever their case and
// punctuation.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_COLUMN_NAMES_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_EVIDENCE_COLUMN_NAMES_HPP

#include <string>
#include <string_view>
#include <vector>

namespace core_periphery::io::detail
{

enum class column_role
{
    none,
    source,
    target,
    weight,
    layer
};

column_role role_of(std::string_view name);

bool names_source_and_target(const std::vector<std::string>& names);

// Its letters and digits alone, in lower case.
std::string joined_words(std::string_view name);

// The words and numbers of a name, in lower case: geneA_1 has three.
std::vector<std::string> words_of(std::string_view name);

// Whether two of the names differ as gene_a and gene_b, or i and j, do, and no
// third goes on from them.
bool are_twins(const std::vector<std::string>& names, std::size_t first,
    std::size_t second);

// As user_id and movie_id do, but not user_id and friend_id.
bool names_two_kinds(std::string_view first, std::string_view second);

bool names_time(std::string_view name);
bool names_measure(std::string_view name);
bool names_row_number(std::string_view name);
bool names_vertex_key(std::string_view name);
bool names_vertex_attribute(std::string_view name);
bool names_total(std::string_view name);
bool names_direction(std::string_view name);

// As user_id, ISO code and GeneName do.
bool names_labels(std::string_view name);

// As plant_species and pollinator_species do.
bool share_a_word(std::string_view first, std::string_view second);

// Whether columns often have this name, and vertices seldom.
bool is_usual_name(std::string_view name);

// Whether a file is called nodes.csv, or the like.
bool names_vertex_file(std::string_view file_name);

} // namespace core_periphery::io::detail

#endif
