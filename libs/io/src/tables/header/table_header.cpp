// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/header/table_header.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/evidence/column_profile.hpp"
#include "tables/rows/row_splitter.hpp"

#include <map>
#include <set>

namespace core_periphery::io::detail
{

namespace
{

constexpr std::size_t max_title_rows = 10;
constexpr std::size_t max_weighed_names = 40;
constexpr std::size_t max_twin_distance = 3; // in columns

// Each value of a column of few comes so often.
constexpr std::size_t uses_of_a_class = 5;

bool has_digit(std::string_view text)
{
    return std::any_of(text.begin(), text.end(), is_digit);
}

bool has_asked_name(
    const std::vector<std::string>& names, const read_options& options)
{
    for (const std::string* asked :
        {&options.source_column, &options.target_column, &options.weight_column,
            &options.layer_column, &options.target_layer_column,
            &options.time_column, &options.list_column, &options.names_column})
        for (const std::string& name : names)
            if (!asked->empty() && !to_integer(*asked)
                && equal_ignoring_case(name, *asked))
                return true;
    return false;
}

// The first of two names that are twins, if any are.
const std::string* find_twin(const std::vector<std::string>& names)
{
    for (std::size_t b = 1; b < std::min(names.size(), max_weighed_names); ++b)
        for (std::size_t a = b - std::min(b, max_twin_distance); a < b; ++a)
            if (are_twins(names, a, b))
                return &names[a];
    return nullptr;
}

bool are_mostly_usual(const std::vector<std::string>& names)
{
    const auto usual = static_cast<std::size_t>(
        std::count_if(names.begin(), names.end(), is_usual_name));
    return usual >= 2 && more_than(usual, half, names.size());
}

// A row of the sample, as it compares with those below it.
class top_row
{
public:
    top_row(const table_sample& sample, std::size_t index)
        : m_row(sample.rows[index]),
          m_below(&m_row + 1),
          m_end(sample.rows.data() + sample.rows.size())
    {
    }

    // Whether one of its first two cells comes again, as a label would.
    bool recurs() const
    {
        return !is_plainly_header()
            && std::any_of(m_below, m_end,
                [&](const sample_row& row)
                {
                    return (is_first_two(row.cell(0))
                               || is_first_two(row.cell(1)))
                        && row.cells != m_row.cells;
                });
    }

    bool has_text_above_numbers() const
    {
        std::size_t numbers = 0;
        std::size_t above_numbers = 0;
        for (std::size_t column = 0; column < m_row.cells.size(); ++column)
            if (to_real(m_row.cells[column]))
                ++numbers;
            else if (!is_missing(m_row.cells[column]) && rows_below() != 0
                && !is_entry(m_row.cells[column]) && all_below(column, is_entry)
                && !all_below(column, is_missing))
                ++above_numbers;
        return above_numbers > numbers;
    }

    // pandas names columns 0, 1, ... where they have no names.
    bool numbers_columns_of_text() const
    {
        for (std::size_t column = 0; column < m_row.cells.size(); ++column)
            if (to_integer(m_row.cells[column]) != column)
                return false;
        const auto is_text
            = [](std::string_view cell) { return !to_real(cell); };
        return m_row.cells.size() > 1 && rows_below() > 1
            && (all_below(0, is_text) || all_below(1, is_text));
    }

    // R writes no name above its row names, which never repeat.
    bool lacks_a_cell() const
    {
        std::set<std::string_view> names;
        return rows_below() != 0 && m_row.cells.size() > 1
            && std::all_of(m_below, m_end,
                [&](const sample_row& row) {
                    return row.width == m_row.width + 1
                        && names.insert(row.cell(0)).second;
                })
            && !all_below(m_row.cells.size(),
                [](std::string_view cell) { return cell.empty(); });
    }

    // Unlike a title that happens to be a cell short.
    bool lacks_row_names() const
    {
        return lacks_a_cell() && !m_row.is_numeric()
            && (m_row.quoted || has_usual_names()
                || (rows_below() > 3 && m_below->cell(0) == "1"
                    && to_integer(m_end[-1].cell(0)) == rows_below()));
    }

