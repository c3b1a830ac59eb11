// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/dialect/dialect.hpp"

#include "support/failure.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/dialect/terminator.hpp"
#include "tables/evidence/column_profile.hpp"

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t rows_for_delimiter = 100;
constexpr std::size_t rows_for_layout = 1000;
constexpr std::size_t rows_for_columns = 5000;
constexpr std::size_t most_columns_for_more_rows = 100;

// The rows that may differ in width where a delimiter parts them nearly alike.
constexpr share odd_rows{1, 10};

// The columns that are searched for shared labels. With blanks, words of two
// labels, as first names, recur in later columns by chance.
constexpr std::size_t columns_by_blanks = 2;
constexpr std::size_t columns_by_mark = 5;

std::size_t count_words(std::string_view text)
{
    std::size_t words = 0;
    while (!take_word(text).empty())
        ++words;
    return words;
}

bool has_cell(const table_sample& sample, bool (*holds)(std::string_view))
{
    return std::any_of(sample.rows.begin(), sample.rows.end(),
        [holds](const sample_row& row)
        { return std::any_of(row.cells.begin(), row.cells.end(), holds); });
}

std::size_t count_parted(const table_sample& sample)
{
    return sample.count(
        [](const sample_row& row) { return row.cells.size() > 1; });
}

// The rows that differ in width from most. A header may.
std::size_t count_odd(const table_sample& sample)
{
    return sample.count(
        [&](const sample_row& row)
        {
            return row.width < 2
                || (row.width != sample.width
                    && (&row != sample.rows.data() || sample.rows.size() < 3));
        });
}

bool is_even(const table_sample& sample)
{
    return sample.fault.empty() && !sample.rows.empty()
        && count_odd(sample) == 0;
}

bool is_cut_open(std::string_view cell)
{
    const auto count
        = [cell](char c) { return std::count(cell.begin(), cell.end(), c); };
    return count('(') > count(')') || count('[') > count(']')
        || count('{') > count('}')
        || contains(cell, " \"") * count('"') % 2 != 0;
}

// Whether tabs only line up numbers, so that a space or two tabs mean the same.
// In what may be a matrix, an empty cell counts.
bool tabs_are_padding(const table_sample& by_tabs)
{
    const bool may_be_matrix
        = by_tabs.width > 2 && by_tabs.rows.size() <= by_tabs.width + 1;
    for (const sample_row& row : by_tabs.rows)
        for (std::string_view cell : row.cells)
        {
            if (may_be_matrix && (cell.empty() || row.cells.size() < row.width)
                && (by_tabs.width > 3 || by_tabs.rows.size() == 3))
                return false;
            while (!cell.empty())
                if (!to_real(take_word(cell)))
                    return false;
        }
    return !by_tabs.rows.front().cells.front().empty()
        || by_tabs.rows.back().cells.front().empty();
}

// As in 0,5 or `Lee, Ann`.
bool has_commas_within(const table_sample& sample)
{
    return sample.mostly(
        [](const sample_row& row)
        {
            return std::all_of(row.cells.begin(), row.cells.end(),
                [](const std::string& cell) {
                    return !contains(cell, ",") || contains(cell, ", ")
                        || to_real(cell);
                });
        });
}

// In an even table of several columns.
bool has_only_decimal_commas(const table_sample& sample)
{
    return sample.width > 2 && is_even(sample)
        && !has_cell(sample,
            [](std::string_view cell)
            { return contains(cell, ",") && !to_real(cell); });
}

candidate splitting(const table_sample& sample, read_options options)
{
    const std::string name = delimiter_name(sample.delimiter);
    options.delimiter = sample.delimiter;
    candidate split(name + " between the cells", options);
    split.add(signs::parts_rows, true, name);
    split.add(signs::parts_nearly_alike,
        at_most(count_odd(sample), odd_rows, sample.rows.size()), name);
    split.add(signs::parts_all_alike, count_odd(sample) == 0);
    return split;
}

void add_recurrence(const table_sample& sample, candidate& split)
{
    const bool blanks = sample.delimiter == ' ';
    const table_profile table(
        sample, 0, blanks ? columns_by_blanks : columns_by_mark);
    bool first = false;
    bool later = false;
    for (std::size_t b = 1; b < table.columns(); ++b)
        for (std::size_t a = 0; a < b; ++a)
            if (table.overlap(a, b).is_substantial())
                (a == 0 ? first : later) = true;
    split.add(first ? signs::first_column_recurs : signs::later_columns_recur,
        first || later, delimiter_name(sample.delimiter));
}

