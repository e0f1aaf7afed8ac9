//! `EXT_direct_state_access`. The build script writes most of its commands as older ones inside [`Context::choosing`].

mod arrays;
mod indexed;

use super::buffer::BufferTarget;
use super::prelude::*;

/// What a command works on, in place of what is bound or active.
#[derive(Clone, Copy)]
pub enum Choice {
    Unit(GLenum),
    ClientUnit(GLenum),
    /// A matrix mode, or a texture unit.
    Matrix(GLenum),
    /// A name and its target.
    Program(u32, GLenum),
    VertexArray(u32),
    /// A name, and the offset that the command points at.
    ArrayBuffer(u32, isize),
    // Commands take these by name, so choosing one only creates it.
    Buffer(u32),
    Framebuffer(u32),
    Renderbuffer(u32),
}

impl Context {
    /// Runs `command` with the choices in effect, and then undoes them.
    #[inline(never)]
    pub fn choosing(&mut self, choices: &[Choice], command: Nested) -> Result {
        let Some((&choice, others)) = choices.split_first() else { return command(self) };
        let rest = &mut |gl: &mut Self| gl.choosing(others, command);
        let (unit, client_unit, matrix_mode) = (self.texture.active, self.vertex.client_unit, self.fixed.matrix_mode);
        let outcome = self.choose(choice, rest);
        (self.texture.active, self.vertex.client_unit, self.fixed.matrix_mode) = (unit, client_unit, matrix_mode);
        outcome
    }

    /// As [`Self::choosing`], for a query.
    pub(super) fn asking<R>(&mut self, choices: &[Choice], query: impl Fn(&mut Self) -> Result<R>) -> Result<R> {
        let mut answer = None;
        self.choosing(choices, &mut |gl| query(gl).map(|found| answer = Some(found)))?;
        Ok(answer.expect("the query succeeded"))
    }

    /// Leaves it to the caller to put back the units and the matrix mode.
    fn choose(&mut self, choice: Choice, rest: Nested) -> Result {
        match choice {
            Choice::Unit(unit) => self.active_texture(unit)?,
            Choice::ClientUnit(unit) => self.client_active_texture(Arg::from_c(Enum(unit))?)?,
            Choice::Matrix(unit @ GL_TEXTURE0..=GL_TEXTURE31) => {
                self.texture.active = super::fixed::CoordUnit::from_c(Enum(unit))?.0;
                self.matrix_mode(GL_TEXTURE)?;
            }
            Choice::Matrix(mode) => self.matrix_mode(mode)?,
            Choice::Program(name, target) => return self.with_assembly_program(FromGl::from_gl(target)?, name, rest),
            Choice::VertexArray(name) => {
                require(name != 0, invalid_operation("the default vertex array has no name"))?;
                let bound = self.bound_array();
                self.bind_vertex_array(name)?;
                return rest(self).and(self.bind_vertex_array(bound));
            }
            Choice::ArrayBuffer(name, offset) => {
                require(offset >= 0, invalid_value("the offset is negative"))?;
                let chosen = self.buffer_to_bind(name)?;
                let bound = std::mem::replace(self.buffer_binding_mut(BufferTarget::Array), chosen);
                let outcome = rest(self);
                *self.buffer_binding_mut(BufferTarget::Array) = bound;
                return outcome;
            }
            Choice::Buffer(name) => drop(self.buffer_to_bind(name)?),
            Choice::Framebuffer(name) => self.ensure_framebuffer(name)?,
            Choice::Renderbuffer(0) => {}
            Choice::Renderbuffer(name) => drop(self.shared.renderbuffers.get_or_create(name, Default::default)?),
        }
        rest(self)
    }
}
