"""The counts of sim, its three formats, and how it ends."""
import csv
import io
import json
import math
import os
import pty
import shlex
import signal
import subprocess

from program import CODED, UNCODED, ProgramTest

ENDLESS = ["sim", *UNCODED, "--esn0", "0,1", "--frames", "1e14"]


def counts(result):
    return [(point["frames"], point["bit_errors"], point["frame_errors"]) for point in result["points"]]


class Counts(ProgramTest):
    def test_a_link_that_no_snr_can_help_gets_a_note(self):
        run = ["--esn0", "-5", "--frames", "2"]
        stuck = ["sim", *CODED, "code.degrees=", "code.type=convolutional", "code.constraint=3", "code.generators=5,7"]
        self.assert_refused([*stuck, *run], "no receiver can decode")
        stuck.append("mapping.name=qam4-em4")
        note = self.bicmid(*stuck, *run).stderr.decode()
        self.assertIn("more SNR will not help", note)
        self.assertIn("16 labels on 4 points", note)
        doped = [*stuck, "mapping.doping=qam4-gray", "mapping.doping_share=0.8"]
        for needs_only_snr in ["sim", *CODED], doped:
            self.assertEqual(self.bicmid(*needs_only_snr, *run).stderr, b"")

    def test_uncoded_qpsk_meets_the_closed_form_over_ebn0(self):
        point, = self.result("sim", *UNCODED, "mapping.name=qam4-gray", "--ebn0", "2", "--frames", "200")["points"]
        self.assertEqual((point["ebn0_db"], point["frames"]), (2, 200))
        self.assertAlmostEqual(point["esn0_db"], 2 + 10 * math.log10(2))
        self.assertAlmostEqual(point["ber"], math.erfc(math.sqrt(10 ** 0.2)) / 2, delta=0.002)
        self.assertAlmostEqual(point["ber"], point["bit_errors"] / 200000)
        self.assertTrue(point["ber_low"] < point["ber"] < point["ber_high"])

    def test_the_shannon_limit_of_two_bits_is_an_snr_of_three(self):
        result = self.result("sim", *UNCODED, "mapping.name=qam4-gray", "--esn0", "0", "--frames", "1")
        self.assertAlmostEqual(result["shannon_limit_esn0_db"], 10 * math.log10(3))
        self.assertAlmostEqual(result["shannon_limit_ebn0_db"], 10 * math.log10(1.5))

    def test_lists_and_ranges_give_the_points_in_order(self):
        cases = {"-0.3:0.1:0.1": [-0.3, -0.2, -0.1, 0, 0.1], "2:-1:0": [2, 1, 0], "0:2,5": [0, 1, 2, 5],
                 "[\u22121, 2e0]": [-1, 2], "0:0.4:1": [0, 0.4, 0.8]}
        for text, expected in cases.items():
            points = self.result("sim", *UNCODED, "--esn0", text, "--frames", "1")["points"]
            self.assertEqual([point["esn0_db"] for point in points], expected)

    def test_counts_depend_on_the_seed_but_not_on_threads_or_other_points(self):
        words = ["sim", *UNCODED, "--frames", "50"]
        alone = counts(self.result(*words, "--esn0", "0.3", "--threads", "1"))
        self.assertEqual(alone, counts(self.result(*words, "--esn0", "0:0.1:0.3", "--threads", "3"))[3:])
        self.assertNotEqual(alone, counts(self.result(*words, "--esn0", "0.3", "--seed", "2")))

    def test_frame_errors_end_a_point_earlier(self):
        result = self.result("sim", *UNCODED, "--esn0", "0,20", "--frames", "40", "--frame-errors", "7")
        self.assertEqual([point["frames"] for point in result["points"]], [7, 40])

    def test_the_rule_that_sim_picks_is_printed_and_kept(self):
        self.assertIn(b"at 100 frame errors or after 10000 frames", self.bicmid("sim", *UNCODED, "--esn0", "0").stdout)
        self.assertEqual(self.result("sim", *UNCODED, "--esn0", "0")["points"][0]["frame_errors"], 100)


