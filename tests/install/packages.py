#!/usr/bin/env python3
"""Renders something red with each package named, or with all, after nothing but `ferrogl.activate()`."""

import ctypes
import subprocess
import sys
from typing import Any

import ferrogl

ferrogl.activate()

SIZE = 64
BALL = '<mujoco><worldbody><light pos="0 0 3"/><geom size="1" rgba="1 0 0 1"/></worldbody></mujoco>'


def with_mujoco() -> Any:
    import mujoco

    model = mujoco.MjModel.from_xml_string(BALL)
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    with mujoco.Renderer(model, SIZE, SIZE) as renderer:
        renderer.update_scene(data)
        return renderer.render()


def with_dm_control() -> Any:
    from dm_control import mujoco

    return mujoco.Physics.from_xml_string(BALL).render(SIZE, SIZE)


def with_pyrender() -> Any:
    import pyrender
    import trimesh

    scene = pyrender.Scene(ambient_light=[1.0, 1.0, 1.0])
    red = pyrender.MetallicRoughnessMaterial(baseColorFactor=[1.0, 0.0, 0.0, 1.0])
    scene.add(pyrender.Mesh.from_trimesh(trimesh.creation.box(), material=red))
    scene.add(pyrender.PerspectiveCamera(yfov=1), pose=trimesh.transformations.translation_matrix([0, 0, 3]))
    return pyrender.OffscreenRenderer(SIZE, SIZE).render(scene)[0]


def with_pyvista() -> Any:
    import pyvista

    plotter = pyvista.Plotter(window_size=[SIZE, SIZE])
    plotter.add_mesh(pyvista.Sphere(), color="red")
    return plotter.screenshot()


def with_vtk() -> Any:
    import vtk
    from vtk.util.numpy_support import vtk_to_numpy

    sphere, mapper, actor = vtk.vtkSphereSource(), vtk.vtkPolyDataMapper(), vtk.vtkActor()
    mapper.SetInputConnection(sphere.GetOutputPort())
    actor.SetMapper(mapper)
    actor.GetProperty().SetColor(1, 0, 0)
    renderer, window, grab = vtk.vtkRenderer(), vtk.vtkRenderWindow(), vtk.vtkWindowToImageFilter()
    renderer.AddActor(actor)
    window.AddRenderer(renderer)
    window.SetSize(SIZE, SIZE)
    window.Render()
    grab.SetInput(window)
    grab.Update()
    return vtk_to_numpy(grab.GetOutput().GetPointData().GetScalars()).reshape(SIZE, SIZE, -1)


def with_moderngl() -> Any:
    import moderngl

    gl = moderngl.create_context(standalone=True)
    target = gl.simple_framebuffer((SIZE, SIZE))
    target.clear(1, 0, 0, viewport=(8, 8, 48, 48))
    return memoryview(target.read()).cast("B", (SIZE, SIZE, 3))


def with_vispy() -> Any:
    from vispy import scene

    canvas = scene.SceneCanvas(size=(SIZE, SIZE))
    scene.visuals.Ellipse(center=(SIZE / 2, SIZE / 2), radius=SIZE / 4, color="red", parent=canvas.scene)
    return canvas.render()


def with_pyopengl() -> Any:
    from OpenGL import EGL, GL

    display, config = EGL.eglGetDisplay(EGL.EGL_DEFAULT_DISPLAY), EGL.EGLConfig()
    EGL.eglInitialize(display, None, None)
    wanted = (EGL.EGLint * 3)(EGL.EGL_SURFACE_TYPE, EGL.EGL_PBUFFER_BIT, EGL.EGL_NONE)
    EGL.eglChooseConfig(display, wanted, ctypes.pointer(config), 1, ctypes.pointer(EGL.EGLint()))
    size = (EGL.EGLint * 5)(EGL.EGL_WIDTH, SIZE, EGL.EGL_HEIGHT, SIZE, EGL.EGL_NONE)
    surface = EGL.eglCreatePbufferSurface(display, config, size)
    EGL.eglBindAPI(EGL.EGL_OPENGL_API)
    EGL.eglMakeCurrent(display, surface, surface, EGL.eglCreateContext(display, config, EGL.EGL_NO_CONTEXT, None))
    GL.glColor3f(1, 0, 0)
    GL.glRectf(-0.5, -0.5, 0.5, 0.5)
    pixels = bytes(GL.glReadPixels(0, 0, SIZE, SIZE, GL.GL_RGB, GL.GL_UNSIGNED_BYTE))
    return memoryview(pixels).cast("B", (SIZE, SIZE, 3))


def is_red(picture: Any, place: int) -> bool:
    return int(picture[place, place, 0]) > int(picture[place, place, 1]) + 50


def check(package: str) -> None:
    picture = globals()[f"with_{package}"]()
    assert is_red(picture, SIZE // 2) and not is_red(picture, 0), f"{package} drew something else"
    with open("/proc/self/maps") as maps:
        assert "libGLdispatch" not in maps.read(), f"{package} loaded the system's OpenGL"
    print(package, "renders")


if __name__ == "__main__":
    if len(sys.argv) == 2:
        check(sys.argv[1])
    else:
        packages = sys.argv[1:] or [name[5:] for name in list(globals()) if name.startswith("with_")]
        sys.exit(max(subprocess.call([sys.executable, __file__, package]) != 0 for package in packages))
