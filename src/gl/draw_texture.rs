//! `glDrawTexOES`: a textured rectangle in window coordinates.

use super::prelude::*;
use super::value::saturate;
use super::vertex::Attribute;
use crate::render::fixed::{TEXTURE_UNITS, window_shader};
use crate::render::{
    DrawState, Elements, Geometry, InputArray, InputFormat, Instances, PolygonState, RasterState, Shaders, Topology,
    VertexInput, View,
};
use crate::{pixel::Format, sys::memory::Span};

type Corners = [[f32; 4]; 4];

/// The corners, as a triangle strip, of a rectangle that is given as x, y, width and height in units of `1 / scale`.
fn corners([x, y, width, height]: [f32; 4], scale: [f32; 2], z: f32) -> Corners {
    let corner = |x: f32, y: f32| [x / scale[0], y / scale[1], z, 1.0];
    [corner(x, y), corner(x + width, y), corner(x, y + height), corner(x + width, y + height)]
}

fn input(corners: &Corners) -> VertexInput<'_> {
    let (stride, format) = (size_of::<[f32; 4]>() as u32, InputFormat::Float(Format::RGBA32F));
    VertexInput::Array(InputArray { data: Span::of(corners), stride, format, divisor: 0 })
}

impl Context {
    #[doc(alias = "glDrawTex{s,i,f}{,v}OES")]
    pub fn draw_tex(&mut self, place: [f32; 5]) -> Result {
        let [x, y, z, width, height] = place;
        require(self.has(OES_draw_texture), invalid_operation("only OpenGL ES 1.1 has the command"))?;
        require(width > 0.0 && height > 0.0, invalid_value("the width or height is not positive"))?;
        self.validate_draw()?;
        let crops: [_; TEXTURE_UNITS] = std::array::from_fn(|unit| self.crop_rectangle(unit).map(|edge| edge as f32));
        let color = VertexInput::Constant(self.current(Attribute::COLOR).map(saturate).map(f32::to_bits));
        self.with_vertex_state(|output, state, _| {
            let size = [state.target.width as f32, state.target.height as f32];
            let half = size.map(|side| side / 2.0);
            let positions = corners([x - half[0], y - half[1], width, height], half, 2.0 * saturate(z) - 1.0);
            let coords: [Corners; TEXTURE_UNITS] = std::array::from_fn(|unit| {
                let extent =
                    state.textures.get(unit).and_then(Option::as_ref).map(|texture| texture.images[0].extent());
                corners(crops[unit], extent.map_or([1.0; 2], |extent| [extent.width as f32, extent.height as f32]), 0.0)
            });
            let inputs = |index: usize| match Attribute::at(index) {
                Attribute::POSITION => input(&positions),
                Attribute::COLOR => color,
                _ => input(&coords[index - Attribute::tex_coord(0).index()]),
            };
            let raster = &RasterState {
                view: View { viewport: [0.0, 0.0, size[0], size[1]], ..state.raster.view },
                polygon: PolygonState::default(),
                multisample: state.raster.multisample,
                ..RasterState::default()
            };
            let shaders = &Shaders { vertex: window_shader(), ..state.shaders.clone() };
            let (runs, instances) = (&[Elements::Range { first: 0, count: 4 }], &[Instances::ONE]);
            let strip = Geometry { topology: Topology::TriangleStrip, runs, instances, inputs: &inputs };
            Ok(output.draw(&DrawState { shaders, raster, ..*state }, &strip)?)
        })
    }
}
