# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Networks with two kinds of node, for two_mode=True."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ._network import UNKNOWN_MODE, Network, Node

# By mode, as the command has them.
_PREFIXES = ("left:", "right:", "")


def modes_from(values: Sequence[Any], nodes: Sequence[Node],
               attribute: str) -> bytes:
    """From each node's value of an attribute."""
    for node, value in zip(nodes, values):
        if value not in (0, 1):
            raise ValueError(
                f"two_mode=True needs the attribute {attribute!r} to be 0 or "
                f"1 for each node, and for {node!r} it is {value!r}")
    return bytes(map(int, values))


def sources_and_targets(network: Network) -> Network:
    """Makes two nodes of one that is both, unless the modes are known.

    A file's nodes and undirected edges are left for the analysis to check.
    """
    if network._modes is not None or network._file or any(
            layer.undirected for layer in network.layers):
        return network
    is_end = np.zeros((len(network.nodes), 2), bool)
    for layer in network.layers:
        is_end[layer.pairs, [0, 1]] = True
    is_alone = ~is_end.any(axis=1)
    is_end[is_alone, 0] = True
    old, modes = np.nonzero(is_end)
    new = (np.cumsum(is_end) - 1).astype(np.uint32).reshape(-1, 2)
    modes = np.where(is_alone[old], UNKNOWN_MODE, modes)
    return replace(
        network, nodes=[network.nodes[v] for v in old.tolist()],
        layers=[replace(layer, pairs=new[layer.pairs, [0, 1]])
                for layer in network.layers],
        _modes=modes.astype(np.uint8).tobytes())


def with_own_groups(layer: Network, name: str) -> Network:
    """The first group of one file is not the first group of another."""
    if not (layer._file and layer._file.lists_groups and layer._modes):
        return layer
    return replace(layer, nodes=[
        f"{node} of {name}"
        if mode == 1 and re.fullmatch(r"(right:)?group \d+", node) else node
        for node, mode in zip(layer.nodes, layer._modes)])


def prefix_shared_nodes(parts: Sequence[Network]) -> list[Network]:
    """Prefixes all nodes if one is of both modes, or a part has prefixes."""
    def of_mode(wanted: int) -> set[Node]:
        return {node for part in parts
                for node, mode in zip(part.nodes, part._modes or b"")
                if mode == wanted}

    if not any(map(_has_prefixes, parts)) and not of_mode(0) & of_mode(1):
        return list(parts)
    return [part if not part._modes or _has_prefixes(part) else replace(
        part, nodes=[f"{_PREFIXES[mode]}{node}"
                     for node, mode in zip(part.nodes, part._modes)])
            for part in parts]


def _has_prefixes(network: Network) -> bool:
    return bool(network._modes) and all(
        isinstance(node, str) and node.startswith(_PREFIXES[mode])
        for node, mode in zip(network.nodes, network._modes or b""))
