"""Results against closed forms, NumPy and the program."""
import json
import math
import os
import subprocess
import unittest

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal

import bicmid as b
from bicmid._headers import ROOT

BPSK = {"frame.bits": 1000, "code.type": "none", "mapping.name": "bpsk"}
CODED = {"frame.bits": 500, "code.type": "convolutional", "code.constraint": 3, "code.generators": "5 7",
         "mapping.name": "bpsk"}
IA = np.linspace(0, 1, 6)


def q(x):
    return math.erfc(x / math.sqrt(2)) / 2


def normal(*shape):
    return np.random.default_rng(sum(shape)).normal(size=(*shape, 2)) @ [1, 1j]


class Blocks(unittest.TestCase):
    def test_the_demapper_follows_its_definition(self):
        pam = b.Demapper(b.Mapping([-3, -1, 3, 1]))
        assert_allclose(pam.run([0.5], 1, prior=[0, 2]), [-2.01781, -6.12445], atol=1e-3)
        y, g, n0 = normal(3, 7), normal(7, 3).T[::-1], np.linspace(0.5, 2, 21).reshape(3, 7)
        assert_allclose(b.Demapper("bpsk").run(y, n0, gains=g), 4 * (g.conj() * y).real / n0, atol=2e-3)
        mean, variance = b.Demapper("bpsk").soft_symbols([1.0])
        assert_allclose([mean[0].real, variance[0]], [math.tanh(0.5), 1 - math.tanh(0.5)**2], atol=1e-4)

    def test_puncturing_and_tables_give_the_known_words(self):
        code = b.Code.convolutional(4, 3, [5, 7])
        assert_array_equal(code.punctured([[1, 0, 1], [1, 1, 0]]).encode([1, 0, 1, 1]), [1, 1, 1, 0, 1, 0, 0, 1])
        table = b.Code.trellis(4, [[0, 2], [0, 2], [1, 3], [1, 3]], [[0, 3], [3, 0], [1, 2], [2, 1]], 2)
        assert_array_equal(table.encode(np.eye(4)), code.encode(np.eye(4)))
        assert_array_equal(code.spectrum(5).info_weights, [1, 4, 12, 32, 80])

    def test_every_code_decodes_its_own_words(self):
        rsc, order = b.Code.convolutional(40, 4, [0o13, 0o15], 0o13), b.Interleaver.qpp(40, 3, 10)
        for code in (b.Code(5), b.Code.turbo(rsc, rsc, order).punctured([[1, 1], [1, 0], [0, 1]]),
                     b.Code.convolutional(40, [5, 4], [[0o23, 0o35, 0], [0, 0o5, 0o13]]),
                     b.Code.repetition(40, [2, 4], [0.5, 0.5], 5), b.Code.repetition_segments(40, 3, 4, 1),
                     b.Code.irregular([rsc, b.Code.subcode(40, 0.5)]), b.Code.ldpc(b.Matrix.peg(30, 60, 3)),
                     b.Code.irregular_convolutional(200, [0.3, 0.7], [0.5, 0.5]),
                     b.Code.ldpc(b.Matrix.quasi_cyclic([[0, 1, 2, -1], [1, -1, 0, 3]], 5))):
            info = b.random_bits((2, 3, code.info_bits))
            assert_array_equal(b.Decoder(code).run(4 - 8.0 * code.encode(info)).info_llr < 0, info)

    def test_ldpc_words_meet_the_matrix(self):
        matrix, dense = b.Matrix.peg(30, 60, 3), np.zeros((30, 60), int)
        dense[matrix.nonzero()] = 1
        code = b.Code.ldpc(b.Matrix(dense))
        info = b.random_bits(code.info_bits)
        assert_array_equal(dense @ code.encode(info) % 2, 0)
        assert_array_equal(code.encode(info)[code.info_columns()], info)

    def test_frames_beyond_one_piece_keep_their_rows(self):
        llrs = b.random_gaussian((1100, 2000))
        assert_allclose(b.Decoder(b.Code.repetition(1000, 2)).run(llrs).info_llr.sum(1), llrs.sum(1), atol=1e-2)

    def test_ofdm_is_numpys_transform(self):
        ofdm, x, taps = b.Ofdm(8, 2), normal(3, 8, 2), normal(3, 2)
        assert_allclose(ofdm.modulate(x, 2)[:, 2:], np.fft.ifft(x, axis=1, norm="ortho"), atol=1e-5)
        assert_allclose(ofdm.demodulate(ofdm.modulate(x, 2), 2), x, atol=1e-5)
        assert_allclose(ofdm.response(taps, 2), np.fft.fft(taps, 8), atol=1e-5)

    def test_mmse_workers_undo_a_quiet_channel(self):
        h, x, mimo = normal(5, 3, 2), normal(5, 2), b.MimoDetector(5, 2, 3)
        mimo.load(np.einsum("vrt,vt->vr", h, x), h, 1e-4)
        assert_allclose(mimo.run()[0], x, atol=1e-2)
        x, equalizer = normal(16), b.Equalizer(16, 1, 2)
        equalizer.load(np.convolve(np.r_[x[-1], x], [1, 0.5])[:17], [1, 0.5], 1e-4)
        assert_allclose(equalizer.run()[0][0], x, atol=1e-2)


