//! The depth and stencil tests.

use super::Faces;
use crate::gl::prelude::*;
use crate::render::{Compare, StencilOp, StencilOps, StencilValues};
use std::ops::Range;

#[derive(Clone)]
pub struct DepthBuffer {
    pub compare: Compare,
    pub write: bool,
}

impl Default for DepthBuffer {
    fn default() -> Self {
        Self { compare: Compare::Less, write: true }
    }
}

#[derive(Clone, Copy)]
pub struct StencilFace {
    pub ops: StencilOps,
    pub reference: i32,
    pub compare_mask: u32,
    pub write_mask: u32,
}

impl Default for StencilFace {
    fn default() -> Self {
        use StencilOp::Keep;
        let ops = StencilOps { compare: Compare::Always, fail: Keep, depth_fail: Keep, pass: Keep };
        Self { ops, reference: 0, compare_mask: u32::MAX, write_mask: u32::MAX }
    }
}

impl StencilFace {
    /// Every stencil buffer has eight bits.
    pub(super) fn values(&self) -> StencilValues {
        StencilValues {
            reference: self.reference.clamp(0, u8::MAX.into()) as u8,
            compare_mask: self.compare_mask as u8,
            write_mask: self.write_mask as u8,
        }
    }
}

#[derive(Clone, Default)]
pub struct Stencil {
    /// The front, the back, and the other back that `GL_STENCIL_TEST_TWO_SIDE_EXT` uses.
    pub faces: [StencilFace; 3],
    /// Whether the commands that name no face mean that other back.
    back_is_active: bool,
}

impl Stencil {
    /// For front and back faces.
    pub(super) fn in_effect(&self, is_two_sided: bool) -> [StencilFace; 2] {
        [self.faces[0], self.faces[1 + usize::from(is_two_sided)]]
    }

    fn active_faces(&self) -> Range<usize> {
        if self.back_is_active { 2..3 } else { 0..2 }
    }

    fn active(&self) -> &StencilFace {
        &self.faces[self.active_faces().start]
    }

    fn set_test(&mut self, faces: Range<usize>, compare: Compare, reference: i32, mask: u32) {
        for face in &mut self.faces[faces] {
            (face.ops.compare, face.reference, face.compare_mask) = (compare, reference, mask);
        }
    }

    fn set_operations(&mut self, faces: Range<usize>, [fail, depth_fail, pass]: [StencilOp; 3]) {
        for face in &mut self.faces[faces] {
            face.ops = StencilOps { fail, depth_fail, pass, ..face.ops };
        }
    }

    fn set_write_mask(&mut self, faces: Range<usize>, mask: u32) {
        self.faces[faces].iter_mut().for_each(|face| face.write_mask = mask);
    }
}

gl_enum!(StencilOp, "stencil operation" {
    GL_KEEP => Keep,
    GL_ZERO => Zero,
    GL_REPLACE => Replace,
    GL_INCR => Increment,
    GL_DECR => Decrement,
    GL_INVERT => Invert,
    GL_INCR_WRAP => IncrementWrap,
    GL_DECR_WRAP => DecrementWrap,
});

impl Context {
    #[doc(alias = "glDepthFunc")]
    pub fn depth_func(&mut self, compare: Compare) -> Result {
        self.fragment.depth.compare = compare;
        Ok(())
    }

    #[doc(alias = "glDepthMask")]
    pub fn depth_mask(&mut self, write: bool) -> Result {
        self.fragment.depth.write = write;
        Ok(())
    }

    #[doc(alias = "glStencilFunc")]
    pub fn stencil_func(&mut self, compare: Compare, reference: i32, mask: u32) -> Result {
        let stencil = &mut self.fragment.stencil;
        stencil.set_test(stencil.active_faces(), compare, reference, mask);
        Ok(())
    }

