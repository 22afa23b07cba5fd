"""The limits of docs/limits.md: past one, the refusal names the cause and takes little memory."""
import os
import pathlib
import re
import resource
import subprocess
import unittest

from program import PROGRAM, UNCODED, ProgramTest

ROOT = pathlib.Path(__file__).resolve().parents[2]
STATED = {name: int(value) for value, name in
          re.findall(r"\| (\d+) \| `BICMID_MAX_(\w+)` \|", (ROOT / "docs/limits.md").read_text(encoding="utf-8"))}
# A sanitizer adds memory of its own, and reserves terabytes of addresses.
SANITIZED = re.search(rb"__[at]san_init", pathlib.Path(PROGRAM).read_bytes()) is not None
MB = 1000000

RUN = "--esn0 3 --frames 1"
LONG = "extended frame.bits=1e7"  # Its interleaver alone has 200 MB.
MATRIX = f"sim code.type=ldpc mapping.name=bpsk {RUN} code.matrix="


def address_space(size):
    return lambda: resource.setrlimit(resource.RLIMIT_AS, (size, size))


class SizesTest(ProgramTest):
    def assert_cheaply_refused(self, command, *named, status=2, **options):
        with self.subTest(command[:120]):
            process = self.start(*command.split(), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, **options)
            message = process.stderr.read().decode()
            _, ending, usage = os.wait4(process.pid, 0)
            process.returncode = os.WEXITSTATUS(ending) if os.WIFEXITED(ending) else -1
            self.assertEqual(process.returncode, status, message)
            for text in named:
                self.assertIn(str(text), message)
            if not SANITIZED and os.uname().sysname == "Linux":
                self.assertLess(usage.ru_maxrss * 1024, 100 * MB)

    def test_the_table_states_every_macro(self):
        headers = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "include/bicmid").glob("*.h"))
        defined = {name: int(value) for name, value in re.findall(r"#define BICMID_MAX_(\w+) (.*)", headers)}
        self.assertEqual(STATED, defined)

    def test_a_number_just_past_or_far_past_its_limit(self):
        for command, key, limit in [
                (f"sim uncoded {RUN} ", "frame.bits=", STATED["FRAME_BITS"]),
                (f"sim {LONG} {RUN} ", "code.degrees=", STATED["DEGREE"]),
                (f"sim {LONG} {RUN} ", "code.check=", STATED["DEGREE"]),
                (f"sim {LONG} {RUN} ", "receiver.iterations=", STATED["ITERATIONS"]),
                (f"sim convolutional frame.bits=1e8 {RUN} ", "code.constraint=", STATED["STATES"].bit_length()),
                (f"sim ldpc frame.bits=1e6 {RUN} ", "code.iterations=", STATED["LDPC_ITERATIONS"]),
                (f"sim turbo frame.bits=1e8 {RUN} ", "code.iterations=", STATED["TURBO_ITERATIONS"]),
                (f"sim {LONG} {RUN} channel.type=rayleigh ", "channel.transmit=", STATED["ANTENNAS"]),
                (f"sim {LONG} {RUN} channel.type=rayleigh ", "channel.receive=", STATED["ANTENNAS"]),
                (f"sim multipath frame.bits=1e7 {RUN} ", "channel.paths=", STATED["TAPS"]),
                (f"sim ofdm frame.bits=1e7 {RUN} ", "channel.subcarriers=", STATED["SUBCARRIERS"]),
                (f"sim ofdm frame.bits=1e7 {RUN} ", "channel.prefix=", STATED["SUBCARRIERS"]),
                (f"sim {LONG} ", "--esn0=", STATED["SNR_DB"]),
                (f"sim {LONG} {RUN} ", "--threads=", STATED["THREADS"]),
                (f"sim {LONG} --esn0 3 ", "--frames=", 10 ** 15),
                ("bound convolutional ", "--terms=", STATED["SPECTRUM_TERMS"])]:
            for value in limit + 1, 10 ** 30:
                self.assert_cheaply_refused(f"{command}{key}{value}", key[:-1], limit)

    def test_a_list_just_past_or_far_past_its_limit(self):
        code = f"sim convolutional frame.bits=1e8 {RUN}"
        for command, value, limit in [
                (f"{code} code.generators=", "7", STATED["CODE_OUTPUTS"]),
                (f"{code} code.constraint=", "2", STATED["CODE_INPUTS"]),
                (f"sim irregular-convolutional {RUN} code.shares= code.subcodes=", ".5", STATED["SUBCODES"]),
                (f"sim {LONG} {RUN} channel.type=multipath channel.taps=", "1", STATED["TAPS"]),
                (f"sim {LONG} {RUN} mapping.doping=", "b", 256),
                (f"sim {LONG} --esn0=", "1", STATED["POINTS"])]:
            for count in limit + 1, 40000:
                self.assert_cheaply_refused(command + ",".join([value] * count), limit)
        self.assert_cheaply_refused("exit extended --esn0 1 --ia 0:0.0004:1", "--ia", STATED["EXIT_POINTS"])

    def test_sizes_that_multiply_past_a_limit(self):
        frame = STATED["FRAME_BITS"]
        for command, *named in [
                ("extended frame.bits=200000001", "coded bits", frame),
                ("convolutional frame.bits=5e8", "coded bits", frame),
                ("irregular-convolutional frame.bits=1e9", "coded bits", frame),
                ("turbo code.permutation=random frame.bits=333333333", "coded bits", frame),
                ("ofdm frame.bits=1e7 channel.prefix=1e6", "samples", frame),
                ("ldpc frame.bits=1048577", "frame.bits", STATED["MATRIX_SIDE"]),
                ("ldpc frame.bits=1e6 code.degrees=9 code.shares=", "ones", STATED["MATRIX_ENTRIES"]),
                ("ldpc frame.bits=1048576 code.degrees=3 code.shares=", "triangular", 32768),
                ("ldpc frame.bits=1e5 code.degrees=40 code.shares=", "triangular", 32768),
                ("convolutional code.constraint=7,6 code.generators=1,1,1/1,1,1", "states", STATED["STATES"]),
                ("convolutional code.puncture=" + "/".join(["1" * 4097] * 2), STATED["PUNCTURE_PERIOD"]),
                (f"{LONG} channel.type=rayleigh channel.transmit=3 receiver.detection=joint", "15 bits"),
                ("ldpc frame.bits=1e6 channel.type=rayleigh channel.transmit=4 receiver.detection=joint", "16 bits")]:
            self.assert_cheaply_refused(f"sim {command} {RUN}", *named)
        self.assert_cheaply_refused("sim extended receiver.iterations=1e5 --esn0 0:20", "21 SNRs", 2000000)

    def test_a_mistake_shows_before_a_long_frame_is_built(self):
        for command, named in [
                (f"sim {LONG} {RUN} mapping.name=qam", "mapping.name"),
                (f"sim {LONG} --esn0 0:1e-12:1", "more than 10000 values"),
                (f"rx {LONG} --ebn0 x -i a -o b", "--ebn0"),
                (f"sim {LONG} {RUN} channel.prefix=3", "channel.prefix"),
                (f"sim {LONG} {RUN} channel.prefix=3 interleaver.type=block", "channel.prefix"),
                (f"sim {LONG} {RUN} channel.type=rayleigh channel.blocks=1e9", "channel.blocks"),
                (f"sim {LONG} {RUN} interleaver.spread=3", "interleaver.spread has no meaning"),
                (f"sim {LONG} {RUN} interleaver.type=s-random interleaver.spread=7071", "spread of 7071"),
                (f"sim turbo frame.bits=5e7 code.permutation=random code.check=3 {RUN}", "code.check has no meaning")]:
            self.assert_cheaply_refused(command, named)

    def test_a_huge_or_endless_file(self):
        for name, size in ("a.ini", STATED["FILE_BYTES"] + 1), ("b.ini", 1 << 32), ("a.json", (64 << 20) + 1):
            with open(self.folder / name, "wb") as file:
                file.truncate(size)
        for path in "a.ini", "b.ini", "/dev/zero":
            for command in f"sim {RUN} ", "mapping mapping.file=", MATRIX:
                self.assert_cheaply_refused(command + path, path, "32 MiB")
        for command in f"sim {RUN} a.json", "plot a.json --plot a.png", "plot /dev/zero --plot a.png":
            self.assert_cheaply_refused(command, "64 MiB")
        (self.folder / "points.txt").write_text("1 1\n" * 4097)
        self.assert_cheaply_refused("mapping mapping.file=points.txt", "points.txt:4097", 1 << STATED["LABEL_BITS"])
        (self.folder / "list.ini").write_text("mapping.points = " + "1 " * (STATED["LIST_VALUES"] + 1))
        self.assert_cheaply_refused("mapping list.ini", "mapping.points", STATED["LIST_VALUES"])

    def test_one_value_or_row_that_fills_a_file(self):
        def fill(head, unit, encoding="utf-8"):
            head, unit = head.encode(encoding), unit.encode(encoding)
            with open(self.folder / "full", "wb") as file:
                file.write(head)
                for _ in range(511):  # in pieces, as a child starts with its parent's peak memory
                    file.write(unit * (STATED["FILE_BYTES"] // 512 // len(unit)))

        for key, unit, encoding in [("mapping.points", "\u4e00", "utf-16-le"), ("mapping.points", "1\n", "utf-8"),
                                    ("code.puncture", "1", "utf-8"), ("code.generators", "7 ", "utf-16-be")]:
            fill(f"{key} = ", unit, encoding)
            self.assert_cheaply_refused(f"sim full {RUN}", f"full:1: {key}", "4 MiB")
        fill("", "1 ")
        self.assert_cheaply_refused("mapping mapping.file=full", "full:1", STATED["LIST_VALUES"])
        (self.folder / "row.txt").write_text("1 " * 5000)
        self.assert_cheaply_refused("mapping mapping.file=row.txt", "has 5000 numbers")

    @unittest.skipIf(SANITIZED, "needs ulimit -v")
    def test_a_header_allocates_nothing_until_the_data_is_there(self):
        side = STATED["MATRIX_SIDE"]
        for name, text, named in [("a.alist", f"{side} {side}\n8 8\n", "cut short"),
                                  ("b.alist", f"{side + 1} 4\n8 8\n", side),
                                  ("a.qc", "4096 4096 512\n0 1\n", "a.qc:2"),
                                  ("b.qc", f"2 1 {side}\n0 0\n", side)]:
            (self.folder / name).write_text(text)
            self.assert_cheaply_refused(MATRIX + name, name, named, preexec_fn=address_space(60 * MB))

    @unittest.skipIf(SANITIZED, "needs ulimit -v")
    def test_a_frame_that_cannot_fit_says_so_at_the_start(self):
        for command in [f"sim {LONG} {RUN}", f"sim {LONG} {RUN} interleaver.type=s-random", f"tx {LONG} -i a -o b",
                        f"channel {LONG} --esn0 3 -i a -o b", f"rx {LONG} --esn0 3 -i a -o b",
                        f"sim turbo frame.bits=3e8 code.permutation=random {RUN}"]:
            self.assert_cheaply_refused(command, "out of memory", "MB are free", status=1,
                                        preexec_fn=address_space(800 * MB))

    @unittest.skipIf(SANITIZED, "needs ulimit -v")
    def test_rx_takes_the_threads_that_fit(self):
        link, data = [*UNCODED, "frame.bits=3e5"], bytes(range(256)) * 3000  # 21 frames, and 12 MB a thread
        (self.folder / "sent").write_bytes(data)
        self.bicmid("tx", *link, "-i", "sent", "-o", "samples")
        self.bicmid("rx", *link, "--esn0", "10", "--threads", "64", "-i", "samples", "-o", "received",
                    preexec_fn=address_space(150 * MB))
        self.assertEqual((self.folder / "received").read_bytes(), data)
