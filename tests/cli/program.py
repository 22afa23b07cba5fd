"""Runs the program that $BICMID names, in a folder of its own for each test."""
import json
import os
import pathlib
import subprocess
import tempfile
import unittest

PROGRAM = os.path.abspath(os.environ.get("BICMID", "build/bicmid"))
UNCODED = ["frame.bits=1000", "code.type=none", "mapping.name=bpsk", "receiver.iterations=1"]
CODED = ["frame.bits=2000", "code.degrees=5", "mapping.name=qam4-em5", "receiver.iterations=30"]


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def bicmid(self, *words, status=0, stdin=b"", **options):
        done = subprocess.run([PROGRAM, *words], cwd=self.folder, input=stdin, capture_output=True, timeout=900,
                              **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def start(self, *words, **options):
        process = self.enterContext(subprocess.Popen([PROGRAM, *words], cwd=self.folder, **options))
        self.addCleanup(process.kill)
        return process

    def enterContext(self, manager):  # unittest has it from Python 3.11 on
        self.addCleanup(manager.__exit__, None, None, None)
        return manager.__enter__()

    def result(self, *words, **options):
        return json.loads(self.bicmid(*words, "--format", "json", **options).stdout)

    def assert_refused(self, words, *named, status=2, **options):
        """The command prints nothing but one line, which holds each of the named texts."""
        done = self.bicmid(*words, status=status, **options)
        self.assertEqual(done.stdout, b"")
        self.assertEqual(done.stderr.count(b"\n"), 1, done.stderr)
        for text in named:
            self.assertIn(text, done.stderr.decode())

    def files(self):
        return sorted(os.listdir(self.folder))


def counts(result):
    """The points of a simulation without their times."""
    return [{key: value for key, value in point.items() if key != "seconds"} for point in result["points"]]