void add_mark_signs(
    const table_sample& sample, const table_sample& by_blanks, candidate& split)
{
    const std::string name = delimiter_name(sample.delimiter);
    const bool tabs = sample.delimiter == '\t';
    split.add(signs::seldom_in_labels, tabs);
    split.add(signs::leaves_tabs,
        sample.mostly(
            [](const sample_row& row) { return contains(row.cell(0), "\t"); }),
        name);
    split.add(signs::cuts_brackets,
        sample.mostly(
            [&](const sample_row& row)
            {
                return (!tabs && is_cut_open(row.cell(0)))
                    || ends_with(row.cells.back(), " {}");
            }),
        name);
    split.add(signs::leaves_numbers_joined,
        (tabs && tabs_are_padding(sample))
            || sample.mostly(
                [](const sample_row& row)
                {
                    std::string_view cell = row.cell(0);
                    return to_real(take_word(cell)) && to_real(take_word(cell));
                }),
        name);
    split.add(signs::cuts_off_prefix,
        !tabs && sample.rows.size() > 3 && is_even(by_blanks)
            && count_words(sample.rows.back().cell(0)) == 1
            && contains(by_blanks.rows.back().cell(1), {&sample.delimiter, 1})
            && sample.count([&](const sample_row& row)
                   { return row.cell(0) != sample.rows.back().cell(0); })
                <= 1,
        name);
}

// Weighs blanks against the best of the other delimiters.
void add_blank_signs(const table_sample& by_blanks, const table_sample& by_mark,
    candidate& split)
{
    split.add(signs::often_in_labels);
    const std::size_t words = by_mark.delimiter == '\t' ? 2 : 3;
    if (count_odd(by_blanks) != 0
        || !by_mark.mostly([&](const sample_row& row)
            { return count_words(row.cell(0)) >= words; }))
        return;
    split.add(signs::come_first, true, "spaces");
    split.add(signs::keep_decimals,
        by_mark.delimiter == ','
            && by_blanks.mostly([](const sample_row& row)
                { return row.is_numeric(2) && row.cells.size() > 2; }),
        "spaces");
}

// As in `a: b c`, or `Ann Lee -> Bo`. Blanks alone part `a -> b`.
bool marks_first_label(char mark, const table_sample& by_blanks)
{
    const auto is_marked = [mark](const sample_row& row)
    {
        if (mark == ':')
            return ends_with(row.cell(0), ":") && !row.quoted;
        return std::any_of(row.cells.begin(), row.cells.end(),
            [](const std::string& cell)
            { return contains(cell, "->") || contains(cell, "=>"); });
    };
    const auto is_bare = [&](const sample_row& row)
    {
        return ends_with(row.cell(1), ">") && row.cell(1).size() <= 3
            && row.width == by_blanks.width;
    };
    const std::size_t rows = by_blanks.rows.size();
    return rows != 0 && by_blanks.count(is_marked) == rows
        && (mark == ':' || by_blanks.count(is_bare) != rows);
}

char choose_delimiter(std::string_view text, char terminator,
    const read_options& options, remarks& said)
{
    const auto split_by = [&](char delimiter)
    {
        read_options trial = options;
        trial.delimiter = delimiter;
        return split_sample(text, trial, rows_for_delimiter, terminator);
    };
    const table_sample by_blanks = split_by(' ');
    std::vector<table_sample> samples;
    std::vector<candidate> splits;
    for (const char mark : {'\t', ';', ',', '|', ':', '>'})
    {
        const bool rare = mark == ':' || mark == '>';
        // An arrow or a colon within a cell of an ordinary table is text.
        if (rare ? !marks_first_label(mark, by_blanks)
                    || std::any_of(samples.begin(), samples.end(),
                        [mark](const table_sample& other)
                        {
                            return is_even(other)
                                && (other.delimiter == '\t'
                                    || !contains(
                                        other.rows[0].cell(0), {&mark, 1}));
                        })
                 : !contains(text, {&mark, 1}))
            continue;
        table_sample sample = split_by(mark);
        if (sample.rows.empty() && contains(sample.fault, "limit"))
            fail_at(sample.fault_line, sample.fault);
        const std::size_t parted = count_parted(sample);
        if (parted == 0
            || (less_than(parted, half, sample.rows.size()) && !rare
                && parted <= count_parted(by_blanks)))
            continue;
        candidate split = splitting(sample, options);
        add_mark_signs(sample, by_blanks, split);
        if (split.points < 0)
            continue;
        split.add(signs::follows_first_label, rare, delimiter_name(mark));
        if (mark == ',' && !samples.empty() && samples.back().delimiter == ';')
            split.add(has_only_decimal_commas(samples.back())
                    ? signs::cuts_decimals
                    : signs::may_mark_decimals,
                has_commas_within(samples.back()), delimiter_name(mark));
        add_recurrence(sample, split);
        samples.push_back(std::move(sample));
        splits.push_back(std::move(split));
    }
    if (splits.empty())
        return ' ';

    // The incumbent is the best of the marks, since labels often hold blanks.
    const auto best = std::max_element(splits.begin(), splits.end(),
        [](const candidate& a, const candidate& b)
        { return a.points < b.points; });
    const table_sample& by_mark = samples[best - splits.begin()];
    std::rotate(splits.begin(), best, best + 1);
    if (more_than(count_parted(by_blanks), half, by_blanks.rows.size())
        && (by_mark.delimiter != '\t'
            || has_cell(by_mark,
                [](std::string_view cell) { return contains(cell, " "); })))
    {
        splits.push_back(splitting(by_blanks, options));
        add_blank_signs(by_blanks, by_mark, splits.back());
        add_recurrence(by_blanks, splits.back());
    }
    return *splits[weigh(splits, options, said)].options.delimiter;
}

