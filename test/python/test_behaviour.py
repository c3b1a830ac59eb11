# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Threads, signals, processes and imports."""

import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from importlib import resources

import networkx as nx
import pytest

import core_periphery as cp

# None of these calls would end in hours.
HARD = """
import numpy as np, core_periphery as cp
matrix = np.triu(np.random.default_rng(1).random((700, 700)) < 0.9, 1)
"""
ENDLESS = ["cp.maximum_clique(matrix)",
           "cp.find_core(matrix[:200, :200], null_model=10**7)",
           "cp.find_core(matrix[:200, :200], 'kojaku-masuda', runs=10**7)"]


def run(code):
    return subprocess.run([sys.executable, "-c", code], timeout=120,
                          capture_output=True, text=True)


@pytest.mark.parametrize("call", ENDLESS)
def test_another_thread_runs_and_its_ctrl_c_interrupts(call):
    done = run(HARD + f"""
import os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.7, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {call}
except KeyboardInterrupt:
    print(cp.coreness(np.ones((3, 3))))
""")
    assert done.stdout == "{0: 2, 1: 2, 2: 2}\n", done.stderr


def test_a_time_limit_gives_the_best_so_far():
    graph = nx.gnp_random_graph(400, 0.9, seed=1)
    with pytest.warns(cp.CorePeripheryWarning, match="time_limit="):
        clique = cp.maximum_clique(graph, time_limit=0.05)
    assert nx.density(graph.subgraph(clique)) == 1
    assert len(clique) < clique.upper_bound and not clique.proven_maximum


def test_python_may_exit_during_a_call():
    done = run(HARD + """
import threading, time
def forever():
    while True:
        cp.coreness(matrix, threads=1)
threading.Thread(target=forever, daemon=True).start()
time.sleep(0.3)
""")
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork")
def test_a_forked_child_does_not_wait_for_its_parents_threads():
    done = run(HARD + """
import os, signal
cp.maximum_clique(matrix, time_limit=0.05, threads=2)
if os.fork() == 0:
    signal.alarm(60)
    cp.maximum_clique(matrix, time_limit=0.05, threads=2)
    os._exit(0)
print(os.wait()[1])
""")
    assert done.stdout == "0\n", done.stderr


def test_threads_may_share_a_result():
    graph = nx.barabasi_albert_graph(3000, 4, seed=1)
    expected = cp.find_core(graph, method="rich-core").column("rank")
    found = cp.find_core(graph, method="rich-core")
    start = threading.Barrier(4)

    def ranks(_):
        start.wait()
        return found.column("rank")

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(ranks, range(4))) == [expected] * 4


def test_only_numpy_is_needed():
    done = run("""
import sys
sys.modules.update(dict.fromkeys(["scipy", "pandas", "networkx", "igraph"]))
import numpy, core_periphery as cp
found = cp.find_core([numpy.ones((3, 3)), cp.from_edges([(0, 3)])])
print(len(found.column("rank")), "<img" in found._repr_html_())
""")
    assert done.stdout == "4 True\n", done.stderr


def test_types_are_shipped():
    for name in ("py.typed", "_native.pyi"):
        assert (resources.files(cp) / name).is_file()
