# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The plain values that a Result gives."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from ._network import Node


class Clique(list[Node]):
    """The members of a clique, in rank order."""

    #: No clique of the graph is larger.
    upper_bound: int

    def __init__(self, members: Iterable[Node], upper_bound: int) -> None:
        super().__init__(members)
        self.upper_bound = upper_bound
        self.proven_maximum = len(self) == upper_bound


@dataclass(frozen=True)
class Fit:
    """How well the split fits the ideal of a core and a periphery."""

    core_density: float
    between_density: float
    periphery_density: float
    #: Borgatti and Everett's, without the pairs between the two.
    correlation: float
    #: With an ideal in which those pairs are all linked.
    full_correlation: float
    #: The chance that a random walker in the core stays there for one step.
    persistence: float


@dataclass(frozen=True)
class Tier:
    """Nodes about equally central: in rank order, except in a window."""

    nodes: list[Node]
    #: The share of the pairs within the tier that are linked.
    density: float


@dataclass(frozen=True)
class RunnerUp:
    """A second core that is strong too, and differs from the first."""

    #: "core" or "gradient".
    kind: str
    nodes: list[Node]


@dataclass(frozen=True)
class Assessment:
    """The answer of method="auto": whether there is a core, and what kind."""

    #: "core" or "gradient"; or, with an empty core, "cluster", "two-sided" or
    #: "none".
    kind: str
    #: The finding in plain words.
    statement: str
    #: Whether the core is more than the nodes' degrees would explain.
    beyond_degrees: bool
    #: From the centre outwards.
    tiers: list[Tier] = field(repr=False)
    #: The core is the first so many tiers; 0 if it is not, and None in a
    #: result that was stored before version 1.2.
    core_tiers: int | None = field(default=None, repr=False)
    runner_up: RunnerUp | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Window:
    """The core of one snapshot, or of one stretch of time."""

    name: str
    #: In rank order.
    core: list[Node]
    #: Since the window before.
    entered: list[Node]
    left: list[Node]
    #: The number of nodes that have an edge in the window.
    vertices: int
    edges: int
    core_density: float
    #: Those who entered or left, over the sum of the two cores' sizes.
    turnover: float | None
    #: Dates are seconds since 1970. A snapshot has neither start nor end.
    start: float | None
    end: float | None
    #: Where method="auto" has weights, direction or two modes.
    tiers: list[Tier] = field(default_factory=list, repr=False)

    def __setstate__(self, state: dict[str, object]) -> None:
        """A window that was pickled before version 1.2 has no tiers."""
        self.__dict__.update(state, tiers=state.get("tiers", []))
