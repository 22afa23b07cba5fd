"""Who owns a C handle, and who may use it."""
import time
from contextlib import contextmanager
from typing import Any, Callable, Iterator, NoReturn, TypeVar

from .errors import BusyError, ClosedError

H = TypeVar("H", bound="Handle")


class Hook:
    """Keeps a user's callbacks alive, and carries their exception across the C frames."""

    def __init__(self) -> None:
        self.functions: list[object] = []
        self.error: BaseException | None = None


class Claim:
    """A lock that refuses instead of waiting, and that a KeyboardInterrupt cannot leave half taken."""

    def __init__(self) -> None:
        self._holder: dict[int, object] = {}

    def take(self, token: object, name: str) -> None:
        if self._holder.setdefault(0, token) is not token:
            raise BusyError(f"{name} is in use by another call; give each thread its own")

    def release(self, token: object) -> None:
        if self._holder.get(0) is token:
            del self._holder[0]

    @contextmanager
    def held(self, name: str) -> Iterator[None]:
        token = object()
        try:
            self.take(token, name)
            yield
        finally:
            self.release(token)


class Pointer(Claim):
    """A C handle. Each running call holds a reference, so it is destroyed only when the last one has returned."""

    def __init__(self, kind: str, address: int, destroy: Callable[[int], None] | None, hooks: set[Hook],
                 parent: "Pointer | None" = None) -> None:
        self.kind, self.address, self.destroy, self.hooks, self.parent = kind, address, destroy, hooks, parent
        super().__init__()

    def __del__(self) -> None:
        if self.destroy:
            self.destroy(self.address)

    def free(self) -> None:
        """Destroys it though a traceback still holds it. Waits for a call that changes it; none may be reading it."""
        token = object()
        while self._holder.setdefault(0, token) is not token:
            time.sleep(0.01)
        destroy, self.destroy = self.destroy, None
        if destroy:
            destroy(self.address)


class Handle:
    """An object of the library. It frees itself; close(), or the end of a `with` block, does so at once."""

    _pointer: Pointer | None = None

    @classmethod
    def _adopt(cls: type[H], pointer: Pointer) -> H:
        handle = cls.__new__(cls)
        handle._pointer = pointer
        return handle

    def _open(self, name: str = "") -> Pointer:
        pointer = self._pointer
        if pointer is None:
            raise ClosedError(f"{name or type(self).__name__.lower()} is closed")
        return pointer

    def close(self) -> None:
        """Frees the object. What was made from it, and a call that is running on it, are not affected."""
        self._pointer = None

    def __enter__(self: H) -> H:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce_ex__(self, protocol: Any) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be copied or pickled; create another from its arguments")
