"""Link files, and the keys that describe a link."""
import collections.abc
import os
from typing import NamedTuple

import numpy as np

from ._call import OUT, call, listed
from ._convert import Named, wrong_type
from ._handle import Pointer
from ._headers import ROOT

Keys = collections.abc.Mapping[str, object]
File = str | os.PathLike[str]

_EXAMPLES = ROOT / "examples/links"
_OCTAL = ("code.generators", "code.feedback")


class KeyHelp(NamedTuple):
    """A key's default, and what it means."""

    default: str
    help: str


def key_help() -> dict[str, KeyHelp]:
    """Describes every key of a link file.

    >>> key_help()["receiver.metric"].default
    'exact'
    """
    return {name: KeyHelp(call("key_default", i), call("key_help", i)) for i, name in enumerate(listed("key_name"))}


def example_links() -> list[str]:
    """Lists the example links, whose names stand wherever a link file does."""
    return sorted(path.relative_to(_EXAMPLES).with_suffix("").as_posix() for path in _EXAMPLES.rglob("*.ini"))


def _text(key: str, value: object) -> str:
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if value is None:
        return ""
    if isinstance(value, (list, tuple, range)):
        has_rows = any(isinstance(item, (list, tuple)) for item in value)
        return (" / " if has_rows else " ").join(_text(key, item) for item in value)
    if key in _OCTAL and not isinstance(value, str) and value not in range(8):
        raise TypeError(f"{key} must be a string of octal numbers, such as '133 171': a number does not tell its base")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, complex):
        return f"{value.real!r}{value.imag:+}j"
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        return str(int(value))
    if isinstance(value, (str, int, float, os.PathLike)):
        return str(value)
    raise wrong_type(key, "a string, a number or a list", value)


def settings_of(source: File | Keys | None, keys: Keys | None = None) -> Pointer:
    """Reads a file, an example's name, a file's text or keys; then sets `keys`."""
    settings: Pointer = call("settings_create", OUT)
    if isinstance(source, str) and "\n" in source:
        call("settings_read_text", settings, Named("source", source))
    elif isinstance(source, (str, os.PathLike)):
        name = os.fspath(source).removesuffix(".ini")
        is_example = not os.path.isfile(source) and name in example_links()
        call("settings_read_file", settings, Named("source", _EXAMPLES / f"{name}.ini" if is_example else source))
    elif source is not None and not isinstance(source, collections.abc.Mapping):
        raise wrong_type("source", "a link file or a dict of keys", source)
    if keys is not None and not isinstance(keys, collections.abc.Mapping):
        raise wrong_type("keys", "a dict", keys)
    for group in source, keys:
        for key, value in group.items() if isinstance(group, collections.abc.Mapping) else ():
            call("settings_set", settings, key, Named(key, _text(key, value)))
    return settings


def keys_in(settings: Pointer) -> dict[str, str]:
    return {key: value for key in listed("key_name") if (value := call("settings_get", settings, key))}


def read_keys(source: File | Keys, keys: Keys | None = None) -> dict[str, str]:
    """Gives the keys that a link file sets, changed by `keys`. The file need not describe a whole link.

    >>> read_keys("extended")["mapping.name"]
    'qam4-em5'
    """
    return keys_in(settings_of(source, keys))


def link_text(source: File | Keys, keys: Keys | None = None) -> str:
    """Writes keys as the text of a link file."""
    return str(call("settings_text", settings_of(source, keys), OUT))
