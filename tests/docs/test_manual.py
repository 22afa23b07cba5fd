"""Runs the code of the manual. CONTRIBUTING.md says how blocks are marked."""
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from importlib.util import find_spec
from pathlib import Path

from blocks import blocks_of, commands_of

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("BICMID_BUILD", SOURCE / "build")).resolve()
PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").rglob("*.md"))]
PYTHON_PACKAGE = SOURCE / "bindings" / "python"
RUNS_SLOW_BLOCKS = os.environ.get("BICMID_DOCS") == "all"
# The program checks its arguments and its link well within this time.
SECONDS_TO_REFUSE = 0.2

# Statements without a main() may leave out the status checks, so this one checks for them.
PROGRAM = """#include <bicmid/bicmid.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
int main(void) {{
{code}
fputs(bicmid_last_error(), stderr);
return {expects_error} != (*bicmid_last_error() != 0);
}}
"""


def words(text):
    return " ".join(text.split())


def is_excerpt(block):
    """Whether the block is quoted from an example, which runs as a test of its own."""
    files = (path for path in (SOURCE / "examples").rglob("*") if path.suffix in (".c", ".m", ".py"))
    return any(words(block.code) in words(path.read_text()) for path in files)


class Manual(unittest.TestCase):
    def enter_folder(self):
        """A reader's directory, which looks like a built checkout and has the files that the commands name."""
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        shutil.copytree(SOURCE / "examples" / "links", self.folder / "examples" / "links")
        (self.folder / "build").mkdir()
        (self.folder / "build" / "bicmid").symlink_to(BUILD / "bicmid")
        for name in ("LICENSE", "photo.jpg"):
            shutil.copy(SOURCE / "LICENSE", self.folder / name)

    def succeed(self, *command, timeout=None, **environment):
        environment = {**os.environ, "PATH": f"{self.folder / 'build'}{os.pathsep}{os.environ['PATH']}", **environment}
        done = subprocess.run(command, cwd=self.folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True,
                              text=True, errors="replace", timeout=timeout)
        self.assertEqual(done.returncode, 0, f"{command}\n{done.stderr}")
        return done.stdout

    def pages(self):
        for page in PAGES:
            self.enter_folder()
            yield page.relative_to(SOURCE), [block for block in blocks_of(page.read_text()) if block.mark != "not run"]

    def start_briefly(self, command):
        try:
            self.succeed(*shlex.split(command, comments=True), timeout=SECONDS_TO_REFUSE)
        except subprocess.TimeoutExpired:
            pass

    def test_c_blocks_compile_and_run(self):
        count = 0
        for page, blocks in self.pages():
            for block in (block for block in blocks if block.language == "c" and not is_excerpt(block)):
                with self.subTest(f"{page}:{block.line}"):
                    wrapped = PROGRAM.format(code=block.code, expects_error=int("bicmid_last_error" in block.code))
                    (self.folder / "block.c").write_text(block.code if "int main(" in block.code else wrapped)
                    self.succeed(os.environ.get("CC", "cc"), "-Wall", "-Wextra", "-Werror", "block.c", "-o", "block",
                                 f"-I{SOURCE}/include", f"-L{BUILD}", f"-Wl,-rpath,{BUILD}", "-lbicmid", "-lm")
                    if block.mark != "slow" or RUNS_SLOW_BLOCKS:
                        output = self.succeed("./block")
                        for promised in re.findall(r"/\* prints: (.*) \*/", block.code):
                            self.assertIn(promised, output)
                    count += 1
        self.assertGreater(count, 0)

    def test_quick_commands_succeed_and_slow_ones_are_not_refused(self):
        count = 0
        for page, blocks in self.pages():
            unwritten = set()
            for block in blocks:
                for command in commands_of(block):
                    with self.subTest(f"{page}:{block.line}"):
                        if block.mark != "slow" or RUNS_SLOW_BLOCKS:
                            self.succeed("bash", "-o", "pipefail", "-c", command)
                        elif not unwritten & set(re.sub(r" (-o|--output) \S+", "", command).split()):
                            self.start_briefly(command)
                        if block.mark == "slow":
                            unwritten.update(re.findall(r" (?:-o|--output) (\S+)", command))
                        count += 1
        self.assertGreater(count, 0)

    def run_scripts(self, languages, name, *interpreter, **environment):
        """The blocks of a page make one script, as if they were typed into one session."""
        count = 0
        for page, blocks in self.pages():
            code = [block.code for block in blocks if block.language in languages and not is_excerpt(block)
                    and (block.mark != "slow" or RUNS_SLOW_BLOCKS)]
            if code:
                with self.subTest(str(page)):
                    (self.folder / name).write_text("\n".join(code))
                    self.succeed(*interpreter, **environment)
                    count += 1
        self.assertGreater(count, 0)

    @unittest.skipUnless((BUILD / "matlab" / "bicmid_mex.mex").exists(), "the MEX file for Octave is not built")
    def test_octave_blocks_run(self):
        self.run_scripts(("matlab", "octave"), "page.m", "octave-cli", "--norc", "--no-history", "--quiet",
                         "--path", BUILD / "matlab", "--path", SOURCE / "bindings" / "matlab",
                         "--eval", "set(0, 'defaultfigurevisible', 'off'); source('page.m')")

    @unittest.skipUnless(PYTHON_PACKAGE.exists() and find_spec("numpy"), "the Python package cannot be loaded")
    def test_python_blocks_run(self):
        self.run_scripts(("python",), "page.py", sys.executable, "-B", "page.py", PYTHONPATH=str(PYTHON_PACKAGE),
                         BICMID_LIBRARY=str(BUILD / "libbicmid.so"), MPLBACKEND="agg")

    def test_links_between_pages_lead_to_a_file_and_a_heading(self):
        for page in PAGES + [SOURCE / "CONTRIBUTING.md"]:
            prose = re.sub(r"^```.*?^```|`[^`\n]*`|^ {4}[^\n]*", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)
            for file, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", prose):
                with self.subTest(f"{page.name}: {file}#{anchor}"):
                    target = page.parent / file if file else page
                    self.assertTrue(target.exists())
                    if anchor and target.suffix == ".md":
                        headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.MULTILINE)
                        self.assertIn(anchor, [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings])