// Replaces the sample if another quote than " fits it better.
void choose_quote(std::string_view text, const read_options& options,
    table_sample& sample, remarks& said)
{
    const bool broken = !sample.fault.empty()
        || sample.count([](const sample_row& row)
               { return row.next_line != row.line + 1; })
            != 0;
    const bool cut = has_cell(sample,
        [](std::string_view cell)
        { return starts_with(cell, "'") && !ends_with(cell, "'"); });
    if (!broken && !cut)
        return;
    std::vector<candidate> quotes{{"double quotes round cells", options},
        {broken ? "quotes as plain text" : "single quotes round cells",
            options}};
    quotes[0].options.quote = '"';
    quotes[1].options.quote = broken ? '\0' : '\'';
    read_options trial = quotes[1].options;
    trial.delimiter = sample.delimiter;
    table_sample other
        = split_sample(text, trial, rows_for_layout, sample.terminator);
    quotes[0].add(signs::customary);
    quotes[0].add(signs::stray_in_tabs, broken && sample.delimiter == '\t');
    quotes[1].add(
        broken ? signs::mends_rows : signs::encloses_cells, is_even(other));
    if (is_even(other) && weigh(quotes, options, said) != 0)
        sample = std::move(other);
}

} // namespace

table_sample sample_table(
    text_input& in, const read_options& options, remarks& said)
{
    const std::string_view text = peek_rows(in);
    read_options dialect = options;
    const char terminator = find_terminator(text, options);
    if (terminator != 0)
        said.note(
            "left out the ", delimiter_name(terminator), " that ends each row");
    // Python prints text in a list or a tuple so.
    if ((terminator == ')' || terminator == ']') && !options.quote
        && contains(text.substr(0, text.find(terminator)), "'"))
        dialect.quote = '\'';
    if (!dialect.delimiter)
        dialect.delimiter = declared_delimiter(text);
    if (!dialect.delimiter)
        dialect.delimiter = choose_delimiter(text, terminator, options, said);
    const char delimiter = *dialect.delimiter;
    if (delimiter == '\n' || delimiter == '"' || delimiter == options.quote
        || static_cast<unsigned char>(delimiter) >= 0x80)
        fail_at(0,
            "the delimiter must be an ASCII character other than a quote or a "
            "line end");
    if (const char quote = options.quote.value_or('"');
        quote != '"' && quote != '\'' && quote != '\0')
        fail_at(0, "the quote must be \", ' or none");

    table_sample sample
        = split_sample(text, dialect, rows_for_layout, terminator);
    if (!dialect.quote)
        choose_quote(text, options, sample, said);
    // The ends of a large network share few labels in its first rows.
    dialect.quote = sample.quote;
    if (sample.width > 2 && sample.width <= most_columns_for_more_rows
        && sample.rows.size() == rows_for_layout)
        sample = split_sample(text, dialect, rows_for_columns, terminator);
    sample.whole = sample.whole && in.reaches_end(text);
    if (sample.rows.empty() && !sample.fault.empty())
        fail_at(sample.fault_line, sample.fault);
    if (sample.rows.empty())
        fail_at(0, "the file has only comments and blank rows",
            options.comments
                ? ""
                : "; if its labels start with # or %, use --comments no");
    return sample;
}

} // namespace core_periphery::io::detail
