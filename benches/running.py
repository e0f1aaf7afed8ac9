"""Starts benchmarks on one library or the other."""

import os
import subprocess
import sys
from dataclasses import dataclass


@dataclass
class Library:
    name: str
    environment: dict[str, str]

    def having(self, **variables: str) -> "Library":
        return Library(self.name, self.environment | variables)


def run(command: list[str], environment: dict[str, str]) -> str:
    done = subprocess.run(command, env=os.environ | environment, stdout=subprocess.PIPE, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed with status {done.returncode}")
    return done.stdout


def duration(seconds: float) -> str:
    return f"{seconds * 1e3:.2f} ms" if seconds >= 1e-5 else f"{seconds * 1e6:.3f} us"
