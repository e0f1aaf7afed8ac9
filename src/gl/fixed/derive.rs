//! Keeps the fixed-function shaders and their uniforms in step with the state.

use super::fog::FogSource;
use super::lighting::ColorControl;
use crate::gl::formats::BaseFormat;
use crate::gl::prelude::*;
use crate::gl::state::Enables;
use crate::gl::tracked::Changes;
use crate::pixel::{Format, Numeric};
use crate::render::TextureShape;
use crate::render::fixed::{
    Attribute, FragmentKey, NormalScale, ShaderCache, Stage, TEXTURE_UNITS, Uniforms, VertexKey,
};
use glam::{Mat3A, Mat4, Vec4};
use std::array;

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
    enables: Enables,
    clamps_fragments: bool,
    is_indexed: bool,
    is_affine: bool,
    has_point_sizes: bool,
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
    pub(in crate::gl) fn update_fixed_function(&mut self, changes: Changes) {
        let mode_changed = update(&mut self.derived.fixed.is_indexed, self.framebuffer.is_indexed());
        let enables_changed = update(&mut self.derived.fixed.enables, self.enables.of_shading());
        let switched = self.load_parameters(changes) | mode_changed | enables_changed | changes.lighting;
        let clamps_fragments = self.clamps_fragments();
        let units_changed =
            self.fixed.units.take_change() | update(&mut self.derived.fixed.clamps_fragments, clamps_fragments);
        if units_changed {
            self.load_units();
        }
        let sizes_changed =
            update(&mut self.derived.fixed.has_point_sizes, self.vertex.array.is_enabled(Attribute::POINT_SIZE));
        if self.load_matrices() | sizes_changed | units_changed | switched {
            self.derived.fixed.shaders.select_vertex(self.vertex_key());
        }
        if self.gather_textures() | units_changed | switched {
            self.derived.fixed.shaders.select_fragment(self.fragment_key());
        }
    }

    /// Returns whether the fog changed.
    fn load_parameters(&mut self, changes: Changes) -> bool {
        let (fog_color, clamps_vertices) = (self.effective(self.fixed.fog.values.color), self.clamps_vertices());
        let (fixed, uniforms) = (&mut self.fixed, &mut *self.derived.fixed.uniforms);
        (uniforms.least_color, uniforms.greatest_color) =
            if clamps_vertices { (0.0, 1.0) } else { (f32::MIN, f32::MAX) };
        if changes.lighting {
            (uniforms.lights, uniforms.scene_ambient) = (fixed.lighting.lights, fixed.lighting.scene_ambient);
        }
        if changes.fragment {
            uniforms.point = self.fragment.point.size;
        }
        if fixed.clip_planes.take_change() {
            uniforms.clip_planes = *fixed.clip_planes;
        }
        uniforms.fog = fixed.fog.values;
        uniforms.fog.color = fog_color;
        fixed.fog.take_change()
    }

    /// Returns whether the vertex shader may have to change.
    fn load_matrices(&mut self) -> bool {
        let (matrices, uniforms) = (&mut self.fixed.matrices, &mut *self.derived.fixed.uniforms);
        if matrices.modelview.take_change() | matrices.projection.take_change() {
            uniforms.projection = matrices.projection.top.to_cols_array_2d();
            uniforms.modelview = matrices.modelview.top.to_cols_array_2d();
            let inverse = match matrices.modelview.top {
                affine if affine.row(3) == Vec4::W => Mat3A::from_mat4(affine).inverse(),
                projective => Mat3A::from_mat4(projective.inverse()),
            };
            uniforms.normal_matrix =
                if inverse.is_finite() { inverse.transpose() } else { Mat3A::IDENTITY }.to_cols_array_2d();
            uniforms.modelview_projection = (matrices.projection.top * matrices.modelview.top).to_cols_array_2d();
        }
        let is_affine = uniforms.modelview_projection.map(|column| column[3]) == [0.0, 0.0, 0.0, 1.0];
        let texture_changed = matrices.texture.take_change();
        if texture_changed {
            uniforms.texture_matrices = matrices.texture.each_ref().map(|stack| stack.top.to_cols_array_2d());
        }
        texture_changed | update(&mut self.derived.fixed.is_affine, is_affine)
    }

    fn load_units(&mut self) {
        let colors = self.fixed.units.each_ref().map(|unit| self.effective(unit.environment.color));
        let Derived { uniforms, shapes, kinds, .. } = &mut self.derived.fixed;
        for (index, unit) in self.fixed.units.iter().enumerate() {
            uniforms.environment_colors[index] = colors[index];
            uniforms.generation_planes[index] = unit.generator.planes;
        }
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
            let sampled = shape.and_then(|shape| self.sampled_texture(unit, shape));
            let kind = sampled.as_ref().map(|sampled| TextureKind {
                base: sampled.base,
                is_bounded: is_bounded(sampled.texture.images[0].format()),
            });
            changed |= update(&mut self.derived.fixed.kinds[unit], kind);
            self.derived.textures.push(sampled.map(|mut sampled| {
                self.fixed.bias(unit, &mut sampled.texture.sampler);
                sampled.texture
            }));
        }
        changed
    }

    fn vertex_key(&self) -> VertexKey {
        let normal_scale = match [Cap::Normalize, Cap::RescaleNormal].map(|cap| self.enables.has(cap)) {
            [true, _] => NormalScale::Normalize,
            [false, true] => NormalScale::Rescale,
            [false, false] => NormalScale::Keep,
        };
        VertexKey {
            lighting: self.lighting_key(),
            normal_scale,
            generation: self.fixed.units.each_ref().map(|unit| {
                array::from_fn(|coord| unit.switches.generates(coord).then_some(unit.generator.modes[coord]))
            }),
            has_texture_matrix: self.fixed.matrices.texture.each_ref().map(|stack| stack.top != Mat4::IDENTITY),
            textured_units: (0..)
                .zip(&self.derived.fixed.shapes)
                .map(|(unit, shape)| u8::from(shape.is_some()) << unit)
                .sum(),
            is_affine: self.derived.fixed.is_affine,
            has_point_sizes: self.derived.fixed.has_point_sizes,
            uses_fog_coord: self.fixed.fog.source == FogSource::Coord,
            is_indexed: self.derived.fixed.is_indexed,
        }
    }

    fn fragment_key(&self) -> FragmentKey {
        let Derived { shapes, kinds, clamps_fragments, .. } = &self.derived.fixed;
        let stage = |unit: usize| {
            let TextureKind { base, is_bounded } = kinds[unit]?;
            Some(Stage {
                shape: shapes[unit]?,
                is_bounded,
                combiners: self.fixed.units[unit].environment.combiners(base),
            })
        };
        let on = |cap| self.enables.has(cap);
        let separates_specular = self.fixed.lighting.color_control == ColorControl::SeparateSpecular;
        FragmentKey {
            stages: array::from_fn(stage),
            adds_secondary: if on(Cap::Lighting) && !on(Cap::VertexProgram) {
                separates_specular
            } else {
                on(Cap::ColorSum)
            },
            fog: on(Cap::Fog).then_some(self.fixed.fog.mode),
            is_clamped: *clamps_fragments,
            is_indexed: self.derived.fixed.is_indexed,
        }
    }
}
