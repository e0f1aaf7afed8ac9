//! `glReadPixels`.

use super::{ClientFormat, natural_arguments};
use crate::gl::prelude::*;
use crate::pixel::{Channel, Extent, Format, Luminance, Numeric, Stages};

/// Whether OpenGL ES can read a buffer with this `format` and `type`.
fn es_can_read(buffer: Format, format: GLenum, kind: GLenum, features: Features) -> bool {
    let (numeric, is_wide) = (buffer.numeric(), buffer.bits(Channel::Red) == 16);
    let is_fixed = matches!(numeric, Numeric::Unorm | Numeric::Srgb);
    let kind = if kind == GL_HALF_FLOAT_OES { GL_HALF_FLOAT } else { kind };
    match (format, kind) {
        (GL_DEPTH_COMPONENT, GL_FLOAT) => !is_fixed && features.has(NV_read_depth),
        (GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT | GL_UNSIGNED_INT | GL_UNSIGNED_INT_24_8) => {
            is_fixed && features.has(NV_read_depth)
        }
        (GL_DEPTH_STENCIL, _) => is_fixed == (kind == GL_UNSIGNED_INT_24_8) && features.has(NV_read_depth_stencil),
        (GL_STENCIL_INDEX, _) => kind == GL_UNSIGNED_BYTE && features.has(NV_read_stencil),
        (GL_BGRA, GL_UNSIGNED_BYTE | GL_UNSIGNED_SHORT_4_4_4_4_REV | GL_UNSIGNED_SHORT_1_5_5_5_REV) => true,
        (GL_RGBA, GL_UNSIGNED_BYTE) => is_fixed || numeric == Numeric::Snorm || features.has(ES11),
        (GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV) => is_fixed && buffer.bits(Channel::Red) == 10,
        (GL_RGBA, GL_UNSIGNED_SHORT) => is_fixed && is_wide,
        (GL_RGBA, GL_BYTE | GL_SHORT) => numeric == Numeric::Snorm && is_wide == (kind == GL_SHORT),
        (GL_RGBA, GL_HALF_FLOAT) => numeric == Numeric::Float && is_wide,
        (GL_RGBA, GL_FLOAT) => numeric == Numeric::Float,
        (GL_RGBA_INTEGER, GL_UNSIGNED_INT) => numeric == Numeric::Uint,
        (GL_RGBA_INTEGER, GL_INT) => numeric == Numeric::Sint,
        pair => pair == natural_arguments(buffer),
    }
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
            let is_allowed = es_can_read(source.format(), format, kind, self.features);
            require(is_allowed, invalid_operation("the buffer cannot be read with this format and type"))?;
        }
        let [width, height] = self.imaged_size(2, client.format, [width as u32, height as u32]);
        let sink = self.pack_sink(client, Extent::flat(width, height), false, pointer)?;
        let inside = self.read_step().clip(source.pixel_rows(client.aspect()), wanted);
        let (Some(sink), Some((rows, area))) = (sink, inside) else { return Ok(()) };
        let is_fixed_point = match source.format().numeric() {
            Numeric::Snorm => self.has(DESKTOP),
            numeric => numeric != Numeric::Float,
        };
        let clamp = !source.format().is_color() || self.fragment.color.clamp_reads.applies(is_fixed_point);
        let imaging = self.imaging(2, client.format);
        let stages = Stages { imaging: imaging.as_ref(), luminance: Luminance::Sum, clamp, ..self.pixels.stages() };
        sink.write(0, stages.output_area(area), rows, stages)
    }

    fn chosen_read_format(&mut self) -> Result<(GLenum, GLenum)> {
        let buffer = self.read_color_format().ok_or(invalid_operation("there is no colour buffer to read"))?;
        let (format, kind) = natural_arguments(buffer);
        let is_too_wide = self.has(ES11) && buffer.bits(Channel::Red) > 8;
        Ok(if is_too_wide { (GL_RGBA, GL_UNSIGNED_BYTE) } else { (format, kind) })
    }
}

state_table! {
    fn read_format_state(gl) {
        GL_IMPLEMENTATION_COLOR_READ_FORMAT => gl.chosen_read_format()?.0,
        GL_IMPLEMENTATION_COLOR_READ_TYPE => gl.chosen_read_format()?.1,
    }
}
