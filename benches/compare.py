#!/usr/bin/env python3
"""Runs each benchmark in turn on ferrogl and on llvmpipe, and compares times and pictures.

A benchmark is a command. It takes a number of seconds and a file for its picture, and reports in JSON.
"""

import argparse
import json
import os
import shutil
import statistics
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

import cores
import sweep
from pictures import FRAME_BYTES, HEIGHT, WIDTH, differing_share, is_blank, write_png
from running import Library, duration, run

HERE = Path(__file__).parent.resolve()
PROGRAMS, LOOPBACK_ONLY = HERE / "programs", str(HERE.parent / "scripts" / "loopback-only")
PYTHON_PATH = ":".join(map(str, [HERE, PROGRAMS, HERE.parent / "tests" / "apps"]))
# With these set the system's drivers cannot load, so a picture can only come from ferrogl.
NO_SYSTEM_DRIVER = {"LIBGL_DRIVERS_PATH": "/nonexistent", "__EGL_VENDOR_LIBRARY_FILENAMES": "/nonexistent"}
VIRTUAL_DISPLAY = ["xvfb-run", "-a", "-s", f"-screen 0 {WIDTH}x{HEIGHT}x24"]
COLUMNS = "{:<20}{:>11}{:>11}{:>9}{:>9}{:>9}  {:<7}{}"
SCENE_MEAN_GOAL = 4
SCENE_GOAL, AVX2_SCENE_GOAL = 2, 1.5
PROGRAM_GOAL = 2.5
MEMCPY_GOAL = 2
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
    frames_moved: float = 0
    tool: str = ""


@dataclass
class Outcome:
    seconds: list[float] = field(default_factory=list)
    peak_mib: float = 0
    picture: bytes = b""

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)


def run_round(case: Case, command: list[str], library: Library, seconds: float, outcome: Outcome) -> None:
    environment, is_program = library.environment, case.kind == "program"
    # A real program has a network of its own, from which the user's display may be out of reach.
    if case.needs_display and (is_program or "DISPLAY" not in os.environ):
        # The X server must not load the library under test.
        settings = [f"{variable}={value}" for variable, value in environment.items()]
        command, environment = [*VIRTUAL_DISPLAY, "env", *settings, *command], {}
    if is_program:
        command, environment = [LOOPBACK_ONLY, *command], environment | {"PYTHONPATH": PYTHON_PATH}
    with tempfile.NamedTemporaryFile() as picture:
        start = time.clock_gettime(time.CLOCK_MONOTONIC)
        lines = run([*command, str(seconds), picture.name], environment).splitlines()
        report = json.loads(next(line for line in lines if line.startswith("{")))
        outcome.picture = picture.read()
    if not report.get("renderer", library.name).startswith(library.name):
        sys.exit(f"wanted {library.name}, but the loader found {report['renderer']}")
    outcome.seconds += [report["first_run_end"] - start] if case.kind == "start-up" else report["seconds"]
    outcome.peak_mib = report.get("peak_kib", 0) / 1024


def measure(options: argparse.Namespace, case: Case, ferrogl: Library, llvmpipe: Library) -> tuple[Outcome, Outcome]:
    """Alternates between the two sides, so that a busy spell of the machine falls on both."""
    ours, theirs = Outcome(), Outcome()
    limited = ferrogl.having(FERROGL_THREADS=str(case.baseline_threads)) if case.baseline_threads else ferrogl
    baseline = [options.program, case.baseline, *(["1"] if case.baseline == "memcpy" else [])]
    rival = (baseline, limited) if case.baseline else (case.command, llvmpipe)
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


def print_row(name: str, figures: list[str], ratio: float, goal: str, is_met: bool, note: str = "") -> None:
    print(COLUMNS.format(name, *figures, f"{ratio:.2f}x", goal, "met" if is_met else "MISSED", note), flush=True)


def memcpy_seconds(options: argparse.Namespace, frames: float) -> float:
    command = [options.program, "memcpy", str(frames), str(options.seconds)]
    return float(statistics.median(json.loads(run(command, {}))["seconds"]))


def report(options: argparse.Namespace, case: Case, ours: Outcome, theirs: Outcome, memcpy: float) -> bool:
    """Prints the case's rows, and returns whether the pictures match."""
    ratio, (matches, note) = theirs.median / ours.median, judge_pictures(case, ours.picture, theirs.picture)
    in_copies = f"{ours.median / memcpy:.2f}x" if case.kind == "transfer" and ours.median >= 1e-5 else ""
    note += f"; timed against {case.baseline}" if case.baseline else ""
    note += " on one thread" if case.baseline_threads == 1 else ""
    note += f"; {ours.peak_mib:.0f} and {theirs.peak_mib:.0f} MiB at peak" if case.kind == "scaling" else ""
    figures = [duration(ours.median), duration(theirs.median), in_copies]
    print_row(case.name, figures, ratio, f"{case.goal:.3g}x", ratio >= case.goal, note)
    if case.frames_moved:
        copy = memcpy_seconds(options, case.frames_moved)
        figures, is_met = [duration(ours.median), duration(copy), ""], ours.median <= MEMCPY_GOAL * copy
        print_row("  against memcpy", figures, copy / ours.median, f"{1 / MEMCPY_GOAL}x", is_met, "of as many bytes")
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

    return [
        *(Case(command=[options.program, fields["name"]], **fields) for fields in listed),
        *(scaling(f"threads-{scene.split('-')[1]}", scene, scene, 1.7, threads=1) for scene in SHARED_SCENES),
        scaling("tenfold-triangles", "mesh-list", "mesh-tenth", TENFOLD_GOAL),
        scaling("tenfold-pixels", "layers-bilinear", "layers-tenth", TENFOLD_GOAL),
        *real_programs(options.apps_python),
    ]


