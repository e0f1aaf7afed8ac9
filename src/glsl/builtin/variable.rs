//! The variables and constants that the language declares.

use super::state::State;
use crate::glsl::resources::*;
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{Extensions, Field, Language, Precision, Scalar, Stage, Type};
use crate::render::MAX_COLOR_TARGETS;
use crate::render::fixed::{Attribute, CLIP_PLANES, LIGHTS, TEXTURE_UNITS};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum BuiltinVariable {
    Constant,
    State(State),
    Attribute(Attribute),
    VertexId,
    InstanceId,
    /// `gl_in`.
    InputVertices,
    InputPrimitiveId,
    PrimitiveId,
    Layer,
    Position,
    PointSize,
    ClipVertex,
    ClipDistance,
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
        match self {
            Self::TexCoord => Some(TEXTURE_UNITS as u32),
            Self::ClipDistance => Some(CLIP_PLANES as u32),
            _ => None,
        }
    }

    /// Whether, as an output, it is a member of `gl_PerVertex`.
    pub fn is_per_vertex(self) -> bool {
        use BuiltinVariable::*;
        matches!(self, Position | PointSize | ClipVertex | ClipDistance | Color(_) | BackColor(_) | TexCoord | FogCoord)
    }
}

const NEVER: u16 = Language::NEVER;

const fn vec(rows: u8) -> Type {
    Type::vector(Scalar::Float, rows)
}

fn draw_buffers(language: Language) -> usize {
    if language.since(0, 300) { MAX_COLOR_TARGETS } else { 1 }
}

