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

from . import _native
from ._frames import as_objects, as_table, is_a
from ._network import Layer, Network, Node, positions_of, spelling_doubts
from ._numbering import interleave, number_nodes
from ._times import with_times
from ._weights import as_weights


def from_edges(pairs: Iterable[Any], weights: Iterable[float] | None = None, *,
               nodes: Iterable[Node] | None = None,
               directed: bool = False,
               times: Iterable[Any] | None = None) -> Network:
    """Make a network from pairs of nodes, or from an array of shape (m, 2).

    The nodes are any hashable objects, in the order of first appearance.
    `nodes` lists them all instead, which fixes their order and keeps those
    that are in no pair. `times` has a number or a date for each pair.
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
        layer = replace(layer, weighted=True, weights=as_weights(
            _one_for_each(layer, weights, "weights"), "pair {}".format))
    if times is not None:
        layer = with_times(layer, _one_for_each(layer, times, "times"),
                           "pair {}".format, _native.Settings())
    return Network(found, [layer], "pairs", spelling_doubts(found))


def _one_for_each(layer: Layer, given: Any, what: str) -> NDArray[Any]:
    if is_a(given, "pyarrow", "Array", "ChunkedArray"):
        given = given.to_pylist()
    values = given if isinstance(given, np.ndarray) else as_objects([*given])
    if len(values) != len(layer.pairs):
        raise ValueError(f"there are {len(layer.pairs)} pairs but "
                         f"{len(values)} {what}")
    return values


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
