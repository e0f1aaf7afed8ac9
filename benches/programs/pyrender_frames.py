"""Times pyrender on the scene of `make apps`, read-back included, for `compare.py`."""

import os

from frames import report_frames
from pictures import HEIGHT, WIDTH


def main() -> None:
    # PyOpenGL chooses its window system as it is imported.
    os.environ["PYOPENGL_PLATFORM"] = "egl"
    from PIL import Image
    from pyrender import OffscreenRenderer
    from pyrender_scene import scene, shadows

    renderer = OffscreenRenderer(WIDTH, HEIGHT)
    picture = Image.fromarray(renderer.render(scene, shadows)[0][::-1]).convert("RGBA")
    report_frames(lambda: renderer.render(scene, shadows), picture.tobytes())


main()
