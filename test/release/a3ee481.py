# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""A program for release a3ee481. It must go on printing a3ee481.txt."""

import pathlib
import tempfile
import warnings

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.sparse

import core_periphery as cp

warnings.simplefilter("ignore", cp.CorePeripheryWarning)
data = pathlib.Path(__file__).parents[2] / "example" / "data"
karate = cp.read_network(data / "karate.txt")
print(len(karate.nodes), len(karate.layers[0].pairs),
      karate.layers[0].directed, isinstance(karate.layers[0], cp.Layer),
      isinstance(karate, cp.Network), isinstance(cp.__version__, str))

for method in ("mcc-d", "mcc-e", "rich-core", "borgatti-everett",
               "block-model", "be-correlation", "minres", "kojaku-masuda"):
    print(method, sorted(cp.find_core(karate, method=method).core, key=int))

found = cp.find_core(karate, clique="exact", null_model=9, stability=4, seed=2)
print(isinstance(found, cp.Result), isinstance(found.fit, cp.Fit),
      isinstance(found.clique, cp.Clique))
print(found.core, list(found.clique), found.clique.upper_bound,
      found.clique.proven_maximum, len(found.periphery))
print([round(getattr(found.fit, name), 6) for name in (
    "core_density", "between_density", "periphery_density", "correlation",
    "full_correlation", "persistence")])
print(found.to_dict()["null_model"]["p_value"], found.warnings, found.notes)
print(list(found.to_pandas().columns[:7]), found.column("coreness")["34"])
print("MCC-D" in found.summary(), found.figures()["matrix"][:4])
with tempfile.TemporaryDirectory() as folder:
    found.save_report(f"{folder}/report.html")
    found.save_graphml(f"{folder}/karate.graphml")
    print(cp.find_core(f"{folder}/karate.graphml").to_dict()["edges"])
print(cp.find_core(karate, partition=["1", "34"]).to_dict()["method"])

pairs = [(0, 1), (0, 2), (1, 2), (0, 3), (1, 3), (2, 3), (3, 4), (0, 5)]
weights = [1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 9.0, 1.0]
table = pd.DataFrame(pairs, columns=["a", "b"]).assign(w=weights)
matrix = np.zeros((6, 6))
matrix[tuple(zip(*pairs))] = weights
for graph in (nx.Graph(pairs), igraph.Graph(pairs), matrix,
              scipy.sparse.csr_matrix(matrix), table[["a", "b"]],
              cp.from_edges(pairs, weights, nodes=range(7), directed=False)):
    print([int(v) for v in cp.find_core(graph).core],
          [int(k) for k in cp.coreness(graph).values()],
          len(cp.maximum_clique(graph, time_limit=60)))
print([int(v) for v in cp.find_core(table, source_column="a",
                                    target_column="b", weight="w").core])
both = cp.find_core({"x": nx.Graph(pairs), "y": nx.Graph(pairs[:4])},
                    layer_weights=[1, 2])
print(both.core, [layer["name"] for layer in both.to_dict()["layers"]])
