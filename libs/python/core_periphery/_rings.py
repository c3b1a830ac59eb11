# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""A layout with a ring for each tier, in about linear time."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

MOST_IN_A_LINE = 150


def ring_layout(tier: NDArray[Any], ends: NDArray[Any]) -> NDArray[Any]:
    """A place for each node, near its neighbours in the tiers further in.

    The nodes are in rank order. A tier that is too large for one line fills a
    band.
    """
    direction = np.zeros(len(tier), complex)
    radius = np.zeros(len(tier))
    for ring, level in enumerate(np.unique(tier), 1):
        members = np.flatnonzero(tier == level)
        count = len(members)
        pull = np.zeros(len(tier), complex)
        for near, far in (ends.T, ends.T[::-1]):
            chosen = (tier[near] == level) & (tier[far] < level)
            np.add.at(pull, near[chosen], direction[far[chosen]])
        pull = pull[members]
        # Scattered, so that neither equal pulls nor none make a pattern.
        scatter, depth = np.random.default_rng(0).random((2, count))
        wanted = np.where(pull == 0, 2 * np.pi * scatter,
                          np.angle(pull) % (2 * np.pi))
        order = np.lexsort((scatter, wanted))
        if ring == 1 and count <= MOST_IN_A_LINE:
            order = np.arange(count)[::-1]
        even = np.empty(count, complex)
        even[order] = np.exp(2j * np.pi * np.arange(count) / count)
        # Evenly spaced, and turned to where they are pulled on the whole.
        direction[members] = even * np.exp(1j * np.angle(np.sum(pull / even)))
        radius[members] = ring
        if count > MOST_IN_A_LINE:
            radius[members] += 0.6 * (depth - 0.5)
    places = radius * direction
    return np.column_stack((places.real, places.imag))
