//! The array commands of `GL_EXT_vertex_array` that take a count, and `GL_EXT_compiled_vertex_array`.
//!
//! Both only promise that part of an array will not change, which nothing here relies on. So the counts are only
//! checked for their sign.

use super::element::ComponentType;
use crate::gl::prelude::*;

impl Context {
    #[doc(alias = "glVertexPointerEXT")]
    pub fn vertex_pointer_ext(&mut self, size: i32, of: ComponentType, stride: usize, _: usize, at: In<u8>) -> Result {
        self.vertex_pointer(size, of, stride, at)
    }

    #[doc(alias = "glNormalPointerEXT")]
    pub fn normal_pointer_ext(&mut self, of: ComponentType, stride: usize, _: usize, at: In<u8>) -> Result {
        self.normal_pointer(of, stride, at)
    }

    #[doc(alias = "glColorPointerEXT")]
    pub fn color_pointer_ext(&mut self, size: i32, of: ComponentType, stride: usize, _: usize, at: In<u8>) -> Result {
        self.color_pointer(size, of, stride, at)
    }

    #[doc(alias = "glIndexPointerEXT")]
    pub fn index_pointer_ext(&mut self, of: ComponentType, stride: usize, _: usize, at: In<u8>) -> Result {
        self.index_pointer(of, stride, at)
    }

    #[doc(alias = "glTexCoordPointerEXT")]
    pub fn coord_pointer_ext(&mut self, size: i32, of: ComponentType, stride: usize, _: usize, at: In<u8>) -> Result {
        self.tex_coord_pointer(size, of, stride, at)
    }

    #[doc(alias = "glEdgeFlagPointerEXT")]
    pub fn edge_flag_pointer_ext(&mut self, stride: usize, _: usize, at: In<u8>) -> Result {
        self.edge_flag_pointer(stride, at)
    }

    #[doc(alias = "glLockArraysEXT")]
    pub fn lock_arrays(&mut self, first: usize, count: usize) -> Result {
        require(count > 0, invalid_value("the count is zero"))?;
        require(self.vertex.locked[1] == 0, invalid_operation("the arrays are already locked"))?;
        self.vertex.locked = [first, count];
        Ok(())
    }

    #[doc(alias = "glUnlockArraysEXT")]
    pub fn unlock_arrays(&mut self) -> Result {
        require(self.vertex.locked[1] > 0, invalid_operation("the arrays are not locked"))?;
        self.vertex.locked = [0; 2];
        Ok(())
    }
}

state_table! {
    fn static_array_state(gl) {
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => gl.vertex.locked[0],
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => gl.vertex.locked[1],
        GL_VERTEX_ARRAY_COUNT_EXT | GL_NORMAL_ARRAY_COUNT_EXT | GL_COLOR_ARRAY_COUNT_EXT => 0,
        GL_INDEX_ARRAY_COUNT_EXT | GL_TEXTURE_COORD_ARRAY_COUNT_EXT | GL_EDGE_FLAG_ARRAY_COUNT_EXT => 0,
    }
}
