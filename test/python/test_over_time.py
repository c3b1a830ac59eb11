# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Cores over time, from snapshots and from times of each usual type."""

import datetime as dt
import io

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import core_periphery as cp

pytestmark = pytest.mark.filterwarnings(
    "ignore::core_periphery.CorePeripheryWarning")
CORES = [set(range(0, 6)), set(range(1, 7)), set(range(1, 7))]
# In UTC. The last is still in February in New York.
WHEN = [dt.datetime(1969, 1, 31, 23), dt.datetime(1969, 2, 13),
        dt.datetime(1969, 3, 1, 2, 30, 0, 250000)]
MONTHS = ["1969-01", "1969-02", "1969-03"]


def snapshot(core):
    graph = nx.complete_graph(sorted(core))
    graph.add_edges_from((v, sorted(core)[v % 6]) for v in range(10, 40))
    return graph


SNAPSHOTS = [snapshot(core) for core in CORES]
# The rows are not in the order of time.
SOURCES, TARGETS, PERIODS = map(list, zip(*(
    (u, v, t) for t in (1, 2, 0) for u, v in SNAPSHOTS[t].edges)))


def columns_with(times):
    return {"a": SOURCES, "when": [times[t] for t in PERIODS], "b": TARGETS}


def check_windows(found, names):
    assert [window.name for window in found.windows] == names
    assert [set(window.core) for window in found.windows] == CORES
    assert [(w.entered, w.left, w.turnover) for w in found.windows] == [
        ([], [], None), ([6], [0], 2 / 12), ([], [], 0)]
    assert {(w.vertices, w.edges, w.core_density)
            for w in found.windows} == {(36, 45, 1)}
    assert set(found.core) == CORES[1]


@pytest.mark.parametrize("ties", ["file", "label"])
def test_a_list_or_a_dict_of_snapshots(ties):
    found = cp.find_core(SNAPSHOTS, sequence=True, ties=ties)
    check_windows(found, ["1", "2", "3"])
    table = found.to_pandas()
    for name, graph, core in zip("123", SNAPSHOTS, CORES):
        rows = table[table.window == name]
        assert set(rows.index[rows.in_core]) == core
        assert rows.degree[rows.degree > 0].to_dict() == dict(graph.degree)
    matrices = {name: nx.to_numpy_array(nx.compose(nx.empty_graph(40), graph))
                for name, graph in zip("zyx", SNAPSHOTS)}
    check_windows(cp.find_core(matrices, sequence=True, ties=ties), [*"zyx"])


NEW_YORK = dt.timezone(dt.timedelta(hours=-5))
ZONED = [t.replace(tzinfo=dt.timezone.utc).astimezone(NEW_YORK) for t in WHEN]
DATES = {
    "datetime": WHEN, "with a zone": ZONED, "date": [t.date() for t in WHEN],
    "ISO": [t.isoformat() for t in ZONED],
    "day first": [t.strftime("%d/%m/%Y") for t in WHEN]}


@pytest.mark.parametrize("kind", DATES)
def test_dates_in_each_librarys_table(make_table, kind):
    table = make_table(columns_with(DATES[kind]))
    check_windows(cp.find_core(table, time_column="when", window="1month"),
                  MONTHS)


def test_numbers_in_each_librarys_table(make_table):
    table = make_table(columns_with([2001, 2002, 2003]))
    check_windows(cp.find_core(table, time_column="when", window=1),
                  ["2001", "2002", "2003"])


@pytest.mark.parametrize("convert", [
    lambda times: times.dt.to_period("M"), lambda t: t.astype("category"),
    lambda times: times.astype(object)], ids=["period", "category", "object"])
def test_the_types_that_only_pandas_has(convert):
    table = pd.DataFrame(columns_with(WHEN))
    table["when"] = convert(table["when"])
    check_windows(cp.find_core(table, time_column="when", window="1month"),
                  MONTHS)


@pytest.mark.parametrize("unit", ["M", "D", "s", "ns"])
def test_pairs_with_numpys_dates(unit):
    times = np.array(WHEN, f"datetime64[{unit}]")[PERIODS]
    for given in (times, list(times)):
        network = cp.from_edges(zip(SOURCES, TARGETS), times=given)
        check_windows(cp.find_core(network, window="1month"), MONTHS)


