"""bicmid predict, on flat fading so that it needs no FFT."""
from program import ProgramTest

PREDICT = ["predict", "frame.bits=2000", "code.degrees=4", "mapping.name=psk8-ssp", "channel.type=rayleigh",
           "channel.blocks=3", "--bits", "1e5"]


class Predict(ProgramTest):
    def test_the_weighted_sum_follows_the_measured_curve_of_the_chosen_frame(self):
        results = [self.result(*PREDICT, "--esn0", "4", "--draw", frame) for frame in "01"]
        self.assertNotEqual(results[0]["equivalent_esn0_db"], results[1]["equivalent_esn0_db"])
        for result in results:
            deviation = {row["method"]: row["mean_deviation"] for row in result["methods"]}
            self.assertLess(deviation["weighted"], 0.01)
            self.assertLess(deviation["weighted"], deviation["flat"])

    def test_exit_charts_and_reads_the_same_draw(self):
        frame = ["--esn0", "4.1234564", "--draw", "2"]  # a simulation rounds this SNR, which selects the channel
        predicted = self.result(*PREDICT, *frame)
        chart = self.result("exit", *PREDICT[1:], *frame)
        for row, point in zip(predicted["curves"], chart["inner"]):
            self.assertAlmostEqual(row["measured"], point["ie"], places=6)
        measured = predicted["methods"][-1]
        for key in measured.keys() - {"method", "mean_deviation"}:
            self.assertAlmostEqual(measured[key], chart[key], places=6)
        self.assertLess(predicted["methods"][0]["mean_deviation"], 0.01)

    def test_a_closed_tunnel_has_no_count_of_iterations(self):
        result = self.result(*PREDICT, "--esn0", "-15", "--stored", "-20,-10", "--plot", "chart.svg")
        self.assertIsNone(result["methods"][0]["iterations"])
        self.assertLess(result["methods"][0]["narrowest_width"], 0)
        self.assertIn("weighted sum", (self.folder / "chart.svg").read_text())

    def test_bad_input_is_refused_by_name(self):
        self.assert_refused([*PREDICT, "--esn0", "1,2"], "one SNR")
        self.assert_refused([*PREDICT, "--esn0", "1", "--stored", "3,1"], "--stored")
        self.assert_refused([*PREDICT, "--esn0", "1", "--goal", "1.5"], "--goal")
        self.assert_refused([*PREDICT, "channel.type=awgn", "channel.blocks=", "--esn0", "1", "--draw", "1"], "fades")
        self.assert_refused([*PREDICT, "--esn0", "1", "mapping.accumulator=4"], "mapping.accumulator")
