"""Times the program that its first argument names, for `compare.py`.

Each runs a script of its own kind, which prints the time in milliseconds as each frame ends, and saves one frame in
the working directory with its top row first.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from frames import report
from pictures import HEIGHT, WIDTH

HERE, SIZE = Path(__file__).parent.resolve(), f"{WIDTH}x{HEIGHT}"
COLD_FRAMES = 5
MAX_SECONDS = 120
# A command, and the components of each pixel that it saves.
PROGRAMS = {
    "godot": (["godot3", "--audio-driver", "Dummy", "--resolution", SIZE, "--position", "0,0", "--script",
               f"{HERE}/godot_scene.gd"], "rgb"),
    "qt-quick": (["qmlscene", f"{HERE}/qt_quick_scene.qml"], "rgb"),
    "mpv": (["mpv", "--no-config", "--vo=gpu", "--gpu-context=x11egl", "--gpu-sw", f"--geometry={SIZE}+0+0",
             "--untimed", "--pause", "--quiet", "--osc=no", "--scale=spline64", "--cscale=spline64",
             f"--script={HERE}/mpv_playback.lua", "av://lavfi:testsrc2=size=1280x720"], "bgr0"),
}


def upright_rgba(saved: bytes, components: str) -> bytes:
    """Skips the file's header, if it has one."""
    step, pitch = len(components), 4 * WIDTH
    pixels, rgba = saved[-step * WIDTH * HEIGHT:], bytearray(b"\xff" * pitch * HEIGHT)
    for place, component in enumerate("rgb"):
        rgba[place::4] = pixels[components.index(component)::step]
    return b"".join(rgba[start:start + pitch] for start in reversed(range(0, len(rgba), pitch)))


def main() -> None:
    command, components = PROGRAMS[sys.argv[1]]
    with tempfile.TemporaryDirectory() as scratch:
        homes = dict.fromkeys(["XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"], scratch)
        done = subprocess.run(command, cwd=scratch, env=os.environ | homes, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, text=True, check=False, timeout=MAX_SECONDS)
        ends = [float(time) / 1000 for time in re.findall(r"frame ended at ([\d.]+)", done.stdout)][COLD_FRAMES:]
        if done.returncode != 0 or len(ends) < 2:
            sys.exit(done.stdout)
        picture = upright_rgba(next(Path(scratch).glob("frame.*")).read_bytes(), components)
    # Frames overlap, and one clock counts whole milliseconds, so only the mean is sound.
    report([(ends[-1] - ends[0]) / (len(ends) - 1)], picture)


main()
