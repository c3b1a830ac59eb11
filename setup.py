# Copyright 2026 The core-periphery authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or https://www.boost.org/LICENSE_1_0.txt)

"""Has CMake build the Python package's extension. CMAKE_ARGS adds options."""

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


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        if not shutil.which("cmake"):
            sys.exit("Building core-periphery needs CMake and the other "
                     "system packages that doc/python.adoc lists.")
        build = Path(self.build_temp).resolve()
        subprocess.run([
            "cmake", "-S", str(ROOT), "-B", str(build),
            "-DCORE_PERIPHERY_BUILD_PYTHON=ON",
            "-DCORE_PERIPHERY_BUILD_COMMAND=OFF",
            "-DCORE_PERIPHERY_BUILD_TESTS=OFF",
            "-DCORE_PERIPHERY_INSTALL=OFF",
            "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0",
            f"-DPython_EXECUTABLE={sys.executable}",
            f"-Dpybind11_DIR={pybind11.get_cmake_dir()}",
            *shlex.split(os.environ.get("CMAKE_ARGS", ""))], check=True)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or os.cpu_count()
        subprocess.run([
            "cmake", "--build", str(build), "--parallel", str(jobs or 1),
            "--target", "core_periphery_python"], check=True)
        module = Path(self.get_ext_fullpath(extension.name))
        module.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(build / "libs" / "python" / module.name, module)


setup(version=re.findall(r"project\(CorePeriphery VERSION (\S+)",
                         (ROOT / "CMakeLists.txt").read_text())[0],
      ext_modules=[Extension("core_periphery._native", [])],
      cmdclass={"build_ext": BuildWithCMake},
      options={"build": {"build_base": "build/python/setuptools"}})
