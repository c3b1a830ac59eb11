# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Bad input raises an error that names the cause; doubts are warnings."""

import re

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import core_periphery as cp

KARATE = nx.karate_club_graph()


def tampered(form, **arrays):
    matrix = sparse.csr_matrix(np.ones((3, 3)) - np.eye(3))
    matrix = matrix.tobsr((1, 1)) if form == "bsr" else matrix.asformat(form)
    for name, values in arrays.items():
        setattr(matrix, name, np.array(values, object if form == "lil"
                                       else None))
    return matrix


@pytest.mark.parametrize("keywords", [{}, {"weighted": True}])
@pytest.mark.parametrize("matrix", [
    *(tampered(form, **arrays) for form in ("csr", "csc", "bsr")
      for arrays in (
          {"indices": [1, 2, 0, 2, 0, 3]}, {"indices": [1, 2, 0, -1, 0, 1]},
          {"indices": [1, 2, 0, 2, 0, 2**32 + 1]}, {"indices": [1, 2]},
          {"indices": [1., 2, 0, 2, 0, 1]}, {"data": [1]},
          {"indptr": [0, 4, 2, 6]}, {"indptr": [0, 2, 4, 2**40]},
          {"indptr": [-2, 2, 4, 6]}, {"indptr": [0, 6]})),
    tampered("coo", row=[0, 0, 1, 1, 2, 10**9]), tampered("coo", col=[1]),
    tampered("coo", col=[-5, 2, 0, 2, 0, 1]), tampered("dia", offsets=[1]),
    tampered("lil", rows=[[1, 7], [0, 2], [0]]),
    tampered("lil", rows=[[7], [0, 2], [0]], data=[[1], [1, 1], [1]]),
], ids=lambda matrix: matrix.format)
def test_a_malformed_sparse_matrix(matrix, keywords):
    with pytest.raises(ValueError, match="sparse matrix is malformed"):
        cp.find_core(matrix, **keywords)


def weighing(value):
    return nx.Graph([("a", "b", {"w": 1}), ("b", "c", {"w": value})])


@pytest.mark.parametrize("graph, keywords, error, words", [
    (None, {}, TypeError, "NoneType"),
    ([(0, 1), (1, 2)], {}, TypeError, "from_edges"),
    ({"a": {"b": {}}}, {}, TypeError, "layer 'a'.*dict"),
    ([], {}, ValueError, "at least one layer"),
    ([KARATE, np.ones((2, 3))], {}, ValueError, "layer 2.*square"),
    (np.ones((5, 2)), {}, ValueError, r"square.*\(5, 2\).*from_edges"),
    (np.ones((2, 3, 3)), {}, ValueError, "list of matrices"),
    (np.array(1), {}, ValueError, "square"),
    (sparse.eye(3, 4), {}, ValueError, "square"),
    (sparse.coo_matrix((2**40, 2**40)), {}, ValueError, "at most"),
    (np.eye(2) * 1j, {}, TypeError, "real numbers"),
    (np.array([["a", "b"], ["c", "d"]]), {}, TypeError, "real numbers"),
    (np.array([[0, np.nan], [1, 0]]), {}, ValueError, r"\(0, 1\) is nan"),
    (sparse.csc_matrix([[0, np.inf], [1, 0]]), {}, ValueError,
     r"\(0, 1\) is inf"),
    (weighing(np.nan), {"weight": "w"}, ValueError, "'b', 'c'.* nan"),
    (weighing("3"), {"weight": "w"}, TypeError, "'b', 'c'.* '3'"),
    (weighing(-1), {"weight": "w"}, ValueError,
     "'b' and 'c'.*negative.*min_weight=0"),
    (weighing(1), {"weight": "x"}, ValueError, "attribute 'x'"),
    (weighing(1), {"weighted": True}, ValueError, "attribute 'weight'"),
    (igraph.Graph.Ring(3), {"weight": "x"}, ValueError, "attribute 'x'"),
    (np.eye(2), {"weight": "w"}, TypeError, "weighted=True"),
    (KARATE, {"partition": [0, 99]}, ValueError, "99 is in partition="),
    (KARATE, {"partition": [0, 1, 0]}, ValueError, "called 0"),
    (KARATE, {"partition": np.ones(34, bool)}, TypeError, "mask"),
    (KARATE, {"partition": {0: 1, 1: 0}}, TypeError, "not dict"),
    (cp.from_edges([(1, 2)]), {"weighted": True}, ValueError, "no weights"),
    (pd.DataFrame({"a": [1, None], "b": [2, 3]}), {}, ValueError,
     "row 1 .* column 'a'"),
    (pd.DataFrame({"a": [1], "b": [2], "c": [3]}), {}, ValueError,
     "source_column="),
    (pd.DataFrame({"a": [1], "b": [2]}), {"weight": "w"}, ValueError,
     "no column 'w'"),
    (pd.DataFrame([[0, 1], [1, 2]]), {}, ValueError, "matrix or a list"),
    ("no such file", {}, FileNotFoundError, "no such file"),
    ("-", {}, FileNotFoundError, "-"),
    (KARATE, {"methd": "mcc-e"}, TypeError, "'methd'.*'method'"),
    (KARATE, {"json": True}, TypeError, "'json'"),
    (KARATE, {"method": "best"}, ValueError, "method=.*mcc-d.*'best'"),
    (KARATE, {"stability": -1}, ValueError, "stability=.*'-1'"),
    (KARATE, {"stability": True}, TypeError, "stability="),
    (KARATE, {"seed": [1]}, TypeError, "seed="),
    (KARATE, {"compare": "no"}, TypeError, "compare=.*True or False"),
    (KARATE, {"tolerance": np.nan}, ValueError, "tolerance="),
    (KARATE, {"time_limit": 1}, ValueError, 'time_limit=.*clique="exact"'),
    (KARATE, {"method": "mcc-d", "weight": "weight"}, ValueError,
     "weighted=True"),
    (KARATE, {"delimiter": ","}, TypeError, "delimiter=.*file"),
    ([KARATE, KARATE], {"layer_weights": [1]}, ValueError, "layer_weights="),
    (KARATE, {"layer_weights": [1, 2]}, ValueError, "layer_weights="),
    (nx.path_graph(500), {"method": "mcc-e", "max_iterations": 2},
     ValueError, "max_iterations="),
], ids=lambda each: each if isinstance(each, str) else "")
def test_refusals(graph, keywords, error, words):
    with pytest.raises(error, match=words) as raised:
        cp.find_core(graph, **keywords)
    assert "--" not in str(raised.value)


