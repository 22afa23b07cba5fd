"""The code that CONTRIBUTING.md adds still fits the library's private headers."""
import os
import re
import subprocess
import textwrap
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")


class Contributing(unittest.TestCase):
    def test_the_added_code_compiles(self):
        blocks = [textwrap.dedent(block) for block in re.findall(r"```c\n(.*?) *```", PAGE, re.DOTALL)]
        self.assertEqual(len(blocks), 2)
        source = "".join(blocks).replace('#include "code/mirror.h"', "")
        command = [os.environ["CC"], "-std=gnu11", "-Wall", "-Werror", "-fsyntax-only", f"-I{ROOT / 'lib'}",
                   f"-I{ROOT / 'include'}", "-x", "c", "-"]
        done = subprocess.run(command, input=source, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)
