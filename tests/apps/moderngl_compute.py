#!/usr/bin/env python3
"""Runs a compute shader with shared memory and atomics through moderngl on EGL, and checks its numbers."""

import sys
from array import array
from itertools import accumulate

import moderngl

GROUP, GROUPS, BINS = 128, 37, 16
SHADER = f"""#version 430
layout(local_size_x = {GROUP}) in;
layout(std430, binding = 0) readonly buffer Numbers {{ uint numbers[]; }};
layout(std430, binding = 1) writeonly buffer Sums {{ uint sums[]; }};
layout(std430, binding = 2) buffer Histogram {{ uint bins[]; }};
uniform uint factor;
shared uint partial[{GROUP}];
void main() {{
    uint here = gl_LocalInvocationIndex, number = numbers[gl_GlobalInvocationID.x];
    atomicAdd(bins[number % bins.length()], 1u);
    partial[here] = number * factor;
    for (uint step = 1u; step < gl_WorkGroupSize.x; step *= 2u) {{
        barrier();
        uint earlier = here >= step ? partial[here - step] : 0u;
        barrier();
        partial[here] += earlier;
    }}
    sums[gl_GlobalInvocationID.x] = partial[here];
}}"""

gl = moderngl.create_context(standalone=True, backend="egl", require=430)
numbers = [index * index % 1009 for index in range(GROUP * GROUPS)]
buffers = [gl.buffer(array("I", words)) for words in (numbers, [0] * len(numbers), [0] * BINS)]
for binding, buffer in enumerate(buffers):
    buffer.bind_to_storage_buffer(binding)
shader = gl.compute_shader(SHADER)
shader["factor"] = 3
shader.run(GROUPS)
gl.memory_barrier()
sums, bins = (list(array("I", buffer.read())) for buffer in buffers[1:])
if sums != [3 * total for first in range(0, len(numbers), GROUP) for total in accumulate(numbers[first:first + GROUP])]:
    sys.exit("the running sums are wrong")
if bins != [sum(number % BINS == rest for number in numbers) for rest in range(BINS)]:
    sys.exit("the histogram is wrong")
print(f"right numbers from {gl.info['GL_RENDERER']}, {gl.error}")
