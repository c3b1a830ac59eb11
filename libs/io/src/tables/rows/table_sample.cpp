// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/rows/table_sample.hpp"

#include "support/failure.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/rows/row_splitter.hpp"

#include <map>

namespace core_periphery::io::detail
{

namespace
{

sample_row row_of(const row_splitter& splitter, std::uint64_t line, bool quoted)
{
    const auto& cells = splitter.cells();
    const auto filled = static_cast<std::ptrdiff_t>(splitter.filled());
    return {{cells.begin(), cells.begin() + filled}, cells.size(), line,
        line + splitter.lines(), quoted};
}

} // namespace

bool sample_row::is_numeric(std::size_t column) const
{
    for (; column < cells.size(); ++column)
        if (!is_entry(cells[column]))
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

std::string_view peek_rows(text_input& in)
{
    // Comments or wide rows may fill the first block.
    constexpr std::size_t most_bytes = max_line_bytes / 2;
    std::string_view text = in.peek_lines();
    std::size_t rows = 0;
    std::uint64_t lines = 0;
    for (std::size_t seen = 0;; text = in.peek_lines(seen))
    {
        for (std::string_view rest = text.substr(seen);
             !rest.empty() && rows < 3; ++lines)
        {
            if (rows == 0 && text.size() - rest.size() > most_bytes)
                fail_at(lines,
                    "the comments above the first row are longer than the "
                    "limit of ",
                    most_bytes >> 20, " MiB");
            const std::string_view line = take_line(rest);
            rows += is_comment(line) || trim(line).empty() ? 0 : 1;
        }
        seen = text.size();
        if (rows == 3 || in.reaches_end(text)
            || (rows != 0 && seen > most_bytes))
            return text;
    }
}

table_sample split_sample(std::string_view text, const read_options& options,
    std::size_t limit, char terminator)
{
    table_sample sample;
    sample.delimiter = options.delimiter.value_or(' ');
    sample.quote = options.quote.value_or('"');
    sample.terminator = terminator;
    row_splitter splitter(sample.delimiter, sample.quote, terminator);
    std::map<std::size_t, std::size_t> widths;
    std::uint64_t line = 1;
    if (declared_delimiter(text))
    {
        take_line(text);
        ++line;
    }
    while (!text.empty() && sample.rows.size() < limit)
    {
        std::string_view first = text.substr(0, text.find('\n') + 1);
        if (is_comment(first) && !links_hashtags(first))
        {
            if (sample.rows.empty())
            {
                sample.last_comment = trim(first.substr(0, first.size() - 1));
                if (sample.comments.size() < limit)
                    sample.comments.push_back(sample.last_comment);
            }
            text.remove_prefix(first.size());
            if (sample.marked.size() < limit && splitter.try_split(first)
                && splitter.filled() > 1)
                sample.marked.push_back(row_of(splitter, line, false));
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
            sample.fault = fault.what();
            sample.fault_line = line;
            break;
        }
        if (splitter.filled() != 0)
        {
            const sample_row& row = sample.rows.emplace_back(
                row_of(splitter, line, first[0] == sample.quote));
            if (++widths[row.width] > widths[sample.width])
                sample.width = row.width;
        }
        line += splitter.lines();
    }
    sample.whole = text.empty();
    // Every row may start with a label such as #tag.
    if (sample.rows.empty() && options.comments == false
        && !sample.marked.empty())
    {
        sample.rows = sample.marked;
        sample.width = sample.rows.back().width;
        sample.comments.clear();
        sample.last_comment.clear();
    }
    return sample;
}

std::optional<char> declared_delimiter(std::string_view text)
{
    std::string_view line = take_line(text);
    if (starts_with(line, "\""))
        line.remove_prefix(1);
    if (line.size() < 5 || !equal_ignoring_case(line.substr(0, 4), "sep=")
        || line.find_first_not_of(std::string{line[4], '"', ' '}, 5)
            != std::string_view::npos)
        return std::nullopt;
    return line[4];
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
    return delimiter == '>' ? "arrows" : excerpt({&delimiter, 1});
}

std::string title_note(const table_sample& sample, std::size_t first)
{
    return concat("skipped ", sample.rows.front().shown(),
        first > 1 ? concat(" and ", first - 1, " more") : "",
        " as a title above the table");
}

} // namespace core_periphery::io::detail
