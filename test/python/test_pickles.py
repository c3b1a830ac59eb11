# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""A result that has been through a pickle still gives all that it gave."""

import copy
import multiprocessing
import pickle
from concurrent.futures import ProcessPoolExecutor

import networkx as nx
import pandas as pd
import pytest

import core_periphery as cp

pytestmark = pytest.mark.filterwarnings(
    "ignore::core_periphery.CorePeripheryWarning")
KARATE = nx.karate_club_graph()


def parts_of(found, folder):
    found.save_report(folder / "report")
    found.save_graphml(folder / "graphml")
    return (found.core, found.periphery, found.clique, vars(found.clique),
            found.fit, found.assessment, found.windows, found.warnings,
            found.notes, found.to_dict(), found.summary(),
            found.column("rank"), found.figures(), repr(found),
            found._repr_html_(),
            *((folder / name).read_bytes() for name in ("report", "graphml")))


def unpickled(found):
    return pickle.loads(pickle.dumps(found))


@pytest.mark.parametrize("graph, keywords", [
    (nx.les_miserables_graph(), {"weight": "weight", "clique": "exact"}),
    (nx.to_numpy_array(KARATE), {"stability": 3, "null_model": 3}),
    (nx.complete_graph([(1, 2), "a", 2.5]), {"ties": "label"}),
    ("karate.txt", {"method": "auto"}),
    ([KARATE, nx.star_graph(9)], {"sequence": True}),
    ("towns_multiplex.edges", {}),
    (nx.Graph(), {})], ids=lambda each: type(each).__name__)
def test_every_part_is_kept(graph, keywords, root, tmp_path):
    if isinstance(graph, str):
        graph = root / "example/data" / graph
    found = cp.find_core(graph, **keywords)
    copies = unpickled(found), copy.deepcopy(unpickled(found))
    for each in copies:
        assert parts_of(each, tmp_path) == parts_of(found, tmp_path)
        pd.testing.assert_frame_equal(each.to_pandas(), found.to_pandas())


def test_a_search_that_was_cut_short_keeps_its_clique():
    found = cp.find_core(nx.gnp_random_graph(300, 0.9, seed=1), clique="exact",
                         time_limit=0.02)
    kept = unpickled(found)
    assert (kept.clique, kept.clique.proven_maximum) == (found.clique, False)
    assert unpickled(found.clique).upper_bound == found.clique.upper_bound


def test_a_part_that_is_refused_does_not_take_the_rest_along():
    # Only the periphery has an eigenvector that is hard to find.
    graph = nx.lollipop_graph(8, 30)
    graph.add_edges_from(nx.random_regular_graph(3, 300, seed=1).edges)
    graph.add_edges_from(nx.complete_graph(range(400, 420)).edges)
    graph.add_edge(400, 0)
    kept = unpickled(cp.find_core(graph, "mcc-e", max_iterations=2))
    assert sorted(kept.core) == list(range(400, 420))
    with pytest.raises(ValueError, match="max_iterations="):
        kept.to_pandas()


def test_an_input_is_still_not_written_over(tmp_path):
    nx.write_edgelist(KARATE, tmp_path / "net.txt", data=False)
    kept = unpickled(cp.find_core(tmp_path / "net.txt"))
    with pytest.raises(ValueError, match="is an input"):
        kept.save_graphml(tmp_path / "net.txt")


@pytest.fixture(scope="module")
def graphs():
    return [nx.barabasi_albert_graph(60, 3, seed) for seed in range(3)]


def test_results_come_back_from_other_processes(graphs):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        found = list(pool.map(cp.find_core, graphs))
    assert [each.to_dict() for each in found] == [
        cp.find_core(graph).to_dict() for graph in graphs]


def test_results_come_back_from_joblib(graphs):
    joblib = pytest.importorskip("joblib")
    found = joblib.Parallel(2)(map(joblib.delayed(cp.find_core), graphs))
    assert [each.core for each in found] == [
        cp.find_core(graph).core for graph in graphs]
