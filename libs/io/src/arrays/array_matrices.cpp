// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

#include "arrays/array_matrices.hpp"

#include "builder/matrix_entries.hpp"
#include "formats/two_modes.hpp"
#include "support/limits.hpp"
#include "support/numbers.hpp"

#include <algorithm>
#include <deque>

namespace core_periphery::io::detail
{

namespace
{

void number_from_zero(std::uint64_t vertices, network_builder& out)
{
    out.number_vertices(vertices, 0);
    out.labels() = label_list(0, vertices);
    out.note("the vertices are numbered from 0, as in NumPy");
}

class sparse_reader
{
public:
    sparse_reader(const sparse_parts& parts, network_builder& out)
        : m_parts(parts), m_out(out), m_entries(out, out.layer_named(""))
    {
        const npy_array shape = part("shape", 1);
        if (shape.items != 2)
            fail_at(0, "this sparse array is no matrix, as it has ",
                counted(shape.items, "dimension"));
        m_rows = parse_count(shape.text(0), "rows", max_vertices);
        m_columns = parse_count(shape.text(1), "columns", max_vertices);
        m_two_modes = m_rows != m_columns
            || (out.options().two_mode && !out.options().format)
            || out.options().format == file_format::two_mode_matrix;
        if (m_two_modes
            && out.options().format == file_format::adjacency_matrix)
            fail_at(0, "the matrix has ", m_rows, " rows and ", m_columns,
                " columns; an adjacency matrix is square");
    }

    file_format read()
    {
        // Collections of graphs leave the format out, and use CSR.
        const auto named = m_parts("format");
        const std::string format = named && named->items == 1 ? named->text(0)
            : m_parts("indptr")                               ? "csr"
                                                              : "coo";
        if (format == "coo")
            read_coordinates();
        else if (format == "csr" || format == "csc" || format == "bsr")
            read_compressed(
                format == "csc", part("data", format == "bsr" ? 3 : 1));
        else if (format == "dia")
            read_diagonals();
        else
            fail_at(0, "the sparse format ", excerpt(format),
                " is unknown; save the matrix after tocsr()");
        m_entries.finish();
        if (!m_two_modes)
        {
            number_from_zero(m_rows, m_out);
            return file_format::adjacency_matrix;
        }
        m_out.labels() = two_mode_numbers(m_rows, m_columns, 0, m_out, 0);
        m_out.part_modes(m_rows);
        if (!m_out.options().format)
            warn_of_two_modes(m_rows, m_columns, m_out);
        return file_format::two_mode_matrix;
    }

private:
    static void require(bool holds)
    {
        if (!holds)
            fail_at(0,
                "the arrays of this sparse matrix do not fit one another; save "
                "it again with scipy.sparse.save_npz");
    }

    npy_array part(std::string_view name, std::size_t dimensions) const
    {
        std::optional<npy_array> array = m_parts(name);
        if (!array)
            fail_at(0, "this sparse matrix lacks its array ", excerpt(name));
        require(array->is_numeric() && array->shape.size() == dimensions);
        return std::move(*array);
    }

    static std::uint64_t index_at(
        const npy_array& array, std::uint64_t position, std::uint64_t below)
    {
        const std::uint64_t index
            = to_integer(array.text(position)).value_or(below);
        require(index < below);
        return index;
    }

    void add(std::uint64_t row, std::uint64_t column, const std::string& value)
    {
        m_entries.add(row, (m_two_modes ? m_rows : 0) + column, value);
    }

    void read_coordinates()
    {
        const npy_array data = part("data", 1);
        if (m_parts("coords"))
        {
            const npy_array both = part("coords", 2);
            require(both.shape[0] == 2 && both.shape[1] == data.items);
            for (std::uint64_t i = 0; i < data.items; ++i)
                add(index_at(both, both.position_of({0, i}), m_rows),
                    index_at(both, both.position_of({1, i}), m_columns),
                    data.text(i));
            return;
        }
        const npy_array rows = part("row", 1);
        const npy_array columns = part("col", 1);
        require(rows.items == data.items && columns.items == data.items);
        for (std::uint64_t i = 0; i < data.items; ++i)
            add(index_at(rows, i, m_rows), index_at(columns, i, m_columns),
                data.text(i));
    }

