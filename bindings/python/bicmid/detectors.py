"""The workers that turn samples and prior LLRs into extrinsic LLRs. An LLR is ln P(0)/P(1)."""
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Floats, Samples, array, empty_rows, frames_in, locate, optional, rows, shaped
from ._call import OUT, call
from ._handle import Handle
from .errors import ArgumentError
from .mapping import Differential, Mapping, Modulation, as_mapping

Metric = Literal["exact", "max-log"]
Phase = Literal["known", "unknown"]


def _detect(function: str, worker: Handle, count: int, samples: NDArray[Any], gains: ArrayLike | None,
            gain_count: int, n0: object, prior: ArrayLike | None, bits: int) -> Floats:
    extrinsic = empty_rows(samples, bits, np.float32)
    known = optional("gains", gains, np.complex64, *samples.shape[:-1], gain_count, scan=False)
    llrs = optional("prior", prior, np.float32, *extrinsic.shape, scan=False)
    try:
        call(function, worker, count, samples, known, n0, llrs, extrinsic)
    except ArgumentError as error:
        raise locate(error, received=samples, gains=known, prior=llrs) from None
    return extrinsic


def _noise(n0: ArrayLike, samples: NDArray[Any]) -> tuple[str, object]:
    if np.isscalar(n0) or getattr(n0, "shape", None) == ():
        return "", n0
    return "_varying", shaped("n0", n0, np.float32, *samples.shape, scan=False)


class Demapper(Handle):
    """The soft demapper of one mapping.

    >>> Demapper("bpsk").run([0.5], n0=1).round(3).tolist()
    [2.0]
    """

    def __init__(self, mapping: Mapping | str, metric: Metric = "exact") -> None:
        mapping = as_mapping(mapping)
        self._pointer = call("demapper_create", OUT, mapping, metric)
        self._bits = mapping.label_bits

    def run(self, received: ArrayLike, n0: ArrayLike, *, gains: ArrayLike | None = None,
            prior: ArrayLike | None = None) -> Floats:
        """Gives each symbol's LLRs in turn along the last axis. `n0` is one variance, or one for each symbol."""
        samples = array("received", received, np.complex64, scan=False)
        suffix, noise = _noise(n0, samples)
        length = samples.shape[-1]
        return _detect("demapper_run" + suffix, self, samples.size, samples, gains, length, noise, prior,
                       length * self._bits)

    def soft_symbols(self, prior: ArrayLike) -> tuple[Samples, Floats]:
        """Gives each symbol's mean and variance from the LLRs of its bits."""
        llrs = array("prior", prior, np.float32, scan=False)
        symbols, rest = divmod(llrs.shape[-1], self._bits)
        if rest:
            raise ArgumentError(f"prior must hold whole labels of {self._bits} along its last axis, "
                                f"not the shape {llrs.shape}")
        mean, variance = empty_rows(llrs, symbols, np.complex64), empty_rows(llrs, symbols, np.float32)
        call("demapper_soft_symbols", self, mean.size, llrs, mean, variance)
        return mean, variance


class Demodulator(Handle):
    """The demappers of a modulation, joined with its accumulator.

    >>> modulation = Modulation(4, "qam4-gray", accumulator=2)
    >>> (Demodulator(modulation).run(modulation.map([1, 0, 1, 1]), 0.1) < 0).astype(int).tolist()
    [1, 0, 1, 1]
    """

    def __init__(self, modulation: Modulation, metric: Metric = "exact") -> None:
        self._pointer = call("demodulator_create", OUT, modulation, metric)
        self._bits, self._symbols = modulation.bits, modulation.symbols

    def run(self, received: ArrayLike, n0: ArrayLike, *, gains: ArrayLike | None = None,
            prior: ArrayLike | None = None) -> Floats:
        """As Demapper.run(), for whole frames."""
        samples = rows("received", received, np.complex64, self._symbols, scan=False)
        suffix, noise = _noise(n0, samples)
        return _detect("demodulator_run" + suffix, self, frames_in(samples), samples, gains, self._symbols, noise,
                       prior, self._bits)


class _FrameDetector(Handle):
    _function: str
    _bits: int
    _samples: int
    _gains: int

    def run(self, received: ArrayLike, n0: float, *, gains: ArrayLike | None = None,
            prior: ArrayLike | None = None) -> Floats:
        """Gives the extrinsic LLRs of whole frames. Along the last axis, the antennas vary fastest."""
        samples = rows("received", received, np.complex64, self._samples, scan=False)
        return _detect(self._function, self, frames_in(samples), samples, gains, self._gains, n0, prior, self._bits)


class OrthogonalDetector(_FrameDetector):
    """Detects FSK or PPM. There is one gain for each symbol and antenna.

    >>> fsk = Modulation(2, "fsk4")
    >>> (OrthogonalDetector(fsk, phase="unknown").run(1j * fsk.map([1, 0]), 0.1) < 0).tolist()
    [True, False]
    """

    _function = "orthogonal_detector_run"

    def __init__(self, modulation: Modulation, metric: Metric = "exact", *, phase: Phase = "known",
                 receive: int = 1) -> None:
        self._pointer = call("orthogonal_detector_create", OUT, modulation, metric, phase, receive)
        self._bits = modulation.bits
        self._samples, self._gains = modulation.samples * int(receive), modulation.symbols * int(receive)


class DifferentialDetector(_FrameDetector):
    """Detects differential PSK. There is one gain for each block and antenna.

    >>> (DifferentialDetector(Differential(Modulation(2, "bpsk"))).run([1, -1, -1], 0.1) < 0).tolist()
    [True, False]
    """

    _function = "differential_detector_run"

    def __init__(self, differential: Differential, metric: Metric = "exact", *, phase: Phase = "known",
                 receive: int = 1) -> None:
        self._pointer = call("differential_detector_create", OUT, differential, metric, phase, receive)
        self._bits = differential._bits
        self._samples, self._gains = differential.samples * int(receive), differential.blocks * int(receive)


class JointDemapper(Handle):
    """Demaps the labels of all transmit antennas at once.

    >>> JointDemapper("bpsk", 2, 2).run([[0.5, -1]], 1, gains=[np.eye(2)]).round(3).tolist()
    [[2.0, -4.0]]
    """

    def __init__(self, mapping: Mapping | str, transmit: int, receive: int, metric: Metric = "exact") -> None:
        mapping = as_mapping(mapping)
        self._pointer = call("joint_demapper_create", OUT, mapping, metric, transmit, receive)
        self._transmit, self._receive, self._bits = int(transmit), int(receive), mapping.label_bits

    def run(self, received: ArrayLike, n0: float, *, gains: ArrayLike, prior: ArrayLike | None = None) -> Floats:
        """Takes samples [vector, receive] and gains [vector, receive, transmit]. LLRs are [vector, all bits]."""
        samples = shaped("received", received, np.complex64, None, self._receive)
        matrices = shaped("gains", gains, np.complex64, len(samples), self._receive, self._transmit)
        return _detect("joint_demapper_run", self, len(samples), samples, matrices.reshape(len(samples), -1),
                       self._receive * self._transmit, n0, prior, self._transmit * self._bits)
