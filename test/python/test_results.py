# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""What a result shows and saves."""

import base64
import re
from dataclasses import asdict
from html.parser import HTMLParser
from xml.etree import ElementTree

import networkx as nx
import pytest

import core_periphery as cp

HOSTILE = ["<script>alert(1)</script>", '"><img src=x>', "</svg></pre>",
           "$x^2$ &amp;", "<figcaption>", "\x1b[31m\0", "東京 🙂"]


def test_the_parts_agree_with_networkx():
    graph = nx.karate_club_graph()
    found = cp.find_core(graph)
    assert found.fit.core_density == nx.density(graph.subgraph(found.core))
    assert found.fit.periphery_density == nx.density(
        graph.subgraph(found.periphery))
    assert asdict(found.fit).items() <= found.to_dict()["fit"].items()
    assert found.column("coreness") == nx.core_number(graph)
    table = found.to_pandas()
    assert list(table.index[table.in_core]) == found.core
    assert list(table.index[table.in_clique]) == found.clique
    with pytest.raises(ValueError, match="no column 'x', only rank"):
        found.column("x")


def test_an_assessment_gives_planted_tiers_as_the_callers_nodes():
    planted = nx.stochastic_block_model(
        [15, 40, 150], [[.95, .6, .2], [.6, .2, .03], [.2, .03, .005]], seed=1)
    found = cp.find_core(nx.relabel_nodes(planted, lambda v: (v,)), "auto",
                         ties="label")
    said = found.assessment
    assert said.kind in ("core", "gradient")
    assert said.statement in " ".join(found.summary().split())
    assert len(said.tiers) == 3
    for tier, block in zip(said.tiers, planted.graph["partition"]):
        members = {v for v, in tier.nodes}
        assert len(members ^ block) <= 2
        assert tier.density == nx.density(planted.subgraph(members))
    assert cp.find_core(nx.karate_club_graph()).assessment is None


def test_an_assessment_may_say_that_there_is_no_core():
    found = cp.find_core(nx.gnp_random_graph(100, 0.1, seed=1), "auto")
    assert (found.assessment.kind, found.core) == ("none", [])


def test_a_result_outlives_changes_to_its_graph():
    graph = nx.les_miserables_graph()
    found, expected = cp.find_core(graph), cp.find_core(graph).to_dict()
    graph.clear()
    assert found.to_dict() == expected


def test_repr_is_short():
    graph = nx.complete_graph(10)
    graph.add_edges_from((v % 10, v) for v in range(10, 30))
    found = cp.find_core(nx.relabel_nodes(graph, "{:0999}".format))
    assert "a core of 10 among 30 nodes" in repr(found)
    assert len(repr(found)) < 300


def test_labels_stay_text_in_a_notebook():
    graph = nx.complete_graph(HOSTILE)
    graph.add_edges_from(zip(3 * HOSTILE, range(21)))
    tags, images, text = set(), [], []

    class Cell(HTMLParser):
        def handle_starttag(self, tag, attributes):
            tags.add(tag)
            images.extend(v for k, v in attributes if k == "src")

        def handle_data(self, data):
            text.append((self.lasttag, data))

    found = cp.find_core({HOSTILE[3]: graph, HOSTILE[0]: graph})
    Cell().feed(found._repr_html_())
    assert tags == {"div", "pre", "figure", "img", "figcaption"}
    assert any(HOSTILE[0] in data for _, data in text)
    assert {tag for tag, data in text if "$" in data} == {"pre"}
    drawings = [base64.b64decode(src.split(",")[1]).decode() for src in images]
    assert drawings == list(found.figures().values())
    words = {word for svg in drawings
             for word in ElementTree.fromstring(svg).itertext()}
    assert {HOSTILE[2], HOSTILE[6]} <= words


def test_a_notebook_shows_every_figure_of_the_report(tmp_path):
    found = cp.find_core(nx.karate_club_graph(), stability=5, null_model=5)
    found.save_report(tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert len(found.figures()) == len(re.findall("<svg", page)) > 4


def test_an_input_is_not_written_over(tmp_path):
    path = tmp_path / "net.txt"
    nx.write_edgelist(nx.karate_club_graph(), path, data=False)
    before = path.read_bytes()
    with pytest.raises(ValueError, match="is an input"):
        cp.find_core(path).save_report(path)
    assert path.read_bytes() == before
