//! The raster position: where pixel rectangles are drawn, and the values that their fragments carry.

use crate::gl::prelude::*;
use crate::render::fixed::Attribute;
use crate::render::{CapturedVertex, Varying};

const COORD_SETS: usize = 8;
const COLOR: usize = 0;
const SECONDARY_COLOR: usize = 1;
const FOG_COORD: usize = 2;
const FIRST_TEX_COORD: usize = 3;
const VARYING_COUNT: usize = FIRST_TEX_COORD + COORD_SETS;

fn varying(index: usize) -> Varying {
    match index {
        COLOR => Varying::Color(0),
        SECONDARY_COLOR => Varying::Color(1),
        FOG_COORD => Varying::FogCoord,
        _ => Varying::TexCoord((index - FIRST_TEX_COORD) as u8),
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct RasterPosition {
    /// Window x, y and z, and clip w.
    pub window: [f32; 4],
    pub is_valid: bool,
    /// Whether the red of the colour is a colour index.
    is_indexed: bool,
    values: [[f32; 4]; VARYING_COUNT],
}

impl Default for RasterPosition {
    fn default() -> Self {
        let origin = [0.0, 0.0, 0.0, 1.0];
        let values = std::array::from_fn(|index| if index == COLOR { [1.0; 4] } else { origin });
        Self { window: origin, is_valid: true, is_indexed: false, values }
    }
}

impl RasterPosition {
    /// The colour or the index. The one that the mode does not use keeps its initial value.
    fn color(&self, as_index: bool) -> [f32; 4] {
        if as_index == self.is_indexed { self.values[COLOR] } else { [1.0; 4] }
    }

    pub(super) fn has_secondary_color(&self) -> bool {
        self.values[SECONDARY_COLOR][..3] != [0.0; 3]
    }

    pub fn varyings(&self) -> [(Varying, [f32; 4]); VARYING_COUNT] {
        std::array::from_fn(|index| (varying(index), self.values[index]))
    }
}

impl Context {
    #[doc(alias = "glRasterPos{2,3,4}{s,i,f,d}{,v}")]
    pub fn raster_pos(&mut self, position: Vector) -> Result {
        self.validate_assembly()?;
        let mut raster = RasterPosition { is_valid: false, ..self.pixels.raster };
        let is_indexed = self.is_in_index_mode();
        let varyings: [Varying; VARYING_COUNT] = std::array::from_fn(varying);
        self.capture_point(position.0, &varyings, &mut |vertex: &CapturedVertex| {
            (raster.window, raster.is_valid, raster.is_indexed) = (vertex.window, true, is_indexed);
            raster.values.copy_from_slice(vertex.varyings);
        })?;
        self.pixels.raster = raster;
        self.select_raster_position();
        Ok(())
    }

    #[doc(alias("glWindowPos{2,3}{s,i,f,d}{,v}", "glWindowPos4{s,i,f,d}{,v}MESA"))]
    pub fn window_pos(&mut self, position: Vector) -> Result {
        let [x, y, z, w] = position.0;
        let [near, far] = self.fragment.viewport.depth_ranges.get(0);
        let depth = near + f64::from(z.clamp(0.0, 1.0)) * (far - near);
        let is_indexed = self.is_in_index_mode();
        let limit = |component: f32| if self.clamps_vertices() { component.clamp(0.0, 1.0) } else { component };
        let clamped = |attribute| self.current(attribute).map(limit);
        let values = std::array::from_fn(|index| match index {
            COLOR if is_indexed => self.current(Attribute::INDEX),
            COLOR => clamped(Attribute::COLOR),
            SECONDARY_COLOR => clamped(Attribute::SECONDARY_COLOR),
            FOG_COORD => [self.window_fog_coord(), 0.0, 0.0, 1.0],
            _ => self.current(Attribute::tex_coord(index - FIRST_TEX_COORD)),
        });
        self.pixels.raster = RasterPosition { window: [x, y, depth as f32, w], is_valid: true, is_indexed, values };
        self.select_raster_position();
        Ok(())
    }
}

state_table! {
    fn raster_position_state(gl) {
        GL_CURRENT_RASTER_POSITION => gl.pixels.raster.window,
        GL_CURRENT_RASTER_POSITION_VALID => gl.pixels.raster.is_valid,
        GL_CURRENT_RASTER_COLOR => Value::normalized(&gl.pixels.raster.color(false)),
        GL_CURRENT_RASTER_INDEX => gl.pixels.raster.color(true)[0],
        GL_CURRENT_RASTER_SECONDARY_COLOR => Value::normalized(&gl.pixels.raster.values[SECONDARY_COLOR]),
        GL_CURRENT_RASTER_DISTANCE => gl.pixels.raster.values[FOG_COORD][0].abs(),
        GL_CURRENT_RASTER_TEXTURE_COORDS => *gl.pixels.raster.values[FIRST_TEX_COORD..]
            .get(gl.texture.active)
            .ok_or(invalid_operation("the active unit has no texture coordinates"))?,
    }
}