def real_programs(apps_python: str) -> list[Case]:
    def case(name: str, tool: str, command: list[str]) -> Case:
        in_window = tool != apps_python
        return Case(name, command, "program", PROGRAM_GOAL, in_window, tolerance=24, differing=0.02, tool=tool)

    def python(name: str, script: str, *arguments: str, tool: str = "") -> Case:
        interpreter = sys.executable if tool else apps_python
        return case(name, tool or apps_python, [interpreter, str(PROGRAMS / script), *arguments])

    # Blender takes its Python library from beside the first python3 on the path.
    blender = ["env", "PATH=/usr/bin", "blender", "--factory-startup", "-noaudio", "--background"]
    script = ["--python-use-system-env", "--python-exit-code", "1", "--python", str(PROGRAMS / "eevee_frames.py"), "--"]
    scripted = {"godot": "godot3", "qt-quick": "qmlscene", "mpv": "mpv"}
    return [
        python("mujoco", "mujoco_frames.py"),
        *(python(f"vtk-{scene}", "vtk_frames.py", scene) for scene in ("surface", "volume", "peeling")),
        python("pyrender", "pyrender_frames.py"),
        case("eevee", "blender", blender + script),
        *(python(name, "scripted_frames.py", name, tool=tool) for name, tool in scripted.items()),
        python("glmark2", "glmark2_score.py", tool="glmark2"),
    ]


def missing_tool(case: Case) -> str | None:
    needs_server = case.needs_display and (case.kind == "program" or "DISPLAY" not in os.environ)
    tools = [case.tool or case.command[0], *(VIRTUAL_DISPLAY[:1] if needs_server else [])]
    return next((tool for tool in tools if not shutil.which(tool)), None)


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the benchmark program")
    parser.add_argument("library", type=Path, help="the directory of ferrogl's libGL.so.1")
    parser.add_argument("words", nargs="*", help="run only the cases of this kind, or whose name holds one of these")
    parser.add_argument("--rounds", type=int, default=7, help="how many processes each library gets for a case")
    parser.add_argument("--quick", action="store_const", dest="rounds", const=1, help="one round")
    parser.add_argument("--avx2", action="store_true", help="keep ferrogl to AVX2, and judge by the goals for that")
    parser.add_argument("--pictures", type=Path, metavar="DIR", help="save both pictures of each case as PNG")
    parser.add_argument("--apps-python", default="target/apps/venv/bin/python", help="the Python of `make apps`")
    options = parser.parse_intermixed_args()
    options.seconds = 0.15
    return options


def report_cases(options: argparse.Namespace, cases: list[Case], ferrogl: Library, llvmpipe: Library) -> bool:
    """Returns whether all pictures match."""
    memcpy = memcpy_seconds(options, 1)
    print(f"{WIDTH}x{HEIGHT} on {len(os.sched_getaffinity(0))} cores; memcpy of a frame takes {duration(memcpy)}")
    print(COLUMNS.format("case", "ferrogl", "llvmpipe", "/memcpy", "speed", "goal", "", "pixels"))
    all_match, scene_ratios = True, {}
    for case in cases:
        if tool := missing_tool(case):
            print(f"{case.name:<20}skipped: {tool} is missing")
            continue
        ours, theirs = measure(options, case, ferrogl, llvmpipe)
        all_match &= report(options, case, ours, theirs, memcpy)
        if case.kind == "scene":
            scene_ratios[case.name] = theirs.median / ours.median
        if options.pictures and ours.picture:
            options.pictures.mkdir(parents=True, exist_ok=True)
            write_png(options.pictures / f"{case.name}-ferrogl.png", ours.picture)
            write_png(options.pictures / f"{case.name}-reference.png", theirs.picture)
    if len(scene_ratios) == sum(case.kind == "scene" for case in all_cases(options)):
        report_mean(scene_ratios, AVX2_SCENE_GOAL if options.avx2 else SCENE_MEAN_GOAL)
    return all_match


def main() -> int:
    options = parse_options()
    ferrogl = Library("ferrogl", {"LD_LIBRARY_PATH": str(options.library.resolve())} | NO_SYSTEM_DRIVER)
    ferrogl = ferrogl.having(FERROGL_JIT="avx2") if options.avx2 else ferrogl
    llvmpipe = Library("llvmpipe", {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe"})
    known, words = all_cases(options), options.words or [""]
    cases = [case for case in known if any(word in case.name or word == case.kind for word in words)]
    sweeps = [name for name in sweep.names(options.program) if any(map(name.startswith, words))]
    wants_cores = not options.words or "cores" in words
    if not (cases or sweeps or wants_cores):
        sys.exit("no case has such a name")
    all_match = not cases or report_cases(options, cases, ferrogl, llvmpipe)
    if sweeps:
        all_match &= sweep.report(options.program, sweeps, [ferrogl, llvmpipe], min(options.rounds, 2))
    if wants_cores:
        cores.report({case.name: case.command for case in cases or known if case.kind == "scene"}, ferrogl)
    return 0 if all_match else 1


if __name__ == "__main__":
    sys.exit(main())
