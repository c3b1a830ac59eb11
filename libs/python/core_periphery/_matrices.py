# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Networks from NumPy and SciPy adjacency matrices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._network import Layer, Network, Node

MOST_NODES = 2**32 - 2


@dataclass(frozen=True, eq=False)
class Matrix:
    """Checked compressed rows, whose values are finite and not 0."""

    nodes: Sequence[Node]
    kind: str
    starts: NDArray[Any]
    columns: NDArray[Any]
    values: NDArray[Any]
    transposed: bool
    weighted: bool
    doubts: Sequence[str]
    modes: bytes | None = None

    def network(self, with_weights: bool) -> Network:
        """A symmetric matrix, or a triangle, gives edges; any other, arcs."""
        n = np.uint64(len(self.nodes))
        rows = _rows(self.starts).astype(np.uint64)
        columns = self.columns.astype(np.uint64)
        if self.transposed:
            rows, columns = columns, rows
        cells, cell_of = np.unique(rows * n + columns, return_inverse=True)
        values = np.bincount(cell_of, self.values.astype(np.float64))
        rows, columns = np.divmod(cells, max(n, np.uint64(1)))

        mirrored = columns * n + rows
        order = np.argsort(mirrored)
        # The halves of a computed matrix may differ in their last digits.
        symmetric = np.array_equal(cells, mirrored[order]) and np.allclose(
            values, values[order], rtol=1e-12, atol=0)
        directed = not symmetric and bool(
            (rows < columns).any() and (rows > columns).any())
        kept = (rows <= columns) | (not symmetric)
        pairs = np.column_stack((rows[kept], columns[kept])).astype(np.uint32)
        weights = values[kept].astype(np.float64) if with_weights else None
        layer = Layer(pairs, weights, directed, self.weighted or with_weights,
                      undirected=symmetric)
        return Network(self.nodes, [layer], self.kind, self.doubts,
                       _modes=self.modes)


def from_dense(array: NDArray[Any], nodes: Sequence[Node] | None = None,
               kind: str = "NumPy matrix") -> Matrix:
    n = _side(array.shape)
    _require_real(array)
    array = np.asarray(np.ma.filled(array, 0))
    rows, columns = np.nonzero(array)
    starts = np.searchsorted(rows, np.arange(n + 1))
    return _matrix(range(n) if nodes is None else nodes, kind, starts, columns,
                   array[rows, columns], False)


def from_incidence(array: NDArray[Any], nodes: Sequence[Node] | None = None,
                   kind: str = "NumPy matrix") -> Matrix:
    """The rows are nodes of one mode, and the columns of the other."""
    if array.ndim != 2 or (nodes is None and 2 in array.shape):
        raise ValueError(f"an array of shape {array.shape} is not taken for a "
                         "two-mode matrix; give pairs of nodes to from_edges")
    _require_real(array)
    array = np.asarray(np.ma.filled(array, 0))
    height, width = array.shape
    rows, columns = np.nonzero(array)
    starts = np.searchsorted(rows, np.arange(height + width + 1))
    return _with_modes(_matrix(
        _numbered(height, width) if nodes is None else nodes, kind, starts,
        columns + height, array[rows, columns], False), height)


def _numbered(height: int, width: int) -> list[Node]:
    if height + width > MOST_NODES:
        raise ValueError(f"a network has at most {MOST_NODES} nodes")
    return [*map("left:{}".format, range(height)),
            *map("right:{}".format, range(width))]


def _with_modes(matrix: Matrix, height: int) -> Matrix:
    return replace(
        matrix, modes=bytes(height) + b"\1" * (len(matrix.nodes) - height))


def is_incidence_frame(frame: Any) -> bool:
    """Whether a pandas table holds only numbers, in rows that have names."""
    return bool(len(frame.columns) > 2 and frame.index.dtype.kind == "O"
                and all(each.kind in "biuf" for each in frame.dtypes))


def from_incidence_frame(frame: Any) -> Matrix:
    return from_incidence(_entries(frame), [*frame.index, *frame.columns],
                          "pandas matrix")


def is_square_frame(frame: Any) -> bool:
    """Whether a pandas table has the same labels on its rows and columns."""
    return bool(len(frame) == len(frame.columns) and frame.columns.is_unique
                and set(frame.index) == set(frame.columns))


def from_square_frame(frame: Any) -> Matrix:
    labels = list(frame.index)
    if len(labels) in (2, 3) and labels == list(range(len(labels))):
        raise ValueError(
            "the table may be a matrix or a list of edges; give its "
            "to_numpy(), or source_column= and target_column=")
    return from_dense(_entries(frame[labels]), labels, "pandas matrix")


def _entries(frame: Any) -> NDArray[Any]:
    types = set(frame.dtypes)
    is_plain = len(types) == 1 and isinstance(frame.dtypes.iloc[0], np.dtype)
    if is_plain or not types or any(t.kind not in "biuf" for t in types):
        entries = frame.to_numpy()
    else:  # Nullable, Arrow and mixed types would come as objects.
        entries = np.column_stack([column.to_numpy(float, na_value=np.nan)
                                   for _, column in frame.items()])
    return np.asarray(entries)


