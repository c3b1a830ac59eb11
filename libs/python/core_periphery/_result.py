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
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._answers import Answers
from ._network import Node, positions_of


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


class Result:
    """What find_core returns. Each part is made when it is first used."""

    def __init__(self, study: _native.Study, nodes: Sequence[Node],
                 inputs: Sequence[str]) -> None:
        self._ask = Answers(study)
        self._nodes = nodes
        self._inputs = inputs

    @cached_property
    def core(self) -> list[Node]:
        """The nodes of the core, in rank order."""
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
        """One column of to_pandas(), by node. It needs no pandas."""
        nodes, columns = self._table()
        if name not in columns:
            raise ValueError(f"there is no column {name!r}, only "
                             f"{', '.join(columns)}")
        return dict(zip(positions_of(nodes, "they cannot be a dict's keys"),
                        columns[name].tolist()))

    def to_pandas(self) -> Any:
        """A DataFrame with a row for each node, in rank order."""
        import pandas

        nodes, columns = self._table()
        # Left to itself, pandas would turn the nodes 1 and 2.5 into floats.
        mixed = len(set(map(type, nodes))) > 1
        return pandas.DataFrame(columns, pandas.Index(
            nodes, object if mixed else None, name="node",
            tupleize_cols=False))

    def figures(self) -> dict[str, str]:
        """The report's figures as SVG, by name."""
        return {name: svg for name, svg, _ in self._ask("figures")}

    def save_report(self, path: str | os.PathLike[str]) -> None:
        """Write the page with the figures, as one HTML file."""
        self._save(path, "html")

    def save_graphml(self, path: str | os.PathLike[str]) -> None:
        """Write the network, with the columns of to_pandas() as attributes."""
        self._save(path, "graphml")

    def __repr__(self) -> str:
        core = self._ask("core")
        return (f"<Result of {self._ask('method')}: a core of {len(core)} "
                f"among {len(self._nodes)} nodes, "
                f"{reprlib.repr(self._nodes_at(core[:7]))}>")

    def _repr_html_(self) -> str:
        # Labels go only in <pre> and images, where no script or MathJax runs.
        summary = html.escape(self.summary())
        figures = "".join(_figure(*each) for each in self._ask("figures"))
        return (f'<div><pre style="white-space:pre-wrap">{summary}</pre>'
                f"{figures}</div>")

    def _nodes_at(self, positions: NDArray[Any]) -> list[Node]:
        return [self._nodes[v] for v in positions.tolist()]

    def _table(self) -> tuple[list[Node], dict[str, NDArray[Any]]]:
        by_rank, columns = self._ask("columns")
        return self._nodes_at(by_rank), {
            name: values.astype(kind) for name, kind, values in columns}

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


def _figure(name: str, svg: str, caption: str) -> str:
    data = base64.b64encode(svg.encode()).decode()
    return ('<figure style="display:inline-table;vertical-align:top;'
            f'margin:6px"><img alt="{name}" style="background:#fff" '
            f'src="data:image/svg+xml;base64,{data}"><figcaption style="'
            'display:table-caption;caption-side:bottom;font-size:13px">'
            f"{html.escape(caption)}</figcaption></figure>")
