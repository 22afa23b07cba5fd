"""The bound command."""
import math

from program import ProgramTest

CODE = ["frame.bits=5000", "code.type=convolutional", "code.constraint=7", "code.generators=133,171"]
LINK = CODE + ["mapping.name=bpsk"]


class Bound(ProgramTest):
    def test_without_an_snr_the_code_alone_gives_the_distances_that_occur(self):
        result = self.result("bound", *CODE, "--terms", "3")
        self.assertEqual(result["free_distance"], 10)
        self.assertEqual(result["spectrum"], [{"distance": 10, "paths": 11, "info_weight": 36},
                                              {"distance": 12, "paths": 38, "info_weight": 211}])

    def test_one_term_is_the_closed_form_of_bpsk(self):
        point = self.result("bound", *LINK, "--terms", "1", "--esn0", "0")["points"][0]
        for key in "ber", "floor":
            self.assertAlmostEqual(point[key] / (18 * math.erfc(math.sqrt(10))), 1, delta=1e-4)

    def test_block_fading_picks_the_truncated_bound(self):
        words = ["bound", *LINK, "channel.type=rayleigh", "channel.blocks=2", "--ebn0", "20"]
        self.assertEqual(self.result(*words)["method"], "truncated")
        self.assert_refused(words + ["--method", "saddlepoint"], "block fading")

    def test_plot_names_both_curves(self):
        self.bicmid("bound", *LINK, "--ebn0", "3:6", "--method", "closed-form", "--plot", "bound.svg")
        for name in "closed-form", "perfect feedback":
            self.assertIn(name, (self.folder / "bound.svg").read_text())

    def test_what_has_no_bound_is_named(self):
        self.assert_refused(["bound", *LINK, "code.constraint=3", "code.generators=5,3"], "catastrophic")
        self.assert_refused(["bound", *LINK, "channel.type=multipath", "channel.paths=2", "--esn0", "3"], "multipath")
        self.assert_refused(["bound", *LINK, "--plot", "bound.svg"], "--esn0")
        self.assert_refused(["bound", *LINK, "--terms", "0"], "--terms")
