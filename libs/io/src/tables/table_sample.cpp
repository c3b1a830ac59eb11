// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/table_sample.hpp"

#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/row_splitter.hpp"

#include <algorithm>
#include <map>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t rows_for_delimiter = 60;
constexpr std::size_t rows_for_layout = 1000;

// Excel's first line `sep=;`.
std::optional<char> declared_delimiter(std::string_view line)
{
    if (starts_with(line, "\""))
        line.remove_prefix(1);
    if (line.size() < 5 || !equal_ignoring_case(line.substr(0, 4), "sep=")
        || line.find_first_not_of(std::string{line[4], '"', ' '}, 5)
            != std::string_view::npos)
        return std::nullopt;
    return line[4];
}

// Stops at a row that cannot be split; reading the file will report it.
table_sample split_rows(
    std::string_view text, char delimiter, std::size_t limit)
{
    table_sample sample;
    sample.delimiter = delimiter;
    row_splitter splitter(delimiter);
    std::map<std::size_t, std::size_t> widths;
    for (std::uint64_t line = 1; !text.empty() && sample.rows.size() < limit;)
    {
        std::string_view rest = text;
        const std::string_view first = take_line(rest);
        if ((is_comment(first) && !links_hashtags(first))
            || (line == 1 && declared_delimiter(first)))
        {
            if (sample.rows.empty() && sample.comments.size() < rows_for_layout)
                sample.comments.emplace_back(trim(first));
            text = rest;
            ++line;
            continue;
        }
        try
        {
            if (!splitter.split(text))
                fail(open_quote_cause);
        }
        catch (const bad_input& fault)
        {
            if (sample.rows.empty() && limit == rows_for_layout)
                fail_at(line, fault.what());
            break;
        }
        const auto& cells = splitter.cells();
        if (const auto filled = static_cast<std::ptrdiff_t>(splitter.filled()))
        {
            sample.rows.push_back({{cells.begin(), cells.begin() + filled},
                cells.size(), line, line + splitter.lines()});
            if (++widths[cells.size()] > widths[sample.width])
                sample.width = cells.size();
        }
        line += splitter.lines();
    }
    sample.whole = text.empty();
    return sample;
}

template <class Predicate>
bool most_rows(const table_sample& sample, Predicate holds)
{
    const auto count
        = std::count_if(sample.rows.begin(), sample.rows.end(), holds);
    return 2 * static_cast<std::size_t>(count) > sample.rows.size();
}

// Whether blanks part the columns although another delimiter occurs, as in
// `1 2 0,5` or in `a b {'x': 1, 'y': 2}`.
bool blanks_part_columns(const table_sample& by_other)
{
    return most_rows(by_other,
        [](const sample_row& row)
        {
            std::string_view cell = row.cell(0);
            return contains(cell, " {'")
                || (starts_with(cell, "(") && !contains(cell, ")"))
                || (to_real(take_word(cell)) && to_real(take_word(cell)))
                || (ends_with(row.cells.back(), " {}"));
        });
}

// Whether tabs only line up numbers, so that a space or two tabs mean the same.
// In what may be a matrix, an empty cell counts.
bool tabs_are_padding(const table_sample& by_tabs)
{
    const bool may_be_matrix
        = by_tabs.width > 3 && by_tabs.rows.size() <= by_tabs.width + 1;
    for (const sample_row& row : by_tabs.rows)
        for (std::string_view cell : row.cells)
        {
            if (may_be_matrix && (cell.empty() || row.cells.size() < row.width))
                return false;
            while (!cell.empty())
                if (!to_real(take_word(cell)))
                    return false;
        }
    return !by_tabs.rows.front().cells.front().empty()
        || by_tabs.rows.back().cells.front().empty();
}

