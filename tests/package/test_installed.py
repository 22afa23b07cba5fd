"""What cmake --install leaves, after it has been moved."""
import json
import re
import shutil
import unittest

from consumers import BUILD, CC, CMAKE, CXX, HAS_PROGRAM, SOURCE, Consumers, run, scratch_folder

STRICT = ["-pedantic", "-Wall", "-Wextra", "-Werror", "-fsyntax-only"]


class Installed(Consumers, unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = scratch_folder(cls)
        cls.prefix = cls.scratch / "moved here"
        run(CMAKE, "--install", BUILD, "--prefix", cls.scratch / "installed")
        (cls.scratch / "installed").rename(cls.prefix)
        cls.include = cls.prefix / "include"
        cls.headers = sorted((cls.include / "bicmid").glob("*.h"))

    def bicmid(self, *words):
        return run(self.prefix / "bin" / "bicmid", *words, cwd=self.scratch)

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

    def test_every_part_states_the_version_of_the_header(self):
        header = (self.include / "bicmid/common.h").read_text()
        version = ".".join(re.findall(r"#define BICMID_VERSION_\w+ (\d+)", header))
        self.assertIn("[libbicmid.so.1]", run("readelf", "--dynamic", self.lib / f"libbicmid.so.{version}"))
        stating = [self.lib / "pkgconfig/bicmid.pc", self.lib / "cmake/bicmid/bicmid-config-version.cmake",
                   self.prefix / "share/doc/bicmid/CHANGELOG.md", *self.prefix.glob("share/man/man1/bicmid.1")]
        for path in stating:
            self.assertIn(version, path.read_text(), path.name)

    def test_shared_library_is_never_unloaded_from_under_fftw(self):
        self.assertIn("NODELETE", run("readelf", "--dynamic", self.lib / "libbicmid.so"))

    def test_static_library_keeps_to_its_prefixes(self):
        names = self.symbols(self.lib / "libbicmid.a")
        self.assertIn("bicmid_version", names)
        self.assertEqual([name for name in names if not name.startswith(("bicmid_", "bcm_", "__"))], [])

    @unittest.skipUnless(shutil.which("dpkg"), "other systems package static libraries apart")
    def test_pkg_config_links_a_program_without_any_shared_library(self):
        self.assertNotIn("NEEDED", self.compile_and_run("-static", *self.flags_for_whole_archive()))

    @unittest.skipUnless(HAS_PROGRAM, "the program is not built")
    def test_program_finds_every_example_link_by_name(self):
        heading, *names = self.bicmid("--help", "links").splitlines()
        self.assertIn(str(self.prefix), heading)
        links = SOURCE / "examples" / "links"
        expected = [str(path.relative_to(links).with_suffix("")) for path in links.rglob("*.ini")]
        self.assertCountEqual(map(str.strip, names), expected)
        for name in expected:
            self.assertIn("harmonic_before", json.loads(self.bicmid("mapping", name, "--format", "json")), name)

    @unittest.skipUnless(HAS_PROGRAM, "the program is not built")
    def test_man_page_holds_the_whole_help_and_renders_without_a_warning(self):
        page = self.prefix / "share" / "man" / "man1" / "bicmid.1"
        self.assertEqual(run("groff", "-man", "-ww", "-z", page, with_errors=True), "")
        text = "".join(run("groff", "-man", "-Tascii", "-P-cbou", page).split())
        commands = re.findall(r"^  (\w+(?: \w+)?)  ", self.bicmid("--help").split("More:")[0], re.MULTILINE)
        self.assertIn("design link", commands)
        for topic in commands + ["keys"]:
            help_text = self.bicmid("--help", *topic.split()).split("\nsection.key=value overrides")[0]
            for line in re.sub("^usage:|^Options:", "", help_text, flags=re.MULTILINE).splitlines():
                self.assertTrue("".join(line.split()) in text, f"{topic}: {line}")
