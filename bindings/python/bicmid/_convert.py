"""Turns one Python value into one C argument, or raises an error that names it."""
import ctypes
import numbers
import os
from typing import Any, NamedTuple

import numpy as np

from ._handle import Handle, Pointer
from ._headers import ENUMS
from .errors import ArgumentError

SCALARS: dict[str, Any] = {"int": ctypes.c_int, "unsigned": ctypes.c_uint, "size_t": ctypes.c_size_t,
                           "uint8_t": ctypes.c_uint8, "int32_t": ctypes.c_int32, "uint32_t": ctypes.c_uint32,
                           "uint64_t": ctypes.c_uint64, "float": ctypes.c_float, "double": ctypes.c_double}


class Named(NamedTuple):
    """An argument whose name in Python is not the one in the header."""

    name: str
    value: object


def base_of(kind: str) -> str:
    return kind.replace("const", "").strip(" *")


def c_type(kind: str) -> Any:
    if kind == "const char *":
        return ctypes.c_char_p
    if kind == "void":
        return None
    return ctypes.c_int if kind in ENUMS else SCALARS.get(kind, ctypes.c_void_p)


def wrong_type(name: str, wanted: str, value: object) -> TypeError:
    return TypeError(f"{name} must be {wanted}, not {type(value).__name__}")


def real(name: str, value: Any) -> float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if not isinstance(value, numbers.Real):
        raise wrong_type(name, "a real number", value)
    try:
        result = float(value)
    except OverflowError:
        raise ArgumentError(f"{name} is too large") from None
    if result != result:
        raise ArgumentError(f"{name} is NaN")
    return result


def whole(name: str, value: Any, highest: int = 2**63 - 1) -> int:
    """Takes 1e6 too, since that is how counts are written."""
    if not isinstance(value, numbers.Integral) and not real(name, value).is_integer():
        raise ArgumentError(f"{name} must be a whole number, not {value}")
    if not 0 <= int(value) <= highest:
        raise ArgumentError(f"{name} must be from 0 to {highest}, not {value}")
    return int(value)


def text(name: str, value: object) -> bytes:
    if not isinstance(value, (str, os.PathLike)):
        raise wrong_type(name, "a string", value)
    encoded = os.fsencode(value)
    if b"\0" in encoded:
        raise ArgumentError(f"{name} holds a NUL character")
    return encoded


def member(name: str, kind: str, value: object) -> int:
    if not isinstance(value, str):
        raise wrong_type(name, "a string", value)
    number = ENUMS[kind].get(value.replace("_", "-"))
    if number is None:
        raise ArgumentError(f"{name} must be one of {', '.join(map(repr, ENUMS[kind]))}, not {value!r}")
    return number


def pointer(name: str, kind: str, value: object) -> Pointer:
    found = value._open(name) if isinstance(value, Handle) else value
    if not isinstance(found, Pointer) or found.kind != kind:
        raise wrong_type(name, "a " + kind.replace("_", ".", 1).title().replace("_", "").replace("B", "b", 1), value)
    return found


def address(name: str, base: str, value: object) -> int:
    if not (isinstance(value, np.ndarray) and value.flags.c_contiguous and value.real.dtype == SCALARS[base]):
        raise wrong_type(name, f"a contiguous array of {base}", value)
    return value.ctypes.data


def scalar(name: str, kind: str, value: object) -> int | float:
    if kind in ENUMS:
        return member(name, kind, value)
    if kind in ("float", "double"):
        return real(name, value)
    if kind == "int":
        return whole(name, value, 2**31 - 1)
    return whole(name, value, 256**ctypes.sizeof(SCALARS[kind]) - 1)
