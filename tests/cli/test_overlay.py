"""Several links or saved results in one plot."""
import csv
import json
import shutil
import unittest
from xml.etree import ElementTree

from program import UNCODED, ProgramTest

RUN = ["--esn0", "0,4", "--frames", "3"]


class SeveralLinks(ProgramTest):
    def setUp(self):
        super().setUp()
        for name in "bpsk", "qam4-gray":
            text = f"[frame]\nbits = 1000\n[code]\ntype = none\n[mapping]\nname = {name}\n"
            (self.folder / f"{name}.ini").write_text(text)

    def test_each_link_counts_as_it_does_alone(self):
        files = ["bpsk.ini", "qam4-gray.ini"]
        alone = [point["bit_errors"] for file in files for point in self.result("sim", file, *RUN)["points"]]
        together = self.result("sim", *files, *RUN)
        self.assertEqual([point["bit_errors"] for result in together for point in result["points"]], alone)
        rows = csv.DictReader(self.bicmid("sim", *files, *RUN, "--format", "csv").stdout.decode().splitlines())
        self.assertEqual([int(row["bit_errors"]) for row in rows], alone)

    def test_a_bad_link_is_refused_before_any_runs(self):
        self.assert_refused(["sim", "bpsk.ini", "missing.ini", "--esn0", "0", "--frames", "1e12"], "missing.ini")


@unittest.skipUnless(shutil.which("gnuplot"), "gnuplot is not installed")
class Overlays(ProgramTest):
    def texts(self, *words):
        self.bicmid("plot", *words, "--plot", "plot.svg")
        elements = ElementTree.parse(self.folder / "plot.svg").iter("{http://www.w3.org/2000/svg}text")
        return ["".join(element.itertext()).strip() for element in elements]

    def save(self, name, command, **keys):
        (self.folder / name).write_text(json.dumps({"format_version": 1, "command": command, **keys}))

    def test_show_picks_the_curves_of_a_simulation(self):
        self.bicmid("sim", *UNCODED, *RUN, "-o", "a.json")
        for show, legend in ("ber", ["a: BER"]), ("fer", ["a: FER"]), ("both", ["a: BER", "a: FER"]), \
                ("distribution", ["a: Es/N0 0.00 dB", "a: Es/N0 4.00 dB"]):
            self.assertEqual([text for text in self.texts("a.json", "--show", show) if text.startswith("a: ")], legend)

    def test_iterations_are_counted_from_one_and_end_with_the_link(self):
        self.bicmid("sim", *UNCODED, *RUN, "-o", "a.json")
        result = json.loads((self.folder / "a.json").read_text())
        for point in result["points"]:
            point["ber_by_iteration"] = [0.1, 0, 0.01]
        (self.folder / "a.json").write_text(json.dumps(result))
        texts = self.texts("a.json", "--iterations", "1:4")
        self.assertEqual([text for text in texts if text.startswith("a: ")], ["a: iteration 1", "a: iteration 3"])
        for words in ["4"], ["1.5"], ["2,1"], ["0"], ["1", "--show", "fer"]:
            self.assert_refused(["plot", "a.json", "--plot", "a.svg", "--iterations", *words], "--iterations")

    def test_only_simulations_have_curves_to_pick(self):
        self.bicmid("sim", *UNCODED, *RUN, "-o", "a.json")
        self.save("b.json", "bound", points=[{"esn0_db": 0, "ber": 0.1}])
        self.assert_refused(["plot", "b.json", "--plot", "a.svg", "--show", "fer"], "--show")
        self.assert_refused(["plot", "a.json", "b.json", "--plot", "a.svg", "--show", "distribution"], "b.json")

    def test_each_simulation_is_named_and_a_shared_limit_is_drawn_once(self):
        for name in "a.json", "b.json":
            self.bicmid("sim", *UNCODED, *RUN, "-o", name)
        texts = self.texts("a.json", "b.json")
        self.assertLessEqual({"a: BER", "b: BER"}, set(texts))
        self.assertEqual(sum(text.startswith("Shannon") for text in texts), 1)

    def test_limits_that_nearly_meet_are_both_named(self):
        for name, bits in ("a.json", 1000), ("b.json", 99):
            self.bicmid("sim", *UNCODED, "mapping.name=qam4-gray", f"frame.bits={bits}", *RUN, "-o", name)
        self.assertEqual(sum(text.startswith("Shannon") for text in self.texts("a.json", "b.json")), 2)

    def test_a_capacity_is_a_wall_where_it_crosses_the_links_rate(self):
        self.bicmid("sim", *UNCODED, "mapping.name=qam4-gray", *RUN, "-o", "sim.json")
        rows = [{"esn0_db": db, "gaussian": 9, "cm": cm, "bicm": 0.1} for db, cm in ((8, 4), (0, 0.5), (4, 1))]
        self.save("c.json", "capacity", points=rows)
        self.assertIn("c: CM capacity of 2.000 bits at 5.33 dB", self.texts("sim.json", "c.json"))
        self.assertIn("c: CM capacity of 2.000 bits at 2.32 dB", self.texts("sim.json", "c.json", "--per-bit"))
        self.assertIn("Bits a symbol", self.texts("c.json"))
        self.save("c.json", "capacity", points=rows[1:])
        self.assert_refused(["plot", "sim.json", "c.json", "--plot", "p.svg"], "c.json", "do not cross")

    def test_results_that_cannot_be_drawn_are_refused_by_name(self):
        self.bicmid("sim", *UNCODED, *RUN, "-o", "good.json")
        text = (self.folder / "good.json").read_text()
        good = json.loads(text)
        chart = {"format_version": 1, "command": "exit", "inner": [{"ia": 0, "ie": 0.5}]}
        for content, cause in [(text[:200], "JSON"), ("", "JSON"), ("[]", "format_version"), ("[1]", "format_version"),
                               ({**good, "format_version": 2}, "version 2"), ({**good, "command": "rx"}, '"rx"'),
                               ({**good, "command": 1}, "command"), ({**good, "points": 3}, "not a list"),
                               ({**good, "points": []}, "no points"), ({**good, "info_bits": "x"}, "info_bits"),
                               ({**good, "points": [good["points"][0], {}]}, "points[1]")]:
            (self.folder / "bad.json").write_text(content if isinstance(content, str) else json.dumps(content))
            self.assert_refused(["plot", "good.json", "bad.json", "--plot", "p.svg"], "bad.json", cause)
        (self.folder / "bad.json").write_text(json.dumps(chart))
        self.assert_refused(["plot", "good.json", "bad.json", "--plot", "p.svg"], "good.json", "no axes")
        self.assertEqual(self.files(), ["bad.json", "good.json"])

    def test_a_byte_order_mark_changes_nothing(self):
        text = self.bicmid("sim", *UNCODED, *RUN, "--format", "json").stdout
        (self.folder / "a.json").write_bytes(b"\xef\xbb\xbf" + text.replace(b"\n", b"\r\n"))
        self.assertIn("a: BER", self.texts("a.json"))
