//! The vertex stage of a rectangle whose corners are given ready for the rasteriser.

use super::{Attribute, TEXTURE_UNITS};
use crate::render::{Shader, Varying, VertexIo, VertexShader};
use once_cell::race::OnceBox;
use std::sync::Arc;

struct PassThrough;

impl VertexShader for PassThrough {
    fn record(&self, io: &mut dyn VertexIo) {
        let coords = (0..TEXTURE_UNITS).map(|unit| (Varying::TexCoord(unit as u8), Attribute::tex_coord(unit)));
        for (varying, attribute) in coords.chain([(Varying::Color(0), Attribute::COLOR)]) {
            if io.is_wanted(varying) {
                let value = io.attribute(attribute.index());
                io.output(varying, value);
            }
        }
        let position = io.attribute(Attribute::POSITION.index());
        io.output(Varying::Position, position);
        io.output(Varying::Color(1), 0.0.into());
        io.output(Varying::FogCoord, 0.0.into());
    }
}

/// Passes on the position, the colour and the texture coordinates as they are.
pub fn window_shader() -> Shader<dyn VertexShader> {
    static SHADER: OnceBox<Shader<dyn VertexShader>> = OnceBox::new();
    SHADER.get_or_init(|| Box::new(Shader::new(Arc::new(PassThrough)))).clone()
}
