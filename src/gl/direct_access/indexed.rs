//! State that an index chooses, in place of the active unit or the matrix mode.

use super::Choice;
use crate::gl::prelude::*;
use crate::gl::texture::MAX_UNITS;
use crate::glsl::assembly::PROGRAM_MATRICES;
use crate::render::fixed::TEXTURE_UNITS;

/// The enum that is `index` after `first`, among `count`.
fn nth(first: GLenum, index: u32, count: usize) -> Result<GLenum> {
    require((index as usize) < count, invalid_value("the index is too large")).map(|()| first + index)
}

pub(super) fn client_unit(index: u32) -> Result<Choice> {
    nth(GL_TEXTURE0, index, TEXTURE_UNITS).map(Choice::ClientUnit)
}

pub(super) fn is_of_coord_array(name: GLenum) -> bool {
    matches!(
        name,
        GL_TEXTURE_COORD_ARRAY | GL_TEXTURE_COORD_ARRAY_SIZE
            ..=GL_TEXTURE_COORD_ARRAY_STRIDE | GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING
    )
}

impl Context {
    /// `None` for a capability that no texture unit has for itself.
    pub(in crate::gl) fn unit_of_switch(&self, name: GLenum, index: u32) -> Result<Option<Choice>> {
        let units = match name {
            _ if !self.has(EXT_direct_state_access) => return Ok(None),
            GL_TEXTURE_1D | GL_TEXTURE_2D | GL_TEXTURE_3D | GL_TEXTURE_CUBE_MAP | GL_TEXTURE_RECTANGLE => MAX_UNITS,
            GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q => TEXTURE_UNITS,
            GL_TEXTURE_COORD_ARRAY => return client_unit(index).map(Some),
            _ => return Ok(None),
        };
        Ok(Some(Choice::Unit(nth(GL_TEXTURE0, index, units)?)))
    }

    pub(in crate::gl) fn selected_state(&mut self, name: GLenum, index: u32) -> Result<Option<Value>> {
        let (unit, matrix) = (
            |count| nth(GL_TEXTURE0, index, count).map(Choice::Unit),
            || nth(GL_MATRIX0_ARB, index, PROGRAM_MATRICES).map(Choice::Matrix),
        );
        let (choice, name) = match name {
            _ if !self.has(EXT_direct_state_access) => return Ok(None),
            GL_PROGRAM_MATRIX_EXT => (matrix()?, GL_CURRENT_MATRIX_ARB),
            GL_TRANSPOSE_PROGRAM_MATRIX_EXT => (matrix()?, GL_TRANSPOSE_CURRENT_MATRIX_ARB),
            GL_PROGRAM_MATRIX_STACK_DEPTH_EXT => (matrix()?, GL_CURRENT_MATRIX_STACK_DEPTH_ARB),
            GL_TEXTURE_MATRIX | GL_TRANSPOSE_TEXTURE_MATRIX | GL_TEXTURE_STACK_DEPTH => (unit(TEXTURE_UNITS)?, name),
            GL_CURRENT_TEXTURE_COORDS | GL_CURRENT_RASTER_TEXTURE_COORDS => (unit(TEXTURE_UNITS)?, name),
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING | GL_TEXTURE_BUFFER_FORMAT_EXT => (unit(MAX_UNITS)?, name),
            _ if is_of_coord_array(name) => (client_unit(index)?, name),
            _ => match self.unit_of_switch(name, index)? {
                Some(unit) => (unit, name),
                None => return Ok(None),
            },
        };
        self.asking(&[choice], |gl| gl.state(name)).map(Some)
    }

    fn switch_coord_array(&mut self, array: GLenum, index: u32, on: bool) -> Result {
        require(array == GL_TEXTURE_COORD_ARRAY, invalid_enum("the array has no index"))?;
        self.choosing(&[client_unit(index)?], &mut |gl| gl.switch_client_array(array, on))
    }

    #[doc(alias = "glEnableClientState{i,Indexed}EXT")]
    pub fn enable_coord_array(&mut self, array: GLenum, index: u32) -> Result {
        self.switch_coord_array(array, index, true)
    }

    #[doc(alias = "glDisableClientState{i,Indexed}EXT")]
    pub fn disable_coord_array(&mut self, array: GLenum, index: u32) -> Result {
        self.switch_coord_array(array, index, false)
    }

    #[doc(alias = "glGetPointer{i_,Indexed}vEXT")]
    pub fn get_coord_pointer(&mut self, name: GLenum, index: u32, pointer: Out<usize>) -> Result {
        require(name == GL_TEXTURE_COORD_ARRAY_POINTER, invalid_enum("the pointer has no index"))?;
        self.choosing(&[client_unit(index)?], &mut |gl| gl.get_pointer(name, pointer))
    }
}
