//! What the targets share: the library's C interface, and a context for each input.

extern crate ferrogl;

#[allow(dead_code, non_upper_case_globals)]
pub mod gl {
    include!(concat!(env!("OUT_DIR"), "/fuzz_gl.rs"));
}

unsafe extern "C" {
    fn eglGetDisplay(native: usize) -> usize;
    fn eglInitialize(display: usize, major: usize, minor: usize) -> u32;
    fn eglBindAPI(api: u32) -> u32;
    fn eglChooseConfig(display: usize, wanted: *const i32, configs: *mut usize, len: i32, count: *mut i32) -> u32;
    fn eglCreatePbufferSurface(display: usize, config: usize, attributes: *const i32) -> usize;
    fn eglCreateContext(display: usize, config: usize, share: usize, attributes: *const i32) -> usize;
    fn eglMakeCurrent(display: usize, draw: usize, read: usize, context: usize) -> u32;
    fn eglTerminate(display: usize) -> u32;
}

const EGL_DEPTH_SIZE: i32 = 0x3025;
const EGL_STENCIL_SIZE: i32 = 0x3026;
const EGL_SAMPLES: i32 = 0x3031;
const EGL_SURFACE_TYPE: i32 = 0x3033;
const EGL_NONE: i32 = 0x3038;
const EGL_RENDERABLE_TYPE: i32 = 0x3040;
const EGL_HEIGHT: i32 = 0x3056;
const EGL_WIDTH: i32 = 0x3057;
const EGL_CONTEXT_MAJOR_VERSION: i32 = 0x3098;
const EGL_CONTEXT_MINOR_VERSION: i32 = 0x30fb;
const EGL_OPENGL_ES_API: u32 = 0x30a0;
const EGL_OPENGL_API: u32 = 0x30a2;
const EGL_PBUFFER_BIT: i32 = 1;
const EGL_OPENGL_BIT: i32 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Api {
    Compatibility,
    Core,
    Es3,
}

/// Current for as long as it lives, on a pbuffer of one whole tile and parts of three more.
pub struct Context {
    display: usize,
}

impl Context {
    pub fn new(api: Api, samples: i32) -> Self {
        let wanted = [
            [EGL_SURFACE_TYPE, EGL_PBUFFER_BIT],
            [EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT],
            [EGL_DEPTH_SIZE, 24],
            [EGL_STENCIL_SIZE, 8],
            [EGL_SAMPLES, samples],
            [EGL_NONE; 2],
        ];
        let version: &[i32] = match api {
            Api::Compatibility => &[EGL_NONE],
            Api::Core => &[EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE],
            Api::Es3 => &[EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE],
        };
        let (mut config, mut count) = (0, 0);
        // SAFETY: each list ends with `EGL_NONE`, and there is room for one config.
        unsafe {
            let display = eglGetDisplay(0);
            eglInitialize(display, 0, 0);
            eglBindAPI(if api == Api::Es3 { EGL_OPENGL_ES_API } else { EGL_OPENGL_API });
            eglChooseConfig(display, wanted.as_ptr().cast(), &mut config, 1, &mut count);
            let surface = eglCreatePbufferSurface(display, config, [EGL_WIDTH, 70, EGL_HEIGHT, 67, EGL_NONE].as_ptr());
            let context = eglCreateContext(display, config, 0, version.as_ptr());
            assert!(context != 0 && eglMakeCurrent(display, surface, surface, context) != 0);
            Self { display }
        }
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        // SAFETY: these take no pointers.
        unsafe {
            gl::glFinish();
            eglMakeCurrent(self.display, 0, 0, 0);
            eglTerminate(self.display);
        }
    }
}
