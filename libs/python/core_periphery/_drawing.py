# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The network on matplotlib's axes, with its nodes coloured by tier."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._network import Node
from ._rings import ring_layout

MOST_EDGES = 5_000
MOST_NAMES = 100
LONGEST_NAME = 20
# Okabe and Ito's, from the centre outwards. The outermost tier is grey.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00",
           "#f0e442")
GREY = "#8c8c8c"


def draw(ax: Any, pos: Mapping[Node, Any] | None, nodes: Sequence[Node],
         columns: Mapping[str, NDArray[Any]], ends: NDArray[Any],
         weights: NDArray[Any]) -> Any:
    """The nodes and columns are in rank order, and the ends are such ranks."""
    try:
        from matplotlib.collections import LineCollection
    except ImportError as missing:
        raise ImportError("draw() needs matplotlib; install it, or use "
                          "figures(), which gives SVG without it") from missing

    in_core = columns["in_core"]
    tier = columns.get("tier", 2 - in_core)
    places = ring_layout(tier, ends) if pos is None else _places(pos, nodes)
    if ax is None:
        from matplotlib import pyplot
        ax = pyplot.subplots(figsize=(8, 8), constrained_layout=True)[1]

    shown, boldness, note = _choose_edges(weights, len(ends))
    ax.add_collection(LineCollection(
        list(places[ends[shown]]), linewidths=0.3 + 0.9 * boldness, zorder=1,
        colors=np.column_stack((np.full((len(shown), 3), 0.3), boldness))))

    mode = columns.get("mode", np.zeros(len(nodes)))
    is_second = mode > min(mode.tolist(), default=0)
    levels = np.unique(tier).tolist()
    for level in levels:
        members = tier == level
        name = _tier_name(level if "tier" in columns else None,
                          in_core[members], bool(in_core.any()))
        is_outermost = level == levels[-1] and not in_core[members].all()
        size = np.clip(3000 / np.count_nonzero(tier <= level), 1, 60)
        for marker, kind, chosen in (("o", "first", members & ~is_second),
                                     ("s", "second", members & is_second)):
            if count := np.count_nonzero(chosen):
                ax.scatter(
                    *places[chosen].T, s=size, marker=marker, linewidths=0,
                    color=GREY if is_outermost
                    else COLOURS[(level - 1) % len(COLOURS)],
                    zorder=2 + 1 / level, rasterized=count > MOST_EDGES,
                    label=name + (f", {kind} mode" if is_second.any() else "")
                    + f" ({count:,})")

    named = np.arange(len(nodes))
    if len(nodes) > MOST_NAMES:
        named = named[in_core & (in_core.sum() <= MOST_NAMES // 2)]
    for v in named.tolist():
        _write_name(ax, nodes[v], places[v], outwards=pos is None)
    if len(nodes):
        legend = ax.legend(loc="upper center", bbox_to_anchor=(0.5, 0), ncol=2,
                           frameon=False, fontsize=9, title=note,
                           title_fontsize=9)
        for mark in legend.findobj(lambda each: hasattr(each, "set_sizes")):
            mark.set_sizes([40])
    longest = max((len(str(nodes[v])) for v in named.tolist()), default=0)
    ax.margins(0.04 + 0.012 * min(longest, LONGEST_NAME))
    if pos is None:
        ax.set_aspect("equal")
    ax.set_axis_off()
    return ax


def _places(pos: Mapping[Node, Any], nodes: Sequence[Node]) -> NDArray[Any]:
    places = np.empty((len(nodes), 2))
    for v, node in enumerate(nodes):
        try:
            x, y = pos[node]
            places[v] = x, y
        except (LookupError, TypeError, ValueError):
            raise ValueError("pos must give two numbers for each node, and "
                             f"does not for {node!r}") from None
    return places


def _choose_edges(weights: NDArray[Any], count: int
                  ) -> tuple[NDArray[Any], NDArray[Any], str | None]:
    """Those to draw, how bold each is from 0 to 1, and what to say of it."""
    is_weighted = len(weights) > 0 and weights.min() < weights.max()
    order = (np.argsort(weights, kind="stable") if is_weighted
             else np.random.default_rng(0).permutation(count))
    shown = order[-MOST_EDGES:]
    boldness = np.full(len(shown), min(0.5, 6 / np.sqrt(len(shown) + 1)))
    notes = []
    if len(shown) < count:
        notes.append(f"{len(shown):,} of {count:,} edges, "
                     + ("the heaviest" if is_weighted else "chosen at random"))
    if is_weighted:
        kept = weights[shown]
        lighter = np.searchsorted(kept, kept) / len(kept)
        boldness = np.minimum(boldness * (0.3 + 3 * lighter ** 6), 1)
        notes.append("heavier edges are bolder")
    return shown, boldness, "; ".join(notes) or None


def _tier_name(number: int | None, in_core: NDArray[Any],
               has_core: bool) -> str:
    if not has_core:
        return "no core"
    if number is None:
        return "core" if in_core.all() else "periphery"
    if in_core.all():
        return f"tier {number}, core"
    return f"tier {number}" + (", partly core" if in_core.any() else "")


def _write_name(ax: Any, node: Node, place: NDArray[Any],
                outwards: bool) -> None:
    from matplotlib.patheffects import withStroke

    name = "".join(c if c.isprintable() else " " for c in str(node))
    if len(name) > LONGEST_NAME:
        name = name[:LONGEST_NAME - 1] + "…"
    angle = np.arctan2(place[1], place[0]) if outwards else 0.0
    faces_left = np.cos(angle) < -1e-9
    # Between two plain dollar signs, matplotlib would read a formula.
    ax.annotate(name.replace("$", r"\$"), place, textcoords="offset points",
                xytext=(6 * np.cos(angle), 6 * np.sin(angle)), fontsize=7,
                ha="right" if faces_left else "left", va="center",
                rotation=np.degrees(angle) + 180 * faces_left,
                rotation_mode="anchor", usetex=False, zorder=4,
                path_effects=[withStroke(linewidth=1.5, foreground="white")])
