// Copyright 2026 The core-periphery authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

// Vertices are numbered from 0, as NumPy numbers rows.

#ifndef CORE_PERIPHERY_IO_SRC_ARRAYS_ARRAY_MATRICES_HPP
#define CORE_PERIPHERY_IO_SRC_ARRAYS_ARRAY_MATRICES_HPP

#include "arrays/npy_input.hpp"
#include "builder/network_builder.hpp"

#include <optional>

namespace core_periphery::io::detail
{

// A square matrix of numbers, or a stack of them.
bool holds_square_matrices(const npy_header& header);

// A stack gives a layer for each matrix. Nothing but the edges is held.
void read_square_matrices(npy_input& in, network_builder& out);

// Gives a sparse matrix's array, such as "indptr", if it has one of that name.
using sparse_parts = std::function<std::optional<npy_array>(std::string_view)>;

// In any of the formats that scipy.sparse.save_npz writes.
file_format read_sparse_matrix(const sparse_parts& parts, network_builder& out);

} // namespace core_periphery::io::detail

#endif
