//! The attribute stacks.
//!
//! Saving state makes a closure that holds a copy and puts it back, so the tables name each piece of state once.

use super::error::{stack_overflow, stack_underflow};
use super::prelude::*;
use super::vertex::Attribute;
use super::{buffer::BufferTarget, context::Restore};

const MAX_DEPTH: usize = 32;

/// What one push saved.
pub struct SavedAttributes(Vec<Restore>);

#[derive(Default)]
pub struct AttributeStacks {
    server: Vec<SavedAttributes>,
    client: Vec<SavedAttributes>,
}

/// A group's bit, and what saves one piece of it.
type Piece = (u32, fn(&Context) -> Restore);

/// Saves a field of the context.
macro_rules! field {
    ($($path:ident).+) => {
        |gl| {
            let saved = gl.$($path).+.clone();
            Box::new(move |gl| gl.$($path).+.clone_from(&saved))
        }
    };
}

const SERVER_STATE: &[Piece] = &[
    (GL_ACCUM_BUFFER_BIT, field!(framebuffer.clear.accum)),
    (GL_COLOR_BUFFER_BIT, field!(fragment.color)),
    (GL_COLOR_BUFFER_BIT, field!(framebuffer.clear.index)),
    (GL_COLOR_BUFFER_BIT, field!(framebuffer.clear.color)),
    (GL_COLOR_BUFFER_BIT, save_draw_buffers),
    (GL_CURRENT_BIT, |gl| save_current(gl, !Attribute::MATERIALS)),
    (GL_CURRENT_BIT, field!(pixels.raster)),
    (GL_DEPTH_BUFFER_BIT, field!(fragment.depth)),
    (GL_DEPTH_BUFFER_BIT, field!(framebuffer.clear.depth)),
    (GL_ENABLE_BIT, field!(fragment.color.unblended)),
    (GL_ENABLE_BIT, field!(fragment.color.clamp_fragments)),
    (GL_ENABLE_BIT, field!(fragment.color.clamp_reads)),
    (GL_ENABLE_BIT | GL_LIGHTING_BIT, field!(fragment.clamp_vertices)),
    (GL_ENABLE_BIT, save_unit_switches),
    (GL_EVAL_BIT, field!(evaluator.grids)),
    (GL_FOG_BIT, field!(fixed.fog)),
    (GL_HINT_BIT, field!(hints)),
    (GL_LIGHTING_BIT, field!(fixed.lighting)),
    (GL_LIGHTING_BIT, |gl| save_current(gl, Attribute::MATERIALS)),
    (GL_LINE_BIT, field!(fragment.line)),
    (GL_LIST_BIT, field!(lists.base)),
    (GL_MULTISAMPLE_BIT, field!(fragment.coverage)),
    (GL_PIXEL_MODE_BIT, field!(imaging.modes)),
    (GL_PIXEL_MODE_BIT, field!(pixels.modes)),
    (GL_PIXEL_MODE_BIT, field!(pixels.zoom)),
    (GL_PIXEL_MODE_BIT, save_read_buffer),
    (GL_POINT_BIT, field!(fragment.point)),
    (GL_POLYGON_BIT, field!(fragment.polygon)),
    (GL_POLYGON_STIPPLE_BIT, field!(fragment.stipple)),
    (GL_SCISSOR_BIT, field!(fragment.scissor)),
    (GL_SCISSOR_BIT | GL_ENABLE_BIT, field!(fragment.unscissored)),
    (GL_STENCIL_BUFFER_BIT, field!(fragment.stencil)),
    (GL_STENCIL_BUFFER_BIT, field!(framebuffer.clear.stencil)),
    (GL_TEXTURE_BIT, field!(fixed.units)),
    (GL_TEXTURE_BIT, field!(fixed.shader_units)),
    (GL_TEXTURE_BIT, field!(texture.active)),
    (GL_TEXTURE_BIT, Context::save_texture_bindings),
    (GL_TRANSFORM_BIT, field!(fixed.matrix_mode)),
    (GL_TRANSFORM_BIT, field!(fixed.clip_planes)),
    (GL_TRANSFORM_BIT, field!(fragment.clip_control)),
    (GL_VIEWPORT_BIT, field!(fragment.viewport)),
];

