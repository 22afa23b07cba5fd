"""tx and rx, with a channel of the test's own in between."""
import array
import json
import math
import random
import resource
import signal
import subprocess
import zlib

from program import CODED, UNCODED, ProgramTest

PLAIN = [*UNCODED, "interleaver.type=none"]
FRAME_BYTES = 8 * 1000
PAYLOAD = 1000 // 8 - 18
PIPES = ["--input", "-", "--output", "-"]


def some_bytes(count, seed=1):
    generator = random.Random(seed)
    return bytes(generator.getrandbits(8) for _ in range(count))


def frames_of(samples):
    return [samples[at:at + FRAME_BYTES] for at in range(0, len(samples), FRAME_BYTES)]


def flip(samples, bits):
    """Inverts information bits of the plain link."""
    values = array.array("f", samples)
    for bit in bits:
        values[2 * bit] *= -1
    return values.tobytes()


class Transfer(ProgramTest):
    def send(self, data, link=PLAIN):
        return self.bicmid("tx", *link, *PIPES, stdin=data).stdout

    def receive(self, samples, *words, link=PLAIN, status=0):
        return self.bicmid("rx", *link, *PIPES, "--esn0", "10", *words, stdin=samples, status=status)

    def test_every_length_comes_back_in_whole_frames(self):
        for length in 0, 1, PAYLOAD - 1, PAYLOAD, PAYLOAD + 1, 2 * PAYLOAD, 70000:
            data = some_bytes(length)
            samples = self.send(data)
            self.assertEqual(len(samples), max(1, math.ceil(length / PAYLOAD)) * FRAME_BYTES)
            self.assertEqual(self.receive(samples, "--threads", "2").stdout, data)

    def test_frames_too_short_for_a_header_carry_a_file(self):
        data = some_bytes(300)
        for bits in 1, 7, 100, 255, 256, 259:
            link = [*UNCODED, f"frame.bits={bits}"]
            self.assertEqual(self.receive(self.send(data, link), link=link).stdout, data)

    def test_a_file_survives_noise_on_a_coded_link(self):
        data = some_bytes(1000)
        (self.folder / "data").write_bytes(data)
        sent = self.result("tx", *CODED, "-i", "data", "-o", "sent")
        noise = random.Random(2)
        samples = array.array("f", (self.folder / "sent").read_bytes())
        self.assertEqual(len(samples), 2 * sent["frames"] * sent["symbols"])
        (self.folder / "noisy").write_bytes(array.array("f", (x + noise.gauss(0, 0.3) for x in samples)).tobytes())
        received = self.result("rx", *CODED, "--esn0", "7.45", "-i", "noisy", "-o", "back")
        self.assertEqual((received["frames"], received["bytes"]), (sent["frames"], 1000))
        self.assertEqual((self.folder / "back").read_bytes(), data)

    def test_a_file_of_zeros_is_sent_with_unit_energy(self):
        samples = array.array("f", self.send(bytes(5000), [*UNCODED, "frame.bits=8000", "mapping.name=qam16-gray"]))
        self.assertAlmostEqual(2 * sum(x * x for x in samples) / len(samples), 1, delta=0.05)

    def test_failed_frames_are_named_and_the_old_output_stays(self):
        (self.folder / "back").write_text("old")
        samples = flip(self.send(some_bytes(6 * PAYLOAD)), [1500, 3000, 4999])
        done = self.bicmid("rx", *PLAIN, "--esn0", "10", "-i", "-", "-o", "back", "--format", "json", stdin=samples,
                           status=1)
        self.assertIn(b"3 of 6 frames failed: 1, 3-4\n", done.stderr)
        self.assertEqual([(run["first"], run["last"]) for run in json.loads(done.stdout)["failed"]], [(1, 1), (3, 4)])
        self.assertEqual((self.files(), (self.folder / "back").read_text()), (["back"], "old"))

    def test_a_pipe_gets_only_good_bytes_unless_damaged_ones_are_asked_for(self):
        data = some_bytes(2 * PAYLOAD + 5)
        samples = flip(self.send(data), [1000 + 8 * 18, 2000 + 8 * 18 + 7])
        self.assertEqual(self.receive(samples, status=1).stdout, data[:PAYLOAD])
        damaged = bytearray(data)
        damaged[PAYLOAD] ^= 0x80
        damaged[2 * PAYLOAD] ^= 1
        self.assertEqual(self.receive(samples, "--keep-damaged", status=1).stdout, damaged)

    def test_good_frames_in_the_wrong_place_are_noticed(self):
        a, b, c = frames_of(self.send(some_bytes(3 * PAYLOAD)))
        foreign = frames_of(self.send(some_bytes(3 * PAYLOAD, seed=2)))[1]
        cases = {b"cut short: frame 2": a + b, b"1 (out of sequence)": a + c, b"(from another file)": a + foreign + c,
                 b"3 (after the end": a + b + c + a, b"1 of 1 frames failed": bytes(FRAME_BYTES)}
        for message, samples in cases.items():
            self.assertIn(message, self.receive(samples, status=1).stderr)

    def test_a_later_packet_format_is_refused_by_number(self):
        change = bytes([1 ^ 2]) + bytes(120)
        checksum_change = zlib.crc32(change) ^ zlib.crc32(bytes(121))  # a CRC is affine
        mask = int.from_bytes(checksum_change.to_bytes(4, "big") + change, "big")
        samples = flip(self.send(b"x"), [bit for bit in range(1000) if mask >> (999 - bit) & 1])
        self.assertIn(b"packet format 2", self.receive(samples, status=2).stderr)

    def test_malformed_samples_are_refused(self):
        samples = self.send(some_bytes(2 * PAYLOAD))
        not_a_number = samples[:FRAME_BYTES + 24] + array.array("f", [math.nan]).tobytes() + samples[FRAME_BYTES + 28:]
        for named, stdin in ("no samples", b""), ("frame 1 ends", samples[:-3]), ("sample 3 of frame 1", not_a_number):
            self.assert_refused(["rx", *PLAIN, "--esn0", "10", "-i", "-", "-o", "back"], named, stdin=stdin)
        self.assertEqual(self.files(), [])

    def test_wrong_files_are_refused(self):
        (self.folder / "data").write_text("kept")
        self.assert_refused(["tx", *PLAIN, "-i", "data"], "--output")
        self.assert_refused(["tx", *PLAIN, "-i", "absent", "-o", "out"], "absent")
        self.assert_refused(["tx", *PLAIN, "-i", ".", "-o", "out"], "directory")
        self.assert_refused(["tx", *PLAIN, "-i", "data", "-o", "./data"], "same file")
        self.assert_refused(["rx", *PLAIN, "-i", "data", "-o", "out", "--esn0", "1,2"], "one SNR")
        self.assertEqual(self.files(), ["data"])

    def test_a_failed_write_keeps_the_old_file(self):
        (self.folder / "sent").write_text("old")
        self.assert_refused(["tx", *PLAIN, "-i", "-", "-o", "sent"], "sent: cannot write", status=1, stdin=bytes(9000),
                            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50000, 50000)))
        self.assertEqual((self.files(), (self.folder / "sent").read_text()), (["sent"], "old"))

    def test_nohup_keeps_a_hangup_from_ending_it(self):
        process = self.start("tx", *PLAIN, "-i", "-", "-o", "sent", stdin=subprocess.PIPE, stdout=subprocess.DEVNULL,
                             bufsize=0, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        process.stdin.write(bytes(100000))
        process.send_signal(signal.SIGHUP)
        process.stdin.close()
        self.assertEqual(process.wait(timeout=60), 0)
        self.assertEqual(self.files(), ["sent"])

    def test_ctrl_c_leaves_no_partial_file(self):
        process = self.start("tx", *PLAIN, "-i", "-", "-o", "sent", stdin=subprocess.PIPE, bufsize=0)
        process.stdin.write(bytes(100000))  # more than a pipe holds, so tx is at work when this returns
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(timeout=60), -signal.SIGINT)
        self.assertEqual(self.files(), [])
