# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The times of edges, from whatever a graph or a table holds."""

from __future__ import annotations

import datetime
import numbers
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._frames import is_a
from ._network import Layer
from ._numbering import is_missing, number_values


def with_times(layer: Layer, values: NDArray[Any], edge: Callable[[int], str],
               settings: _native.Settings) -> Layer:
    """An error names the edge by edge(position)."""
    if values.ndim != 1:
        raise ValueError("there must be one time for each edge, but their "
                         f"shape is {values.shape}")
    kind = values.dtype.kind
    if kind == "M":
        # Months and years have no fixed number of seconds.
        exact = values.astype(np.result_type(values, "datetime64[s]"))
        times, dated = _seconds(exact - np.datetime64(0, "s")), True
    elif kind in "iufm":
        times, dated = _seconds(values) if kind == "m" else values, False
    else:
        distinct, positions = number_values(values)

        def first_edge(i: int) -> str:
            return edge(int(np.argmax(positions == i)))

        texts = [_text(each) for each in distinct]
        for i in (i for i, text in enumerate(texts) if text is None):
            if is_missing(distinct[i]):
                raise ValueError(f"{first_edge(i)} has no time")
            raise TypeError(f"the time of {first_edge(i)} is {distinct[i]!r}, "
                            "which is not a number, a date or text")
        parsed, dated = _native.parse_times(texts, first_edge, settings)
        times = parsed[positions]
    times = np.ma.filled(times.astype(np.float64), np.nan)
    for bad in np.flatnonzero(~np.isfinite(times))[:1]:
        raise ValueError(f"{edge(int(bad))} has {values[bad]} for a time")
    return replace(layer, times=times, dated=dated)


def _seconds(lengths: NDArray[Any]) -> NDArray[Any]:
    return lengths / np.timedelta64(1, "s")


def _text(time: Any) -> bytes | None:
    """As a file would have it."""
    if is_a(time, "pandas", "Period"):
        time = time.start_time
    if is_missing(time) or isinstance(time, (bool, np.bool_)):
        return None
    if isinstance(time, datetime.date):
        return time.isoformat().encode()
    if isinstance(time, np.datetime64):
        return str(time.astype("datetime64[us]")).encode()
    if isinstance(time, np.timedelta64):
        time = time / np.timedelta64(1, "s")
    elif isinstance(time, datetime.timedelta):
        time = time.total_seconds()
    if isinstance(time, (str, numbers.Real, Decimal)):
        return str(time).encode(errors="backslashreplace")
    return None
