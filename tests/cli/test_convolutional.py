"""What the program says about convolutional codes."""
import json

from program import ProgramTest

SIM = ["sim", "frame.bits=100", "code.type=convolutional", "code.constraint=3", "mapping.name=bpsk", "--esn0", "3",
       "--frames", "2", "--format", "json"]


class CatastrophicCodes(ProgramTest):
    def test_a_catastrophic_code_runs_with_a_warning(self):
        done = self.bicmid(*SIM, "code.generators=6,5")
        self.assertIn(b"catastrophic", done.stderr)
        self.assertIs(json.loads(done.stdout)["catastrophic"], True)

    def test_a_sound_code_brings_no_warning(self):
        done = self.bicmid(*SIM, "code.generators=5,7")
        self.assertEqual(done.stderr, b"")
        self.assertIs(json.loads(done.stdout)["catastrophic"], False)
