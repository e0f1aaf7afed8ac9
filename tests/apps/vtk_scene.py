#!/usr/bin/env python3
"""Renders opaque and translucent surfaces, lines, text and a volume through VTK into the PNG file named."""

import sys

import vtk

renderer = vtk.vtkRenderer()
renderer.SetBackground(0.15, 0.2, 0.3)


def add_shape(source: vtk.vtkAlgorithm, position: tuple[float, float], color: str, opacity: float = 1) -> None:
    mapper = vtk.vtkPolyDataMapper()
    mapper.SetInputConnection(source.GetOutputPort())
    actor = vtk.vtkActor(mapper=mapper, position=(*position, 0), scale=(16, 16, 16))
    actor.GetProperty().SetColor(vtk.vtkNamedColors().GetColor3d(color))
    actor.GetProperty().SetOpacity(opacity)
    actor.GetProperty().SetSpecular(0.4)
    actor.GetProperty().SetLineWidth(2)
    renderer.AddActor(actor)


add_shape(vtk.vtkConeSource(resolution=24), (-24, 6), "tomato")
add_shape(vtk.vtkSphereSource(theta_resolution=32, phi_resolution=32), (-20, -2), "gold", 0.5)
add_shape(vtk.vtkCubeSource(), (-26, -8), "skyblue", 0.4)
add_shape(vtk.vtkOutlineSource(), (0, 0), "white")

wavelet = vtk.vtkRTAnalyticSource()
colors, opacities = vtk.vtkColorTransferFunction(), vtk.vtkPiecewiseFunction()
for value, red, opacity in ((80, 0, 0), (180, 0.4, 0.1), (280, 1, 0.8)):
    colors.AddRGBPoint(value, red, 0.6, 1 - red)
    opacities.AddPoint(value, opacity)
volume = vtk.vtkVolume(mapper=vtk.vtkGPUVolumeRayCastMapper(input_connection=wavelet.GetOutputPort()))
volume.GetProperty().SetColor(colors)
volume.GetProperty().SetScalarOpacity(opacities)
volume.GetProperty().SetInterpolationTypeToLinear()
renderer.AddVolume(volume)

text = vtk.vtkTextActor(input="Surfaces, lines, text and a volume", position=(16, 16))
text.GetTextProperty().SetFontSize(24)
renderer.AddViewProp(text)

window = vtk.vtkRenderWindow(size=(640, 480), off_screen_rendering=True)
window.AddRenderer(renderer)
renderer.GetActiveCamera().Azimuth(20)
renderer.GetActiveCamera().Elevation(15)
renderer.ResetCamera()
renderer.GetActiveCamera().Zoom(1.4)
window.Render()
pixels = vtk.vtkWindowToImageFilter(input=window)
vtk.vtkPNGWriter(file_name=sys.argv[1], input_connection=pixels.GetOutputPort()).Write()
