# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Makes a manylinux wheel of a plain one, with the licences of all it holds.

Usage: make_portable.py WHEEL FOLDER
It needs auditwheel, patchelf and wheel, and asks dpkg for the licences.
"""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

# What the wheel may hold, with the licence under which we pass it on. A new
# library stops the build until someone has read its licence and added it here.
# The LGPL is met only while its library stays a file that users can replace.
COMPILED_IN = {
    "libarchive-dev": "BSD-2-Clause",
    "libexpat1-dev": "MIT",
    "nlohmann-json3-dev": "MIT",
    "pybind11-dev": "BSD-3-Clause"}
SHARED = {
    "libboost_program_options": "BSL-1.0",
    "libbz2": "bzip2-1.0.6",
    "libgomp": "GPL-3.0-or-later WITH GCC-exception-3.1",
    "libisal": "BSD-3-Clause",
    "liblzma": "public domain or 0BSD",
    "libnettle": "LGPL-3.0-or-later",
    "libzstd": "BSD-3-Clause"}
COMMON_LICENCES = Path("/usr/share/common-licenses")

PREFACE = """\
core-periphery, and the parts of Boost that it uses, are under the Boost
Software License 1.0, which is the file LICENSE. This wheel also holds the
libraries below, as the named distribution built them. Each one's notices are
in this folder, with the licence texts that they refer to.

The shared libraries are separate files in core_periphery.libs. Only their
names and search paths were changed, and you may replace them. The
distribution's archive has the source of each: `apt-get source NAME=VERSION`.
"""


def output_of(*command: object) -> str:
    return subprocess.check_output(list(map(str, command)), text=True)


def bundled_packages(tree: Path) -> dict[str, str]:
    """The licence of each system package that has a part in the wheel."""
    packages = dict(COMPILED_IN)
    for library in sorted(tree.glob("*.libs/*")):
        # auditwheel has put a hash in the name.
        name = re.sub(r"-[0-9a-f]{8}\b", "", library.name)
        licence = SHARED.get(name.partition(".so")[0])
        if licence is None:
            sys.exit(f"The wheel would hold {name}, whose licence is not "
                     f"among those that {__file__} allows.")
        owner = output_of("dpkg-query", "--search", f"*/{name}")
        packages[owner.partition(":")[0]] = licence
    return packages


def add_licences(tree: Path) -> None:
    folder = next(tree.glob("*.dist-info")) / "licenses" / "bundled"
    folder.mkdir(parents=True)
    system = re.findall(r'PRETTY_NAME="(.*)"',
                        Path("/etc/os-release").read_text())[0]
    index = [PREFACE, f"From {system}:"]
    for package, licence in bundled_packages(tree).items():
        if licence == "BSL-1.0":
            continue
        notices = Path("/usr/share/doc", package, "copyright").read_bytes()
        (folder / f"{package}.txt").write_bytes(notices)
        for text in COMMON_LICENCES.iterdir():
            if bytes(text) in notices:
                shutil.copy(text, folder)
        source = output_of("dpkg-query", "--show", "--showformat",
                           "${source:Package}=${source:Version}\n", package)
        index.append(f"  {package}: {licence}; source {source.split()[0]}")
    (folder / "README.txt").write_text("\n".join(index) + "\n")


def main(wheel: str, target: str) -> None:
    Path(target).mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        output_of("auditwheel", "repair", "--wheel-dir", work, wheel)
        output_of("wheel", "unpack", "--dest", work, *work.glob("*.whl"))
        tree = next(work.glob("*/*.dist-info")).parent
        add_licences(tree)
        print(output_of("wheel", "pack", "--dest-dir", target, tree), end="")


if __name__ == "__main__":
    main(*sys.argv[1:])
