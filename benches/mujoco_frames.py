"""Times MuJoCo's renderer on the scene of `make apps`, read-back included, for `compare.py`."""

import json
import os
import sys
import time
from pathlib import Path

from pictures import HEIGHT, WIDTH

MIN_FRAMES = 15


def main() -> None:
    # MuJoCo chooses its window system as it is imported.
    os.environ["MUJOCO_GL"] = "egl"
    sys.path.append(str(Path(__file__).parent.parent / "tests" / "apps"))
    from mujoco_scene import open_renderer
    from OpenGL import GL
    from PIL import Image

    with open_renderer(WIDTH, HEIGHT) as renderer:
        picture = Image.fromarray(renderer.render()[::-1]).convert("RGBA")
        Path(sys.argv[2]).write_bytes(picture.tobytes())
        times: list[float] = []
        while len(times) < MIN_FRAMES or sum(times) < float(sys.argv[1]):
            start = time.perf_counter()
            renderer.render()
            times.append(time.perf_counter() - start)
        print(json.dumps({"renderer": GL.glGetString(GL.GL_RENDERER).decode(), "seconds": times}))


main()
