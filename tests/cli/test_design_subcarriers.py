"""The design subcarriers command."""
import pathlib

from program import ProgramTest

LINK = str(pathlib.Path(__file__).resolve().parents[2] / "examples" / "links" / "ofdm.ini")
DESIGN = ["design", "subcarriers", LINK, "-o", "out.ini"]
TWO = ["--mappings", "psk8-gray,psk8-ssp"]


class DesignSubcarriers(ProgramTest):
    def simulate(self, *words):
        return self.result("sim", *words, "--esn0", "5", "--frames", "40", "--seed", "77")

    def test_the_design_converges_where_ssp_is_stuck_and_beats_gray(self):
        design = self.result(*DESIGN, "--esn0", "5")
        ssp, gray, mine = self.simulate(LINK), self.simulate(LINK, "mapping.name=psk8-gray"), self.simulate("out.ini")
        self.assertGreater(ssp["points"][0]["ber"], 0.05)
        self.assertLess(mine["points"][0]["ber"], gray["points"][0]["ber"] / 4)
        self.assertLess(design["ber"], gray["points"][0]["ber"] / 4)
        self.assertEqual(mine["efficiency"], gray["efficiency"])
        powers = [float(word) for word in design["chosen"]["mapping.powers"].split()]
        self.assertAlmostEqual(sum(powers) / 256, 1, delta=1e-3)
        self.assertGreater(max(powers), 1.2 * min(powers))

    def test_the_threshold_rule_splits_the_gains_in_two_on_any_number_of_threads(self):
        words = [*DESIGN, *TWO, "--esn0", "5", "--threshold", "--equal-powers"]
        design = self.result(*words, "--threads", "1")
        weak, strong = sorted(design["mappings"], key=lambda row: row["lowest_gain_db"])
        self.assertLessEqual(weak["highest_gain_db"], strong["lowest_gain_db"])
        self.assertEqual(weak["subcarriers"] + strong["subcarriers"], 256)
        self.assertNotIn("powers", (self.folder / "out.ini").read_text())
        self.assertEqual(self.result(*words, "--threads", "2")["chosen"], design["chosen"])

    def test_what_cannot_be_designed_says_why_and_writes_nothing(self):
        self.assert_refused(DESIGN, "--esn0")
        self.assert_refused([*DESIGN, "--esn0", "0"], "capacity")
        self.assert_refused([*DESIGN, "--esn0", "3.5", "--mappings", "psk8-ssp", "receiver.iterations=1"], "BER of")
        for words, reason in [(["channel.taps=", "channel.paths=3"], "fades"),
                              (["channel.waveform=single", "channel.subcarriers="], "no subcarriers"),
                              (["mapping.accumulator=4"], "accumulator"),
                              (["receiver.feedback=hard"], "hard"),
                              (["mapping.name=", "mapping.points=1 2 3 5"], "no built-in mapping"),
                              (["--mappings", "qam16-gray"], "4 bits"),
                              (["--mappings", "psk8-grey"], "psk8-gray"),
                              (["--mappings", ","], "--mappings"),
                              (["--ber", "2"], "--ber")]:
            self.assert_refused([*DESIGN, "--esn0", "5", *words], reason)
        self.assertEqual(self.files(), [])