    #[doc(alias = "glStencilFuncSeparate")]
    pub fn stencil_func_separate(&mut self, faces: Faces, compare: Compare, reference: i32, mask: u32) -> Result {
        self.fragment.stencil.set_test(faces.range(), compare, reference, mask);
        Ok(())
    }

    #[doc(alias = "glStencilFuncSeparateATI")]
    pub fn stencil_func_of_each(&mut self, front: Compare, back: Compare, reference: i32, mask: u32) -> Result {
        self.stencil_func_separate(Faces::Front, front, reference, mask)?;
        self.stencil_func_separate(Faces::Back, back, reference, mask)
    }

    #[doc(alias = "glActiveStencilFaceEXT")]
    pub fn active_stencil_face(&mut self, faces: Faces) -> Result {
        require(faces != Faces::Both, invalid_enum("one face must be named"))?;
        self.fragment.stencil.back_is_active = faces == Faces::Back;
        Ok(())
    }

    #[doc(alias = "glStencilOp")]
    pub fn stencil_op(&mut self, fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) -> Result {
        let stencil = &mut self.fragment.stencil;
        stencil.set_operations(stencil.active_faces(), [fail, depth_fail, pass]);
        Ok(())
    }

    #[doc(alias = "glStencilOpSeparate")]
    pub fn stencil_op_separate(
        &mut self,
        faces: Faces,
        fail: StencilOp,
        depth_fail: StencilOp,
        pass: StencilOp,
    ) -> Result {
        self.fragment.stencil.set_operations(faces.range(), [fail, depth_fail, pass]);
        Ok(())
    }

    #[doc(alias = "glStencilMask")]
    pub fn stencil_mask(&mut self, mask: u32) -> Result {
        let stencil = &mut self.fragment.stencil;
        stencil.set_write_mask(stencil.active_faces(), mask);
        Ok(())
    }

    #[doc(alias = "glStencilMaskSeparate")]
    pub fn stencil_mask_separate(&mut self, faces: Faces, mask: u32) -> Result {
        self.fragment.stencil.set_write_mask(faces.range(), mask);
        Ok(())
    }
}

state_table! {
    fn depth_stencil_state(gl) {
        GL_DEPTH_FUNC => gl.fragment.depth.compare,
        GL_DEPTH_WRITEMASK => gl.fragment.depth.write,
        GL_ACTIVE_STENCIL_FACE_EXT => if gl.fragment.stencil.back_is_active { GL_BACK } else { GL_FRONT },
        GL_STENCIL_FUNC => gl.fragment.stencil.active().ops.compare,
        GL_STENCIL_FAIL => gl.fragment.stencil.active().ops.fail,
        GL_STENCIL_PASS_DEPTH_FAIL => gl.fragment.stencil.active().ops.depth_fail,
        GL_STENCIL_PASS_DEPTH_PASS => gl.fragment.stencil.active().ops.pass,
        GL_STENCIL_REF => gl.fragment.stencil.active().values().reference,
        GL_STENCIL_VALUE_MASK => Value::mask(gl.fragment.stencil.active().compare_mask),
        GL_STENCIL_WRITEMASK => Value::mask(gl.fragment.stencil.active().write_mask),
        GL_STENCIL_BACK_FUNC => gl.fragment.stencil.faces[1].ops.compare,
        GL_STENCIL_BACK_FAIL => gl.fragment.stencil.faces[1].ops.fail,
        GL_STENCIL_BACK_PASS_DEPTH_FAIL => gl.fragment.stencil.faces[1].ops.depth_fail,
        GL_STENCIL_BACK_PASS_DEPTH_PASS => gl.fragment.stencil.faces[1].ops.pass,
        GL_STENCIL_BACK_REF => gl.fragment.stencil.faces[1].values().reference,
        GL_STENCIL_BACK_VALUE_MASK => Value::mask(gl.fragment.stencil.faces[1].compare_mask),
        GL_STENCIL_BACK_WRITEMASK => Value::mask(gl.fragment.stencil.faces[1].write_mask),
    }
}
