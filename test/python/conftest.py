# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The command, as the oracle, and the public networks."""

import json
import os
import subprocess
from pathlib import Path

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
    path = os.environ.get("CORE_PERIPHERY_COMMAND",
                          ROOT / "build/bin/core-periphery")

    def text(self, *arguments):
        return subprocess.run([self.path, *map(str, arguments)], check=True,
                              capture_output=True, encoding="utf-8").stdout

    def json(self, *arguments):
        return json.loads(self.text("--json", *arguments))


@pytest.fixture(scope="session")
def command():
    return Command()
