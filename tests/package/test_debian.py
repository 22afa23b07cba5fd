"""The .deb from CPack, unpacked."""
import re
import shutil
import unittest

from consumers import BUILD, CPACK, HAS_PROGRAM, LIBRARIES, Consumers, dynamic_section, run, scratch_folder


@unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "this system does not use dpkg")
class Debian(Consumers, unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.scratch = scratch_folder(cls)
        run(CPACK, "--config", BUILD / "CPackConfig.cmake", "-B", cls.scratch, cwd=cls.scratch)
        cls.package, = cls.scratch.glob("libbicmid_*.deb")
        run("dpkg-deb", "--raw-extract", cls.package, cls.scratch / "root")
        cls.prefix = cls.scratch / "root" / "usr"

    def test_it_depends_on_the_package_of_each_library_that_it_loads(self):
        depends = run("dpkg-deb", "--field", self.package, "Depends")
        packages = [entry.split()[0] for entry in re.split("[,|]", depends)]
        native = run("dpkg", "--print-architecture").strip()
        files = run("dpkg-query", "--listfiles", *(f"{package}:{native}" for package in packages))
        binaries = [self.lib / "libbicmid.so", *self.prefix.glob("bin/*")]
        needed = set(re.findall(r"Shared library: \[(.*)\]", "".join(map(dynamic_section, binaries))))
        self.assertEqual("libfftw3f.so.3" in needed, LIBRARIES["FFTW"])
        self.assertEqual([library for library in needed if f"/{library}\n" not in files], [])

    def test_it_refreshes_the_loaders_cache(self):
        self.assertIn("ldconfig", "".join(path.read_text() for path in (self.scratch / "root" / "DEBIAN").iterdir()))

    @unittest.skipUnless(HAS_PROGRAM, "the program is not built")
    def test_its_program_finds_its_links(self):
        self.assertIn(str(self.prefix), run(self.prefix / "bin" / "bicmid", "--help", "links", cwd=self.scratch))
