# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Every kind of input gives the network that it stands for."""

import random
import re

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import core_periphery as cp

pytestmark = pytest.mark.filterwarnings(
    "ignore::core_periphery.CorePeripheryWarning")
KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


def random_graph(kind, seed):
    """With weights, loops, lone nodes, and repeats where the kind has them."""
    draw = random.Random(seed)
    graph = nx.empty_graph(40, kind)
    for _ in range(160):
        u, v = (int(37 * draw.random() ** 2) for _ in "uv")
        graph.add_edge(u, v, w=draw.randint(1, 9))
    return graph


def simple(graph):
    result = nx.Graph(graph)
    result.remove_edges_from(list(nx.selfloop_edges(result)))
    return result


def forms_of(graph):
    """Each keeps the order of the nodes, so that ties fall alike."""
    edges = list(graph.edges(data="w"))
    pairs, weights = [e[:2] for e in edges], [e[2] for e in edges]
    directed = graph.is_directed()
    yield graph
    yield graph.subgraph(list(graph))
    yield igraph.Graph(len(graph), pairs, directed, edge_attrs={"w": weights})
    for given in (iter(pairs), np.array(pairs), np.asfortranarray(pairs)):
        yield cp.from_edges(given, weights, nodes=graph, directed=directed)
    dense = nx.to_numpy_array(graph, weight="w")
    yield dense
    yield np.asfortranarray(dense.astype(">i2"))
    yield np.kron(dense, np.ones((2, 2)))[::2, ::2]
    yield pd.DataFrame(dense).iloc[:, ::-1]
    for name in ("csr", "csc", "coo", "lil", "dok", "bsr", "dia"):
        yield sparse.csr_array(dense).asformat(name)
    wide = sparse.csr_matrix(dense)
    wide.indices, wide.indptr = (
        a.astype(np.int64) for a in (wide.indices, wide.indptr))
    yield wide


def as_pajek(graph, path):
    lines = [f"*Vertices {len(graph)}", *(f'{v + 1} "{v}"' for v in graph),
             "*Arcs" if graph.is_directed() else "*Edges",
             *(f"{u + 1} {v + 1} {w}" for u, v, w in graph.edges(data="w"))]
    path.write_text("\n".join(lines) + "\n")
    return path


def answers(found):
    return {key: found[key] for key in found.keys() - {"reading", "warnings"}}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("keywords, flags", [
    ({}, ""),
    ({"ties": "label"}, "--ties label"),
    ({"weighted": True}, "--weighted"),
    ({"density": 0.08}, "--density 0.08")])
def test_all_forms_agree_with_the_command(kind, keywords, flags, command,
                                          tmp_path):
    graph = random_graph(kind, 1)
    if "density" in keywords:
        # Which of two equal pairs is kept depends on the order of the edges.
        for i, (*_, attributes) in enumerate(graph.edges(data=True)):
            attributes["w"] = 1000 + (i + 1) ** 2 % 997
    expected = command.json(as_pajek(graph, tmp_path / "g.net"),
                            *flags.split())
    for form in forms_of(graph):
        named = isinstance(form, (nx.Graph, igraph.Graph))
        found = cp.find_core(form, weight_column="w" if named else None,
                             **keywords)
        assert answers(found.to_dict()) == answers(expected), type(form)
        assert found.core == [int(v) for v in expected["core"]["members"]]
        assert found.clique == [int(v) for v in expected["clique"]["members"]]


@pytest.mark.parametrize("kind", KINDS)
def test_direction_counts_only_where_there_is_one(kind, command, tmp_path):
    graph = random_graph(kind, 2)
    keywords = {"method": "be-correlation", "directed": True}
    path = as_pajek(graph, tmp_path / "g.net")
    for form in (*forms_of(graph), path, {"only": path}, [graph]):
        if graph.is_directed():
            assert answers(cp.find_core(form, **keywords).to_dict()) == (
                answers(command.json(path, "--method", "be-correlation",
                                     "--directed")))
        elif not isinstance(form, cp.Network):  # whose pairs may be arcs
            with pytest.raises(ValueError, match="directed=True needs arcs"):
                cp.find_core(form, **keywords)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(3))
def test_coreness_and_clique_equal_the_peers(kind, seed):
    graph = random_graph(kind, seed)
    plain = simple(graph)
    peer = igraph.Graph(len(plain), list(plain.edges))
    for form in forms_of(graph):
        coreness = cp.coreness(form)
        assert coreness == nx.core_number(plain)
        assert list(coreness.values()) == peer.coreness()
        assert {type(k) for k in coreness.values()} == {int}
        clique = cp.maximum_clique(form)
        assert len(clique) == peer.clique_number() and clique.proven_maximum
        assert nx.density(plain.subgraph(clique)) == 1


class Opaque:
    def __str__(self):
        return "all alike"


@pytest.mark.parametrize("ties", ["file", "label"])
def test_results_are_the_callers_own_objects(ties):
    core = [Opaque(), Opaque(), (1, 2), frozenset("a"), "\ud800", -2**70, 2.5]
    graph = nx.Graph([("leaf", core[0]), (b"", core[1])])
    graph.add_edges_from(nx.complete_graph(core).edges)
    for form in (graph, cp.from_edges(graph.edges), [graph, graph]):
        found = cp.find_core(form, ties=ties)
        for nodes in (found.core[:7], found.clique,
                      found.to_pandas().index[:7]):
            assert sorted(map(id, nodes)) == sorted(map(id, core))
        assert set(found.core[7:] + found.periphery) == {"leaf", b""}
        assert found.to_dict()["core"]["members"].count("all alike") == 2
        assert cp.coreness(form) == nx.core_number(graph)


