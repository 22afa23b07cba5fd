"""Channels, and seeded random numbers."""
from ctypes import c_float, c_size_t, c_uint64, c_void_p
from typing import Callable, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Bits, Floats, Samples, array, empty_rows, frames_in, optional, rows, shaped, vector
from ._call import OUT, Getter, call
from ._callbacks import read, require_function, wrap, write
from ._convert import whole
from ._handle import Handle, Hook

Priors = Literal["gaussian", "erasure"]
Shape = int | tuple[int, ...]


def _shape(shape: Shape) -> list[int]:
    return [whole("shape", length) for length in (shape if isinstance(shape, (tuple, list)) else [shape])]


def random_bits(shape: Shape, seed: int = 1, stream: int = 0) -> Bits:
    """Draws fair bits, which are a function of (seed, stream)."""
    bits = np.empty(_shape(shape), np.uint8)
    call("random_bits", seed, stream, bits.size, bits)
    return bits


def random_gaussian(shape: Shape, seed: int = 1, stream: int = 0) -> Floats:
    """Draws real Gaussian values of variance 1."""
    values = np.empty(_shape(shape), np.float32)
    call("random_gaussian", seed, stream, values.size, values)
    return values


def random_priors(bits: ArrayLike, information: float, kind: Priors = "gaussian", seed: int = 1,
                  stream: int = 0) -> Floats:
    """Draws LLRs that carry so much information about the bits.

    >>> random_priors([0, 1], 1).tolist()
    [inf, -inf]
    """
    given = array("bits", bits, np.uint8)
    llrs = np.empty(given.shape, np.float32)
    call("random_priors", seed, stream, kind, information, given.size, given, llrs)
    return llrs


class ChannelModel(Handle):
    """The statistics of a channel. ChannelModel() is AWGN, and the class methods make the others.

    >>> ChannelModel.paths([1, 1, 1]).with_antennas(2, 2).taps
    3
    """

    transmit = Getter("channel_model_transmit", int, "The transmit antennas.")
    receive = Getter("channel_model_receive", int, "The receive antennas.")
    taps = Getter("channel_model_taps", int, "The length of the impulse response: 0 for AWGN.")

    def __init__(self) -> None:
        self._pointer = call("channel_model_create_awgn", OUT)

    @classmethod
    def rayleigh(cls) -> "ChannelModel":
        """Makes flat Rayleigh fading."""
        return cls._adopt(call("channel_model_create_rayleigh", OUT))

    @classmethod
    def rician(cls, k: float) -> "ChannelModel":
        """Makes flat Rician fading. `k` is a ratio, not dB."""
        return cls._adopt(call("channel_model_create_rician", OUT, k))

    @classmethod
    def nakagami(cls, m: float) -> "ChannelModel":
        """Makes flat Nakagami fading."""
        return cls._adopt(call("channel_model_create_nakagami", OUT, m))

    @classmethod
    def fixed(cls, taps: ArrayLike) -> "ChannelModel":
        """Makes multipath with fixed taps, which it scales to unit energy."""
        given = shaped("taps", taps, np.complex64, None)
        return cls._adopt(call("channel_model_create_fixed", OUT, given, given.size))

    @classmethod
    def paths(cls, powers: ArrayLike, delays: ArrayLike | None = None) -> "ChannelModel":
        """Makes Rayleigh paths of linear powers, at delays in symbols: 0, 1, 2, ... by default."""
        given = vector("powers", powers)
        return cls._adopt(call("channel_model_create_paths", OUT, optional("delays", delays, np.float64, given.size),
                               given, given.size))

    @classmethod
    def profile(cls, name: str, symbol_rate: float) -> "ChannelModel":
        """Makes the paths of gsm-tu6, hiperlan2-a, epa, eva or etu."""
        return cls._adopt(call("channel_model_create_profile", OUT, name, symbol_rate))

    @classmethod
    def custom(cls, *, taps: int = 0, transmit: int = 1, receive: int = 1,
               draw: Callable[[int, tuple[int, ...]], ArrayLike] | None = None,
               propagate: Callable[[int, Samples, Samples | None, float], ArrayLike] | None = None) -> "ChannelModel":
        """Makes your own channel. Draw from `seed` alone, and the counts do not depend on the threads.

        With taps, draw(seed, shape) gives one frame's gains [block, tap, receive, transmit].
        propagate(seed, sent, gains, n0) gives its received samples, with their noise. Without it, the library
        filters with the gains and adds white noise.

        >>> clip = ChannelModel.custom(propagate=lambda seed, sent, gains, n0: sent / abs(sent))
        >>> Channel(clip, 2).run([3, -2], 0)[0].real.tolist()
        [1.0, -1.0]
        """
        block = whole("taps", taps), whole("receive", receive), whole("transmit", transmit)

        def run_draw(seed: int, frame: int, blocks: int, length: int, gains: int) -> None:
            assert draw
            write(gains, "the result of draw", draw(seed, (blocks, *block)), np.complex64, blocks, *block)

        def run_propagate(seed: int, frame: int, blocks: int, length: int, n0: float, gains: int, sent: int,
                          received: int) -> None:
            assert propagate
            result = propagate(seed, read(sent, np.complex64, blocks * length * block[2]),
                               read(gains, np.complex64, blocks, *block) if gains else None, n0)
            write(received, "the result of propagate", result, np.complex64, blocks * length * block[1])

        for name, function in ("draw", draw), ("propagate", propagate):
            if function is not None:
                require_function(name, function)
        hook, common = Hook(), (c_uint64, c_uint64, c_size_t, c_size_t)
        pointer = call("channel_model_create_custom", OUT, transmit, receive, taps,
                       draw and wrap(hook, run_draw, *common, c_void_p),
                       propagate and wrap(hook, run_propagate, *common, c_float, c_void_p, c_void_p, c_void_p),
                       None, None)
        pointer.hooks.add(hook)
        return cls._adopt(pointer)

    def with_antennas(self, transmit: int, receive: int) -> "ChannelModel":
        """Gives this model with several antennas."""
        return self._adopt(call("channel_model_create_with_antennas", OUT, self, transmit, receive))

    def with_pulse(self, rolloff: float) -> "ChannelModel":
        """Gives this model with its Rayleigh paths seen through a raised-cosine pulse."""
        return self._adopt(call("channel_model_create_with_pulse", OUT, self, rolloff))

    def with_fades(self, fades: int) -> "ChannelModel":
        """Gives this model with so many independent draws a frame."""
        return self._adopt(call("channel_model_create_with_fades", OUT, self, fades))

    def with_doppler(self, doppler: float) -> "ChannelModel":
        """Gives this model with a largest Doppler shift of `doppler` times the symbol rate."""
        return self._adopt(call("channel_model_create_with_doppler", OUT, self, doppler))


