# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Edge weights from whatever a graph or a table holds."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray


def as_weights(values: Any, edge: Callable[[int], str]) -> NDArray[np.float64]:
    """Finite numbers, or an error that names the edge by edge(position)."""
    weights: NDArray[np.float64]
    if isinstance(values, np.ndarray) and values.dtype.kind in "biuf":
        weights = np.ma.filled(values.astype(np.float64), np.nan)
    else:
        weights = np.empty(len(values))
        for i, value in enumerate(values):
            try:
                # float() would also parse text, and drop an imaginary part.
                if isinstance(value, (str, bytes, complex)):
                    raise TypeError
                weights[i] = float(value)
            except (TypeError, OverflowError):
                raise TypeError(f"the weight of {edge(i)} is {value!r}, which "
                                "is not a real number") from None
    if weights.ndim != 1:
        raise ValueError("there must be one weight for each edge, but their "
                         f"shape is {weights.shape}")
    for i in np.flatnonzero(~np.isfinite(weights))[:1]:
        raise ValueError(f"the weight of {edge(i)} is {weights[i]}, which is "
                         "not a finite number")
    return weights
