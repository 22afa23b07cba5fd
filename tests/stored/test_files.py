"""The files of every release still open, whole, and its commands still give their keys and columns."""
import array
import csv
import json
import os
import re
import shlex
import unittest

from release import ALL_FRAMES, RELEASES, STORED_FRAMES, commands, copy_of, result, run, simulate

DRAWN = {"sim": ("points", "ber"), "bound": ("points", "ber"), "capacity": ("points", "cm"), "outage": ("points", "cm"),
         "exit": ("inner", "ie"), "threshold": (None, "esn0_db")}
# No loop or search magnifies their rounding, so their values are compared too.
STEADY = "bound", "capacity", "outage", "mapping", "density", "tx", "channel", "rx"


def leaves(value, path=""):
    """Each value of a result, after its path. The keys that a design chose depend on the search."""
    if isinstance(value, dict) and path != ".chosen":
        return [leaf for key in value for leaf in leaves(value[key], f"{path}.{key}")]
    if isinstance(value, list) and value:
        return [leaf for index, item in enumerate(value) for leaf in leaves(item, f"{path}[{index}]")]
    return [(path, value)]


def shape(value):
    kinds = {int: "number", float: "number", type(None): "number"}
    return {(re.sub(r"\[\d+]", "[]", path), kinds.get(type(leaf), type(leaf).__name__)) for path, leaf in leaves(value)}


def counts(point, info_bits):
    """What adds up over frames."""
    bits = point["frames"] * info_bits
    return [point["frames"], point["frame_errors"], round(point["mean_iterations"] * point["frames"]),
            *(round(ber * bits) for ber in point["ber_by_iteration"]), point["bit_errors"]]


class Stored(unittest.TestCase):
    """The base of one class for each release."""

    def setUp(self):
        copy = copy_of(self.release)
        self.folder = copy.__enter__()
        self.addCleanup(copy.__exit__, None, None, None)

    def each(self, pattern):
        paths = sorted(self.folder.glob(pattern))
        self.assertTrue(paths, pattern)
        return paths

    def stored(self, name):
        return json.loads((self.release / name).read_text())


class Links:
    def checkpoints(self):
        for link in self.each("links/*.ini"):
            checkpoint = self.folder / f"checkpoints/{link.stem}.checkpoint"
            yield link, ["--checkpoint", checkpoint], self.stored(f"checkpoints/{link.stem}.json")

    def test_each_key_is_in_a_link(self):
        tables = " ".join(run("mapping", link) for link in self.each("links/*.ini"))
        keys = re.findall(r"^key (\S+)$", (self.release / "names/program.txt").read_text(), re.M)
        self.assertEqual([key for key in keys if not re.search(rf"[ ']{key}=", tables)], [])

    def test_a_checkpoint_fits_its_link_and_gives_back_all_that_it_holds(self):
        """It holds digests of the codewords, the permutation, the points, the channel and the receiver's options."""
        for link, checkpoint, expected in self.checkpoints():
            found = dict(leaves(simulate(link, STORED_FRAMES, *checkpoint)["points"]))
            for path, value in leaves(expected["stored"]):
                if not path.endswith(("_low", "_high")):  # They are derived, by a method that may improve.
                    self.assertAlmostEqual(found[path], value, delta=2e-6, msg=link.name + path)

    def test_a_resumed_run_adds_exactly_the_frames_that_an_uninterrupted_one_does(self):
        """Exact on any CPU: both sides run the later frames here, and the earlier ones cancel."""
        for link, checkpoint, expected in self.checkpoints():
            resumed = simulate(link, ALL_FRAMES, *checkpoint)
            runs = resumed["points"], expected["stored"], *(simulate(link, frames)["points"]
                                                            for frames in (ALL_FRAMES, STORED_FRAMES))
            for points in zip(*runs):
                after, before, whole, start = (counts(point, resumed["info_bits"]) for point in points)
                self.assertEqual([a - b for a, b in zip(after, before)], [a - b for a, b in zip(whole, start)],
                                 link.name)

    def test_a_resumed_run_ends_where_the_release_did_but_for_rounding(self):
        """Other bits, noise or fades move the first iteration's errors by several percent, and rounding by a few bits.
        Later iterations magnify rounding, and depend on when a frame is stopped."""
        for link, checkpoint, expected in self.checkpoints():
            resumed = simulate(link, ALL_FRAMES, *checkpoint)
            (_, _, _, first, *_, last), (_, _, _, stored_first, *_, stored_last) = (
                counts(points[0], resumed["info_bits"]) for points in (resumed["points"], expected["uninterrupted"]))
            self.assertAlmostEqual(first, stored_first, delta=3 + 0.003 * stored_first, msg=link.name)
            self.assertAlmostEqual(last, stored_last, delta=3 + 0.1 * stored_last, msg=link.name)

    def test_a_designed_link_has_the_rate_that_its_design_reported(self):
        for name, words in commands(self.release):
            if name.startswith("design"):
                found = result("sim", words[-1], "--esn0", 30, "--frames", 1, folder=self.folder)
                self.assertAlmostEqual(found["efficiency"], self.stored(f"results/{name}.json")["efficiency"], msg=name)


