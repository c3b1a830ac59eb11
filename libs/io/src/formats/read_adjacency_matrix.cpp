// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A table of numbers, or one triangle of it, with or without labels.

#include "builder/matrix_entries.hpp"
#include "formats/readers.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/matrix_shape.hpp"
#include "tables/row_splitter.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace core_periphery::io::detail
{

namespace
{

class matrix_reader
{
public:
    matrix_reader(
        network_builder& out, const matrix_shape& shape, char delimiter)
        : m_out(out),
          m_shape(shape),
          m_splitter(delimiter),
          m_entries(out, out.layer_named(""))
    {
        for (std::size_t i = 0; i < shape.labels.size(); ++i)
        {
            m_labels.push_back(shape.labels[i]);
            m_unmatched.emplace(shape.labels[i], i);
        }
        // A lower triangle without diagonal or labels starts at the second row.
        if (shape.stored == matrix_shape::part::lower && !shape.diagonal
            && !shape.row_labels)
            m_rows = 1;
    }

    void read(text_input& in)
    {
        bool in_header = m_shape.column_labels;
        for (std::string_view line; in.next_line(line);)
        {
            // The view leaves out a line feed that is there.
            std::string_view text(line.data(), line.size() + 1);
            if (is_comment(line)
                && m_unmatched.count(
                       line.substr(0, line.find_first_of(" \t,;")))
                    == 0
                && !in_header)
                continue;
            m_splitter.forget();
            if (!m_splitter.split(text))
                fail(open_quote_cause);
            if (m_splitter.filled() != 0 && !std::exchange(in_header, false))
                add_row();
        }
        if (m_shape.stored == matrix_shape::part::upper && !m_shape.diagonal
            && m_rows + 1 == m_shape.size)
            ++m_rows;
        if (m_rows < m_shape.size)
            fail("the matrix is cut short or not square: it has ",
                counted(m_shape.size, "column"), " and ",
                counted(m_rows, "row"),
                "; for a list of edges, use --format edgelist");
        m_entries.finish();
        if (m_labels.empty())
            m_out.labels() = label_list(1, m_rows);
        else
            m_out.name_vertices(std::move(m_labels));
    }

private:
    // Rows are matched to columns by label, so their order is free.
    std::size_t vertex_of_row(std::string_view label)
    {
        if (!m_shape.column_labels)
        {
            m_labels.push_back(label);
            return m_rows;
        }
        const auto match = m_unmatched.lower_bound(label);
        if (match != m_unmatched.end() && match->first == label)
        {
            const std::size_t v = match->second;
            m_unmatched.erase(match);
            return v;
        }
        // R numbers rows that have no names, and mends the names of columns.
        const std::string& column = m_shape.labels[m_rows];
        const auto same = [](char a, char b) { return a == b || b == '.'; };
        const std::ptrdiff_t prefix
            = column.size() == label.size() + 1 && column[0] == 'X' ? 1 : 0;
        const auto number = to_integer(label);
        if ((number && (*number == m_rows || *number == m_rows + 1))
            || equal_ignoring_case(label, column)
            || std::equal(label.begin(), label.end(), column.begin() + prefix,
                column.end(), same))
            if (const auto own = m_unmatched.find(column);
                own != m_unmatched.end())
            {
                m_unmatched.erase(own);
                return m_rows;
            }
        fail("the row ", excerpt(label),
            " matches no column, or comes twice; an adjacency "
            "matrix has the same vertices as rows and as columns");
    }

    void add_row()
    {
        if (m_rows == m_shape.size
            && (m_shape.size != 0
                || m_shape.stored == matrix_shape::part::full))
            fail("the matrix is not square: it has ",
                counted(m_shape.size, "column"),
                " and more rows; for a list of edges, use --format edgelist");
        const auto& cells = m_splitter.cells();
        const std::size_t left = m_shape.row_labels ? 1 : 0;
        const std::size_t gap = m_shape.diagonal ? 0 : 1;
        const std::size_t first
            = m_shape.stored == matrix_shape::part::upper ? m_rows + gap : 0;
        const std::size_t last = m_shape.stored == matrix_shape::part::lower
            ? m_rows + 1 - gap
            : m_shape.size;
        const std::size_t width = left + last - first;
        if (cells.size() < width || m_splitter.filled() > width)
            fail("ragged row: it has ", counted(cells.size(), "cell"),
                " where the matrix needs ", width);
        const std::size_t row
            = m_shape.row_labels ? vertex_of_row(cells[0]) : m_rows;
        for (std::size_t column = first; column < last; ++column)
            m_entries.add(row, column, cells[left + column - first]);
        ++m_rows;
    }

    network_builder& m_out;
    const matrix_shape& m_shape;
    row_splitter m_splitter;
    matrix_entries m_entries;
    label_list m_labels;
    std::multimap<std::string_view, std::size_t>
        m_unmatched; // columns by label
    std::size_t m_rows = 0;
};

} // namespace

void read_adjacency_matrix(
    text_input& in, network_builder& out, const table_sample& sample)
{
    const matrix_shape shape = shape_as_matrix(sample, out.options());
    note_title(sample, shape.first_row, out);
    if (shape.stored != matrix_shape::part::full && !shape.row_labels
        && !shape.column_labels)
        out.note("took the rows for one triangle of a matrix, ",
            shape.diagonal
                ? "with its diagonal, because that is constant"
                : "without its diagonal, because that would not be constant",
            "; for another reading, save the full matrix");
    in.skip_to_line(sample.rows[shape.first_row].line);
    matrix_reader(out, shape, sample.delimiter).read(in);
}

} // namespace core_periphery::io::detail
