"""A folder of lib/ uses only those above it in docs/architecture.md, and programs use only the public headers."""
import json
import os
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LIB = ROOT / "lib"
TABLE = (ROOT / "docs/architecture.md").read_text().split("## Layers")[1].split("\n#")[0]
LAYERS = re.findall(r"^\| `(\w+)` \|", TABLE, re.MULTILINE)


def layer_of(path):
    """Returns the folder of lib/ that holds a file, or None."""
    return path.relative_to(LIB).parts[0] if LIB in path.parents else None


def is_below(used, user):
    return LAYERS.index(layer_of(used)) > LAYERS.index(layer_of(user))


def library_includes(folder):
    """Yields each source in a folder with each file of lib/ that it includes."""
    for source in sorted((ROOT / folder).rglob("*")):
        if source.suffix not in (".c", ".h", ".cpp", ".hpp"):
            continue
        for name in re.findall(r'^\s*#\s*include\s*["<](.+?)[">]', source.read_text(), re.MULTILINE):
            places = [(base / name).resolve() for base in (source.parent, ROOT / folder, LIB, ROOT)]
            header = next((place for place in places if place.is_file()), None)
            if header and layer_of(header):
                yield source, header


def library_symbols():
    """Returns the source that defines each symbol, and the pairs of a source and a symbol that it needs."""
    sources = {}
    for entry in json.loads(Path(os.environ["BICMID_BUILD"], "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if layer_of(source):
            sources[str(Path(entry["directory"], re.search(r' -o "?(.+?\.o)"? ', entry["command"])[1]))] = source
    listing = subprocess.run(["nm", "-A", "-P", "-g", *sources], check=True, capture_output=True, text=True).stdout
    defined, needed = {}, []
    for built, symbol, kind in re.findall(r"^(.+): (\S+) (\w)", listing, re.MULTILINE):
        if kind == "U":
            needed.append((sources[built], symbol))
        else:
            defined[symbol] = sources[built]
    return defined, needed


class Layers(unittest.TestCase):
    def test_the_table_lists_every_folder(self):
        self.assertCountEqual(LAYERS, [path.name for path in LIB.iterdir() if path.is_dir()])

    def test_a_folder_includes_only_those_above_it(self):
        includes = list(library_includes("lib"))
        self.assertIn((LIB / "link/loop.c", LIB / "core/status.h"), includes)
        self.assertEqual([f"{source} includes {header}" for source, header in includes if is_below(header, source)], [])

    def test_a_folder_calls_only_those_above_it(self):
        """A public header declares functions of several folders, so the includes alone would not show this."""
        defined, needed = library_symbols()
        self.assertEqual(layer_of(defined["bicmid_link_create"]), "link")
        self.assertIn((LIB / "link/loop.c", "bicmid_interleaver_permutation"), needed)
        self.assertEqual([f"{source} calls {symbol} in {defined[symbol]}" for source, symbol in needed
                          if symbol in defined and is_below(defined[symbol], source)], [])

    def test_only_the_library_and_its_tests_include_its_private_headers(self):
        for folder in "include", "cli", "bindings", "examples", "bench":
            self.assertEqual([f"{source} includes {header}" for source, header in library_includes(folder)], [])
