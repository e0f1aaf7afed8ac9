#!/usr/bin/env python3
"""Cases for the installed wheel, each for a process of its own. Runs the one named, or lists them."""

import ctypes
import ctypes.util
import importlib.util
import multiprocessing
import os
import subprocess
import sys
import warnings
from typing import Callable

import ferrogl

CASES: dict[str, Callable[[], None]] = {}


def case(function: Callable[[], None]) -> Callable[[], None]:
    CASES[function.__name__] = function
    return function


def draw() -> None:
    import moderngl

    gl = moderngl.create_standalone_context()
    target = gl.simple_framebuffer((4, 4))
    target.clear(1, 0.2, 0)
    assert gl.info["GL_RENDERER"].startswith("ferrogl") and target.read() == b"\xff\x33\x00" * 16


@case
def importing_changes_nothing() -> None:
    with open("/proc/self/maps") as maps:
        assert "libGL" not in maps.read() and "LD_PRELOAD" not in os.environ


@case
def every_name_is_one_library() -> None:
    ferrogl.activate()
    variables = dict(os.environ)
    ferrogl.activate()
    assert variables == dict(os.environ)
    names = ["libGL.so.1", "libEGL.so.1", "libGLX.so.0", "libOpenGL.so.0", "libGLESv2.so.2", "libOSMesa.so.8"]
    names += [str(ctypes.util.find_library(name)) for name in ("GL", "EGL", "OSMesa", "GLESv1_CM")]
    assert len({ctypes.cast(ctypes.CDLL(name).ferrogl_thread_count, ctypes.c_void_p).value for name in names}) == 1
    assert ctypes.util.find_library("m") == "libm.so.6"


@case
def pyopengl_has_egl() -> None:
    ferrogl.activate()
    from OpenGL import EGL

    display = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY)
    assert EGL.eglInitialize(display, None, None) and EGL.eglQueryString(display, EGL.EGL_VENDOR) == b"ferrogl"


@case
def children_inherit_it() -> None:
    ferrogl.activate()
    draw()
    for method in ("fork", "spawn", "forkserver"):
        with multiprocessing.get_context(method).Pool(1) as pool:
            pool.apply(draw)
    subprocess.check_call([sys.executable, "-c", "import activation; activation.draw()"])
    # Without its site folder, a Python is a program like any other.
    subprocess.check_call([sys.executable, "-Sc", "import ctypes; ctypes.CDLL('libEGL.so.1').ferrogl_thread_count"])


@case
def another_opengl_is_refused() -> None:
    ctypes.CDLL("libEGL.so.1")
    variables = dict(os.environ)
    try:
        ferrogl.activate()
    except ferrogl.OtherOpenGLError as error:
        assert "libEGL" in str(error) and variables == dict(os.environ)
    else:
        raise AssertionError("it was not refused")


@case
def the_users_choice_stays() -> None:
    os.environ["MUJOCO_GL"] = "osmesa"
    ferrogl.activate()
    assert os.environ["MUJOCO_GL"] == os.environ["PYOPENGL_PLATFORM"] == "osmesa"


@case
def a_later_choice_stays_too() -> None:
    ferrogl.activate()
    os.environ["MUJOCO_GL"] = "osmesa"
    importlib.util.find_spec("mujoco")
    assert os.environ["PYOPENGL_PLATFORM"] == "osmesa"


@case
def a_display_is_left_to_the_packages() -> None:
    os.environ["DISPLAY"] = "never opened"
    ferrogl.activate()
    assert "PYOPENGL_PLATFORM" not in os.environ


@case
def coming_late_gives_a_warning() -> None:
    sys.modules["mujoco"] = sys
    with warnings.catch_warnings(record=True) as caught:
        ferrogl.activate()
    assert "mujoco" in str(caught[0].message) and caught[0].filename == __file__


if __name__ == "__main__":
    CASES[sys.argv[1]]() if sys.argv[1:] else print(*CASES)
