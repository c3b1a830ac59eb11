# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Times the package, conversion included, beside networkx and the C++ call.

Usage: benchmark.py PEER_LIBRARY [NETWORK...]
Without a network it takes coAuthorsDBLP from $CORE_PERIPHERY_DATA_DIR.
"""

from __future__ import annotations

import ctypes
import os
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np

import core_periphery as cp


def best_times(rounds: int, *calls: Callable[[], object]) -> list[float]:
    """The calls take turns, so that a busy moment slows them all."""
    best = [float("inf")] * len(calls)
    for _ in range(rounds):
        for i, call in enumerate(calls):
            start = time.perf_counter()
            call()
            best[i] = min(best[i], time.perf_counter() - start)
    return best


def beside_networkx(graph: Any, nodes: str) -> None:
    peer, *ours = best_times(
        2, lambda: nx.core_number(graph), lambda: cp.find_core(graph).core,
        lambda: cp.coreness(graph))
    for name, seconds in zip(("find_core", "coreness"), ours):
        print(f"  {name} from networkx, {nodes}: {seconds * 1e3:.0f} ms, "
              f"{peer / seconds:.1f} times as fast as nx.core_number "
              f"({peer * 1e3:.0f} ms)")


def beside_cpp(matrix: Any, library: ctypes.CDLL) -> None:
    library.make_csr_graph.restype = ctypes.c_void_p
    starts = matrix.indptr.astype(np.int32)
    columns = matrix.indices.astype(np.int32)
    graph = ctypes.c_void_p(library.make_csr_graph(
        starts.ctypes, columns.ctypes, matrix.shape[0]))
    if library.csr_core_size(graph) != len(cp.find_core(matrix).core):
        sys.exit("The C++ call and the package find different cores.")
    peer, ours = best_times(15, lambda: library.csr_core_size(graph),
                            lambda: cp.find_core(matrix).core)
    library.free_csr_graph(graph)
    print(f"  find_core from SciPy: {ours * 1e3:.1f} ms, {ours / peer:.2f} "
          f"times the C++ call on a CSR graph ({peer * 1e3:.1f} ms)")


def main(peer_library: str, *paths: str) -> None:
    warnings.simplefilter("ignore", cp.CorePeripheryWarning)
    data = os.environ.get("CORE_PERIPHERY_DATA_DIR")
    if not paths and not data:
        sys.exit("Name a network, or set CORE_PERIPHERY_DATA_DIR.")
    for path in paths or [f"{data}/paper/coAuthorsDBLP.mtx"]:
        network = cp.read_network(path)
        graph = nx.empty_graph(len(network.nodes))
        graph.add_edges_from(network.layers[0].pairs.tolist())
        graph.remove_edges_from(list(nx.selfloop_edges(graph)))
        print(f"{Path(path).name}: {graph}")
        beside_cpp(nx.to_scipy_sparse_array(graph, dtype=float),
                   ctypes.CDLL(peer_library))
        beside_networkx(graph, "nodes 0 to n - 1")
        graph = nx.relabel_nodes(graph, dict(enumerate(network.nodes)))
        beside_networkx(graph, "strings as nodes")


if __name__ == "__main__":
    main(*sys.argv[1:])
