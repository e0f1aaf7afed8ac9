//! The variables and constants that the language declares.

use super::state::State;
use crate::glsl::resources::*;
use crate::glsl::tree::{Qualifiers, Storage, Usage, Variable};
use crate::glsl::{Extensions, Language, Precision, Scalar, Stage, Type};
use crate::render::MAX_COLOR_TARGETS;
use crate::render::fixed::{Attribute, CLIP_PLANES, LIGHTS, TEXTURE_UNITS};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BuiltinVariable {
    Constant,
    State(State),
    Attribute(Attribute),
    Position,
    PointSize,
    ClipVertex,
    /// Primary (0) or secondary (1). A fragment gets the front or the back one under this name.
    Color(u8),
    BackColor(u8),
    TexCoord,
    FogCoord,
    FragCoord,
    FrontFacing,
    PointCoord,
    FragColor,
    FragData,
    FragDepth,
}

impl BuiltinVariable {
    /// The most elements that an array declared without a length may get.
    pub fn max_len(self) -> Option<u32> {
        (self == Self::TexCoord).then_some(TEXTURE_UNITS as u32)
    }
}

const fn vec(rows: u8) -> Type {
    Type::vector(Scalar::Float, rows)
}

fn draw_buffers(language: Language) -> usize {
    if language.since(0, 300) { MAX_COLOR_TARGETS } else { 1 }
}

fn constant(name: &str, language: Language) -> Option<usize> {
    let (is_desktop, is_fixed) = (!language.is_es, language.compatibility);
    let counts_vectors = language.since(410, 100);
    Some(match name {
        "gl_MaxLights" if is_fixed => LIGHTS,
        "gl_MaxClipPlanes" if is_fixed => CLIP_PLANES,
        "gl_MaxTextureUnits" | "gl_MaxTextureCoords" if is_fixed => TEXTURE_UNITS,
        "gl_MaxVertexAttribs" => MAX_VERTEX_ATTRIBS,
        "gl_MaxVertexUniformComponents" | "gl_MaxFragmentUniformComponents" if is_desktop => MAX_UNIFORM_COMPONENTS,
        "gl_MaxVertexUniformVectors" | "gl_MaxFragmentUniformVectors" if counts_vectors => MAX_UNIFORM_COMPONENTS / 4,
        "gl_MaxVaryingFloats" if is_desktop => MAX_VARYING_COMPONENTS,
        "gl_MaxVaryingVectors" if counts_vectors => MAX_VARYING_COMPONENTS / 4,
        "gl_MaxVertexTextureImageUnits" | "gl_MaxTextureImageUnits" => MAX_STAGE_TEXTURES,
        "gl_MaxCombinedTextureImageUnits" => MAX_COMBINED_TEXTURES,
        "gl_MaxDrawBuffers" => draw_buffers(language),
        _ => return None,
    })
}

fn attribute(name: &str) -> Option<(Attribute, u8)> {
    Some(match name {
        "gl_Vertex" => (Attribute::POSITION, 4),
        "gl_Normal" => (Attribute::NORMAL, 3),
        "gl_Color" => (Attribute::COLOR, 4),
        "gl_SecondaryColor" => (Attribute::SECONDARY_COLOR, 4),
        "gl_FogCoord" => (Attribute::FOG_COORD, 1),
        _ => match name.strip_prefix("gl_MultiTexCoord")?.as_bytes() {
            [digit @ b'0'..=b'7'] => (Attribute::tex_coord(usize::from(digit - b'0')), 4),
            _ => return None,
        },
    })
}

/// An input or an output of the language's stage.
fn stage_variable(name: &str, language: Language) -> Option<(BuiltinVariable, Storage, Type)> {
    use {BuiltinVariable::*, Stage::*, Storage::*};
    let (is_fixed, stage) = (language.compatibility, language.stage);
    let between_stages = if stage == Vertex { Output } else { Input };
    Some(match (stage, name) {
        (Vertex, "gl_Position") => (Position, Output, vec(4)),
        (Vertex, "gl_PointSize") => (PointSize, Output, Type::FLOAT),
        (Fragment, "gl_FragCoord") => (FragCoord, Input, vec(4)),
        (Fragment, "gl_FrontFacing") => (FrontFacing, Input, Type::BOOL),
        (Fragment, "gl_PointCoord") if language.since(110, 100) => (PointCoord, Input, vec(2)),
        (Fragment, "gl_FragColor") => (FragColor, Output, vec(4)),
        (Fragment, "gl_FragData") => (FragData, Output, vec(4).array(Some(draw_buffers(language) as u32))),
        (Fragment, "gl_FragDepth") if language.since(0, 300) => (FragDepth, Output, Type::FLOAT),
        (Fragment, "gl_FragDepthEXT") if language.has(Extensions::EXT_frag_depth) => (FragDepth, Output, Type::FLOAT),
        _ if !is_fixed => return None,
        (Vertex, "gl_ClipVertex") => (ClipVertex, Output, vec(4)),
        (Vertex, "gl_FrontColor") | (Fragment, "gl_Color") => (Color(0), between_stages, vec(4)),
        (Vertex, "gl_FrontSecondaryColor") | (Fragment, "gl_SecondaryColor") => (Color(1), between_stages, vec(4)),
        (Vertex, "gl_BackColor") => (BackColor(0), Output, vec(4)),
        (Vertex, "gl_BackSecondaryColor") => (BackColor(1), Output, vec(4)),
        (_, "gl_TexCoord") => (TexCoord, between_stages, vec(4).array(None)),
        (_, "gl_FogFragCoord") => (FogCoord, between_stages, Type::FLOAT),
        (Vertex, _) => attribute(name).map(|(attribute, rows)| (Attribute(attribute), Input, vec(rows)))?,
        (Fragment, _) => return None,
    })
}

/// The declaration of `name`, if the language has one. Inputs and uniforms are read-only.
pub fn variable(name: &str, language: Language) -> Option<Variable> {
    use BuiltinVariable::*;
    let value = constant(name, language);
    let (builtin, storage, ty) = match value {
        Some(_) => (Constant, Storage::Global, Type::INT),
        None => stage_variable(name, language).or_else(|| {
            let state = super::state::State::named(name, language)?;
            Some((State(state), Storage::Uniform, state.ty()))
        })?,
    };
    let precision = match builtin {
        FrontFacing | State(_) => None,
        Position | FragDepth => Some(Precision::High),
        _ => Some(Precision::Medium),
    };
    Some(Variable {
        name: name.into(),
        ty,
        storage,
        builtin: Some(builtin),
        qualifiers: Qualifiers {
            is_const: value.is_some(),
            precision: precision.filter(|_| language.is_es),
            ..Qualifiers::default()
        },
        initial: value.map(|value| vec![value as u32]),
        usage: Usage::default(),
    })
}
