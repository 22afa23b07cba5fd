"""bicmid sim --checkpoint: no work is lost, whatever ends the run."""
import json
import os
import random
import resource
import signal
import subprocess
import time

from program import ProgramTest, counts

SIM = ["sim", "frame.bits=100", "code.degrees=5", "mapping.name=qam4-em5", "receiver.iterations=8"]
KEEP = ["--checkpoint", "run.checkpoint"]
ENDLESS = [*SIM, *KEEP, "--esn0", "3", "--frames", "1e12"]


class CheckpointTest(ProgramTest):
    def saved(self):
        path = self.folder / "run.checkpoint"
        return path.read_bytes() if path.exists() else b""

    def wait_for_a_save(self, process):
        before = self.saved()
        while self.saved() == before:
            self.assertIsNone(process.poll())
            time.sleep(0.001)

    def stored_frames(self, esn0="3"):
        return [point["frames"] for point in self.result(*SIM, *KEEP, "--esn0", esn0, "--frames", "1")["points"]]

    def test_fifty_kills_change_no_count(self):
        draw = random.Random(1)
        for _ in range(50):
            esn0, threads = draw.choice(["1,3", "3,1"]), draw.choice("123")
            process = self.start(*SIM, *KEEP, "--esn0", esn0, "--frames", "1e12", "--threads", threads,
                                 "--save-every", "0.001")
            self.wait_for_a_save(process)
            time.sleep(draw.uniform(0, 0.01))
            process.kill()
            self.assertEqual(process.wait(), -signal.SIGKILL)
        frames = self.stored_frames("1,3")
        self.assertGreater(min(frames), 100)
        words = [*SIM, "--esn0", "1,3", "--frames", str(max(frames) + 77)]
        self.assertEqual(counts(self.result(*words, *KEEP)), counts(self.result(*words)))
        self.assertEqual(self.files(), ["run.checkpoint"])

    def test_a_signal_saves_what_is_printed(self):
        for number in signal.SIGINT, signal.SIGTERM:
            (self.folder / "run.checkpoint").unlink(missing_ok=True)
            process = self.start(*ENDLESS, "--save-every", "1000", "--format", "json", stdout=subprocess.PIPE,
                                 stderr=subprocess.DEVNULL)
            while not self.saved():
                time.sleep(0.01)
            time.sleep(0.5)
            process.send_signal(number)
            printed = [point["frames"] for point in json.loads(process.communicate()[0])["points"]]
            self.assertEqual(process.returncode, 1)
            self.assertEqual(self.stored_frames(), printed or [1])

    def test_a_stricter_rule_extends_the_run(self):
        self.bicmid(*SIM, *KEEP, "--ebn0", "5,6", "--frame-errors", "5")
        words = [*SIM, "--ebn0", "4:6", "--frame-errors", "20"]
        self.assertEqual(counts(self.result(*words, *KEEP)), counts(self.result(*words)))
        fewer = self.bicmid(*SIM, *KEEP, "--ebn0", "5", "--frames", "2")
        self.assertIn(b"more frames than were asked for", fewer.stderr)

    def test_a_full_disk_keeps_the_last_good_one(self):
        self.bicmid(*SIM, *KEEP, "--esn0", "3", "--frames", "50")
        good = self.saved()
        # In a build for coverage, the limit would also leave the files of counters half written.
        done = self.bicmid(*SIM, *KEEP, "--esn0", "0:3", "--frames", "60", "--save-every", "1000", "--format", "json",
                           status=1, env={**os.environ, "GCOV_PREFIX": os.devnull},
                           preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (len(good) - 1,) * 2))
        self.assertIn(b"cannot save the checkpoint run.checkpoint", done.stderr)
        self.assertFalse(json.loads(done.stdout)["complete"])
        self.assertEqual(self.saved(), good)
        self.assertEqual(self.files(), ["run.checkpoint"])

    def test_a_checkpoint_in_use_is_refused_by_any_name(self):
        self.wait_for_a_save(self.start(*ENDLESS))
        os.symlink("run.checkpoint", self.folder / "alias")
        self.assert_refused(ENDLESS, "run.checkpoint is in use")
        self.assert_refused([*SIM, "--esn0", "3", "--checkpoint", "alias"], "alias is in use")

    def test_a_symbolic_link_may_name_a_file_that_is_yet_to_be(self):
        (self.folder / "scratch").mkdir()
        os.symlink("scratch/counts", self.folder / "run.checkpoint")
        words = [*SIM, *KEEP, "--esn0", "3", "--frames", "5"]
        self.assert_refused([*words, "-o", "./scratch/counts"], "also the result")
        self.bicmid(*words)
        self.assertTrue((self.folder / "run.checkpoint").is_symlink())
        self.assertEqual(os.listdir(self.folder / "scratch"), ["counts"])

    def test_what_is_not_this_runs_checkpoint_is_left_alone(self):
        self.bicmid(*SIM, *KEEP, "--esn0", "3", "--frames", "5")
        good = self.saved()
        (self.folder / "notes.txt").write_text("three days of thought")
        self.assert_refused([*ENDLESS, "mapping.name=qam4-em4"], "run.checkpoint", "the mapping differs")
        self.assert_refused([*ENDLESS, "--seed", "2"], "run.checkpoint", "seed")
        self.assert_refused([*ENDLESS, "-o", "run.checkpoint"], "also the result")
        self.assert_refused([*SIM, "--esn0", "3", "--checkpoint", "notes.txt"], "notes.txt is not a checkpoint")
        self.assert_refused([*SIM, "--esn0", "3", "--checkpoint", "missing/run"], "missing/run")
        self.assert_refused(["sim", "extended", "accumulator", "--esn0", "3", *KEEP], "one link")
        self.assert_refused([*SIM, "--esn0", "3", "--save-every", "1"], "needs --checkpoint")
        self.assertEqual(self.saved(), good)
        self.assertEqual((self.folder / "notes.txt").read_text(), "three days of thought")
        self.assertEqual(self.files(), ["notes.txt", "run.checkpoint"])
