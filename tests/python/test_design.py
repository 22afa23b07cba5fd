"""Each search gives a link of its own kind, which decodes where it says."""
import math
import unittest

import bicmid as b

QUICK = {"frame_bits": 2000, "iterations": 30, "ber": 2e-3}


class Designs(unittest.TestCase):
    def assert_decodes(self, design, code_type):
        """The keys give the checked link. It keeps to Shannon's limit, and is not wasteful: 3 dB less fails."""
        keys = design.link.keys
        self.assertEqual(keys["code.type"], code_type)
        self.assertLessEqual(design.chosen.items(), keys.items())
        self.assertEqual(design.link.iterations, QUICK["iterations"])
        self.assertLessEqual(design.ber, QUICK["ber"])
        self.assertLess(design.link.efficiency, math.log2(1 + 10**(design.esn0_db / 10)))
        checked, written = (b.simulate(link, [design.esn0_db, design.esn0_db - 3], frames=7, seed=99)
                            for link in (design.link, keys))
        self.assertEqual(checked.bit_errors.tolist(), written.bit_errors.tolist())
        self.assertLessEqual(written.ber_median[0], QUICK["ber"])
        self.assertGreater(written.ber_median[1], 0.02)

    def test_fukawas_code_decodes_at_no_more_than_the_charts_rate(self):
        design = b.Designer(esn0_db=2, **QUICK).fukawa({"mapping.name": "qam4-em5", "mapping.accumulator": 20})
        self.assert_decodes(design, "repetition")
        self.assertEqual(design.esn0_db, 2)
        self.assertLessEqual(design.link.efficiency, design.chart_efficiency)

    def test_an_irregular_code_keeps_to_the_given_subcodes(self):
        base = {"mapping.name": "qam16-gray", "mapping.accumulator": 1}
        design = b.Designer(esn0_db=7, **QUICK).irregular(base, "7+5+7 7+5")
        self.assert_decodes(design, "irregular")
        self.assertLessEqual(set(design.chosen["code.subcodes"].split()), {"7+5+7", "7+5"})

    def test_an_ldpc_code_has_the_rate_asked_for(self):
        design = b.Designer(efficiency=1, **QUICK).ldpc({"mapping.name": "qam4-gray"})
        self.assert_decodes(design, "ldpc")
        self.assertAlmostEqual(design.link.efficiency, 1.01, delta=0.01)

    def test_a_whole_link_keeps_to_the_given_constellation(self):
        design = b.Designer(esn0_db=-1, **QUICK).link({}, "bpsk")
        self.assert_decodes(design, "repetition")
        sent = b.Transmitter(design.link).run(b.random_bits(design.link.info_bits))
        self.assertEqual(set(sent.round(4).tolist()), {-1, 1})
