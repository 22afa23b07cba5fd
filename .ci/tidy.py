"""Runs clang-tidy once on each C file of a build: tidy.py BUILD JOBS."""
import json
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path


def one_command_a_file(build: Path) -> dict[str, dict[str, str]]:
    """The kernels are compiled for each instruction set. Takes AVX2 where it is there, or else the first."""
    commands: dict[str, dict[str, str]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        file = entry["file"]
        is_ours = file.endswith(".c") and build.resolve() not in Path(file).resolve().parents
        if is_ours and (file not in commands or "VARIANT=avx2" in entry["command"]):
            commands[file] = entry
    return commands


def passes(database: str, file: str) -> bool:
    done = subprocess.run(["clang-tidy", "--quiet", "-p", database, "--extra-arg=-Wno-unknown-warning-option", file],
                          capture_output=True, text=True)
    if done.returncode:
        print(done.stdout or done.stderr, end="", flush=True)
    return done.returncode == 0


def main() -> int:
    commands = one_command_a_file(Path(sys.argv[1]))
    with tempfile.TemporaryDirectory() as database, ThreadPoolExecutor(int(sys.argv[2])) as pool:
        Path(database, "compile_commands.json").write_text(json.dumps(list(commands.values())))
        results = list(pool.map(lambda file: passes(database, file), commands))
    print(f"clang-tidy: {sum(results)} of {len(results)} files pass")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
