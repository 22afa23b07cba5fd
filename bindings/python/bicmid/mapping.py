"""Mappings, and the blocks that turn a frame's bits into symbols."""
import os
from typing import NamedTuple, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Doubles, Samples, array, empty_rows, frames_in, optional, rows, sequence, shaped
from ._call import OUT, Getter, Watch, call, copy_of, listed, long_call
from ._convert import whole
from ._handle import Handle
from .errors import ArgumentError


class MappingSpectrum(NamedTuple):
    """The mean number of competing labels at each squared distance."""

    distance2: Doubles
    without_prior: Doubles
    with_prior: Doubles


def mapping_names() -> list[str]:
    """Lists the built-in mappings."""
    return listed("mapping_name")


class Mapping(Handle):
    """A constellation with its labeling: a built-in name, at unit energy, or points[label], used as given.

    >>> Mapping([-3, -1, 3, 1]).map([0, 1, 1, 0]).real.tolist()
    [-1.0, 3.0]
    """

    label_bits = Getter("mapping_label_bits", int, "The bits in a label.")
    samples_per_symbol = Getter("mapping_samples_per_symbol", int, "M for FSK and PPM, and otherwise 1.")
    distinct_points = Getter("mapping_distinct_points", int, "Fewer than the labels in an extended mapping.")

    def __init__(self, points: str | ArrayLike) -> None:
        if isinstance(points, str):
            self._pointer = call("mapping_create_named", OUT, points)
        else:
            given = shaped("points", points, np.complex64, None)
            self._pointer = call("mapping_create", OUT, given, given.size)

    @classmethod
    def from_file(cls, path: str | os.PathLike[str]) -> "Mapping":
        """Reads I and Q of one label from each line."""
        return cls._adopt(call("mapping_create_from_file", OUT, path))

    @property
    def points(self) -> Samples:
        """The point of each label; for FSK and PPM, a row of samples."""
        return copy_of("mapping_points", self, np.complex64, 1 << self.label_bits, self.samples_per_symbol).squeeze()

    def map(self, bits: ArrayLike) -> Samples:
        """Maps the bits along the last axis. The first bit of a label is its most significant."""
        given = array("bits", bits, np.uint8)
        symbols, rest = divmod(given.shape[-1], self.label_bits)
        if rest:
            raise ArgumentError(f"bits must hold whole labels of {self.label_bits} along its last axis, "
                                f"not the shape {given.shape}")
        samples = empty_rows(given, symbols * self.samples_per_symbol, np.complex64)
        call("mapping_map", self, frames_in(given) * symbols, given, samples)
        return samples

    def spectrum(self) -> MappingSpectrum:
        """Computes the distance spectra at unit energy."""
        count = long_call("mapping_spectrum", self, 0, None, None, None, OUT)
        result = MappingSpectrum(*np.empty((3, count)))
        long_call("mapping_spectrum", self, count, result.distance2, result.without_prior, result.with_prior, OUT)
        return result

    def harmonic_means(self) -> tuple[float, float]:
        """Gives the harmonic mean squared distance without priors, and with perfect ones."""
        before, after = call("mapping_harmonic_means", self, OUT, OUT)
        return before, after

    def llr_density(self, esn0_db: float, llr: ArrayLike) -> Doubles:
        """Gives the closed-form density of the max-log LLR on AWGN, signed so that positive is right."""
        where = array("llr", llr, np.float64)
        density = np.empty_like(where)
        call("mapping_llr_density", self, esn0_db, where.size, where, density)
        return density

    def llr_histogram(self, esn0_db: float, low: float, high: float, bins: int, *, symbols: int = 1000000,
                      seed: int = 1) -> Doubles:
        """Measures that density, in bins of one width from `low` to `high`."""
        density = np.empty(whole("bins", bins))
        long_call("mapping_llr_histogram", self, esn0_db, seed, symbols, low, high, bins, density, watch=Watch(None))
        return density


def as_mapping(mapping: Mapping | str) -> Mapping:
    return Mapping(mapping) if isinstance(mapping, str) else mapping


def as_mappings(name: str, mappings: Sequence[Mapping | str]) -> list[Mapping]:
    return [as_mapping(each) for each in sequence(name, mappings)]


class Modulation(Handle):
    """A frame of `bits`: the doped accumulator of period `accumulator`, the doping mappings, then `mapping`.

    >>> Modulation(1000, "qam16-sp", doping=["qam4-gray"], doping_shares=[0.1]).bits
    1000
    """

    bits = Getter("modulation_bits", int, "The bits in a frame, without the padding.")
    symbols = Getter("modulation_symbols", int, "The symbols in a frame.")
    samples = Getter("modulation_samples", int, "The complex samples in a frame.")

    def __init__(self, bits: int, mapping: Mapping | str, *, doping: Sequence[Mapping | str] = (),
                 doping_shares: ArrayLike | None = None, accumulator: int = 0) -> None:
        doped = as_mappings("doping", doping)
        shares = optional("doping_shares", doping_shares, np.float64, len(doped))
        self._pointer = call("modulation_create", OUT, bits, as_mapping(mapping), doped, shares, len(doped),
                             accumulator)

    def map(self, bits: ArrayLike) -> Samples:
        """Turns frames of bits into frames of samples."""
        given = rows("bits", bits, np.uint8, self.bits)
        samples = empty_rows(given, self.samples, np.complex64)
        call("modulation_map", self, frames_in(given), given, samples)
        return samples


class Differential(Handle):
    """Differential PSK, with `block_length` symbols after each reference, or 0 for the whole frame.

    >>> Differential(Modulation(2, "bpsk")).encode([-1, -1]).real.round().tolist()
    [1.0, -1.0, 1.0]
    """

    blocks = Getter("differential_blocks", int, "The blocks in a frame.")
    samples = Getter("differential_samples", int, "The samples in a frame, with the references.")

    def __init__(self, modulation: Modulation, block_length: int = 0) -> None:
        self._pointer = call("differential_create", OUT, modulation, block_length)
        self._bits = modulation.bits

    def encode(self, symbols: ArrayLike) -> Samples:
        """Turns frames from Modulation.map() into samples."""
        given = rows("symbols", symbols, np.complex64, self.samples - self.blocks)
        samples = empty_rows(given, self.samples, np.complex64)
        call("differential_encode", self, frames_in(given), given, samples)
        return samples
