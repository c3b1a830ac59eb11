# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Has CMake build the Python package's extension, and the command beside it.

The variable CMAKE_ARGS adds options for CMake.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pybind11
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
COMMAND = "core-periphery"


def require_tools() -> None:
    """CMake names any other system package that is missing."""
    has_package = {
        "cmake": shutil.which("cmake"),
        "g++": "CXX" in os.environ or any(
            map(shutil.which, ("c++", "g++", "clang++"))),
        "make": shutil.which("make") or shutil.which("ninja")}
    missing = [name for name, is_there in has_package.items() if not is_there]
    if missing:
        sys.exit("core-periphery needs system packages that are missing. On "
                 "Debian and Ubuntu, this installs them:\n"
                 f"  sudo apt install {' '.join(missing)}")


def cmake(*arguments: object) -> None:
    if subprocess.run(["cmake", *map(str, arguments)]).returncode != 0:
        sys.exit("CMake could not build core-periphery, and says why above.")


def configure(build: Path) -> None:
    # An isolated build has pybind11 at a new path each time, which would make
    # every later build, and a compiler cache, start afresh.
    shutil.copytree(pybind11.get_include(), build / "include",
                    dirs_exist_ok=True)
    # The cache would keep the options and tools of an earlier build.
    (build / "CMakeCache.txt").unlink(missing_ok=True)
    cmake("-S", ROOT, "-B", build, "--log-level=WARNING",
          *(["-G", "Ninja"] if shutil.which("ninja") else []),
          "-DCORE_PERIPHERY_BUILD_PYTHON=ON",
          "-DCORE_PERIPHERY_BUILD_COMMAND=OFF",
          "-DCORE_PERIPHERY_BUILD_TESTS=OFF",
          "-DCORE_PERIPHERY_INSTALL=OFF",
          "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
          f"-DPython_EXECUTABLE={sys.executable}",
          f"-DPYBIND11_INCLUDE_DIR={build / 'include'}",
          *shlex.split(os.environ.get("CMAKE_ARGS", "")))


def copy_command(source: Path, target: Path) -> None:
    """There is no command where Boost.ProgramOptions is missing."""
    (target / COMMAND).unlink(missing_ok=True)
    if (source / COMMAND).exists():
        shutil.copy(source / COMMAND, target)


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        require_tools()
        build = Path(self.build_temp).resolve()
        configure(build)
        (build / "bin" / COMMAND).unlink(missing_ok=True)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or os.cpu_count()
        cmake("--build", build, "--parallel", jobs or 1,
              "--target", "core_periphery_python")
        module = Path(self.get_ext_fullpath(extension.name))
        module.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(build / "libs" / "python" / module.name, module)
        copy_command(build / "bin", module.parent)

    def copy_extensions_to_source(self) -> None:
        """For an editable install."""
        super().copy_extensions_to_source()
        copy_command(Path(self.build_lib, "core_periphery"),
                     ROOT / "libs" / "python" / "core_periphery")


setup(version=re.findall(r"project\(CorePeriphery VERSION (\S+)",
                         (ROOT / "CMakeLists.txt").read_text())[0],
      # In pyproject.toml, old and new setuptools have no spelling in common.
      license="BSL-1.0",
      ext_modules=[Extension("core_periphery._native", [])],
      cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": "build/python/setuptools"}})