class Channel(Handle):
    """Sends frames of `blocks` blocks of `block_length` instants, within which the gains hold still.

    Link.channel() makes the one for a link's frames.

    >>> received, gains = Channel(ChannelModel.rayleigh(), 100).run(np.ones(100), n0=0)
    >>> bool(np.allclose(received, gains))
    True
    """

    def __init__(self, model: ChannelModel, blocks: int, block_length: int = 1) -> None:
        self._pointer = call("channel_create", OUT, model, blocks, block_length)
        self._sent = int(blocks) * int(block_length) * model.transmit

    def run(self, sent: ArrayLike, n0: float, *, seed: int = 1, frame: int = 0) -> tuple[Samples, Samples | None]:
        """Gives the received samples, and the gains, which are None on AWGN.

        Row i is frame number `frame` + i. The draw is a function of (seed, n0, number): count `frame` up for new noise.
        """
        given, first = rows("sent", sent, np.complex64, self._sent), whole("frame", frame)
        received = empty_rows(given, call("channel_received_samples", self), np.complex64)
        gains = empty_rows(given, call("channel_gains", self), np.complex64)
        count = frames_in(given)
        for i, (x, y, h) in enumerate(zip(*(a.reshape(count, a.shape[-1]) for a in (given, received, gains)))):
            call("channel_run", self, seed, first + i, n0, x, y, h if h.size else None)
        return received, gains if gains.size else None

    def draw(self, n0: float, *, seed: int = 1, frame: int = 0) -> Samples:
        """Gives the gains that run() gives for that frame, and sends nothing."""
        gains = np.empty(call("channel_gains", self), np.complex64)
        call("channel_draw", self, seed, frame, n0, gains)
        return gains
