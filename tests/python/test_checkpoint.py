"""simulate() with a checkpoint."""
import os
import signal
import tempfile
import unittest
from pathlib import Path

import bicmid as b

LINK = b.Link("convolutional", {"frame.bits": 200})


class Checkpoint(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.path = self.folder / "run.checkpoint"

    def simulate(self, esn0_db=5, link=LINK, **options):
        return b.simulate(link, esn0_db, checkpoint=self.path, **options)

    def test_an_extended_run_has_the_counts_of_a_whole_one(self):
        self.simulate(frames=30)
        self.assertEqual(self.simulate(frames=1).frames.tolist(), [30])
        self.assertEqual(self.simulate([4, 5], frames=70).histogram, b.simulate(LINK, [4, 5], frames=70).histogram)
        self.assertEqual(os.listdir(self.folder), [self.path.name])

    def test_ctrl_c_saves_and_unlocks_while_its_traceback_lives(self):
        def interrupt(fraction):
            if fraction > 0:
                signal.raise_signal(signal.SIGINT)

        signal.signal(signal.SIGINT, signal.default_int_handler)
        try:
            self.simulate(frames=10**12, progress=interrupt)
        except KeyboardInterrupt:
            self.assertGreater(self.simulate(frames=1).frames[0], 1)

    def test_an_error_unlocks_while_its_traceback_lives(self):
        (self.folder / "run.checkpoint.partial").mkdir()
        try:
            self.simulate()
        except b.FileError as error:
            self.assertIn("cannot save", str(error))
            (self.folder / "run.checkpoint.partial").rmdir()
            self.assertEqual(self.simulate(frames=3).frames.tolist(), [3])
        else:
            self.fail("the save cannot have worked")

    def test_a_file_of_another_run_is_refused_and_kept(self):
        self.simulate(frames=3)
        saved = self.path.read_bytes()
        self.assertRaisesRegex(b.ArgumentError, "seed", self.simulate, seed=2)
        self.assertRaisesRegex(b.ArgumentError, "another link", self.simulate, link="uncoded")
        self.assertRaisesRegex(TypeError, "checkpoint", b.simulate, LINK, 5, checkpoint=True)
        self.assertEqual(self.path.read_bytes(), saved)
        with self.assertRaisesRegex(b.FileError, "in use"):
            self.simulate(frames=10**12, progress=lambda fraction: self.simulate())