fn constant(name: &str, language: Language) -> Option<i32> {
    let (is_desktop, is_fixed, is_es3) = (!language.is_es, language.compatibility, language.since(NEVER, 300));
    let (counts_vectors, has_geometry) = (language.since(410, 100), language.since(150, NEVER));
    let count = match name.strip_prefix("gl_")? {
        "MinProgramTexelOffset" if language.since(130, 300) => return Some(TEXEL_OFFSETS[0]),
        "MaxProgramTexelOffset" if language.since(130, 300) => return Some(TEXEL_OFFSETS[1]),
        "MaxLights" if is_fixed => LIGHTS,
        "MaxClipPlanes" if is_fixed => CLIP_PLANES,
        "MaxClipDistances" if language.since(130, NEVER) => CLIP_PLANES,
        "MaxTextureUnits" | "MaxTextureCoords" if is_fixed => TEXTURE_UNITS,
        "MaxVertexAttribs" => MAX_VERTEX_ATTRIBS,
        "MaxVertexUniformComponents" | "MaxFragmentUniformComponents" if is_desktop => MAX_UNIFORM_COMPONENTS,
        "MaxVertexUniformVectors" | "MaxFragmentUniformVectors" if counts_vectors => MAX_UNIFORM_COMPONENTS / 4,
        "MaxVaryingFloats" if is_desktop => MAX_VARYING_COMPONENTS,
        "MaxVaryingComponents" if language.since(130, NEVER) => MAX_VARYING_COMPONENTS,
        "MaxVaryingVectors" if counts_vectors && !is_es3 => MAX_VARYING_COMPONENTS / 4,
        "MaxVertexOutputVectors" | "MaxFragmentInputVectors" if is_es3 => MAX_VARYING_COMPONENTS / 4,
        "MaxVertexTextureImageUnits" | "MaxTextureImageUnits" => MAX_STAGE_TEXTURES,
        "MaxCombinedTextureImageUnits" => MAX_COMBINED_TEXTURES,
        "MaxDrawBuffers" => draw_buffers(language),
        _ if !has_geometry => return None,
        "MaxVertexOutputComponents" | "MaxFragmentInputComponents" => MAX_VARYING_COMPONENTS,
        "MaxGeometryInputComponents" | "MaxGeometryOutputComponents" | "MaxGeometryVaryingComponents" => {
            MAX_VARYING_COMPONENTS
        }
        "MaxGeometryTextureImageUnits" => MAX_STAGE_TEXTURES,
        "MaxGeometryOutputVertices" => MAX_GEOMETRY_VERTICES,
        "MaxGeometryTotalOutputComponents" => MAX_GEOMETRY_COMPONENTS,
        "MaxGeometryUniformComponents" => MAX_UNIFORM_COMPONENTS,
        _ => return None,
    };
    Some(count as i32)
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

/// The members of `gl_PerVertex`: name, meaning, and floats in one element. The first three need no compatibility.
const PER_VERTEX: [(&str, BuiltinVariable, u8); 10] = [
    ("gl_Position", BuiltinVariable::Position, 4),
    ("gl_PointSize", BuiltinVariable::PointSize, 1),
    ("gl_ClipDistance", BuiltinVariable::ClipDistance, 1),
    ("gl_ClipVertex", BuiltinVariable::ClipVertex, 4),
    ("gl_FrontColor", BuiltinVariable::Color(0), 4),
    ("gl_BackColor", BuiltinVariable::BackColor(0), 4),
    ("gl_FrontSecondaryColor", BuiltinVariable::Color(1), 4),
    ("gl_BackSecondaryColor", BuiltinVariable::BackColor(1), 4),
    ("gl_TexCoord", BuiltinVariable::TexCoord, 4),
    ("gl_FogFragCoord", BuiltinVariable::FogCoord, 1),
];

pub fn per_vertex_member(name: &str) -> Option<BuiltinVariable> {
    PER_VERTEX.iter().find(|member| member.0 == name).map(|member| member.1)
}

/// Those members that the language has. Arrays get their greatest length if `is_sized`, and otherwise none.
fn per_vertex(language: Language, is_sized: bool) -> impl Iterator<Item = (&'static str, BuiltinVariable, Type)> {
    let members = PER_VERTEX.into_iter().take(if language.compatibility { PER_VERTEX.len() } else { 3 });
    members.filter(move |member| member.1 != BuiltinVariable::ClipDistance || language.since(130, NEVER)).map(
        move |(name, builtin, rows)| {
            (name, builtin, builtin.max_len().map_or(vec(rows), |len| vec(rows).array(is_sized.then_some(len))))
        },
    )
}

fn input_vertices(language: Language) -> Type {
    let fields = per_vertex(language, true).map(|(name, _, ty)| Field { name: name.into(), ty, precision: None });
    Type::structure("gl_PerVertex", 0, fields.collect()).array(None)
}

/// An input or an output of the language's stage.
fn stage_variable(name: &str, language: Language) -> Option<(BuiltinVariable, Storage, Type)> {
    use {BuiltinVariable::*, Stage::*, Storage::*};
    let member = |storage| per_vertex(language, false).find(|it| it.0 == name).map(|(_, it, ty)| (it, storage, ty));
    let (is_fixed, has_color_variables) = (language.compatibility, !language.since(NEVER, 300));
    let is_instanced = language.has(Extensions::ARB_draw_instanced);
    Some(match (language.stage, name) {
        (Vertex, "gl_VertexID") if language.since(130, 300) => (VertexId, Input, Type::INT),
        (Vertex, "gl_InstanceID") if is_instanced || language.since(140, 300) => (InstanceId, Input, Type::INT),
        (Vertex, "gl_InstanceIDARB") if is_instanced => (InstanceId, Input, Type::INT),
        (Vertex, _) => match attribute(name).filter(|_| is_fixed) {
            Some((attribute, rows)) => (Attribute(attribute), Input, vec(rows)),
            None => member(Output)?,
        },
        (Geometry, "gl_in") => (InputVertices, Input, input_vertices(language)),
        (Geometry, "gl_PrimitiveIDIn") => (InputPrimitiveId, Input, Type::INT),
        (Geometry, "gl_PrimitiveID") => (PrimitiveId, Output, Type::INT),
        (Geometry, "gl_Layer") => (Layer, Output, Type::INT),
        (Geometry, _) => member(Output)?,
        (Fragment, "gl_FragCoord") => (FragCoord, Input, vec(4)),
        (Fragment, "gl_FrontFacing") => (FrontFacing, Input, Type::BOOL),
        (Fragment, "gl_PointCoord") => (PointCoord, Input, vec(2)),
        (Fragment, "gl_PrimitiveID") if language.since(150, NEVER) => (PrimitiveId, Input, Type::INT),
        (Fragment, "gl_ClipDistance" | "gl_TexCoord" | "gl_FogFragCoord") => member(Input)?,
        (Fragment, "gl_Color") if is_fixed => (Color(0), Input, vec(4)),
        (Fragment, "gl_SecondaryColor") if is_fixed => (Color(1), Input, vec(4)),
        (Fragment, "gl_FragColor") if has_color_variables => (FragColor, Output, vec(4)),
        (Fragment, "gl_FragData") if has_color_variables => {
            (FragData, Output, vec(4).array(Some(draw_buffers(language) as u32)))
        }
        (Fragment, "gl_FragDepth") if language.since(0, 300) => (FragDepth, Output, Type::FLOAT),
        (Fragment, "gl_FragDepthEXT") if language.has(Extensions::EXT_frag_depth) => (FragDepth, Output, Type::FLOAT),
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
        Position | FragDepth | VertexId | InstanceId => Some(Precision::High),
        _ => Some(Precision::Medium),
    };
    let precision = precision.filter(|_| language.is_es);
    let qualifiers = Qualifiers { is_const: value.is_some(), precision, ..Qualifiers::default() };
    let initial = value.map(|value| vec![value as u32]);
    Some(Variable { builtin: Some(builtin), initial, ..Variable::new(name, ty, storage, qualifiers) })
}
