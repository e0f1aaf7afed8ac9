//! The state that each draw buffer has for itself, and the words of the sample mask.

use super::views::viewport_index;
use crate::gl::prelude::*;
use crate::render::MAX_COLOR_TARGETS;

pub(super) fn draw_buffer_slot(index: u32) -> Result<usize> {
    require((index as usize) < MAX_COLOR_TARGETS, invalid_value("there is no such draw buffer"))
        .map(|()| index as usize)
}

fn check_mask_word(index: u32) -> Result {
    require(index == 0, invalid_value("the sample mask has one word"))
}

fn blend_bit(capability: GLenum, index: u32) -> Result<u8> {
    require(capability == GL_BLEND, invalid_enum("the capability has no index"))?;
    Ok(1 << draw_buffer_slot(index)?)
}

impl Context {
    /// A bit for each draw buffer that has blending enabled.
    pub(in crate::gl) fn blended_buffers(&self) -> u8 {
        if self.enables.has(Cap::Blend) { !self.fragment.color.unblended } else { 0 }
    }

    fn blend_buffers(&mut self, buffers: u8) -> Result {
        if buffers == 0 {
            return self.disable(GL_BLEND);
        }
        self.enable(GL_BLEND)?;
        self.fragment.color.unblended = !buffers;
        Ok(())
    }

    /// `None` for another capability than the scissor test.
    fn scissor_bit(&self, capability: GLenum, index: u32) -> Result<Option<u16>> {
        let is_indexed = capability == GL_SCISSOR_TEST && self.has_enum(GL_MAX_VIEWPORTS);
        is_indexed.then(|| Ok(1 << viewport_index(index)?)).transpose()
    }

    #[doc(alias = "glEnablei")]
    pub fn enable_indexed(&mut self, capability: GLenum, index: u32) -> Result {
        if let Some(unit) = self.unit_of_switch(capability, index)? {
            return self.choosing(&[unit], &mut |gl| gl.enable(capability));
        }
        match self.scissor_bit(capability, index)? {
            Some(bit) => self.scissor_views(self.scissored_views() | bit),
            None => self.blend_buffers(self.blended_buffers() | blend_bit(capability, index)?),
        }
    }

    #[doc(alias = "glDisablei")]
    pub fn disable_indexed(&mut self, capability: GLenum, index: u32) -> Result {
        if let Some(unit) = self.unit_of_switch(capability, index)? {
            return self.choosing(&[unit], &mut |gl| gl.disable(capability));
        }
        match self.scissor_bit(capability, index)? {
            Some(bit) => self.scissor_views(self.scissored_views() & !bit),
            None => self.blend_buffers(self.blended_buffers() & !blend_bit(capability, index)?),
        }
    }

    #[doc(alias = "glIsEnabledi")]
    pub fn is_enabled_indexed(&mut self, capability: GLenum, index: u32) -> Result<bool> {
        if let Some(unit) = self.unit_of_switch(capability, index)? {
            return self.asking(&[unit], |gl| gl.is_enabled(capability));
        }
        Ok(match self.scissor_bit(capability, index)? {
            Some(bit) => self.scissored_views() & bit != 0,
            None => self.blended_buffers() & blend_bit(capability, index)? != 0,
        })
    }

    #[doc(alias = "glColorMaski")]
    pub fn color_mask_indexed(&mut self, index: u32, mask: [bool; 4]) -> Result {
        self.fragment.color.masks[draw_buffer_slot(index)?] = mask;
        Ok(())
    }

    #[doc(alias = "glSampleMaski")]
    pub fn sample_mask(&mut self, index: u32, mask: u32) -> Result {
        check_mask_word(index).map(|()| self.fragment.coverage.mask = mask)
    }
}

state_table! {
    fn indexed_fragment_state(gl, index: u32) {
        GL_BLEND => gl.is_enabled_indexed(GL_BLEND, index)?,
        GL_COLOR_WRITEMASK => gl.fragment.color.masks[draw_buffer_slot(index)?],
        GL_SAMPLE_MASK_VALUE => check_mask_word(index).map(|()| gl.fragment.coverage.mask as i32)?,
    }
}
