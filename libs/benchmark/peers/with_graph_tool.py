# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Fits two blocks, without degree correction, to the edge list named."""

import sys

import graph_tool
import graph_tool.inference
import graph_tool.stats
import numpy

graph_tool.seed_rng(1)
numpy.random.seed(1)
graph = graph_tool.Graph(directed=False)
graph.add_edge_list(numpy.loadtxt(sys.argv[1], dtype=int))
graph_tool.stats.remove_self_loops(graph)
graph_tool.stats.remove_parallel_edges(graph)
state = graph_tool.inference.minimize_blockmodel_dl(
    graph,
    state_args={"deg_corr": False},
    multilevel_mcmc_args={"B_min": 2, "B_max": 2},
)
print(state.get_nonempty_B(), state.entropy())
