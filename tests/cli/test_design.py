import math
import os
import pty
import signal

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

    def test_a_design_for_an_outage_meets_it_on_fresh_fades_and_wastes_little(self):
        fading = ["channel.type=rayleigh", "channel.blocks=1", "frame.bits=500", "receiver.iterations=30"]
        design = self.result("design", "degrees", *BASE, *fading, "--outage", "0.2", "--esn0", "8", "-o", "mine.ini")
        fer = self.result("sim", "mine.ini", "--esn0", "8", "--frames", "2000", "--seed", "5")["points"][0]["fer"]
        self.assertLess(fer, 0.2 + 2 * math.sqrt(0.2 * 0.8 / 2000))
        # The SNR at which Gaussian signals of that rate have that outage under one Rayleigh fade.
        limit_db = 10 * math.log10((2 ** design["efficiency"] - 1) / -math.log1p(-fer))
        self.assertTrue(0 < 8 - limit_db < 2.5, limit_db)

    def test_the_links_type_of_code_is_the_one_designed(self):
        for kind in "ldpc", "irregular":
            design = self.result("design", "degrees", "mapping.name=qam4-gray", f"code.type={kind}", "--esn0", "4",
                                 "--frame-bits", "1000", "--iterations", "20", "--ber", "2e-3", "-o", "mine.ini")
            self.assertEqual(design["chosen"]["code.type"], kind)
            self.assertTrue(0.7 < design["efficiency"] < 1.59)  # The capacity of QPSK at 4 dB.
            run = self.result("sim", "mine.ini", "--esn0", "4", "--frames", "21", "--seed", "5")
            self.assertLessEqual(run["points"][0]["ber_median"], 2e-3)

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
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        process = self.start("design", "link", "--esn0", "1", "-o", "a.ini", stderr=terminal)
        self.assertIn(b"%", os.read(screen, 1000))  # The first progress shows that the search has begun.
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(timeout=60), 1)
        shown = b""
        while not shown.endswith(b"\n"):
            shown += os.read(screen, 1000)
        self.assertIn(b"nothing was written", shown)
        self.assertEqual(list(self.folder.iterdir()), [])
