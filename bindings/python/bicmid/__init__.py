"""Bit-interleaved coded modulation with iterative decoding, on NumPy arrays.

An LLR is ln P(0)/P(1), n0 is the variance of the complex noise, and a frame lies along the last axis.

>>> import bicmid
>>> link = bicmid.Link("extended", {"frame.bits": 10000})
>>> (bicmid.simulate(link, esn0_db=[0, 3], frames=2).ber < 1e-3).tolist()
[False, True]
"""
from ._call import call as _call
from .analysis import (Outage, capacity, capacity_inverse, j, j_inverse, mutual_information, outage, pairwise_error,
                       shannon_limit_db, singleton_bound, union_bound)
from .channel import Channel, ChannelModel, random_bits, random_gaussian, random_priors
from .code import Code, CodeSpectrum, Decoded, Decoder
from .curve_table import CurveTable, equivalent_esn0_db, symbol_gains
from .design import Design, Designer
from .detectors import Demapper, Demodulator, DifferentialDetector, JointDemapper, OrthogonalDetector
from .equalizer import Equalizer, MimoDetector, Ofdm, fast_fft_length
from .errors import ArgumentError, BusyError, ClosedError, Error, FileError, FormatError, UnsupportedError
from .exit import (Chart, DecoderCurve, ExitMeter, Trajectory, check_curve, closed_probability, curve_area,
                   repetition_curve, segment_curve)
from .interleaver import Interleaver
from .keys import KeyHelp, example_links, key_help, link_text, read_keys
from .link import Link, Received, Receiver, Transmitter
from .mapping import Differential, Mapping, MappingSpectrum, Modulation, mapping_names
from .matrix import Matrix
from .simulation import ErrorRates, Threshold, simulate, threshold

__all__ = [
    "ArgumentError", "BusyError", "Channel", "ChannelModel", "Chart", "ClosedError", "Code", "CodeSpectrum",
    "CurveTable", "Decoded", "Decoder", "DecoderCurve", "Demapper", "Demodulator", "Design", "Designer", "Differential",
    "DifferentialDetector", "Equalizer", "Error", "ErrorRates", "ExitMeter", "FileError", "FormatError", "Interleaver",
    "JointDemapper", "KeyHelp", "Link", "Mapping", "MappingSpectrum", "Matrix", "MimoDetector", "Modulation",
    "Ofdm", "OrthogonalDetector", "Outage", "Received", "Receiver", "Threshold", "Trajectory", "Transmitter",
    "UnsupportedError", "capacity", "capacity_inverse", "check_curve", "closed_probability", "curve_area",
    "equivalent_esn0_db", "example_links", "fast_fft_length", "instruction_set", "j", "j_inverse", "key_help",
    "link_text", "mapping_names", "mutual_information", "outage", "pairwise_error", "random_bits", "random_gaussian",
    "random_priors", "read_keys", "repetition_curve", "segment_curve", "shannon_limit_db", "simulate",
    "singleton_bound", "symbol_gains", "threshold", "union_bound",
]
__version__: str = _call("version")


def instruction_set() -> str:
    """Names the kernels that a new worker uses: "baseline", "avx2" or "avx512"."""
    return str(_call("instruction_set"))