def test_an_attribute_of_the_edges():
    edges = [(u, v, {"t": WHEN[t], "w": 2})
             for u, v, t in zip(SOURCES, TARGETS, PERIODS)]
    for graph in (nx.MultiGraph(edges), igraph.Graph(
            [edge[:2] for edge in edges],
            edge_attrs={key: [e[2][key] for e in edges] for key in "tw"})):
        check_windows(cp.find_core(graph, time_column="t", window="1month",
                                   weight="w", min_weight=1), MONTHS)


@pytest.mark.parametrize("week", [
    "7d", dt.timedelta(7), pd.Timedelta(days=7), np.timedelta64(7, "D")],
    ids=lambda each: type(each).__name__)
def test_a_length_may_be_a_timedelta(week):
    days = [dt.date(2024, 1, day) for day in (1, 9, 21)]
    found = cp.find_core(pd.DataFrame(columns_with(days)), time_column="when",
                         window=week)
    assert [set(window.core) for window in found.windows] == CORES
    assert {w.end - w.start for w in found.windows} == {7 * 86400}


@pytest.mark.parametrize("method", ["mcc-d", "block-model", "auto", "minres"])
def test_a_table_and_its_file_give_the_commands_answer(method, command,
                                                       tmp_path):
    table, path = pd.DataFrame(columns_with(WHEN)), tmp_path / "timed.csv"
    table.set_axis(["from", "when", "to"], axis=1).to_csv(path, index=False)
    flags = path, "--time-column", "when", "--window", "20d", "--step", "10d"
    expected = command.json(*flags, "--method", method)
    rows = pd.read_csv(io.StringIO(command.text(
        *flags, "--method", method, "--vertices", "-")), index_col=0)
    keywords = {"method": method, "window": "20d", "step": "10d"}
    for found in (
            cp.find_core(table, time_column="when", **keywords),
            cp.find_core(path, time_column="when", **keywords),
            cp.find_core(cp.read_network(path, time_column="when"),
                         **keywords)):
        assert found.to_dict()["windows"] == expected["windows"]
        pd.testing.assert_frame_equal(
            found.to_pandas().rename(index=int), rows, check_names=False,
            check_dtype=False)
        assert found.figures() and "--" not in found.summary()
        assert (found.assessment is None) == ("assessment" not in expected)


def test_day_and_month_that_could_be_either():
    table = pd.DataFrame(columns_with([f"01/0{m}/1969" for m in "123"]))
    with pytest.raises(ValueError, match="date_order="):
        cp.find_core(table, time_column="when", window="1month")
    check_windows(cp.find_core(table, time_column="when", window="1month",
                               date_order="dmy"), MONTHS)


def timed(*times):
    return pd.DataFrame({"a": [1, 2], "b": [2, 3], "t": times}, ["x", "y"])


@pytest.mark.parametrize("graph, keywords, error, words", [
    (timed("2001-01-01", "soon"), {}, ValueError, "row 'y'.*soon"),
    (timed(WHEN[0], pd.NaT), {}, ValueError, "row 'y' has no value"),
    (timed(WHEN[0], 5), {}, ValueError, "number.*date|date.*number"),
    (timed(1, np.inf), {}, ValueError, "row 'y' has inf"),
    (timed(True, False), {}, TypeError, "row 'x' is True"),
    (timed(1, 2), {"windows": None}, ValueError, "time_column=.*window"),
    (timed(1, 2), {"time_column": "u", "source_column": "a",
                   "target_column": "b"}, ValueError, "no column 'u'"),
    (nx.Graph([(1, 2, {"t": 1}), (2, 3)]), {}, ValueError,
     r"\(2, 3\) has no time"),
    (nx.path_graph(3), {}, ValueError, "no edge has the attribute 't'"),
    (nx.path_graph(3), {"time_column": None}, ValueError, "time_column="),
    (np.eye(2), {}, TypeError, "no named times"),
], ids=lambda each: each if isinstance(each, str) else "")
def test_refusals(graph, keywords, error, words):
    with pytest.raises(error, match=words) as raised:
        cp.find_core(graph, **{"time_column": "t", "windows": 2, **keywords})
    assert "--" not in str(raised.value)
