"""The installed library, as another project sees it."""
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXAMPLE = HERE.parents[1] / "examples" / "whole_link.c"
CMAKE, CC, CXX = (os.environ[name] for name in ("CMAKE", "CC", "CXX"))
STRICT = ["-pedantic", "-Wall", "-Wextra", "-Werror", "-fsyntax-only"]


def run(*command, **environment):
    done = subprocess.run(command, env={**os.environ, **environment}, capture_output=True, text=True)
    if done.returncode:
        raise AssertionError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


class InstalledLibrary(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.scratch = Path(scratch.name)
        cls.prefix = cls.scratch / "moved"
        run(CMAKE, "--install", os.environ["BICMID_BUILD"], "--prefix", cls.scratch / "installed")
        (cls.scratch / "installed").rename(cls.prefix)
        cls.lib = next(cls.prefix.rglob("libbicmid.a")).parent
        cls.include = cls.prefix / "include"
        cls.headers = sorted((cls.include / "bicmid").glob("*.h"))

    def pkg_config(self, *options):
        return run("pkg-config", *options, "bicmid", PKG_CONFIG_PATH=str(self.lib / "pkgconfig")).split()

    def symbols(self, *options):
        lines = (line.split() for line in run("nm", "--defined-only", "--extern-only", *options).splitlines())
        return {fields[2] for fields in lines if len(fields) == 3 and fields[1] != "A"}

    def test_each_header_compiles_alone_as_c99_and_cxx(self):
        run(CC, "-std=c99", *STRICT, "-I", self.include, "-x", "c", *self.headers)
        run(CXX, "-std=c++11", *STRICT, "-I", self.include, "-x", "c++", *self.headers)

    def test_headers_give_cxx_the_c_names(self):
        for header in self.headers:
            if "BICMID_API" in header.read_text():
                self.assertIn('extern "C"', header.read_text(), header.name)

    def test_umbrella_header_includes_every_other(self):
        included = re.findall(r'#include "bicmid/(.*)"', (self.include / "bicmid" / "bicmid.h").read_text())
        self.assertCountEqual(included + ["bicmid.h"], [header.name for header in self.headers])

    def test_shared_library_exports_the_declared_functions_alone_with_a_version(self):
        text = "".join(header.read_text() for header in self.headers)
        declared = set(re.findall(r"^BICMID_API[^(;]*\b(bicmid_\w+)\(", text, re.MULTILINE))
        exported = self.symbols("--dynamic", "--with-symbol-versions", self.lib / "libbicmid.so")
        self.assertEqual({symbol.split("@@BICMID_")[0] for symbol in exported}, declared)
        self.assertFalse(exported & declared)

    def test_static_library_keeps_to_its_prefixes(self):
        names = self.symbols(self.lib / "libbicmid.a")
        self.assertIn("bicmid_version", names)
        self.assertEqual([name for name in names if not name.startswith(("bicmid_", "bcm_", "__"))], [])

    def test_pkg_config_links_the_shared_library(self):
        program = self.scratch / "shared"
        run(CC, EXAMPLE, "-o", program, *self.pkg_config("--cflags", "--libs"), "-lm")
        self.assertIn("errors", run(program, LD_LIBRARY_PATH=str(self.lib)))

    def test_pkg_config_links_the_static_library(self):
        program = self.scratch / "static"
        flags = self.pkg_config("--static", "--cflags", "--libs")
        flags[flags.index("-lbicmid")] = f"-Wl,--whole-archive,{self.lib}/libbicmid.a,--no-whole-archive"
        run(CC, EXAMPLE, "-o", program, *flags)
        self.assertIn("errors", run(program))

    def test_cmake_package_links_both_libraries(self):
        build = self.scratch / "consumer"
        run(CMAKE, "-S", HERE / "consumer", "-B", build, f"-DCMAKE_PREFIX_PATH={self.prefix}", f"-DSOURCE={EXAMPLE}")
        run(CMAKE, "--build", build)
        for program in ("with_bicmid", "with_static"):
            self.assertIn("errors", run(build / program))

    @unittest.skipUnless(os.environ["BICMID_HAS_PROGRAM"] == "1", "the program is not built")
    def test_program_runs_an_installed_link(self):
        link = self.prefix / "share" / "bicmid" / "links" / "uncoded.ini"
        output = run(self.prefix / "bin" / "bicmid", "sim", link, "--esn0", "0", "--frames", "1", "--format", "json")
        self.assertIn("bit_errors", output)
