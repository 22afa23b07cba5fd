"""Calls the library by its prototypes: checks the arguments, holds the handles, and raises for a status."""
import ctypes
import functools
import os
import threading
from typing import Any, Callable, Generic, TypeVar, cast

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _convert, errors
from ._convert import SCALARS, Named, base_of
from ._handle import Handle, Hook, Pointer
from ._headers import ENUMS, LIBRARY, PROTOTYPES

T = TypeVar("T")
Progress = Callable[[float], object] | None
OUT = object()  # Stands for a single output, which call() then returns.

try:
    _library = ctypes.CDLL(str(LIBRARY))
except OSError as error:
    raise ImportError(f"bicmid cannot load its library: {error}") from None

_ERRORS: dict[int, type[Exception]] = {1: errors.ArgumentError, 2: MemoryError, 3: errors.FormatError,
                                       4: errors.FileError, 5: errors.UnsupportedError}
_CALLBACK_FAILED = 6
_OPTIONAL = ("constellation",)  # The handles that may be None.
_PROGRESS = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_double)


@functools.cache
def _function(name: str) -> Any:
    function = _library["bicmid_" + name]
    function.restype = _convert.c_type(PROTOTYPES[name].result)
    function.argtypes = [_convert.c_type(kind) for kind, _ in PROTOTYPES[name].parameters]
    return function


class Watch:
    """A progress callback for C. It only leaves a number, which the waiting thread hands to the user."""

    def __init__(self, progress: Progress) -> None:
        if progress is not None and not callable(progress):
            raise _convert.wrong_type("progress", "a function", progress)
        state = self.state = {"fraction": 0.0, "cancelled": 0}

        def note(user: object, fraction: float) -> int:
            state["fraction"] = fraction
            return int(state["cancelled"])

        self.progress, self.callback = progress, _PROGRESS(note)


class _Call:
    """One call, with all that must live until it returns."""

    def __init__(self, name: str, arguments: tuple[object, ...]) -> None:
        self.name, self.arguments = name, arguments
        self.pointers: list[Pointer] = []
        self.changed: list[tuple[str, Pointer]] = []
        self.outputs: list[tuple[str, Any]] = []
        self.values = [self._convert(kind, *(value if isinstance(value, Named) else (parameter, value)))
                       for (kind, parameter), value in zip(PROTOTYPES[name].parameters, arguments, strict=True)]
        self.hooks: set[Hook] = {hook for pointer in self.pointers for hook in pointer.hooks}

    def _convert(self, kind: str, name: str, value: Any) -> object:
        if kind in SCALARS or kind in ENUMS:
            return _convert.scalar(name, kind, value)
        base = base_of(kind)
        if value is OUT:
            output = ctypes.c_char_p() if base == "char" else SCALARS.get(base, ctypes.c_void_p)()
            self.outputs.append((base, output))
            return ctypes.byref(output)
        if value is None and not (kind.endswith(f"{base} *") and base.startswith("bicmid_") and name not in _OPTIONAL):
            return None
        if not kind.endswith("*"):
            return value  # A callback.
        if base in SCALARS:
            return _convert.address(name, base, value)
        if kind.endswith("*const *"):
            items = [self._convert(f"const {base} *", f"{name}[{i}]", item) for i, item in enumerate(value)]
            return (_convert.c_type(f"const {base} *") * len(items))(*items)
        if base == "char":
            return _convert.text(name, value)
        pointer = _convert.pointer(name, base, value)
        self.pointers.append(pointer)
        if not kind.startswith("const"):
            self.changed.append((name, pointer))
        return pointer.address

    def _output(self, base: str, value: Any) -> Any:
        if base.startswith("bicmid_"):
            return Pointer(base, value, _function(base.removeprefix("bicmid_") + "_destroy"), set(self.hooks))
        return os.fsdecode(value) if isinstance(value, bytes) else value

    def run(self) -> Any:
        try:
            for name, pointer in self.changed:
                pointer.take(self, name)
                pointer.hooks |= self.hooks
            result = _function(self.name)(*self.values)
        finally:
            for _, pointer in self.changed:
                pointer.release(self)
        kind = PROTOTYPES[self.name].result
        if kind != "bicmid_status":
            return self._output("", result)
        if result:
            self._fail(result)
        outputs = [self._output(base, output.value) for base, output in self.outputs]
        return outputs[0] if len(outputs) == 1 else outputs

    def _fail(self, status: int) -> None:
        message = _function("last_error")().decode(errors="replace")
        for hook in self.hooks if status == _CALLBACK_FAILED else ():
            cause, hook.error = hook.error, None
            if cause:
                raise cause
        raise _ERRORS.get(status, errors.Error)(message)

    def run_aside(self, watch: Watch | None) -> Any:
        """Runs on another thread. This one stays in Python, where signals arrive, and no callback can swallow them."""
        outcome: list[tuple[Any, BaseException | None]] = []
        done = threading.Event()

        def work() -> None:
            try:
                outcome.append((self.run(), None))
            except BaseException as error:
                outcome.append((None, error))
            done.set()

        try:
            threading.Thread(target=work, daemon=True).start()
            while not done.wait(0.1):
                if watch and watch.progress:
                    watch.progress(watch.state["fraction"])
        except BaseException:
            if watch:
                watch.state["cancelled"] = 1
            # A call that cannot stop so soon ends in the background, and keeps its arguments until then.
            done.wait(0.5)
            raise
        if outcome[0][1]:
            raise cast(BaseException, outcome.pop()[1])
        return outcome.pop()[0]


