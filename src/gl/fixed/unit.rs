//! The texture units of fixed-function texturing, and the switches that each has.

use super::environment::Environment;
use super::generation::Generator;
use crate::gl::prelude::*;
use crate::render::{Sampler, TextureShape, fixed::TEXTURE_UNITS};

const MAX_LOD_BIAS: f32 = 16.0;

/// The targets that can be enabled, from the one that takes precedence down.
const TARGETS: [(GLenum, TextureShape); 5] = [
    (GL_TEXTURE_CUBE_MAP, TextureShape::Cube),
    (GL_TEXTURE_3D, TextureShape::D3),
    (GL_TEXTURE_RECTANGLE, TextureShape::Rectangle),
    (GL_TEXTURE_2D, TextureShape::D2),
    (GL_TEXTURE_1D, TextureShape::D1),
];

/// The part of a unit that `GL_ENABLE_BIT` saves: its targets, then the generation of s, t, r and q.
#[derive(Clone, Copy, Default)]
pub struct Switches([bool; TARGETS.len() + 4]);

impl Switches {
    fn position(name: GLenum) -> Option<usize> {
        match name {
            GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q => Some(TARGETS.len() + (name - GL_TEXTURE_GEN_S) as usize),
            _ => TARGETS.iter().position(|&(target, _)| target == name),
        }
    }

    pub fn generates(self, coord: usize) -> bool {
        self.0[TARGETS.len() + coord]
    }

    /// The target that the unit samples.
    pub fn shape(self) -> Option<TextureShape> {
        TARGETS.iter().zip(self.0).find(|(_, on)| *on).map(|(&(_, shape), _)| shape)
    }
}

#[derive(Clone, Default)]
pub struct Unit {
    pub switches: Switches,
    pub environment: Environment,
    pub generator: Generator,
    pub lod_bias: f32,
}

impl super::FixedState {
    /// `None` for a unit that only shaders can use, and that was never set.
    pub(super) fn unit(&self, index: usize) -> Option<&Unit> {
        self.units.get(index).or_else(|| self.shader_units.get(index - TEXTURE_UNITS))
    }

    pub(super) fn unit_mut(&mut self, index: usize) -> &mut Unit {
        let Some(beyond) = index.checked_sub(TEXTURE_UNITS) else { return &mut self.units[index] };
        self.shader_units.resize_with(self.shader_units.len().max(beyond + 1), Unit::default);
        &mut self.shader_units[beyond]
    }

    pub fn unit_switches(&self) -> Vec<Switches> {
        self.units.iter().chain(&self.shader_units).map(|unit| unit.switches).collect()
    }

    pub fn restore_unit_switches(&mut self, saved: &[Switches]) {
        for index in 0..saved.len().max(TEXTURE_UNITS + self.shader_units.len()) {
            self.unit_mut(index).switches = saved.get(index).copied().unwrap_or_default();
        }
    }

    fn is_switched_on(&self, unit: usize, position: usize) -> bool {
        self.unit(unit).is_some_and(|unit| unit.switches.0[position])
    }

    /// Adds a unit's bias to that of its texture.
    pub fn bias(&self, unit: usize, sampler: &mut Sampler) {
        let of_unit = self.unit(unit).map_or(0.0, |unit| unit.lod_bias);
        sampler.lod_bias = (sampler.lod_bias + of_unit).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
    }
}

/// A unit that has texture coordinates, named by `GL_TEXTUREi`.
#[derive(Clone, Copy)]
pub struct CoordUnit(pub usize);

impl Arg<Enum> for CoordUnit {
    #[inline]
    fn from_c(name: Enum) -> Result<Self> {
        super::numbered(name, GL_TEXTURE0, TEXTURE_UNITS, "there is no such set of texture coordinates").map(Self)
    }
}

impl Context {
    /// The active texture unit, which must be one of those that have coordinates.
    pub(in crate::gl) fn active_coord_unit(&self) -> Result<usize> {
        let unit = self.texture.active;
        require(unit < TEXTURE_UNITS, invalid_operation("the active unit has no texture coordinates")).map(|()| unit)
    }

    /// The active unit, if it has the switch at `position`. All have targets, but not all have coordinates to generate.
    fn active_unit_with(&self, position: usize) -> Result<usize> {
        if position < TARGETS.len() { Ok(self.texture.active) } else { self.active_coord_unit() }
    }

    pub(in crate::gl) fn switch_in_unit(&mut self, name: GLenum, on: bool) -> Result {
        if name == GL_TEXTURE_GEN_STR_OES && self.has(OES_texture_cube_map) {
            return (GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_R).try_for_each(|coord| self.switch_in_unit(coord, on));
        }
        let position = Switches::position(name).ok_or(invalid_enum("unknown capability"))?;
        let unit = self.active_unit_with(position)?;
        if self.fixed.is_switched_on(unit, position) != on {
            self.fixed.unit_mut(unit).switches.0[position] = on;
        }
        Ok(())
    }

    /// `None` if the name is not that of a unit's switch.
    pub(in crate::gl) fn is_enabled_in_unit(&self, name: GLenum) -> Result<Option<bool>> {
        let name =
            if name == GL_TEXTURE_GEN_STR_OES && self.has(OES_texture_cube_map) { GL_TEXTURE_GEN_S } else { name };
        let is_on = |position| Ok(self.fixed.is_switched_on(self.active_unit_with(position)?, position));
        Switches::position(name).map(is_on).transpose()
    }
}

state_table! {
    fn texture_unit_state(gl) {
        GL_MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS,
        GL_MAX_TEXTURE_UNITS | GL_MAX_TEXTURE_COORDS => TEXTURE_UNITS,
    }
}
