#!/usr/bin/env python3
"""Holds a build of runs/runs.cpp to the bytes that build/covsteiner prints: same_runs.py COMMAND...

The jobs are the lessons, the corner cases and the generated families, by each method that has steps, with the
file's own seed and two more. They travel in files with names that no one code page could spell.
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator, NamedTuple

TOP = Path(__file__).resolve().parents[2]
PROGRAM = TOP / "build" / "covsteiner"
WAYS = [("paper", "simplex", False), ("paper", "simplex", True), ("paper", "combinatorial", False),
        ("randomized", "simplex", False), ("derandomized", "simplex", False), ("garg", "-", False)]


class Job(NamedTuple):
    name: str
    words: str
    expected: str


def program(*arguments: object) -> str:
    return subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, check=True).stdout.decode()


def quoted(text: object) -> str:
    return '"' + re.sub(r'(["\\])', r"\\\1", str(text)) + '"'


def graph_words(file: dict) -> str:
    ids = [vertex["id"] for vertex in file["vertices"]]
    words = ["graph", ids.index(file["root"]) if file.get("root") is not None else -1, len(ids), *map(quoted, ids)]
    words.append(len(file["edges"]))
    for edge in file["edges"]:
        words += [ids.index(edge["u"]), ids.index(edge["v"]), edge["cost"]]
    words.append(len(file["groups"]))
    for group in file["groups"]:
        words += [quoted(group["name"]), group["requirement"], len(group["members"]), *map(ids.index, group["members"])]
    return " ".join(map(str, words))


def jobs_on(path: Path, instance: str, seed: int, lam: object = "-") -> Iterator[Job]:
    for method, lp, polish in WAYS:
        options = ["--method", method, "--seed", seed] + ["--lp", lp] * (lp != "-") + ["--polish"] * polish
        yield Job(" ".join(map(str, [path.stem, *options])), f"{method} {seed} {lam} {int(polish)} {lp} {instance}",
                  program("solve", path, "--trace", *options))


def all_jobs(folder: Path) -> Iterator[Job]:
    for pattern in ("resources/lessons/*.csteiner", "tests/instances/corners/*.csteiner"):
        for path in sorted(TOP.glob(pattern)):
            program("convert", path, folder / path.name)  # Spells out whatever the file leaves to defaults.
            file = json.loads((folder / path.name).read_text(encoding="utf-8"))
            settings = file.get("settings", {})
            for seed in (settings.get("seed", 1), 2, 3):
                yield from jobs_on(path, graph_words(file), seed, settings.get("lambda", "-"))
    for family in sorted(set(re.findall(r"^([a-z-]+): ", program("help", "generate"), re.M)) - {"free-leaves"}):
        for seed in (1, 2, 3):
            path = folder / f"{family}.csteiner"
            program("generate", family, "--seed", seed, "-o", path)
            yield from jobs_on(path, f"family {family}", seed)


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        jobs = list(all_jobs(folder))
        asked, answered = "Zürich λ 木.txt", "ответ 🌳.txt"
        (folder / asked).write_text("\n".join(job.words for job in jobs), encoding="utf-8")
        printed = subprocess.run([*sys.argv[1:], asked, answered], cwd=folder, stdout=subprocess.PIPE, check=True).stdout
        if printed != f"{answered}\n".encode():
            sys.exit(f"The name {answered} was printed as {printed!r}.")
        results = (folder / answered).read_bytes().decode().split("\f")[:-1]
    different = [job.name for job, result in zip(jobs, results, strict=True) if result != job.expected]
    print(*different, f"{len(jobs) - len(different)} passed, {len(different)} failed", sep="\n")
    return 1 if different else 0


if __name__ == "__main__":
    sys.exit(main())
