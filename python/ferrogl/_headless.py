"""Leads packages that would open an X display to EGL instead. What the user has chosen stays."""

import os
import sys
import warnings
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any, Optional

# For each variable: its value, and the module that reads it as it is imported.
_DEFAULTS = {
    "MUJOCO_GL": ("egl", "mujoco"),
    "PYOPENGL_PLATFORM": ("egl", "OpenGL.platform"),
    "PYVISTA_OFF_SCREEN": ("true", "pyvista"),
    "VTK_DEFAULT_OPENGL_WINDOW": ("vtkEGLRenderWindow", ""),
}
# MuJoCo refuses to start unless these agree.
_AGREEING = ("MUJOCO_GL", "PYOPENGL_PLATFORM")


def _adjust_moderngl(glcontext: Any) -> None:
    glcontext.default_backend = lambda: glcontext.get_backend_by_name("egl")


def _adjust_vispy(vispy: Any) -> None:
    vispy.config["default_backend"] = vispy.config["default_backend"] or "egl"


# No variable chooses the back end of these modules.
_ADJUSTMENTS = {"glcontext": _adjust_moderngl, "vispy": _adjust_vispy}


class _Adjuster:
    """An import hook that adjusts each of those modules once it has run."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Optional[ModuleSpec]:
        # The program may have chosen since `configure` ran.
        if name in ("mujoco", "dm_control") and os.environ.get("MUJOCO_GL", "").lower() == "osmesa":
            os.environ["PYOPENGL_PLATFORM"] = "osmesa"
        spec = PathFinder.find_spec(name, path) if name in _ADJUSTMENTS else None
        if spec is None or spec.loader is None:
            return None
        run = spec.loader.exec_module

        def run_and_adjust(module: Any) -> None:
            run(module)
            if module.__name__ == name:
                _ADJUSTMENTS[name](module)

        setattr(spec.loader, "exec_module", run_and_adjust)
        return spec


def configure() -> None:
    wants_osmesa = any(os.environ.get(variable, "").lower() == "osmesa" for variable in _AGREEING)
    for variable, (value, reader) in _DEFAULTS.items():
        if not os.environ.get(variable):
            os.environ[variable] = "osmesa" if wants_osmesa and variable in _AGREEING else value
            if reader in sys.modules:
                warnings.warn(f"{reader} was imported before ferrogl.activate(), and may want a display", stacklevel=3)
    for name in _ADJUSTMENTS.keys() & sys.modules.keys():
        _ADJUSTMENTS[name](sys.modules[name])
    sys.meta_path.insert(0, _Adjuster())
