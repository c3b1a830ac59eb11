# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Checks the manual's table of cpnet's names against cpnet, and times both.

cpnet's own objective scores both answers, so a wrong row would show as a lower
score of ours, or as a low agreement.
"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import cpnet
import networkx as nx
import numpy as np

import core_periphery as cp
from timing import best_times

# cpnet's class, our keywords, and our column for its get_coreness().
COUNTERPARTS: list[tuple[str, dict[str, Any], str]] = [
    ("BE", {"method": "be-correlation", "pattern": "full"}, "in_core"),
    ("Lip", {"method": "borgatti-everett"}, "in_core"),
    ("MINRES", {"method": "minres"}, "score"),
    ("KM_config", {"method": "kojaku-masuda"}, "in_group_core"),
    ("KM_ER", {"method": "kojaku-masuda", "pairs_null": "density"},
     "in_group_core"),
    ("Rossa", {"rossa": True}, "rossa")]


def compare(graph: Any, name: str, keywords: dict[str, Any],
            column: str) -> None:
    peer = getattr(cpnet, name)()
    # The best of three leaves out the first call, in which Numba compiles.
    their_time, our_time = best_times(
        3, lambda: peer.detect(graph),
        lambda: cp.find_core(graph, **keywords).column(column))

    found = cp.find_core(graph, **keywords)
    ours, theirs = found.column(column), peer.get_coreness()
    groups = dict.fromkeys(graph, 0)
    if column == "in_group_core":
        numbers: dict[int, int] = {}
        groups = {node: numbers.setdefault(group, len(numbers))
                  for node, group in found.column("group").items()}
    our_score = sum(peer.score(
        graph, groups, {node: float(ours[node]) for node in graph}))
    their_score = sum(peer.score(graph, peer.get_pair_id(), theirs))
    agreement = np.corrcoef([[float(ours[node]) for node in graph],
                             [float(theirs[node]) for node in graph]])[0, 1]
    print(f"  {name}: {our_time * 1e3:.1f} ms, {their_time / our_time:.1f} "
          f"times as fast as cpnet ({their_time * 1e3:.1f} ms); its score "
          f"{our_score:.5g} for ours and {their_score:.5g} for its own; "
          f"correlation {agreement:.2f}")


def beside_cpnet(paths: Iterable[Path]) -> None:
    # cpnet's Rossa uses this name, which NumPy 2 has dropped.
    vars(np).setdefault("Infinity", np.inf)
    for path in paths:
        graph = nx.Graph(cp.read_network(path).layers[0].pairs.tolist())
        print(f"{path.name}: {graph}")
        for counterpart in COUNTERPARTS:
            compare(graph, *counterpart)
