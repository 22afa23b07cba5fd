"""The threshold command."""
import math

from program import UNCODED, ProgramTest


class Threshold(ProgramTest):
    def test_repetition_meets_its_closed_form_and_both_limits(self):
        result = self.result("threshold", *UNCODED, "code.type=repetition", "code.degrees=2")
        expected = 6.7895 - 10 * math.log10(2)  # Q(sqrt(2 Eb/N0)) = 1e-3
        self.assertEqual(result["info_bits"], 100000)
        self.assertAlmostEqual(result["esn0_db"], expected, delta=0.06)
        self.assertAlmostEqual(result["chart_esn0_db"], expected, delta=0.15)
        self.assertAlmostEqual(result["esn0_db"] - result["shannon_gap_db"], 10 * math.log10(2 ** 0.5 - 1), delta=1e-6)
        self.assertAlmostEqual(result["ebn0_db"] - result["capacity_gap_db"], 0.187, delta=0.005)  # BPSK at rate 1/2

    def test_a_link_without_a_threshold_is_refused(self):
        self.assert_refused(["threshold", *UNCODED, "channel.type=rayleigh", "channel.blocks=2"], "block fading")
        self.assert_refused(["threshold", *UNCODED, "mapping.name=qam4-em5"], "error floor")
        self.assert_refused(["threshold", *UNCODED, "--ber", "0"], "--ber")
