# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Networks from pairs of nodes and from pandas tables."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._matrices import Matrix, from_dense
from ._network import Layer, Network, Node, positions_of, spelling_doubts
from ._weights import as_weights

COLUMN_KEYWORDS = ("source_column", "target_column", "layer_column")
_USUAL_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"))


def from_edges(pairs: Iterable[Any], weights: Iterable[float] | None = None, *,
               nodes: Iterable[Node] | None = None,
               directed: bool = False) -> Network:
    """Make a network from pairs of nodes, or from an array of shape (m, 2).

    The nodes are any hashable objects, in the order of first appearance.
    `nodes` lists them all instead, which fixes their order and keeps those
    that are in no pair.
    """
    found, ends = _number_nodes(_ends_of(pairs))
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
    return np.fromiter(ends, object, len(ends))


def _number_nodes(ends: NDArray[Any]) -> tuple[list[Node], NDArray[np.uint32]]:
    """The nodes by first appearance, and each end's position among them."""
    if ends.dtype.kind in "biuf":
        values, first, inverse = np.unique(
            ends, return_index=True, return_inverse=True)
        order = np.argsort(first)
        nodes = values[order].tolist()
        numbers = np.argsort(order).astype(np.uint32)[inverse]
    else:
        positions: dict[Node, int] = {}
        items = ends.tolist() if ends.dtype.kind in "OSU" else ends
        numbers = np.fromiter(
            (positions.setdefault(node, len(positions)) for node in items),
            np.uint32, len(ends))
        nodes = list(positions)
    for i, node in enumerate(nodes):
        if _is_missing(node):
            pair = int(np.argmax(numbers == i)) // 2
            raise ValueError(f"pair {pair} has {node!r} in place of a node")
    return nodes, numbers


def _is_missing(node: Node) -> bool:
    try:
        return node is None or bool(node != node)
    except TypeError:  # pandas.NA is neither equal nor unequal to itself
        return True


def from_frame(frame: Any, weight: Hashable | None,
               named: Mapping[str, Any]) -> Network | Matrix:
    """`named` has those of the COLUMN_KEYWORDS and weight_column given."""
    labels = list(frame.columns)
    positions_of(labels, "the columns cannot be told apart")
    if not named and len(frame) == len(labels) and (
            set(frame.index) == set(labels)):
        return _from_square_frame(frame)

    layer_column = named.get("layer_column")
    ends = _end_columns(labels, named,
                        (weight, layer_column, named.get("weight_column")))
    used = [c for c in (*ends, weight, layer_column) if c is not None]
    for column in used:
        if column not in labels:
            raise ValueError(f"the table has no column {column!r}, only "
                             f"{labels!r}")
        if used.count(column) > 1:
            raise ValueError(f"the column {column!r} is named for two uses")
        for row in frame.index[frame[column].isna().to_numpy()][:1]:
            raise ValueError(f"row {row!r} has no value in column {column!r}")

    # NumPy would round large integers to join them with floats.
    types = {frame[column].dtype for column in ends}
    plain = len(types) == 1 and types.pop().kind in "biuf"
    nodes, numbers = _number_nodes(np.column_stack(
        [frame[c].to_numpy(None if plain else object) for c in ends]).ravel())
    weights = None if weight is None else as_weights(
        frame[weight].to_numpy(), lambda i: f"row {frame.index[i]!r}")
    whole = Layer(numbers.reshape(-1, 2), weights,
                  weighted=weight is not None or "weight" in labels)
    doubts = [] if plain else spelling_doubts(nodes)
    if layer_column is None:
        doubts += [f"the column {c!r} is ignored; layer_column={c!r} makes a "
                   "multiplex" for c in labels
                   if str(c).lower() == "layer" and c not in used]
    layers = [] if layer_column is None else _split(whole, frame[layer_column])
    return Network(nodes, layers or [whole], "pandas table", doubts)


def _from_square_frame(frame: Any) -> Matrix:
    labels = list(frame.index)
    if len(labels) in (2, 3) and labels == list(range(len(labels))):
        raise ValueError(
            "the table may be a matrix or a list of edges; give its "
            "to_numpy(), or source_column= and target_column=")
    return from_dense(frame[labels].to_numpy(), labels, "pandas matrix")


def _end_columns(labels: Sequence[Hashable], named: Mapping[str, Any],
                 taken: Sequence[Hashable]) -> Sequence[Hashable]:
    given = [named[key] for key in COLUMN_KEYWORDS[:2] if key in named]
    if len(given) == 2:
        return given
    free = [label for label in labels if label not in taken]
    by_name = {str(label).lower(): label for label in free}
    usual = [[by_name[name] for name in names] for names in _USUAL_ENDS
             if by_name.keys() >= set(names)]
    if given or (len(usual) != 1 and len(free) != 2):
        raise ValueError("source_column= and target_column= must say which "
                         f"two of the columns {labels!r} hold the nodes")
    return usual[0] if usual else free


def _split(whole: Layer, names: Any) -> list[Layer]:
    numbers, found = names.factorize()
    groups = np.split(np.argsort(numbers, kind="stable"),
                      np.cumsum(np.bincount(numbers)))
    return [replace(whole, name=str(name), pairs=whole.pairs[rows],
                    weights=None if whole.weights is None
                    else whole.weights[rows])
            for name, rows in zip(found, groups)]
