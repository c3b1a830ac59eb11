# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Where a Result gets its parts: from the C++ study, or from a pickle."""

from __future__ import annotations

import pickle
import threading
import zlib
from typing import Any

from . import _native

# The methods of Study that a Result calls without an argument.
QUESTIONS = ("method", "core", "clique", "warnings", "notes", "json",
             "summary", "columns", "figures", "html", "graphml", "windows",
             "runner_up", "edges")


class Answers:
    """Asks a study, which works out each answer when it is first wanted."""

    def __init__(self, study: _native.Study) -> None:
        self._study = study
        # The study adds to itself with the GIL released.
        self._lock = threading.Lock()

    def __call__(self, *question: Any) -> Any:
        with self._lock:
            return getattr(self._study, question[0])(*question[1:])

    def __reduce__(self) -> tuple[Any, ...]:
        """Stores every answer, since a second search might give another."""
        packed = {}
        questions: list[tuple[Any, ...]] = [(name,) for name in QUESTIONS]
        questions += [("window_columns", window)
                      for window in range(len(self("windows")))]
        for question in questions:
            try:
                answer = self(*question)
            except ValueError as refusal:  # for whoever asks for that part
                answer = refusal
            packed[question] = zlib.compress(pickle.dumps(answer, 4), 1)
        return StoredAnswers, (packed,)


class StoredAnswers:
    """Users' pickles name this class, so its name and its data must last."""

    def __init__(self, packed: dict[tuple[Any, ...], bytes]) -> None:
        self._packed = packed

    def __call__(self, *question: Any) -> Any:
        if question not in self._packed:
            raise ValueError("this result was stored by an earlier version, "
                             f"which did not keep its {question[0]}; call "
                             "find_core again")
        answer = pickle.loads(zlib.decompress(self._packed[question]))
        if isinstance(answer, ValueError):
            raise answer
        return answer

    def __reduce__(self) -> tuple[Any, ...]:
        return StoredAnswers, (self._packed,)
