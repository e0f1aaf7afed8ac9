"""The side of `compare.py`'s protocol that the real programs share."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

MIN_FRAMES, MIN_SLOW_FRAMES, SLOW_SECONDS = 12, 3, 5


def report(times: list[float], picture: bytes, renderer: str | None = None) -> None:
    Path(sys.argv[-1]).write_bytes(picture)
    print(json.dumps({"seconds": times} | ({"renderer": renderer} if renderer else {})), flush=True)


def report_frames(draw: Callable[[], object], picture: bytes, renderer: str | None = None) -> None:
    """`draw` must not return before its frame is complete."""
    times: list[float] = []
    seconds = float(sys.argv[-2])
    while len(times) < (MIN_FRAMES if sum(times) < SLOW_SECONDS else MIN_SLOW_FRAMES) or sum(times) < seconds:
        start = time.perf_counter()
        draw()
        times.append(time.perf_counter() - start)
    report(times, picture, renderer)
