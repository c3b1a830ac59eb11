# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Networks from networkx and igraph."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._network import Layer, Network, Node
from ._weights import as_weights


def from_networkx(graph: Any, weight: Hashable | None) -> Network:
    nodes = list(graph)
    pairs, values = _native.walk_adjacency(
        graph.adjacency(), nodes, graph.is_directed(), graph.is_multigraph(),
        weight)
    first: Any = next(iter(graph.edges(data=True)), (None, None, {}))
    return _network("networkx graph", nodes, pairs, graph.is_directed(),
                    "weight" in first[2], weight, values)


def from_igraph(graph: Any, weight: Hashable | None) -> Network:
    nodes: Sequence[Node] = range(graph.vcount())
    doubts = []
    if "name" in graph.vs.attributes():
        names = graph.vs["name"]
        if None not in names and len(set(names)) == len(names):
            nodes = names
        else:
            doubts.append("some vertices have no name or the same one, so "
                          "they all go by their indices")
    pairs = np.fromiter(chain.from_iterable(graph.get_edgelist()), np.uint32,
                        2 * graph.ecount()).reshape(-1, 2)
    attributes = graph.es.attributes()
    values = graph.es[weight] if weight in attributes else [None] * len(pairs)
    return _network("igraph graph", nodes, pairs, graph.is_directed(),
                    "weight" in attributes, weight, values, doubts)


def _network(kind: str, nodes: Sequence[Node], pairs: NDArray[np.uint32],
             directed: bool, weighted: bool, weight: Hashable | None,
             values: list[Any], doubts: Sequence[str] = ()) -> Network:
    """`values` has each edge's attribute `weight`, or None."""
    weights = None
    if weight is not None:
        missing = sum(value is None for value in values)
        if missing and missing == len(values):
            raise ValueError(f"no edge has the attribute {weight!r}; weight= "
                             "names the one that holds the weights")
        if missing:
            doubts = [*doubts, f"{missing} of {len(values)} edges have no "
                      f"attribute {weight!r}, and weigh 1"]
        weights = as_weights(
            [1 if value is None else value for value in values],
            lambda i: f"the edge {tuple(nodes[v] for v in pairs[i])!r}")
    layer = Layer(pairs, weights, directed, weighted or weights is not None,
                  undirected=not directed)
    return Network(nodes, [layer], kind, doubts)
