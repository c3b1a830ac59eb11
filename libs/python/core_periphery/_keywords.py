# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Keyword arguments, set through the command's own table of options."""

from __future__ import annotations

import datetime
import difflib
import numbers
import os
from collections.abc import Collection, Iterable, Mapping, Set
from typing import Any

import numpy as np

from . import _native

OPTIONS = {option.name: option for option in _native.options()}
FOR_FILES = {name for name, option in OPTIONS.items() if option.is_for_files}
# Those that choose the graph, and not what is found in it.
FOR_GRAPHS = {name for name, option in OPTIONS.items()
              if not option.is_for_cores} - {
                  "weighted", "directed", "round_weights", "two_mode"}


def given_keywords(function: str, keywords: Mapping[str, Any],
                   known: Collection[str]) -> dict[str, Any]:
    """Leaves out those that are None, and refuses any that is not known."""
    for name in keywords:
        if name not in known:
            hint = [f"; did you mean {close!r}?"
                    for close in difflib.get_close_matches(name, known, 1)]
            raise TypeError(f"{function}() has no keyword {name!r}"
                            + "".join(hint))
    return {k: value for k, value in keywords.items() if value is not None}


def apply_keywords(settings: _native.Settings,
                   keywords: Mapping[str, Any]) -> None:
    for name, value in keywords.items():
        option = OPTIONS[name]
        if option.is_toggle:
            if not isinstance(value, (bool, np.bool_)):
                raise TypeError(f"{name}= needs True or False, not {value!r}")
            if value:
                settings.set(option, [])
        elif option.is_list:
            if isinstance(value, (str, Mapping, Set)) or not isinstance(
                    value, Iterable):
                raise TypeError(f"{name}= needs a list, not {value!r}")
            texts = [_text(option, item) for item in value]
            if not texts:
                raise ValueError(f"{name}= needs at least one item")
            settings.set(option, texts)
        else:
            settings.set(option, [_text(option, value)])


def _text(option: _native.Option, value: Any) -> bytes:
    if isinstance(value, (bool, np.bool_)):
        if option.is_yes_or_no:
            return b"yes" if value else b"no"
    elif isinstance(value, (str, os.PathLike)):
        return os.fsencode(value)
    elif isinstance(value, (datetime.timedelta, np.timedelta64)):
        seconds = np.timedelta64(value) / np.timedelta64(1, "s")
        return f"{np.format_float_positional(seconds, trim='-')}s".encode()
    elif isinstance(value, numbers.Integral):
        return b"%d" % int(value)
    elif isinstance(value, numbers.Real):
        return repr(float(value)).encode()
    raise TypeError(f"{option.name}= needs a number or a string, not "
                    f"{value!r}")


def described(names: Collection[str]) -> str:
    """A line for each, for a docstring."""
    return "".join(f"\n    {name}: {option.help}"
                   for name, option in OPTIONS.items() if name in names)
