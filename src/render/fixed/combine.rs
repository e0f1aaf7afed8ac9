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
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Source {
    /// That of the combiner's own unit.
    Texture,
    Unit(u8),
    Constant,
    Primary,
    Previous,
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
    pub arguments: [Argument; 3],
    pub scale: u8,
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
            read(source).map(|value| operand.apply(value))
        };
        let first = argument(0)?;
        let result = match self.function {
            Function::Replace => first,
            Function::Modulate => first * argument(1)?,
            Function::Add => first + argument(1)?,
            Function::AddSigned => first + argument(1)? - 0.5,
            Function::Interpolate => argument(1)?.lerp(first, argument(2)?),
            Function::Subtract => first - argument(1)?,
            Function::Dot3 | Function::Dot3WithAlpha => {
                ((first.xyz() - 0.5).dot(argument(1)?.xyz() - 0.5) * 4.0).into()
            }
        };
        Some(result * f32::from(self.scale))
    }

    /// Whether arguments in [0, 1] give a result in [0, 1].
    pub(super) fn stays_in_range(&self) -> bool {
        self.scale == 1 && matches!(self.function, Function::Replace | Function::Modulate | Function::Interpolate)
    }
}
