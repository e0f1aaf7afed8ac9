//! Runs a sequence of OpenGL calls with arbitrary arguments. Any panic, caught or not, is a finding.
//!
//! Set `FUZZ_TRACE` to have each command named as it runs.

#![no_main]

mod input;
#[path = "../support.rs"]
mod support;

use input::Input;
use std::ffi::CStr;
use support::{Api, Context, gl::*};

type Caller = (&'static str, fn(&mut Input));

#[allow(unused_variables)]
static CALLERS: &[Caller] = include!(concat!(env!("OUT_DIR"), "/fuzz_callers.rs"));

const VERTEX_SHADER: &CStr = c"#version 300 es
layout(location = 0) in vec4 place; uniform vec4 list[3]; uniform Block { vec4 shift; }; out vec4 color;
void main() { color = list[gl_VertexID] + shift; gl_Position = place; gl_PointSize = 3.0 + list[0].x; }";
const FRAGMENT_SHADER: &CStr = c"#version 300 es
precision highp float; uniform sampler2D image; in vec4 color; out vec4 result;
void main() { result = color + texture(image, color.xy) + texelFetch(image, ivec2(color.zw), int(color.x)); }";

const TRIANGLES: [[f32; 4]; 6] = [
    [-1., -1., 0., 1.],
    [1., -1., 0., 1.],
    [0., 1., 0.5, 1.],
    [-3., 0., -2., 1.],
    [2., 2., 2., 2.],
    [0., -1., 0., -1.],
];

/// Objects with small names and a state that can draw, which random calls would seldom reach.
unsafe fn furnish(choices: u8) {
    let mut names = [0_u32; 4];
    let names = names.as_mut_ptr().cast();
    // SAFETY: every pointer has what its call reads or writes.
    unsafe {
        for generate in [glGenTextures, glGenBuffers, glGenFramebuffers, glGenRenderbuffers, glGenVertexArrays] {
            generate(4, names);
        }
        [glGenQueries, glGenSamplers, glGenTransformFeedbacks].iter().for_each(|generate| generate(4, names));
        glBindTexture(GL_TEXTURE_2D_ARRAY, 2);
        glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_DEPTH24_STENCIL8, 8, 8, 3);
        glBindTexture(GL_TEXTURE_2D, 1);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 8, 8, 0);
        glGenerateMipmap(GL_TEXTURE_2D);
        glBindFramebuffer(GL_FRAMEBUFFER, 1);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, 2, 0, 1);
        glBindFramebuffer(GL_FRAMEBUFFER, u32::from(choices & 1));
        glBindVertexArray(1);
        glBindBuffer(GL_ARRAY_BUFFER, 1);
        glBufferData(GL_ARRAY_BUFFER, size_of_val(&TRIANGLES) as isize, TRIANGLES.as_ptr() as _, GL_STATIC_DRAW);
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, 1);
        glVertexAttribPointer(0, 4, GL_FLOAT, 0, 0, std::ptr::null_mut());
        glEnableVertexAttribArray(0);
        if choices & 2 != 0 {
            let program = glCreateProgram();
            for (stage, source) in [(GL_VERTEX_SHADER, VERTEX_SHADER), (GL_FRAGMENT_SHADER, FRAGMENT_SHADER)] {
                let shader = glCreateShader(stage);
                glShaderSource(shader, 1, [source.as_ptr()].as_ptr() as _, std::ptr::null_mut());
                glCompileShader(shader);
                glAttachShader(program, shader);
            }
            glLinkProgram(program);
            glUseProgram(program);
        }
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut input = Input::new(bytes);
    let (api, choices) = (input.pick(&[Api::Compatibility, Api::Compatibility, Api::Core, Api::Es3]), input.byte());
    let _context = Context::new(api, i32::from(choices & 4));
    let is_traced = std::env::var_os("FUZZ_TRACE").is_some();
    // SAFETY: a context is current.
    unsafe { furnish(choices) };
    while !input.is_empty() {
        // State matters only once something is drawn with it, so draws and switches come more often than their share.
        let (name, call): Caller = match input.byte() {
            // SAFETY: neither takes a pointer.
            ..16 => ("glDrawArrays", |input| unsafe { glDrawArrays(u32::from(input.byte() % 14), 0, 6) }),
            // SAFETY: as above.
            16..40 => ("glEnable", |input| unsafe { glEnable(input.enumerant(&[])) }),
            _ => input.pick(CALLERS),
        };
        if is_traced {
            eprintln!("{name}");
        }
        call(&mut input);
    }
});
