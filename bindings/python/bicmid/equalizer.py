"""OFDM, and the soft-cancellation MMSE workers. With one antenna, or one block, that axis may be left out."""
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Floats, Samples, optional, shaped
from ._call import OUT, call
from ._convert import whole
from ._handle import Claim, Handle
from .errors import ArgumentError


def fast_fft_length(length: int) -> int:
    """Gives the smallest length from `length` on whose FFT is fast."""
    return int(call("fast_fft_length", length))


def _trim(result: Any) -> Any:
    return result[..., 0] if result.shape[-1] == 1 else result


class Ofdm(Handle):
    """Converts between subcarriers and samples with a cyclic prefix. Arrays are [block, position, antenna].

    >>> Ofdm(64, prefix=16).modulate(np.ones((3, 64))).shape
    (3, 80)
    """

    def __init__(self, subcarriers: int, prefix: int = 0) -> None:
        self._pointer = call("ofdm_create", OUT, subcarriers, prefix)
        self._subcarriers, self._samples = int(subcarriers), int(subcarriers) + int(prefix)

    def modulate(self, symbols: ArrayLike, antennas: int = 1) -> Samples:
        """Turns symbols into samples of the same energy."""
        return self._convert("ofdm_modulate", "symbols", symbols, antennas, self._subcarriers, self._samples)

    def demodulate(self, samples: ArrayLike, antennas: int = 1) -> Samples:
        """Undoes modulate()."""
        return self._convert("ofdm_demodulate", "samples", samples, antennas, self._samples, self._subcarriers)

    def response(self, impulse_response: ArrayLike, taps: int, pairs: int = 1) -> Samples:
        """Turns taps [block, tap, pair of antennas] into the gain of each subcarrier."""
        given = shaped("impulse_response", impulse_response, np.complex64, None, whole("taps", taps),
                       whole("pairs", pairs))
        gains = np.empty((len(given), self._subcarriers, given.shape[2]), np.complex64)
        call("ofdm_response", self, len(given), taps, pairs, given, gains)
        return np.asarray(_trim(gains))

    def _convert(self, function: str, name: str, values: ArrayLike, antennas: int, before: int, after: int) -> Samples:
        given = shaped(name, values, np.complex64, None, before, whole("antennas", antennas))
        result = np.empty((len(given), after, given.shape[2]), np.complex64)
        call(function, self, len(given), antennas, given, result)
        return np.asarray(_trim(result))


class _Canceller(Handle):
    _kind: str
    _loaded: tuple[int, ...] | None = None

    def _prepare(self, received: tuple[int, ...], gains: tuple[int, ...], sent: tuple[int, ...]) -> None:
        self._received, self._gains, self._sent = received, gains, sent
        # The size of run()'s arrays follows the last load(), so the two must not overlap even between their C calls.
        self._turn = Claim()

    def load(self, received: ArrayLike, gains: ArrayLike, n0: float) -> None:
        """Takes in what stays the same over the iterations."""
        samples = shaped("received", received, np.complex64, None, *self._received)
        taps = shaped("gains", gains, np.complex64, len(samples), *self._gains)
        with self._turn.held(self._kind):
            self._loaded = None
            call(self._kind + "_load", self, len(samples), samples, taps, n0)
            self._loaded = (len(samples), *self._sent)

    def run(self, mean: ArrayLike | None = None, variance: ArrayLike | None = None) -> tuple[Samples, Floats]:
        """Cancels the soft symbols. Gives each symbol's estimate and noise variance, for Demapper.run()."""
        with self._turn.held(self._kind):
            self._open()
            if self._loaded is None:
                raise ArgumentError(f"{self._kind} holds no samples: call load() first")
            estimate, noise = np.empty(self._loaded, np.complex64), np.empty(self._loaded, np.float32)
            call(self._kind + "_run", self, optional("mean", mean, np.complex64, *self._loaded),
                 optional("variance", variance, np.float32, *self._loaded), estimate, noise)
        return _trim(estimate), _trim(noise)


class Equalizer(_Canceller):
    """The FD SC-MMSE equalizer, for up to `blocks` blocks at once.

    Samples are [block, prefix + block_length, receive], gains [block, tap, receive, transmit], and symbols
    [block, block_length, transmit].

    >>> equalizer = Equalizer(4, prefix=0, taps=1)
    >>> equalizer.load([2, -2, 2, 2], gains=[2], n0=0.1)
    >>> equalizer.run()[0].real.round(3).tolist()
    [[1.0, -1.0, 1.0, 1.0]]
    """

    _kind = "equalizer"

    def __init__(self, block_length: int, prefix: int, taps: int, *, blocks: int = 1, transmit: int = 1,
                 receive: int = 1) -> None:
        self._pointer = call("equalizer_create", OUT, blocks, block_length, prefix, taps, transmit, receive)
        self._prepare((int(prefix + block_length), int(receive)), (int(taps), int(receive), int(transmit)),
                      (int(block_length), int(transmit)))


class MimoDetector(_Canceller):
    """Soft-cancellation MMSE detection of up to `vectors` vectors y = H x + noise.

    Samples are [vector, receive], gains [vector, receive, transmit], and symbols [vector, transmit].

    >>> mimo = MimoDetector(1, 2, 2)
    >>> mimo.load([[2, -2]], [2 * np.eye(2)], 0.1)
    >>> mimo.run()[0].real.round(3).tolist()
    [[1.0, -1.0]]
    """

    _kind = "mimo_detector"

    def __init__(self, vectors: int, transmit: int, receive: int) -> None:
        self._pointer = call("mimo_detector_create", OUT, vectors, transmit, receive)
        self._prepare((int(receive),), (int(receive), int(transmit)), (int(transmit),))
