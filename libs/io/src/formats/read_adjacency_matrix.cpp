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

class matrix_reader
{
public:
    matrix_reader(text_input& in, network_builder& out, table_reading& reading)
        : m_in(in),
          m_out(out),
          m_said(reading.said),
          m_shape(reading.matrix),
          m_two_modes(reading.format == file_format::two_mode_matrix),
          m_ragged(out.options().ragged == true),
          m_table(in, reading.table->sample,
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
        {
            m_cells = m_table.cells();
            m_shape.cells.narrow(m_cells);
            if (!is_margin())
                add_row();
        }
        if (m_two_modes)
        {
            m_entries.finish();
            return label_two_modes();
        }
        if (m_shape.stored == matrix_shape::part::upper && !m_shape.diagonal
            && m_rows + 1 == m_shape.size)
            ++m_rows;
        if (m_rows < m_shape.size)
            allow_missing_rows();
        m_entries.finish();
        if (m_labels.empty())
            m_out.labels() = label_list(1, m_rows);
        else
            m_out.name_vertices(std::move(m_labels));
    }

private:
    bool is_labelled_twice() const
    {
        return m_shape.row_labels && m_shape.column_labels;
    }

    std::string other_formats() const
    {
        return concat(is_labelled_twice()
                ? "; to join rows and columns by their labels, use --format "
                  "matrix --ragged yes"
                : "",
            "; if rows and columns are vertices of two kinds, use --format "
            "two-mode");
    }

    // Rows that follow the columns and then stop were more likely cut off.
    void allow_missing_rows()
    {
        const std::string sizes = concat(
            counted(m_shape.size, "column"), " and ", counted(m_rows, "row"));
        if (!is_labelled_twice() || (m_in_order && !m_ragged))
            fail("the matrix is cut short or not square: it has ", sizes,
                other_formats());
        if (m_ragged)
            return;
        candidate two_modes("vertices of two kinds", m_out.options());
        two_modes.options.format = file_format::two_mode_matrix;
        m_said.offer("the rows for some of the columns' vertices",
            "the matrix has " + sizes, two_modes, m_out.options());
    }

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
            = m_shape.row_labels && !m_cells.empty() && names_total(m_cells[0]);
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
        m_out.part_modes(m_shape.size, 1);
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
            m_in_order = m_in_order && v == m_rows;
            return v;
        }
        if (m_ragged)
        {
            m_labels.push_back(label);
            return m_labels.size() - 1;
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
            "matrix has the same vertices as rows and as columns",
            other_formats());
    }

    void add_row()
    {
        if (!m_two_modes && m_rows == m_shape.size
            && !(m_ragged && is_labelled_twice()
                && m_shape.stored == matrix_shape::part::full)
            && (m_shape.size != 0
                || m_shape.stored == matrix_shape::part::full))
            fail("the matrix is not square: it has ",
                counted(m_shape.size, "column"), " and more rows",
                other_formats());
        const std::size_t left = m_shape.row_labels ? 1 : 0;
        const std::size_t gap = m_shape.diagonal ? 0 : 1;
        const std::size_t first
            = m_shape.stored == matrix_shape::part::upper ? m_rows + gap : 0;
        const std::size_t last = m_shape.stored == matrix_shape::part::lower
            ? m_rows + 1 - gap
            : m_shape.size;
        const std::size_t width = left + last - first;
        const std::size_t dropped = m_table.cells().size() - m_cells.size();
        if (!m_ragged
            && (m_cells.size() < width
                || m_table.filled()
                    > dropped + width + (m_shape.margin_column ? 1 : 0)))
            fail("ragged row: it has ", counted(m_cells.size(), "cell"),
                " where the matrix needs ", width,
                "; to fill rows up with blanks and cut off what is more, use "
                "--ragged yes");
        m_cells.resize(width);
        const std::size_t row
            = (m_shape.row_labels ? vertex_of_row(m_cells[0]) : m_rows)
            + (m_two_modes ? m_shape.size : 0);
        for (std::size_t column = first; column < last; ++column)
            m_entries.add(row, column,
                m_shape.cells.entry(m_cells[left + column - first]));
        ++m_rows;
    }

    text_input& m_in;
    network_builder& m_out;
    remarks& m_said;
    const matrix_shape& m_shape;
    bool m_two_modes;
    bool m_ragged;
    table_rows m_table;
    std::vector<std::string_view> m_cells; // of the row: its name and entries
    matrix_entries m_entries;
    label_list m_labels;
    label_list m_row_labels; // of two modes
    std::multimap<std::string_view, std::size_t>
        m_unmatched; // columns by label
    std::size_t m_rows = 0;
    bool m_in_order = true; // whether each row so far is that of its column
    bool m_margin_seen = false;
};

} // namespace

void read_matrix(text_input& in, network_builder& out, table_reading& reading)
{
    matrix_reader(in, out, reading).read();
}

} // namespace core_periphery::io::detail
