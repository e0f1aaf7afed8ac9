#!/usr/bin/env python3
"""Runs inside Blender. Its last arguments are "interface", "workbench" or "eevee", and the PNG file to write."""

import sys

import bpy

kind, picture = sys.argv[-2:]
scene = bpy.context.scene


def add_material(color: tuple[float, float, float, float], metallic: float) -> None:
    material = bpy.data.materials.new("material")
    material.diffuse_color, material.metallic, material.roughness = color, metallic, 0.3
    bpy.context.object.data.materials.append(material)


def photograph() -> None:
    bpy.ops.wm.redraw_timer(type="DRAW_WIN_SWAP", iterations=1)
    bpy.ops.screen.screenshot(filepath=picture)
    bpy.ops.wm.quit_blender()


bpy.ops.mesh.primitive_plane_add(size=12, location=(0, 0, -1))
add_material((0.3, 0.5, 0.3, 1), 0)
bpy.ops.mesh.primitive_monkey_add(location=(0.5, -2.5, 0))
add_material((0.9, 0.4, 0.1, 1), 0.5)
bpy.ops.object.shade_smooth()

if kind == "interface":
    bpy.context.preferences.view.show_splash = False
    bpy.app.timers.register(photograph, first_interval=1)
else:
    scene.render.engine = f"BLENDER_{kind.upper()}"
    scene.render.resolution_x, scene.render.resolution_y, scene.render.filepath = 320, 240, picture
    scene.render.image_settings.color_mode = "RGB"
    scene.display.render_aa = "FXAA"
    scene.display.shading.show_shadows = scene.display.shading.show_cavity = True
    scene.eevee.taa_render_samples = 2
    scene.eevee.shadow_cube_size = "256"
    scene.eevee.use_gtao = scene.eevee.use_bloom = True
    bpy.ops.render.render(write_still=True)