    bool has_usual_names() const
    {
        if (are_mostly_usual(m_row.cells) || names_key_and_attribute())
            return rows_below() != 0 && !are_mostly_usual(m_below->cells);
        // v1 and v2 above v3 are labels, and so are a and b.
        const std::string* const twin = find_twin(m_row.cells);
        if (twin == nullptr || rows_below() == 0)
            return false;
        const std::vector<std::string> words = words_of(*twin);
        const auto has_other_stem = [&](std::string_view cell)
        { return !starts_with(lower(cell), words[0]); };
        const auto column = static_cast<std::size_t>(twin - m_row.cells.data());
        return (words.size() > 1 || words[0].size() > 1)
            && std::any_of(m_below, m_end,
                [&](const sample_row& row)
                { return has_other_stem(row.cell(column)); });
    }

    // Its labels have no digit and all others have; or it has a value of its
    // own in a column of few, which all repeat.
    bool is_unlike_rows() const
    {
        if (rows_below() < telling_rows)
            return false;
        if (!has_digit(m_row.cell(0)) && !has_digit(m_row.cell(1))
            && all_below(0, has_digit) && all_below(1, has_digit))
            return true;
        const std::size_t columns = std::min(m_row.width, max_weighed_names);
        for (std::size_t column = 1; columns > 2 && column < columns; ++column)
        {
            if (is_entry(m_row.cell(column)) || m_row.cell(column)[0] == '{')
                continue;
            std::map<std::string_view, std::size_t> uses;
            for (const sample_row* row = m_below; row != m_end; ++row)
                ++uses[row->cell(column)];
            if (uses.count(m_row.cell(column)) == 0 && uses.count("") == 0
                && std::all_of(uses.begin(), uses.end(),
                    [](const auto& use)
                    { return use.second >= uses_of_a_class; }))
                return true;
        }
        return false;
    }

private:
    bool names_key_and_attribute() const
    {
        return names_vertex_key(m_row.cell(0)) && is_usual_name(m_row.cell(1));
    }

    // A vertex may be called "to" or "name", but no row is `from,to`.
    bool is_plainly_header() const
    {
        const auto& cells = m_row.cells;
        return std::none_of(cells.begin(), cells.end(), is_entry)
            && !has_digit(m_row.cell(0)) && !has_digit(m_row.cell(1))
            && (names_source_and_target(cells) || names_key_and_attribute()
                || (names_vertex_key(cells[0]) && has_text_above_numbers()));
    }

    std::size_t rows_below() const
    {
        return static_cast<std::size_t>(m_end - m_below);
    }

    bool is_first_two(std::string_view cell) const
    {
        return !cell.empty()
            && (cell == m_row.cell(0) || cell == m_row.cell(1));
    }

    template <class Predicate>
    bool all_below(std::size_t column, Predicate holds) const
    {
        return std::all_of(m_below, m_end,
            [&](const sample_row& row) { return holds(row.cell(column)); });
    }

