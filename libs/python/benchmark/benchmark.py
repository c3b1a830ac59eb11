# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Times the package, conversion included, beside its peers and the C++ call.

Usage: benchmark.py PEER_LIBRARY [NETWORK...]
Without a network it takes coAuthorsDBLP from $CORE_PERIPHERY_DATA_DIR, and
then compares the methods with those of cpnet on smaller networks from there.
"""

from __future__ import annotations

import ctypes
import os
import sys
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkit
import networkx as nx
import numpy as np
import rustworkx

import core_periphery as cp
from beside_cpnet import beside_cpnet
from timing import best_times


def beside_networkx(graph: Any, nodes: str) -> None:
    peer, *ours = best_times(
        2, lambda: nx.core_number(graph), lambda: cp.find_core(graph).core,
        lambda: cp.coreness(graph))
    for name, seconds in zip(("find_core", "coreness"), ours):
        print(f"  {name} from networkx, {nodes}: {seconds * 1e3:.4g} ms, "
              f"{peer / seconds:.1f} times as fast as nx.core_number "
              f"({peer * 1e3:.4g} ms)")


def beside_compiled_libraries(pairs: Any, matrix: Any) -> None:
    """Core numbers, from each library's own graph and then from an array."""
    n = matrix.shape[0]

    def for_networkit() -> Any:
        graph = networkit.Graph(n)
        graph.addEdges(tuple(np.ascontiguousarray(pairs.T, np.uint64)))
        return graph

    def for_rustworkx() -> Any:
        graph = rustworkx.PyGraph()
        graph.add_nodes_from(range(n))
        graph.extend_from_edge_list(list(zip(*pairs.T.tolist())))
        return graph

    def by_networkit(graph: Any) -> Any:
        return networkit.centrality.CoreDecomposition(graph).run().scores()

    peers: list[tuple[str, Callable[[], Any], Callable[[Any], Any]]] = [
        ("NetworKit", for_networkit, by_networkit),
        ("rustworkx", for_rustworkx, rustworkx.core_number)]
    expected = list(cp.coreness(matrix).values())
    for name, build, core_numbers in peers:
        graph = build()
        theirs = core_numbers(graph)
        if [theirs[v] for v in range(n)] != expected:
            sys.exit(f"{name} and the package find different core numbers.")
        times = best_times(
            5, lambda: cp.coreness(matrix), lambda: core_numbers(graph),
            lambda: cp.coreness(cp.from_edges(pairs)),
            lambda: core_numbers(build()))
        for start, ours, peer in zip(("SciPy", "an array of pairs"),
                                     times[0::2], times[1::2]):
            print(f"  coreness from {start}: {ours * 1e3:.4g} ms, "
                  f"{peer / ours:.1f} times as fast as {name} "
                  f"({peer * 1e3:.4g} ms)")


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
    print(f"  find_core from SciPy: {ours * 1e3:.4g} ms, {ours / peer:.2f} "
          f"times the C++ call on a CSR graph ({peer * 1e3:.4g} ms)")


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
        matrix = nx.to_scipy_sparse_array(graph, dtype=float)
        beside_cpp(matrix, ctypes.CDLL(peer_library))
        beside_compiled_libraries(np.array(graph.edges), matrix)
        beside_networkx(graph, "nodes 0 to n - 1")
        graph = nx.relabel_nodes(graph, dict(enumerate(network.nodes)))
        beside_networkx(graph, "strings as nodes")
    if not paths:
        beside_cpnet([Path(f"{data}/paper/{name}") for name in (
            "karate.gml", "out.arenas-jazz")])


if __name__ == "__main__":
    main(*sys.argv[1:])
