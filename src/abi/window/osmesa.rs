//! The functions of `GL/osmesa.h`.

use super::{attribute_pairs, function_named, pointer, store};
use crate::abi::dispatch::make_debug_calls;
use crate::abi::thread::with_thread;
use crate::abi::types::*;
use crate::winsys::osmesa::{self, Buffer, BufferReport, enums::*};
use std::ffi::{c_char, c_int, c_uint, c_void};

pub enum osmesa_context {}
pub type OSMesaContext = *mut osmesa_context;
pub type OSMESAproc = Option<unsafe extern "C" fn()>;

fn create_context(attributes: &[(c_int, c_int)], share: OSMesaContext) -> OSMesaContext {
    pointer(with_thread(|_| osmesa::create_context(attributes, share.addr())).flatten().unwrap_or(0))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContext(format: GLenum, sharelist: OSMesaContext) -> OSMesaContext {
    create_context(&[(OSMESA_FORMAT, format as c_int), (OSMESA_DEPTH_BITS, 24), (OSMESA_STENCIL_BITS, 8)], sharelist)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextExt(
    format: GLenum,
    depthBits: GLint,
    stencilBits: GLint,
    accumBits: GLint,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    let attributes = [
        (OSMESA_FORMAT, format as c_int),
        (OSMESA_DEPTH_BITS, depthBits),
        (OSMESA_STENCIL_BITS, stencilBits),
        (OSMESA_ACCUM_BITS, accumBits),
    ];
    create_context(&attributes, sharelist)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(
    attribList: *const c_int,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    // SAFETY: the caller's promise.
    create_context(&unsafe { attribute_pairs(attribList, 0) }.collect::<Vec<_>>(), sharelist)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaDestroyContext(ctx: OSMesaContext) {
    with_thread(|thread| osmesa::destroy_context(thread, ctx.addr()));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaMakeCurrent(
    ctx: OSMesaContext,
    buffer: *mut c_void,
    type_: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    if ctx.is_null() && buffer.is_null() {
        return with_thread(osmesa::release).is_some().into();
    }
    // SAFETY: the caller's promise.
    let buffer = unsafe { Buffer::new(buffer.cast(), type_, width, height) };
    with_thread(|thread| osmesa::make_current(thread, ctx.addr(), buffer?)).flatten().is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetCurrentContext() -> OSMesaContext {
    pointer(with_thread(|thread| osmesa::current_context(thread)).unwrap_or(0))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaPixelStore(pname: GLint, value: GLint) {
    with_thread(|thread| osmesa::pixel_store(thread, pname, value));
    make_debug_calls();
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaGetIntegerv(pname: GLint, value: *mut GLint) {
    if let Some(answer) = with_thread(|thread| osmesa::get_integer(thread, pname)).flatten() {
        // SAFETY: the caller's promise.
        unsafe { store(value, answer) }
    }
    make_debug_calls();
}

/// Stores zeros if there is no buffer.
unsafe fn store_report(report: Option<BufferReport>, numbers: [*mut GLint; 3], buffer: *mut *mut c_void) -> GLboolean {
    let found = report.is_some();
    let BufferReport { width, height, format, address } = report.unwrap_or_default();
    // SAFETY: the caller's promise.
    unsafe {
        numbers.into_iter().zip([width, height, format]).for_each(|(destination, value)| store(destination, value));
        store(buffer.cast(), address);
    }
    found.into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytesPerValue: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let report = with_thread(|thread| osmesa::depth_buffer(thread, c.addr())).flatten();
    // SAFETY: the caller's promise.
    unsafe { store_report(report, [width, height, bytesPerValue], buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let report = with_thread(|thread| osmesa::color_buffer(thread, c.addr())).flatten();
    // SAFETY: the caller's promise.
    unsafe { store_report(report, [width, height, format], buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(funcName: *const c_char) -> OSMESAproc {
    // SAFETY: the caller's promise.
    unsafe { function_named(funcName) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn OSMesaColorClamp(enable: GLboolean) {
    use crate::gl::enums::{GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY, GL_TRUE};
    let clamp = if enable == 0 { GL_FIXED_ONLY } else { GL_TRUE };
    // SAFETY: the command takes no pointers.
    unsafe { crate::abi::gl_exports::glClampColorARB(GL_CLAMP_FRAGMENT_COLOR, clamp) }
}

/// There are no post-processing filters, and a name that matches none is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaPostprocess(_osmesa: OSMesaContext, _filter: *const c_char, _enable_value: c_uint) {}
