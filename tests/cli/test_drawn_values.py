"""The numbers that plots hand to gnuplot."""
import json
import math
import os
import re
import shlex
import shutil
import unittest

from program import CODED, UNCODED, ProgramTest

GNUPLOT = shutil.which("gnuplot")
CHART = ["exit", *CODED, "--bits", "2e4", "--esn0", "3"]


def unescaped(text):
    return re.sub(r"\\(\d{3})", lambda octal: chr(int(octal[1], 8)), text)


@unittest.skipUnless(GNUPLOT, "gnuplot is not installed")
class DrawnValues(ProgramTest):
    def draw(self, *words):
        """Gives the command's output, and each curve's points by its name. The script passes through tee."""
        spy = self.folder / "gnuplot"
        spy.write_text(f'#!/bin/sh\ntee script | {shlex.quote(GNUPLOT)} "$@"\n')
        spy.chmod(0o755)
        path = f"{self.folder}{os.pathsep}{os.environ['PATH']}"
        output = self.bicmid(*words, "--plot", "plot.svg", env={**os.environ, "PATH": path}).stdout
        script = (self.folder / "script").read_text()
        data = dict(re.findall(r"^(\$series\d+) << END\n(.*?)^END", script, re.MULTILINE | re.DOTALL))
        curves = {unescaped(name): [tuple(map(float, line.split()[:2])) for line in data[series].splitlines() if line]
                  for series, name in re.findall(r'(\$series\d+) using 1:2 [^$]*? title "(.*?)"', script)}
        return json.loads(output) if "json" in words else output, curves

    def assert_points(self, drawn, expected):
        self.assertEqual(len(drawn), len(expected))
        for point, wanted in zip(drawn, expected):
            self.assertLess(math.dist(point, wanted), 1e-6, (point, wanted))

    def test_an_exit_chart_swaps_the_decoders_axes_and_climbs_between_the_curves(self):
        chart, curves = self.draw(*CHART, "--trajectory", "--format", "json")
        self.assert_points(curves["detector, Es/N0 = 3.00 dB"], [(row["ia"], row["ie"]) for row in chart["inner"]])
        self.assert_points(sorted(curves["decoder"]), sorted((row["ie"], row["ia"]) for row in chart["outer"]))
        stairs = curves["trajectory"]
        self.assertEqual(stairs[0], (0, 0))
        self.assert_points(stairs[2::2], [(row["outer_ie"], row["inner_ie"]) for row in chart["trajectory"]])
        self.assertEqual(stairs[1::2], [(x, y) for (x, _), (_, y) in zip(stairs[::2], stairs[2::2])])

    def test_fading_adds_the_spread_and_a_saved_chart_keeps_both_curves(self):
        fading = ["channel.type=rayleigh", "channel.blocks=1", "--draws", "20"]
        _, first = self.draw(*CHART, *fading, "-o", "a.json")
        inner = json.loads((self.folder / "a.json").read_text())["inner"]
        self.assert_points(first["10% and 90% of the draws"], [(row["ia"], row["ie_low"]) for row in inner])
        self.assert_points(first[""], [(row["ia"], row["ie_high"]) for row in inner])
        _, again = self.draw("plot", "a.json")
        self.assert_points(again["a: detector"], first["detector, Es/N0 = 3.00 dB"])
        self.assert_points(sorted(again["a: decoder"]), sorted(first["decoder"]))

    def test_the_llrs_of_bpsk_are_gaussian_with_twice_their_mean_as_variance(self):
        _, curves = self.draw("density", "mapping.name=bpsk", "--esn0", "0", "--symbols", "1e5")
        for name, tolerance in ("0 dB, closed form", 1e-6), ("0 dB, measured", 0.008):
            self.assertGreater(len(curves[name]), 40)
            for llr, density in curves[name]:
                expected = math.exp(-(llr - 4) ** 2 / 16) / math.sqrt(16 * math.pi)
                self.assertAlmostEqual(density, expected, delta=tolerance)

    def test_a_thresholds_samples_rise_through_it_beside_the_shannon_limit(self):
        result, curves = self.draw("threshold", *UNCODED, "--ber", "0.01", "--tolerance", "0.1", "--format", "json")
        snrs = [snr for snr, _ in curves["samples"]]
        count = len(result["samples"])
        self.assert_points(curves["samples"], [(snr, (i + 0.5) / count) for i, snr in enumerate(sorted(snrs))])
        self.assertAlmostEqual(snrs[count // 2], 4.323, delta=0.3)  # Q(sqrt(2 Es/N0)) = 0.01
        self.assert_points(curves[f"threshold: {result['esn0_db']:.2f} dB"], [(result["esn0_db"], y) for y in (0, 1)])
        self.assert_points(curves["AWGN Shannon limit: 0.00 dB"], [(0, 0), (0, 1)])

    def test_a_cliff_drops_to_one_over_the_bits_sent(self):
        result, curves = self.draw("sim", *UNCODED, "--esn0", "30,0,40", "--frames", "5", "--format", "json")
        ber = max(point["ber"] for point in result["points"])
        self.assert_points(curves["no errors (at 1 / bits sent)"], [(30, 1 / 5000), (40, 1 / 5000)])
        self.assert_points(curves[""], [(0, ber), (30, 1 / 5000)])

    def test_subcarriers_are_drawn_at_the_gains_of_their_taps(self):
        _, curves = self.draw("design", "subcarriers", "ofdm", "frame.bits=500", "channel.taps=0.8,0.6",
                              "channel.subcarriers=8", "channel.prefix=1", "--mappings", "psk8-gray,psk8-ssp",
                              "--esn0", "20", "--equal-powers", "--threshold", "-o", "a.ini")
        gains = [(10 * math.log10(1 + 0.96 * math.cos(2 * math.pi * k / 8)), 1) for k in range(8)]
        drawn = sorted((round(gain, 3), power) for points in curves.values() for gain, power in points)
        self.assert_points(drawn, sorted((round(gain, 3), power) for gain, power in gains))
