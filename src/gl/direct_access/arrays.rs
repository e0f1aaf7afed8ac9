//! The commands on client state that no older command has the form of.

use super::Choice::{ClientUnit, VertexArray};
use super::indexed::{client_unit, is_of_coord_array};
use crate::gl::buffer::BufferTarget;
use crate::gl::prelude::*;

const UNKNOWN: Error = invalid_enum("unknown state of a vertex array");

impl Context {
    fn switch_in_array(&mut self, name: u32, array: GLenum, on: bool) -> Result {
        match array {
            GL_TEXTURE0..=GL_TEXTURE31 => self.choosing(&[VertexArray(name), ClientUnit(array)], &mut |gl| {
                gl.switch_client_array(GL_TEXTURE_COORD_ARRAY, on)
            }),
            _ => self.choosing(&[VertexArray(name)], &mut |gl| gl.switch_client_array(array, on)),
        }
    }

    #[doc(alias = "glEnableVertexArrayEXT")]
    pub fn enable_in_array(&mut self, name: u32, array: GLenum) -> Result {
        self.switch_in_array(name, array, true)
    }

    #[doc(alias = "glDisableVertexArrayEXT")]
    pub fn disable_in_array(&mut self, name: u32, array: GLenum) -> Result {
        self.switch_in_array(name, array, false)
    }

    /// A pointer gives its low bits.
    fn send_array_state(&mut self, name: GLenum, reply: Reply) -> Result {
        let is_shared =
            matches!(name, GL_CLIENT_ACTIVE_TEXTURE | GL_ARRAY_BUFFER_BINDING | GL_ELEMENT_ARRAY_BUFFER_BINDING);
        require(is_shared || self.is_array_state(name), UNKNOWN)?;
        match self.array_pointer(name) {
            Some(pointer) => reply.send(pointer as i32),
            None => self.get(name, reply),
        }
    }

    #[doc(alias = "glGetVertexArrayIntegervEXT")]
    pub fn get_in_array(&mut self, array: u32, name: GLenum, reply: Reply) -> Result {
        self.choosing(&[VertexArray(array)], &mut |gl| gl.send_array_state(name, reply))
    }

    #[doc(alias = "glGetVertexArrayIntegeri_vEXT")]
    pub fn get_indexed_in_array(&mut self, array: u32, index: u32, name: GLenum, reply: Reply) -> Result {
        self.choosing(&[VertexArray(array)], &mut |gl| match name {
            _ if is_of_coord_array(name) || name == GL_TEXTURE_COORD_ARRAY_POINTER => {
                gl.choosing(&[client_unit(index)?], &mut |gl| gl.send_array_state(name, reply))
            }
            GL_VERTEX_ATTRIB_ARRAY_POINTER => reply.send(gl.generic_pointer(Arg::from_c(index)?) as i32),
            _ => gl.get_vertex_attrib(Arg::from_c(index)?, name, reply),
        })
    }

    #[doc(alias = "glGetVertexArrayPointervEXT")]
    pub fn get_pointer_in_array(&mut self, array: u32, name: GLenum, pointer: Out<usize>) -> Result {
        self.choosing(&[VertexArray(array)], &mut |gl| {
            gl.array_pointer(name).map(|at| pointer.set(0, at)).ok_or(UNKNOWN)
        })
    }

    #[doc(alias = "glGetVertexArrayPointeri_vEXT")]
    pub fn get_indexed_pointer_in_array(
        &mut self,
        array: u32,
        index: u32,
        name: GLenum,
        pointer: Out<usize>,
    ) -> Result {
        self.choosing(&[VertexArray(array)], &mut |gl| match name {
            GL_VERTEX_ATTRIB_ARRAY_POINTER => gl.get_vertex_attrib_pointer(Arg::from_c(index)?, name, pointer),
            _ => gl.get_coord_pointer(name, index, pointer),
        })
    }

    #[doc(alias = "glClientAttribDefaultEXT")]
    pub fn reset_client_state(&mut self, mask: u32) -> Result {
        if mask & GL_CLIENT_PIXEL_STORE_BIT != 0 {
            (self.pixels.pack, self.pixels.unpack) = Default::default();
            *self.buffer_binding_mut(BufferTarget::PixelPack) = None;
            *self.buffer_binding_mut(BufferTarget::PixelUnpack) = None;
        }
        if mask & GL_CLIENT_VERTEX_ARRAY_BIT != 0 {
            (*self.vertex.array, self.vertex.client_unit, self.vertex.restart_index) = Default::default();
            *self.buffer_binding_mut(BufferTarget::Array) = None;
            self.enables.set(Cap::PrimitiveRestart, false);
        }
        Ok(())
    }

    #[doc(alias = "glPushClientAttribDefaultEXT")]
    pub fn push_and_reset_client_state(&mut self, mask: u32) -> Result {
        self.push_client_attrib(mask)?;
        self.reset_client_state(mask)
    }
}
