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
    Combine4,
}

gl_enum!(Mode, "texture environment mode" {
    GL_REPLACE => Replace,
    GL_MODULATE => Modulate,
    GL_DECAL => Decal,
    GL_BLEND => Blend,
    GL_ADD => Add,
    GL_COMBINE => Combine,
    GL_COMBINE4_NV => Combine4,
});

const FUNCTIONS: [(GLenum, Function); 13] = [
    (GL_REPLACE, Function::Replace),
    (GL_MODULATE, Function::Modulate),
    (GL_ADD, Function::Add),
    (GL_ADD_SIGNED, Function::AddSigned),
    (GL_INTERPOLATE, Function::Interpolate),
    (GL_SUBTRACT, Function::Subtract),
    (GL_DOT3_RGB, Function::Dot3),
    (GL_DOT3_RGBA, Function::Dot3WithAlpha),
    (GL_DOT3_RGB_EXT, Function::UnscaledDot3),
    (GL_DOT3_RGBA_EXT, Function::UnscaledDot3WithAlpha),
    (GL_MODULATE_ADD_ATI, Function::ModulateAdd),
    (GL_MODULATE_SIGNED_ADD_ATI, Function::ModulateAddSigned),
    (GL_MODULATE_SUBTRACT_ATI, Function::ModulateSubtract),
];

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
            GL_ZERO => Self::Zero,
            GL_ONE => Self::One,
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
            Self::Zero => GL_ZERO,
            Self::One => GL_ONE,
            Self::Unit(unit) => GL_TEXTURE0 + GLenum::from(unit),
        }
    }
}

/// Positions in a pair of combiners.
const COLOR: usize = 0;
const ALPHA: usize = 1;

fn combiner(function: Function, sources: [Source; 3], operands: [Operand; 3]) -> Combiner {
    let fourth = if operands[0] == Operand::Alpha { Operand::OneMinusAlpha } else { Operand::OneMinusColor };
    let arguments = std::array::from_fn(|index| match index {
        0..3 => Argument { source: sources[index], operand: operands[index] },
        _ => Argument { source: Source::Zero, operand: fourth },
    });
    Combiner { function, arguments, scale: 1 }
}

/// What a combiner means in `GL_COMBINE4_NV` mode.
fn of_four(combiner: Combiner) -> Combiner {
    let function = match combiner.function {
        Function::Add => Function::AddProducts,
        Function::AddSigned => Function::AddProductsSigned,
        other => other,
    };
    Combiner { function, ..combiner }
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
            Mode::Combine4 => return self.combiners.map(of_four),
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
            (GL_TEXTURE_ENV, GL_SRC0_RGB..=GL_SOURCE3_RGB_NV) => Self::Source(COLOR, after(GL_SRC0_RGB)),
            (GL_TEXTURE_ENV, GL_SRC0_ALPHA..=GL_SOURCE3_ALPHA_NV) => Self::Source(ALPHA, after(GL_SRC0_ALPHA)),
            (GL_TEXTURE_ENV, GL_OPERAND0_RGB..=GL_OPERAND3_RGB_NV) => Self::Operand(COLOR, after(GL_OPERAND0_RGB)),
            (GL_TEXTURE_ENV, GL_OPERAND0_ALPHA..=GL_OPERAND3_ALPHA_NV) => {
                Self::Operand(ALPHA, after(GL_OPERAND0_ALPHA))
            }
            _ => return Err(invalid_enum("unknown texture environment target or parameter")),
        })
    }
}

impl Context {
    /// The active unit, if it has the parameter.
    fn active_unit_for(&self, parameter: Parameter) -> Result<usize> {
        let is_fourth = matches!(parameter, Parameter::Source(_, 3) | Parameter::Operand(_, 3));
        require(!is_fourth || self.has(NV_texture_env_combine4), invalid_enum("a combiner has three arguments"))?;
        if matches!(parameter, Parameter::CoordReplace) { self.active_coord_unit() } else { Ok(self.texture.active) }
    }

    #[doc(alias = "glTexEnv{f,i}{,v}")]
    pub fn tex_env(&mut self, target: GLenum, name: GLenum, params: Params) -> Result {
        let parameter = Parameter::find(target, name)?;
        let active = self.active_unit_for(parameter)?;
        if !self.has(COMPAT) && matches!(parameter, Parameter::Mode | Parameter::Function(_) | Parameter::Source(..)) {
            let value = params.gl_enum()?;
            require(self.has_enum(value) && !matches!(value, GL_ZERO | GL_ONE), invalid_enum("unknown value"))?;
        }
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
                let value = params.gl_enum()?;
                let (_, function) =
                    *FUNCTIONS.iter().find(|row| row.0 == value).ok_or(invalid_enum("unknown combine function"))?;
                require(which == COLOR || !function.is_dot(), invalid_enum("alpha has no dot product"))?;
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
            Parameter::Function(which) => {
                reply.send(FUNCTIONS.iter().find(|row| row.1 == combiners[which].function).map_or(GL_NONE, |row| row.0))
            }
            Parameter::Scale(which) => reply.send(combiners[which].scale),
            Parameter::Source(which, index) => reply.send(combiners[which].arguments[index].source.to_gl()),
            Parameter::Operand(which, index) => reply.send(combiners[which].arguments[index].operand),
        }
    }
}
