# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

import networkx as nx

import core_periphery as cp

graph = nx.les_miserables_graph()
found = cp.find_core(graph, clique="exact")
print(found.core[:4], "and", len(found.core) - 4, "more")
print("density", round(found.fit.core_density, 2))
print("clique", len(found.clique), found.clique.proven_maximum)
print(found.to_pandas()[["coreness", "d_plus", "in_clique"]].head(3))

by_strength = cp.find_core(graph, weight="weight")
print(by_strength.core[:4])
