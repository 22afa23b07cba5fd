"""Turns the headers and the table in calls/ into the C data of table.h. Usage: generate.py HEADERS OUTPUT"""
import ast
import itertools
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from prototypes import Function, Parameter, read_api
from values import LARGEST, NULL, REALS, Bad, bad_elements, bad_enums, bad_integers, bad_reals

# Parameters for which every value is as good as another.
FREE = {"seed", "stream", "frame", "user"}


class Line(NamedTuple):
    place: str
    is_step: bool
    handle: str
    call: ast.Call
    mark: str


def read_table(folder: Path) -> Iterator[Line]:
    for path in sorted(folder.glob("*.txt")):
        text = ""
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            text += line.split("#")[0]
            if not text.strip() or text.count("(") > text.count(")"):
                continue
            place = f"{path.name}:{number}"
            statement = ast.parse(text.strip(), place).body[0]
            assert isinstance(statement, (ast.Assign, ast.Expr)), place
            handle = ast.unparse(statement.targets[0]) if isinstance(statement, ast.Assign) else ""
            call, *marks = statement.value.values if isinstance(statement.value, ast.BoolOp) else [statement.value]
            assert isinstance(call, ast.Call), place
            yield Line(place, text.startswith(" "), handle, call, ast.unparse(marks[0]) if marks else "UNMARKED")
            text = ""


def alternatives(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr):
        return alternatives(node.left) + [node.right]
    return [node]


def items(node: ast.expr) -> list[ast.expr]:
    if isinstance(node, ast.BinOp):
        return items(node.left) * int(ast.unparse(node.right))
    assert isinstance(node, ast.List), "an array is wanted"
    return node.elts


def literal(node: ast.expr) -> list[str]:
    """The C for one value, which is two floats if it is complex."""
    if isinstance(node, ast.Constant) and isinstance(node.value, complex):
        return ["0", str(node.value.imag)]
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        folder = 'BICMID_SOURCE_DIR "/" ' if node.value.startswith("./") else ""
        return [folder + '"' + node.value.replace("; ", "\\n") + '"']
    return [ast.unparse(node)]


def bare(c_type: str) -> str:
    return c_type.replace("const", "").replace("*", "").strip()


def invoker(name: str, function: Function, types: list[str]) -> str:
    call = f"{name}({', '.join(types)})"
    body = {"void": f"{call}; return 0;"}.get(function.result, f"return {call};")
    if "*" in function.result:
        body = f"return {call} != NULL;"
    return f"__attribute__((unused)) static double call_{name}(const value *v) {{ (void)v; {body} }}"


