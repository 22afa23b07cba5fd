"""Runs the program that $BICMID names on a copy of a release's folder."""
import contextlib
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PROGRAM = os.path.abspath(os.environ.get("BICMID", ROOT / "build/bicmid"))
RELEASES = sorted(HERE.glob("[0-9]*.[0-9]*"), key=lambda path: tuple(map(int, path.name.split("."))))
STORED_FRAMES, ALL_FRAMES = 10, 25


def run(*words, folder=None, status=0, **options):
    done = subprocess.run([PROGRAM, *map(str, words)], cwd=folder, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == status, f"bicmid {words}: {done.stderr}"
    return done.stderr if status else done.stdout


def result(*words, folder=None):
    return json.loads(run(*words, "--format", "json", folder=folder))


@contextlib.contextmanager
def copy_of(release):
    with tempfile.TemporaryDirectory() as scratch:
        yield Path(shutil.copytree(release, Path(scratch, release.name)))


def commands(release):
    """Each command's name and words. One without a name has no stored results."""
    lines = (line.partition(": ") for line in (release / "commands.txt").read_text().splitlines())
    return [(name, words.split()) for name, _, words in lines]


def simulate(link, frames, *more):
    return result("sim", link, "--ebn0", "0,3", "--seed", 7, "--frames", frames, *more)


def moment(mapping):
    """One number that moves if any label gets another point."""
    values = result("mapping", f"mapping.name={mapping}").get("constellation", [])
    return sum(value * (index * index % 8209) / 8209 for index, value in enumerate(values, 1000))
