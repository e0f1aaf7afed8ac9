"""Measures the share of each scene that only one thread can do, and estimates its time on more cores."""

import os
import re
import statistics
import subprocess

from running import Library, duration

COLUMNS = "{:<20}{:>11}{:>8}{:>21}{:>21}"
ESTIMATED_CORES = (8, 64)
SECONDS = 0.5
# These runs compile routines and touch memory for the first time.
COLD_RUNS = 3


def work_of(command: list[str], library: Library) -> tuple[float, float]:
    """The processor time of a frame that the calling thread spends alone, and that any thread could spend."""
    threads = max(len(os.sched_getaffinity(0)), 2)
    environment = os.environ | library.having(FERROGL_TIMING="1", FERROGL_THREADS=str(threads)).environment
    done = subprocess.run([*command, str(SECONDS), os.devnull], env=environment, capture_output=True, check=True)
    frames = re.findall(rb"(\d+) us alone, (\d+) us shared", done.stderr)[COLD_RUNS:]
    alone, shared = (statistics.median(int(frame[part]) for frame in frames) * 1e-6 for part in (0, 1))
    return alone, shared


def report(scenes: dict[str, list[str]], library: Library) -> None:
    print("\n" + COLUMNS.format("scene", "work", "alone", *(f"{cores} cores, estimate" for cores in ESTIMATED_CORES)))
    gains = []
    for name, command in scenes.items():
        alone, shared = work_of(command, library)
        work, times = alone + shared, [alone + shared / cores for cores in ESTIMATED_CORES]
        estimates = [f"{duration(time)} {work / time:5.1f}x" for time in times]
        print(COLUMNS.format(name, duration(work), f"{alone / work:.1%}", *estimates), flush=True)
        gains.append([work / time for time in times])
    print(COLUMNS.format("mean gain", "", "", *(f"{statistics.geometric_mean(each):.1f}x" for each in zip(*gains))))
