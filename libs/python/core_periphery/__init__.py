# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Core-periphery structure and cliques in networks.

>>> import core_periphery as cp
>>> found = cp.find_core(graph)
>>> found.core, found.clique
"""

from ._functions import (CorePeripheryWarning, coreness, find_core,
                         maximum_clique, preview, read_network)
from ._native import __version__
from ._network import Layer, Network
from ._pairs import from_edges
from ._parts import Assessment, Clique, Fit, RunnerUp, Tier, Window
from ._result import Result

__all__ = ["Assessment", "Clique", "CorePeripheryWarning", "Fit", "Layer",
           "Network", "Result", "RunnerUp", "Tier", "Window", "__version__",
           "coreness", "find_core", "from_edges", "maximum_clique", "preview",
           "read_network"]
