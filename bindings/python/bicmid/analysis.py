"""Information, capacity, outage and union bounds. A number gives a number, and an array an array of its shape."""
from typing import Any, Callable, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Doubles, array, optional, vector
from ._call import OUT, Progress, Watch, call, configure, long_call
from ._handle import Pointer
from ._headers import ENUMS
from .errors import ArgumentError
from .link import Source, as_link, parts_of
from .mapping import Mapping

Estimator = Literal["histogram", "average", "magnitudes"]
Limit = Literal["gaussian", "cm", "bicm", "cm-cutoff", "bicm-cutoff"]
Method = Literal["inversion", "saddlepoint", "closed-form", "asymptotic", "truncated"]


def _each(name: str, values: ArrayLike, function: Callable[[float], float]) -> Any:
    given = array(name, values, np.float64)
    result = np.array([function(value) for value in given.ravel().tolist()]).reshape(given.shape)
    if np.isnan(result).any():
        raise ArgumentError(f"{name} is out of range: {given[np.isnan(result)][0]}")
    return result if np.ndim(values) else float(result[0])


def j(sigma: ArrayLike) -> Any:
    """Gives the information in a consistent Gaussian LLR of standard deviation `sigma`.

    >>> round(j(2), 6)
    0.485944
    """
    return _each("sigma", sigma, lambda value: float(call("j", value)))


def j_inverse(information: ArrayLike) -> Any:
    """Gives the sigma whose J is `information`."""
    return _each("information", information, lambda value: float(call("j_inverse", value)))


def mutual_information(llrs: ArrayLike, bits: ArrayLike | None = None, estimator: Estimator = "histogram") -> float:
    """Estimates the information in LLRs about their bits, which only "magnitudes" can do without."""
    given = array("llrs", llrs, np.float32, scan=False)
    return float(call("mutual_information", estimator, given.size, given,
                      optional("bits", bits, np.uint8, *given.shape), OUT))


def shannon_limit_db(efficiency: ArrayLike) -> Any:
    """Gives the Es/N0 at which AWGN carries so many bits a symbol."""
    return _each("efficiency", efficiency, lambda value: float(call("shannon_limit_db", value)))


def _limits(link: Source) -> Pointer:
    limits: Pointer = call("limits_create", OUT, parts_of("link", link)[0])
    return limits


def capacity(link: Source | Mapping, esn0_db: ArrayLike, limit: Limit = "cm") -> Any:
    """Gives a limit in bits a symbol: of a Mapping on AWGN, or of a link, which needs no code, on its channel.

    >>> round(capacity({"mapping.name": "qam4-gray", "channel.type": "rayleigh"}, 0, "gaussian"), 3)
    0.86
    """
    function, handle = ("mapping_capacity", link) if isinstance(link, Mapping) else ("limits_rate", _limits(link))
    return _each("esn0_db", esn0_db, lambda value: float(long_call(function, handle, limit, value, OUT)))


def capacity_inverse(link: Source | Mapping, rate: ArrayLike, limit: Limit = "cm") -> Any:
    """Finds the Es/N0 in dB at which capacity() gives `rate`."""
    function, handle = (("mapping_capacity_inverse", link) if isinstance(link, Mapping)
                        else ("limits_rate_inverse", _limits(link)))
    return _each("rate", rate, lambda value: float(long_call(function, handle, limit, value, OUT)))


class Outage(NamedTuple):
    """Probabilities, with their 95% intervals."""

    probability: Doubles
    low: Doubles
    high: Doubles


def outage(link: Source, rate: float, esn0_db: ArrayLike, limit: Limit = "cm", *, frames: int = 0, seed: int = 1,
           threads: int = 0, progress: Progress = None) -> Outage:
    """Estimates how often a frame's channel carries less than `rate` bits a symbol. 0 frames is up to 2 million."""
    limits, snrs = _limits(link), vector("esn0_db", esn0_db)
    configure("limits", limits, frames=frames, seed=seed, threads=threads)
    result = Outage(*np.empty((3, snrs.size)))
    long_call("limits_outage", limits, limit, rate, snrs.size, snrs, result.probability, result.low, result.high,
              watch=Watch(progress))
    return result


def singleton_bound(link: Source, rate: float) -> int:
    """Gives the highest block diversity of a code of `rate` bits a symbol."""
    return int(call("limits_singleton", _limits(link), rate, OUT))


def _bound(link: Source, perfect_prior: bool, terms: int, method: Method | None) -> tuple[Pointer, object]:
    bound = long_call("bound_create", OUT, as_link(link), "perfect-prior" if perfect_prior else "no-prior", terms)
    names = {number: name for name, number in ENUMS["bicmid_bound_method"].items()}
    return bound, names[call("bound_default_method", bound)] if method is None else method


def union_bound(link: Source, esn0_db: ArrayLike, *, perfect_prior: bool = False, terms: int = 20,
                method: Method | None = None) -> Any:
    """Bounds the BER of the first iteration, or with `perfect_prior` gives the floor that iterations approach."""
    bound, chosen = _bound(link, perfect_prior, terms, method)
    return _each("esn0_db", esn0_db, lambda value: float(long_call("bound_ber", bound, chosen, value, OUT)))


def pairwise_error(link: Source, esn0_db: ArrayLike, distance: int, *, perfect_prior: bool = False,
                   method: Method | None = None) -> Any:
    """Gives the probability of one error event at a Hamming distance."""
    bound, chosen = _bound(link, perfect_prior, 1, method)
    return _each("esn0_db", esn0_db,
                 lambda value: float(long_call("bound_pairwise", bound, chosen, value, distance, OUT)))
