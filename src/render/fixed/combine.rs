//! The arithmetic of one texture environment.

use crate::ir::Vec4;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Function {
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
    Dot3,
    /// Overrides the alpha combiner, apart from its scale.
    Dot3WithAlpha,
    /// As the last two, but the scales do not apply.
    UnscaledDot3,
    UnscaledDot3WithAlpha,
    ModulateAdd,
    ModulateAddSigned,
    ModulateSubtract,
    /// Of the first two arguments and the last two. A unit without a texture gives them one.
    AddProducts,
    AddProductsSigned,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Source {
    /// That of the combiner's own unit.
    Texture,
    Unit(u8),
    Constant,
    Primary,
    Previous,
    Zero,
    One,
}

/// To the alpha combiner, the colour operands mean alpha too.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Operand {
    Color,
    OneMinusColor,
    Alpha,
    OneMinusAlpha,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Argument {
    pub source: Source,
    pub operand: Operand,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Combiner {
    pub function: Function,
    pub arguments: [Argument; 4],
    pub scale: u8,
}

impl Function {
    pub fn sets_alpha(self) -> bool {
        matches!(self, Self::Dot3WithAlpha | Self::UnscaledDot3WithAlpha)
    }

    pub fn is_dot(self) -> bool {
        self.sets_alpha() || matches!(self, Self::Dot3 | Self::UnscaledDot3)
    }
}

impl Operand {
    fn apply(self, value: Vec4) -> Vec4 {
        match self {
            Self::Color => value,
            Self::OneMinusColor => value.map(|component| 1.0 - component),
            Self::Alpha => value[3].into(),
            Self::OneMinusAlpha => (1.0 - value[3]).into(),
        }
    }
}

impl Combiner {
    /// All four components. `None` if it needs a source that `read` does not have.
    pub(super) fn evaluate(&self, read: impl Fn(Source) -> Option<Vec4>) -> Option<Vec4> {
        let argument = |index: usize| {
            let Argument { source, operand } = self.arguments[index];
            let adds_products = matches!(self.function, Function::AddProducts | Function::AddProductsSigned);
            read(source).or_else(|| adds_products.then(|| 1.0.into())).map(|value| operand.apply(value))
        };
        let first = argument(0)?;
        let dot = || Some(((first.xyz() - 0.5).dot(argument(1)?.xyz() - 0.5) * 4.0).into());
        let result = match self.function {
            Function::Replace => first,
            Function::Modulate => first * argument(1)?,
            Function::Add => first + argument(1)?,
            Function::AddSigned => first + argument(1)? - 0.5,
            Function::Interpolate => argument(1)?.lerp(first, argument(2)?),
            Function::Subtract => first - argument(1)?,
            Function::Dot3 | Function::Dot3WithAlpha => dot()?,
            Function::UnscaledDot3 | Function::UnscaledDot3WithAlpha => return dot(),
            Function::ModulateAdd => first * argument(2)? + argument(1)?,
            Function::ModulateAddSigned => first * argument(2)? + argument(1)? - 0.5,
            Function::ModulateSubtract => first * argument(2)? - argument(1)?,
            Function::AddProducts => first * argument(1)? + argument(2)? * argument(3)?,
            Function::AddProductsSigned => first * argument(1)? + argument(2)? * argument(3)? - 0.5,
        };
        Some(result * f32::from(self.scale))
    }

    /// Whether arguments in [0, 1] give a result in [0, 1].
    pub(super) fn stays_in_range(&self) -> bool {
        self.scale == 1 && matches!(self.function, Function::Replace | Function::Modulate | Function::Interpolate)
    }
}
