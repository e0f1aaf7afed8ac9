//! Fixed-function transformation. It writes every varying; those that nothing reads cost nothing.

use super::uniforms::uniform;
use super::{Attribute, TEXTURE_UNITS};
use crate::ir::Vec4;
use crate::render::{Varying, VertexIo, VertexShader};

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct VertexKey {
    pub has_texture_matrix: [bool; TEXTURE_UNITS],
}

impl VertexShader for VertexKey {
    fn record(&self, io: &mut dyn VertexIo) {
        let object = io.attribute(Attribute::POSITION.index());
        let position = uniform(io, |all| &all.modelview_projection).transform(object);
        io.output(Varying::Position, position);

        for (index, attribute) in [Attribute::COLOR, Attribute::SECONDARY_COLOR].into_iter().enumerate() {
            let color = io.attribute(attribute.index()).saturate();
            io.output(Varying::Color(index as u8), color);
        }
        for (unit, has_matrix) in self.has_texture_matrix.into_iter().enumerate() {
            let mut coords = io.attribute(Attribute::tex_coord(unit).index());
            if has_matrix {
                coords = uniform(io, |all| &all.texture_matrices[unit]).transform(coords);
            }
            io.output(Varying::TexCoord(unit as u8), coords);
        }

        let eye = uniform(io, |all| &all.modelview).transform(object);
        io.output(Varying::FogCoord, Vec4::from(eye[2].abs()));
        let edge_flag = io.attribute(Attribute::EDGE_FLAG.index());
        io.output(Varying::EdgeFlag, edge_flag);
    }
}
