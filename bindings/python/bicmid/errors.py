"""The exceptions. A wrong type is a plain TypeError, and a lack of memory a MemoryError."""


class Error(Exception):
    """The base of the package's exceptions."""


class ArgumentError(Error, ValueError):
    """A value is out of range, has the wrong shape, or is at odds with another."""


class FormatError(Error, ValueError):
    """A file or a key's text is malformed."""


class FileError(Error, OSError):
    """The system refused a file or a thread."""


class UnsupportedError(Error, NotImplementedError):
    """The library, or this build of it, does not cover the case."""


class ClosedError(Error, ValueError):
    """A handle was used after close()."""


class BusyError(Error, RuntimeError):
    """A worker was used while another call was running on it."""
