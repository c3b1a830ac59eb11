# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Networks from pairs of nodes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._frames import as_objects, as_table
from ._network import Layer, Network, Node, positions_of, spelling_doubts
from ._weights import as_weights


def from_edges(pairs: Iterable[Any], weights: Iterable[float] | None = None, *,
               nodes: Iterable[Node] | None = None,
               directed: bool = False) -> Network:
    """Make a network from pairs of nodes, or from an array of shape (m, 2).

    The nodes are any hashable objects, in the order of first appearance.
    `nodes` lists them all instead, which fixes their order and keeps those
    that are in no pair.
    """
    found, ends = number_nodes(_ends_of(pairs))
    if nodes is not None:
        listed = list(nodes)
        positions = positions_of(listed, "nodes= is not a list of the nodes")
        for node in found:
            if node not in positions:
                raise ValueError(f"{node!r} is in a pair but not in nodes=")
        ends = np.array([positions[node] for node in found], np.uint32)[ends]
        found = listed
    layer = Layer(ends.reshape(-1, 2), directed=bool(directed))
    if weights is not None:
        values: Any = (weights if isinstance(weights, np.ndarray)
                       else list(weights))
        if len(values) != len(layer.pairs):
            raise ValueError(f"there are {len(layer.pairs)} pairs but "
                             f"{len(values)} weights")
        layer = replace(layer, weighted=True,
                        weights=as_weights(values, "pair {}".format))
    return Network(found, [layer], "pairs", spelling_doubts(found))


def _ends_of(pairs: Any) -> NDArray[Any]:
    if table := as_table(pairs):
        if len(positions_of(table.labels, "they are not two columns")) != 2:
            raise ValueError("a table of pairs must have two columns, not "
                             f"{table.labels!r}")
        return interleave(*map(table.values, table.labels))
    if hasattr(pairs, "columns"):
        pairs = pairs.to_numpy()
    if isinstance(pairs, np.ndarray):
        if pairs.shape != (0,) and (pairs.ndim != 2 or pairs.shape[1] != 2):
            raise ValueError("an array of pairs must have the shape (m, 2), "
                             f"not {pairs.shape}")
        if np.ma.is_masked(pairs):
            raise ValueError("some of the pairs are masked")
        return np.asarray(pairs).ravel()
    ends: list[Node] = []
    for i, pair in enumerate(pairs):
        is_row = isinstance(pair, Iterable) and not isinstance(
            pair, (str, bytes))
        ends += pair if is_row else ()
        if len(ends) != 2 * i + 2:
            raise ValueError(f"pair {i} is {pair!r}, not two nodes; weights "
                             "go in weights=")
    return as_objects(ends)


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
        if _is_missing(node):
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


def _is_missing(node: Node) -> bool:
    try:
        return node is None or bool(node != node)
    except TypeError:  # pandas.NA is neither equal nor unequal to itself
        return True
