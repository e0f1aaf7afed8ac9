"""Runs `sweep.c` on both libraries, and sums up each kind of transfer in a line."""

import json
import statistics
from dataclasses import dataclass

from running import Library, run

COLUMNS = "{:<24}{:>6}{:>9}{:>9}{:>8}  {}"
# OpenGL lets a conversion truncate, and a filter work with eight bits.
STEPS_APART, FINEST_BITS = 2, 8


@dataclass
class Result:
    seconds: float
    bits: int
    probes: list[float]


def names(program: str) -> list[str]:
    return [f"sweep-{kind}" for kind in run([program, "sweep"], {}).split()]


def measure(program: str, name: str, libraries: list[Library], rounds: int) -> list[dict[str, Result]]:
    """Keeps the best time of each pair on each library."""
    sides: list[dict[str, Result]] = [{} for _ in libraries]
    for _ in range(rounds):
        for library, results in zip(libraries, sides):
            for line in run([program, "sweep", name.removeprefix("sweep-")], library.environment).splitlines():
                fields = json.loads(line)
                best = results.setdefault(fields.pop("pair"), Result(**fields))
                best.seconds = min(best.seconds, fields["seconds"])
    return sides


def agree(ours: Result, theirs: Result) -> bool:
    tolerance = STEPS_APART / (2 ** min(ours.bits, FINEST_BITS) - 1)
    return len(set(ours.probes)) > 2 and all(abs(a - b) <= tolerance for a, b in zip(ours.probes, theirs.probes))


def report(program: str, chosen: list[str], libraries: list[Library], rounds: int) -> bool:
    """Returns whether the results match. Pairs that miss the goal or differ get a line of their own."""
    print("\n" + COLUMNS.format("format pairs", "pairs", "mean", "worst", "slower", "the worst pair"))
    all_match = True
    for name in chosen:
        ours, theirs = measure(program, name, libraries, rounds)
        ratios = {pair: result.seconds / ours[pair].seconds for pair, result in theirs.items() if pair in ours}
        worst, slower = min(ratios, key=ratios.__getitem__), [pair for pair in ratios if ratios[pair] < 1]
        mean = statistics.geometric_mean(ratios.values())
        print(COLUMNS.format(name, len(ratios), f"{mean:.2f}x", f"{ratios[worst]:.2f}x", len(slower), worst))
        for pair in slower:
            print(f"  MISSED: {pair}, {ratios[pair]:.2f}x")
        for pair in theirs:
            if pair not in ours or not agree(ours[pair], theirs[pair]):
                all_match = False
                print(f"  WRONG: {pair}", flush=True)
    return all_match
