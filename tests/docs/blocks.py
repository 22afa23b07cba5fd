"""Finds the code blocks of a Markdown page."""
import re
import textwrap
from dataclasses import dataclass

# A comment on a line of its own marks the block that follows it.
BLOCK = re.compile(r"(?:^ *<!-- (?P<mark>slow|not run)\b[^\n]*-->\n+)?"
                   r"(?:^ *```(?P<language>\S*)\n(?P<fenced>(?s:.*?))^ *```$|(?<=\n\n)(?P<indented>(?: {4}.*\n)+))",
                   re.MULTILINE)


@dataclass
class Block:
    line: int
    language: str
    code: str
    mark: str


def blocks_of(text):
    for match in BLOCK.finditer(text):
        code = textwrap.dedent(match["indented"] or match["fenced"])
        yield Block(text.count("\n", 0, match.start()) + 1, match["language"] or "", code, match["mark"] or "")


def commands_of(block):
    """The lines that start the bicmid program."""
    lines = block.code.replace("\\\n", " ").splitlines() if block.language in ("", "sh") else []
    return [line for line in lines if re.match(r"(build/)?bicmid [a-z-]", line)]
