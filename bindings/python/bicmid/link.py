"""Links, and their two ends."""
from typing import Literal, NamedTuple, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Bits, Floats, Samples, empty_rows, locate, optional, pieces, rows, vector
from ._call import OUT, Getter, borrow, call, configure, long_call
from ._convert import Named, pointer
from ._handle import Handle, Pointer
from .channel import Channel, ChannelModel
from .code import Code
from .errors import ArgumentError
from .interleaver import Interleaver
from .keys import File, Keys, keys_in, settings_of
from .mapping import Mapping, as_mapping, as_mappings


class Link(Handle):
    """A whole system, from a link file (or an example's name, or a file's text), from keys, or from handles.

    `keys` change the source, as on the command line. Handles and options then replace those parts.

    >>> Link("extended", {"frame.bits": 1000}).coded_bits
    5000
    >>> Link(code=Code.repetition(1000, 2), mapping="qam16-sp", iterations=5).efficiency
    2.0
    """

    info_bits = Getter("link_info_bits", int, "The information bits in a frame.")
    coded_bits = Getter("link_coded_bits", int, "The coded bits in a frame.")
    symbols = Getter("link_symbols", int, "The data symbols in a frame, of all antennas.")
    sent_samples = Getter("link_sent_samples", int, "The samples that the transmitter writes for a frame.")
    received_samples = Getter("link_received_samples", int, "The samples that the receiver reads for a frame.")
    gains = Getter("link_gains", int, "The channel gains that the receiver reads for a frame.")
    is_fading = Getter("link_is_fading", bool, "Whether the gains differ from frame to frame.")
    efficiency = Getter("link_efficiency", float, "The information bits a symbol: Eb/N0 = Es/N0 / efficiency.")
    iterations = Getter("link_iterations", int, "The most iterations that the receiver runs.")

    _keys: dict[str, str] | None = None
    _builder: Pointer | None = None

    def __init__(self, source: File | Keys | None = None, keys: Keys | None = None, *, code: Code | None = None,
                 interleaver: Interleaver | None = None, mapping: Mapping | str | None = None,
                 doping: Sequence[Mapping | str] | None = None, doping_shares: ArrayLike = (),
                 accumulator: int | None = None, differential: bool | None = None, channel: ChannelModel | None = None,
                 waveform: Literal["single", "ofdm"] | None = None, block_length: int | None = None,
                 prefix: int | None = None, subcarriers: Sequence[Mapping | str] | None = None,
                 powers: ArrayLike | None = None, detection: Literal["mmse", "joint", "sequence"] | None = None,
                 phase: Literal["known", "unknown"] | None = None, iterations: int | None = None,
                 metric: Literal["exact", "max-log"] | None = None, feedback: Literal["soft", "hard"] | None = None,
                 stop: Literal["converged", "never"] | None = None) -> None:
        settings = settings_of(source, keys)
        parts = dict(code=code, interleaver=interleaver, mapping=mapping if mapping is None else as_mapping(mapping),
                     accumulator=accumulator, differential=differential, channel=channel, prefix=prefix,
                     detection=detection, phase=phase, iterations=iterations, metric=metric, feedback=feedback,
                     stop=stop)
        if doping is None and np.size(doping_shares):
            raise ArgumentError("doping_shares needs doping")
        if waveform is None and block_length is not None:
            raise ArgumentError("block_length needs waveform")
        if all(part is None for part in (*parts.values(), doping, waveform, subcarriers, powers)):
            self._pointer = long_call("link_create_from_settings", OUT, settings)
            self._keys = keys_in(settings)
            return
        builder = builder_of(settings)
        configure("link_builder", builder, **parts)
        if doping is not None:
            doped = as_mappings("doping", doping)
            call("link_builder_set_doping", builder, doped,
                 vector("doping_shares", doping_shares, len(doped)) if doped else None, len(doped))
        if waveform is not None:
            call("link_builder_set_waveform", builder, waveform, block_length or 0)
        if subcarriers is not None or powers is not None:
            mappings = None if subcarriers is None else as_mappings("subcarriers", subcarriers)
            shares = optional("powers", powers, np.float64, None if mappings is None else len(mappings))
            call("link_builder_set_subcarriers", builder, Named("subcarriers", mappings), shares,
                 len(mappings or ()) if shares is None else shares.size)
        self._pointer, self._builder = call("link_create", OUT, builder), builder

    def __repr__(self) -> str:
        if self._pointer is None:
            return "<closed Link>"
        return f"<Link of {self.info_bits} bits on {self.symbols} symbols: {self.efficiency:.4g} bits a symbol>"

    def close(self) -> None:
        """Frees the link. What was made from it is not affected."""
        super().close()
        self._builder = None

    @property
    def keys(self) -> dict[str, str]:
        """The keys that describe the link, if it was made from a file or keys alone."""
        self._open()
        if self._keys is None:
            raise ArgumentError("link was made from handles or options, so no keys describe it")
        return dict(self._keys)

    @property
    def code(self) -> Code:
        """The outer code."""
        return Code._adopt(pointer("code", "bicmid_code", borrow("link_code", self._open())))

    def channel(self) -> Channel:
        """Makes a channel for this link's frames."""
        channel = Channel._adopt(call("channel_create_for_link", OUT, self))
        channel._sent = self.sent_samples
        return channel


