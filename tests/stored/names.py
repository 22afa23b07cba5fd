"""What a user's program can name, one line for each, so that an addition adds lines and changes none."""
import dataclasses
import inspect
import re

from release import ROOT, run

MATLAB = ROOT / "bindings/matlab/+bicmid"


def program_names():
    for command in re.findall(r"^  (\w+(?: \w+)?)  ", run("--help").split("More:")[0], re.M):
        for short, option, value in re.findall(r"^  (?:(-\w), )?(--[\w-]+)( [A-Z])?", run(*command.split(), "--help"),
                                               re.M):
            yield from (f"{command} {name}{' VALUE' * bool(value)}" for name in (short, option) if name)
    for key, text in re.findall(r"^  (\w+\.\w+)\s(.*(?:\n   .*)*)", run("--help", "keys"), re.M):
        yield f"key {key}"
        yield from (f"key {key} = {value}" for value in re.findall(r"Default: (.*)\.$", " ".join(text.split())))
    yield from (f"example {name}" for name in run("--help", "links").split("\n", 1)[1].split())
    yield from (f"mapping {name}" for name in run("--help", "mappings").split())


def _python_calls(name, function):
    """The call with each allowed number of positional arguments, and each keyword with its default."""
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    positional = [each for each in parameters if each.kind < each.KEYWORD_ONLY]
    needed = [each.name + "=" for each in parameters if each.kind == each.KEYWORD_ONLY and each.default is each.empty]
    least = sum(each.default is each.empty and each.kind != each.VAR_POSITIONAL for each in positional)
    for count in range(least, len(positional) + 1):
        yield f"{name}({', '.join([each.name for each in positional[:count]] + needed)})"
    for each in parameters:
        if dataclasses.is_dataclass(each.default):  # Its own defaults have their lines, and it may gain fields.
            yield f"{name}(..., {each.name}={type(each.default).__name__}())"
        elif each.default is not each.empty:
            yield f"{name}(..., {each.name}={each.default!r})"


def _python_class(name, kind):
    bases = [base for base in kind.__mro__ if base.__module__.startswith("bicmid")]
    if issubclass(kind, Exception):
        yield from (f"{name} is {base.__name__}" for base in kind.__mro__[1:])
        return
    if dataclasses.is_dataclass(kind):
        yield from (f"{name}.{field.name}" for field in dataclasses.fields(kind))
    yield from _python_calls(name, kind)
    for member in {member for base in bases for member in vars(base) if not member.startswith("_")}:
        value = getattr(kind, member)
        if inspect.isfunction(value) or inspect.ismethod(value):
            yield from _python_calls(f"{name}.{member}", value)
        else:
            yield f"{name}.{member}"


def python_names():
    import bicmid
    for name in bicmid.__all__:
        value = getattr(bicmid, name)
        yield from (_python_class if inspect.isclass(value) else _python_calls)(name, value)


def _matlab_code(path):
    return re.sub(r"^ *%.*\n|\.\.\.\n", "", path.read_text("utf-8"), flags=re.M)


def _matlab_options(body):
    """The capitalised words where the options are read, and those that a shared reader adds."""
    lines = re.findall(r".*(?:internal\.(?:options|typedOptions|meter|targets)\(|table = \{[^=]*\};).*", body)
    for reader in re.findall(r"internal\.(meter|targets)\(", body):
        lines += re.findall(r"internal\.options\(.*", _matlab_code(MATLAB / f"+internal/{reader}.m"))
    return re.findall(r"'([A-Z]\w*)'", " ".join(lines))


def _matlab_function(name, outputs, inputs, body):
    yield name
    for role, words in ("output", outputs), ("input", inputs):
        named = [word for word in re.findall(r"\w+", words) if word not in ("self", "varargin", "varargout")]
        yield from (f"{name} {role} {place} {word}" for place, word in enumerate(named, 1))
    yield from (f"{name} option {option}" for option in _matlab_options(body))


def matlab_names():
    """Read from the source, so that no host is needed."""
    parts = _matlab_code(MATLAB / "+internal/Parts.m").partition("function table = blockKeys")[2]
    yield from (f"Link option {name}" for name in re.findall(r"'([A-Z]\w*)'[,}](?! false)", parts))
    for path in MATLAB.glob("*.m"):
        code = _matlab_code(path)
        is_class = code.startswith("classdef")
        if is_class:
            yield from (f"{path.stem} is {base}" for base in re.findall(r"^classdef.* < (bicmid\.[A-Z]\w*)", code))
            blocks = [block for block in re.findall(r"^    (properties|methods)(.*)\n((?:(?:     .*)?\n)*)", code, re.M)
                      if not re.search(r"Hidden|\bAccess = p", block[1])]
            for kind, _, text in blocks:
                if kind == "properties":
                    yield from (f"{path.stem}.{name}" for name in re.findall(r"^ +(\w+)", text, re.M))
            code = "".join(text for kind, _, text in blocks if kind == "methods")
        for text in re.split(r"^ *function ", code, flags=re.M)[1:None if is_class else 2]:
            outputs, name, inputs = re.match(r"(?:(.*?) = )?([\w.]+)(.*)", text).groups("")
            yield from _matlab_function(name if name == path.stem else f"{path.stem}.{name}", outputs, inputs, text)


COLLECTORS = {"program": program_names, "python": python_names, "matlab": matlab_names}
