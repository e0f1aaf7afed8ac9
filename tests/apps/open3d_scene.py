#!/usr/bin/env python3
"""Renders shapes in sunlight, with shadows, through Open3D's OffscreenRenderer into the PNG file named."""

import sys

import open3d

rendering, Mesh = open3d.visualization.rendering, open3d.geometry.TriangleMesh
renderer = rendering.OffscreenRenderer(320, 240)
for name, mesh, place, color in (
    ("floor", Mesh.create_box(6, 0.1, 6), (-3, -0.1, -3), (0.7, 0.7, 0.6, 1)),
    ("ball", Mesh.create_sphere(0.6), (-0.9, 0.9, 0), (0.9, 0.2, 0.1, 1)),
    ("box", Mesh.create_box(0.8, 1.4, 0.8), (0.5, 0, -0.4), (0.2, 0.4, 0.9, 1)),
):
    material = rendering.MaterialRecord()
    material.shader, material.base_color, material.base_roughness = "defaultLit", color, 0.5
    renderer.scene.add_geometry(name, mesh.translate(place).compute_vertex_normals(), material)
renderer.scene.set_lighting(rendering.Open3DScene.HARD_SHADOWS, (0.6, -0.7, 0.3))
renderer.setup_camera(50, (0, 0.4, 0), (0.5, 3, 4), (0, 1, 0))
open3d.io.write_image(sys.argv[1], renderer.render_to_image())
