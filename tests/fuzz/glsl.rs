//! Compiles shaders, links them and draws with them, through the C interface.
//!
//! An input is shader sources, each after a line such as `[vertex shader]`; text before the first is ignored.

#![no_main]

extern crate ferrogl;

use std::ffi::c_void;
use std::ptr::null_mut;

const SIDE: i32 = 4;
const GL_POINTS: u32 = 0;
const GL_LINES: u32 = 1;
const GL_TRIANGLES: u32 = 4;
const GL_UNSIGNED_BYTE: u32 = 0x1401;
const GL_FLOAT: u32 = 0x1406;
const GL_RGBA: u32 = 0x1908;
const STAGES: [(&[u8], u32); 3] =
    [(b"vertex shader", 0x8b31), (b"geometry shader", 0x8dd9), (b"fragment shader", 0x8b30)];

unsafe extern "C" {
    fn OSMesaCreateContext(format: u32, share: *mut c_void) -> *mut c_void;
    fn OSMesaMakeCurrent(context: *mut c_void, buffer: *mut c_void, kind: u32, width: i32, height: i32) -> u8;
    fn glShaderSource(shader: u32, count: i32, strings: *const *const u8, lengths: *const i32);
    fn glVertexAttribPointer(index: u32, size: i32, kind: u32, normalized: u8, stride: i32, data: *const f32);
    safe fn glEnableVertexAttribArray(index: u32);
    safe fn glCreateProgram() -> u32;
    safe fn glCreateShader(stage: u32) -> u32;
    safe fn glCompileShader(shader: u32);
    safe fn glAttachShader(program: u32, shader: u32);
    safe fn glDeleteShader(shader: u32);
    safe fn glLinkProgram(program: u32);
    safe fn glUseProgram(program: u32);
    safe fn glDeleteProgram(program: u32);
    safe fn glDrawArrays(mode: u32, first: i32, count: i32);
    safe fn glFinish();
}

fn make_context() {
    static CORNERS: [f32; 6] = [-1.0, -1.0, 1.0, -1.0, -1.0, 1.0];
    let pixels = vec![0u32; (SIDE * SIDE) as usize].leak();
    // SAFETY: the pixels and the corners are as large as described, and live for ever.
    unsafe {
        let context = OSMesaCreateContext(GL_RGBA, null_mut());
        assert_eq!(OSMesaMakeCurrent(context, pixels.as_mut_ptr().cast(), GL_UNSIGNED_BYTE, SIDE, SIDE), 1);
        glVertexAttribPointer(0, 2, GL_FLOAT, 0, 0, CORNERS.as_ptr());
    }
    glEnableVertexAttribArray(0);
}

/// Each source with its stage. Any other heading in brackets ends a source.
fn sources(input: &[u8]) -> Vec<(u32, Vec<u8>)> {
    let mut sections: Vec<(Option<u32>, Vec<u8>)> = Vec::new();
    for line in input.split_inclusive(|&byte| byte == b'\n') {
        if let Some(heading) = line.strip_prefix(b"[") {
            sections.push((STAGES.iter().find(|stage| heading.starts_with(stage.0)).map(|stage| stage.1), Vec::new()));
        } else if let Some((_, source)) = sections.last_mut() {
            source.extend(line);
        }
    }
    sections.into_iter().filter_map(|(stage, source)| Some((stage?, source))).collect()
}

libfuzzer_sys::fuzz_target!(init: make_context(), |input: &[u8]| {
    let program = glCreateProgram();
    for (stage, source) in sources(input) {
        let shader = glCreateShader(stage);
        // SAFETY: one string, with its length.
        unsafe { glShaderSource(shader, 1, &source.as_ptr(), &(source.len() as i32)) };
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    // A geometry shader takes only one of these.
    for mode in [GL_TRIANGLES, GL_LINES, GL_POINTS] {
        glDrawArrays(mode, 0, 3);
    }
    glFinish();
    glUseProgram(0);
    glDeleteProgram(program);
});
