//! `glReadPixels`.

use super::ClientFormat;
use crate::gl::formats::Aspect;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Extent, Format, Luminance, Numeric, Stages};

/// The pairs of `format` and `type` that OpenGL ES can read a buffer as: the standard one, then our own choice.
fn es_read_formats(buffer: Format) -> [(GLenum, GLenum); 2] {
    let standard = match buffer.numeric() {
        Numeric::Uint => (GL_RGBA_INTEGER, GL_UNSIGNED_INT),
        Numeric::Sint => (GL_RGBA_INTEGER, GL_INT),
        Numeric::Float => (GL_RGBA, GL_FLOAT),
        _ => (GL_RGBA, GL_UNSIGNED_BYTE),
    };
    let chosen = match (buffer.numeric(), buffer.bits(Channel::Green), buffer.has(Channel::Alpha)) {
        (Numeric::Unorm, 4, true) => (GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4),
        (Numeric::Unorm, 5, true) => (GL_RGBA, GL_UNSIGNED_SHORT_5_5_5_1),
        (Numeric::Unorm, 6, false) => (GL_RGB, GL_UNSIGNED_SHORT_5_6_5),
        (Numeric::Unorm, 8, false) => (GL_RGB, GL_UNSIGNED_BYTE),
        (Numeric::Unorm, 10, true) => (GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV),
        _ => standard,
    };
    [standard, chosen]
}

fn check_readable(buffer: Format, client: ClientFormat) -> Result {
    let has_indices = buffer.has(Channel::Index) || !client.format.has(Channel::Index);
    require(has_indices, invalid_operation("the framebuffer holds colours, not indices"))?;
    let agree = buffer.is_integer() == client.format.is_integer();
    require(agree, invalid_operation("only one of the buffer and the format is integer"))
}

impl Context {
    #[doc(alias = "glReadPixels")]
    pub fn read_pixels(
        &mut self,
        x: i32,
        y: i32,
        width: usize,
        height: usize,
        format: GLenum,
        kind: GLenum,
        pointer: Out<u8>,
    ) -> Result {
        let client = self.client_format(format, kind)?;
        let wanted = Rect::new(x, y, width as i32, height as i32);
        let source = self.read_source(client.aspect(), self.read_step().reach(wanted))?;
        check_readable(source.format(), client)?;
        if self.has(ES) {
            let is_allowed =
                client.aspect() == Aspect::Color && es_read_formats(source.format()).contains(&(format, kind));
            require(is_allowed, invalid_operation("the buffer cannot be read with this format and type"))?;
        }
        let [width, height] = self.imaged_size(2, client.format, [width as u32, height as u32]);
        let sink = self.pack_sink(client, Extent::flat(width, height), false, pointer)?;
        let inside = self.read_step().clip(source.pixel_rows(client.aspect()), wanted);
        let (Some(sink), Some((rows, area))) = (sink, inside) else { return Ok(()) };
        let is_fixed_point = source.format().numeric() != Numeric::Float;
        let clamp = !source.format().is_color() || self.fragment.color.clamp_reads.applies(is_fixed_point);
        let imaging = self.imaging(2, client.format);
        let stages = Stages { imaging: imaging.as_ref(), luminance: Luminance::Sum, clamp, ..self.pixels.stages() };
        sink.write(0, stages.output_area(area), rows, stages)
    }

    fn chosen_read_format(&mut self) -> Result<(GLenum, GLenum)> {
        let buffer = self.read_color_format().ok_or(invalid_operation("there is no colour buffer to read"))?;
        Ok(es_read_formats(buffer)[1])
    }
}

state_table! {
    fn read_format_state(gl) {
        GL_IMPLEMENTATION_COLOR_READ_FORMAT => gl.chosen_read_format()?.0,
        GL_IMPLEMENTATION_COLOR_READ_TYPE => gl.chosen_read_format()?.1,
    }
}
