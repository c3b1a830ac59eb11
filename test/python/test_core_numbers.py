# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Core numbers by direction and by strength."""

import igraph
import networkx as nx
import pytest

import core_periphery as cp


@pytest.mark.parametrize("seed", range(3))
def test_counts_of_arcs_equal_the_peers(seed):
    graph = nx.gnm_random_graph(60, 400, seed, directed=True)
    peer = igraph.Graph(60, list(graph.edges), directed=True)
    repeated = nx.MultiDiGraph(graph)
    repeated.add_edges_from([(0, 0), *list(graph.edges)[:50]])
    for form in (graph, peer, repeated, nx.to_numpy_array(graph)):
        for mode in ("in", "out"):
            found = list(cp.coreness(form, mode).values())
            assert found == peer.coreness(mode)
            assert {type(k) for k in found} == {int}
        assert cp.coreness(form, mode="total") == nx.core_number(graph)


def flows():
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(
        [("a", "b", 2), ("b", "a", 3), ("a", "c", 1), ("b", "c", 1),
         ("d", "a", 0.5)], weight="sent")
    return graph


def test_weight_names_the_strengths_or_chooses_the_edges():
    assert cp.coreness(flows(), "strength", weight="sent") == dict(
        a=5, b=5, c=2, d=0.5)
    assert cp.coreness(flows(), "strength", weight="sent",
                       min_weight=2) == dict(a=5, b=5, c=0, d=0)
    assert cp.coreness(flows(), "out", weight="sent", min_weight=1) == dict(
        a=1, b=1, c=0, d=0)
    for mode in (None, "in"):
        with pytest.raises(ValueError, match="only to choose the edges"):
            cp.coreness(flows(), mode, weight="sent")


def test_layers_are_averaged():
    assert cp.coreness([flows(), flows().reverse()], "in") == dict(
        a=1, b=1, c=0.5, d=0.5)


def test_a_mode_that_does_not_fit_is_refused():
    with pytest.raises(ValueError, match="needs one of in"):
        cp.coreness(flows(), "all")
    with pytest.raises(ValueError, match="mode='in' needs arcs"):
        cp.coreness(nx.path_graph(3), "in")
    with pytest.raises(ValueError, match="no edge has the attribute"):
        cp.coreness(flows(), "strength")


def test_they_are_the_last_columns_of_a_result():
    with pytest.warns(cp.CorePeripheryWarning) as doubts:
        found = cp.find_core(flows(), directed=True, weight="sent")
    assert any("ignores direction" in str(d.message) for d in doubts)
    assert list(found.to_pandas().columns[-3:]) == [
        "in_coreness", "out_coreness", "strength_coreness"]
    assert found.column("out_coreness") == cp.coreness(flows(), "out")
