"""OpenGL on the CPU. Call `activate()` before importing anything that renders."""

import ctypes
import ctypes.util
import os
import re
from typing import List, Optional

from . import _headless

__all__ = ["OtherOpenGLError", "activate"]

_FOLDER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "lib")
_LIBRARY = "libGL.so.1"
_is_active = False


class OtherOpenGLError(RuntimeError):
    """The process has loaded another OpenGL, which cannot be replaced any more."""


def activate() -> None:
    """Makes ferrogl the OpenGL of this process, and of those that it starts. Calling it again does nothing.

    With no X display, it also tells well-known packages to render without one.
    Raises `OtherOpenGLError`, and changes nothing, if another OpenGL is loaded already.
    """
    global _is_active
    if _is_active:
        return
    names = sorted(name for name in os.listdir(_FOLDER) if name != _LIBRARY)
    for name in [_LIBRARY] + names:
        _refuse_other(name)
    # The loader read its search path at start-up, but it first looks among the names of the libraries that it has.
    # The library itself comes first, since the others need it by name; under `ferrogl run` it is there already.
    if not _loaded(_LIBRARY):
        ctypes.CDLL(os.path.join(_FOLDER, _LIBRARY))
    for name in names:
        ctypes.CDLL(os.path.join(_FOLDER, name))
    _answer_find_library(names)
    _pass_on_to_children()
    _is_active = True
    if not os.environ.get("DISPLAY"):
        _headless.configure()


def _loaded(name: str) -> Optional[ctypes.CDLL]:
    try:
        return ctypes.CDLL(name, os.RTLD_NOLOAD)
    except OSError:
        return None


def _refuse_other(name: str) -> None:
    library = _loaded(name)
    if library and not hasattr(library, "ferrogl_thread_count"):
        raise OtherOpenGLError(
            f"another OpenGL is loaded already, as {name}. Call ferrogl.activate() before importing anything that "
            "uses OpenGL, or start Python with `ferrogl run python`."
        )


def _answer_find_library(names: List[str]) -> None:
    """`find_library` asks the system's cache and linker, which may know of no OpenGL at all."""
    find_elsewhere = ctypes.util.find_library

    def find_library(name: str) -> Optional[str]:
        return f"lib{name}.so" if f"lib{name}.so" in names else find_elsewhere(name)

    ctypes.util.find_library = find_library


def _pass_on_to_children() -> None:
    """Sets the variables of `ferrogl run`, and the one for `ferrogl.pth`."""
    os.environ["FERROGL_ACTIVE"] = "1"
    # The loader splits its search path at colons and semicolons, and the list to preload at spaces too.
    if not re.search("[:;]", _FOLDER):
        _put_first("LD_LIBRARY_PATH", _FOLDER)
        _put_first("LD_PRELOAD", _LIBRARY if " " in _FOLDER else os.path.join(_FOLDER, _LIBRARY))


def _put_first(variable: str, entry: str) -> None:
    old = os.environ.get(variable)
    os.environ[variable] = ":".join([entry] + [other for other in (old.split(":") if old else []) if other != entry])