def from_sparse(matrix: Any, two_mode: bool = False) -> Matrix:
    """SciPy's conversions trust their input, so each is checked first."""
    two_mode = two_mode and len(matrix.shape) == 2
    nodes: Sequence[Node] = (_numbered(*matrix.shape) if two_mode
                             else range(_side(matrix.shape)))
    n, (height, width) = len(nodes), matrix.shape
    if matrix.format not in ("csr", "csc"):
        matrix = _compressed(matrix, height, width)
    kind, transposed = "SciPy matrix", matrix.format == "csc"
    starts, columns, values = map(
        np.asarray, (matrix.indptr, matrix.indices, matrix.data))
    _require_real(values)
    _require_rows(starts, columns, len(values),
                  *((width, height) if transposed else (height, width)))
    _require(values.ndim == 1, "its data is not a flat array")
    columns, values = columns[:starts[-1]], values[:starts[-1]]
    # Two modes are the upper right corner of a square matrix.
    if two_mode and transposed:
        starts = np.pad(starts, (height, 0))
    elif two_mode:
        starts = np.pad(starts, (0, width), "edge")
        columns = columns.astype(np.int64) + height
    checked = _matrix(nodes, kind, starts, columns, values, transposed)
    if checked.doubts:
        # Some entries are negative, and may cancel others of the same cell.
        summed = type(matrix)((values, columns, starts), (n, n), copy=True)
        summed.sum_duplicates()
        checked = _matrix(nodes, kind, summed.indptr, summed.indices,
                          summed.data, transposed)
    return _with_modes(checked, height) if two_mode else checked


def _compressed(matrix: Any, rows: int, columns: int) -> Any:
    if matrix.format == "lil":
        _require(len(matrix.rows) == len(matrix.data) == rows and all(
            len(a) == len(b) for a, b in zip(matrix.rows, matrix.data)),
            "its rows and its data differ in length")
        try:
            return matrix.tocsr()
        except OverflowError:
            _require(False, f"an index is not from 0 to {columns - 1}")
    if matrix.format == "bsr":
        _require(matrix.data.ndim == 3 and 0 not in matrix.data.shape[1:],
                 "its data is not an array of blocks")
        height, width = matrix.blocksize
        _require_rows(matrix.indptr, matrix.indices, len(matrix.data),
                      rows // height, columns // width)
    if matrix.format == "dia":
        _require(matrix.data.ndim == 2
                 and matrix.offsets.shape == matrix.data.shape[:1],
                 "its offsets and its data differ in length")
    matrix = matrix.tocoo()
    for indices, n in ((matrix.row, rows), (matrix.col, columns)):
        _require(indices.shape == matrix.data.shape,
                 "its indices and its data differ in length")
        _require_indices(indices, n)
    return matrix.tocsr()


def _matrix(nodes: Sequence[Node], kind: str, starts: NDArray[Any],
            columns: NDArray[Any], values: NDArray[Any],
            transposed: bool) -> Matrix:
    low, high = (values.min(), values.max()) if len(values) else (1, 1)
    doubts = []
    if not (low > 0 and np.isfinite(high)):
        rows = _rows(starts)
        finite = np.isfinite(values)
        # The diagonal is never used, and is often left undefined.
        for i in np.flatnonzero(~finite & (rows != columns))[:1]:
            cell = (nodes[rows[i]], nodes[columns[i]])
            raise ValueError(
                f"the entry at {cell[::-1] if transposed else cell!r} is "
                f"{values[i]}, which is not a finite number")
        kept = finite & (values != 0)
        starts = np.searchsorted(rows[kept], np.arange(len(starts)))
        columns, values = columns[kept], values[kept]
        low, high = values.min(initial=1), values.max(initial=1)
        if (values[rows[kept] != columns] < 0).any():
            doubts.append("the matrix has negative entries, which count as "
                          "edges unless min_weight=0 leaves them out")
    return Matrix(nodes, kind, starts, columns, values, transposed,
                  not low == high == 1, doubts)


def _rows(starts: NDArray[Any]) -> NDArray[np.int64]:
    return np.repeat(np.arange(len(starts) - 1),
                     np.diff(starts).astype(np.int64))


def _side(shape: tuple[int, ...]) -> int:
    if len(shape) != 2 or shape[0] != shape[1]:
        hint = ("; give layers as a list of matrices" if len(shape) == 3 else
                "; give pairs of nodes to from_edges" if 2 in shape else
                "; two_mode=True takes rows and columns for two kinds of node")
        raise ValueError("an adjacency matrix must be square, but the shape "
                         f"is {shape}{hint}")
    if shape[0] > MOST_NODES:
        raise ValueError(f"the matrix has {shape[0]} rows, and a network at "
                         f"most {MOST_NODES} nodes")
    return shape[0]


def _require_real(values: NDArray[Any]) -> None:
    if values.dtype.kind not in "biuf":
        raise TypeError("an adjacency matrix must hold real numbers, not "
                        f"{values.dtype}")


def _require(holds: object, fault: str) -> None:
    if not holds:
        raise ValueError(f"the sparse matrix is malformed: {fault}")


def _require_rows(starts: NDArray[Any], columns: NDArray[Any], values: int,
                  height: int, width: int) -> None:
    _require(starts.dtype.kind in "iu" and starts.shape == (height + 1,),
             f"indptr is not {height + 1} integers")
    _require(starts[0] == 0 and (starts[:-1] <= starts[1:]).all(),
             "indptr does not rise from 0")
    _require(starts[-1] <= min(columns.size, values),
             "indptr points past the end of indices or data")
    _require_indices(columns[:starts[-1]], width)


def _require_indices(indices: NDArray[Any], n: int) -> None:
    _require(indices.dtype.kind in "iu" and indices.ndim == 1,
             "its indices are not a flat array of integers")
    # As unsigned, a negative index is huge, so one pass finds both faults.
    unsigned = indices.view(indices.dtype.str.replace("i", "u"))
    limit = min(n, np.iinfo(indices.dtype).max + 1)
    if len(indices) and int(unsigned.max()) >= limit:
        _require(False, f"the index {indices[unsigned.argmax()]} is not from "
                 f"0 to {n - 1}")