class Formats(ProgramTest):
    WORDS = ["--esn0", "1,2", "--frames", "3", "--seed", "9"]

    def test_table_and_csv_show_the_counts_of_json(self):
        expected = counts(self.result("sim", *CODED, *self.WORDS))
        table = self.bicmid("sim", *CODED, *self.WORDS)
        self.assertEqual(table.stderr, b"")
        rows = [line.split() for line in table.stdout.decode().splitlines() if not line.startswith("#")]
        self.assertEqual([(int(row[2]), int(row[4]), int(row[3])) for row in rows], expected)
        rows = self.csv_rows("sim", *CODED, *self.WORDS)
        self.assertEqual([(int(r["frames"]), int(r["bit_errors"]), int(r["frame_errors"])) for r in rows], expected)

    def test_a_result_can_be_run_again_from_the_link_it_carries(self):
        link = [*CODED, "code.degrees=4 6", "code.shares=0.5 0.5"]
        first = self.result("sim", *link, *self.WORDS)
        self.assertEqual((first["format_version"], first["seed"]), (1, 9))
        (self.folder / "again.ini").write_text(first["link"])
        self.assertEqual(counts(self.result("sim", "again.ini", *self.WORDS)), counts(first))
        words = shlex.split(self.csv_rows("sim", *link, *self.WORDS)[0]["link"])
        self.assertEqual(counts(self.result("sim", *words, *self.WORDS)), counts(first))

    def test_a_file_name_stays_text(self):
        name = '=1+1,"x"\n\udcff.ini'
        (self.folder / name).write_text(self.result("sim", *CODED, *self.WORDS)["link"])
        self.assertEqual(self.result("sim", name, *self.WORDS)["name"], '=1+1,"x"\n?.ini')
        self.assertEqual(self.csv_rows("sim", name, *self.WORDS)[0]["name"], '\'=1+1,"x"\n?.ini')

    def test_output_keeps_a_symbolic_link_and_the_permissions(self):
        real = self.folder / "real.json"
        real.write_text("old")
        real.chmod(0o640)
        (self.folder / "latest").symlink_to("real.json")
        self.bicmid("sim", *UNCODED, *self.WORDS, "--format=json", "-o", "latest")
        self.assertEqual(json.loads(real.read_text())["seed"], 9)
        self.assertEqual(real.stat().st_mode & 0o777, 0o640)
        self.assertEqual(self.files(), ["latest", "real.json"])

    def csv_rows(self, *words):
        return list(csv.DictReader(io.StringIO(self.bicmid(*words, "--format", "csv").stdout.decode())))


class LongRuns(ProgramTest):
    def test_an_unwritable_file_is_noticed_before_the_run(self):
        self.assert_refused([*ENDLESS, "-o", "absent/out.txt"], "absent/out.txt")
        self.assert_refused([*ENDLESS, "-o", "."], "directory")
        self.assert_refused([*ENDLESS, "--plot", "absent/out.png"], "absent/out.png")

    def test_a_missing_gnuplot_is_noticed_before_the_run(self):
        self.assert_refused([*ENDLESS, "--plot", "a.png"], "gnuplot", status=1,
                            env={**os.environ, "PATH": str(self.folder)})

    def test_words_after_two_dashes_are_files(self):
        (self.folder / "--a=b.ini").write_text("\n".join(UNCODED))
        done = self.bicmid("sim", "--esn0", "0", "--frames", "1", "--format", "json", "--", "--a=b.ini")
        self.assertEqual(json.loads(done.stdout)["info_bits"], 1000)

    def test_a_terminal_sees_progress_and_ctrl_c_prints_the_counts(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        process = self.start(*ENDLESS, "--format", "json", stdout=subprocess.PIPE, stderr=terminal)
        os.close(terminal)
        shown = b""
        while b" left" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        result = json.loads(process.communicate(timeout=60)[0])
        self.assertEqual((process.returncode, result["complete"]), (1, False))
        self.assertGreater(result["points"][0]["bit_errors"], 0)
