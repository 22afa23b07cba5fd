"""Finds the library, and reads its prototypes and enums from the headers that it was built with."""
import os
import re
import sys
from pathlib import Path
from typing import NamedTuple


class Prototype(NamedTuple):
    result: str
    parameters: list[tuple[str, str]]


_HERE = Path(__file__).resolve().parent
_INSTALLED = (_HERE / "data").is_dir()
_NAME = {"win32": "libbicmid.dll", "darwin": "libbicmid.dylib"}.get(sys.platform, "libbicmid.so")
ROOT = _HERE / "data" if _INSTALLED else _HERE.parents[2]
LIBRARY = ROOT / _NAME if _INSTALLED else Path(os.environ.get("BICMID_LIBRARY") or ROOT / "build" / _NAME)

_TEXT = "".join(path.read_text("utf-8") for path in sorted((ROOT / "include/bicmid").glob("*.h")))
_TEXT = " ".join(re.sub(r"/\*.*?\*/|^#[^\n]*", "", _TEXT, flags=re.S | re.M).split())


def _parameters(text: str) -> list[tuple[str, str]]:
    return [(kind.strip(), name) for kind, name in re.findall(r"([^,]*[ *])(\w+)(?:,|$)", text.strip())]


def _members(text: str) -> dict[str, int]:
    pairs = re.findall(r"(\w+) = (\d+)", text)
    prefix = os.path.commonprefix([name for name, _ in pairs]).rfind("_") + 1
    return {name[prefix:].lower().replace("_", "-"): int(value) for name, value in pairs}


# Functions go by their names without "bicmid_", and members as in link files: BICMID_METRIC_MAX_LOG is "max-log".
PROTOTYPES = {name: Prototype(result.strip(), _parameters(parameters)) for result, name, parameters
              in re.findall(r"BICMID_API ([\w *]+?)bicmid_(\w+)\(([^)]*)\);", _TEXT)}
ENUMS = {name: _members(body) for body, name in re.findall(r"typedef enum[ \w]*\{([^}]*)\} (\w+);", _TEXT)}
