#!/usr/bin/env python3
"""Runs the benchmark program in turn on ferrogl and on llvmpipe, and compares times and pictures."""

import argparse
import json
import os
import shutil
import statistics
import struct
import subprocess
import sys
import tempfile
import zlib
from dataclasses import dataclass
from pathlib import Path

WIDTH, HEIGHT = 1920, 1080
FRAME_BYTES = 4 * WIDTH * HEIGHT
VIRTUAL_DISPLAY = ["xvfb-run", "-a", "-s", f"-screen 0 {WIDTH}x{HEIGHT}x24"]
COLUMNS = "{:<22}{:>11}{:>11}{:>9}{:>9}{:>9}  {:<7}{}"


@dataclass
class Case:
    name: str
    needs_display: bool
    baseline: str
    goal: float
    tolerance: int
    differing: float


@dataclass
class Library:
    name: str
    environment: dict[str, str]


@dataclass
class Outcome:
    seconds: list[float]
    picture: bytes = b""


def run(command: list[str]) -> str:
    done = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed with status {done.returncode}")
    return done.stdout


def measure(options: argparse.Namespace, case: Case, sides: list[tuple[str, Library]]) -> list[Outcome]:
    """Runs each named case on its library, alternating, so that a busy spell of the machine falls on all."""
    outcomes = [Outcome([]) for _ in sides]
    display = VIRTUAL_DISPLAY if case.needs_display and "DISPLAY" not in os.environ else []
    with tempfile.NamedTemporaryFile() as picture:
        for _ in range(options.rounds):
            for (name, library), outcome in zip(sides, outcomes):
                settings = [f"{variable}={value}" for variable, value in library.environment.items()]
                command = [*display, "env", *settings, options.program, name, str(options.seconds), picture.name]
                report = json.loads(run(command))
                if name != "memcpy" and not report["renderer"].startswith(library.name):
                    sys.exit(f"wanted {library.name}, but the loader found {report['renderer']}")
                outcome.seconds += report["seconds"]
                outcome.picture = Path(picture.name).read_bytes()
    return outcomes


def differing_share(ours: bytes, theirs: bytes, tolerance: int) -> float:
    """The share of pixels with a component more than `tolerance` apart, using long integers as 16-bit vectors."""
    if ours == theirs:
        return 0.0

    def lanes(picture: bytes, component: int) -> int:
        spread = bytearray(2 * WIDTH * HEIGHT)
        spread[::2] = picture[component::4]
        return int.from_bytes(spread, "little")

    ones = int.from_bytes(b"\1\0" * (WIDTH * HEIGHT), "little")
    # A lane's top bit is set just when the difference added to this exceeds the tolerance.
    threshold, apart = ones * (0x7FFF - tolerance), 0
    for component in range(4):
        difference = lanes(ours, component) - lanes(theirs, component)
        apart |= (threshold + difference) | (threshold - difference)
    return (apart & ones << 15).bit_count() / (WIDTH * HEIGHT)


def write_png(path: Path, picture: bytes) -> None:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    rgb = bytearray(picture)
    del rgb[3::4]
    pitch = 3 * WIDTH
    rows = b"".join(b"\0" + rgb[start:start + pitch] for start in reversed(range(0, len(rgb), pitch)))
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", WIDTH, HEIGHT, 8, 2, 0, 0, 0))
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(rows, 1)) + chunk(b"IEND", b""))


def duration(seconds: float) -> str:
    return f"{seconds * 1e3:.2f} ms" if seconds >= 1e-5 else f"{seconds * 1e6:.3f} us"


def compare(options: argparse.Namespace, case: Case, libraries: list[Library], memcpy: float) -> bool:
    """Prints the case's row, and returns whether the pictures match."""
    ferrogl, llvmpipe = libraries
    rival = (case.baseline, ferrogl) if case.baseline else (case.name, llvmpipe)
    ours, theirs = outcomes = measure(options, case, [(case.name, ferrogl), rival])
    if case.baseline:
        ours.picture, theirs.picture = ours.picture[:FRAME_BYTES], ours.picture[FRAME_BYTES:]
    our_time, their_time = (statistics.median(outcome.seconds) for outcome in outcomes)
    ratio = their_time / our_time
    share = differing_share(ours.picture, theirs.picture, case.tolerance)
    is_blank = ours.picture == ours.picture[:4] * (WIDTH * HEIGHT)
    matches = share <= case.differing and not is_blank
    pixels = "same" if ours.picture == theirs.picture else f"{share:.2%} over {case.tolerance} apart"
    print(
        COLUMNS.format(
            case.name,
            duration(our_time),
            duration(their_time),
            f"{our_time / memcpy:.2f}x" if our_time >= 1e-5 else "",
            f"{ratio:.2f}x",
            f"{case.goal:.3g}x",
            "met" if ratio >= case.goal else "MISSED",
            pixels if matches else f"WRONG: {'blank' if is_blank else pixels}",
        ) + (f"; timed against {case.baseline}" if case.baseline else ""),
        flush=True,
    )
    if options.pictures:
        options.pictures.mkdir(parents=True, exist_ok=True)
        for side, outcome in zip([ferrogl.name, "expected" if case.baseline else llvmpipe.name], outcomes):
            write_png(options.pictures / f"{case.name}-{side}.png", outcome.picture)
    return matches


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", help="the benchmark program")
    parser.add_argument("library", type=Path, help="the directory of ferrogl's libGL.so.1")
    parser.add_argument("words", nargs="*", help="run only the cases whose name holds one of these")
    parser.add_argument("--quick", action="store_true", help="one short round in place of seven")
    parser.add_argument("--pictures", type=Path, metavar="DIR", help="save both pictures of each case as PNG")
    options = parser.parse_intermixed_args()
    options.rounds, options.seconds = (1, 0.15) if options.quick else (7, 0.15)
    return options


def main() -> int:
    options = parse_options()
    libraries = [
        Library("ferrogl", {"LD_LIBRARY_PATH": str(options.library.resolve())}),
        Library("llvmpipe", {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe"}),
    ]
    cases = [Case(**json.loads(line)) for line in run([options.program, "list"]).splitlines()]
    cases = [case for case in cases if not options.words or any(word in case.name for word in options.words)]
    if not cases:
        sys.exit("no case has such a name")
    memcpy = statistics.median(json.loads(run([options.program, "memcpy", str(options.seconds)]))["seconds"])
    print(f"{WIDTH}x{HEIGHT} on {len(os.sched_getaffinity(0))} cores; memcpy of a frame takes {duration(memcpy)}")
    print(COLUMNS.format("case", "ferrogl", "llvmpipe", "/memcpy", "speed", "goal", "", "pixels"))
    all_match = True
    for case in cases:
        if case.needs_display and "DISPLAY" not in os.environ and not shutil.which(VIRTUAL_DISPLAY[0]):
            print(f"{case.name:<22}skipped: it needs an X display or xvfb-run")
        else:
            all_match &= compare(options, case, libraries, memcpy)
    return 0 if all_match else 1


if __name__ == "__main__":
    sys.exit(main())