const CLIENT_STATE: &[Piece] = &[
    (GL_CLIENT_PIXEL_STORE_BIT, field!(pixels.pack)),
    (GL_CLIENT_PIXEL_STORE_BIT, field!(pixels.unpack)),
    (GL_CLIENT_PIXEL_STORE_BIT, |gl| save_buffer_binding(gl, BufferTarget::PixelPack)),
    (GL_CLIENT_PIXEL_STORE_BIT, |gl| save_buffer_binding(gl, BufferTarget::PixelUnpack)),
    (GL_CLIENT_VERTEX_ARRAY_BIT, Context::save_vertex_array),
    (GL_CLIENT_VERTEX_ARRAY_BIT, field!(vertex.client_unit)),
    (GL_CLIENT_VERTEX_ARRAY_BIT, field!(vertex.restart_index)),
    (GL_CLIENT_VERTEX_ARRAY_BIT, save_primitive_restart),
    (GL_CLIENT_VERTEX_ARRAY_BIT, |gl| save_buffer_binding(gl, BufferTarget::Array)),
];

fn save_capabilities(gl: &Context, mask: u32) -> Restore {
    let saved = *gl.enables;
    Box::new(move |gl| gl.enables.restore(saved, mask))
}

/// `attributes` has a bit for each; materials are among them.
fn save_current(gl: &Context, attributes: u64) -> Restore {
    let saved = gl.vertex.current.clone();
    Box::new(move |gl| gl.vertex.current.restore(&saved, attributes))
}

fn save_draw_buffers(gl: &Context) -> Restore {
    let saved = gl.draw_buffer_names();
    Box::new(move |gl| gl.restore_draw_buffers(saved))
}

fn save_read_buffer(gl: &Context) -> Restore {
    let saved = gl.read_buffer_name();
    Box::new(move |gl| gl.restore_read_buffer(saved))
}

fn save_unit_switches(gl: &Context) -> Restore {
    let saved = gl.fixed.unit_switches();
    Box::new(move |gl| gl.fixed.restore_unit_switches(&saved))
}

fn save_primitive_restart(gl: &Context) -> Restore {
    let saved = gl.enables.has(Cap::PrimitiveRestart);
    Box::new(move |gl| gl.enables.set(Cap::PrimitiveRestart, saved))
}

/// A buffer that was deleted in the meantime is not bound again.
fn save_buffer_binding(gl: &Context, target: BufferTarget) -> Restore {
    let saved = gl.buffer_binding(target).clone();
    Box::new(move |gl| *gl.buffer_binding_mut(target) = saved.filter(|buffer| gl.shared.buffers.holds(buffer)))
}

fn push(stack: &mut Vec<SavedAttributes>, saved: SavedAttributes) -> Result {
    require(stack.len() < MAX_DEPTH, stack_overflow("the attribute stack is full")).map(|()| stack.push(saved))
}

const EMPTY: Error = stack_underflow("the attribute stack is empty");

impl Context {
    fn save(&self, pieces: &[Piece], mask: u32) -> Vec<Restore> {
        pieces.iter().filter(|(group, _)| group & mask != 0).map(|(_, save)| save(self)).collect()
    }

    pub fn save_attributes(&self, mask: u32) -> SavedAttributes {
        let mut restores = self.save(SERVER_STATE, mask);
        restores.push(save_capabilities(self, mask));
        SavedAttributes(restores)
    }

    /// Also into another context than the one that saved them.
    pub fn restore_attributes(&mut self, saved: SavedAttributes) {
        saved.0.into_iter().for_each(|restore| restore(self));
        self.track_color();
    }

    #[doc(alias = "glPushAttrib")]
    pub fn push_attrib(&mut self, mask: u32) -> Result {
        let saved = self.save_attributes(mask);
        push(&mut self.attribute_stacks.server, saved)
    }

    #[doc(alias = "glPopAttrib")]
    pub fn pop_attrib(&mut self) -> Result {
        self.attribute_stacks.server.pop().map(|saved| self.restore_attributes(saved)).ok_or(EMPTY)
    }

    #[doc(alias = "glPushClientAttrib")]
    pub fn push_client_attrib(&mut self, mask: u32) -> Result {
        let saved = SavedAttributes(self.save(CLIENT_STATE, mask));
        push(&mut self.attribute_stacks.client, saved)
    }

    #[doc(alias = "glPopClientAttrib")]
    pub fn pop_client_attrib(&mut self) -> Result {
        self.attribute_stacks.client.pop().map(|saved| self.restore_attributes(saved)).ok_or(EMPTY)
    }
}

state_table! {
    fn attribute_stack_state(gl) {
        GL_ATTRIB_STACK_DEPTH => gl.attribute_stacks.server.len(),
        GL_CLIENT_ATTRIB_STACK_DEPTH => gl.attribute_stacks.client.len(),
        GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => MAX_DEPTH,
    }
}
