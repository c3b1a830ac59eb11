// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/format_table.hpp"

#include "formats/readers.hpp"
#include "support/strings.hpp"

namespace core_periphery::io
{

namespace detail
{

namespace
{

// In the order of the enumeration.
constexpr format_entry format_table[] = {
    {"edge list", "edgelist edge-list edges csv tsv txt el ncol konect",
        takes_attributes | shared_name},
    {"multiplex edge list", "multiplex", takes_attributes},
    {"adjacency matrix", "matrix adjacency"},
    {"Matrix Market", "mtx matrix-market mm", shared_name, read_matrix_market,
        starts_like_matrix_market},
    {"METIS", "metis graph", 0, read_metis},
    {"DIMACS", "dimacs clq col gr", shared_name, read_dimacs,
        starts_like_dimacs},
    {"GML", "gml", takes_attributes, read_gml, starts_like_gml},
    {"GraphML", "graphml graphmlz", takes_attributes, read_graphml,
        starts_like_graphml},
    {"GEXF", "gexf", takes_attributes, read_gexf, starts_like_gexf},
    {"Pajek", "pajek net paj", takes_network_name | shared_name, read_pajek,
        starts_like_pajek},
    {"UCINET DL", "dl ucinet", 0, read_ucinet_dl, starts_like_ucinet_dl},
    {"DOT", "dot gv", takes_attributes, read_dot, starts_like_dot},
    {"SIF", "sif", takes_layer_column, read_sif},
    {"multinet", "mpx multinet", takes_weight_column, read_multinet,
        starts_like_multinet},
    {"JSON", "json cyjs jsonl ndjson", takes_attributes, read_json,
        starts_like_json},
    {"XGMML", "xgmml", takes_attributes, read_xgmml, starts_like_xgmml},
    {"GDF", "gdf", takes_attributes, read_gdf, starts_like_gdf},
    {"TGF", "tgf", takes_attributes, read_tgf, starts_like_tgf},
    {"LGL", "lgl", 0, read_lgl, starts_like_lgl},
    {"two-mode matrix", "two-mode incidence"},
    {"adjacency list", "adjlist", shared_name},
    {"multi-line adjacency list", "multiline-adjlist"},
    {"two-mode edge list", "two-mode-edges", takes_attributes},
    {"list of groups", "groups hyperedges", shared_name},
};

} // namespace

const format_entry& entry_of(file_format format)
{
    return format_table[static_cast<std::size_t>(format)];
}

} // namespace detail

std::string_view format_name(file_format format)
{
    auto aliases = detail::entry_of(format).aliases;
    return detail::take_word(aliases);
}

std::string_view format_title(file_format format)
{
    return detail::entry_of(format).title;
}

std::optional<file_format> format_from_name(std::string_view name)
{
    for (const file_format format : all_formats())
    {
        auto aliases = detail::entry_of(format).aliases;
        while (!aliases.empty())
            if (detail::equal_ignoring_case(detail::take_word(aliases), name))
                return format;
    }
    return std::nullopt;
}

std::vector<file_format> all_formats()
{
    std::vector<file_format> formats;
    for (std::size_t i = 0; i < std::size(detail::format_table); ++i)
        formats.push_back(static_cast<file_format>(i));
    return formats;
}

} // namespace core_periphery::io