class Results:
    def test_each_command_still_gives_its_keys_columns_and_steady_values(self):
        for name, words in commands(self.release):
            found = result(*words, folder=self.folder)
            if not name:
                continue
            stored = self.stored(f"results/{name}.json")
            self.assertEqual(shape(stored) - shape(found), set(), name)
            columns = [set(text.split("\n")[0].split(",")) for text in (
                (self.release / f"results/{name}.csv").read_text(), run(*words, "--format", "csv", folder=self.folder))]
            self.assertEqual(columns[0] - columns[1], set(), name)
            values = dict(leaves(found))
            for path, value in leaves(stored) if name in STEADY else ():
                if isinstance(value, (int, float)) and path != ".format_version":
                    self.assertAlmostEqual(values[path], value, delta=1e-4 + 0.02 * abs(value), msg=name + path)

    def test_the_link_in_json_and_in_csv_is_read_back_whole(self):
        for path in self.each("results/*.json"):
            stored = json.loads(path.read_text())
            if "link" in stored:
                row = next(csv.DictReader(path.with_suffix(".csv").read_text().splitlines()))
                for source in [path], shlex.split(row["link"]):
                    self.assertEqual(result("mapping", *source)["link"].split(), stored["link"].split(), path.name)

    def plotted(self, path, *options):
        """The numbers that gnuplot is given, caught by a stand-in."""
        stand_in = self.folder / "gnuplot"
        stand_in.write_text("#!/bin/sh\ncat >script.txt\necho picture\n")
        stand_in.chmod(0o755)
        run("plot", path, "--plot", "plot.svg", *options, folder=self.folder,
            env={**os.environ, "PATH": f"{self.folder}{os.pathsep}{os.environ['PATH']}"})
        return list(map(float, re.findall(r"-?\d+\.?\d*(?:e[-+]\d+)?", (self.folder / "script.txt").read_text())))

    def test_plot_draws_every_point_of_every_kind(self):
        for path in self.each("results/*.json"):
            stored = json.loads(path.read_text())
            for each in stored if isinstance(stored, list) else [stored]:
                if each["command"] in DRAWN:
                    table, key = DRAWN[each["command"]]
                    numbers = self.plotted(path)
                    for row in each[table] if table else [each]:
                        self.assertTrue(any(abs(number - row[key]) <= 1e-5 * abs(row[key]) for number in numbers),
                                        f"{path.name}: {row}")

    def test_plot_draws_each_view_of_a_simulation(self):
        for path in self.each("results/sim.json"):
            point = json.loads(path.read_text())["points"][0]
            for *options, value in (("--show", "both", point["fer"]), ("--show", "fer", point["fer"]),
                                    ("--show", "ber", point["ber"]), ("--iterations", 2, point["ber_by_iteration"][1]),
                                    ("--show", "distribution", point["ber_values"][1])):
                self.assertTrue(any(abs(number - value) <= 1e-5 * value for number in self.plotted(path, *options)))


class Samples:
    def rerun(self, name):
        run(*dict(commands(self.release))[name], folder=self.folder)

    def assert_same_floats(self, name):
        found, stored = (array.array("f", (folder / name).read_bytes()) for folder in (self.folder, self.release))
        self.assertEqual(len(found), len(stored))
        self.assertLess(max(abs(a - b) for a, b in zip(found, stored)), 1e-4, name)

    def test_stored_samples_and_gains_decode_to_the_file(self):
        self.rerun("rx")
        self.assertEqual((self.folder / "received.txt").read_bytes(), (self.release / "message.txt").read_bytes())

    def test_tx_and_channel_write_the_same_samples_and_gains(self):
        for path in self.folder.glob("*.iq"):
            path.unlink()
        self.rerun("tx")
        self.rerun("channel")
        for name in "sent.iq", "noisy.iq", "gains.iq":
            self.assert_same_floats(name)


class NewerFormats(Stored):
    """cli/transfer does the same for packets, and matlab/stored for curve tables."""

    release = RELEASES[0]

    def assert_refused(self, path, data, *words):
        path.write_bytes(data)
        self.assertRegex(run(*words, folder=self.folder, status=2), f"{path.name}.* format .*99")
        self.assertEqual(path.read_bytes(), data)

    def test_a_link_file_is_refused_by_its_format(self):
        path = self.folder / "links/uncoded.ini"
        self.assert_refused(path, b"format = 99\n" + path.read_bytes(), "mapping", path)

    def test_a_result_is_refused_by_its_format(self):
        path = self.folder / "results/sim.json"
        data = json.dumps({**self.stored("results/sim.json"), "format_version": 99}).encode()
        self.assert_refused(path, data, "mapping", path)

    def test_a_checkpoint_is_refused_by_its_format_and_left_alone(self):
        path = self.folder / "checkpoints/uncoded.checkpoint"
        data = path.read_bytes()
        self.assert_refused(path, data[:16] + bytes([99]) + data[17:], "sim", "links/uncoded.ini", "--esn0", 0,
                            "--checkpoint", path)


for _release in RELEASES:
    _name = "Release_" + _release.name.replace(".", "_")
    globals()[_name] = type(_name, (Links, Results, Samples, Stored), {"release": _release})
