"""The commands mapping and density."""
import math
import shutil
import unittest
from xml.etree import ElementTree

from program import ProgramTest


class Mapping(ProgramTest):
    def test_alone_it_lists_the_names(self):
        names = self.bicmid("--help", "mappings").stdout.decode().split()
        self.assertEqual([row["name"] for row in self.result("mapping")["mappings"]], names)

    def test_own_points_count_at_unit_energy(self):
        (self.folder / "pam.mod").write_text("-3 0\n-1 0\n3 0\n1 0\n")
        result = self.result("mapping", "mapping.file=pam.mod")
        self.assertEqual([(round(row["distance2"], 6), row["without_prior"], row["with_prior"])
                          for row in result["spectrum"]], [(0.8, 0.75, 0.75), (3.2, 1, 0), (7.2, 0.25, 0.25)])
        self.assertAlmostEqual(result["harmonic_before"], 8 / (6 / 0.8 + 2 / 3.2))
        self.assertAlmostEqual(result["harmonic_after"], 8 / (6 / 0.8 + 2 / 7.2))
        self.assertAlmostEqual(result["constellation"][0], -3 / math.sqrt(5))

    @unittest.skipUnless(shutil.which("gnuplot"), "gnuplot is not installed")
    def test_the_plot_shows_every_label(self):
        for name, labels, form in ("qam4-em5", 32, "05b"), ("qam64-gray", 64, "06b"), ("qam256-gray", 256, "d"):
            self.bicmid("mapping", f"mapping.name={name}", "--plot", "plot.svg")
            texts = ElementTree.parse(self.folder / "plot.svg").iter("{http://www.w3.org/2000/svg}text")
            words = {word for text in texts for word in "".join(text.itertext()).split()}
            self.assertLessEqual({format(label, form) for label in range(labels)}, words)

    def test_bad_input_is_refused(self):
        self.assert_refused(["mapping", "mapping.name=qam16-grey"], "qam16-gray")
        self.assert_refused(["mapping", "--plot", "a.png"], "needs a mapping")
        self.assert_refused(["mapping", "mapping.name=fsk4", "--plot", "a.png"], "4 samples")
        self.assertEqual(self.files(), [])


class Density(ProgramTest):
    def test_bpsk_is_gaussian_with_mean_4_and_variance_8(self):
        for row in self.result("density", "mapping.name=bpsk", "--esn0", "0")["points"]:
            gaussian = math.exp(-(row["llr"] - 4) ** 2 / 16) / math.sqrt(16 * math.pi)
            self.assertAlmostEqual(row["closed_form"], gaussian, delta=3e-4)
            self.assertAlmostEqual(row["measured"], gaussian, delta=3e-3)

    def test_the_bins_hold_nearly_all_of_the_closed_form(self):
        for esn0 in "-10", "10", "30", "75":
            rows = self.result("density", "mapping.name=psk8-sp", "--esn0", esn0, "--symbols", "10")["points"]
            width = rows[1]["llr"] - rows[0]["llr"]
            self.assertAlmostEqual(sum(row["closed_form"] for row in rows) * width, 1, delta=1e-3)

    def test_bad_input_is_refused(self):
        self.assert_refused(["density", "mapping.name=qam4-em5", "--esn0", "0"], "extended")
        self.assert_refused(["density", "mapping.name=fsk4", "--esn0", "0"], "orthogonal")
        self.assert_refused(["density", "mapping.name=bpsk"], "--esn0")
        self.assert_refused(["density", "mapping.name=psk8-sp", "--esn0", "100"], "too narrow")
