"""Outer codes and their decoders."""
from ctypes import c_int, c_uint, c_void_p
from typing import Callable, Literal, NamedTuple, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Bits, Doubles, Floats, empty_rows, frames_in, optional, pieces, rows, sequence, shaped, vector
from ._call import OUT, Getter, call, long_call
from ._callbacks import read, require_function, wrap, write
from ._convert import whole
from ._handle import Handle, Hook
from .detectors import Metric
from .errors import ArgumentError
from .interleaver import Interleaver
from .matrix import Matrix

Termination = Literal["zero", "none", "tailbiting"]


class CodeSpectrum(NamedTuple):
    """The error events at each distance from the free one on, of those that start within `info_bits` bits."""

    free_distance: int
    paths: Doubles
    info_weights: Doubles
    info_bits: int


class Decoded(NamedTuple):
    """What the other bits say about each coded bit, and the posterior LLR of each information bit."""

    coded_extrinsic: Floats
    info_llr: Floats


class Code(Handle):
    """An outer code with a fixed frame length. The class methods make one; Code(n) sends n bits uncoded.

    >>> Code.convolutional(1, 4, [0o13, 0o15]).encode([1]).tolist()
    [1, 1, 0, 1, 1, 0, 1, 1]
    """

    info_bits = Getter("code_info_bits", int, "The information bits in a frame, as the code was really built.")
    coded_bits = Getter("code_coded_bits", int, "The coded bits in a frame.")
    is_catastrophic = Getter("code_is_catastrophic", bool, "Whether a few errors can cause any number.")

    def __init__(self, info_bits: int) -> None:
        self._pointer = call("code_create_uncoded", OUT, info_bits)

    @classmethod
    def convolutional(cls, info_bits: int, constraint: ArrayLike, generators: ArrayLike,
                      feedback: ArrayLike | None = None, termination: Termination = "zero") -> "Code":
        """Takes what poly2trellis does, as octal literals: 0o133. Rate k/n has k constraints and rows."""
        lengths = shaped("constraint", constraint, np.uintc, None)
        taps = shaped("generators", generators, np.uintc, lengths.size, None)
        return cls._adopt(call("code_create_convolutional_matrix", OUT, info_bits, lengths, lengths.size, taps,
                               taps.shape[1], optional("feedback", feedback, np.uintc, lengths.size), termination))

    @classmethod
    def trellis(cls, info_bits: int, next_states: ArrayLike, symbols: ArrayLike, outputs: int,
                termination: Termination = "zero") -> "Code":
        """Takes tables [state, input symbol] of next states, and of output symbols of `outputs` bits."""
        table = shaped("next_states", next_states, np.uintc, None, None)
        states, branches = table.shape
        if branches & (branches - 1):
            raise ArgumentError(f"next_states must have a power of two of columns, not {branches}")
        return cls._adopt(call("code_create_trellis", OUT, info_bits, states, branches.bit_length() - 1, outputs,
                               table, shaped("symbols", symbols, np.uintc, states, branches), termination))

    @classmethod
    def repetition(cls, info_bits: int, degrees: ArrayLike, shares: ArrayLike | None = None, check: int = 0,
                   grouping: Literal["segments", "mixed"] = "segments") -> "Code":
        """Adds a parity bit to every `check` - 1 bits, and repeats each node. The shares are of the nodes."""
        given = shaped("degrees", degrees, np.uintc, None)
        return cls._adopt(call("code_create_repetition", OUT, info_bits, given,
                               optional("shares", shares, np.float64, given.size), given.size, check, grouping))

    @classmethod
    def repetition_segments(cls, info_bits: int, degrees: ArrayLike, checks: ArrayLike, shares: ArrayLike) -> "Code":
        """Gives each segment its own degree and check. The shares are of the coded bits."""
        given = shaped("degrees", degrees, np.uintc, None)
        return cls._adopt(call("code_create_repetition_segments", OUT, info_bits, given,
                               shaped("checks", checks, np.uintc, given.size), vector("shares", shares, given.size),
                               given.size))

    @classmethod
    def irregular(cls, subcodes: Sequence["Code"]) -> "Code":
        """Puts any codes one after another."""
        codes = sequence("subcodes", subcodes)
        return cls._adopt(call("code_create_irregular", OUT, codes, len(codes)))

    @classmethod
    def subcode(cls, info_bits: int, rate: float) -> "Code":
        """Makes the built-in recursive code of rate 0.1, 0.15, ..., or 0.9."""
        return cls._adopt(call("code_create_subcode", OUT, info_bits, rate))

    @classmethod
    def irregular_convolutional(cls, info_bits: int, rates: ArrayLike, shares: ArrayLike) -> "Code":
        """Joins built-in subcodes. The shares are of the coded bits."""
        given = vector("rates", rates)
        return cls._adopt(call("code_create_irregular_convolutional", OUT, info_bits, given,
                               vector("shares", shares, given.size), given.size))

    @classmethod
    def turbo(cls, first: "Code", second: "Code", permutation: Interleaver, iterations: int = 8,
              scale: float = 0.75) -> "Code":
        """Puts two recursive systematic codes in parallel. With max-log, `scale` multiplies what they exchange."""
        return cls._adopt(call("code_create_turbo", OUT, first, second, permutation, iterations, scale))

    @classmethod
    def ldpc(cls, matrix: Matrix, iterations: int = 50, schedule: Literal["layered", "flooding"] = "layered",
             scale: float = 0.75) -> "Code":
        """Makes the code of a parity-check matrix. `scale` is min-sum's factor, for the max-log metric."""
        return cls._adopt(long_call("code_create_ldpc", OUT, matrix, schedule, iterations, scale))

    @classmethod
    def custom(cls, info_bits: int, coded_bits: int, encode: Callable[[Bits], ArrayLike],
               decode: Callable[[Floats], tuple[ArrayLike, ArrayLike]]) -> "Code":
        """Makes your own code. Both functions handle one frame, and may run on several threads at once.

        >>> twice = Code.custom(1, 2, lambda info: info.repeat(2), lambda llr: (llr[::-1], llr.sum()))
        >>> Decoder(twice).run([1, 2]).info_llr.tolist()
        [3.0]
        """
        require_function("encode", encode)
        require_function("decode", decode)
        k, n = whole("info_bits", info_bits), whole("coded_bits", coded_bits)

        def run_encoder(info: int, coded: int) -> None:
            write(coded, "the result of encode", encode(read(info, np.uint8, k)), np.uint8, n)

        def run_decoder(state: object, metric: int, iteration: int, llr: int, extrinsic: int, info: int) -> None:
            coded_extrinsic, info_llr = decode(read(llr, np.float32, n))
            write(extrinsic, "the first result of decode", coded_extrinsic, np.float32, n)
            write(info, "the second result of decode", info_llr, np.float32, k)

        hook = Hook()
        pointer = call("code_create_custom", OUT, k, n, wrap(hook, run_encoder, c_void_p, c_void_p),
                       wrap(hook, run_decoder, c_void_p, c_int, c_uint, c_void_p, c_void_p, c_void_p),
                       None, None, None, None)
        pointer.hooks.add(hook)
        return cls._adopt(pointer)

    def punctured(self, pattern: ArrayLike) -> "Code":
        """Sends a convolutional code's bits, or those of Code.turbo(), where pattern[output, step] is 1."""
        flags = shaped("pattern", pattern, np.uint8, None, None)
        return self._adopt(call("code_create_punctured", OUT, self, flags, flags.shape[0], flags.shape[1]))

    def encode(self, info: ArrayLike) -> Bits:
        """Encodes one frame, or one a row."""
        given = rows("info", info, np.uint8, self.info_bits)
        coded = empty_rows(given, self.coded_bits, np.uint8)
        call("code_encode", self, frames_in(given), given, coded)
        return coded

    def spectrum(self, terms: int = 20) -> CodeSpectrum:
        """Counts the error events of a convolutional or repetition code."""
        paths, weights = np.empty((2, whole("terms", terms, 1 << 16)))
        free_distance, info_bits = long_call("code_spectrum", self, terms, OUT, paths, weights, OUT)
        return CodeSpectrum(free_distance, paths, weights, info_bits)

    def info_columns(self) -> NDArray[np.uintp]:
        """Gives the column of an LDPC code's matrix that carries each information bit."""
        columns = np.empty(self.info_bits, np.uintp)
        call("code_ldpc_info_columns", self, columns)
        return columns


class Decoder(Handle):
    """The soft decoder of any code. The metric "viterbi" gives a convolutional code's likeliest codeword instead.

    >>> Decoder(Code.repetition(1, 3)).run([1, 2, 4]).coded_extrinsic.tolist()
    [6.0, 5.0, 3.0]
    """

    def __init__(self, code: Code, metric: Metric | Literal["viterbi"] = "exact") -> None:
        if isinstance(metric, str) and metric == "viterbi":
            self._pointer = call("decoder_create_viterbi", OUT, code)
        else:
            self._pointer = call("decoder_create", OUT, code, metric)
        self._info_bits, self._coded_bits = code.info_bits, code.coded_bits

    def run(self, coded_llr: ArrayLike) -> Decoded:
        """Decodes one frame, or one a row. Short frames run side by side, so give many at once."""
        llrs = rows("coded_llr", coded_llr, np.float32, self._coded_bits)
        result = Decoded(np.empty_like(llrs), empty_rows(llrs, self._info_bits, np.float32))
        for frames, (given, extrinsic, info) in pieces(self._coded_bits, llrs, *result):
            call("decoder_run", self, frames, given, extrinsic, info)
        return result
