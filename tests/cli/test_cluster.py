"""bicmid sim under mpirun, with every rank on this machine."""
import json
import os
import signal
import subprocess
import time
import unittest

from program import PROGRAM, ProgramTest, counts

MPIEXEC = os.environ.get("BICMID_MPIEXEC")
SIM = ["sim", "frame.bits=100", "code.degrees=5", "mapping.name=qam4-em5", "receiver.iterations=8", "--esn0", "1,3"]
KEEP = ["--checkpoint", "run.checkpoint"]
# Open MPI keeps to shared memory and the loopback interface, and leaks what it allocates at its start.
SETTINGS = {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1", "OMPI_MCA_pml": "ob1",
            "OMPI_MCA_btl": "self,vader", "OMPI_MCA_oob_tcp_if_include": "lo", "OMPI_MCA_plm": "isolated",
            "OMPI_MCA_rmaps_base_oversubscribe": "1", "OMPI_MCA_orte_execute_quiet": "1",
            "OMPI_MCA_odls_base_sigkill_timeout": "0", "ASAN_OPTIONS": "detect_leaks=0"}


@unittest.skipUnless(MPIEXEC, "the program was built without MPI")
class ClusterTest(ProgramTest):
    def launch(self, *words, **settings):
        process = self.enterContext(subprocess.Popen(
            [MPIEXEC, *words], cwd=self.folder, env={**os.environ, **SETTINGS, **settings}, stdin=subprocess.PIPE,
            stdout=subprocess.PIPE, stderr=subprocess.PIPE))
        self.addCleanup(process.terminate)
        return process

    def on_ranks(self, ranks, *words, stdin=b""):
        process = self.launch("-n", str(ranks), PROGRAM, *words, "--format", "json")
        output, errors = process.communicate(stdin, timeout=300)
        self.assertEqual(process.returncode, 0, errors)
        return json.loads(output)

    def test_counts_are_those_of_one_thread(self):
        words = [*SIM, "--frames", "30000", "--frame-errors", "3000"]
        self.assertEqual(counts(self.on_ranks(3, *words)), counts(self.result(*words, "--threads", "1")))

    def test_only_rank_0_reads_the_links(self):
        link = b"[frame]\nbits = 100\n[code]\ntype = none\n[mapping]\nname = bpsk\n"
        words = ["sim", "-", "convolutional", "--esn0", "4", "--frames", "40", "--threads", "2"]
        self.assertEqual([counts(result) for result in self.on_ranks(2, *words, stdin=link)],
                         [counts(result) for result in self.result(*words, stdin=link)])

    def test_a_checkpoint_resumes_on_any_number_of_ranks(self):
        process = self.launch("-n", "2", PROGRAM, *SIM, *KEEP, "--frames", "1e12", "--save-every", "0.01")
        path = self.folder / "run.checkpoint"
        while not path.exists() or path.stat().st_size < 200:
            self.assertIsNone(process.poll())
            time.sleep(0.01)
        process.send_signal(signal.SIGTERM)
        process.communicate(timeout=300)
        frames = self.result(*SIM, *KEEP, "--frames", "1")["points"][0]["frames"]
        self.assertGreater(frames, 1)
        words = [*SIM, "--frames", str(frames + 5000)]
        self.assertEqual(counts(self.on_ranks(3, *words, *KEEP)), counts(self.result(*words)))

    def test_a_signal_to_mpirun_saves_the_counts_and_writes_the_result(self):
        process = self.launch("-n", "2", PROGRAM, *SIM, *KEEP, "--frames", "1e12", "--save-every", "1000",
                              "-o", "run.json", OMPI_MCA_odls_base_sigkill_timeout="1")
        while not (self.folder / "run.checkpoint").exists():
            self.assertIsNone(process.poll())
            time.sleep(0.01)
        time.sleep(0.5)
        process.send_signal(signal.SIGINT)
        process.communicate(timeout=300)
        result = json.loads((self.folder / "run.json").read_text())
        self.assertFalse(result["complete"])
        stored = self.result(*SIM, *KEEP, "--frames", "1")["points"]
        self.assertEqual(stored[0]["frames"], result["points"][0]["frames"] if result["points"] else 1)

    def test_a_rank_that_cannot_build_the_link_ends_all(self):
        # Only rank 0 has the standard input. With these settings mpirun lets the others outlive a rank, as srun does.
        process = self.launch("-n", "2", PROGRAM, "sim", "frame.bits=100", "code.type=none", "mapping.file=/dev/stdin",
                              "--esn0", "3", OMPI_MCA_orte_abort_on_non_zero_status="0",
                              OMPI_MCA_orte_allowed_exit_without_sync="1")
        self.assertIn(b"rank 1: ", process.communicate(b"1 0\n-1 0\n", timeout=60)[1])

    def test_bad_input_is_reported_once(self):
        for words, cause in ((["-n", "3", PROGRAM, *SIM, "code.degres=4"], b"code.degrees"),
                             (["-n", "1", PROGRAM, *SIM, ":", "-n", "1", PROGRAM, *SIM, "--seed", "2"], b"--no-mpi")):
            process = self.launch(*words)
            errors = process.communicate(timeout=300)[1]
            self.assertEqual(process.returncode, 2)
            self.assertEqual(errors.count(b"bicmid:"), 1, errors)
            self.assertIn(cause, errors)

    def test_ranks_can_run_apart(self):
        words = [PROGRAM, *SIM, "--frames", "10", "--no-mpi", "-o"]
        self.launch("-n", "1", *words, "a.json", ":", "-n", "1", *words, "b.json").communicate(timeout=300)
        self.assertEqual(self.files(), ["a.json", "b.json"])


@unittest.skipIf(MPIEXEC, "the program was built with MPI")
class WithoutMpiTest(ProgramTest):
    def test_several_ranks_are_refused(self):
        self.assert_refused(SIM, "without MPI", env={**os.environ, "OMPI_COMM_WORLD_SIZE": "2"})
