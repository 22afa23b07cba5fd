"""Interleavers."""
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import frames_in, rows, shaped
from ._call import OUT, Getter, call, copy_of, long_call
from ._handle import Handle


class Interleaver(Handle):
    """A permutation of a frame: output[i] = input[permutation[i]].

    >>> Interleaver.block(6, rows=2).permutation.tolist()
    [0, 3, 1, 4, 2, 5]
    """

    length = Getter("interleaver_length", int, "The length of a frame.")

    def __init__(self, permutation: ArrayLike) -> None:
        given = shaped("permutation", permutation, np.uint32, None)
        self._pointer = call("interleaver_create", OUT, given.size, given)

    @classmethod
    def random(cls, length: int, seed: int = 1) -> "Interleaver":
        """Draws a uniformly random permutation."""
        return cls._adopt(call("interleaver_create_random", OUT, length, seed))

    @classmethod
    def s_random(cls, length: int, spread: int = 0, seed: int = 1) -> "Interleaver":
        """Takes bits within `spread` of each other further apart than that; 0 picks the largest that is found."""
        return cls._adopt(long_call("interleaver_create_s_random", OUT, length, spread, seed))

    @classmethod
    def block(cls, length: int, rows: int) -> "Interleaver":
        """Writes rows and reads columns."""
        return cls._adopt(call("interleaver_create_block", OUT, length, rows))

    @classmethod
    def per_bit(cls, length: int, label_bits: int, seed: int = 1) -> "Interleaver":
        """Shuffles at random, but keeps each bit's position in the label."""
        return cls._adopt(call("interleaver_create_per_bit", OUT, length, label_bits, seed))

    @classmethod
    def blockwise(cls, length: int, blocks: int, instant_bits: int, seed: int = 1) -> "Interleaver":
        """Deals the bits in turn to the blocks of a fading channel, and shuffles each block."""
        return cls._adopt(call("interleaver_create_blockwise", OUT, length, blocks, instant_bits, seed))

    @classmethod
    def qpp(cls, length: int, f1: int, f2: int) -> "Interleaver":
        """Makes permutation[i] = (f1 i + f2 i^2) mod length."""
        return cls._adopt(call("interleaver_create_qpp", OUT, length, f1, f2))

    @property
    def permutation(self) -> NDArray[np.uint32]:
        """The input position of each output."""
        return copy_of("interleaver_permutation", self, np.uint32, self.length)

    def interleave(self, values: ArrayLike) -> NDArray[Any]:
        """Permutes frames. An array of uint8 or bool is bits; anything else is LLRs, and comes back as float32."""
        return self._permute("interleave", values)

    def deinterleave(self, values: ArrayLike) -> NDArray[Any]:
        """Undoes interleave()."""
        return self._permute("deinterleave", values)

    def _permute(self, direction: str, values: ArrayLike) -> NDArray[Any]:
        is_bits = isinstance(values, np.ndarray) and values.dtype in (np.uint8, np.bool_)
        given = rows("values", values, np.uint8 if is_bits else np.float32, self.length)
        result = np.empty_like(given)
        call(direction + ("_bits" if is_bits else "_llrs"), self, frames_in(given), given, result)
        return result
