//! OSMesa: contexts that render straight into a buffer of the program's.

mod canvas;

pub use canvas::Buffer;

use super::Thread;
use super::config::{Ancillary, MAX_SIZE, Size};
use super::context::{self, Request};
use super::thread::Binding;
use crate::gl::enums::{GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT_5_6_5};
use crate::gl::{self, Api, Drawable, Error, WindowBuffers, invalid_enum, invalid_value};
use crate::pixel::{Channel::*, Format, Numeric};
use crate::sys::handles::{self, Handle, UNOWNED};
use canvas::{Canvas, Layout, color_format};
use enums::*;
use parking_lot::Mutex;
use std::sync::Arc;

#[allow(dead_code)]
pub mod enums {
    include!(concat!(env!("OUT_DIR"), "/osmesa_enums.rs"));
}

pub struct Context {
    handle: Handle,
    pub(super) base: context::Context,
    format: i32,
    ancillary: Ancillary,
    canvas: Mutex<Option<Arc<Canvas>>>,
}

impl Context {
    fn canvas(&self) -> Option<Arc<Canvas>> {
        self.canvas.lock().clone()
    }

    /// A canvas for `buffer` that keeps depth, stencil and accumulation if the size stays.
    fn new_canvas(&self, buffer: Buffer, layout: Layout) -> Option<Arc<Canvas>> {
        let front = buffer.image(self.format, layout)?;
        let (images, depth_copy) = match self.canvas().filter(|old| old.images.front.extent() == front.extent()) {
            Some(old) => (WindowBuffers { front, ..old.buffers() }, old.depth_copy.lock().clone()),
            None => (self.ancillary.allocate(front, None).ok()?, None),
        };
        Some(Arc::new(Canvas { buffer, layout, images, depth_copy: Mutex::new(depth_copy) }))
    }
}

/// A buffer as `OSMesaGetColorBuffer` and `OSMesaGetDepthBuffer` describe it.
#[derive(Default)]
pub struct BufferReport {
    pub width: i32,
    pub height: i32,
    /// The OSMesa format, or the bytes in a depth value.
    pub format: i32,
    pub address: usize,
}

impl BufferReport {
    fn new(size: Size, format: i32, address: usize) -> Self {
        Self { width: size.width as i32, height: size.height as i32, format, address }
    }
}

/// `OSMesaCreateContextAttribs`, to which the other two forms reduce.
pub fn create_context(attributes: &[(i32, i32)], share: Handle) -> Option<Handle> {
    let (mut format, mut depth, mut stencil, mut accum) = (OSMESA_RGBA, 0, 0, 0);
    let mut request = Request::of(Api::Compat);
    for &attribute in attributes {
        match attribute {
            (OSMESA_FORMAT, value) => format = value,
            (OSMESA_DEPTH_BITS, bits @ 0..) => depth = bits,
            (OSMESA_STENCIL_BITS, bits @ 0..) => stencil = bits,
            (OSMESA_ACCUM_BITS, bits @ 0..) => accum = bits,
            (OSMESA_PROFILE, OSMESA_COMPAT_PROFILE) => request.api = Api::Compat,
            (OSMESA_PROFILE, OSMESA_CORE_PROFILE) => request.api = Api::Core,
            (OSMESA_CONTEXT_MAJOR_VERSION, major @ 1..) => request.major = major,
            (OSMESA_CONTEXT_MINOR_VERSION, minor @ 0..) => request.minor = minor,
            _ => return None,
        }
    }
    if request.major < 4 {
        // Unlike in GLX and EGL, the profile holds whatever the version, which need not even exist.
        (request.major, request.minor) = (3, 2);
    }
    color_format(format, GL_UNSIGNED_BYTE).or(color_format(format, GL_UNSIGNED_SHORT_5_6_5))?;
    let share = if share == 0 { None } else { Some(handles::get::<Context>(share)?) };
    let base = context::Context::new(request.resolve().ok()?, share.as_ref().map(|share| &share.base)).ok()?;
    let ancillary = Ancillary::with_bits(depth, stencil, accum);
    let make = |handle| Context { handle, base, format, ancillary, canvas: Mutex::default() };
    Some(handles::insert(UNOWNED, make).handle)
}

pub fn destroy_context(thread: &mut Thread, handle: Handle) {
    let Some(context) = handles::get::<Context>(handle) else { return };
    handles::remove(handle);
    // Programs often free the buffer first, so unflushed drawing is dropped, whichever thread queued it.
    let canvas = context.canvas.lock().take();
    let abandon = |gl: &mut gl::Context| canvas.iter().for_each(|canvas| gl.abandon_drawing(&canvas.images.front));
    if thread.holds(&context.base) {
        thread.current_gl().into_iter().for_each(abandon);
        thread.release();
    } else if let Some(mut gl) = context.base.take_over() {
        abandon(&mut gl);
        context.base.check_in(gl);
    }
}

pub fn make_current(thread: &mut Thread, handle: Handle, buffer: Buffer) -> Option<()> {
    let context = handles::get::<Context>(handle)?;
    let layout = context.canvas().map_or(Layout { row_length: 0, y_up: true }, |canvas| canvas.layout);
    bind(thread, context, buffer, layout)
}

