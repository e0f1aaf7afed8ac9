//! `glTexEnv`. Every mode is expressed as a pair of combiners.

use crate::gl::formats::BaseFormat;
use crate::gl::prelude::*;
use crate::render::fixed::{Argument, Combiner, Function, Operand, Source, TEXTURE_UNITS};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Mode {
    Replace,
    Modulate,
    Decal,
    Blend,
    Add,
    Combine,
}

gl_enum!(Mode, "texture environment mode" {
    GL_REPLACE => Replace,
    GL_MODULATE => Modulate,
    GL_DECAL => Decal,
    GL_BLEND => Blend,
    GL_ADD => Add,
    GL_COMBINE => Combine,
});

gl_enum!(Function, "combine function" {
    GL_REPLACE => Replace,
    GL_MODULATE => Modulate,
    GL_ADD => Add,
    GL_ADD_SIGNED => AddSigned,
    GL_INTERPOLATE => Interpolate,
    GL_SUBTRACT => Subtract,
    GL_DOT3_RGB => Dot3,
    GL_DOT3_RGBA => Dot3WithAlpha,
});

gl_enum!(Operand, "combine operand" {
    GL_SRC_COLOR => Color,
    GL_ONE_MINUS_SRC_COLOR => OneMinusColor,
    GL_SRC_ALPHA => Alpha,
    GL_ONE_MINUS_SRC_ALPHA => OneMinusAlpha,
});

impl FromGl for Source {
    fn from_gl(value: GLenum) -> Result<Self> {
        Ok(match value {
            GL_TEXTURE => Self::Texture,
            GL_CONSTANT => Self::Constant,
            GL_PRIMARY_COLOR => Self::Primary,
            GL_PREVIOUS => Self::Previous,
            GL_TEXTURE0.. if value - GL_TEXTURE0 < TEXTURE_UNITS as GLenum => Self::Unit((value - GL_TEXTURE0) as u8),
            _ => return Err(invalid_enum("unknown combine source")),
        })
    }

    fn to_gl(self) -> GLenum {
        match self {
            Self::Texture => GL_TEXTURE,
            Self::Constant => GL_CONSTANT,
            Self::Primary => GL_PRIMARY_COLOR,
            Self::Previous => GL_PREVIOUS,
            Self::Unit(unit) => GL_TEXTURE0 + GLenum::from(unit),
        }
    }
}

/// Positions in a pair of combiners.
const COLOR: usize = 0;
const ALPHA: usize = 1;

fn combiner(function: Function, sources: [Source; 3], operands: [Operand; 3]) -> Combiner {
    let arguments = std::array::from_fn(|index| Argument { source: sources[index], operand: operands[index] });
    Combiner { function, arguments, scale: 1 }
}

#[derive(Clone)]
pub struct Environment {
    mode: Mode,
    pub color: [f32; 4],
    combiners: [Combiner; 2],
}

impl Default for Environment {
    fn default() -> Self {
        use {Operand::*, Source::*};
        let modulate = |operands| combiner(Function::Modulate, [Texture, Previous, Constant], operands);
        Self { mode: Mode::Modulate, color: [0.0; 4], combiners: [[Color, Color, Alpha], [Alpha; 3]].map(modulate) }
    }
}

impl Environment {
    /// What the unit does to colour and to alpha with a texture of this format.
    pub(super) fn combiners(&self, base: BaseFormat) -> [Combiner; 2] {
        use {Operand::*, Source::*};
        let with_previous = |function| combiner(function, [Texture, Previous, Previous], [Color; 3]);
        let keep = combiner(Function::Replace, [Previous; 3], [Color; 3]);
        let blend = combiner(Function::Interpolate, [Constant, Previous, Texture], [Color; 3]);
        let modulate = with_previous(Function::Modulate);
        let (color, alpha) = match self.mode {
            Mode::Combine => return self.combiners,
            Mode::Replace => (with_previous(Function::Replace), with_previous(Function::Replace)),
            Mode::Modulate => (modulate, modulate),
            Mode::Decal => (combiner(Function::Interpolate, [Texture, Previous, Texture], [Color, Color, Alpha]), keep),
            Mode::Blend => (blend, modulate),
            Mode::Add => (with_previous(Function::Add), modulate),
        };
        match base {
            BaseFormat::Alpha => [keep, alpha],
            BaseFormat::Intensity if matches!(self.mode, Mode::Blend | Mode::Add) => [color, color],
            BaseFormat::Intensity | BaseFormat::LuminanceAlpha | BaseFormat::Rgba => [color, alpha],
            _ => [color, keep],
        }
    }
}

/// What a target and a name of `glTexEnv` mean together. The numbers are a combiner and its argument.
#[derive(Clone, Copy)]
enum Parameter {
    LodBias,
    CoordReplace,
    Mode,
    Color,
    Function(usize),
    Scale(usize),
    Source(usize, usize),
    Operand(usize, usize),
}

