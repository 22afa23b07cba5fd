"""Completes the folder of the built version. It replaces no file and drops no name, so it cannot hide a break."""
import json
import shutil
import sys

from names import COLLECTORS
from release import ALL_FRAMES, HERE, RELEASES, ROOT, STORED_FRAMES, commands, copy_of, moment, result, run, simulate


def store(path, data):
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(data if isinstance(data, bytes) else data.encode())


def store_names(release):
    (release / "names").mkdir(exist_ok=True)
    for kind, collect in COLLECTORS.items():
        path = release / f"names/{kind}.txt"
        known = path.read_text().splitlines() if path.exists() else []
        path.write_text("".join(line + "\n" for line in sorted({*known, *collect()})))
    path = release / "names/mappings.json"
    known = json.loads(path.read_text()) if path.exists() else {}
    moments = {name: round(moment(name), 6) for name in run("--help", "mappings").split()}
    path.write_text(json.dumps(moments | known, indent=0) + "\n")


def store_checkpoints(release, scratch):
    for link in sorted(scratch.glob("links/*.ini")):
        checkpoint = link.with_suffix(".checkpoint")
        stored = simulate(link, STORED_FRAMES, "--checkpoint", checkpoint)["points"]
        whole = simulate(link, ALL_FRAMES)["points"]
        store(release / "checkpoints" / checkpoint.name, checkpoint.read_bytes())
        store(release / f"checkpoints/{link.stem}.json", json.dumps({"stored": stored, "uninterrupted": whole}) + "\n")


def store_results(release, scratch):
    for name, words in commands(release):
        for form in ("json", "csv") if name else ():
            store(release / f"results/{name}.{form}", run(*words, "--format", form, folder=scratch))
    for path in [*scratch.glob("*.iq"), *scratch.glob("designed-*.ini")]:
        store(release / path.name, path.read_bytes())


def main():
    sys.path.insert(0, str(ROOT / "bindings/python"))
    release = HERE / result("mapping")["library_version"].rpartition(".")[0]
    if not release.exists():
        shutil.copytree(RELEASES[-1] / "links", release / "links")
        for name in "commands.txt", "message.txt":
            shutil.copy(RELEASES[-1] / name, release)
    store_names(release)
    with copy_of(release) as scratch:
        store_checkpoints(release, scratch)
        store_results(release, scratch)


if __name__ == "__main__":
    main()
