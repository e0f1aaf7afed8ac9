#!/usr/bin/env python3
"""Renders instanced, textured, multisampled triangles through moderngl on EGL into the PNG file named."""

import sys
from array import array

import moderngl
from PIL import Image

SIZE = (640, 480)
VERTEX = """#version 330
in vec2 corner;
in vec3 place;
out vec2 at;
void main() {
    at = corner;
    gl_Position = vec4(mat2(cos(place.z), sin(place.z), -sin(place.z), cos(place.z)) * corner * 0.3 + place.xy, 0, 1);
}"""
FRAGMENT = """#version 330
uniform sampler2D image;
in vec2 at;
out vec4 color;
void main() { color = vec4(texture(image, at).rgb, 0.8); }"""

gl = moderngl.create_context(standalone=True, backend="egl")
samples = gl.framebuffer(gl.renderbuffer(SIZE, samples=4), gl.depth_renderbuffer(SIZE, samples=4))
picture = gl.framebuffer(gl.texture(SIZE, 4))
texture = gl.texture((4, 4), 3, bytes(index * 37 % 256 for index in range(48)))
texture.build_mipmaps()
texture.use()
corners = gl.buffer(array("f", [-1, -1, 1, -1, 0, 1]))
places = gl.buffer(array("f", [value for n in range(12) for value in (n % 4 * 0.45 - 0.7, n // 4 * 0.6 - 0.6, n)]))
program = gl.program(vertex_shader=VERTEX, fragment_shader=FRAGMENT)
samples.use()
samples.clear(0.1, 0.1, 0.2, 1)
gl.enable(moderngl.BLEND)
gl.vertex_array(program, [(corners, "2f", "corner"), (places, "3f/i", "place")]).render(instances=12)
gl.copy_framebuffer(picture, samples)
Image.frombytes("RGB", SIZE, picture.read()).save(sys.argv[1])
sys.exit(gl.error != "GL_NO_ERROR")
