# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Networks from tables of edges."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._frames import Table
from ._network import Layer, Network, positions_of, spelling_doubts
from ._numbering import interleave, number_nodes, number_values
from ._times import with_times
from ._weights import as_weights

COLUMN_KEYWORDS = ("source_column", "target_column", "layer_column",
                   "time_column")
_USUAL_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"))


def from_table(table: Table, weight: Hashable | None,
               named: Mapping[str, Any], settings: _native.Settings
               ) -> Network:
    """`named` has those of the COLUMN_KEYWORDS and weight_column given."""
    labels = table.labels
    positions_of(labels, "the columns cannot be told apart")
    layer_column = named.get("layer_column")
    time_column = named.get("time_column")
    others = [c for c in (weight, layer_column, time_column) if c is not None]
    end_columns = _end_columns(labels, named,
                               (*others, named.get("weight_column")))
    used = [*end_columns, *others]
    for column in used:
        if used.count(column) > 1:
            raise ValueError(f"the column {column!r} is named for two uses")

    ends = interleave(*map(table.values, end_columns))
    nodes, numbers = number_nodes(ends)
    weights = None if weight is None else as_weights(table.values(weight),
                                                     table.row_name)
    whole = Layer(numbers.reshape(-1, 2), weights,
                  weighted=weight is not None or "weight" in labels)
    if time_column is not None:
        whole = with_times(whole, table.times(time_column), table.row_name,
                           settings)
    doubts = spelling_doubts(nodes) if ends.dtype == object else []
    layers = []
    if layer_column is None:
        doubts += [f"the column {c!r} is ignored; layer_column={c!r} makes a "
                   "multiplex" for c in labels
                   if str(c).lower() == "layer" and c not in used]
    else:
        layers = _split(whole, table.values(layer_column))
    return Network(nodes, layers or [whole], table.kind, doubts)


def names_its_ends(table: Table) -> bool:
    names = {str(label).lower() for label in table.labels}
    return any(names >= set(ends) for ends in _USUAL_ENDS)


def _end_columns(labels: Sequence[Hashable], named: Mapping[str, Any],
                 taken: Sequence[Hashable]) -> Sequence[Hashable]:
    given = [named[key] for key in COLUMN_KEYWORDS[:2] if key in named]
    if len(given) == 2:
        return given
    free = [label for label in labels if label not in taken]
    by_name = {str(label).lower(): label for label in free}
    usual = [[by_name[name] for name in names] for names in _USUAL_ENDS
             if by_name.keys() >= set(names)]
    if given or (len(usual) != 1 and len(free) != 2):
        raise ValueError("source_column= and target_column= must say which "
                         f"two of the columns {labels!r} hold the nodes")
    return usual[0] if usual else free


def _split(whole: Layer, names: NDArray[Any]) -> list[Layer]:
    found, numbers = number_values(names)
    groups = np.split(np.argsort(numbers, kind="stable"),
                      np.cumsum(np.bincount(numbers)))
    return [replace(whole, name=str(name), pairs=whole.pairs[rows],
                    weights=None if whole.weights is None
                    else whole.weights[rows],
                    times=None if whole.times is None else whole.times[rows])
            for name, rows in zip(found, groups)]
