# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""two_mode=True on each kind of input."""

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import core_periphery as cp

# Whether this small core is more than chance is not at issue here.
pytestmark = pytest.mark.filterwarnings("ignore:this does not look like")

DAVIS = nx.davis_southern_women_graph()
WOMEN, EVENTS = DAVIS.graph["top"], DAVIS.graph["bottom"]
PAIRS = [(woman, event) for woman in WOMEN for event in DAVIS[woman]]
CELLS = np.array([[DAVIS.has_edge(w, e) for e in EVENTS] for w in WOMEN], int)


def fit(graph, **keywords):
    found = cp.find_core(graph, "be-correlation", two_mode=True, **keywords)
    assert found.to_dict()["objective"] == pytest.approx(0.664138, abs=1e-6)
    return found


def second_mode(found):
    modes = found.column("mode")
    return {node for node in found.core if modes[node] == 2}


def as_igraph():
    graph = igraph.Graph.TupleList(PAIRS)
    graph.vs["type"] = [name in EVENTS for name in graph.vs["name"]]
    return graph


@pytest.mark.parametrize("graph", [
    DAVIS, as_igraph(), nx.DiGraph(PAIRS), cp.from_edges(PAIRS),
    pd.DataFrame(PAIRS, columns=["woman", "event"]),
    pd.DataFrame(CELLS, WOMEN, EVENTS)], ids=lambda each: type(each).__name__)
def test_nodes_stay_the_users_own(graph):
    assert second_mode(fit(graph)) == {"E7", "E8", "E9"}


@pytest.mark.parametrize("convert", [
    np.array, sparse.csr_matrix, sparse.csc_matrix, sparse.coo_matrix,
    sparse.lil_matrix, sparse.bsr_matrix, sparse.dok_matrix,
    lambda cells: cp.from_edges(np.argwhere(cells))])
def test_numbers_of_both_modes_get_prefixes(convert):
    assert second_mode(fit(convert(CELLS))) == {
        "right:6", "right:7", "right:8"}


def test_files_and_layers(tmp_path):
    path = tmp_path / "davis.csv"
    pd.DataFrame(PAIRS).to_csv(path, header=["source", "target"], index=False)
    assert second_mode(fit(path)) == {"E7", "E8", "E9"}
    fit(cp.read_network(path, two_mode=True))
    fit([path, DAVIS], flatten=True)
    # Only the second layer has a number in both columns.
    pairs = np.argwhere(CELLS)
    fit([cp.from_edges(pairs[:1] + [0, 1]), cp.from_edges(pairs)],
        flatten=True)


def test_each_file_has_its_own_groups(tmp_path):
    path = tmp_path / "groups.txt"
    path.write_text("".join(f"{' '.join(DAVIS[w])}\n" for w in WOMEN))
    groups = cp.read_network(path, format="groups", two_mode=True)
    found = fit({"a": groups, "b": groups}, flatten=True)
    assert {"group 1 of a", "group 1 of b"} <= second_mode(found)


def test_a_partition_and_weights():
    core = fit(CELLS * 2.5, weighted=True).core
    found = cp.find_core(CELLS, partition=core, two_mode=True)
    assert found.fit.correlation == pytest.approx(0.664138, abs=1e-6)


@pytest.mark.parametrize("graph, why", [
    (nx.path_graph(8), "'bipartite'"),
    (igraph.Graph.Ring(8), "'type'"),
    (nx.compose(DAVIS, nx.Graph([("E1", "E2")])), "within one mode"),
    (np.argwhere(CELLS), "from_edges"),
    ([DAVIS, DAVIS], "flatten=True")])
def test_refusals(graph, why):
    with pytest.raises(ValueError, match=why):
        cp.find_core(graph, "be-correlation", two_mode=True)
