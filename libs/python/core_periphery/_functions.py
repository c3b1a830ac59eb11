# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The package's functions."""

from __future__ import annotations

import os
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from . import _native
from ._inputs import PATH_TYPES, Conversion
from ._keywords import (FOR_FILES, FOR_GRAPHS, OPTIONS, apply_keywords,
                        described, given_keywords)
from ._matrices import Matrix
from ._network import Network, Node, file_names, positions_of, read_files
from ._parts import Clique
from ._result import Result


class CorePeripheryWarning(UserWarning):
    """The input or the result may not be what was meant."""


def find_core(graph: Any, method: str | None = None, *,
              weight: Hashable | None = None,
              partition: Iterable[Node] | None = None,
              **options: Any) -> Result:
    """Find the core of a network, and a clique.

    graph: a networkx or igraph graph, a SciPy or NumPy adjacency matrix, a
        pandas, Polars or Arrow table of edges, a path, or a Network. A list or
        dict of these is a multiplex, joined by node; with sequence=True it is
        a sequence of snapshots.
    weight: the attribute or column that has the weights. They choose the
        edges if min_weight or density is given, and else imply weighted=True.
    partition: the nodes of a core to judge, in place of a method's.

    The other keywords are the command's options:
    """
    options = given_keywords("find_core", {"method": method, **options},
                             OPTIONS)
    if weight is not None and not options.keys() & {"min_weight", "density"}:
        options.setdefault("weighted", True)
    study, source = _study(graph, weight, options, partition)
    study.analyse()
    _warn(study.warnings())
    return Result(study, source.nodes,
                  source._inputs if isinstance(source, Network) else ())


def coreness(graph: Any, mode: str | None = None, *,
             weight: Hashable | None = None,
             **options: Any) -> dict[Node, Any]:
    """Each node's core number, by default in the simple undirected graph.

    mode: "in", "out" or "total" counts those arcs of a directed graph, and
        "strength" adds up the weights, which weight= may name.

    For a multiplex it is the mean over the layers. The graph, and the keywords
    that read a file or choose layers and edges, are as for find_core.
    """
    if mode not in (None, "in", "out", "total", "strength"):
        raise ValueError("mode= needs one of in|out|total|strength, not "
                         f"{mode!r}")
    options = given_keywords("coreness", options, FOR_GRAPHS - {"pairs"})
    implied = "weighted" if mode == "strength" else "directed"
    if mode != "strength":
        _unweighted(weight, options)
    if mode:
        options[implied] = True
    try:
        study, source = _study(graph, weight, options)
    except ValueError as fault:
        if str(fault).startswith(keyword := f"{implied}=True"):
            fault.args = (str(fault).replace(keyword, f"mode={mode!r}", 1),)
        raise
    _warn(study.input_warnings())
    numbers = study.core_numbers(mode) if mode else study.coreness()
    values = dict(zip(source.nodes, numbers.tolist()))
    if len(values) != len(source.nodes):
        positions_of(source.nodes, "they cannot be a dict's keys")
    return values


def maximum_clique(graph: Any, *, time_limit: float | None = None,
                   weight: Hashable | None = None, **options: Any) -> Clique:
    """A largest clique, or after time_limit seconds the largest so far.

    The graph, and the keywords that read a file or choose layers and edges,
    are as for find_core.
    """
    options = given_keywords(
        "maximum_clique", {"time_limit": time_limit, **options},
        FOR_GRAPHS | {"time_limit"})
    study, source = _study(
        graph, weight, {"clique": "exact", **_unweighted(weight, options)})
    _warn(study.input_warnings())
    study.analyse()
    clique = Result(study, source.nodes, ()).clique
    if not clique.proven_maximum:
        _warn([f"the search stopped at time_limit={time_limit}, with a clique "
               f"of {len(clique)}; none is larger than {clique.upper_bound}"])
    return clique


