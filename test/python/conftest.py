# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The command, as the oracle; the public networks; and tables of each kind."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def data():
    folder = os.environ.get("CORE_PERIPHERY_DATA_DIR")
    if not folder:
        pytest.skip("CORE_PERIPHERY_DATA_DIR is not set")
    return Path(folder)


class Command:
    """The one that was installed with the package, unless another is named."""

    path = os.environ.get("CORE_PERIPHERY_COMMAND",
                          Path(sys.executable).with_name("core-periphery"))

    def text(self, *arguments):
        return subprocess.run([self.path, *map(str, arguments)], check=True,
                              capture_output=True, encoding="utf-8").stdout

    def json(self, *arguments):
        return json.loads(self.text("--json", *arguments))


@pytest.fixture(scope="session")
def command():
    return Command()


def arrow_table(columns):
    """In two chunks, as a table read from a file would be."""
    arrow = pytest.importorskip("pyarrow")
    whole = arrow.table(columns)
    return arrow.concat_tables([whole[:1], whole[1:]])


TABLE_MAKERS = {
    "pandas": pd.DataFrame,
    "pandas, nullable": lambda given: pd.DataFrame(given).convert_dtypes(),
    "pandas on Arrow":
        lambda given: arrow_table(given).to_pandas(types_mapper=pd.ArrowDtype),
    "Polars": lambda given: pytest.importorskip("polars").DataFrame(given),
    "Polars, lazy":
        lambda given: pytest.importorskip("polars").LazyFrame(given),
    "Arrow": arrow_table,
    "Arrow, a batch":
        lambda given: pytest.importorskip("pyarrow").record_batch(given)}


@pytest.fixture(params=TABLE_MAKERS)
def make_table(request):
    """Makes each library's table of a dict of columns."""
    return TABLE_MAKERS[request.param]
