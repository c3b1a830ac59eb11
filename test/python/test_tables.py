# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Tables of pandas, Polars and Arrow, in each of their types."""

import subprocess
import sys
from decimal import Decimal

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import core_periphery as cp

pytestmark = pytest.mark.filterwarnings(
    "ignore::core_periphery.CorePeripheryWarning")
GRAPH = nx.les_miserables_graph()


def columns_of(graph):
    return dict(zip(("source", "target", "weight"),
                    map(list, zip(*graph.edges(data="weight")))))


def require_arrow_for(dtype):
    if "pyarrow" in dtype:
        pytest.importorskip("pyarrow")


@pytest.mark.parametrize("dtype", [
    "Int64", "UInt8", "Float32", "boolean", "Sparse[float]", "int64[pyarrow]",
    "double[pyarrow]", "bool[pyarrow]", "mixed"])
def test_a_matrix_of_any_numeric_type(dtype):
    require_arrow_for(dtype)
    plain = nx.to_pandas_adjacency(GRAPH, dtype=int)
    if dtype == "mixed":
        matrix = plain.astype({"Napoleon": bool, "Valjean": "Float64"})
    else:
        plain = plain.astype(bool) if "bool" in dtype else plain
        matrix = plain.astype(dtype)
    for keywords in ({}, {"weighted": True}):
        assert cp.find_core(matrix, **keywords).to_dict() == (
            cp.find_core(plain, **keywords).to_dict())


@pytest.mark.parametrize("dtype", ["Int64", "boolean", "double[pyarrow]"])
def test_a_matrix_may_lack_only_its_diagonal(dtype):
    require_arrow_for(dtype)
    matrix = pd.DataFrame(np.ones((3, 3), int), *2 * [list("abc")])
    matrix = matrix.astype(dtype)
    matrix.loc["a", "a"] = pd.NA
    assert cp.coreness(matrix) == {"a": 2, "b": 2, "c": 2}
    matrix.loc["b", "c"] = pd.NA
    with pytest.raises(ValueError, match=r"\('b', 'c'\) is nan"):
        cp.coreness(matrix)


@pytest.mark.parametrize("graph", [
    GRAPH, nx.relabel_nodes(nx.karate_club_graph(), lambda v: 2**60 + v)],
    ids=["names", "large integers"])
def test_a_table_equals_its_graph(make_table, graph):
    expected = cp.find_core(graph, weight="weight", ties="label")
    columns = columns_of(graph)
    pairs = make_table({end: columns[end] for end in ("source", "target")})
    for form in (make_table(columns), cp.from_edges(pairs, columns["weight"])):
        found = cp.find_core(form, weighted=True, ties="label")
        assert found.to_dict() == expected.to_dict()
        assert found.core == expected.core
        assert set(map(type, found.core)) == set(map(type, graph))


def test_a_column_of_layers(make_table):
    table = make_table({"kind": ["y", "x", "y", "y"], "a": [1, 1, 2, 3],
                        "b": [2, 4, 3, 1]})
    layers = cp.find_core(table, layer_column="kind").to_dict()["layers"]
    assert [(each["name"], each["edges"]) for each in layers] == [
        ("y", 3), ("x", 1)]


@pytest.mark.parametrize("column, values", [
    ("source", [1, None]), ("target", ["x", None]), ("weight", [0.5, None])])
def test_a_missing_value_is_named(make_table, column, values):
    table = make_table({"source": [1, 2], "target": [2, 3], "weight": [1, 1],
                        column: values})
    with pytest.raises(ValueError, match=f"row 1 has no value .* '{column}'"):
        cp.find_core(table, weighted=True)


def test_decimal_weights(make_table):
    table = make_table({"a": [1, 2], "b": [2, 3],
                        "w": [Decimal("0.25"), Decimal("1.50")]})
    assert cp.find_core(table, weight="w").column("centrality") == {
        1: 0.25, 2: 1.75, 3: 1.5}


def test_categories_are_taken_by_name_and_not_by_code():
    polars, arrow = map(pytest.importorskip, ("polars", "pyarrow"))
    columns = {end: columns_of(GRAPH)[end] for end in ("source", "target")}
    for table in (pd.DataFrame(columns).astype("category"),
                  polars.DataFrame(columns).cast(polars.Categorical),
                  arrow.table({end: arrow.array(names).dictionary_encode()
                               for end, names in columns.items()})):
        assert cp.coreness(table) == nx.core_number(GRAPH)


@pytest.mark.parametrize("library, table, others", [
    ("polars", "DataFrame", ["pandas", "pyarrow"]),
    ("pyarrow", "table", ["pandas", "polars"])])
def test_no_library_needs_another(library, table, others):
    pytest.importorskip(library)
    printed = subprocess.check_output([sys.executable, "-c", f"""
import sys
class Absent:
    def find_spec(name, *_):
        if name in {others}:
            raise ModuleNotFoundError(name)
sys.meta_path.insert(0, Absent)
import {library}, core_periphery as cp
print(cp.coreness({library}.{table}(dict(a=["x", "y"], b=[1, 1]))))
"""], text=True)
    assert printed == "{'x': 1, 1: 1, 'y': 1}\n"
