"""The command design labeling."""
import unittest

from program import ProgramTest

PSK8 = ["design", "labeling", "mapping.name=psk8-gray", "--esn0", "12", "-o", "new.ini"]


class DesignLabeling(ProgramTest):
    def test_a_mapping_alone_becomes_a_link_that_sim_runs(self):
        result = self.result(*PSK8, "channel.type=rayleigh")
        self.assertAlmostEqual(result["harmonic_after"], 2.877, places=3)  # that of SSP
        self.assertLess(result["ber"], 1e-3)
        self.assertNotIn("psk8", (self.folder / "new.ini").read_text())
        self.assertLess(self.result("sim", "new.ini", "--esn0", "12", "--frames", "4")["points"][0]["ber"], 1e-3)

    def test_the_cost_without_known_bits_gives_gray(self):
        self.assertAlmostEqual(self.result(*PSK8, "--weights", "1,0,0")["harmonic_before"], 0.766, places=3)

    def test_an_adapted_labeling_beats_gray_with_the_same_code(self):
        self.bicmid(*PSK8[:3], "--esn0", "6", "--adapt", "--starts", "4", "-o", "new.ini")
        run = ["sim", "new.ini", "--esn0", "6", "--frames", "10"]
        gray = self.result(*run, "mapping.points=", "mapping.name=psk8-gray")
        self.assertLess(self.result(*run)["points"][0]["ber"], gray["points"][0]["ber"] / 10)

    def test_a_refusal_writes_no_file(self):
        self.assert_refused([*PSK8, "--weights", "1,0"], "2 weights")
        self.assert_refused([*PSK8, "--weights", "1,0,0", "--adapt"], "--adapt")
        self.assert_refused([*PSK8, "--label-bits", "2"], "too short")
        self.assertEqual(self.files(), [])


if __name__ == "__main__":
    unittest.main()
