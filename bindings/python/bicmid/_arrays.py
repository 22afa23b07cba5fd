"""Checks arrays. One that has the right type and is contiguous passes through without a copy."""
from typing import Any, Iterator

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._convert import wrong_type
from .errors import ArgumentError

Bits = NDArray[np.uint8]
Floats = NDArray[np.float32]
Samples = NDArray[np.complex64]
Doubles = NDArray[np.float64]
Counts = NDArray[np.uint64]

_PIECE_BITS = 1 << 20
_LANES = 16


def _refuse(name: str, bad: NDArray[np.bool_], why: str) -> None:
    if bad.any():
        raise ArgumentError(f"{name}[{', '.join(map(str, np.argwhere(bad)[0]))}] {why}")


def array(name: str, value: ArrayLike, dtype: DTypeLike, scan: bool = True) -> NDArray[Any]:
    """Gives a contiguous array of at least one dimension. Without `scan`, the library looks for NaN."""
    wanted = np.dtype(dtype)
    try:
        given: NDArray[Any] = np.atleast_1d(np.asarray(value))
    except (ValueError, TypeError):
        raise ArgumentError(f"{name} is not a rectangular array") from None
    if given.dtype.kind not in "biufc" or type(value).__name__ == "MaskedArray":
        raise wrong_type(name, "a dense array of numbers", value)
    if given.dtype.kind == "c" and wanted.kind != "c":
        raise TypeError(f"{name} must be real, not complex")
    if given.size == 0:
        raise ArgumentError(f"{name} is empty")
    if scan and given.dtype.kind in "fc":
        _refuse(name, np.isnan(given), "is NaN")
    if given.dtype == wanted and given.flags.c_contiguous and given.flags.aligned:
        return given
    with np.errstate(over="ignore", invalid="ignore"):
        result = given.astype(wanted, order="C")
    if wanted == np.uint8:
        _refuse(name, result != given, "is not 0 or 1")
    elif wanted.kind in "iu":
        _refuse(name, result != given, f"is not a whole number from {np.iinfo(wanted).min} to {np.iinfo(wanted).max}")
    return result


def locate(error: ArgumentError, **arrays: NDArray[Any] | None) -> ArgumentError:
    """Restates the library's complaint about a value, which counts floats, with the index that NumPy uses."""
    name = str(error).partition("[")[0]
    given = arrays.get(name)
    if given is not None:
        try:
            _refuse(name, np.isnan(given), "is NaN")
            _refuse(name, np.isinf(given), "is infinite")
        except ArgumentError as located:
            return located
    return error


def shaped(name: str, value: ArrayLike, dtype: DTypeLike, *shape: int | None, scan: bool = True) -> NDArray[Any]:
    """Demands a shape, in which None is any length. Axes of length 1 may be left out or added."""
    result = array(name, value, dtype, scan)
    if result.ndim == len(shape) and all(wanted in (None, given) for wanted, given in zip(shape, result.shape)):
        return result
    given, needed = [n for n in result.shape if n != 1], [n for n in shape if n != 1]
    if len(given) == len(needed) - 1 and None in needed:
        given.insert(needed.index(None), 1)
    if len(given) == len(needed) and all(wanted in (None, n) for wanted, n in zip(needed, given)):
        lengths = iter(given)
        return result.reshape([1 if n == 1 else next(lengths) for n in shape])
    raise ArgumentError(f"{name} must have the shape {str(shape).replace('None', 'any')}, not {result.shape}")


def optional(name: str, value: ArrayLike | None, dtype: DTypeLike, *shape: int | None,
             scan: bool = True) -> NDArray[Any] | None:
    return None if value is None else shaped(name, value, dtype, *shape, scan=scan)


def vector(name: str, value: ArrayLike, length: int | None = None) -> Doubles:
    return shaped(name, value, np.float64, length)


def rows(name: str, value: ArrayLike, dtype: DTypeLike, length: int, scan: bool = True) -> NDArray[Any]:
    """Demands frames of `length` values along the last axis."""
    result = array(name, value, dtype, scan)
    if result.shape[-1] != length:
        raise ArgumentError(f"{name} must have {length} values along its last axis, not the shape {result.shape}")
    return result


def frames_in(frames: NDArray[Any]) -> int:
    return frames.size // frames.shape[-1]


def empty_rows(like: NDArray[Any], length: int, dtype: DTypeLike) -> NDArray[Any]:
    return np.empty((*like.shape[:-1], length), dtype)


def pieces(frame_bits: int, *arrays: NDArray[Any] | None) -> Iterator[tuple[int, list[NDArray[Any] | None]]]:
    """Cuts many frames into calls that are short enough for Ctrl-C, and still fill the vector lanes."""
    flat = [None if each is None else each.reshape(-1, each.shape[-1]) for each in arrays]
    step = max(1, _PIECE_BITS // frame_bits)
    step -= step % _LANES if step > _LANES else 0
    total = next(len(each) for each in flat if each is not None)
    for start in range(0, total, step):
        yield min(step, total - start), [None if each is None else each[start:start + step] for each in flat]


def sequence(name: str, value: Any) -> list[Any]:
    if not isinstance(value, (list, tuple)):
        raise wrong_type(name, "a list", value)
    return list(value)
