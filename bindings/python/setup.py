"""Builds the shared library, and puts it into the package with its headers and the example links."""
# mypy: disable-error-code="import", allow-subclassing-any, allow-untyped-calls
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parents[2]
HEADER = ROOT / "include/bicmid/common.h"
LIBRARY = {"win32": "libbicmid.dll", "darwin": "libbicmid.dylib"}.get(sys.platform, "libbicmid.so")


def build_library(directory: Path) -> Path:
    options = shlex.split(os.environ.get("CMAKE_ARGS", ""))
    try:
        subprocess.run(["cmake", "-S", str(ROOT), "-B", str(directory), "-DBICMID_BUILD_PROGRAM=OFF",
                        "-DBICMID_BUILD_EXAMPLES=OFF", *options], check=True)
        subprocess.run(["cmake", "--build", str(directory), "--target", "bicmid", "--parallel",
                        str(os.cpu_count() or 1)], check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"The library did not build ({error}). scripts/packages.txt lists what it needs, under 'build'.")
    return directory / LIBRARY


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        data = Path(self.build_lib, "bicmid", "data")
        shutil.copytree(ROOT / "include/bicmid", data / "include/bicmid")
        shutil.copytree(ROOT / "examples/links", data / "examples/links")
        shutil.copy(ROOT / "LICENSE", data)
        with tempfile.TemporaryDirectory() as directory:
            shutil.copy(os.environ.get("BICMID_LIBRARY") or build_library(Path(directory)), data / LIBRARY)


class BinaryDistribution(Distribution):
    def has_ext_modules(self) -> bool:
        return True


# Building elsewhere leaves the checkout clean, and no stale file can reach the wheel.
with tempfile.TemporaryDirectory() as scratch:
    setup(version=".".join(re.findall(r"#define BICMID_VERSION_\w+ (\d+)", HEADER.read_text("utf-8"))),
          cmdclass={"build_py": BuildWithLibrary}, distclass=BinaryDistribution,
          options={"build": {"build_base": scratch}, "egg_info": {"egg_base": scratch}})