def test_equal_nodes_of_another_type_are_one():
    graph = nx.empty_graph(4)
    graph.add_edges_from([(0, 1.0), (True, np.int64(2)), (2, 0)])
    assert cp.coreness(graph) == {0: 2, 1: 2, 2: 2, 3: 0}


def test_a_view_hides_what_it_should():
    view = nx.restricted_view(nx.complete_graph(5), [0], [(1, 2)])
    assert cp.coreness(view) == {1: 2, 2: 2, 3: 2, 4: 2}


def test_igraph_goes_by_names():
    graph = igraph.Graph.Formula("a-b-c-a, c-d")
    assert cp.coreness(graph) == {"a": 2, "b": 2, "c": 2, "d": 1}


def test_integers_in_pairs_are_names_and_not_sizes():
    pairs = np.array([[-1, 2**62], [2**62, 7], [7, -1], [7, 0]])
    assert cp.coreness(cp.from_edges(pairs)) == {-1: 2, 2**62: 2, 7: 2, 0: 1}


def test_zeros_and_masked_entries_are_no_edges():
    stored = sparse.csr_matrix(np.ones((3, 3)))
    stored.data[[1, 3]] = 0
    cancelled = sparse.csr_matrix(([1, -1, 1, 1], [1, 1, 2, 2], [0, 3, 4, 4]))
    masked = np.ma.masked_equal([[0, 5, 1], [5, 0, 1], [1, 1, 0]], 5)
    undefined_diagonal = np.array([[np.nan, 0, 1], [0, np.inf, 1], [1, 1, 0]])
    for matrix in (stored, cancelled, masked, undefined_diagonal):
        assert cp.find_core(matrix).to_dict()["edges"] == 2
    assert cancelled.nnz == 4


@pytest.mark.parametrize("shape", [np.asarray, np.triu, lambda a: a | a.T])
def test_a_matrix_read_in_place_says_what_it_leaves_out(shape):
    dense = np.random.default_rng(1).random((300, 300)) < 0.1
    dense[::7] = dense[:, ::7] = False
    dense = shape(dense)
    # Ties by label go through the list of edges, and keep this order.
    summary = cp.find_core(dense, ties="label").summary()
    assert cp.find_core(dense).summary() == summary
    assert re.search(rf"\b{np.trace(dense)} (self-)?loops", summary)


def test_a_triangle_weighs_as_much_as_the_whole():
    dense = nx.to_numpy_array(nx.karate_club_graph())
    strengths = dict(enumerate(dense.sum(0)))
    for matrix in (dense, np.triu(dense), sparse.tril(dense),
                   dense + 1e-15 * np.triu(dense)):
        found = cp.find_core(matrix, weighted=True)
        assert found.column("centrality") == pytest.approx(strengths)


@pytest.mark.parametrize("columns, keywords", [
    (["w", "Target", "Source"], {}),
    (["w", "to", "from"], {}),
    (["w", "b", "a"], {"source_column": "a", "target_column": "b"})])
def test_a_table_equals_its_file(columns, keywords, command, root):
    path = root / "example/data/les_miserables.txt"
    table = pd.read_csv(path, sep=r"\s+", comment="#", header=None)
    table = table.iloc[:, ::-1].set_axis(columns, axis=1)
    found = cp.find_core(table, weight="w", **keywords).to_dict()
    assert answers(found) == answers(command.json(path, "--weighted"))


def test_a_table_keeps_large_integers_apart():
    table = pd.DataFrame({"a": [2**60, 2**60 + 1], "b": [0.5, 0.5]})
    assert list(cp.coreness(table)) == [2**60, 0.5, 2**60 + 1]


def test_layers_are_joined_by_node(command, tmp_path):
    graphs = {name: nx.relabel_nodes(nx.gnm_random_graph(n, 4 * n, n),
                                     lambda v: f"v{v * 7 % n}")
              for name, n in (("work", 20), ("home", 30), ("club", 25))}
    paths = [tmp_path / f"{name}.graphml" for name in graphs]
    for graph, path in zip(graphs.values(), paths):
        nx.write_graphml(graph, path)
    expected = answers(command.json(*paths, "--ties", "label",
                                    "--layer-weights", "1,2,0.5"))
    table = pd.concat(nx.to_pandas_edgelist(graph).assign(kind=name)
                      for name, graph in graphs.items())
    mixed = {"work": paths[0], "home": nx.to_pandas_adjacency(graphs["home"]),
             "club": igraph.Graph.TupleList(graphs["club"].edges)}
    for form, more in ((graphs, {}), (paths, {}), (mixed, {}),
                       (table, {"layer_column": "kind"})):
        found = cp.find_core(form, ties="label", layer_weights=[1, 2, 0.5],
                             **more)
        assert answers(found.to_dict()) == expected

    own = [nx.core_number(graph) for graph in graphs.values()]
    assert cp.coreness(list(graphs.values())) == pytest.approx(
        {v: sum(k.get(v, 0) for k in own) / 3 for v in graphs["home"]})


@pytest.mark.parametrize("empty", [
    nx.Graph(), igraph.Graph(), np.zeros((0, 0)), sparse.csr_matrix((0, 0)),
    cp.from_edges([]), pd.DataFrame(columns=["source", "target"]),
    [nx.Graph(), nx.Graph()]], ids=lambda each: type(each).__name__)
def test_an_empty_graph_has_an_empty_core(empty):
    for keywords in ({}, {"ties": "label", "clique": "exact"},
                     *({"method": name, "flatten": True} for name in (
                         "block-model", "be-correlation", "minres",
                         "kojaku-masuda"))):
        found = cp.find_core(empty, **keywords)
        assert found.core == found.clique == found.periphery == []
        assert found.to_pandas().empty and found.figures() == {}
    assert cp.coreness(empty) == {} and cp.maximum_clique(empty) == []
