//! Which of the renderer's varyings carry a variable from one stage to the next.

use super::Global;
use crate::glsl::builtin::BuiltinVariable;
use crate::render::Varying;

/// The last generic varying carries `gl_ClipVertex`; the others are for the stage's own outputs.
const CLIP_VERTEX: Varying = Varying::Generic(u8::MAX);
pub(super) const OUTPUT_WORDS: usize = 4 * u8::MAX as usize;

/// Where a variable travels between stages.
#[derive(Clone, Copy)]
pub enum Route {
    Builtin(BuiltinVariable),
    /// From this component of the generic varyings on.
    Generic(usize),
}

impl Route {
    pub fn of(output: &Global) -> Option<Self> {
        output.variable.builtin.map(Self::Builtin).or(output.location.map(Self::Generic))
    }

    /// The varying and the component of it that hold one of the variable's words.
    pub fn slot(self, word: usize) -> Option<(Varying, usize)> {
        use BuiltinVariable::*;
        let varying = match self {
            Self::Generic(first) => return Some((Varying::Generic(((first + word) / 4) as u8), (first + word) % 4)),
            Self::Builtin(Position) => Varying::Position,
            Self::Builtin(PointSize) => Varying::PointSize,
            Self::Builtin(ClipVertex) => CLIP_VERTEX,
            Self::Builtin(ClipDistance) => Varying::ClipDistance((word / 4) as u8),
            Self::Builtin(CullDistance) => Varying::CullDistance((word / 4) as u8),
            Self::Builtin(Color(index)) => Varying::Color(index),
            Self::Builtin(BackColor(index)) => Varying::BackColor(index),
            Self::Builtin(TexCoord) => Varying::TexCoord((word / 4) as u8),
            Self::Builtin(FogCoord) => Varying::FogCoord,
            Self::Builtin(PrimitiveId) => Varying::PrimitiveId,
            Self::Builtin(Layer) => Varying::Layer,
            Self::Builtin(ViewportIndex) => Varying::ViewportIndex,
            Self::Builtin(TessLevelOuter) => Varying::OuterLevels,
            Self::Builtin(TessLevelInner) => Varying::InnerLevels,
            Self::Builtin(_) => return None,
        };
        Some((varying, word % 4))
    }
}
