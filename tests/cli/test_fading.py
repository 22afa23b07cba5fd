"""The distribution of the BER, and tx, channel and rx on links with gains."""
import math
import random
import struct

from program import UNCODED, ProgramTest

CODE = ["frame.bits=500", "code.type=convolutional", "code.constraint=3", "code.generators=5,7", "mapping.name=bpsk"]
TAPS = CODE + ["channel.type=multipath", "channel.taps=0.3,1,0.5i"]
MIMO = CODE + ["channel.type=multipath", "channel.paths=3", "channel.transmit=2", "channel.receive=3"]
SNR = ["--esn0", "12"]
GAINS = ["--gains", "gains"]
RX = ["-i", "noisy", "-o", "copy", *SNR]


class Distribution(ProgramTest):
    def test_errors_of_independent_bits_are_binomial(self):
        point = self.result("sim", *UNCODED, "frame.bits=20", "--esn0", "0", "--frames", "20000")["points"][0]
        p = math.erfc(1) / 2
        for ber, share in zip(point["ber_values"], point["ber_cdf"]):
            expected = sum(math.comb(20, k) * p**k * (1 - p)**(20 - k) for k in range(round(20 * ber) + 1))
            self.assertAlmostEqual(share, expected, delta=0.015)
        self.assertEqual(point["ber_cdf"][-1], 1)
        self.assertAlmostEqual(point["ber_cdf"][0], 1 - point["fer"])

    def test_plot_names_each_snr(self):
        words = ["sim", *UNCODED, "--esn0", "0,20", "--frames", "20", "--distribution"]
        self.assert_refused(words, "--plot")
        self.bicmid(*words, "--plot", "cdf.svg")
        for name in "Es/N0 0.00 dB", "Es/N0 20.00 dB":
            self.assertIn(name, (self.folder / "cdf.svg").read_text())

    def test_plot_of_a_fading_link_has_no_awgn_limit(self):
        self.bicmid("sim", *UNCODED, "channel.type=rayleigh", *SNR, "--frames", "5", "--plot", "ber.svg")
        self.assertNotIn("Shannon", (self.folder / "ber.svg").read_text())


class Gains(ProgramTest):
    def send(self, link, *options):
        data = random.Random(1).randbytes(3000)
        self.bicmid("tx", *link, "-i", "-", "-o", "sent", stdin=data)
        self.bicmid("channel", *link, *SNR, "-i", "sent", "-o", "noisy", *options)
        return data

    def test_file_crosses_every_kind_of_channel(self):
        ofdm = ["channel.waveform=ofdm", "channel.subcarriers=64"]
        for link, gains in ((CODE, []), (TAPS, []), (TAPS + ofdm, []), (TAPS, GAINS), (MIMO, GAINS),
                            (MIMO + ofdm, GAINS), (CODE + ["channel.type=rayleigh"], GAINS)):
            with self.subTest(link=link):
                data = self.send(link, *gains)
                self.bicmid("rx", *link, *RX, *gains, "--threads", "3")
                self.assertEqual((self.folder / "copy").read_bytes(), data)

    def test_gains_that_do_not_fit_are_refused(self):
        self.send(MIMO, *GAINS)
        good = (self.folder / "gains").read_bytes()
        for bad, cause in ((good[:-1], "end in frame"), (good + good, "more than"),
                           (struct.pack("f", math.nan) + good[4:], "gain 0 of frame 0")):
            (self.folder / "gains").write_bytes(bad)
            self.assert_refused(["rx", *MIMO, *RX, *GAINS], "gains: ", cause)
        self.assert_refused(["rx", *MIMO, *RX], "--gains")
        self.assert_refused(["rx", *CODE, *RX, *GAINS], "--gains")
        self.assertEqual(self.files(), ["gains", "noisy", "sent"])

    def test_gains_and_samples_never_replace_each_other(self):
        self.send(MIMO, *GAINS)
        self.assert_refused(["rx", *MIMO, *SNR, "-i", "noisy", "-o", "./gains", *GAINS], "--gains")
        for gains, output, other in ("./sent", "new", "--input"), ("new", "new", "--output"):
            self.assert_refused(["channel", *MIMO, *SNR, "-i", "sent", "-o", output, "--gains", gains], other)
        self.assertEqual(self.files(), ["gains", "noisy", "sent"])
