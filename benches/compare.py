#!/usr/bin/env python3
"""Runs each benchmark in turn on ferrogl and on llvmpipe, and compares times and pictures.

A benchmark is a command. It takes a number of seconds and a file for its picture, and reports in JSON.
"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

from pictures import FRAME_BYTES, HEIGHT, WIDTH, differing_share, is_blank, write_png

HERE = Path(__file__).parent
VIRTUAL_DISPLAY = ["xvfb-run", "-a", "-s", f"-screen 0 {WIDTH}x{HEIGHT}x24"]
COLUMNS = "{:<20}{:>11}{:>11}{:>9}{:>9}{:>9}  {:<7}{}"
SCENE_MEAN_GOAL = 4
SCENE_GOAL, AVX2_SCENE_GOAL = 2, 1.5
PROGRAM_GOAL = 2.5
START_UP_MIB_GOAL = 16
# Ten times the work may take about ten times as long.
TENFOLD_GOAL = 1 / 11
SHARED_SCENES = ["layers-plain", "layers-bilinear", "layers-trilinear", "mesh-list"]


@dataclass
class Case:
    """See `bench.h`."""

    name: str
    command: list[str]
    kind: str
    goal: float
    needs_display: bool = False
    baseline: str = ""
    baseline_threads: int | None = None
    tolerance: int = 0
    differing: float = 0


@dataclass
class Library:
    name: str
    environment: dict[str, str]


@dataclass
class Outcome:
    seconds: list[float] = field(default_factory=list)
    peak_mib: float = 0
    picture: bytes = b""

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)


def run(command: list[str], environment: dict[str, str]) -> str:
    done = subprocess.run(command, env=os.environ | environment, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed with status {done.returncode}")
    return done.stdout


def run_round(case: Case, command: list[str], library: Library, seconds: float, outcome: Outcome) -> None:
    if case.needs_display and "DISPLAY" not in os.environ:
        # The X server must not load the library under test.
        settings = [f"{variable}={value}" for variable, value in library.environment.items()]
        command, environment = [*VIRTUAL_DISPLAY, "env", *settings, *command], {}
    else:
        environment = library.environment
    with tempfile.NamedTemporaryFile() as picture:
        start = time.clock_gettime(time.CLOCK_MONOTONIC)
        report = json.loads(run([*command, str(seconds), picture.name], environment))
        outcome.picture = picture.read()
    if not report.get("renderer", library.name).startswith(library.name):
        sys.exit(f"wanted {library.name}, but the loader found {report['renderer']}")
    outcome.seconds += [report["first_run_end"] - start] if case.kind == "start-up" else report["seconds"]
    outcome.peak_mib = report.get("peak_kib", 0) / 1024


def measure(options: argparse.Namespace, case: Case, ferrogl: Library, llvmpipe: Library) -> tuple[Outcome, Outcome]:
    """Alternates between the two sides, so that a busy spell of the machine falls on both."""
    ours, theirs = Outcome(), Outcome()
    limit = {"FERROGL_THREADS": str(case.baseline_threads)} if case.baseline_threads else {}
    limited = Library(ferrogl.name, ferrogl.environment | limit)
    rival = ([options.program, case.baseline], limited) if case.baseline else (case.command, llvmpipe)
    # A start-up gives one sample a round, of which the first may only fill llvmpipe's cache.
    for _ in range({"start-up": options.rounds + 4, "program": 1}.get(case.kind, options.rounds)):
        run_round(case, case.command, ferrogl, options.seconds, ours)
        run_round(case, *rival, options.seconds, theirs)
    if case.baseline and case.kind != "scaling":
        ours.picture, theirs.picture = ours.picture[:FRAME_BYTES], ours.picture[FRAME_BYTES:]
    return ours, theirs


def judge_pictures(case: Case, ours: bytes, theirs: bytes) -> tuple[bool, str]:
    if case.kind == "program" and not ours and not theirs:
        return True, "checked by make apps"
    if is_blank(ours):
        return False, "WRONG: blank"
    if case.kind == "scaling" and not case.baseline_threads:
        return True, "checked in their own rows"
    share = differing_share(ours, theirs, case.tolerance)
    verdict = "same" if ours == theirs else f"{share:.2%} over {case.tolerance} apart"
    return (True, verdict) if share <= case.differing else (False, f"WRONG: {verdict}")


def duration(seconds: float) -> str:
    return f"{seconds * 1e3:.2f} ms" if seconds >= 1e-5 else f"{seconds * 1e6:.3f} us"


def print_row(name: str, figures: list[str], ratio: float, goal: str, is_met: bool, note: str = "") -> None:
    print(COLUMNS.format(name, *figures, f"{ratio:.2f}x", goal, "met" if is_met else "MISSED", note), flush=True)


def report(case: Case, ours: Outcome, theirs: Outcome, memcpy: float) -> bool:
    """Prints the case's rows, and returns whether the pictures match."""
    ratio, (matches, note) = theirs.median / ours.median, judge_pictures(case, ours.picture, theirs.picture)
    in_copies = f"{ours.median / memcpy:.2f}x" if case.kind == "transfer" and ours.median >= 1e-5 else ""
    note += f"; timed against {case.baseline}" if case.baseline else ""
    note += " on one thread" if case.baseline_threads == 1 else ""
    note += f"; {ours.peak_mib:.0f} and {theirs.peak_mib:.0f} MiB at peak" if case.kind == "scaling" else ""
    figures = [duration(ours.median), duration(theirs.median), in_copies]
    print_row(case.name, figures, ratio, f"{case.goal:.3g}x", ratio >= case.goal, note)
    if case.kind == "start-up":
        sizes, goal = [f"{side.peak_mib:.1f} MiB" for side in (ours, theirs)], f"{START_UP_MIB_GOAL} MiB"
        print_row("  memory", [*sizes, ""], theirs.peak_mib / ours.peak_mib, goal, ours.peak_mib < START_UP_MIB_GOAL)
    return matches


