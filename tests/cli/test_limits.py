"""The capacity and outage commands."""
import math

from program import ProgramTest

BLOCKS = ["mapping.name=qam16-gray", "channel.type=rayleigh", "channel.blocks=1"]
ECHOES = ["mapping.name=qam4-gray", "channel.type=multipath", "channel.paths=2"]


class LimitsTest(ProgramTest):
    def test_half_a_bit_on_bpsk_needs_0_187_db_a_bit(self):
        rows = self.result("capacity", "mapping.name=bpsk", "--rate", "0.5")["inverse"]
        ebn0 = {row["limit"]: row["ebn0_db"] for row in rows}
        self.assertAlmostEqual(ebn0["cm"], 0.187, 3)
        self.assertAlmostEqual(ebn0["cm_cutoff"], 2.46, 2)

    def test_a_limit_that_never_reaches_the_rate_is_null_and_named(self):
        words = ["capacity", "mapping.name=qam4-em5", "--rate", "1.9"]
        self.assertEqual([row["esn0_db"] is None for row in self.result(*words)["inverse"]],
                         [False, False, True, False, True])
        self.assertIn(b"BICM capacity stays below", self.bicmid(*words).stderr)

    def test_a_single_carrier_in_multipath_has_only_the_gaussian_limit(self):
        for words in (["capacity"], ["outage", "--rate", "1", "--frames", "1000"]):
            result = self.result(*words, *ECHOES, "--esn0", "3")
            self.assertGreater(result["points"][0]["gaussian"], 0)
            self.assertIsNone(result["points"][0]["cm"])
            self.assertIn("ofdm", result["note"])

    def test_outage_takes_the_rate_of_a_whole_link(self):
        result = self.result("outage", *BLOCKS, "frame.bits=100", "code.degrees=2", "--ebn0", "10", "--frames", "1e5")
        self.assertEqual(result["rate"], 2)
        self.assertAlmostEqual(result["points"][0]["gaussian"], -math.expm1(-3 / 20), delta=0.005)

    def test_outage_draws_enough_frames_by_default(self):
        result = self.result("outage", "mapping.name=bpsk", *BLOCKS[1:], "--rate", "0.5", "--esn0", "10")
        self.assertAlmostEqual(result["points"][0]["gaussian"], -math.expm1(-(2 ** 0.5 - 1) / 10), delta=5e-4)

    def test_bad_input_is_named(self):
        self.assert_refused(["outage", *BLOCKS[:2], "channel.doppler=0.01", "--esn0", "3", "--rate", "1"], "doppler")
        self.assert_refused(["capacity"], "mapping.name")
        self.assert_refused(["capacity", "mapping.name=qam16-gray", "--rate", "4"], "rate of 4", "below 4")
        self.assert_refused(["outage", *BLOCKS, "--esn0", "3"], "--rate")
        self.assert_refused(["outage", *BLOCKS, "--esn0", "3", "--rate", "5"], "rate of 5")
        self.assert_refused(["outage", *BLOCKS[:2], "--esn0", "3", "--rate", "1"], "channel.blocks")
        self.assert_refused(["outage", *BLOCKS[:1], "--esn0", "3", "--rate", "1"], "awgn")

    def test_plots_name_their_curves(self):
        self.bicmid("capacity", "mapping.name=bpsk", "--per-bit", "--plot", "a.svg")
        self.assertIn("BICM cutoff", (self.folder / "a.svg").read_text())
        self.bicmid("outage", *BLOCKS, "--rate", "2", "--esn0", "5,10", "--frames", "1000", "--plot", "b.svg")
        self.assertIn("Gaussian", (self.folder / "b.svg").read_text())
