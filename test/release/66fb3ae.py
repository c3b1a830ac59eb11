# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""A program for release 66fb3ae. It must go on printing 66fb3ae.txt."""

import datetime
import itertools
import pathlib
import pickle
import tempfile
import warnings

import networkx as nx
import pandas as pd

import core_periphery as cp


def planted(moved):
    """A core of 10 among 40, which moves up by so many in the third month.

    No pair is linked twice, and every node has an edge in every month.
    """
    rows = []
    x = 2
    for u, v in itertools.combinations(range(40), 2):
        month = (u + v) % 3
        x = x * 75 % 65537
        first = moved if month == 2 else 0
        ends_in_core = sum(first <= end < first + 10 for end in (u, v))
        if x % 100 < (6, 80, 100)[ends_in_core]:
            rows.append((u, v, datetime.datetime(2024, month + 1, 15)))
    return pd.DataFrame(rows, columns=["source", "target", "sent"])


def by_month(table):
    return {f"month {sent.month}": nx.from_pandas_edgelist(rows)
            for sent, rows in table.groupby("sent")}


def plain(nodes):
    return sorted(map(int, nodes))


def show_assessment(found):
    said = found.assessment
    print(plain(found.core), isinstance(said, cp.Assessment), said.kind,
          said.beyond_degrees, isinstance(said.statement, str))
    print([(isinstance(tier, cp.Tier), len(tier.nodes), round(tier.density, 6))
           for tier in said.tiers])


def show_windows(found):
    for window in found.windows:
        print(isinstance(window, cp.Window), window.name, plain(window.core),
              plain(window.entered), plain(window.left), window.vertices,
              window.edges, round(window.core_density, 6), window.turnover,
              window.start, window.end)


warnings.simplefilter("ignore", cp.CorePeripheryWarning)
still, moving = planted(0), planted(2)

print("One graph")
graph = nx.from_pandas_edgelist(still)
found = cp.find_core(graph, method="auto")
show_assessment(found)
print(plain(found.assessment.tiers[0].nodes), found.column("tier")[39],
      list(found.to_pandas().columns[:7]))
show_assessment(cp.find_core(graph, method="auto", max_tiers=1))
show_assessment(cp.find_core(nx.complete_bipartite_graph(8, 12),
                             method="auto"))
print(cp.find_core(graph).assessment, cp.find_core(graph).windows)

print("Layers")
show_assessment(cp.find_core(by_month(still), method="auto"))

print("Over time")
found = cp.find_core(moving, method="auto", time_column="sent",
                     window="1month")
show_assessment(found)
show_windows(found)
table = found.to_pandas()
print(list(table.columns[:4]), len(table), int(table["in_core"].sum()),
      [round(found.column("time_in_core")[v], 6) for v in (0, 5, 10, 39)])
show_windows(cp.find_core(by_month(moving), method="auto", sequence=True))
days = cp.from_edges(moving[["source", "target"]].to_numpy(),
                     times=[sent.timetuple().tm_yday for sent in moving.sent])
print(len(days.layers[0].times), isinstance(days.preview(), str))
show_windows(cp.find_core(days, method="block-model", windows=3))
show_windows(cp.find_core(moving, time_column="sent",
                          window=datetime.timedelta(days=40),
                          step=datetime.timedelta(days=30)))

print("Pickles and files")
copy = pickle.loads(pickle.dumps(found))
print(copy.windows == found.windows, copy.assessment == found.assessment,
      copy.to_dict() == found.to_dict(), copy.to_pandas().equals(table))
with tempfile.TemporaryDirectory() as folder:
    path = pathlib.Path(folder, "moving.csv")
    moving.to_csv(path, index=False)
    print("sent" in cp.preview(path))
    thirds = cp.find_core(cp.read_network(path, time_column="sent"), windows=3)
    print([window.edges for window in thirds.windows])
    found.save_graphml(path.with_suffix(".graphml"))
    saved = nx.read_graphml(path.with_suffix(".graphml"))
    print(saved.number_of_edges(), len({
        window for _, _, window in saved.edges(data="window")}))
    path.write_text("paper,authors\nx,a;b;c\ny,c;d\n")
    print(cp.coreness(path, format="groups", list_column="authors",
                      list_delimiter=";"))
