// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "network/detect_format.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/matrix_shape.hpp"

#include <algorithm>
#include <set>

namespace core_periphery::io::detail
{

namespace
{

std::optional<file_format> format_of_name(std::string_view path)
{
    const std::string_view name = plain_name(path);
    const std::size_t dot = name.rfind('.');
    // KONECT's files are called out.NAME.
    if (dot == std::string_view::npos || name.substr(0, dot) == "out")
        return std::nullopt;
    return format_from_name(name.substr(dot + 1));
}

std::string_view skip_space(std::string_view text)
{
    return text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
}

std::optional<file_format> markup_format(std::string_view start)
{
    const std::string tag = lower(start.substr(0, 9));
    if (starts_with(tag, "<?xml") || starts_with(tag, "<!")
        || starts_with(tag, "<graph") || starts_with(tag, "<gexf")
        || starts_with(tag, "<html"))
    {
        if (contains(start, "<graphml") || contains(start, ":graphml"))
            return file_format::graphml;
        if (contains(start, "<gexf"))
            return file_format::gexf;
        fail_at(0,
            "this is a web page, or XML other than GraphML and GEXF; "
            "download the network file itself, or export it as GraphML");
    }
    if (starts_with(start, "{") || starts_with(start, "["))
        if (skip_space(start.substr(1)).find_first_of("\"{[") == 0)
            fail_at(0,
                "this is JSON, which is not read; export the network as "
                "GraphML or CSV");
    return std::nullopt;
}

// Passes over the comments of DOT and of the formats that use # or %.
std::string_view skip_comments(std::string_view text)
{
    for (text = skip_space(text);; text = skip_space(text))
        if (starts_with(text, "/*") && contains(text, "*/"))
            text.remove_prefix(text.find("*/") + 2);
        else if (is_comment(text) || starts_with(text, "//"))
            take_line(text);
        else
            return text;
}

std::string take_letters(std::string_view& text)
{
    std::size_t length = 0;
    while (length < text.size() && is_letter(text[length]))
        ++length;
    std::string word = lower(text.substr(0, length));
    text = skip_space(text.substr(length));
    return word;
}

std::optional<file_format> keyword_format(std::string_view text)
{
    if (starts_with(text, "*"))
    {
        text.remove_prefix(1);
        if (is_one_of(take_letters(text), {"vertices", "network"}))
            return file_format::pajek;
        return std::nullopt;
    }
    std::string word = take_letters(text);
    if (word == "dl")
    {
        text = skip_space(text.substr(starts_with(text, ",") ? 1 : 0));
        const std::string next = take_letters(text);
        if (is_one_of(next, {"n", "nr", "nc", "nm", "format"})
            && !starts_with(text, ","))
            return file_format::ucinet_dl;
    }
    while (is_one_of(word, {"creator", "version"})
        && text.find_first_of("\"0123456789") == 0)
    {
        if (starts_with(text, "\""))
            text.remove_prefix(text.find('"', 1) + 1);
        else
            text.remove_prefix(
                std::min(text.find_first_of(" \t\n"), text.size()));
        text = skip_comments(text);
        word = take_letters(text);
    }
    if (word == "graph" && starts_with(text, "["))
        return file_format::gml;
    if (word == "strict")
        word = take_letters(text);
    if (word == "graph" || word == "digraph")
    {
        const std::string_view line = take_line(text);
        if ((contains(line, "{") && !contains(line, "{'")
                && !ends_with(line, " {}"))
            || starts_with(skip_space(text), "{"))
            return file_format::dot;
    }
    return std::nullopt;
}

// The marks that stand in or after comments.
std::optional<file_format> preamble_format(std::string_view text)
{
    while (!text.empty())
    {
        std::string_view line = trim(take_line(text));
        if (starts_with(line, "%"))
        {
            line.remove_prefix(
                std::min(line.find_first_not_of("% "), line.size()));
            if (equal_ignoring_case(take_word(line), "matrixmarket"))
                return file_format::matrix_market;
        }
        else if (starts_with(line, "#"))
        {
            if (is_one_of(line,
                    {"#TYPE", "#VERSION", "#LAYERS", "#ACTORS",
                        "#ACTOR ATTRIBUTES", "#EDGE ATTRIBUTES",
                        "#TYPE multiplex", "#TYPE multilayer"})
                || (line == "#EDGES"
                    && std::count(text.begin(),
                           std::find(text.begin(), text.end(), '\n'), ',')
                        == 2))
                return file_format::multinet;
        }
        else if (const std::string_view word = take_word(line); word == "p")
        {
            if (!to_real(take_word(line)) && to_real(take_word(line))
                && to_real(take_word(line)))
                return file_format::dimacs;
            break;
        }
        else if (!word.empty() && word != "c" && !starts_with(word, "--"))
            break;
    }
    return std::nullopt;
}

// Whether the rows below the first hold only integers, with the first
// `columns` of each from 1 to `limit`.
bool has_indices_up_to(
    const table_sample& sample, std::uint64_t limit, std::size_t columns)
{
    for (std::size_t i = 1; i < sample.rows.size(); ++i)
        for (std::size_t j = 0;
             j < std::min(columns, sample.rows[i].cells.size()); ++j)
            if (to_integer(sample.rows[i].cells[j]).value_or(0) - 1 >= limit)
                return false;
    return true;
}

// `size size entries` above entries.
bool is_bannerless_market(const table_sample& sample, bool named)
{
    const sample_row& first = sample.rows[0];
    const auto size = to_integer(first.cell(0));
    const auto entries = to_integer(first.cell(2));
    if (first.width != 3 || !size || !entries)
        return false;
    if (named)
        return true;
    const std::size_t rows = sample.rows.size() - 1;
    if (first.cell(0) != first.cell(1) || rows == 0 || *size < 2)
        return false;
    if (sample.rows[1].width == 2)
        return true;
    return sample.rows[1].width == 3 && has_indices_up_to(sample, *size, 2)
        && (sample.whole ? *entries == rows
                         : *entries >= rows && *entries / *size <= *size);
}

// `vertices edges` above lines of neighbours.
bool is_unnamed_metis(const table_sample& sample)
{
    const sample_row& first = sample.rows[0];
    const auto vertices = to_integer(first.cell(0));
    const auto edges = to_integer(first.cell(1));
    if (!vertices || !edges || first.width > 4 || *vertices < 3
        || sample.rows.size() - 1 > *vertices
        || first.cell(2).find_first_not_of("01") != std::string_view::npos)
        return false;
    const std::uint64_t flags = to_integer(first.cell(2)).value_or(0);
    if (flags == 0 && !has_indices_up_to(sample, *vertices, ~std::size_t(0)))
        return false;
    std::set<std::size_t> widths;
    std::uint64_t cells = 0;
    for (std::size_t i = 1; i < sample.rows.size(); ++i)
    {
        const sample_row& row = sample.rows[i];
        if (!row.is_numeric()
            || (flags == 0 && to_integer(row.cell(0)) == row.line - first.line))
            return false;
        widths.insert(row.width);
        cells += row.width;
    }
    return widths.size() > 3
        || (sample.whole && flags <= 1 && cells == 2 * *edges * (flags + 1)
            && (widths.size() > 1 || sample.rows.size() - 1 == *vertices));
}

// Known by Cytoscape's usual kinds of interaction.
bool is_unnamed_sif(const table_sample& sample)
{
    return sample.width >= 3
        && std::all_of(sample.rows.begin(), sample.rows.end(),
            [](const sample_row& row)
            {
                return row.width == 1
                    || is_one_of(row.cell(1),
                        {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"});
            });
}

} // namespace

std::string_view plain_name(std::string_view path)
{
    path.remove_prefix(path.find_last_of("/\\") + 1);
    for (const std::string_view ending : {".gz", ".bz2", ".xz"})
        if (ends_with(lower(path), ending))
            path.remove_suffix(ending.size());
    return path;
}

std::optional<file_format> announced_format(
    std::string_view start, std::string_view path)
{
    if (const auto format = markup_format(skip_space(start)))
        return format;
    if (const auto format = preamble_format(start))
        return format;
    if (const auto format = keyword_format(skip_comments(start)))
        return format;
    if (ends_with(lower(plain_name(path)), "multiplex.edges"))
        return file_format::multiplex_edges;
    // Plain tables go by these names too.
    const auto named = format_of_name(path);
    if (named == file_format::edge_list || named == file_format::matrix_market
        || named == file_format::pajek || named == file_format::dimacs)
        return std::nullopt;
    return named;
}

file_format table_format(
    const table_sample& sample, std::string_view path, network_builder& out)
{
    const read_options& options = out.options();
    if (options.multiplex)
        return file_format::multiplex_edges;
    if (!(options.source_column + options.target_column + options.weight_column
            + options.layer_column)
             .empty()
        || (!sample.comments.empty() && contains(sample.comments[0], "weighted")
            && starts_with(sample.comments[0], "% ")
            && contains(sample.comments[0], "sym ")))
        return file_format::edge_list;
    const auto named = format_of_name(path);
    if (named == file_format::dimacs
        && is_one_of(sample.rows[0].cell(0), {"c", "p", "e"}))
        return file_format::dimacs;
    const auto chosen = [&](file_format format, const char* reason)
    {
        out.note("took the file for ", format_title(format), ", because ",
            reason, "; for a list of edges, use --format edgelist");
        return format;
    };
    if (is_blank(sample.delimiter) && !options.header)
    {
        if (is_bannerless_market(sample, named == file_format::matrix_market))
            return chosen(file_format::matrix_market,
                "its first row gives the sizes of a matrix");
        if (is_unnamed_metis(sample))
            return chosen(file_format::metis,
                "a row of sizes stands above lists of neighbours");
        if (is_unnamed_sif(sample))
            return chosen(file_format::sif,
                "its second column holds kinds of interaction");
    }
    return is_matrix(sample, out) ? file_format::adjacency_matrix
                                  : file_format::edge_list;
}

} // namespace core_periphery::io::detail
