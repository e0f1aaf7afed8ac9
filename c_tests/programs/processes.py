#!/usr/bin/env python3
"""Loads and unloads the library named, then renders in the workers of a forking pool. Exits with 0 if all is right."""

import _ctypes
import ctypes
import multiprocessing
import sys

GL_RGBA, GL_UNSIGNED_BYTE = 0x1908, 0x1401
SIZE = 512


def render(gray: int) -> bool:
    """Each call opens the library, draws enough to need its threads, and closes it."""
    gl = ctypes.CDLL(sys.argv[1])
    gl.OSMesaCreateContext.restype = ctypes.c_void_p
    context = ctypes.c_void_p(gl.OSMesaCreateContext(GL_RGBA, None))
    pixels = ctypes.create_string_buffer(4 * SIZE * SIZE)
    gl.OSMesaMakeCurrent(context, pixels, GL_UNSIGNED_BYTE, SIZE, SIZE)
    gl.glColor4ub(gray, gray, gray, gray)
    gl.glRecti(-1, -1, 1, 1)
    gl.glFinish()
    gl.OSMesaDestroyContext(context)
    _ctypes.dlclose(gl._handle)  # type: ignore[attr-defined]
    return pixels.raw == bytes([gray]) * len(pixels)


if __name__ == "__main__":
    results = [render(gray) for gray in range(1, 20)]
    with multiprocessing.get_context("fork").Pool(3) as pool:
        results += pool.map(render, range(20, 32))
    sys.exit(not all(results))
