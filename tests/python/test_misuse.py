"""Bad input, closed handles, threads, Ctrl-C and memory."""
import copy
import os
import resource
import signal
import threading
import time
import tracemalloc
import unittest

import numpy as np

import bicmid as b


class Sparse:
    """To NumPy, SciPy's sparse matrices are just such an object."""

    shape = (1, 8)


def takers():
    """Calls that take 8 values, by the name of that argument."""
    code, ones = b.Code(8), np.ones(8)
    link = b.Link(code=code, mapping="bpsk")
    return [("received", lambda x: b.Demodulator(b.Modulation(8, "bpsk")).run(x, 1)),
            ("prior", lambda x: b.Demapper("bpsk").run(ones, 1, prior=x)),
            ("gains", lambda x: b.Demapper("bpsk").run(ones, 1, gains=x)),
            ("n0", lambda x: b.Demapper("bpsk").run(ones, x)), ("info", code.encode),
            ("coded_llr", b.Decoder(code).run), ("values", b.Interleaver.random(8).interleave),
            ("info", b.Transmitter(link).run), ("sent", lambda x: link.channel().run(x, 1)),
            ("received", lambda x: b.Receiver(link).run(x, 1)), ("symbols", b.Ofdm(8).modulate),
            ("received", lambda x: b.Equalizer(8, 0, 1).load(x, 1, 1)),
            ("ie", lambda x: b.curve_area(np.linspace(0, 1, 8), x))]


class BadInput(unittest.TestCase):
    def test_a_bad_array_is_named(self):
        for name, function in takers():
            function(np.ones(8))
            for bad in ("text", [], np.ones(7), np.ones((8, 3)), np.full(8, np.nan), Sparse(), [[1], [1, 1]],
                        np.ma.ones(8), {}):
                with self.subTest(name=name, bad=bad), self.assertRaisesRegex((TypeError, ValueError), name):
                    function(bad)

    def test_a_bad_value_is_named(self):
        for name, function in (
                ("info_bits", lambda: b.Code(-1)), ("info_bits", lambda: b.Code(2**64 + 8)),
                ("info_bits", lambda: b.Code(1.5)), ("info", lambda: b.Code(1).encode([256])),
                ("n0", lambda: b.Demapper("bpsk").run([1], 0)), ("metric", lambda: b.Demapper("bpsk", "fast")),
                ("mapping must be a bicmid.Mapping", lambda: b.Demapper(b.Code(1))), ("code", lambda: b.Decoder(None)),
                ("coded_llr", lambda: b.Decoder(b.Code(1)).run([1j])), ("sigma", lambda: b.j(-1)),
                ("link", lambda: b.simulate(3, 0)), ("frames", lambda: b.simulate("uncoded", 0, frames="x")),
                ("frame.bits", lambda: b.Link({"frame.bitz": 1})), ("nowhere.ini", lambda: b.Link("nowhere.ini")),
                ("code.generators", lambda: b.Link({"code.generators": [0o13, 0o15]})),
                (r"received\[0, 1\] is NaN", lambda: b.Demapper("bpsk").run([[1, np.nan]], 1)),
                (r"received\[1\] is inf", lambda: b.Receiver(b.Link(code=b.Code(2), mapping="bpsk")).run([1, 1e99], 1)),
                ("load", b.MimoDetector(1, 1, 1).run), ("pickled", lambda: copy.copy(b.Code(1)))):
            with self.subTest(name=name), self.assertRaisesRegex((TypeError, b.Error), name):
                function()

    def test_a_closed_handle_raises_and_its_children_live(self):
        with b.Link(code=b.Code(2), mapping="bpsk") as link:
            code, transmitter = link.code, b.Transmitter(link)
        link.close()
        for function in lambda: link.symbols, lambda: b.Receiver(link), lambda: b.capacity(link, 0):
            self.assertRaisesRegex(b.ClosedError, "link", function)
        self.assertEqual(transmitter.run(code.encode([1, 1])).tolist(), [-1, -1])

    def test_an_exception_in_a_callback_reaches_the_caller(self):
        link = b.Link(code=b.Code.custom(2, 2, lambda info: info, lambda llr: 1 / 0), mapping="bpsk")
        self.assertRaises(ZeroDivisionError, b.simulate, link, 0)
        self.assertRaises(ZeroDivisionError, b.simulate, "uncoded", 0, frames=10**12, progress=lambda share: 1 / 0)


class Threads(unittest.TestCase):
    def test_a_running_worker_refuses_a_second_call_and_survives_close(self):
        inside, leave, results = threading.Event(), threading.Event(), []

        def decode(llr):
            inside.set()
            leave.wait(60)
            return llr, llr

        decoder = b.Decoder(b.Code.custom(1, 1, lambda info: info, decode))
        thread = threading.Thread(target=lambda: results.append(decoder.run([3]).info_llr[0]))
        thread.start()
        inside.wait(60)
        self.assertRaisesRegex(b.BusyError, "decoder", decoder.run, [1])
        decoder.close()
        leave.set()
        thread.join()
        self.assertEqual(results, [3])

    def test_ctrl_c_ends_calls_that_would_take_minutes_or_more(self):
        signal.signal(signal.SIGINT, signal.default_int_handler)
        link = b.Link("extended", {"frame.bits": 1000})
        receiver = b.Receiver(b.Link(link.keys, stop="never"))
        for function in (lambda: b.simulate(link, 0, frames=10**12), lambda: b.Designer(esn0_db=3).link({}),
                         lambda: b.ExitMeter(bits=2e9).decoder_curve(link.code, [0.5]),
                         lambda: [receiver.run(np.ones((999, 1000)), 1) for _ in range(10**6)]):
            timer = threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT))
            timer.start()
            self.assertRaises(KeyboardInterrupt, function)
            while threading.active_count() > 1:  # The work itself ends too.
                time.sleep(0.01)
        self.assertEqual(receiver.run(np.ones(1000), 1).info.shape, (1000,))


class Memory(unittest.TestCase):
    def test_arrays_of_the_right_type_are_not_copied(self):
        demapper, received, prior = b.Demapper("bpsk"), np.ones(10**6, np.complex64), np.ones(10**6, np.float32)
        tracemalloc.start()
        extrinsic = demapper.run(received, 1, gains=received, prior=prior)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        self.assertLess(peak, 1.1 * extrinsic.nbytes)

    def test_memory_is_flat_over_100000_cycles(self):
        def resident_after(cycles):
            for _ in range(cycles):
                b.Demapper("bpsk")
            with open("/proc/self/statm") as status:
                return int(status.read().split()[1]) * resource.getpagesize()

        if not os.path.exists("/proc/self/statm"):
            self.skipTest("needs /proc")
        before = resident_after(1000)
        self.assertLess(resident_after(100000) - before, 10**6)