def report_mean(ratios: dict[str, float], goal: float) -> None:
    mean, worst = statistics.geometric_mean(ratios.values()), min(ratios, key=ratios.__getitem__)
    note = f"the worst is {worst}, at {ratios[worst]:.2f}x"
    print_row(f"mean of {len(ratios)} scenes", ["", "", ""], mean, f"{goal}x", mean >= goal, note)


def all_cases(options: argparse.Namespace) -> list[Case]:
    listed = [json.loads(line) for line in run([options.program, "list"], {}).splitlines()]
    for fields in listed:
        if fields["kind"] == "scene":
            fields["goal"] = AVX2_SCENE_GOAL if options.avx2 else SCENE_GOAL

    def scaling(name: str, scene: str, baseline: str, goal: float, threads: int | None = None) -> Case:
        return Case(name, [options.program, scene], "scaling", goal, baseline=baseline, baseline_threads=threads)

    def python_program(name: str) -> Case:
        command = [options.apps_python, str(HERE / f"{name}_frames.py")]
        return Case(name, command, "program", goal=PROGRAM_GOAL, tolerance=24, differing=0.02)

    return [
        *(Case(command=[options.program, fields["name"]], **fields) for fields in listed),
        *(scaling(f"threads-{scene.split('-')[1]}", scene, scene, 1.7, threads=1) for scene in SHARED_SCENES),
        scaling("tenfold-triangles", "mesh-list", "mesh-tenth", TENFOLD_GOAL),
        scaling("tenfold-pixels", "layers-bilinear", "layers-tenth", TENFOLD_GOAL),
        *map(python_program, ["mujoco", "vtk"]),
        Case("glmark2", [sys.executable, str(HERE / "glmark2_score.py")], "program", PROGRAM_GOAL, needs_display=True),
    ]


def missing_tool(case: Case) -> str | None:
    tools = [case.command[0], *(["glmark2"] if case.name == "glmark2" else [])]
    tools += VIRTUAL_DISPLAY[:1] if case.needs_display and "DISPLAY" not in os.environ else []
    return next((tool for tool in tools if not shutil.which(tool)), None)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the benchmark program")
    parser.add_argument("library", type=Path, help="the directory of ferrogl's libGL.so.1")
    parser.add_argument("words", nargs="*", help="run only the cases of this kind, or whose name holds one of these")
    parser.add_argument("--quick", action="store_true", help="one round in place of seven")
    parser.add_argument("--avx2", action="store_true", help="keep ferrogl to AVX2, and judge by the goals for that")
    parser.add_argument("--pictures", type=Path, metavar="DIR", help="save both pictures of each case as PNG")
    parser.add_argument("--apps-python", default="target/apps/venv/bin/python", help="a Python with MuJoCo and VTK")
    options = parser.parse_intermixed_args()
    options.rounds, options.seconds = 1 if options.quick else 7, 0.15
    return options


def main() -> int:
    options = parse_options()
    ferrogl = Library("ferrogl", {"LD_LIBRARY_PATH": str(options.library.resolve())})
    if options.avx2:
        ferrogl.environment["FERROGL_JIT"] = "avx2"
    llvmpipe = Library("llvmpipe", {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe"})
    known, words = all_cases(options), options.words or [""]
    cases = [case for case in known if any(word in case.name or word == case.kind for word in words)]
    if not cases:
        sys.exit("no case has such a name")
    memcpy = statistics.median(json.loads(run([options.program, "memcpy", str(options.seconds)], {}))["seconds"])
    print(f"{WIDTH}x{HEIGHT} on {len(os.sched_getaffinity(0))} cores; memcpy of a frame takes {duration(memcpy)}")
    print(COLUMNS.format("case", "ferrogl", "llvmpipe", "/memcpy", "speed", "goal", "", "pixels"))
    all_match, scene_ratios = True, {}
    for case in cases:
        if tool := missing_tool(case):
            print(f"{case.name:<20}skipped: {tool} is missing")
            continue
        ours, theirs = measure(options, case, ferrogl, llvmpipe)
        all_match &= report(case, ours, theirs, memcpy)
        if case.kind == "scene":
            scene_ratios[case.name] = theirs.median / ours.median
        if options.pictures and ours.picture:
            options.pictures.mkdir(parents=True, exist_ok=True)
            write_png(options.pictures / f"{case.name}-ferrogl.png", ours.picture)
            write_png(options.pictures / f"{case.name}-reference.png", theirs.picture)
    if len(scene_ratios) == sum(case.kind == "scene" for case in known):
        report_mean(scene_ratios, AVX2_SCENE_GOAL if options.avx2 else SCENE_MEAN_GOAL)
    return 0 if all_match else 1


if __name__ == "__main__":
    sys.exit(main())
