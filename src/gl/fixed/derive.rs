//! Keeps the fixed-function shaders and their uniforms in step with the state.

use crate::gl::formats::BaseFormat;
use crate::gl::prelude::*;
use crate::pixel::{Format, Numeric};
use crate::render::TextureShape;
use crate::render::fixed::{FragmentKey, ShaderCache, Stage, TEXTURE_UNITS, Uniforms, VertexKey};
use glam::Mat4;

/// What a fragment shader must know of a unit's complete texture.
#[derive(Clone, Copy, PartialEq)]
struct TextureKind {
    base: BaseFormat,
    is_bounded: bool,
}

#[derive(Default)]
pub struct Derived {
    pub shaders: ShaderCache,
    pub uniforms: Box<Uniforms>,
    /// The enabled target of each unit, up to the last unit that has one.
    shapes: Vec<Option<TextureShape>>,
    kinds: [Option<TextureKind>; TEXTURE_UNITS],
    draws_to_float: bool,
}

/// Whether all the values of a format lie in [0, 1].
fn is_bounded(format: Format) -> bool {
    matches!(format.numeric(), Numeric::Unorm | Numeric::Srgb)
}

/// Stores `value`, and tells whether it differs from what was there.
fn update<T: PartialEq>(place: &mut T, value: T) -> bool {
    let differs = *place != value;
    *place = value;
    differs
}

impl Context {
    /// `switched` says that capabilities or lighting changed.
    pub(in crate::gl) fn update_fixed_function(&mut self, switched: bool) {
        let units_changed = self.fixed.units.take_change();
        if units_changed {
            self.load_units();
        }
        if self.load_matrices() | switched {
            self.derived.fixed.shaders.select_vertex(self.vertex_key());
        }
        let mut colors = self.framebuffer.target().colors.iter().flatten();
        let draws_to_float = colors.any(|plane| plane.image.format().numeric() == Numeric::Float);
        let target_changed = update(&mut self.derived.fixed.draws_to_float, draws_to_float);
        if self.gather_textures() | target_changed | units_changed | switched {
            self.derived.fixed.shaders.select_fragment(self.fragment_key());
        }
    }

    /// Returns whether a texture matrix changed.
    fn load_matrices(&mut self) -> bool {
        let (matrices, uniforms) = (&mut self.fixed.matrices, &mut *self.derived.fixed.uniforms);
        if matrices.modelview.take_change() | matrices.projection.take_change() {
            uniforms.modelview = matrices.modelview.top.to_cols_array_2d();
            uniforms.modelview_projection = (matrices.projection.top * matrices.modelview.top).to_cols_array_2d();
        }
        let texture_changed = matrices.texture.take_change();
        if texture_changed {
            uniforms.texture_matrices = matrices.texture.each_ref().map(|stack| stack.top.to_cols_array_2d());
        }
        texture_changed
    }

    fn load_units(&mut self) {
        let Derived { uniforms, shapes, kinds, .. } = &mut self.derived.fixed;
        uniforms.environment_colors = self.fixed.units.each_ref().map(|unit| unit.environment.color);
        shapes.clear();
        shapes.extend(self.fixed.units.iter().map(|unit| unit.switches.shape()));
        while shapes.pop_if(|shape| shape.is_none()).is_some() {}
        kinds.fill(None);
    }

    /// Returns whether a unit's texture is of another kind than in the last draw.
    fn gather_textures(&mut self) -> bool {
        let mut changed = false;
        self.derived.textures.clear();
        for (unit, shape) in self.derived.fixed.shapes.iter().enumerate() {
            let sampled = shape.and_then(|shape| self.texture.sampled(unit, shape));
            let kind = sampled.as_ref().map(|sampled| TextureKind {
                base: sampled.base,
                is_bounded: is_bounded(sampled.texture.images[0].format()),
            });
            changed |= update(&mut self.derived.fixed.kinds[unit], kind);
            self.derived.textures.push(sampled.map(|mut sampled| {
                sampled.texture.sampler.lod_bias += self.fixed.units[unit].lod_bias;
                sampled.texture
            }));
        }
        changed
    }

    fn vertex_key(&self) -> VertexKey {
        VertexKey { has_texture_matrix: self.fixed.matrices.texture.each_ref().map(|stack| stack.top != Mat4::IDENTITY) }
    }

    fn fragment_key(&self) -> FragmentKey {
        let Derived { shapes, kinds, draws_to_float, .. } = &self.derived.fixed;
        let stage = |unit: usize| {
            let TextureKind { base, is_bounded } = kinds[unit]?;
            Some(Stage { shape: shapes[unit]?, is_bounded, combiners: self.fixed.units[unit].environment.combiners(base) })
        };
        FragmentKey { stages: std::array::from_fn(stage), is_clamped: !draws_to_float }
    }
}
