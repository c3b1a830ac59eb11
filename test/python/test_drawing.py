# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Result.draw, on matplotlib's axes."""

import io
import pickle
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from matplotlib.figure import Figure

import core_periphery as cp

pytestmark = pytest.mark.filterwarnings(
    "ignore::core_periphery.CorePeripheryWarning")
NOVEL = nx.les_miserables_graph()


def drawn(found, pos=None):
    """The axes, the edges' ends, and the nodes' places by legend entry."""
    ax = Figure().subplots()
    assert found.draw(ax, pos) is ax
    ax.figure.savefig(io.BytesIO(), format="svg")
    edges, *groups = ax.collections
    return ax, edges.get_segments(), {
        each.get_label(): each.get_offsets().tolist() for each in groups}


@pytest.mark.parametrize("keywords", [{}, {"ties": "label"}])
def test_nodes_and_edges_are_where_pos_says(keywords):
    found = cp.find_core(NOVEL, **keywords)
    pos = {node: (i, i * i) for i, node in enumerate(NOVEL)}
    _, edges, groups = drawn(found, pos)
    core = f"core ({len(found.core)})"
    assert list(groups) == [core, f"periphery ({len(found.periphery)})"]
    assert groups[core] == [list(pos[node]) for node in found.core]
    assert {frozenset(map(tuple, each)) for each in edges} == {
        frozenset((pos[u], pos[v])) for u, v in NOVEL.edges}


def test_each_tier_is_a_ring():
    found = cp.find_core(NOVEL, "auto")
    ax, _, groups = drawn(found)
    assert list(map(len, groups.values())) == [
        len(tier.nodes) for tier in found.assessment.tiers]
    for number, (name, places) in enumerate(groups.items(), 1):
        assert name.startswith(f"tier {number}")
        assert np.allclose(np.linalg.norm(places, axis=1), number)
    assert {text.get_text() for text in ax.texts} == set(NOVEL)


def test_a_large_network_keeps_its_nodes_and_says_what_it_drops():
    ax, edges, groups = drawn(cp.find_core(nx.barabasi_albert_graph(3000, 3)))
    assert (len(edges), sum(map(len, groups.values()))) == (5000, 3000)
    assert "5,000 of 8,991 edges" in ax.get_legend().get_title().get_text()


@pytest.mark.parametrize("graph, keywords", [
    (nx.Graph(), {}), (nx.empty_graph(3), {"method": "auto"}),
    (nx.complete_graph([r"$\no$", (1, 2), "a\0b"]), {}),
    (NOVEL, {"weight": "weight"}),
    ({"a": NOVEL, "b": nx.path_graph(3)}, {}),
    ([NOVEL, NOVEL], {"sequence": True, "method": "auto"})])
def test_any_result_is_drawn_and_so_is_its_pickle(graph, keywords):
    found = cp.find_core(graph, **keywords)
    np.testing.assert_equal(drawn(pickle.loads(pickle.dumps(found)))[1:],
                            drawn(found)[1:])


def test_a_pickle_without_edges_opens_and_says_why_it_is_not_drawn():
    old = pickle.loads(pickle.dumps(cp.find_core(NOVEL)))
    del old._ask._packed["edges",]
    assert old.core and old.figures()
    with pytest.raises(ValueError, match="earlier version"):
        drawn(old)


def test_a_node_without_a_position_is_named():
    with pytest.raises(ValueError, match="'Javert'"):
        drawn(cp.find_core(NOVEL),
              {node: (0, 0) for node in NOVEL if node != "Javert"})


def test_matplotlib_is_needed_only_to_draw():
    ran = subprocess.run([sys.executable, "-c", """
import sys
sys.modules["matplotlib"] = None
import core_periphery as cp
cp.find_core(cp.from_edges([(1, 2)])).draw()
"""], capture_output=True, encoding="utf-8")
    assert "ImportError: draw() needs matplotlib" in ran.stderr
