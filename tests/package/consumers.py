"""Programs outside the checkout that use an installed tree, in each way that the manual gives."""
import os
import shlex
import shutil
import subprocess
import tempfile
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["BICMID_BUILD"]).resolve()
CMAKE, CPACK, CC, CXX = (os.environ[name] for name in ("CMAKE", "CPACK", "CC", "CXX"))
HAS_PROGRAM = os.environ["BICMID_HAS_PROGRAM"] == "1"
LIBRARIES = {name: os.environ[f"BICMID_WITH_{name}"] == "1" for name in ("FFTW", "GLPK", "LAPACKE")}


def run(*command, cwd=None, with_errors=False, **environment):
    done = subprocess.run(command, cwd=cwd, env={**os.environ, **environment}, capture_output=True, text=True)
    if done.returncode:
        raise AssertionError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout + (done.stderr if with_errors else "")


def scratch_folder(test_class):
    """A temporary folder with a copy of the consumer project."""
    folder = tempfile.TemporaryDirectory()
    test_class.addClassCleanup(folder.cleanup)
    scratch = Path(folder.name).resolve()
    shutil.copytree(SOURCE / "tests" / "package" / "consumer", scratch / "consumer")
    shutil.copy(SOURCE / "examples" / "whole_link.c", scratch / "consumer")
    return scratch


def build_and_run_consumer(scratch, build, *options):
    run(CMAKE, "-S", scratch / "consumer", "-B", build, *options)
    run(CMAKE, "--build", build)
    return [run(build / program, cwd=scratch) for program in ("with_bicmid", "with_static")]


def dynamic_section(binary):
    return run("readelf", "--dynamic", binary)


class Consumers:
    """For a test case that has a `prefix` and a `scratch` folder."""

    @property
    def lib(self):
        return next(self.prefix.rglob("libbicmid.a")).parent

    def pkg_config(self, *words):
        return shlex.split(run("pkg-config", "--cflags", "--libs", *words, PKG_CONFIG_PATH=str(self.lib / "pkgconfig")))

    def flags_for_whole_archive(self):
        flags = self.pkg_config("--static", "bicmid")
        flags[flags.index("-lbicmid")] = f"-Wl,--whole-archive,{self.lib}/libbicmid.a,--no-whole-archive"
        return flags

    def compile_and_run(self, *flags, **environment):
        program = self.scratch / "program"
        run(CC, "consumer/whole_link.c", "-o", program, *flags, cwd=self.scratch)
        self.assertIn("errors in 20000 bits", run(program, cwd=self.scratch, **environment))
        return dynamic_section(program)

    def test_nothing_points_back_to_the_source_or_the_build_tree(self):
        texts = [path.read_text() for pattern in ("*.pc", "*.cmake") for path in self.lib.rglob(pattern)]
        texts += map(dynamic_section, [self.lib / "libbicmid.so", *self.prefix.glob("bin/*")])
        texts += (str(path.resolve()) for path in self.prefix.rglob("*"))
        self.assertEqual([text for text in texts if f"{SOURCE}/" in text or str(BUILD) in text], [])

    def test_pkg_config_links_the_shared_library(self):
        needs = self.compile_and_run(*self.pkg_config("bicmid"), "-lm", LD_LIBRARY_PATH=str(self.lib))
        self.assertIn("libbicmid.so", needs)

    def test_pkg_config_links_the_static_library(self):
        self.assertNotIn("libbicmid.so", self.compile_and_run(*self.pkg_config("bicmid-static")))

    def test_pkg_config_names_all_that_any_part_of_the_static_library_needs(self):
        self.compile_and_run(*self.flags_for_whole_archive())

    def test_find_package_links_both_libraries_into_cxx(self):
        outputs = build_and_run_consumer(self.scratch, self.scratch / "found", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        self.assertEqual(outputs, ["LLRs 2 -4\n"] * 2)
