// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/announced_format.hpp"

#include "formats/format_table.hpp"
#include "support/strings.hpp"
#include "text/first_words.hpp"

namespace core_periphery::io::detail
{

std::string_view plain_name(std::string_view path)
{
    path.remove_prefix(path.find_last_of("/\\") + 1);
    for (const std::string_view ending : {".gz", ".bz2", ".xz", ".zst"})
        if (ends_with(lower(path), ending))
            path.remove_suffix(ending.size());
    return path;
}

std::optional<file_format> format_of_name(std::string_view path)
{
    const std::string_view name = plain_name(path);
    const std::size_t dot = name.rfind('.');
    // KONECT's files are called out.NAME.
    if (dot == std::string_view::npos || name.substr(0, dot) == "out")
        return std::nullopt;
    return format_from_name(name.substr(dot + 1));
}

std::optional<file_format> announced_format(
    std::string_view start, std::string_view path)
{
    for (const file_format format : all_formats())
        if (const auto starts_like = entry_of(format).starts_like;
            starts_like != nullptr && starts_like(start))
            return format;
    if (xml_root(start))
        fail_at(0,
            "this is a web page, or XML other than GraphML, GEXF and XGMML; "
            "download the network file itself, or export it as GraphML");
    if (ends_with(lower(plain_name(path)), "multiplex.edges"))
        return file_format::multiplex_edges;
    const auto named = format_of_name(path);
    return named && entry_of(*named).has(shared_name) ? std::nullopt : named;
}

} // namespace core_periphery::io::detail
