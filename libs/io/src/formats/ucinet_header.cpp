// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "formats/ucinet_header.hpp"

#include "builder/attributed_graph.hpp"
#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <algorithm>
#include <set>

namespace core_periphery::io::detail
{

namespace
{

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
        && is_one_of(
            first, {"data", "format", "diagonal", "n", "nr", "nc", "nm"});
}

dl_layout parse_dl_layout(const std::string& name)
{
    if (is_one_of(name, {"fullmatrix", "fm", "full"}))
        return dl_layout::full_matrix;
    if (is_one_of(name, {"upperhalf", "uh"}))
        return dl_layout::upper_half;
    if (is_one_of(name, {"lowerhalf", "lh"}))
        return dl_layout::lower_half;
    if (is_one_of(name, {"edgelist1", "el1", "edgelist", "edgelist2", "el2"}))
        return dl_layout::edge_list;
    if (is_one_of(name, {"nodelist1", "nl1", "nodelist", "nodelist2", "nl2"}))
        return dl_layout::node_list;
    fail("the DL format ", excerpt(name),
        " is not one of fullmatrix, "
        "upperhalf, lowerhalf, edgelist1, edgelist2, nodelist1 and nodelist2");
}

// Labels stand between separators, or one to a line, spaces and all. An = is
// a separator only where the count needs it.
std::vector<std::string> read_dl_labels(
    text_input& in, std::string_view& line, std::uint64_t expected)
{
    std::vector<std::string> lines;
    std::vector<std::string> words;
    std::vector<std::string> parts;
    line.remove_prefix(std::min(line.find_first_not_of(" \t:"), line.size()));
    do
    {
        const std::string_view whole = line = trim(line);
        const std::size_t before = words.size();
        for (std::string_view rest = line; const auto word = take_dl_word(line);
             rest = line)
        {
            check_label(*word);
            words.emplace_back(*word);
            const bool quoted
                = contains(rest.substr(0, word->data() - rest.data()), "\"");
            for (std::string_view text = *word; !quoted && !text.empty();)
            {
                const std::string_view part = text.substr(0, text.find('='));
                text.remove_prefix(std::min(part.size() + 1, text.size()));
                if (!part.empty())
                    parts.emplace_back(part);
            }
            if (quoted)
                parts.emplace_back(*word);
        }
        if (words.size() > before)
            lines.emplace_back(
                words.size() == before + 1 ? words.back() : whole);
        if (!in.next_line(line))
            fail("the file ends before DATA:");
    } while (!resumes_header(line));
    for (const auto* labels : {&words, &lines, &parts})
        if (labels->size() == expected)
            return *labels;
    fail("expected ", counted(expected, "label"), " before this line, found ",
        words.size());
}

void read_label_section(text_input& in, std::string_view& line,
    const std::string& kind, dl_header& header)
{
    if (std::string_view rest = line; take_keyword(rest) == "embedded")
    {
        line = rest;
        if (kind == "row" || kind == "labels")
            header.rows.embedded = true;
        if (kind != "row")
            header.columns.embedded = true;
    }
    else if (kind == "level" || kind == "matrix")
        header.matrix_labels = read_dl_labels(in, line, header.matrices);
    else
    {
        dl_side& side = starts_with(kind, "col") ? header.columns : header.rows;
        side.labels = read_dl_labels(in, line, side.size);
    }
}

void read_size(
    const std::string& keyword, std::uint64_t size, dl_header& header)
{
    header.sized_apart = header.sized_apart || keyword != "n";
    if (keyword != "nc" || header.rows.size == 0)
        header.rows.size = size;
    if (keyword != "nr" || header.columns.size == 0)
        header.columns.size = size;
}

std::set<std::string> in_any_case(const std::vector<std::string>& labels)
{
    std::set<std::string> folded;
    for (const std::string& label : labels)
        folded.insert(lower(label));
    return folded;
}

void settle_modes(dl_header& header)
{
    for (const dl_side* side : {&header.rows, &header.columns})
        if (side->size == 0 || header.matrices == 0
            || (!side->labels.empty() && side->labels.size() != side->size))
            fail("the DL header needs N= with the number of vertices above its "
                 "labels, and NM above 0");
    header.two_mode = header.two_mode || header.rows.size != header.columns.size
        || (!header.rows.labels.empty() && !header.columns.labels.empty()
            && in_any_case(header.rows.labels)
                != in_any_case(header.columns.labels));
    if (header.two_mode && !header.sized_apart)
        fail("the rows and columns differ, so the DL header needs NR= and NC= "
             "in place of N=");
    if (header.two_mode
        && (!header.diagonal || header.layout == dl_layout::upper_half
            || header.layout == dl_layout::lower_half))
        fail("a matrix of two modes has no diagonal and no halves");
    if (header.rows.size == 1 && !header.diagonal && header.matrices > 1)
        fail("NM declares ", header.matrices, " matrices that have no entry");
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
            read_size(word,
                parse_count(take_keyword(line), "vertices", max_vertices),
                header);
            header.sizes_line = in.line();
        }
        else if (word == "nm")
            header.matrices
                = parse_count(take_keyword(line), "matrices", max_layers);
        else if (word == "format")
        {
            const std::string name = take_keyword(line);
            header.layout = parse_dl_layout(name);
            header.two_mode = ends_with(name, "2");
        }
        else if (word == "diagonal")
            header.diagonal = take_keyword(line) != "absent";
        else if (word == "labels"
            || (is_one_of(word, {"row", "column", "col", "level", "matrix"})
                && take_keyword(line) == "labels"))
            read_label_section(in, line, word, header);
        else if (word != "dl")
            fail("unexpected ", excerpt(word), " in the DL header");
    }
    settle_modes(header);
    line.remove_prefix(std::min(line.find_first_not_of(" \t:"), line.size()));
    return header;
}

} // namespace core_periphery::io::detail
