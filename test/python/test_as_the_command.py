# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The package gives the command's answers, and has its options."""

import csv
import io
import re
from xml.etree import ElementTree

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import core_periphery as cp

pytestmark = pytest.mark.filterwarnings(
    "ignore::core_periphery.CorePeripheryWarning")
PAPER = ["20150101.as-rel.txt", "coAuthorsDBLP.mtx", "dolphins.gml",
         "facebook_combined.txt", "karate.gml", "lesmis.gml",
         "netscience.gml", "out.arenas-email", "out.arenas-jazz"]


def flags_of(keywords):
    for name, value in keywords.items():
        yield "--" + name.replace("_", "-")
        if value is not True:
            yield (",".join(map(str, value)) if isinstance(value, list)
                   else "no" if value is False else value)


@pytest.mark.parametrize("name", PAPER)
def test_the_papers_networks(name, data, command):
    path = data / "paper" / name
    network = cp.read_network(path)
    n, pairs = len(network.nodes), network.layers[0].pairs
    matrix = sparse.coo_matrix((np.ones(len(pairs)), pairs.T), (n, n))
    peer = igraph.Graph(n, pairs.tolist()).simplify()
    for method in ("mcc-d", "mcc-e", "rich-core"):
        expected = command.json(path, "--method", method)
        assert cp.find_core(network, method).to_dict() == expected
        core = cp.find_core(matrix, method).core
        assert [network.nodes[v] for v in core] == expected["core"]["members"]
    assert list(cp.coreness(path).values()) == peer.coreness()
    if n < 50_000:
        graph = nx.Graph(peer.get_edgelist())
        assert cp.coreness(graph) == nx.core_number(graph)


@pytest.mark.parametrize("name, keywords", [
    *(("les_miserables.txt", keywords) for keywords in (
        {}, {"method": "mcc-e", "tolerance": 1e-6, "max_iterations": 500},
        {"method": "borgatti-everett", "clique": "none"},
        {"method": "block-model", "max_sweeps": 500},
        {"method": "auto", "max_tiers": 3},
        {"method": "be-correlation", "pattern": "full", "weighted": True},
        {"method": "minres", "directed": True},
        {"method": "kojaku-masuda", "pairs_null": "density", "runs": 2,
         "null_model": 9},
        {"rossa": True, "rich_club": True, "null_model": 3},
        {"weighted": True, "round_weights": True},
        {"clique": "exact", "time_limit": 100.0, "threads": 2},
        {"ties": "random", "seed": 2**63 + 1, "stability": 9},
        {"null_model": 9, "compare": True}, {"weighted": True},
        {"min_weight": 2}, {"density": 0.02, "ties": "label"},
        {"format": "edgelist", "header": False, "source_column": 2,
         "target_column": 1})),
    *(("towns_multiplex.edges", keywords) for keywords in (
        {}, {"method": "block-model"}, {"flatten": True},
        {"layers": [2, 1], "pairs": "every"},
        {"layers": [1, 2], "layer_weights": [1, 0.25],
         "normalize_layers": True}))], ids=str)
def test_keywords_do_what_flags_do(name, keywords, root, command):
    path = root / "example/data" / name
    found = cp.find_core(path, **keywords)
    assert found.to_dict() == command.json(path, *flags_of(keywords))
    text = command.text(path, "--vertices", "-", *flags_of(keywords))
    expected = pd.read_csv(io.StringIO(text), index_col=0,
                           dtype={"label": str})
    pd.testing.assert_frame_equal(found.to_pandas(), expected,
                                  check_names=False, check_dtype=False)
    assert "--" not in found.summary()
    assert found._repr_html_().count("<img") == command.text(
        path, "--report", "-", *flags_of(keywords)).count("<svg")


def test_every_flag_is_a_keyword(command):
    flags = set(re.findall(r"^ +--([a-z-]+)", command.text("--help"), re.M))
    outputs = {"json", "vertices", "graphml", "report", "version", "preview"}
    assert len(flags) > 30
    cp.find_core(nx.karate_club_graph(),
                 **{flag.replace("-", "_"): None for flag in flags - outputs})


@pytest.mark.parametrize("ties", ["file", "label"])
def test_the_callers_own_core(ties, root, command, tmp_path):
    path = root / "example/data/les_miserables.txt"
    core = ["Valjean", "Javert", "Cosette", "Marius"]
    with open(tmp_path / "core.txt", "w", newline="") as file:
        csv.writer(file).writerows(zip(core))
    found = cp.find_core(path, partition=iter(core), ties=ties)
    assert sorted(found.core) == sorted(core)
    assert found.to_dict() == command.json(
        path, "--partition", tmp_path / "core.txt", "--ties", ties)


def test_the_files_are_the_commands(root, command, tmp_path):
    path = root / "example/data/karate.txt"
    found = cp.find_core(path)
    assert found.summary() == command.text(path)
    found.save_report(tmp_path / "out")
    assert (tmp_path / "out").read_text("utf-8") == command.text(
        path, "--report", "-")
    found.save_graphml(tmp_path / "out")
    assert ElementTree.canonicalize(from_file=tmp_path / "out") == (
        ElementTree.canonicalize(command.text(path, "--graphml", "-")))


def test_a_readers_doubt_is_worded_in_keywords(tmp_path, command):
    path = tmp_path / "signed.csv"
    path.write_text("source,target,weight\na,b,1\nb,c,-2\n")
    expected = command.json(path)
    assert "--min-weight 0" in " ".join(expected["warnings"])
    with pytest.warns(cp.CorePeripheryWarning, match="min_weight=0 leaves"):
        network = cp.read_network(path)
    assert cp.find_core(network).to_dict() == expected
