// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// One reader for each format. Each takes a file from its first line.

#ifndef CORE_PERIPHERY_IO_SRC_FORMATS_READERS_HPP
#define CORE_PERIPHERY_IO_SRC_FORMATS_READERS_HPP

#include "builder/network_builder.hpp"
#include "text/text_input.hpp"

namespace core_periphery::io::detail
{

void read_dimacs(text_input& in, network_builder& out);
void read_dot(text_input& in, network_builder& out);
void read_gdf(text_input& in, network_builder& out);
void read_gexf(text_input& in, network_builder& out);
void read_gml(text_input& in, network_builder& out);
void read_graphml(text_input& in, network_builder& out);
void read_json(text_input& in, network_builder& out);
void read_lgl(text_input& in, network_builder& out);
void read_matrix_market(text_input& in, network_builder& out);
void read_metis(text_input& in, network_builder& out);
void read_multinet(text_input& in, network_builder& out);
void read_pajek(text_input& in, network_builder& out);
void read_sif(text_input& in, network_builder& out);
void read_tgf(text_input& in, network_builder& out);
void read_ucinet_dl(text_input& in, network_builder& out);
void read_xgmml(text_input& in, network_builder& out);

bool starts_like_dimacs(std::string_view start);
bool starts_like_dot(std::string_view start);
bool starts_like_gdf(std::string_view start);
bool starts_like_gexf(std::string_view start);
bool starts_like_gml(std::string_view start);
bool starts_like_graphml(std::string_view start);
bool starts_like_json(std::string_view start);
bool starts_like_lgl(std::string_view start);
bool starts_like_matrix_market(std::string_view start);
bool starts_like_multinet(std::string_view start);
bool starts_like_pajek(std::string_view start);
bool starts_like_tgf(std::string_view start);
bool starts_like_ucinet_dl(std::string_view start);
bool starts_like_xgmml(std::string_view start);

// Whether what reads as an edge list has the shape of LGL too.
bool might_be_lgl(std::string_view start);

} // namespace core_periphery::io::detail

#endif
