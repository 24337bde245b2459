#!/usr/bin/env python3
"""Has another compiler check all that the build compiles, with warnings as errors: check_sources.py COMPILER FLAGS..."""
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
NOT_OURS = ("cmake_pch", "mocs_compilation", "qrc_", "qt_headers")


def check(entry: dict[str, str], compiler: list[str]) -> bool:
    words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
    flags = [word for word in words if word.startswith(("-I", "-isystem", "-D", "-W", "-std", "-fPIC"))]
    if "mingw" in compiler[0]:
        flags = [flag.replace("mkspecs/linux-g++", "mkspecs/win32-g++") for flag in flags]
    command = [*compiler, *flags, "-Werror", "-fsyntax-only", entry["file"]]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    print(result.stderr, end="", flush=True)
    return result.returncode == 0


def main() -> int:
    entries = json.loads((BUILD / "compile_commands.json").read_text())
    entries = [entry for entry in entries if not any(word in entry["file"] for word in NOT_OURS)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = sum(pool.map(lambda entry: check(entry, sys.argv[1:]), entries))
    print(f"{passed} passed, {len(entries) - passed} failed")
    return 0 if passed == len(entries) else 1


if __name__ == "__main__":
    sys.exit(main())