class Writer:
    def __init__(self, headers: Path, lines: list[Line]) -> None:
        self.functions, self.last_of_enum = read_api(headers)
        self.handles = [line.handle for line in lines if line.handle]
        assert len(set(self.handles)) == len(self.handles), "two handles have one name"
        self.destroyers = {bare(function.parameters[0].type): name for name, function in self.functions.items()
                           if name.endswith("_destroy")}
        self.output = ['#include "api/table.h"']
        self.arrays: dict[tuple[str, str], str] = {}
        for name, function in self.functions.items():
            self.output.append(invoker(name, function, [self.read(p, i) for i, p in enumerate(function.parameters)]))

    def read(self, parameter: Parameter, position: int) -> str:
        member = self.member(parameter.type)
        return f"({parameter.type})v[{position}].{member}"

    def member(self, c_type: str) -> str:
        if "*" in c_type:
            return "pointer"
        if c_type in REALS:
            return "real"
        return "integer" if c_type in LARGEST or c_type in self.last_of_enum else "callback"

    def array(self, c_type: str, texts: list[str]) -> str:
        key = (c_type, ", ".join(texts))
        if key not in self.arrays:
            self.arrays[key] = f"array_{len(self.arrays)}"
            self.output.append(f"static {c_type} const {self.arrays[key]}[] = {{{key[1]}}};")
        return self.arrays[key]

    def argument(self, c_type: str, texts: list[str], is_array: bool = False) -> str:
        base, member = bare(c_type), self.member(c_type)
        if texts == ["out"]:
            if base in self.destroyers:
                return f"{{.kind = NEW_HANDLE, .destroy = call_{self.destroyers[base]}}}"
            return f"{{.kind = {'OUTPUT_POINTER' if '**' in c_type else 'OUTPUT'}}}"
        if member != "pointer" or (texts == ["NULL"] and not is_array) or c_type == "const char *":
            cast = {"pointer": "(void *)", "callback": "(void (*)(void))"}.get(member, "")
            return f"{{.value.{member} = {cast}({texts[0]})}}"
        if base in self.destroyers:
            numbers = self.array("int", ["NO_HANDLE" if t == "NULL" else str(self.handles.index(t)) for t in texts])
            kind = "HANDLES" if c_type.count("*") == 2 else "HANDLE"
            return f"{{.kind = {kind}, .handles = {numbers}, .count = {len(texts)}}}"
        return f"{{.value.pointer = (void *){self.array('const char *' if base == 'char' else base, texts)}}}"

    def is_array(self, c_type: str, node: ast.expr) -> bool:
        return "*" in c_type and isinstance(node, (ast.List, ast.BinOp))

    def texts(self, c_type: str, node: ast.expr) -> list[str]:
        return [text for item in (items(node) if self.is_array(c_type, node) else [node]) for text in literal(item)]

    def spoil(self, parameter: Parameter, node: ast.expr) -> Iterator[tuple[Bad, str, list[str]]]:
        """Yields each bad value, its place, and the argument that holds it."""
        c_type, name = parameter
        good = self.texts(c_type, node)
        bads = [NULL]
        if c_type in REALS:
            bads = bad_reals(c_type)
        elif c_type in LARGEST:
            bads = bad_integers(c_type)
        elif c_type in self.last_of_enum:
            bads = bad_enums(self.last_of_enum[c_type])
        # Without its callback, a cancelled call would run for minutes.
        if good != ["cancel"]:
            yield from ((bad, name, [bad.text]) for bad in bads if [bad.text] != good)
        if self.is_array(c_type, node):
            width = len(good) // len(items(node))
            for bad, at in itertools.product(bad_elements(bare(c_type)), sorted({0, len(good) - 1})):
                yield bad, f"{name}[{at // width}]", good[:at] + [bad.text] + good[at + 1:]

    def trials(self, position: int, parameter: Parameter, node: ast.expr, allowed: list[str]) -> Iterator[str]:
        for bad, place, texts in self.spoil(parameter, node):
            expected = "TAKEN" if bad.word in allowed or parameter.name in FREE else "REFUSED" if bad.word else "EITHER"
            argument = self.argument(parameter.type, texts, place != parameter.name)
            yield f'{{{position}, "{place}", "{bad.text}", {expected}, {argument}}}'

    def entries(self, line: Line) -> Iterator[str]:
        name = ast.unparse(line.call.func)
        result, parameters = self.functions[name]
        assert len(parameters) == len(line.call.args), f"{name} has {len(parameters)} parameters"
        parts = [node.values if isinstance(node, ast.BoolOp) else [node] for node in line.call.args]
        for nodes in itertools.product(*(alternatives(part[0]) for part in parts)):
            arguments = [self.argument(p.type, self.texts(p.type, node)) for p, node in zip(parameters, nodes)]
            trials = [trial for i, node in enumerate(nodes) if not line.is_step
                      for trial in self.trials(i, parameters[i], node, [ast.unparse(word) for word in parts[i][1:]])]
            chosen = "".join(f" on {ast.unparse(n)}" for n, part in zip(nodes, parts) if n is not part[0])
            kind = "STATUS" if result == "bicmid_status" else "DESTROY" if name.endswith("_destroy") else "GETTER"
            fields = [f'"{line.place}: {name}{chosen}"', f"call_{name}", kind,
                      "BICMID_CANCELLED" if "cancel" in map(ast.unparse, nodes) else "BICMID_OK",
                      str(int(line.is_step)), line.mark]
            for c_type, rows in (("argument", arguments), ("trial", trials)):
                fields += [self.array(c_type, rows) if rows else "NULL", str(len(rows))]
            yield f"{{{', '.join(fields)}}},"


def main(headers: Path, output: Path) -> None:
    lines = list(read_table(Path(__file__).parent / "calls"))
    writer = Writer(headers, lines)
    entries: list[str] = []
    recipes = []
    for line in lines:
        if line.handle:
            recipes.append(str(len(entries)))
        try:
            entries += writer.entries(line)
        except (AssertionError, KeyError, ValueError) as error:
            sys.exit(f"{line.place}: the call does not fit the headers or the handles: {error}")
    listed = {ast.unparse(line.call.func) for line in lines if not line.is_step}
    unlisted = [name for name in writer.functions if name not in listed]
    output.write_text("\n".join([
        *writer.output,
        "const entry entries[] = {", *entries, "{0}};",
        f"const size_t recipes[] = {{{', '.join(recipes)}}};",
        f'const char unlisted_functions[] = "{" ".join(unlisted)}";',
        ""]), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