Source = Link | File | Keys


def as_link(link: Source) -> Link:
    return link if isinstance(link, Link) else Link(_described("link", link))


def _described(name: str, source: File | Keys) -> File | Keys:
    if not (isinstance(source, str) or hasattr(source, "__fspath__") or hasattr(source, "items")):
        raise TypeError(f"{name} must be a Link, a link file or a dict of keys, not {type(source).__name__}")
    return source


def builder_of(settings: Pointer) -> Pointer:
    builder: Pointer = call("link_builder_create", OUT)
    long_call("link_builder_apply_settings", builder, settings)
    return builder


def parts_of(name: str, source: Source) -> tuple[Pointer, Pointer | None]:
    """Gives a builder for what need not be a whole link, and the settings if keys describe it."""
    if isinstance(source, Link):
        source._open(name)
        if source._builder:
            return source._builder, None
    settings = settings_of(source.keys if isinstance(source, Link) else _described(name, source))
    return builder_of(settings), settings


class Transmitter(Handle):
    """Encodes, interleaves and modulates. See Receiver for an example."""

    def __init__(self, link: Source) -> None:
        link = as_link(link)
        self._pointer = call("transmitter_create", OUT, link)
        self._bits, self._coded_bits, self._samples = link.info_bits, link.coded_bits, link.sent_samples

    def run(self, info: ArrayLike) -> Samples:
        """Turns one frame of information bits, or one a row, into samples of unit energy."""
        given = rows("info", info, np.uint8, self._bits)
        samples = empty_rows(given, self._samples, np.complex64)
        for frames, (bits, sent) in pieces(self._coded_bits, given, samples):
            call("transmitter_run", self, frames, bits, sent)
        return samples


class Received(NamedTuple):
    """The decided bits, their LLRs, and the iterations that each frame took."""

    info: Bits
    info_llr: Floats
    iterations: NDArray[np.uintc]


class Receiver(Handle):
    """Iterates between detector and decoder.

    >>> link = Link(code=Code.convolutional(4, 3, [0o5, 0o7]), mapping="qam16-sp")
    >>> received, gains = link.channel().run(Transmitter(link).run([1, 0, 1, 1]), n0=0.01)
    >>> Receiver(link).run(received, 0.01, gains=gains).info.tolist()
    [1, 0, 1, 1]
    """

    def __init__(self, link: Source) -> None:
        link = as_link(link)
        self._pointer = call("receiver_create", OUT, link)
        self._bits, self._coded_bits = link.info_bits, link.coded_bits
        self._samples, self._gains = link.received_samples, link.gains

    def run(self, received: ArrayLike, n0: float, *, gains: ArrayLike | None = None) -> Received:
        """Decodes one frame, or one a row. Short frames run side by side, so give many at once."""
        samples = rows("received", received, np.complex64, self._samples, scan=False)
        if (gains is None) != (self._gains == 0):
            raise ArgumentError(f"gains must be {'given' if self._gains else 'None'}: the link's channel has "
                                f"{self._gains} a frame")
        known = optional("gains", gains, np.complex64, *samples.shape[:-1], self._gains)
        info, llr = empty_rows(samples, self._bits, np.uint8), empty_rows(samples, self._bits, np.float32)
        counts = empty_rows(samples, 1, np.uintc)
        for frames, (y, h, bits, llrs, passes) in pieces(self._coded_bits, samples, known, info, llr, counts):
            try:
                call("receiver_run", self, frames, y, h, n0, bits, llrs, passes)
            except ArgumentError as error:
                raise locate(error, received=samples, gains=known) from None
        return Received(info, llr, counts[..., 0])