    // CSR and CSC are BSR with blocks of one entry.
    void read_compressed(bool by_columns, npy_array data)
    {
        data.shape.resize(3, 1);
        const std::uint64_t height = data.shape[1];
        const std::uint64_t width = data.shape[2];
        const npy_array starts = part("indptr", 1);
        const npy_array indices = part("indices", 1);
        require(height != 0 && width != 0 && m_rows % height == 0
            && m_columns % width == 0);
        const std::uint64_t lines = by_columns ? m_columns : m_rows / height;
        const std::uint64_t places = by_columns ? m_rows : m_columns / width;
        require(starts.items == lines + 1 && indices.items == data.shape[0]);
        std::uint64_t block = index_at(starts, 0, 1);
        for (std::uint64_t line = 0; line < lines; ++line)
        {
            const std::uint64_t end
                = index_at(starts, line + 1, indices.items + 1);
            for (require(block <= end); block < end; ++block)
            {
                const std::uint64_t place = index_at(indices, block, places);
                for (std::uint64_t i = 0; i < height; ++i)
                    for (std::uint64_t j = 0; j < width; ++j)
                        add((by_columns ? place : line) * height + i,
                            (by_columns ? line : place) * width + j,
                            data.text(data.position_of({block, i, j})));
            }
        }
    }

    // Each row of the data is a diagonal, lined up by the matrix's columns.
    void read_diagonals()
    {
        const npy_array data = part("data", 2);
        const npy_array offsets = part("offsets", 1);
        require(offsets.items == data.shape[0]);
        for (std::uint64_t k = 0; k < offsets.items; ++k)
        {
            const auto offset = to_real(offsets.text(k));
            require(offset.has_value());
            for (std::uint64_t j = 0; j < std::min(m_columns, data.shape[1]);
                 ++j)
                if (const double row
                    = static_cast<double>(j) - offset.value_or(0);
                    row >= 0 && row < static_cast<double>(m_rows))
                    add(static_cast<std::uint64_t>(row), j,
                        data.text(data.position_of({k, j})));
        }
    }

    const sparse_parts& m_parts;
    network_builder& m_out;
    matrix_entries m_entries;
    std::uint64_t m_rows = 0;
    std::uint64_t m_columns = 0;
    bool m_two_modes = false;
};

} // namespace

bool holds_square_matrices(const npy_header& header)
{
    const auto& shape = header.shape;
    return header.is_numeric() && header.items != 0
        && (shape.size() == 2 || shape.size() == 3)
        && (shape[0] == shape[1]
            || (shape.size() == 3 && shape[1] == shape[2]));
}

void read_square_matrices(npy_input& in, network_builder& out)
{
    const npy_header& header = in.header();
    std::vector<std::uint64_t> shape = header.shape;
    const bool is_stack = shape.size() == 3;
    const bool layers_first = is_stack && shape[1] == shape[2];
    shape.resize(3, 1);
    std::deque<matrix_entries> layers;
    std::uint64_t index[3] = {};
    const std::uint64_t* const place = index + (layers_first ? 1 : 0);
    const std::uint64_t& layer = index[layers_first ? 0 : 2];
    for (std::uint64_t i = 0; i < header.items; ++i)
    {
        if (layer == layers.size())
            layers.emplace_back(out,
                out.layer_named(is_stack ? std::to_string(layer + 1) : ""));
        const char* const item = in.next_item();
        if (std::any_of(
                item, item + header.item_bytes, [](char c) { return c != 0; }))
            layers[layer].add(place[0], place[1], header.fields[0].text(item));
        for (std::size_t step = 0; step < 3; ++step)
        {
            const std::size_t axis = header.fortran_order ? step : 2 - step;
            if (++index[axis] < shape[axis])
                break;
            index[axis] = 0;
        }
    }
    in.finish();
    for (matrix_entries& entries : layers)
        entries.finish();
    number_from_zero(shape[1], out);
    if (layers.size() > 1)
        out.note("took the array of shape ", header.shown_shape(), " for ",
            layers.size(), " layers, along its ",
            layers_first ? "first" : "last", " axis");
}

file_format read_sparse_matrix(const sparse_parts& parts, network_builder& out)
{
    return sparse_reader(parts, out).read();
}

} // namespace core_periphery::io::detail
