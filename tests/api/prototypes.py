"""The functions and enums that the public headers declare."""
import re
from pathlib import Path
from typing import NamedTuple


class Parameter(NamedTuple):
    type: str
    name: str


class Function(NamedTuple):
    result: str
    parameters: list[Parameter]


class Api(NamedTuple):
    functions: dict[str, Function]
    last_of_enum: dict[str, str]


def split_declaration(text: str) -> Parameter:
    match = re.fullmatch(r"(.*?)(\w+)", " ".join(text.split()))
    assert match, text
    return Parameter(match[1].strip(), match[2])


def read_api(folder: Path) -> Api:
    text = "".join(path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.h")))
    text = re.sub(r"/\*.*?\*/|^#[^\n]*", "", text, flags=re.S | re.M)
    functions = {}
    for head, rest in re.findall(r"BICMID_API\s([^(;]*)\(([^;]*)\);", text):
        result, name = split_declaration(head)
        functions[name] = Function(result, [split_declaration(part) for part in rest.split(",") if part != "void"])
    assert len(functions) == len(re.findall(r"\bBICMID_API\b", text)), "a declaration was not understood"
    enums = re.findall(r"typedef enum[^{]*\{[^}]*?(\w+) = \d+,?\s*\}\s*(\w+);", text)
    return Api(functions, {name: last for last, name in enums})
