# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Networks from networkx and igraph."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._frames import as_objects
from ._modes import modes_from
from ._network import Layer, Network, Node
from ._times import with_times
from ._weights import as_weights


@dataclass
class Graph:
    """What the two libraries' graphs have in common."""

    kind: str
    nodes: Sequence[Node]
    pairs: NDArray[np.uint32]
    directed: bool
    weighted: bool
    # Each edge's value of the named attribute, or None.
    attribute: Callable[[Hashable], list[Any]]
    doubts: list[str]
    # The attribute that tells two modes apart, and each node's value or None.
    mode_attribute: str
    modes: Callable[[], list[Any]]

    def network(self, weight: Hashable | None, time: Hashable | None,
                settings: _native.Settings) -> Network:
        weights = None if weight is None else self._weights(weight)
        layer = Layer(self.pairs, weights, self.directed,
                      self.weighted or weights is not None,
                      undirected=not self.directed)
        if time is not None:
            times = self._values(time, "time_column=", "times")
            layer = with_times(layer, as_objects(times), self._edge, settings)
        return Network(self.nodes, [layer], self.kind, self.doubts,
                       _modes=self._modes() if settings.two_mode else None)

    def _modes(self) -> bytes | None:
        values = self.modes()
        if self.directed and all(value is None for value in values):
            return None  # The arcs tell.
        return modes_from(values, self.nodes, self.mode_attribute)

    def _edge(self, i: int) -> str:
        return f"the edge {tuple(self.nodes[v] for v in self.pairs[i])!r}"

    def _values(self, name: Hashable, keyword: str, what: str) -> list[Any]:
        values = self.attribute(name)
        if values and all(value is None for value in values):
            raise ValueError(f"no edge has the attribute {name!r}; {keyword} "
                             f"names the one that holds the {what}")
        return values

    def _weights(self, name: Hashable) -> NDArray[np.float64]:
        values = self._values(name, "weight=", "weights")
        if missing := sum(value is None for value in values):
            self.doubts.append(f"{missing} of {len(values)} edges have no "
                               f"attribute {name!r}, and weigh 1")
        return as_weights([1 if value is None else value for value in values],
                          self._edge)


def from_networkx(graph: Any, wanted: Hashable | None) -> Graph:
    """The attribute `wanted` is read along with the edges, to spare a walk."""
    nodes = list(graph)

    def walk(name: Hashable | None) -> tuple[NDArray[np.uint32], list[Any]]:
        return _native.walk_adjacency(
            graph.adjacency(), nodes, graph.is_directed(),
            graph.is_multigraph(), name)

    pairs, values = walk(wanted)
    first: Any = next(iter(graph.edges(data=True)), (None, None, {}))
    return Graph("networkx graph", nodes, pairs, graph.is_directed(),
                 "weight" in first[2],
                 lambda name: values if name == wanted else walk(name)[1], [],
                 "bipartite",
                 lambda: [mode for _, mode in graph.nodes(data="bipartite")])


def from_igraph(graph: Any) -> Graph:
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
    known = graph.es.attributes()

    def attribute(name: Hashable) -> Any:
        return graph.es[name] if name in known else [None] * len(pairs)

    return Graph("igraph graph", nodes, pairs, graph.is_directed(),
                 "weight" in known, attribute, doubts, "type",
                 lambda: [v.attributes().get("type") for v in graph.vs])