@pytest.mark.parametrize("arguments, keywords, words", [
    ([np.ones((2, 5))], {}, r"\(m, 2\)"),
    ([[(1, 2, 3)]], {}, "pair 0 .*weights="),
    ([["ab"]], {}, "pair 0 is 'ab'"),
    ([np.array([[1, 2], [2, np.nan]])], {}, "pair 1 has nan"),
    ([[(1, 2), (None, 1)]], {}, "pair 1 has None"),
    ([[(1, pd.NA)]], {}, "pair 0 has <NA>"),
    ([[(1, 2)], [1, 2]], {}, "1 pairs but 2 weights"),
    ([[(1, -1)]], {"nodes": range(3)}, "-1 is in a pair"),
    ([[(1, 2)]], {"nodes": [1, 2, 1]}, "called 1")])
def test_bad_pairs(arguments, keywords, words):
    with pytest.raises(ValueError, match=words):
        cp.from_edges(*arguments, **keywords)


@pytest.mark.parametrize("layer, words", [
    (cp.Layer(np.array([[0, 2]])), "position 2"),
    (cp.Layer(np.array([[0, -1]])), "position -1"),
    (cp.Layer(np.array([[0, 2**32]])), "position 4294967296"),
    (cp.Layer(np.array([0, 1, 1])), "shape"),
    (cp.Layer(np.array([[0, 1]]), np.ones(3)), "one weight")])
def test_a_network_put_together_wrongly(layer, words):
    with pytest.raises(ValueError, match=words):
        cp.find_core(cp.Network("ab", [layer]),
                     weighted=layer.weights is not None)


def test_a_bad_file_is_quoted_as_it_is(tmp_path):
    path = tmp_path / "bad.csv"
    path.write_text("source,target,weight\na,b,1\nb,c,a --threads 2\n")
    with pytest.raises(ValueError, match="bad.csv:3.*a --threads 2"):
        cp.find_core(path, weighted=True)


def twice_named():
    graph = igraph.Graph.Famous("Zachary")
    graph.vs["name"] = ["x"] * 34
    return graph


@pytest.mark.parametrize("graph, keywords, words", [
    (nx.Graph([*KARATE.edges(data=True), (0, 9, {})]), {"weighted": True},
     "1 of 79 edges have no attribute 'weight'"),
    (-nx.to_numpy_array(KARATE), {}, "negative.*min_weight=0"),
    (twice_named(), {}, "indices"),
    ([KARATE, nx.relabel_nodes(KARATE, str)], {}, "no node in common"),
    ([KARATE, nx.Graph([(0, "1")])], {}, "1 and '1'"),
    (nx.to_pandas_edgelist(KARATE).assign(layer=1), {},
     "layer_column='layer'"),
    (nx.complete_graph(5), {}, 'not look like a core.*method="auto"'),
], ids=lambda each: each if isinstance(each, str) else "")
def test_doubts(graph, keywords, words):
    with pytest.warns(cp.CorePeripheryWarning) as caught:
        found = cp.find_core(graph, **keywords)
    assert any(re.search(words, text) for text in found.warnings)
    caught = [w for w in caught if w.category is cp.CorePeripheryWarning]
    assert [str(w.message) for w in caught] == found.warnings
    assert {w.filename for w in caught} == {__file__}
    assert not any("--" in text for text in found.warnings)
