"""Runs inside Blender, and times Eevee's renders for `compare.py`."""

import tempfile
from pathlib import Path

import bpy
from frames import report_frames
from pictures import FRAME_BYTES, HEIGHT, WIDTH

TARGA_HEADER_BYTES = 18

bpy.ops.mesh.primitive_plane_add(size=30, location=(0, 0, -1))
bpy.ops.mesh.primitive_monkey_add(location=(0.5, -2.5, 0))
bpy.ops.object.shade_smooth()
material = bpy.data.materials.new("copper")
material.diffuse_color, material.metallic, material.roughness = (0.9, 0.4, 0.1, 1), 0.5, 0.3
bpy.context.object.data.materials.append(material)

scene = bpy.context.scene
scene.render.engine, scene.render.resolution_x, scene.render.resolution_y = "BLENDER_EEVEE", WIDTH, HEIGHT
scene.render.image_settings.file_format, scene.render.image_settings.color_mode = "TARGA_RAW", "RGBA"
scene.eevee.taa_render_samples = 4
scene.eevee.use_gtao = scene.eevee.use_bloom = True
with tempfile.TemporaryDirectory() as scratch:
    scene.render.filepath = f"{scratch}/frame.tga"
    bpy.ops.render.render(write_still=True)
    picture = bytearray(Path(scene.render.filepath).read_bytes()[TARGA_HEADER_BYTES:][:FRAME_BYTES])
picture[0::4], picture[2::4] = picture[2::4], picture[0::4]
report_frames(bpy.ops.render.render, bytes(picture))
