# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Tells the kinds of input apart, and hands each to its conversion."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from . import _native
from ._frames import as_table, is_a
from ._graphs import Graph, from_igraph, from_networkx
from ._keywords import apply_keywords
from ._matrices import (Matrix, from_dense, from_incidence,
                        from_incidence_frame, from_sparse, from_square_frame,
                        is_incidence_frame, is_square_frame)
from ._modes import prefix_shared_nodes, sources_and_targets, with_own_groups
from ._network import Network, join_layers, read_files
from ._tables import COLUMN_KEYWORDS, from_table, names_its_ends

PATH_TYPES = (str, bytes, os.PathLike)
_IF_UNUSED = {
    "weight_column": "a matrix or a Network has no named weights; "
                     "weighted=True uses the ones that it has",
    "time_column": "a matrix or a Network has no named times; give "
                   "time_column= to read_network, or times= to from_edges"}


def _is_sparse(graph: object) -> bool:
    return is_a(graph, "scipy.sparse", "spmatrix", "sparray")


class Conversion:
    """Converts one call's input, under its keywords for reading."""

    def __init__(self, settings: _native.Settings,
                 reading: Mapping[str, Any]) -> None:
        self._settings = settings
        self._reading = reading
        self._unused = set(reading)

    def __call__(self, graph: Any) -> Network | Matrix:
        # One of SciPy's formats is a dict.
        if isinstance(graph, Mapping) and not _is_sparse(graph):
            source = self._layers(list(graph.items()))
        elif isinstance(graph, (list, tuple)):
            if graph and all(isinstance(each, PATH_TYPES) for each in graph):
                source = self._files(*graph)
            else:
                source = self._layers(list(enumerate(graph, 1)))
        else:
            source = self._single(graph)
        for name in sorted(self._unused):
            raise TypeError(_IF_UNUSED.get(
                name, f"{name}= says how to read a file, and none is given"))
        if not self._settings.needs_edge_list:
            return source
        network = self._network(source)
        if self._settings.two_mode and not network._file:
            network, = prefix_shared_nodes([network])
        return network

    def _network(self, source: Network | Matrix) -> Network:
        if isinstance(source, Matrix):
            return source.network(self._settings.needs_weights)
        return (sources_and_targets(source) if self._settings.two_mode
                else source)

    def _layers(self, layers: list[tuple[Any, Any]]) -> Network | Matrix:
        if not layers:
            raise ValueError("a multiplex needs at least one layer")
        parts = []
        for name, layer in layers:
            try:
                parts.append((str(name), self._network(self._single(layer))))
            except (TypeError, ValueError) as fault:
                fault.args = (f"layer {name!r}: {fault}",)
                raise
        names = [name for name, _ in parts]
        networks = [with_own_groups(part, name) for name, part in parts]
        if self._settings.two_mode:
            networks = prefix_shared_nodes(networks)
        return join_layers(list(zip(names, networks)))

    def _files(self, *paths: Any) -> Network:
        apply_keywords(self._settings, self._reading)
        self._unused.clear()
        return read_files(paths, self._settings)

    def _weight(self) -> Any:
        self._unused.discard("weight_column")
        name = self._reading.get("weight_column", "weight")
        return name if self._settings.needs_weights else None

    def _timed(self) -> _native.Settings:
        """The settings, with those that say how to take the times."""
        if "time_column" in self._reading:
            self._unused -= {"time_column", "date_order"}
            if order := self._reading.get("date_order"):
                apply_keywords(self._settings, {"date_order": order})
        return self._settings

    def _graph(self, graph: Graph) -> Network:
        return graph.network(self._weight(), self._reading.get("time_column"),
                             self._timed())

    def _single(self, graph: Any) -> Network | Matrix:
        two_mode = self._settings.two_mode
        if isinstance(graph, Network):
            return graph
        if isinstance(graph, PATH_TYPES):
            return self._files(graph)
        if isinstance(graph, np.ndarray):
            return from_incidence(graph) if two_mode else from_dense(graph)
        if _is_sparse(graph):
            return from_sparse(graph, two_mode)
        if is_a(graph, "networkx", "Graph"):
            return self._graph(from_networkx(graph, self._weight()))
        if is_a(graph, "igraph", "Graph"):
            return self._graph(from_igraph(graph))
        if table := as_table(graph):
            self._unused -= set(COLUMN_KEYWORDS)
            named = {key: value for key, value in self._reading.items()
                     if key in (*COLUMN_KEYWORDS, "weight_column")}
            if not named and is_a(graph, "pandas", "DataFrame"):
                if two_mode and is_incidence_frame(graph) and not (
                        names_its_ends(table)):
                    return from_incidence_frame(graph)
                if is_square_frame(graph):
                    return from_square_frame(graph)
            return from_table(table, self._weight(), named, self._timed())
        raise TypeError(
            "expected a networkx or igraph graph, a SciPy or NumPy matrix, a "
            "pandas, Polars or Arrow table, or a path, not "
            f"{type(graph).__name__}; pairs of nodes go through from_edges")
