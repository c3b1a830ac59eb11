// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// How a table would be laid out if it were a matrix, and what speaks for that.

#ifndef CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_SHAPE_HPP
#define CORE_PERIPHERY_IO_SRC_TABLES_MATRIX_MATRIX_SHAPE_HPP

#include "tables/evidence/weighing.hpp"
#include "tables/matrix/matrix_cells.hpp"

namespace core_periphery::io::detail
{

// A table with no more columns than this may well be one of edges.
constexpr std::size_t most_edge_columns = 4;

// So few labels stand on both sides, or in order, by chance.
constexpr std::size_t chance_labels = 3;

struct matrix_shape
{
    enum class part
    {
        full,
        lower, // each row is a cell longer than the last
        upper // or shorter
    };

    matrix_cells cells; // all else speaks of these alone
    std::size_t first_row = 0; // in the sample: the header, if there is one
    std::uint64_t first_line = 0;
    bool column_labels = false;
    bool row_labels = false;
    std::vector<std::string> labels; // of the columns
    std::size_t size = 0; // columns; 0 for a lower triangle without labels
    part stored = part::full;
    bool diagonal = true;

    // Totals, which are left out. A row of them may lie beyond the sample.
    bool margin_column = false;
    std::uint64_t margin_line = 0;

    // Whether no row has the label of a column, however mended.
    bool labelled_apart = false;
};

// Weighs which of the outer rows and columns are labels or totals.
matrix_shape shape_as_matrix(
    const table_sample& sample, const read_options& options, remarks& said);

// Whether `label` may stand for the column of the same position. R numbers
// rows that have no names, and mends the names of columns.
bool stands_for(
    std::string_view label, std::string_view column, std::size_t position);

// The sampled entries of a matrix.
class matrix_body
{
public:
    matrix_body(const table_sample& sample, const matrix_shape& shape)
        : m_sample(sample),
          m_shape(shape),
          m_top(shape.first_row + (shape.column_labels ? 1 : 0)),
          m_left(shape.row_labels ? 1 : 0)
    {
    }

    std::size_t size() const
    {
        return m_sample.rows.size() - m_top
            - (m_shape.margin_line != 0 ? 1 : 0);
    }

    const sample_row& row(std::size_t i) const
    {
        return m_sample.rows[m_top + i];
    }
    std::size_t width(std::size_t i) const { return row(i).width - m_left; }

    std::string_view text(std::size_t i, std::size_t j) const
    {
        return row(i).cell(m_left + j);
    }

    double at(std::size_t i, std::size_t j) const;

    template <class Predicate>
    bool all_rows(Predicate holds) const
    {
        for (std::size_t i = 0; i < size(); ++i)
            if (!holds(i))
                return false;
        return true;
    }

    // Whether the top left corner, of up to 50 rows and columns, all holds.
    template <class Predicate>
    bool all_cells(Predicate holds) const
    {
        for (std::size_t i = 0; i < std::min(size(), corner); ++i)
            for (std::size_t j = 0; j < std::min(m_shape.size, corner); ++j)
                if (!holds(i, j))
                    return false;
        return true;
    }

    // Also where the sample ends before a large matrix does.
    bool is_square() const;

    bool is_symmetric() const;
    bool has_even_diagonal() const;
    bool has_only_bits() const;

    // Anything may fill the diagonal, if it fills all of it.
    bool is_numeric(std::size_t i) const;

    // Whether the rows start with distinct labels of columns.
    bool is_labelled_twice() const;

private:
    static constexpr std::size_t corner = 50;

    // A narrower matrix would end within the sample.
    static constexpr std::size_t large = 100;

    const table_sample& m_sample;
    const matrix_shape& m_shape;
    std::size_t m_top;
    std::size_t m_left;
};

} // namespace core_periphery::io::detail

#endif