// The delimiter that splits the most rows, and the most of them alike.
std::pair<char, char> guess_delimiter(std::string_view text)
{
    std::pair<char, char> best(' ', 0);
    std::size_t best_score = 0;
    for (const char delimiter : {'\t', ';', ',', '|'})
    {
        if (text.find(delimiter) == std::string_view::npos)
            continue;
        const table_sample sample
            = split_rows(text, delimiter, rows_for_delimiter);
        std::size_t split = 0;
        std::size_t alike = 0;
        for (const sample_row& row : sample.rows)
        {
            if (row.cells.size() < 2)
                continue;
            ++split;
            alike += row.width == sample.width ? 1 : 0;
        }
        if (2 * split < sample.rows.size() || split == 0
            || blanks_part_columns(sample)
            || (delimiter == '\t' && tabs_are_padding(sample)))
            continue;
        const std::size_t score = split + alike;
        if (score > best_score)
            best = {delimiter, 0};
        else if (score == best_score && best.first != '\t'
            && (best.first != ';' || delimiter != ','))
            best.second = delimiter;
        best_score = std::max(score, best_score);
    }
    return best;
}

} // namespace

bool sample_row::is_numeric(std::size_t column) const
{
    for (; column < cells.size(); ++column)
        if (!to_real(cells[column]) && !is_missing(cells[column])
            && !equal_ignoring_case(cells[column], "inf"))
            return false;
    return true;
}

std::string sample_row::shown() const
{
    std::string text;
    for (std::size_t i = 0; i < cells.size() && i < 20; ++i)
        text += (i == 0 ? "" : ", ") + cells[i];
    return concat("line ", line, " (", excerpt(text), ")");
}

table_sample sample_table(text_input& in, const read_options& options)
{
    std::string_view text = in.peek_lines();
    // Comments or wide rows may fill the first block.
    const auto has_few_rows = [&]
    {
        std::size_t rows = 0;
        for (std::string_view rest = text; !rest.empty() && rows < 3;)
        {
            const std::string_view line = take_line(rest);
            rows += is_comment(line) || trim(line).empty() ? 0 : 1;
        }
        return rows < 3;
    };
    while (!in.reaches_end(text) && text.size() < max_line_bytes / 2
        && has_few_rows())
        text = in.peek_lines(text.size());

    const auto declared = declared_delimiter(text.substr(0, text.find('\n')));
    const auto delimiter = options.delimiter ? options.delimiter : declared;
    const auto [chosen, rival]
        = delimiter ? std::pair(*delimiter, '\0') : guess_delimiter(text);
    if (chosen == '\n' || chosen == '"'
        || static_cast<unsigned char>(chosen) >= 0x80)
        fail_at(0,
            "the delimiter must be an ASCII character other than a quote or a "
            "line end");
    table_sample sample = split_rows(text, chosen, rows_for_layout);
    sample.rival_delimiter = rival;
    sample.start_line = declared ? 2 : 1;
    sample.whole = sample.whole && in.reaches_end(text);
    if (sample.rows.empty())
        fail_at(0, "the file has only comments and blank rows");
    return sample;
}

bool links_hashtags(std::string_view line)
{
    const auto starts_tag = [line](std::size_t at)
    {
        return at + 1 < line.size() && line[at] == '#'
            && (is_letter(line[at + 1]) || is_digit(line[at + 1])
                || static_cast<unsigned char>(line[at + 1]) >= 0x80);
    };
    const std::size_t gap = line.find_first_of(" \t,;|");
    return starts_tag(0) && gap != std::string_view::npos
        && starts_tag(
            std::min(line.find_first_not_of(' ', gap + 1), line.size()));
}

std::string delimiter_name(char delimiter)
{
    if (is_blank(delimiter))
        return delimiter == ' ' ? "spaces" : "tabs";
    return excerpt({&delimiter, 1});
}

void note_title(
    const table_sample& sample, std::size_t first, network_builder& out)
{
    if (first != 0)
        out.note("skipped ", sample.rows.front().shown(),
            first > 1 ? concat(" and ", first - 1, " more") : "",
            " as a title above the table");
}

} // namespace core_periphery::io::detail
