# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The form that every kind of input is brought into."""

from __future__ import annotations

import html
import os
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native

# Any hashable object. Hashable itself would make callers cast their own nodes.
Node = Any
UNKNOWN_MODE = 2


@dataclass(frozen=True, eq=False)
class Layer:
    """Edges as they were given, loops and repeats included."""

    #: A row of two positions in Network.nodes for each edge.
    pairs: NDArray[np.uint32]
    #: One for each edge, where weights were asked for.
    weights: NDArray[np.float64] | None = None
    #: Whether the source says that some edges are arcs.
    directed: bool = False
    #: Whether the source has weights, kept or not.
    weighted: bool = False
    name: str = ""
    #: Whether it says that some are not. A list of pairs says neither.
    undirected: bool = False
    #: One for each edge, where times were asked for.
    times: NDArray[np.float64] | None = None
    #: Whether the times were dates, and are now seconds since 1970 in UTC.
    dated: bool = False


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """What read_network and from_edges return, and every function takes."""

    nodes: Sequence[Node]
    layers: Sequence[Layer]
    _kind: str = "network"
    _doubts: Sequence[str] = ()
    _file: _native.FileDetails | None = None
    # The files that it came from, which no output may replace.
    _inputs: Sequence[str] = ()
    # Where there are two kinds of node, each one's 0, 1 or UNKNOWN_MODE.
    _modes: bytes | None = None

    def __repr__(self) -> str:
        edges = sum(len(layer.pairs) for layer in self.layers)
        layers = f" in {len(self.layers)} layers" * (len(self.layers) > 1)
        return f"<Network: {len(self.nodes)} nodes, {edges} edges{layers}>"

    def preview(self) -> str:
        """How it was taken, its first edges, and the columns of its file."""
        return _native.preview_network(self)

    def _repr_html_(self) -> str:
        return as_html(self.preview())

    def __getstate__(self) -> dict[str, Any]:
        if self._file:
            raise TypeError("a Network that was read from a file cannot be "
                            "pickled; give the other process its path")
        return self.__dict__


def as_html(text: str) -> str:
    # An exported notebook would set even <pre> in a proportional font.
    return ('<pre style="white-space:pre-wrap;font-family:monospace">'
            f"{html.escape(text)}</pre>")


def file_names(paths: Iterable[Any]) -> list[bytes]:
    names = [os.fsdecode(path) for path in paths]
    # The readers would take "-" for standard input.
    names = [os.path.join(".", "-") if n == "-" else n for n in names]
    for name in names:
        os.stat(name)  # for Python's own FileNotFoundError
    return [os.fsencode(name) for name in names]


def read_files(paths: Iterable[Any], settings: _native.Settings) -> Network:
    given = file_names(paths)
    file, layers = _native.read(given, settings)
    names = map(os.fsdecode, given + file.companions)
    return Network(FileLabels(file), [Layer(*each) for each in layers],
                   "one or more layers each", (), file,
                   [os.path.abspath(name) for name in names],
                   file.modes or None)


class FileLabels(Sequence[str]):
    """A file's labels, each made into a string only when it is asked for."""

    def __init__(self, file: _native.FileDetails) -> None:
        self._file = file

    def __len__(self) -> int:
        return self._file.vertices

    def __getitem__(self, where: Any) -> Any:
        chosen = range(len(self))[where]
        if isinstance(chosen, range):
            return [self._file.label(v) for v in chosen]
        return self._file.label(chosen)

    def __iter__(self) -> Iterator[str]:
        return map(self._file.label, range(len(self)))

    def __repr__(self) -> str:
        return repr(self[:])

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (self[:],)


def positions_of(nodes: Sequence[Hashable], need: str) -> dict[Node, int]:
    """Raises ValueError, ending in `need`, if a node is there twice."""
    positions = dict(zip(nodes, range(len(nodes))))
    if len(positions) != len(nodes):
        twice = next(n for i, n in enumerate(nodes) if positions[n] != i)
        raise ValueError(f"two nodes are called {twice!r}, so {need}")
    return positions


def spelling_doubts(nodes: Iterable[Node]) -> list[str]:
    """Finds the likes of 1 and "1", where nodes come from several sources."""
    nodes = list(nodes)
    texts = {node for node in nodes if isinstance(node, str)}
    for node in nodes if texts else ():
        if not isinstance(node, str) and str(node) in texts:
            return [f"{node!r} and {str(node)!r} are taken as different "
                    "nodes; give all nodes one type to join them"]
    return []


def join_layers(parts: Sequence[tuple[str, Network]]) -> Network:
    """A multiplex of named networks, whose equal nodes are one."""
    positions: dict[Node, int] = {}
    layers: list[Layer] = []
    doubts: list[str] = []
    for name, part in parts:
        own = positions_of(part.nodes, "the layers cannot be joined by node")
        joined = np.fromiter(
            (positions.setdefault(node, len(positions)) for node in own),
            np.uint32, len(own))
        several = len(part.layers) > 1
        for layer in part.layers:
            # The format, which tells whether pairs may be arcs, is lost here.
            unsure = part._file is not None and not layer.directed
            layers.append(replace(
                layer, pairs=joined[layer.pairs],
                name=f"{name}:{layer.name}" if several else name,
                undirected=layer.undirected or unsure))
        read = part._file.warnings if part._file else []
        doubts += [f"layer {name}: {text}" for text in (*read, *part._doubts)]
    if len({layer.dated for layer in layers if len(layer.pairs)}) > 1:
        raise ValueError("some layers have dates for times, and others not")
    sizes = [len(part.nodes) for _, part in parts if len(part.nodes)]
    if len(sizes) > 1 and len(positions) == sum(sizes):
        doubts.append("the layers have no node in common, and are joined by "
                      "node")
    return Network(list(positions), layers, "multiplex",
                   doubts + spelling_doubts(positions),
                   _inputs=[f for _, part in parts for f in part._inputs],
                   _modes=_joined_modes([p for _, p in parts], positions))


def _joined_modes(parts: Sequence[Network],
                  positions: dict[Node, int]) -> bytes | None:
    """None unless all parts have modes, and agree on them."""
    joined = bytearray([UNKNOWN_MODE]) * len(positions)
    for part in parts:
        if part._modes is None:
            return None
        for node, mode in zip(part.nodes, part._modes):
            if joined[positions[node]] == UNKNOWN_MODE:
                joined[positions[node]] = mode
            elif mode not in (UNKNOWN_MODE, joined[positions[node]]):
                return None
    return bytes(joined)
