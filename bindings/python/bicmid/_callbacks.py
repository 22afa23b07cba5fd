"""Wraps users' Python functions as the C callbacks of a code or a channel."""
import ctypes
import math
from typing import Any, Callable

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._arrays import shaped
from ._convert import wrong_type
from ._handle import Hook


def require_function(name: str, value: object) -> None:
    if not callable(value):
        raise wrong_type(name, "a function", value)


def wrap(hook: Hook, function: Callable[..., None], *parameters: Any) -> object:
    """Makes a callback that drops the user pointer, and turns an exception into a failure."""
    def guarded(user: object, *arguments: object) -> int:
        try:
            function(*arguments)
        except BaseException as error:
            hook.error = error
            return 1
        return 0

    hook.functions.append(ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, *parameters)(guarded))
    return hook.functions[-1]


def read(address: int, dtype: DTypeLike, *shape: int) -> NDArray[Any]:
    """Copies, because the user may keep the array after the library has freed its buffer."""
    size = math.prod(shape) * np.dtype(dtype).itemsize
    return np.frombuffer(bytearray(ctypes.string_at(address, size)), dtype).reshape(shape)


def write(address: int, name: str, value: Any, dtype: DTypeLike, *shape: int) -> None:
    given = shaped(name, value, dtype, *shape)
    ctypes.memmove(address, given.ctypes.data, given.nbytes)
