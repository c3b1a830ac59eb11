# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""What was found, in the caller's own nodes."""

from __future__ import annotations

import base64
import html
import json
import os
import reprlib
from collections.abc import Mapping, Sequence
from dataclasses import fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _drawing, _native
from ._answers import Answers
from ._network import Node, as_html, positions_of
from ._parts import Assessment, Clique, Fit, RunnerUp, Tier, Window


class Result:
    """What find_core returns. Each part is made when it is first used."""

    def __init__(self, study: _native.Study, nodes: Sequence[Node],
                 inputs: Sequence[str]) -> None:
        self._ask = Answers(study)
        self._nodes = nodes
        self._inputs = inputs

    @cached_property
    def core(self) -> list[Node]:
        """The nodes of the core, in rank order. Over time, the lasting one."""
        return self._nodes_at(self._ask("core"))

    @cached_property
    def periphery(self) -> list[Node]:
        """The other nodes, in the graph's order."""
        return self._nodes_at(
            np.delete(np.arange(len(self._nodes)), self._ask("core")))

    @cached_property
    def clique(self) -> Clique:
        """The clique. With clique="none" it is empty and unproven."""
        members, upper_bound = self._ask("clique")
        return Clique(self._nodes_at(members), upper_bound)

    @cached_property
    def fit(self) -> Fit:
        fit = self.to_dict()["fit"]
        return Fit(*(float(fit[field.name]) for field in fields(Fit)))

    @cached_property
    def assessment(self) -> Assessment | None:
        """What method="auto" says of the network; None for other methods."""
        said = self.to_dict().get("assessment")
        if said is None:
            return None
        tiers = [Tier([], each["density"]) for each in said["tiers"]]
        nodes, columns = self._table()
        for node, tier in zip(nodes, columns.get("tier", ())):
            tiers[tier - 1].nodes.append(node)
        runner_up = None
        if "runner_up" in said:
            runner_up = RunnerUp(said["runner_up"]["kind"],
                                 self._nodes_at(self._ask("runner_up")))
        return Assessment(said["kind"], said["statement"],
                          said["beyond_degrees"], tiers,
                          said.get("core_tiers"), runner_up)

    @cached_property
    def windows(self) -> list[Window]:
        """The core at each time. It is empty unless that was asked for."""
        return [
            Window(said["name"], self._nodes_at(core), self._nodes_at(entered),
                   self._nodes_at(left), said["vertices"], said["edges"],
                   said["core"]["density"], said["turnover"],
                   said.get("start"), said.get("end"),
                   self._tiers_in(w, said.get("tiers", ())))
            for w, (said, (core, entered, left)) in enumerate(zip(
                self.to_dict().get("windows", ()), self._ask("windows")))]

    @property
    def warnings(self) -> list[str]:
        """The doubts that find_core raised as warnings."""
        return list(self._ask("warnings"))

    @property
    def notes(self) -> list[str]:
        """What else there is to say on how the input was taken."""
        return list(self._ask("notes"))

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, in which a node is its str()."""
        found: dict[str, Any] = json.loads(self._ask("json"))
        return found

    def summary(self) -> str:
        """The few lines that the command prints."""
        return str(self._ask("summary"))

    def column(self, name: str) -> dict[Node, Any]:
        """One column of to_pandas(), by node. It needs no pandas.

        Over time, the columns are those of the lasting core, and time_in_core.
        """
        nodes, columns = self._table()
        if name not in columns:
            raise ValueError(f"there is no column {name!r}, only "
                             f"{', '.join(columns)}")
        return dict(zip(positions_of(nodes, "they cannot be a dict's keys"),
                        columns[name].tolist()))

    def to_pandas(self) -> Any:
        """A DataFrame with a row for each node, in rank order.

        Over time, it has a row for each node and window, window by window.
        """
        import pandas

        if not self._ask("windows"):
            nodes, columns = self._table()
            return pandas.DataFrame(columns, _index(pandas, nodes))
        index = _index(pandas, list(self._nodes))
        return pandas.concat(
            pandas.DataFrame(dict(
                window=window.name, **_typed(self._ask("window_columns", w))),
                index)
            for w, window in enumerate(self.windows))

    def figures(self) -> dict[str, str]:
        """The report's figures as SVG, by name."""
        return {name: svg for name, svg, _ in self._ask("figures")}

    def draw(self, ax: Any = None,
             pos: Mapping[Node, Any] | None = None) -> Any:
        """Draw the network on matplotlib axes, and return them.

        Nodes are coloured by tier, or else as core and periphery. pos maps
        each node to its x and y; without it, each tier is a ring.
        """
        by_rank, columns = self._ask("columns")
        pairs, weights = self._ask("edges")
        return _drawing.draw(ax, pos, self._nodes_at(by_rank), _typed(columns),
                             np.argsort(by_rank)[pairs], weights)

    def save_report(self, path: str | os.PathLike[str]) -> None:
        """Write the page with the figures, as one HTML file."""
        self._save(path, "html")

    def save_graphml(self, path: str | os.PathLike[str]) -> None:
        """Write the network, with the columns of to_pandas() as attributes."""
        self._save(path, "graphml")

    def __repr__(self) -> str:
        core = self._ask("core")
        if len(core) == 0:
            return (f"<Result of {self._ask('method')}: no core among "
                    f"{len(self._nodes)} nodes>")
        return (f"<Result of {self._ask('method')}: a core of {len(core)} "
                f"among {len(self._nodes)} nodes, "
                f"{reprlib.repr(self._nodes_at(core[:7]))}>")

    def _repr_html_(self) -> str:
        # Labels go only in <pre> and images, where no script or MathJax runs.
        figures = "".join(_figure(*each) for each in self._ask("figures"))
        return f"<div>{as_html(self.summary())}{figures}</div>"

    def _nodes_at(self, positions: NDArray[Any]) -> list[Node]:
        return [self._nodes[v] for v in positions.tolist()]

    def _tiers_in(self, window: int, said: Sequence[Any]) -> list[Tier]:
        if not said:
            return []
        tier = _typed(self._ask("window_columns", window))["tier"]
        return [Tier(self._nodes_at(np.flatnonzero(tier == number)),
                     each["density"]) for number, each in enumerate(said, 1)]

    def _table(self) -> tuple[list[Node], dict[str, NDArray[Any]]]:
        by_rank, columns = self._ask("columns")
        return self._nodes_at(by_rank), _typed(columns)

    def _save(self, path: str | os.PathLike[str], what: str) -> None:
        path = os.fspath(path)
        if os.path.exists(path) and any(
                os.path.exists(each) and os.path.samefile(each, path)
                for each in self._inputs):
            raise ValueError(f"{path} is an input, and will not be written "
                             "over")
        text = self._ask(what).encode()
        with open(path, "wb") as file:
            file.write(text)


def _typed(columns: Any) -> dict[str, NDArray[Any]]:
    """A column with blanks stays real, as only that type has NaN."""
    return {name: values if np.isnan(values).any() else values.astype(kind)
            for name, kind, values in columns}


def _index(pandas: Any, nodes: list[Node]) -> Any:
    # Left to itself, pandas would turn the nodes 1 and 2.5 into floats.
    mixed = len(set(map(type, nodes))) > 1
    return pandas.Index(nodes, object if mixed else None, name="node",
                        tupleize_cols=False)


def _figure(name: str, svg: str, caption: str) -> str:
    data = base64.b64encode(svg.encode()).decode()
    return ('<figure style="display:inline-table;vertical-align:top;'
            f'margin:6px"><img alt="{name}" style="background:#fff" '
            f'src="data:image/svg+xml;base64,{data}"><figcaption style="'
            'display:table-caption;caption-side:bottom;font-size:13px">'
            f"{html.escape(caption)}</figcaption></figure>")
