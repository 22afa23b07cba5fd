"""Every name of every release still exists. Additions pass."""
import json
import unittest

from names import COLLECTORS
from release import RELEASES, moment


class Names(unittest.TestCase):
    def assert_kept(self, kind):
        self.assertTrue(RELEASES)
        present = set(COLLECTORS[kind]())
        for release in RELEASES:
            stored = (release / f"names/{kind}.txt").read_text().splitlines()
            self.assertEqual([line for line in stored if line not in present], [], f"gone since {release.name}")


class Program(Names):
    def test_commands_options_keys_defaults_and_examples_stay(self):
        self.assert_kept("program")

    def test_named_mappings_keep_their_points(self):
        for release in RELEASES:
            for name, stored in json.loads((release / "names/mappings.json").read_text()).items():
                self.assertAlmostEqual(moment(name), stored, delta=1e-4, msg=name)


class Matlab(Names):
    def test_functions_classes_arguments_and_options_stay(self):
        self.assert_kept("matlab")


class Python(Names):
    def test_calls_defaults_attributes_and_exceptions_stay(self):
        self.assert_kept("python")
