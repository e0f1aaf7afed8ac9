"""Runs glmark2's default scenes for `compare.py`. The score is a mean of frame rates; its inverse is the time."""

import json
import re
import subprocess
import sys

from pictures import HEIGHT, WIDTH

# Its scenes need longer than the other benchmarks to draw a few frames.
seconds = max(float(sys.argv[1]), 0.5)
command = ["glmark2", "--size", f"{WIDTH}x{HEIGHT}", "--benchmark", f":duration={seconds}"]
output = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
renderer, score = (re.findall(pattern, output)[0] for pattern in (r"GL_RENDERER:\s*(.*)", r"glmark2 Score:\s*(\d+)"))
print(json.dumps({"renderer": renderer, "seconds": [1 / int(score)]}))
