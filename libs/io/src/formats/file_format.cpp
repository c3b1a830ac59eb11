// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include <core_periphery/io/file_format.hpp>

#include "support/strings.hpp"

namespace core_periphery::io
{

namespace
{

// In the order of the enumeration. The name is the first of the aliases.
constexpr struct
{
    std::string_view title;
    std::string_view aliases;
} format_table[]
    = {{"edge list", "edgelist edge-list edges csv tsv txt el ncol konect"},
        {"multiplex edge list", "multiplex"},
        {"adjacency matrix", "matrix adjacency"},
        {"Matrix Market", "mtx matrix-market mm"}, {"METIS", "metis graph"},
        {"DIMACS", "dimacs clq col gr"}, {"GML", "gml"},
        {"GraphML", "graphml graphmlz"}, {"GEXF", "gexf"},
        {"Pajek", "pajek net paj"}, {"UCINET DL", "dl ucinet"},
        {"DOT", "dot gv"}, {"SIF", "sif"}, {"multinet", "mpx multinet"}};

} // namespace

std::string_view format_name(file_format format)
{
    auto aliases = format_table[static_cast<std::size_t>(format)].aliases;
    return detail::take_word(aliases);
}

std::string_view format_title(file_format format)
{
    return format_table[static_cast<std::size_t>(format)].title;
}

std::optional<file_format> format_from_name(std::string_view name)
{
    for (const file_format format : all_formats())
    {
        auto aliases = format_table[static_cast<std::size_t>(format)].aliases;
        while (!aliases.empty())
            if (detail::equal_ignoring_case(detail::take_word(aliases), name))
                return format;
    }
    return std::nullopt;
}

std::vector<file_format> all_formats()
{
    std::vector<file_format> formats;
    for (std::size_t i = 0; i < std::size(format_table); ++i)
        formats.push_back(static_cast<file_format>(i));
    return formats;
}

} // namespace core_periphery::io
