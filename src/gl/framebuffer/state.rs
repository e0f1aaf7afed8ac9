//! The `glGet` state of framebuffers.

use super::renderbuffer::rendered_bits;
use super::samples::reported_samples;
use super::{MAX_COLOR_ATTACHMENTS, MAX_RENDERBUFFER_SIZE, MAX_SAMPLES, Side};
use crate::gl::prelude::*;
use crate::gl::texture::MAX_LAYERS;
use crate::pixel::{Channel, Format, Numeric};
use crate::render::MAX_COLOR_TARGETS;

impl Context {
    fn buffer_bits(&mut self, channel: Channel) -> u8 {
        let view = self.view(Side::Draw);
        let plane = match channel {
            Channel::Depth => view.target.depth.as_ref(),
            Channel::Stencil => view.target.stencil.as_ref(),
            _ => view.target.colors[0].as_ref().or(view.first_color.as_ref()),
        };
        plane.map_or(0, |plane| rendered_bits(plane.image.format(), channel))
    }

    fn accum_bits(&self, channel: Channel) -> u8 {
        self.accum_image(Side::Draw).map_or(0, |image| image.format().bits(channel))
    }

    fn draws_any(&mut self, numerics: &[Numeric]) -> bool {
        self.update_draw_target();
        numerics.iter().any(|&numeric| self.framebuffer.draws(numeric))
    }

    /// Which of red, green, blue and alpha can be negative in the first colour buffer.
    fn signed_components(&mut self) -> [bool; 4] {
        let format = self.view(Side::Draw).target.colors[0].as_ref().map(|plane| plane.image.format());
        [Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha].map(|channel| {
            let is_grey = |format: Format| format.has(Channel::Luminance) || format.has(Channel::Intensity);
            let channel = if channel != Channel::Alpha && format.is_some_and(is_grey) { Channel::Red } else { channel };
            format.is_some_and(|format| match (format.numeric(), rendered_bits(format, channel)) {
                (Numeric::Float, bits) => bits >= 16,
                (numeric, bits) => bits > 0 && matches!(numeric, Numeric::Snorm | Numeric::Sint),
            })
        })
    }
}

state_table! {
    fn framebuffer_state(gl) {
        GL_DRAW_FRAMEBUFFER_BINDING => gl.bound_framebuffer(Side::Draw).map_or(0, Object::name),
        GL_READ_FRAMEBUFFER_BINDING => gl.bound_framebuffer(Side::Read).map_or(0, Object::name),
        GL_RENDERBUFFER_BINDING => gl.framebuffer.renderbuffer.as_ref().map_or(0, Object::name),
        GL_DRAW_BUFFER => gl.selection(Side::Draw).draw[0],
        name @ GL_DRAW_BUFFER0..=GL_DRAW_BUFFER7 => {
            gl.selection(Side::Draw).draw[(name - GL_DRAW_BUFFER0) as usize]
        },
        GL_READ_BUFFER => gl.selection(Side::Read).read,
        GL_COLOR_CLEAR_VALUE => gl.reported(gl.framebuffer.clear.color),
        GL_DEPTH_CLEAR_VALUE => Value::normalized(&[gl.framebuffer.clear.depth]),
        GL_STENCIL_CLEAR_VALUE => gl.framebuffer.clear.stencil,
        GL_INDEX_CLEAR_VALUE => gl.framebuffer.clear.index,
        GL_ACCUM_CLEAR_VALUE => Value::normalized(&gl.framebuffer.clear.accum),

        #[also(CORE)]
        GL_RED_BITS => gl.buffer_bits(Channel::Red),
        #[also(CORE)]
        GL_GREEN_BITS => gl.buffer_bits(Channel::Green),
        #[also(CORE)]
        GL_BLUE_BITS => gl.buffer_bits(Channel::Blue),
        #[also(CORE)]
        GL_ALPHA_BITS => gl.buffer_bits(Channel::Alpha),
        #[also(CORE)]
        GL_DEPTH_BITS => gl.buffer_bits(Channel::Depth),
        #[also(CORE)]
        GL_STENCIL_BITS => gl.buffer_bits(Channel::Stencil),
        GL_INDEX_BITS => gl.buffer_bits(Channel::Index),
        GL_ACCUM_RED_BITS => gl.accum_bits(Channel::Red),
        GL_ACCUM_GREEN_BITS => gl.accum_bits(Channel::Green),
        GL_ACCUM_BLUE_BITS => gl.accum_bits(Channel::Blue),
        GL_ACCUM_ALPHA_BITS => gl.accum_bits(Channel::Alpha),
        GL_RGBA_MODE => !gl.is_in_index_mode(),
        GL_INDEX_MODE => gl.is_in_index_mode(),
        GL_RGBA_FLOAT_MODE_ARB => gl.draws_any(&[Numeric::Float]),
        GL_RGBA_INTEGER_MODE_EXT => gl.draws_any(&[Numeric::Uint, Numeric::Sint]),
        GL_FRAMEBUFFER_SRGB_CAPABLE_EXT => gl.draws_any(&[Numeric::Srgb]),
        GL_RGBA_SIGNED_COMPONENTS_EXT => gl.signed_components(),
        GL_AUX_BUFFERS => 0,
        GL_STEREO => false,
        GL_DOUBLEBUFFER => gl.bound_window(Side::Draw).is_some_and(|window| window.back.is_some()),
        GL_SAMPLE_BUFFERS => gl.view(Side::Draw).samples > 1,
        GL_SAMPLES => reported_samples(gl.view(Side::Draw).samples),

        GL_MAX_RENDERBUFFER_SIZE | GL_MAX_FRAMEBUFFER_WIDTH | GL_MAX_FRAMEBUFFER_HEIGHT => MAX_RENDERBUFFER_SIZE,
        GL_MAX_FRAMEBUFFER_LAYERS => MAX_LAYERS,
        GL_MAX_COLOR_ATTACHMENTS => MAX_COLOR_ATTACHMENTS,
        GL_MAX_DRAW_BUFFERS => MAX_COLOR_TARGETS,
        GL_MAX_SAMPLES | GL_MAX_FRAMEBUFFER_SAMPLES => MAX_SAMPLES,
    }
}
