"""Times VTK on the scene that its first argument names, for `compare.py`."""

import os
import re
import sys

import vtk
from frames import report_frames
from pictures import HEIGHT, WIDTH


def surface(renderer: vtk.vtkRenderer) -> None:
    """A million lit triangles."""
    sphere = vtk.vtkSphereSource(theta_resolution=1000, phi_resolution=502)
    heights = vtk.vtkElevationFilter(
        input_connection=sphere.GetOutputPort(), low_point=(0, -1, 0), high_point=(0, 1, 0)
    )
    actor = vtk.vtkActor(mapper=vtk.vtkPolyDataMapper(input_connection=heights.GetOutputPort()))
    actor.GetProperty().SetSpecular(0.4)
    renderer.AddActor(actor)


def volume(renderer: vtk.vtkRenderer) -> None:
    """The ray caster that PyVista's `add_volume` uses, with a fixed step so that both libraries do the same work."""
    wavelet = vtk.vtkRTAnalyticSource(whole_extent=(-32, 31, -32, 31, -32, 31))
    mapper = vtk.vtkGPUVolumeRayCastMapper(
        input_connection=wavelet.GetOutputPort(), auto_adjust_sample_distances=False, sample_distance=1
    )
    colors, opacities = vtk.vtkColorTransferFunction(), vtk.vtkPiecewiseFunction()
    for value, color, opacity in (40, (0.2, 0.1, 0.6), 0), (160, (0.1, 0.7, 0.5), 0.02), (280, (1, 0.9, 0.1), 0.4):
        colors.AddRGBPoint(value, *color)
        opacities.AddPoint(value, opacity)
    actor = vtk.vtkVolume(mapper=mapper)
    actor.GetProperty().SetColor(colors)
    actor.GetProperty().SetScalarOpacity(opacities)
    actor.GetProperty().SetInterpolationTypeToLinear()
    renderer.AddVolume(actor)
    renderer.GetActiveCamera().SetPosition(3, 2, 5)


def peeling(renderer: vtk.vtkRenderer) -> None:
    """Translucent spheres that cut through one another."""
    sphere = vtk.vtkSphereSource(theta_resolution=64, phi_resolution=48)
    for index in range(4):
        mapper = vtk.vtkPolyDataMapper(input_connection=sphere.GetOutputPort())
        actor = vtk.vtkActor(mapper=mapper, position=(0.3 * index, 0.2 * (index % 2), 0.1 * index))
        actor.GetProperty().SetColor(index / 3, 0.6, 1 - index / 3)
        actor.GetProperty().SetOpacity(0.4)
        renderer.AddActor(actor)
    renderer.SetUseDepthPeeling(True)
    renderer.SetMaximumNumberOfPeels(8)


def main() -> None:
    os.environ["VTK_DEFAULT_OPENGL_WINDOW"] = "vtkEGLRenderWindow"
    renderer = vtk.vtkRenderer(background=(0.15, 0.2, 0.3))
    {"surface": surface, "volume": volume, "peeling": peeling}[sys.argv[1]](renderer)
    renderer.ResetCamera()
    renderer.GetActiveCamera().Zoom(1 if sys.argv[1] == "volume" else 1.6)
    window = vtk.vtkRenderWindow(size=(WIDTH, HEIGHT), off_screen_rendering=True, multi_samples=0)
    window.AddRenderer(renderer)

    def draw() -> None:
        window.Render()
        window.WaitForCompletion()

    draw()
    if renderer.GetUseDepthPeeling() and not renderer.GetLastRenderingUsedDepthPeeling():
        sys.exit("VTK did not peel")
    pixels = vtk.vtkUnsignedCharArray()
    window.GetRGBACharPixelData(0, 0, WIDTH - 1, HEIGHT - 1, 1, pixels, 0)
    name = re.findall(r"renderer string:\s*(.*)", window.ReportCapabilities())[0]
    report_frames(draw, bytes(memoryview(pixels)), name)


main()
