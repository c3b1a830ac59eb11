# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""The examples, the released programs and the installed command."""

import json
import re
import signal
import subprocess
import sys

import nbformat
import pytest
from nbclient import NotebookClient

import core_periphery as cp


@pytest.mark.parametrize("folder", ["example/python", "test/release"])
def test_each_program_prints_what_stands_beside_it(folder, root):
    programs = list((root / folder).glob("*.py"))
    assert programs
    for program in programs:
        printed = subprocess.check_output([sys.executable, program], text=True)
        assert printed == program.with_suffix(".txt").read_text()


def test_the_notebook_runs_and_draws(root, tmp_path, monkeypatch):
    # The kernels that are installed may belong to another Python.
    kernel = tmp_path / "kernels/tested/kernel.json"
    kernel.parent.mkdir(parents=True)
    kernel.write_text(json.dumps({"argv": [
        sys.executable, "-m", "ipykernel", "-f", "{connection_file}"]}))
    for variable in ("JUPYTER_DATA_DIR", "IPYTHONDIR"):
        monkeypatch.setenv(variable, str(tmp_path))
    notebook = nbformat.read(root / "example/python/first_steps.ipynb", 4)
    notebook.cells.append(nbformat.v4.new_code_cell("print(cp.__file__)"))
    NotebookClient(notebook, timeout=300, kernel_name="tested",
                   resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [each for cell in notebook.cells
               for each in cell.get("outputs", [])]
    assert outputs[-1].text.strip() == cp.__file__
    assert not [each for each in outputs if each.get("name") == "stderr"]
    shown = [each.get("data", {}) for each in outputs]
    assert any("<img" in each.get("text/html", "") for each in shown)
    assert any("image/svg+xml" in each for each in shown)


def test_all_have_one_version(root, command):
    stated = re.findall(r"project\(CorePeriphery VERSION (\S+)",
                        (root / "CMakeLists.txt").read_text())
    assert stated == [cp.__version__]
    assert command.text("--version") == f"core-periphery {cp.__version__}\n"


def test_the_command_keeps_its_input_and_its_status(command):
    def run(*arguments, given=""):
        return subprocess.run([command.path, *arguments], input=given,
                              capture_output=True, text=True)

    assert "3 vertices, 2 edges" in run("-", given="a b\nb c\n").stdout
    assert run("no such file").returncode == 1
    assert run("--no-such-option").returncode == 2


def test_the_command_ends_quietly_when_its_reader_has_gone(root, command):
    with subprocess.Popen([command.path, "-"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        process.stdout.close()
        _, said = process.communicate(
            (root / "example/data/karate.txt").read_bytes())
    assert (process.returncode, said) == (-signal.SIGPIPE, b"")
