"""Times VTK on a lit surface of a million triangles, for `compare.py`."""

import os
import re

import vtk
from frames import report_frames
from pictures import HEIGHT, WIDTH

os.environ["VTK_DEFAULT_OPENGL_WINDOW"] = "vtkEGLRenderWindow"
sphere = vtk.vtkSphereSource(theta_resolution=1000, phi_resolution=502)
heights = vtk.vtkElevationFilter(input_connection=sphere.GetOutputPort(), low_point=(0, -1, 0), high_point=(0, 1, 0))
actor = vtk.vtkActor(mapper=vtk.vtkPolyDataMapper(input_connection=heights.GetOutputPort()))
actor.GetProperty().SetSpecular(0.4)
renderer = vtk.vtkRenderer(background=(0.15, 0.2, 0.3))
renderer.AddActor(actor)
renderer.ResetCamera()
renderer.GetActiveCamera().Zoom(1.6)
window = vtk.vtkRenderWindow(size=(WIDTH, HEIGHT), off_screen_rendering=True, multi_samples=0)
window.AddRenderer(renderer)


def draw() -> None:
    window.Render()
    window.WaitForCompletion()


draw()
pixels = vtk.vtkUnsignedCharArray()
window.GetRGBACharPixelData(0, 0, WIDTH - 1, HEIGHT - 1, 1, pixels, 0)
report_frames(draw, bytes(memoryview(pixels)), re.findall(r"renderer string:\s*(.*)", window.ReportCapabilities())[0])
