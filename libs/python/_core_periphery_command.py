# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Starts the core-periphery command, which is installed inside the package.

It stands outside the package so that the command need not wait for NumPy.
"""

import os
import signal
import sys
from importlib.util import find_spec


def main() -> None:
    package = find_spec("core_periphery")
    assert package and package.origin
    command = os.path.join(os.path.dirname(package.origin), "core-periphery")
    if not os.path.exists(command):
        sys.exit("core-periphery: error: the package was built without the "
                 "command; install libboost-program-options-dev, and then the "
                 "package again")
    # Python ignores these, and the command would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    # Where there is no /proc, glibc finds the wheel's libraries by this.
    os.environ["LD_ORIGIN_PATH"] = os.path.dirname(command)
    os.execv(command, [command, *sys.argv[1:]])