fn bind(thread: &mut Thread, context: Arc<Context>, buffer: Buffer, layout: Layout) -> Option<()> {
    // Otherwise two threads that trade contexts would wait for each other.
    if context.base.is_current() && !thread.holds(&context.base) && thread.current_gl().is_some() {
        thread.release();
    }
    let unchanged = context.canvas().filter(|canvas| (canvas.buffer, canvas.layout) == (buffer, layout));
    let canvas = unchanged.or_else(|| context.new_canvas(buffer, layout))?;
    let gl = thread.switch_to(Binding::OsMesa(context.clone())).ok()?;
    let old = context.canvas.lock().replace(canvas.clone());
    match old.filter(|old| !Arc::ptr_eq(old, &canvas)) {
        Some(old) if old.buffer == buffer && Size::of(&old.images.front) != Size::of(&canvas.images.front) => {
            gl.leave_drawable(None);
        }
        // The old buffer may be freed already. Drawing goes to whichever is bound when it is flushed.
        Some(old) => gl.redirect_drawing(&old.images.front, &canvas.images.front),
        None => {}
    }
    gl.bind_drawables(Some(canvas.clone()), Some(canvas));
    Some(())
}

/// Takes the current context back, if another thread has used it since this one did.
pub fn reclaim(thread: &mut Thread) {
    if let Some((context, canvas)) = current(thread).filter(|(context, _)| !thread.holds(&context.base)) {
        bind(thread, context, canvas.buffer, canvas.layout);
    }
}

pub fn release(thread: &mut Thread) {
    if matches!(thread.binding(), Some(Binding::OsMesa(_))) {
        thread.release();
    }
}

fn current(thread: &Thread) -> Option<(Arc<Context>, Arc<Canvas>)> {
    let Binding::OsMesa(context) = thread.binding()? else { return None };
    Some((context.clone(), context.canvas()?))
}

pub fn current_context(thread: &Thread) -> Handle {
    current(thread).map_or(0, |(context, _)| context.handle)
}

fn report(thread: &mut Thread, command: &'static str, error: Error) {
    if let Some(gl) = thread.current_gl() {
        gl.report(command, error);
    }
}

pub fn pixel_store(thread: &mut Thread, name: i32, value: i32) {
    let Some((context, canvas)) = current(thread) else { return };
    let layout = match (name, value) {
        (OSMESA_ROW_LENGTH, 0..) => Ok(Layout { row_length: value as u32, ..canvas.layout }),
        (OSMESA_ROW_LENGTH, _) => Err(invalid_value("the row length is negative")),
        (OSMESA_Y_UP, _) => Ok(Layout { y_up: value != 0, ..canvas.layout }),
        _ => Err(invalid_enum("there is no such parameter")),
    };
    let too_long = invalid_value("the rows are too long");
    if let Err(error) = layout.and_then(|layout| bind(thread, context, canvas.buffer, layout).ok_or(too_long)) {
        report(thread, "OSMesaPixelStore", error);
    }
}

pub fn get_integer(thread: &mut Thread, name: i32) -> Option<i32> {
    if matches!(name, OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT) {
        return Some(MAX_SIZE as i32);
    }
    let (context, canvas) = current(thread)?;
    let value = match name {
        OSMESA_WIDTH => canvas.buffer.size.width,
        OSMESA_HEIGHT => canvas.buffer.size.height,
        OSMESA_FORMAT => context.format as u32,
        OSMESA_TYPE => canvas.buffer.component,
        OSMESA_ROW_LENGTH => canvas.layout.row_length,
        OSMESA_Y_UP => canvas.layout.y_up.into(),
        _ => {
            report(thread, "OSMesaGetIntegerv", invalid_enum("there is no such parameter"));
            return None;
        }
    };
    Some(value as i32)
}

/// The context's canvas, with all drawing done if the context is this thread's.
fn finished_canvas(thread: &mut Thread, handle: Handle) -> Option<(Arc<Context>, Arc<Canvas>)> {
    if current_context(thread) == handle {
        reclaim(thread);
        thread.finish();
    }
    let context = handles::get::<Context>(handle)?;
    context.canvas().map(|canvas| (context, canvas))
}

pub fn color_buffer(thread: &mut Thread, handle: Handle) -> Option<BufferReport> {
    let (context, canvas) = finished_canvas(thread, handle)?;
    Some(BufferReport::new(canvas.buffer.size, context.format, canvas.buffer.address))
}

pub fn depth_buffer(thread: &mut Thread, handle: Handle) -> Option<BufferReport> {
    let (_, canvas) = finished_canvas(thread, handle)?;
    let depth = canvas.images.depth_stencil.as_ref().filter(|image| image.format().has(Depth))?;
    let (size, bytes) = (Size::of(depth), depth.format().bytes());
    let fields = [(Depth, Numeric::Unorm, depth.format().bits(Depth)), (Stencil, Numeric::Uint, 8)];
    let format = Format::packed(&fields[..1 + usize::from(depth.format().has(Stencil))]).padded_to(bytes as u8);
    let mut slot = canvas.depth_copy.lock();
    let copy = slot.take().or_else(|| size.image(format, 1).ok())?;
    let copy = slot.insert(copy);
    canvas.copy_depth(copy)?;
    Some(BufferReport::new(size, bytes as i32, copy.span().as_ptr().expose_provenance()))
}
