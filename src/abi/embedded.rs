//! The numbers of OpenGL ES 1.1, converted to and from those of the desktop commands that do the work.

use crate::gl::enums::*;
use crate::sys::client::{In, Out};
use bytemuck::Pod;

/// No command takes more than a matrix.
const CAPACITY: usize = 16;
/// The longest answer is the list of compressed formats, which a test watches.
const MAX_RESULTS: usize = 64;

/// A fixed-point command passes these parameters' values as they are.
fn is_symbolic(parameter: u32) -> bool {
    let texture = matches!(parameter, GL_TEXTURE_MAG_FILTER..=GL_TEXTURE_WRAP_T | GL_GENERATE_MIPMAP);
    let combiner = matches!(parameter, GL_COMBINE_RGB | GL_COMBINE_ALPHA | GL_SRC0_RGB..=GL_OPERAND2_ALPHA);
    texture || combiner || OTHER_SYMBOLIC.contains(&parameter)
}

#[rustfmt::skip]
const OTHER_SYMBOLIC: &[u32] = &[
    GL_FOG_MODE, GL_TEXTURE_ENV_MODE, GL_TEXTURE_GEN_MODE, GL_COORD_REPLACE, GL_MATRIX_MODE, GL_SHADE_MODEL,
    GL_CULL_FACE_MODE, GL_FRONT_FACE, GL_ALPHA_TEST_FUNC, GL_DEPTH_FUNC, GL_STENCIL_FUNC, GL_STENCIL_FAIL,
    GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS, GL_BLEND_SRC, GL_BLEND_DST, GL_BLEND_SRC_RGB,
    GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA, GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA,
    GL_LOGIC_OP_MODE, GL_ACTIVE_TEXTURE, GL_CLIENT_ACTIVE_TEXTURE, GL_VERTEX_ARRAY_TYPE, GL_NORMAL_ARRAY_TYPE,
    GL_COLOR_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_TYPE, GL_POINT_SIZE_ARRAY_TYPE_OES, GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT, GL_FOG_HINT, GL_GENERATE_MIPMAP_HINT, GL_COMPRESSED_TEXTURE_FORMATS,
    GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_IMPLEMENTATION_COLOR_READ_TYPE,
];

fn value_count(parameter: u32) -> usize {
    match parameter {
        GL_AMBIENT..=GL_POSITION | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE => 4,
        GL_FOG_COLOR | GL_LIGHT_MODEL_AMBIENT | GL_TEXTURE_ENV_COLOR | GL_TEXTURE_CROP_RECT_OES => 4,
        GL_SPOT_DIRECTION | GL_POINT_DISTANCE_ATTENUATION => 3,
        _ => 1,
    }
}

/// `f32` and `f64`, or `i32` as 16.16 fixed point.
pub trait Number: Pod {
    fn to_f64(self, parameter: u32) -> f64;
    fn from_f64(value: f64, parameter: u32) -> Self;
}

fn fixed_one(parameter: u32) -> f64 {
    if is_symbolic(parameter) { 1.0 } else { 65536.0 }
}

impl Number for i32 {
    fn to_f64(self, parameter: u32) -> f64 {
        f64::from(self) / fixed_one(parameter)
    }

    fn from_f64(value: f64, parameter: u32) -> Self {
        (value * fixed_one(parameter)).round() as Self
    }
}

macro_rules! floats {
    ($($type:ty),*) => {$(
        impl Number for $type {
            fn to_f64(self, _: u32) -> f64 {
                self.into()
            }

            fn from_f64(value: f64, _: u32) -> Self {
                value as Self
            }
        }
    )*};
}

floats!(f32, f64);

pub fn widen(fixed: i32, parameter: u32) -> f64 {
    fixed.to_f64(parameter)
}

/// A converted copy of the program's array; `None` for a null one.
pub struct Input<T>(Option<[T; CAPACITY]>);

impl<T: Number> Input<T> {
    /// # Safety
    /// `values` is null, or has `count` elements, or else as many as `parameter` takes.
    pub unsafe fn new(values: *const impl Number, parameter: u32, count: Option<usize>) -> Self {
        // SAFETY: the caller's promise.
        let given = unsafe { In::new(values) }.iter(count.unwrap_or(value_count(parameter)));
        Self(given.ok().map(|mut given| {
            std::array::from_fn(|_| T::from_f64(given.next().map_or(0.0, |value| value.to_f64(parameter)), parameter))
        }))
    }

    pub fn pointer(&self) -> *const T {
        self.0.as_ref().map_or(std::ptr::null(), |values| values.as_ptr())
    }
}

/// Room for a query's results, which go on to the program when this is dropped.
pub struct Output<T: Number, P: Number> {
    /// Not a number where the query wrote nothing.
    results: [T; MAX_RESULTS],
    destination: Out<P>,
    parameter: u32,
}

impl<T: Number, P: Number> Output<T, P> {
    /// # Safety
    /// `destination` is null, or has room for what the query returns.
    pub unsafe fn new(destination: *mut P, parameter: u32) -> Self {
        // SAFETY: the caller's promise.
        let destination = unsafe { Out::new(destination) };
        Self { results: [T::from_f64(f64::NAN, 0); MAX_RESULTS], destination, parameter }
    }

    pub fn pointer(&mut self) -> *mut T {
        self.results.as_mut_ptr()
    }
}

impl<T: Number, P: Number> Drop for Output<T, P> {
    fn drop(&mut self) {
        let written = self.results.iter().map(|result| result.to_f64(0)).take_while(|result| !result.is_nan());
        self.destination.fill(written.map(|result| P::from_f64(result, self.parameter)));
    }
}
