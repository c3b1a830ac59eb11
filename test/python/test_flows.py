# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The method auto with weights and direction, and what it says of itself."""

import pickle
import random

import networkx as nx
import pytest

import core_periphery as cp


def trade(first):
    """All 30 deal with each other, and five from the first in more."""
    draw = random.Random(first)
    size = [10 if first <= v < first + 5 else 1 for v in range(30)]
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(
        (u, v, size[u] * size[v] * draw.uniform(1, 3))
        for u in range(30) for v in range(30) if u != v)
    return graph


@pytest.mark.parametrize("directed", [False, True])
def test_weights_show_the_core(directed):
    found = cp.find_core(trade(0), "auto", weight="weight", directed=directed)
    assert sorted(found.core) == [0, 1, 2, 3, 4]
    assert found.assessment.core_tiers == 1
    assert found.to_dict()["settings"]["weighted"] is True


def test_unused_weights_on_complete_links_draw_a_warning():
    with pytest.warns(cp.CorePeripheryWarning, match="nearly complete"):
        found = cp.find_core(trade(0), "auto")
    assert "no core" in repr(found)


def test_each_window_has_its_tiers():
    found = cp.find_core([trade(0), trade(1)], "auto", weight="weight",
                         directed=True, sequence=True)
    assert [w.tiers[0].nodes for w in found.windows] == [
        [0, 1, 2, 3, 4], [1, 2, 3, 4, 5]]
    assert found.to_pandas().loc[5, "tier"].tolist() == [2, 1]


def test_the_runner_up_has_the_callers_nodes():
    found = cp.find_core(nx.les_miserables_graph(), "auto", ties="label")
    second = pickle.loads(pickle.dumps(found)).assessment.runner_up
    assert second.kind == "gradient"
    assert "Valjean" in set(second.nodes) - set(found.core)
