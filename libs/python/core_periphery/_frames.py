# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The tables of pandas, Polars and Arrow, in one form."""

from __future__ import annotations

import sys
from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray


def is_a(value: object, module: str, *classes: str) -> bool:
    """Imports nothing: whoever has such an object has imported its module."""
    loaded = sys.modules.get(module)
    return any(isinstance(value, getattr(loaded, c, ())) for c in classes)


def as_objects(values: Sequence[Any]) -> NDArray[np.object_]:
    """Unlike np.array, it keeps a tuple as one item."""
    return np.fromiter(values, object, len(values))


class Table(ABC):
    kind: str

    def __init__(self, frame: Any, labels: Sequence[Hashable]) -> None:
        self._frame = frame
        self.labels = list(labels)

    def row_name(self, row: int) -> str:
        return f"row {row}"

    def values(self, label: Hashable) -> NDArray[Any]:
        """Numbers in a NumPy type, and anything else as Python's objects."""
        return self._values(self._full_column(label))

    def times(self, label: Hashable) -> NDArray[Any]:
        """As values(), but timestamps are datetime64 in UTC."""
        column = self._full_column(label)
        instants = self._instants(column)
        return self._values(column) if instants is None else instants

    def _full_column(self, label: Hashable) -> Any:
        if label not in self.labels:
            raise ValueError(f"the table has no column {label!r}, only "
                             f"{self.labels!r}")
        column = self._frame[label]
        for row in np.flatnonzero(np.asarray(self._missing(column)))[:1]:
            raise ValueError(f"{self.row_name(int(row))} has no value in "
                             f"column {label!r}")
        return column

    @abstractmethod
    def _missing(self, column: Any) -> Any: ...

    @abstractmethod
    def _values(self, column: Any) -> NDArray[Any]: ...

    @abstractmethod
    def _instants(self, column: Any) -> NDArray[Any] | None: ...


class PandasTable(Table):
    kind = "pandas table"

    def row_name(self, row: int) -> str:
        return f"row {self._frame.index[row:row + 1].tolist()[0]!r}"

    def _missing(self, column: Any) -> Any:
        return column.isna()

    def _values(self, column: Any) -> NDArray[Any]:
        # A nullable or Arrow type names the plain type that it stands for.
        plain = getattr(column.dtype, "numpy_dtype", column.dtype)
        is_number = isinstance(plain, np.dtype) and plain.kind in "biuf"
        return np.asarray(column.to_numpy(plain if is_number else object))

    def _instants(self, column: Any) -> NDArray[Any] | None:
        if column.dtype.kind != "M":
            return None
        instants = sys.modules["pandas"].to_datetime(column, utc=True)
        return np.asarray(instants.dt.tz_localize(None))


class PolarsTable(Table):
    kind = "Polars table"

    def _missing(self, column: Any) -> Any:
        return column.is_null()

    def _values(self, column: Any) -> NDArray[Any]:
        dtype = column.dtype
        if dtype.is_float() or (dtype.is_integer()
                                and not str(dtype).endswith("128")):
            return np.asarray(column.to_numpy())
        return as_objects(column.to_list())

    def _instants(self, column: Any) -> NDArray[Any] | None:
        is_instant = is_a(column.dtype, "polars", "Date", "Datetime")
        return np.asarray(column.to_numpy()) if is_instant else None


class ArrowTable(Table):
    kind = "Arrow table"

    def _missing(self, column: Any) -> Any:
        return column.is_null()

    def _values(self, column: Any) -> NDArray[Any]:
        types = sys.modules["pyarrow"].types
        if types.is_integer(column.type) or types.is_floating(column.type):
            return np.asarray(column)
        return as_objects(column.to_pylist())

    def _instants(self, column: Any) -> NDArray[Any] | None:
        types = sys.modules["pyarrow"].types
        if types.is_timestamp(column.type) or types.is_date(column.type):
            return np.asarray(column)
        return None


def as_table(value: Any) -> Table | None:
    if is_a(value, "pandas", "DataFrame"):
        return PandasTable(value, value.columns)
    if is_a(value, "polars", "LazyFrame"):
        value = value.collect()
    if is_a(value, "polars", "DataFrame"):
        return PolarsTable(value, value.columns)
    if is_a(value, "pyarrow", "Table", "RecordBatch"):
        return ArrowTable(value, value.schema.names)
    return None