    const sample_row& m_row;
    const sample_row* m_below;
    const sample_row* m_end;
};

// The first row that is shaped like the table, or names its columns.
std::size_t first_table_row(const table_sample& sample)
{
    const std::size_t last = std::min(sample.rows.size(), max_title_rows);
    std::size_t first = last;
    for (std::size_t i = 0; i < last && i <= first + 1; ++i)
    {
        const sample_row& row = sample.rows[i];
        const top_row top(sample, i);
        // A row with gaps may name groups of the columns below it.
        const bool below_groups = i == first + 1
            && sample.rows[first].cells.size() < row.cells.size()
            && top.has_text_above_numbers();
        if ((names_source_and_target(row.cells) || top.lacks_row_names()
                || below_groups)
            && !top.recurs()
            && (i <= first || !top_row(sample, first).recurs()))
            return i;
        if (row.width == sample.width && row.cells.size() >= 2)
            first = std::min(first, i);
    }
    return first == last ? 0 : first;
}

candidate as_header(
    const table_sample& sample, std::size_t index, const read_options& options)
{
    const sample_row& row = sample.rows[index];
    const top_row top(sample, index);
    candidate header(row.shown() + " for a header", options);
    header.options.header = true;
    header.add(signs::has_asked_name, has_asked_name(row.cells, options));
    if (header.points != 0)
        return header;
    header.add(
        signs::has_empty_corner, row.cells.size() > 2 && row.cells[0].empty());
    header.add(signs::numbers_columns, top.numbers_columns_of_text());
    if (header.points != 0)
        return header;
    header.add(signs::recurs_as_label, top.recurs());
    if (header.points != 0 || row.is_numeric())
        return header;
    header.add(signs::names_ends, names_source_and_target(row.cells));
    header.add(signs::text_above_numbers, top.has_text_above_numbers());
    header.add(signs::lacks_row_names, top.lacks_row_names());
    header.add(signs::usual_names, top.has_usual_names());
    header.add(signs::unlike_rows, top.is_unlike_rows());
    return header;
}

// As in `# source target weight`.
std::vector<std::string> names_in_comment(
    const table_sample& sample, const read_options& options)
{
    std::string line = sample.last_comment + '\n';
    line.erase(0, line.find_first_not_of("#% \t"));
    std::replace(line.begin(), line.end(), '"', ' ');
    for (const char delimiter : {sample.delimiter, '\t', ',', ' '})
    {
        row_splitter splitter(delimiter);
        std::string_view text = line;
        if (!splitter.try_split(text)
            || splitter.cells().size() != sample.width)
            continue;
        std::vector<std::string> names(
            splitter.cells().begin(), splitter.cells().end());
        // `#a,b` is more likely an edge.
        const bool twins = find_twin(names) != nullptr
            && (names[0].size() > 1 || is_blank(sample.last_comment[1]));
        if (names_source_and_target(names) || twins || are_mostly_usual(names)
            || has_asked_name(names, options) || names_vertex_key(names[0]))
            return names;
    }
    return {};
}

} // namespace

table_header find_header(
    const table_sample& sample, const read_options& options, remarks& said)
{
    table_header header;
    if (options.header == false)
        return header;

    // Lists have no common width by which to tell a title from the first row.
    const bool starts_lists = sample.rows[0].cells.size() > 1
        && (options.format == file_format::adjacency_list
            || options.format == file_format::group_list);
    std::size_t first = starts_lists ? 0 : first_table_row(sample);
    std::vector<candidate> readings{
        {"an edge", options}, as_header(sample, first, options)};
    readings[0].options.header = false;
    readings[0].add(signs::customary);
    remarks on_header;
    const bool evident = weigh(readings, options, on_header) != 0;
    // A header that is asked for may be shaped unlike the rows, as counts are.
    const bool is_header = evident
        || (options.header && (first == 0 || !sample.rows[first].is_numeric()));

    // Without a header, a title must be unlike any row: words above numbers,
    // or words without the delimiter.
    const auto is_title = [&](const sample_row& row)
    {
        return !to_real(row.cell(0))
            && (sample.rows[first].is_numeric()
                || (row.cells.size() == 1 && contains(row.cell(0), " ")));
    };
    if (!evident && !options.header
        && !std::all_of(sample.rows.data(), &sample.rows[first], is_title))
        first = 0;
    if (first != 0)
        said.notes.push_back({title_note(sample, first), false});
    // Source and Target need no explaining.
    if (!options.header
        && !(evident && names_source_and_target(sample.rows[first].cells)))
        said.append(on_header);

    header.first_edge = first + (is_header ? 1 : 0);
    if (!is_header)
    {
        header.names = names_in_comment(sample, options);
        return header;
    }
    header.row = &sample.rows[first];
    header.names = header.row->cells;
    if (options.row_names != false && top_row(sample, first).lacks_a_cell())
        header.names.insert(header.names.begin(), "");
    else
        // The last columns may have no name.
        for (const sample_row& row : sample.rows)
            if (row.line > header.row->line && row.width == header.row->width
                && row.width == sample.width
                && row.cells.size() > header.names.size())
                header.names.resize(row.cells.size());
    return header;
}

} // namespace core_periphery::io::detail
