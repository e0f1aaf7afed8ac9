"""The side of `compare.py`'s protocol that benchmarks written in Python share."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

MIN_FRAMES = 12


def report_frames(draw: Callable[[], object], picture: bytes, renderer: str) -> None:
    """`draw` must not return before its frame is complete."""
    Path(sys.argv[2]).write_bytes(picture)
    times: list[float] = []
    while len(times) < MIN_FRAMES or sum(times) < float(sys.argv[1]):
        start = time.perf_counter()
        draw()
        times.append(time.perf_counter() - start)
    print(json.dumps({"renderer": renderer, "seconds": times}))
