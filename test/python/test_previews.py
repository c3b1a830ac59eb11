# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""A preview shows how a file or a graph was taken."""

import pickle

import pytest

import core_periphery as cp


@pytest.fixture
def mail(tmp_path):
    path = tmp_path / "mail.csv"
    path.write_text("subject,from,to\n<b>,ann,bo\nhi,bo,\x1b[2J\nhi,bo,ann\n")
    return path


def test_a_file_is_shown_as_the_command_shows_it(mail, command):
    shown = cp.read_network(mail).preview()
    assert shown == cp.preview(mail)
    assert shown.startswith(command.text("--preview", mail))
    assert '"ann" -- "bo"' in shown and "subject" in shown
    assert "\x1b" not in shown


def test_a_notebook_shows_it_as_text(mail):
    page = cp.read_network(mail)._repr_html_()
    assert "&lt;b&gt;" in page and "<b>" not in page


def test_a_refused_file_is_shown_with_the_reason(mail):
    with pytest.raises(ValueError, match="<b>"):
        cp.read_network(mail, weight="subject")
    *columns, reason = cp.preview(mail, weight="subject").splitlines()
    assert any('"ann", "bo"' in line for line in columns)
    assert reason.startswith("error: ") and "<b>" in reason
    assert "--" not in reason


def test_a_doubt_points_to_the_preview(tmp_path):
    path = tmp_path / "doubtful.txt"
    path.write_text("".join(f"{100 + i} {i % 7} {i % 5}\n" for i in range(60)))
    with pytest.warns(cp.CorePeripheryWarning):
        found = cp.find_core(path)
    assert "preview() shows" in " ".join(found.notes + found.warnings)


def test_pairs_are_shown_too():
    network = cp.from_edges([("a", 1)], [2.5], directed=True)
    assert '"a" -> "1", weight 2.5' in network.preview()
    assert pickle.loads(pickle.dumps(network)).preview() == network.preview()


def test_a_network_from_a_file_says_what_to_pickle_instead(mail):
    with pytest.raises(TypeError, match="its path"):
        pickle.dumps(cp.read_network(mail))
