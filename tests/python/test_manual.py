"""The docstrings' examples run, and so does the manual's page, installed by pip and away from the checkout."""
import doctest
import importlib
import os
import pkgutil
import re
import subprocess
import sys
import tempfile
import unittest

import bicmid
from bicmid._headers import ROOT


class Manual(unittest.TestCase):
    def test_the_docstrings_are_right(self):
        modules = [importlib.import_module(f"bicmid.{each.name}") for each in pkgutil.iter_modules(bicmid.__path__)]
        results = [doctest.testmod(module, extraglobs=vars(bicmid)) for module in [bicmid, *modules]]
        self.assertEqual(sum(result.failed for result in results), 0)
        self.assertGreater(sum(result.attempted for result in results), 30)

    def test_the_page_runs_on_the_installed_package(self):
        page = "".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.S))
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        with tempfile.TemporaryDirectory() as home:
            def run(*command):
                return subprocess.check_output(command, cwd=home, env=environment, text=True)

            python = f"{home}/env/bin/python"
            run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "env")
            run(python, "-m", "pip", "install", "--no-index", "--no-build-isolation", ROOT / "bindings/python")
            del environment["BICMID_LIBRARY"]
            lines = run(python, "-c", page + "print(bicmid._headers.LIBRARY)").splitlines()
            self.assertTrue(lines[-1].startswith(os.path.realpath(home)), lines[-1])
        self.assertIn("errors 0", lines)