def call(name: str, *arguments: object) -> Any:
    """Calls bicmid_NAME without the GIL. Returns its value, or after a status its OUT arguments."""
    prepared = _Call(name, arguments)
    if prepared.hooks and PROTOTYPES[name].result == "bicmid_status":
        return prepared.run_aside(None)
    return prepared.run()


def long_call(name: str, *arguments: object, watch: Watch | None = None) -> Any:
    """As call(), but Ctrl-C ends the wait. The function's own progress arguments, which come last, are left out."""
    if watch and PROTOTYPES[name].parameters[-1][1] == "user":
        arguments += (watch.callback, None)
    prepared = _Call(name, arguments)
    prepared.arguments += (watch,)
    return prepared.run_aside(watch)


def configure(kind: str, handle: Pointer, **options: object) -> None:
    """Calls bicmid_KIND_set_OPTION for each option that is not None."""
    for option, value in options.items():
        if value is not None:
            call(f"{kind}_set_{option}", handle, Named(option, value))


def borrow(name: str, owner: Pointer) -> Pointer | None:
    """Gives the handle that a getter returns, which lives as long as its owner."""
    address = call(name, owner)
    return Pointer(base_of(PROTOTYPES[name].result), address, None, set(owner.hooks), owner) if address else None


def copy_of(name: str, handle: Handle, dtype: DTypeLike, *shape: int) -> NDArray[Any]:
    """Copies the array that a getter returns; NULL gives zeros."""
    owner = handle._open()
    result = np.zeros(shape, dtype)
    address = call(name, owner)
    if address:
        ctypes.memmove(result.ctypes.data, address, result.nbytes)
    return result


def listed(name: str, *arguments: object) -> list[Any]:
    """Collects what a function returns for the indices 0, 1, ... up to its NULL or 0."""
    items: list[Any] = []
    while item := call(name, *arguments, len(items)):
        items.append(item)
    return items


class Getter(Generic[T]):
    """A read-only attribute that a C getter serves."""

    def __init__(self, name: str, kind: type[T], doc: str) -> None:
        self._name, self._kind, self.__doc__ = name, cast(Callable[[Any], T], kind), doc

    def __get__(self, handle: Handle | None, owner: object = None) -> T:
        return cast(T, self) if handle is None else self._kind(call(self._name, handle))

    def __set__(self, handle: Handle, value: object) -> None:
        raise AttributeError(f"a {type(handle).__name__} cannot be changed; create another")