def read_network(path: str | os.PathLike[str], *more: str | os.PathLike[str],
                 weight: str | int | None = None, **options: Any) -> Network:
    """Read a file once, for several calls. Several files are layers.

    Its nodes are its labels, as strings. Weights are kept with weighted=True,
    or with weight= naming them. two_mode=True reads sources and targets as two
    kinds of node. The other keywords are the command's options:
    """
    settings = _reading("read_network", (path, *more), weight, options)
    network = read_files((path, *more), settings)
    assert network._file
    _warn(network._file.warnings)
    return network


def preview(path: str | os.PathLike[str], *more: str | os.PathLike[str],
            weight: str | int | None = None, **options: Any) -> str:
    """How read_network would take a file, as text to print.

    It shows the first edges, and each column of a table with a few values. It
    does so for a table that is refused too, and then ends with the reason.
    """
    settings = _reading("preview", (path, *more), weight, options)
    return _native.preview_files(file_names((path, *more)), settings)


def _reading(function: str, paths: Iterable[Any], weight: Hashable | None,
             options: dict[str, Any]) -> _native.Settings:
    options = given_keywords(function, options,
                             FOR_FILES | {"weighted", "threads", "two_mode"})
    if weight is not None:
        options.setdefault("weighted", True)
    for path in paths:
        if not isinstance(path, PATH_TYPES):
            raise TypeError(f"{function}() takes paths, not "
                            f"{type(path).__name__}")
    settings = _native.Settings()
    apply_keywords(settings, _with_weight_column(weight, options))
    return settings


def _with_weight_column(weight: Hashable | None,
                        options: dict[str, Any]) -> dict[str, Any]:
    if weight is None:
        return options
    if "weight_column" in options:
        raise TypeError("weight= and weight_column= both name the weights")
    return {**options, "weight_column": weight}


def _unweighted(weight: object, options: dict[str, Any]) -> dict[str, Any]:
    if weight is not None and not options.keys() & {"min_weight", "density"}:
        raise ValueError("here weight= serves only to choose the edges, with "
                         "min_weight= or density=")
    return options


def _convert(graph: Any, weight: Hashable | None, options: dict[str, Any],
             settings: _native.Settings) -> Network | Matrix:
    options = _with_weight_column(weight, options)
    reading = {k: value for k, value in options.items() if k in FOR_FILES}
    apply_keywords(settings, {k: value for k, value in options.items()
                              if k not in reading})
    if "time_column" in reading:  # A table's label may be of any type.
        apply_keywords(settings, {"time_column": str(reading["time_column"])})
    settings.validate()
    return Conversion(settings, reading)(graph)


def _study(graph: Any, weight: Hashable | None, options: dict[str, Any],
           partition: Iterable[Node] | None = None
           ) -> tuple[_native.Study, Network | Matrix]:
    settings = _native.Settings()
    if partition is not None:
        settings.set_partition([])  # to be validated before any file is read
    source = _convert(graph, weight, options, settings)
    if partition is not None:
        settings.set_partition(_core_positions(partition, source.nodes))
    return _native.Study(source, isinstance(source, Matrix), settings), source


def _core_positions(core: Any, nodes: Sequence[Node]) -> list[int]:
    # Each of these could be taken for a list of nodes that was not meant.
    if isinstance(core, (*PATH_TYPES, Mapping)) or not isinstance(
            core, Iterable):
        raise TypeError("partition= needs the nodes of the core, not "
                        f"{type(core).__name__}")
    core = list(core)
    if any(isinstance(node, (bool, np.bool_)) for node in core):
        raise TypeError("partition= needs the nodes of the core, not a mask")
    positions = positions_of(nodes, "partition= cannot tell them apart")
    for node in positions_of(core, "partition= is not a set of nodes"):
        if node not in positions:
            raise ValueError(f"{node!r} is in partition= but not in the graph")
    return [positions[node] for node in core]


def _warn(doubts: Iterable[str]) -> None:
    for doubt in doubts:
        warnings.warn(doubt, CorePeripheryWarning, stacklevel=3)


find_core.__doc__ = f"{find_core.__doc__}{described(OPTIONS)}"
read_network.__doc__ = f"{read_network.__doc__}{described(FOR_FILES)}"
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_native.note_fork)
