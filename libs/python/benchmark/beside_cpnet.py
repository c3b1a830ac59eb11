# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Checks the manual's table of cpnet's names against cpnet, and times both.

cpnet's own objective scores both answers, so a wrong row would show as a lower
score of ours.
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

# cpnet's detect() leaves the test of the groups to qstest(). We always test,
# so even with one sample we search two networks where cpnet searches one.
GROUPS = {"method": "kojaku-masuda", "null_model": 1}
# cpnet's class, our keywords, and our column for its get_coreness().
COUNTERPARTS: list[tuple[str, dict[str, Any], str]] = [
    ("BE", {"method": "be-correlation", "pattern": "full"}, "in_core"),
    ("Lip", {"method": "borgatti-everett"}, "in_core"),
    ("MINRES", {"method": "minres"}, "score"),
    ("KM_config", GROUPS, "in_group_core"),
    ("KM_ER", {**GROUPS, "pairs_null": "density"}, "in_group_core"),
    ("Rossa", {"rossa": True}, "rossa")]


def score(peer: Any, graph: Any, groups: dict[Any, int],
          coreness: dict[Any, Any]) -> float:
    values = {node: float(coreness[node]) for node in graph}
    if not isinstance(peer, cpnet.MINRES):
        return float(sum(peer.score(graph, groups, values)))
    # cpnet's score for it depends on the scale, and the method's does not.
    pairs = np.triu_indices(len(graph), 1)
    scores = np.array(list(values.values()))
    products = np.outer(scores, scores)
    return float(np.corrcoef(nx.to_numpy_array(graph)[pairs],
                             products[pairs])[0, 1])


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
    our_score = score(peer, graph, groups, ours)
    their_score = score(peer, graph, peer.get_pair_id(), theirs)
    print(f"  {name}: {our_time * 1e3:.3g} ms, {their_time / our_time:.1f} "
          f"times as fast as cpnet ({their_time * 1e3:.3g} ms); our answer "
          f"scores {our_score:.4g}, and cpnet's {their_score:.4g}")


def beside_cpnet(paths: Iterable[Path]) -> None:
    # cpnet's Rossa uses this name, which NumPy 2 has dropped.
    vars(np).setdefault("Infinity", np.inf)
    for path in paths:
        graph = nx.Graph(cp.read_network(path).layers[0].pairs.tolist())
        print(f"{path.name}: {graph}")
        for counterpart in COUNTERPARTS:
            compare(graph, *counterpart)
