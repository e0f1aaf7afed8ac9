"""Times MuJoCo's renderer on the scene of `make apps`, read-back included, for `compare.py`."""

import os

from frames import report_frames
from pictures import HEIGHT, WIDTH


def main() -> None:
    # MuJoCo chooses its window system as it is imported.
    os.environ["MUJOCO_GL"] = "egl"
    from mujoco_scene import open_renderer
    from OpenGL import GL
    from PIL import Image

    with open_renderer(WIDTH, HEIGHT) as renderer:
        picture = Image.fromarray(renderer.render()[::-1]).convert("RGBA")
        report_frames(renderer.render, picture.tobytes(), GL.glGetString(GL.GL_RENDERER).decode())


main()
