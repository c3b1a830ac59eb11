# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Prints the nanoseconds that NetworKit takes to try one swap of edges."""

import sys
import time

import networkit

SWAPS_AN_EDGE = 5

networkit.setNumberOfThreads(1)
networkit.setSeed(1, False)
graph = networkit.graphio.EdgeListReader(" ", 0).read(sys.argv[1])
graph.removeSelfLoops()
graph.removeMultiEdges()
switching = networkit.randomization.EdgeSwitching(graph, SWAPS_AN_EDGE, False)
start = time.perf_counter()
switching.run()
seconds = time.perf_counter() - start
print(seconds * 1e9 / (SWAPS_AN_EDGE * graph.numberOfEdges()))
