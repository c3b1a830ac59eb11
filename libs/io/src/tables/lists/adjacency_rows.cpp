// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "tables/lists/adjacency_rows.hpp"

#include "support/numbers.hpp"
#include "support/strings.hpp"

#include <set>
#include <unordered_set>

namespace core_periphery::io::detail
{

namespace
{

// A mark parts lists if so many labels then head rows, and the whole cells
// that do are less than this share of them.
constexpr std::size_t fewest_known_in_lists = 4;
constexpr share known_without_mark{2, 3};

// Of the rows, those with a gap or a label twice, and those with a new vertex.
constexpr share untidy_rows{1, 10};
constexpr share distinct_heads{9, 10};

constexpr std::size_t fewest_rows_of_lists = 3;

// Of the later cells, those that are known labels; of all neighbours, those
// that have a row. The first rows of a long list name few of its vertices.
struct known_shares
{
    share later;
    share heading;
};
constexpr known_shares in_whole_list{half, {1, 6}};
constexpr known_shares in_first_rows{{1, 20}, {1, 60}};

using label_set = std::unordered_set<std::string_view>;

label_set heads_of(const table_sample& sample, std::uint64_t first_line)
{
    label_set heads;
    for (const sample_row& row : sample.rows)
        if (row.line >= first_line)
            heads.insert(row.cell(0));
    return heads;
}

// As in `7 2 4 9`, where vertex 7 has 2 neighbours.
bool counts_neighbours(const table_sample& sample, std::uint64_t first_line)
{
    return sample.rows.size() >= telling_rows
        && sample.count(
               [&](const sample_row& row) { return row.width != sample.width; })
        > 1
        && sample.count(
               [first_line](const sample_row& row)
               {
                   return row.line >= first_line
                       && to_integer(row.cell(1)) != row.cells.size() - 2;
               })
        == 0;
}

// The mark that parts the second cells into the most labels that head rows.
char find_list_mark(const table_sample& sample, adjacency_shape shape)
{
    if (sample.count([](const sample_row& row) { return row.cells.size() > 2; })
            != 0
        || sample.delimiter == ' ')
        return 0;
    const label_set heads = heads_of(sample, shape.first_line);
    // After `a:` the rest is a list, whatever it holds.
    const bool is_list = sample.delimiter == ':';
    const bool spaced_heads = std::any_of(heads.begin(), heads.end(),
        [](std::string_view head) { return contains(head, " "); });
    char best = 0;
    std::size_t whole_cells = 0;
    std::size_t most = 0;
    for (const char mark : {'\0', ',', ';', '|', ' '})
    {
        shape.list_mark = mark;
        std::size_t known = 0;
        std::size_t parts = 0;
        for (const sample_row& row : sample.rows)
            for (const std::string_view label : shape.neighbours(row.cells))
            {
                known += heads.count(label);
                ++parts;
            }
        const bool lists_more = is_list && best == 0 && parts > whole_cells
            && (mark != ' ' || !spaced_heads);
        if (mark == 0)
            whole_cells = parts;
        if (mark == 0 || lists_more
            || (less_than(most, known_without_mark, known)
                && at_least(known, half, parts)
                && known >= fewest_known_in_lists))
        {
            best = mark;
            most = known;
        }
    }
    return best;
}

} // namespace

void adjacency_shape::drop_missing(std::vector<std::string_view>& labels) const
{
    labels.erase(std::remove_if(labels.begin(), labels.end(),
                     [this](std::string_view label) {
                         return label == missing_label
                             || (padded && is_missing(label));
                     }),
        labels.end());
}

adjacency_shape shape_as_lists(
    const sampled_table& table, const read_options& options, bool groups)
{
    const table_sample& sample = table.sample;
    const table_header& header = table.header;
    adjacency_shape shape;
    shape.missing_label = options.missing_label;
    // A short first row is a vertex with few neighbours, and no title.
    shape.padded = header.row != nullptr
        && (options.header || header.names.size() == sample.width
            || !options.list_column.empty());
    shape.first_line
        = shape.padded ? header.row->next_line : sample.rows[0].line;
    const bool asked = groups || options.format == file_format::adjacency_list
        || !options.list_column.empty();
    if (asked && !options.source_column.empty())
        shape.head = table.column_for(options.source_column, "--source-column");
    else if (asked && options.row_names == true)
        shape.head = 1;
    shape.counted = !groups && shape.head == 0
        && counts_neighbours(sample, shape.first_line);
    shape.first_listing = shape.head + (groups ? 0 : shape.counted ? 2 : 1);
    if (!options.list_column.empty())
    {
        shape.first_listing
            = table.column_for(options.list_column, "--list-column");
        shape.end_listing = shape.first_listing + 1;
        shape.list_mark = list_mark_of(table, shape.first_listing);
        if (!groups && shape.head == shape.first_listing)
            fail_at(0,
                "the column of lists is also that of the rows' own vertices; "
                "name theirs with --source-column, or if each list is a group, "
                "use --format groups");
    }
    else if (!groups)
        shape.list_mark = find_list_mark(sample, shape);
    shape.list_mark = options.list_delimiter.value_or(shape.list_mark);
    return shape;
}

void weigh_lists(const table_sample& sample, const adjacency_shape& shape,
    candidate& reading)
{
    const label_set heads = heads_of(sample, shape.first_line);
    label_set known = heads;
    std::set<std::size_t> lengths;
    std::vector<std::string_view> later;
    std::size_t rows = 0;
    std::size_t untidy = 0; // rows with a gap, or a label twice

    std::size_t neighbours = 0;
    std::size_t heading = 0; // neighbours that have a row
    for (const sample_row& row : sample.rows)
    {
        if (row.line < shape.first_line)
            continue;
        std::vector<std::string_view> labels = shape.neighbours(row.cells);
        ++rows;
        lengths.insert(labels.size());
        for (std::size_t i = 0; i < labels.size(); ++i)
        {
            ++neighbours;
            heading += heads.count(labels[i]);

            if (i == 0)
                known.insert(labels[i]);
            else
                later.push_back(labels[i]);
        }
        std::sort(labels.begin(), labels.end());
        untidy
            += std::adjacent_find(labels.begin(), labels.end()) != labels.end()
            || std::count(row.cells.begin(), row.cells.end(), "") != 0;
    }
    if (rows < fewest_rows_of_lists || more_than(untidy, untidy_rows, rows))
        return;
    // Rows of one length are more often edges with attributes.
    if (lengths.size() == 1 && shape.list_mark == 0)
        return;

    const auto labels = std::count_if(later.begin(), later.end(),
        [&](std::string_view cell) { return known.count(cell) != 0; });
    const known_shares needed = sample.whole ? in_whole_list : in_first_rows;
    const bool are_labels = !later.empty()
        && at_least(
            static_cast<std::size_t>(labels), needed.later, later.size())
        && at_least(heading, needed.heading, neighbours);
    reading.add(signs::many_lengths,
        lengths.size() > 2 && (labels != 0 || !shape.padded));

    reading.add(signs::later_cells_are_labels, are_labels);
    reading.add(signs::each_has_row, heading == neighbours);
    reading.add(signs::holds_lists, shape.list_mark != 0);
    reading.add(
        signs::heads_repeat, less_than(heads.size(), distinct_heads, rows));
}

bool has_counted_neighbours(const table_sample& sample)
{
    std::uint64_t to_come = 0;
    bool any = false;
    for (const sample_row& row : sample.rows)
        if (to_come != 0)
        {
            if (!starts_with(row.cell(1), "{"))
                return false;
            any = true;
            --to_come;
        }
        else if (const auto count = to_integer(row.cell(1));
                 count && row.width == 2)
            to_come = *count;
        else
            return false;
    return any;
}

} // namespace core_periphery::io::detail