impl Parameter {
    fn find(target: GLenum, name: GLenum) -> Result<Self> {
        let after = |first: GLenum| (name - first) as usize;
        Ok(match (target, name) {
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => Self::LodBias,
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => Self::CoordReplace,
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE) => Self::Mode,
            (GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR) => Self::Color,
            (GL_TEXTURE_ENV, GL_COMBINE_RGB) => Self::Function(COLOR),
            (GL_TEXTURE_ENV, GL_COMBINE_ALPHA) => Self::Function(ALPHA),
            (GL_TEXTURE_ENV, GL_RGB_SCALE) => Self::Scale(COLOR),
            (GL_TEXTURE_ENV, GL_ALPHA_SCALE) => Self::Scale(ALPHA),
            (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SRC2_RGB) => Self::Source(COLOR, after(GL_SRC0_RGB)),
            (GL_TEXTURE_ENV, GL_SRC0_ALPHA..=GL_SRC2_ALPHA) => Self::Source(ALPHA, after(GL_SRC0_ALPHA)),
            (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND2_RGB) => Self::Operand(COLOR, after(GL_OPERAND0_RGB)),
            (GL_TEXTURE_ENV, GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA) => Self::Operand(ALPHA, after(GL_OPERAND0_ALPHA)),
            _ => return Err(invalid_enum("unknown texture environment target or parameter")),
        })
    }
}

impl Context {
    /// The active unit, if it has the parameter.
    fn active_unit_for(&self, parameter: Parameter) -> Result<usize> {
        if matches!(parameter, Parameter::CoordReplace) { self.active_coord_unit() } else { Ok(self.texture.active) }
    }

    #[doc(alias = "glTexEnv{f,i}{,v}")]
    pub fn tex_env(&mut self, target: GLenum, name: GLenum, params: Params) -> Result {
        let parameter = Parameter::find(target, name)?;
        let active = self.active_unit_for(parameter)?;
        let unit = self.fixed.unit_mut(active);
        let combiners = &mut unit.environment.combiners;
        match parameter {
            Parameter::LodBias => unit.lod_bias = params.float()?,
            Parameter::CoordReplace => self.fragment.point.replaces_coords[active] = params.float_in(0.0..=1.0)? != 0.0,
            // `GL_EXT_texture` gave this mode a number of its own.
            Parameter::Mode if params.gl_enum()? == GL_REPLACE_EXT => {
                unit.environment.mode = FromGl::from_gl(GL_REPLACE)?
            }
            Parameter::Mode => unit.environment.mode = params.parse()?,
            Parameter::Color => unit.environment.color = params.color()?,
            Parameter::Function(which) => {
                let function = params.parse()?;
                let is_dot = matches!(function, Function::Dot3 | Function::Dot3WithAlpha);
                require(which == COLOR || !is_dot, invalid_enum("alpha has no dot product"))?;
                combiners[which].function = function;
            }
            Parameter::Scale(which) => {
                let scale = params.float()?;
                require([1.0, 2.0, 4.0].contains(&scale), invalid_value("the scale is not 1, 2 or 4"))?;
                combiners[which].scale = scale as u8;
            }
            Parameter::Source(which, index) => combiners[which].arguments[index].source = params.parse()?,
            Parameter::Operand(which, index) => {
                let operand = params.parse()?;
                let is_alpha = matches!(operand, Operand::Alpha | Operand::OneMinusAlpha);
                require(which == COLOR || is_alpha, invalid_enum("alpha cannot be combined from a colour"))?;
                combiners[which].arguments[index].operand = operand;
            }
        }
        Ok(())
    }

    #[doc(alias = "glGetTexEnv{f,i}v")]
    pub fn get_tex_env(&mut self, target: GLenum, name: GLenum, reply: Reply) -> Result {
        let parameter = Parameter::find(target, name)?;
        let active = self.active_unit_for(parameter)?;
        let unit = self.fixed.unit(active).cloned().unwrap_or_default();
        let Environment { mode, color, combiners } = unit.environment;
        match parameter {
            Parameter::LodBias => reply.send(unit.lod_bias),
            Parameter::CoordReplace => reply.send(self.fragment.point.replaces_coords[active]),
            Parameter::Mode => reply.send(mode),
            Parameter::Color => reply.send(self.reported(color)),
            Parameter::Function(which) => reply.send(combiners[which].function),
            Parameter::Scale(which) => reply.send(combiners[which].scale),
            Parameter::Source(which, index) => reply.send(combiners[which].arguments[index].source.to_gl()),
            Parameter::Operand(which, index) => reply.send(combiners[which].arguments[index].operand),
        }
    }
}
