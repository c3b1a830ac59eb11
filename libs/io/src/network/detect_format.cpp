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
