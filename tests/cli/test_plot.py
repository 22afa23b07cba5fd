"""What the plots show."""
import os
import shutil
import unittest
from xml.etree import ElementTree

from program import UNCODED, ProgramTest


@unittest.skipUnless(shutil.which("gnuplot"), "gnuplot is not installed")
class Plots(ProgramTest):
    def texts(self, *words):
        self.bicmid("sim", *UNCODED, "--frames", "5", "--plot", "plot.svg", *words)
        elements = ElementTree.parse(self.folder / "plot.svg").iter("{http://www.w3.org/2000/svg}text")
        return ["".join(element.itertext()).strip() for element in elements]

    def test_the_extension_chooses_the_format(self):
        for name, magic in {"a.PNG": b"\x89PNG", "a.pdf": b"%PDF", "a.svg": b"<?xml"}.items():
            self.bicmid("sim", *UNCODED, "--esn0", "0", "--frames", "1", "--plot", name)
            self.assertTrue((self.folder / name).read_bytes().startswith(magic), name)

    def test_the_axis_and_the_shannon_limit_follow_the_snr_option(self):
        for option, label, limit in ("--esn0", "Es/N0 (dB)", "4.77"), ("--ebn0", "Eb/N0 (dB)", "1.76"):
            texts = self.texts("mapping.name=qam4-gray", option, "0:2:6")
            self.assertIn(label, texts)
            self.assertIn(f"Shannon limit for 2.000 bits a symbol: {limit} dB", texts)

    def test_only_points_without_errors_get_their_own_marker(self):
        marker = "no errors (at 1 / bits sent)"
        self.assertIn(marker, self.texts("--esn0", "30"))
        self.assertNotIn(marker, self.texts("--esn0", "0"))

    def test_a_gnuplot_that_fails_is_quoted_before_the_run_starts(self):
        broken = self.folder / "gnuplot"
        broken.write_text("#!/bin/sh\nprintf 'set terminal\\n   line 0: no cairo\\n\\n' >&2\nexit 1\n")
        broken.chmod(0o755)
        self.assert_refused(["sim", *UNCODED, "--esn0", "0", "--frames", "1e12", "--plot", "a.png"],
                            "gnuplot failed: line 0: no cairo", status=1, env={**os.environ, "PATH": str(self.folder)})
        self.assertEqual(self.files(), ["gnuplot"])

    def test_title_and_path_stay_text(self):
        title = "'it' \"a_b^2\" `echo 1` @x \\n <&> 5% \u00fc; #1"
        self.assertIn(title + " two", self.texts("--esn0", "0", "--title", title + "\ntwo"))
        name = "|it's `a` \"b\".svg"
        self.bicmid("sim", *UNCODED, "--esn0", "0", "--frames", "1", "--plot", name)
        self.assertEqual(self.files(), ["plot.svg", name])
