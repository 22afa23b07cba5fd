import signal
import subprocess
import time

from program import ProgramTest

BASE = ["mapping.name=qam4-em5", "mapping.accumulator=20"]
QUICK = ["--frame-bits", "2000", "--iterations", "60", "--ber", "2e-3"]


class Design(ProgramTest):
    def test_sim_runs_the_written_link_as_it_is(self):
        design = self.result("design", "degrees", *BASE, *QUICK, "--esn0", "2", "-o", "mine.ini")
        run = self.result("sim", "mine.ini", "--esn0", "2", "--frames", "21", "--seed", "5")
        self.assertEqual(run["efficiency"], design["efficiency"])
        self.assertLessEqual(run["points"][0]["ber_median"], 2e-3)
        self.assertGreater(design["shannon_gap_db"], 0)
        self.assertIn(design["chosen"]["code.segments"], (self.folder / "mine.ini").read_text())

    def test_a_target_that_cannot_be_met_touches_no_file(self):
        old = self.folder / "mine.ini"
        old.write_text("kept")
        self.assert_refused(["design", "link", "--constellation", "qam4", "--rate", "2.5", "-o", "mine.ini"], "2.5")
        self.assert_refused(["design", "degrees", "mapping.points=1 -1 -1 1", *QUICK, "--esn0", "3", "-o", "mine.ini"],
                            "doping")
        self.assertEqual(old.read_text(), "kept")
        self.assertEqual(list(self.folder.iterdir()), [old])

    def test_bad_options_are_named(self):
        self.assert_refused(["design", "link", "-o", "a.ini"], "--esn0", "--rate")
        self.assert_refused(["design", "link", "--esn0", "1", "--rate", "1", "-o", "a.ini"], "--esn0", "--rate")
        self.assert_refused(["design", "link", "--esn0", "1"], "--output")
        self.assert_refused(["design", "link", "--esn0", "1", "--ber", "0.4", "-o", "a.ini"], "--ber")
        self.assert_refused(["design", "link", "--esn0", "1", "--constellation", "qam5", "-o", "a.ini"], "qam5")

    def test_too_little_time_is_an_error_that_says_so(self):
        self.assert_refused(["design", "link", "--esn0", "1", "--seconds", "0.01", "-o", "a.ini"], "more time")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_an_interrupt_before_the_first_check_writes_nothing(self):
        process = self.start("design", "link", "--esn0", "1", "-o", "a.ini", stderr=subprocess.PIPE)
        time.sleep(1)
        process.send_signal(signal.SIGINT)
        self.assertIn(b"nothing was written", process.communicate(timeout=60)[1])
        self.assertEqual(process.returncode, 1)
        self.assertEqual(list(self.folder.iterdir()), [])
