"""Leads packages that would open an X display to EGL instead. What the user has chosen stays."""

import importlib
import os
import sys
import warnings

# For each variable: its value, and the module that reads it as it is imported.
_DEFAULTS = {
    "MUJOCO_GL": ("egl", "mujoco"),
    "PYOPENGL_PLATFORM": ("egl", "OpenGL.platform"),
    "PYVISTA_OFF_SCREEN": ("true", "pyvista"),
    "VTK_DEFAULT_OPENGL_WINDOW": ("vtkEGLRenderWindow", ""),
}
# MuJoCo refuses to start unless these agree.
_AGREEING = ("MUJOCO_GL", "PYOPENGL_PLATFORM")


def configure() -> None:
    wants_osmesa = any(os.environ.get(variable, "").lower() == "osmesa" for variable in _AGREEING)
    for variable, (value, reader) in _DEFAULTS.items():
        if not os.environ.get(variable):
            os.environ[variable] = "osmesa" if wants_osmesa and variable in _AGREEING else value
            if reader in sys.modules:
                warnings.warn(f"{reader} was imported before ferrogl.activate(), and may want a display", stacklevel=3)
    _configure_moderngl()


def _configure_moderngl() -> None:
    """No variable chooses its back end, so the default of its small helper package is replaced."""
    try:
        glcontext = importlib.import_module("glcontext")
    except ImportError:
        return
    setattr(glcontext, "default_backend", lambda: glcontext.get_backend_by_name("egl"))
