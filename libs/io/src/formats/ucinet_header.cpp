// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/ucinet_header.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <algorithm>

namespace core_periphery::io::detail
{

namespace
{

constexpr auto two_mode_cause
    = "this DL file has different rows and columns (two modes); an adjacency "
      "matrix is needed";

std::string take_keyword(std::string_view& line)
{
    return lower(take_dl_word(line, " \t,=:").value_or(""));
}

// Whether a line among labels is no label, but goes on with the header.
bool resumes_header(std::string_view line)
{
    const bool marked = line.find_first_of(":=") != std::string_view::npos;
    const std::string first = take_keyword(line);
    if (is_one_of(first, {"row", "column", "col", "level", "matrix"}))
        return take_keyword(line) == "labels";
    if (first == "labels")
        return marked || take_keyword(line) == "embedded";
    return marked
        && is_one_of(first, {"data", "format", "diagonal", "n", "nm"});
}

dl_layout parse_dl_layout(const std::string& name)
{
    if (is_one_of(name, {"fullmatrix", "fm", "full"}))
        return dl_layout::full_matrix;
    if (is_one_of(name, {"upperhalf", "uh"}))
        return dl_layout::upper_half;
    if (is_one_of(name, {"lowerhalf", "lh"}))
        return dl_layout::lower_half;
    if (is_one_of(name, {"edgelist1", "el1", "edgelist"}))
        return dl_layout::edge_list;
    if (is_one_of(name, {"nodelist1", "nl1", "nodelist"}))
        return dl_layout::node_list;
    if (is_one_of(name, {"edgelist2", "el2", "nodelist2", "nl2"}))
        fail(two_mode_cause);
    fail("the DL format ", excerpt(name),
        " is not one of fullmatrix, "
        "upperhalf, lowerhalf, edgelist1 and nodelist1");
}

// Labels stand one to a line, spaces and all, or else between separators.
std::vector<std::string> read_dl_labels(
    text_input& in, std::string_view& line, std::uint64_t expected)
{
    std::vector<std::string> lines;
    std::vector<std::string> words;
    line.remove_prefix(std::min(line.find_first_not_of(" \t:"), line.size()));
    do
    {
        const std::string_view whole = line = trim(line);
        const std::size_t before = words.size();
        while (const auto word = take_dl_word(line))
            words.emplace_back(*word);
        if (words.size() > before)
            lines.emplace_back(
                words.size() == before + 1 ? words.back() : whole);
        if (!in.next_line(line))
            fail("the file ends before DATA:");
    } while (!resumes_header(line));
    if (words.size() != expected && lines.size() != expected)
        fail("expected ", counted(expected, "label"),
            " before this line, found ", words.size());
    return words.size() == expected ? words : lines;
}

void read_label_section(text_input& in, std::string_view& line,
    const std::string& kind, dl_header& header)
{
    if (std::string_view rest = line; take_keyword(rest) == "embedded")
    {
        line = rest;
        if (kind == "row" || kind == "labels")
            header.row_labels_embedded = true;
        if (kind != "row")
            header.column_labels_embedded = true;
    }
    else if (kind == "level" || kind == "matrix")
        header.matrix_labels = read_dl_labels(in, line, header.matrices);
    else
    {
        auto labels = read_dl_labels(in, line, header.vertices);
        if (!header.labels.empty() && labels != header.labels)
            fail(two_mode_cause);
        header.labels = std::move(labels);
    }
}

} // namespace

std::optional<std::string_view> take_dl_word(
    std::string_view& line, std::string_view separators)
{
    line.remove_prefix(
        std::min(line.find_first_not_of(separators), line.size()));
    if (line.empty())
        return std::nullopt;
    const std::size_t quote = line.front() == '"' ? 1 : 0;
    const std::size_t end
        = line.find_first_of(quote != 0 ? "\"" : separators, quote);
    if (quote != 0 && end == std::string_view::npos)
        fail("the quote in ", excerpt(line), " is not closed");
    const std::string_view word = line.substr(quote, end - quote);
    line.remove_prefix(word.size() + 2 * quote);
    return word;
}

dl_header read_dl_header(text_input& in, std::string_view& line)
{
    dl_header header;
    for (std::string word; (word = take_keyword(line)) != "data";)
    {
        if (word.empty())
        {
            if (line.empty() && !in.next_data_line(line))
                fail("the file ends before DATA:");
        }
        else if (is_one_of(word, {"n", "nr", "nc"}))
        {
            const auto count
                = parse_count(take_keyword(line), "vertices", max_vertices);
            if (header.vertices_line != 0 && count != header.vertices)
                fail(two_mode_cause);
            header.vertices = count;
            header.vertices_line = in.line();
        }
        else if (word == "nm")
            header.matrices
                = parse_count(take_keyword(line), "matrices", max_layers);
        else if (word == "format")
            header.layout = parse_dl_layout(take_keyword(line));
        else if (word == "diagonal")
            header.diagonal = take_keyword(line) != "absent";
        else if (word == "labels"
            || (is_one_of(word, {"row", "column", "col", "level", "matrix"})
                && take_keyword(line) == "labels"))
            read_label_section(in, line, word, header);
        else if (word != "dl")
            fail("unexpected ", excerpt(word), " in the DL header");
    }
    if (header.vertices == 0 || header.matrices == 0)
        fail("the DL header needs N= with the number of vertices, and NM above "
             "0");
    line.remove_prefix(std::min(line.find_first_not_of(" \t:"), line.size()));
    return header;
}

} // namespace core_periphery::io::detail