class Links(unittest.TestCase):
    def test_counts_equal_the_programs(self):
        path = ROOT / "examples/links/extended.ini"
        text = subprocess.check_output([os.environ["BICMID"], "sim", path, "frame.bits=2000", "--esn0", "0,1",
                                        "--frames", "4", "--seed", "7", "--format", "json"])
        ours = b.simulate(b.Link(path, {"frame.bits": 2e3}), [0, 1], frames=4, seed=7)
        for key in "bit_errors", "frame_errors", "ebn0_db", "ber", "mean_iterations", "ber_by_iteration":
            assert_allclose(getattr(ours, key), [point[key] for point in json.loads(text)["points"]], rtol=1e-5)

    def test_keys_text_and_handles_give_one_link(self):
        handles = b.Link(code=b.Code.convolutional(500, 3, [5, 7]), mapping="bpsk")
        errors = {int(b.simulate(link, -2).bit_errors[0]) for link in (CODED, b.link_text(CODED), handles)}
        self.assertEqual(len(errors), 1)
        self.assertGreater(errors.pop(), 0)

    def test_both_ends_agree_on_every_kind_of_channel(self):
        for name in "mimo", "ofdm", "multipath", "noncoherent-fsk", "differential":
            link = b.Link(name, {"frame.bits": 600})
            info = b.random_bits((3, link.info_bits))
            received, gains = link.channel().run(b.Transmitter(link).run(info), 1e-3)
            self.assertLess(np.mean(b.Receiver(link).run(received, 1e-3, gains=gains).info != info), 0.01, name)

    def test_own_code_and_channel_meet_the_closed_form(self):
        def propagate(seed, sent, gains, n0):
            return gains.ravel() * sent + np.random.default_rng(seed).normal(0, math.sqrt(n0 / 2), sent.shape)

        code = b.Code.custom(2000, 2000, lambda info: info, lambda llr: (0 * llr, llr))
        model = b.ChannelModel.custom(taps=1, draw=lambda seed, shape: -np.ones(shape), propagate=propagate)
        link = b.Link(code=code, mapping="bpsk", channel=model, iterations=1)
        del code, model
        assert_allclose(b.simulate(link, 0, frames=40, threads=2).ber, q(math.sqrt(2)), rtol=0.05)


class Analysis(unittest.TestCase):
    def test_measured_curves_meet_the_closed_forms(self):
        meter, code = b.ExitMeter(bits=200000), b.Code.repetition(1000, 3)
        expected = b.j(math.sqrt(2) * b.j_inverse(IA))
        for curve in meter.decoder_curve(code, IA).ie, b.segment_curve(3, 0, IA), b.repetition_curve(code, IA).ie:
            assert_allclose(curve, expected, atol=0.01)
        stored = b.CurveTable(*b.CurveTable.measure(["bpsk"], [0, 3], IA, meter=meter).arrays())
        for curve in (meter.detector_curve(BPSK, 0, IA), meter.draw_curves(BPSK, 0, IA, 2),
                      meter.trajectory(BPSK, 0).inner_ie, stored.predict(0, *b.symbol_gains(BPSK, 0)),
                      b.capacity(b.Mapping("bpsk"), 0), b.capacity(BPSK, [0])):
            assert_allclose(curve, b.j(math.sqrt(8)), atol=0.01)
        bits = b.random_bits(100000)
        assert_allclose(b.mutual_information(b.random_priors(bits, 0.3), bits), 0.3, atol=0.01)

    def test_limits_and_bounds_meet_the_closed_forms(self):
        fading = {"mapping.name": "qam16-gray", "channel.type": "rayleigh", "channel.blocks": 1}
        assert_allclose(b.outage(fading, 1, 10, "gaussian", frames=1e5).probability, 1 - math.exp(-0.1), rtol=0.05)
        assert_allclose(b.capacity_inverse(BPSK, 2, "gaussian"), 10 * math.log10(3), atol=1e-2)
        assert_allclose(b.union_bound(CODED, 2, terms=2), q((10 * 10**0.2)**0.5) + 4 * q((12 * 10**0.2)**0.5), 1e-2)
        assert_allclose(b.pairwise_error(CODED, 0, 3), q(math.sqrt(6)), rtol=1e-2)
        assert_allclose(b.Mapping("qam16-gray").harmonic_means(), [0.492, 0.514], atol=1e-3)
        assert_allclose(b.threshold(BPSK, ber=q(2)).esn0_db, 10 * math.log10(2), atol=0.1)

    def test_a_designed_link_is_the_one_that_its_keys_describe(self):
        design = b.Designer(esn0_db=6).labeling({**CODED, "mapping.name": "psk8-gray"}, starts=10)
        errors = [b.simulate(link, 3).bit_errors[0] for link in (design.link, design.link.keys)]
        self.assertEqual(errors[0], errors[1])
        self.assertIn("mapping.points", design.link.keys)
