#!/usr/bin/env python3
"""Renders a textured scene with the shadows of two lights through pyrender into the PNG file named."""

import sys

import numpy
import pyrender
import trimesh
from PIL import Image
from trimesh.transformations import euler_matrix, translation_matrix

# pyrender uses a name that NumPy 2 dropped.
setattr(numpy, "infty", numpy.inf)

scene = pyrender.Scene(bg_color=(0.2, 0.3, 0.5), ambient_light=(0.05, 0.05, 0.05))
squares = numpy.indices((64, 64)).transpose() // 8
checks = numpy.where(squares.sum(2, keepdims=True) % 2, (230, 220, 200), (90, 120, 160)).astype(numpy.uint8)
corners = numpy.array([(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)])
floor = pyrender.Primitive(
    positions=numpy.pad(corners * 4 - 2, ((0, 0), (0, 1))),
    normals=[(0, 0, 1)] * 6,
    texcoord_0=corners,
    material=pyrender.MetallicRoughnessMaterial(baseColorTexture=checks, metallicFactor=0),
)
scene.add(pyrender.Mesh([floor]))
for shape, x, color in (
    (trimesh.creation.icosphere(radius=0.4), -0.6, (0.9, 0.2, 0.1, 1.0)),
    (trimesh.creation.box((0.5, 0.5, 0.8)), 0.6, (0.2, 0.8, 0.3, 1.0)),
):
    material = pyrender.MetallicRoughnessMaterial(baseColorFactor=color, metallicFactor=0.2, roughnessFactor=0.4)
    scene.add(pyrender.Mesh.from_trimesh(shape, material, smooth=x < 0), pose=translation_matrix((x, 0, 0.6)))
scene.add(pyrender.DirectionalLight(intensity=2), pose=euler_matrix(0.3, 0.7, 0))
scene.add(pyrender.SpotLight(intensity=20, outerConeAngle=0.7), pose=translation_matrix((-0.3, 0.5, 3)))
scene.add(pyrender.PerspectiveCamera(yfov=0.8), pose=euler_matrix(1, 0, 0) @ translation_matrix((0, 0, 4)))
shadows = pyrender.RenderFlags.SHADOWS_DIRECTIONAL | pyrender.RenderFlags.SHADOWS_SPOT
if __name__ == "__main__":
    pixels, _ = pyrender.OffscreenRenderer(640, 480).render(scene, shadows)
    Image.fromarray(pixels).save(sys.argv[1])
