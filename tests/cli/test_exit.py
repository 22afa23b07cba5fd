"""The exit command."""
from program import CODED, ProgramTest

CHART = ["exit", *CODED, "--bits", "2e5"]


class ExitTest(ProgramTest):
    def test_the_tunnel_opens_at_the_cliff(self):
        closed = self.result(*CHART, "--esn0", "0.5")
        self.assertFalse(closed["open"])
        self.assertIsNone(closed["iterations"])
        chart = self.result(*CHART, "--esn0", "3", "--trajectory")
        self.assertTrue(chart["open"])
        self.assertGreater(chart["trajectory"][chart["iterations"] + 2]["outer_ie"], 0.98)

    def test_fading_adds_the_spread(self):
        chart = self.result(*CHART, "channel.type=rayleigh", "channel.blocks=1", "--esn0", "3", "--draws", "40")
        self.assertLess(chart["inner"][10]["ie_low"], chart["inner"][10]["ie_high"])
        self.assertAlmostEqual(chart["closed_probability"], 0.5, delta=0.25)

    def test_bad_input_is_named(self):
        self.assert_refused([*CHART, "--esn0", "1", "--ia", "1.5"], "--ia")
        self.assert_refused([*CHART, "--esn0", "1,2"], "one SNR")
        self.assert_refused([*CHART, "--esn0", "1", "--draw", "0"], "channel.type")
        self.assert_refused([*CHART, "--esn0", "1", "--draws", "5"], "--draws", "channel.type")
        self.assert_refused([*CHART, "--esn0", "1", "channel.type=rayleigh", "--draw", "0", "--draws", "5"], "not both")
