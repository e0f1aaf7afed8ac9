//! The depth and stencil tests.

use super::Faces;
use crate::gl::prelude::*;
use crate::render::{Compare, StencilOp, StencilOps, StencilValues};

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
        self.stencil_func_separate(Faces::Both, compare, reference, mask)
    }

    #[doc(alias = "glStencilFuncSeparate")]
    pub fn stencil_func_separate(&mut self, faces: Faces, compare: Compare, reference: i32, mask: u32) -> Result {
        for face in &mut self.fragment.stencil[faces.range()] {
            (face.ops.compare, face.reference, face.compare_mask) = (compare, reference, mask);
        }
        Ok(())
    }

    #[doc(alias = "glStencilOp")]
    pub fn stencil_op(&mut self, fail: StencilOp, depth_fail: StencilOp, pass: StencilOp) -> Result {
        self.stencil_op_separate(Faces::Both, fail, depth_fail, pass)
    }

    #[doc(alias = "glStencilOpSeparate")]
    pub fn stencil_op_separate(
        &mut self,
        faces: Faces,
        fail: StencilOp,
        depth_fail: StencilOp,
        pass: StencilOp,
    ) -> Result {
        for face in &mut self.fragment.stencil[faces.range()] {
            face.ops = StencilOps { fail, depth_fail, pass, ..face.ops };
        }
        Ok(())
    }

    #[doc(alias = "glStencilMask")]
    pub fn stencil_mask(&mut self, mask: u32) -> Result {
        self.stencil_mask_separate(Faces::Both, mask)
    }

    #[doc(alias = "glStencilMaskSeparate")]
    pub fn stencil_mask_separate(&mut self, faces: Faces, mask: u32) -> Result {
        self.fragment.stencil[faces.range()].iter_mut().for_each(|face| face.write_mask = mask);
        Ok(())
    }
}

state_table! {
    fn depth_stencil_state(gl) {
        GL_DEPTH_FUNC => gl.fragment.depth.compare,
        GL_DEPTH_WRITEMASK => gl.fragment.depth.write,
        GL_STENCIL_FUNC => gl.fragment.stencil[0].ops.compare,
        GL_STENCIL_FAIL => gl.fragment.stencil[0].ops.fail,
        GL_STENCIL_PASS_DEPTH_FAIL => gl.fragment.stencil[0].ops.depth_fail,
        GL_STENCIL_PASS_DEPTH_PASS => gl.fragment.stencil[0].ops.pass,
        GL_STENCIL_REF => gl.fragment.stencil[0].values().reference,
        GL_STENCIL_VALUE_MASK => Value::mask(gl.fragment.stencil[0].compare_mask),
        GL_STENCIL_WRITEMASK => Value::mask(gl.fragment.stencil[0].write_mask),
        GL_STENCIL_BACK_FUNC => gl.fragment.stencil[1].ops.compare,
        GL_STENCIL_BACK_FAIL => gl.fragment.stencil[1].ops.fail,
        GL_STENCIL_BACK_PASS_DEPTH_FAIL => gl.fragment.stencil[1].ops.depth_fail,
        GL_STENCIL_BACK_PASS_DEPTH_PASS => gl.fragment.stencil[1].ops.pass,
        GL_STENCIL_BACK_REF => gl.fragment.stencil[1].values().reference,
        GL_STENCIL_BACK_VALUE_MASK => Value::mask(gl.fragment.stencil[1].compare_mask),
        GL_STENCIL_BACK_WRITEMASK => Value::mask(gl.fragment.stencil[1].write_mask),
    }
}
