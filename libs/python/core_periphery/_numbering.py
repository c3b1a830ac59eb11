# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Gives the distinct items of an array their numbers."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._network import Node


def interleave(sources: NDArray[Any], targets: NDArray[Any]) -> NDArray[Any]:
    # NumPy would round large integers to join them with floats.
    kinds = {sources.dtype.kind, targets.dtype.kind}
    ends = np.empty(2 * len(sources), object if len(kinds) > 1
                    else np.result_type(sources, targets))
    ends[0::2], ends[1::2] = sources, targets
    return ends


def number_nodes(ends: NDArray[Any]) -> tuple[list[Node], NDArray[np.uint32]]:
    """As number_values, but it refuses the likes of None and NaN."""
    nodes, numbers = number_values(ends)
    for i, node in enumerate(() if ends.dtype.kind in "biu" else nodes):
        if is_missing(node):
            pair = int(np.argmax(numbers == i)) // 2
            raise ValueError(f"pair {pair} has {node!r} in place of a node")
    return nodes, numbers


def number_values(items: NDArray[Any]) -> tuple[list[Any], NDArray[np.uint32]]:
    """The values by first appearance, and each item's position among them."""
    if items.dtype.kind in "biuf":
        values, first, inverse = np.unique(
            items, return_index=True, return_inverse=True)
        order = np.argsort(first)
        return (values[order].tolist(),
                np.argsort(order).astype(np.uint32)[inverse])
    positions: dict[Any, int] = {}
    objects = items.tolist() if items.dtype.kind in "OSU" else items
    numbers = np.fromiter(
        (positions.setdefault(each, len(positions)) for each in objects),
        np.uint32, len(items))
    return list(positions), numbers


def is_missing(node: Node) -> bool:
    try:
        return node is None or bool(node != node)
    except TypeError:  # pandas.NA is neither equal nor unequal to itself
        return True
