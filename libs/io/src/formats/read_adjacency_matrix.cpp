// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// A table of numbers, or one triangle of it, with or without labels. In a
// two-mode matrix the rows are other vertices than the columns.

#include "builder/matrix_entries.hpp"
#include "support/numbers.hpp"
#include "support/strings.hpp"
#include "tables/evidence/column_names.hpp"
#include "tables/rows/table_rows.hpp"
#include "tables/table_readers.hpp"

#include <algorithm>
#include <map>

namespace core_periphery::io::detail
{

namespace
{

constexpr auto other_formats
    = "; if rows and columns are vertices of two kinds, use --format two-mode; "
      "for a list of edges, use --format edgelist";

class matrix_reader
{
public:
    matrix_reader(
        text_input& in, network_builder& out, const table_reading& reading)
        : m_in(in),
          m_out(out),
          m_shape(reading.matrix),
          m_two_modes(reading.format == file_format::two_mode_matrix),
          m_table(in, reading.delimiter, reading.quote,
              [this](std::string_view line) { return is_row(line); }),
          m_entries(out, out.layer_named(""))
    {
        const matrix_shape& shape = m_shape;
        if (m_two_modes && shape.stored != matrix_shape::part::full)
            fail_at(shape.first_line, "a two-mode matrix cannot be a triangle");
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

    void read()
    {
        m_in.skip_to_line(m_shape.first_line);
        if (m_shape.column_labels)
            m_table.next();
        while (m_table.next())
            if (!is_margin())
                add_row();
        if (m_two_modes)
        {
            m_entries.finish();
            return label_two_modes();
        }
        if (m_shape.stored == matrix_shape::part::upper && !m_shape.diagonal
            && m_rows + 1 == m_shape.size)
            ++m_rows;
        if (m_rows < m_shape.size)
            fail("the matrix is cut short or not square: it has ",
                counted(m_shape.size, "column"), " and ",
                counted(m_rows, "row"), other_formats);
        m_entries.finish();
        if (m_labels.empty())
            m_out.labels() = label_list(1, m_rows);
        else
            m_out.name_vertices(std::move(m_labels));
    }

private:
    bool is_row(std::string_view marked) const
    {
        if (const auto comments = m_out.options().comments)
            return !*comments;
        return m_in.line() + 1 == m_shape.first_line || links_hashtags(marked)
            || m_unmatched.count(
                   marked.substr(0, marked.find_first_of(" \t,;")))
            != 0;
    }

    // A row of totals may lie beyond the sample.
    bool is_margin()
    {
        const bool named
            = m_shape.row_labels && names_total(m_table.cells()[0]);
        const bool surplus = !m_two_modes && m_rows == m_shape.size;
        if (m_margin_seen || m_out.options().margins == false)
            return false;
        m_margin_seen = m_in.line() == m_shape.margin_line
            || (m_shape.margin_column && (surplus || (named && m_two_modes)))
            || (named && surplus);
        return m_margin_seen;
    }

    // The columns come first. Numbers on both sides are told apart as in
    // KONECT.
    void label_two_modes()
    {
        label_index columns;
        for (const std::string& label : m_shape.labels)
            columns.insert(label);
        bool apart = m_shape.row_labels && m_shape.column_labels;
        for (std::size_t i = 0; i < m_row_labels.size() && apart; ++i)
            apart = !columns.find(m_row_labels[i]);
        const auto side = [apart](const char* name, const auto& labels,
                              std::size_t count, label_list& to)
        {
            for (std::size_t i = 0; i < count; ++i)
                to.push_back(labels.empty()
                        ? concat(name, i + 1)
                        : concat(apart ? "" : name, labels[i]));
        };
        label_list labels;
        side("right:", m_shape.labels, m_shape.size, labels);
        side("left:", m_row_labels, m_rows, labels);
        m_out.name_vertices(std::move(labels));
    }

    // Rows are matched to columns by label, so their order is free.
    std::size_t vertex_of_row(std::string_view label)
    {
        if (m_two_modes)
        {
            m_row_labels.push_back(label);
            return m_rows;
        }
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
        const std::string& column = m_shape.labels[m_rows];
        if (stands_for(label, column, m_rows))
            if (const auto own = m_unmatched.find(column);
                own != m_unmatched.end())
            {
                m_unmatched.erase(own);
                return m_rows;
            }
        fail("the row ", excerpt(label),
            " matches no column, or comes twice; an adjacency "
            "matrix has the same vertices as rows and as columns; if they are "
            "of two kinds, use --format two-mode");
    }

    void add_row()
    {
        if (!m_two_modes && m_rows == m_shape.size
            && (m_shape.size != 0
                || m_shape.stored == matrix_shape::part::full))
            fail("the matrix is not square: it has ",
                counted(m_shape.size, "column"), " and more rows",
                other_formats);
        const auto& cells = m_table.cells();
        const std::size_t left = m_shape.row_labels ? 1 : 0;
        const std::size_t gap = m_shape.diagonal ? 0 : 1;
        const std::size_t first
            = m_shape.stored == matrix_shape::part::upper ? m_rows + gap : 0;
        const std::size_t last = m_shape.stored == matrix_shape::part::lower
            ? m_rows + 1 - gap
            : m_shape.size;
        const std::size_t width = left + last - first;
        if (cells.size() < width
            || m_table.filled() > width + (m_shape.margin_column ? 1 : 0))
            fail("ragged row: it has ", counted(cells.size(), "cell"),
                " where the matrix needs ", width);
        const std::size_t row
            = (m_shape.row_labels ? vertex_of_row(cells[0]) : m_rows)
            + (m_two_modes ? m_shape.size : 0);
        for (std::size_t column = first; column < last; ++column)
            m_entries.add(row, column, cells[left + column - first]);
        ++m_rows;
    }

    text_input& m_in;
    network_builder& m_out;
    const matrix_shape& m_shape;
    bool m_two_modes;
    table_rows m_table;
    matrix_entries m_entries;
    label_list m_labels;
    label_list m_row_labels; // of two modes
    std::multimap<std::string_view, std::size_t>
        m_unmatched; // columns by label
    std::size_t m_rows = 0;
    bool m_margin_seen = false;
};

} // namespace

void read_matrix(
    text_input& in, network_builder& out, const table_reading& reading)
{
    matrix_reader(in, out, reading).read();
}

} // namespace core_periphery::io::detail
