//! The variables that the language declares.

use super::constant::constant;
use super::state::State;
use crate::glsl::feature::*;
use crate::glsl::resources::*;
use crate::glsl::tree::{Qualifiers, Storage, Variable};
use crate::glsl::{Extensions, Field, Language, Precision, Scalar, Stage, Type};
use crate::render::MAX_COLOR_TARGETS;
use crate::render::fixed::{Attribute, CLIP_PLANES, TEXTURE_UNITS};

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
    BaseVertex,
    BaseInstance,
    DrawId,
    /// `gl_out`.
    OutputVertices,
    InvocationId,
    PatchVerticesIn,
    TessLevelOuter,
    TessLevelInner,
    TessCoord,
    BoundingBox,
    CullDistance,
    ViewportIndex,
    SampleId,
    SamplePosition,
    SampleMaskIn,
    SampleMask,
    NumSamples,
    HelperInvocation,
    FragStencilRef,
    /// The second source of blending in ES 1.00.
    SecondaryFragColor,
    SecondaryFragData,
    LastFragData,
    NumWorkGroups,
    WorkGroupId,
    LocalInvocationId,
    GlobalInvocationId,
    LocalInvocationIndex,
}

impl BuiltinVariable {
    /// The most elements that an array declared without a length may get.
    pub fn max_len(self) -> Option<u32> {
        match self {
            Self::TexCoord => Some(TEXTURE_UNITS as u32),
            Self::ClipDistance | Self::CullDistance => Some(CLIP_PLANES as u32),
            _ => None,
        }
    }

    /// Whether, as an output, it is a member of `gl_PerVertex`.
    pub fn is_per_vertex(self) -> bool {
        PER_VERTEX.iter().any(|member| member.1 == self)
    }

    pub fn is_vertex_array(self) -> bool {
        matches!(self, Self::InputVertices | Self::OutputVertices)
    }
}

const NEVER: u16 = Language::NEVER;

const fn vec(rows: u8) -> Type {
    Type::vector(Scalar::Float, rows)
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

/// The members of `gl_PerVertex`: name, meaning, and floats in one element.
const PER_VERTEX: [(&str, BuiltinVariable, u8); 11] = [
    ("gl_Position", BuiltinVariable::Position, 4),
    ("gl_PointSize", BuiltinVariable::PointSize, 1),
    ("gl_ClipDistance", BuiltinVariable::ClipDistance, 1),
    ("gl_CullDistance", BuiltinVariable::CullDistance, 1),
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

fn has_member(builtin: BuiltinVariable, language: Language) -> bool {
    match (builtin, language.stage) {
        (BuiltinVariable::PointSize, Stage::Geometry) if language.is_es => {
            language.has(Extensions::EXT_geometry_point_size | Extensions::OES_geometry_point_size)
        }
        (BuiltinVariable::PointSize, Stage::TessControl | Stage::TessEvaluation) if language.is_es => {
            language.has(Extensions::EXT_tessellation_point_size | Extensions::OES_tessellation_point_size)
        }
        (BuiltinVariable::Position | BuiltinVariable::PointSize, _) => true,
        (BuiltinVariable::ClipDistance, _) => language.allows(CLIP_DISTANCES),
        (BuiltinVariable::CullDistance, _) => language.allows(CULL_DISTANCES),
        _ => language.compatibility,
    }
}

/// Those members that the language has. Arrays get their greatest length if `is_sized`, and otherwise none.
pub fn per_vertex(language: Language, is_sized: bool) -> impl Iterator<Item = (&'static str, BuiltinVariable, Type)> {
    PER_VERTEX.into_iter().filter(move |member| has_member(member.1, language)).map(move |(name, builtin, rows)| {
        (name, builtin, builtin.max_len().map_or(vec(rows), |len| vec(rows).array(is_sized.then_some(len))))
    })
}

fn vertices(language: Language) -> Type {
    let fields = per_vertex(language, true).map(|(name, _, ty)| Field { name: name.into(), ty, precision: None });
    Type::structure("gl_PerVertex", 0, fields.collect()).array(None)
}

type Declared = Option<(BuiltinVariable, Storage, Type)>;

fn member(name: &str, storage: Storage, language: Language) -> Declared {
    per_vertex(language, false).find(|it| it.0 == name).map(|(_, builtin, ty)| (builtin, storage, ty))
}

fn of_vertex(name: &str, language: Language) -> Declared {
    use {BuiltinVariable::*, Storage::*};
    let is_instanced = language.has(Extensions::ARB_draw_instanced);
    let (has_parameters, is_46) = (language.has(Extensions::ARB_shader_draw_parameters), language.since(460, NEVER));
    let is_parameter = |core: &str| name == core && is_46 || name.strip_suffix("ARB") == Some(core) && has_parameters;
    Some(match name {
        "gl_VertexID" if language.allows(INTEGERS) => (VertexId, Input, Type::INT),
        "gl_InstanceID" if is_instanced || language.since(140, 300) => (InstanceId, Input, Type::INT),
        "gl_InstanceID" if language.has(Extensions::EXT_gpu_shader4) => (InstanceId, Input, Type::INT),
        "gl_InstanceIDEXT" if language.has(Extensions::EXT_draw_instanced) => (InstanceId, Input, Type::INT),
        "gl_InstanceIDARB" if is_instanced => (InstanceId, Input, Type::INT),
        "gl_Layer" if language.has(Extensions::AMD_vertex_shader_layer) => (Layer, Output, Type::INT),
        "gl_ViewportIndex" if language.has(Extensions::AMD_vertex_shader_viewport_index) => {
            (ViewportIndex, Output, Type::INT)
        }
        _ if is_parameter("gl_BaseVertex") => (BaseVertex, Input, Type::INT),
        _ if is_parameter("gl_BaseInstance") => (BaseInstance, Input, Type::INT),
        _ if is_parameter("gl_DrawID") => (DrawId, Input, Type::INT),
        _ => match attribute(name).filter(|_| language.compatibility) {
            Some((attribute, rows)) => (Attribute(attribute), Input, vec(rows)),
            None => vertex_output(name, language)?,
        },
    })
}

/// Of the vertex and the tessellation evaluation stages.
fn vertex_output(name: &str, language: Language) -> Declared {
    let chooses_layer = language.has(Extensions::ARB_shader_viewport_layer_array);
    match name {
        "gl_Layer" if chooses_layer => Some((BuiltinVariable::Layer, Storage::Output, Type::INT)),
        "gl_ViewportIndex" if chooses_layer => Some((BuiltinVariable::ViewportIndex, Storage::Output, Type::INT)),
        _ => member(name, Storage::Output, language),
    }
}

fn of_tessellation(name: &str, language: Language) -> Declared {
    use {BuiltinVariable::*, Storage::*};
    let is_control = language.stage == Stage::TessControl;
    let levels = if is_control { Output } else { Input };
    let is_bounding_box = match name {
        "gl_BoundingBox" => language.since(NEVER, 320) || language.has(Extensions::ARB_ES3_2_compatibility),
        "gl_BoundingBoxARB" => language.has(Extensions::ARB_ES3_2_compatibility),
        "gl_BoundingBoxEXT" => language.has(Extensions::EXT_primitive_bounding_box),
        "gl_BoundingBoxOES" => language.has(Extensions::OES_primitive_bounding_box),
        _ => false,
    };
    Some(match name {
        "gl_in" => (InputVertices, Input, vertices(language)),
        "gl_PatchVerticesIn" => (PatchVerticesIn, Input, Type::INT),
        "gl_PrimitiveID" => (InputPrimitiveId, Input, Type::INT),
        "gl_TessLevelOuter" => (TessLevelOuter, levels, Type::FLOAT.array(Some(4))),
        "gl_TessLevelInner" => (TessLevelInner, levels, Type::FLOAT.array(Some(2))),
        "gl_TessCoord" if !is_control => (TessCoord, Input, vec(3)),
        _ if !is_control => vertex_output(name, language)?,
        "gl_InvocationID" => (InvocationId, Input, Type::INT),
        "gl_out" => (OutputVertices, Output, vertices(language)),
        _ if is_bounding_box => (BoundingBox, Output, vec(4).array(Some(2))),
        _ => return None,
    })
}

fn of_geometry(name: &str, language: Language) -> Declared {
    use {BuiltinVariable::*, Storage::*};
    Some(match name {
        "gl_in" => (InputVertices, Input, vertices(language)),
        "gl_PrimitiveIDIn" => (InputPrimitiveId, Input, Type::INT),
        "gl_InvocationID" if language.allows(INVOCATIONS) => (InvocationId, Input, Type::INT),
        "gl_PrimitiveID" => (PrimitiveId, Output, Type::INT),
        "gl_Layer" => (Layer, Output, Type::INT),
        "gl_ViewportIndex" if language.allows(VIEWPORTS) => (ViewportIndex, Output, Type::INT),
        _ => member(name, Output, language)?,
    })
}

fn of_fragment(name: &str, language: Language) -> Declared {
    use {BuiltinVariable::*, Extensions as E, Storage::*};
    let (is_fixed, has_samples) = (language.compatibility, language.allows(SAMPLE_VARIABLES));
    let has_colors = is_fixed || !language.since(420, 300);
    let has_second = has_colors && language.has(E::EXT_blend_func_extended);
    let sees_layer = language.since(430, NEVER) || language.has(E::ARB_fragment_layer_viewport);
    let (colors, mask) = (|len: usize| vec(4).array(Some(len as u32)), || Type::INT.array(Some(1)));
    Some(match name {
        "gl_FragCoord" => (FragCoord, Input, vec(4)),
        "gl_FrontFacing" => (FrontFacing, Input, Type::BOOL),
        "gl_PointCoord" => (PointCoord, Input, vec(2)),
        "gl_PrimitiveID" if language.allows(GEOMETRY) || language.has(E::EXT_gpu_shader4) => {
            (PrimitiveId, Input, Type::INT)
        }
        "gl_Layer" if sees_layer || language.is_es && language.allows(GEOMETRY) => (Layer, Input, Type::INT),
        "gl_ViewportIndex" if sees_layer || language.has(E::OES_viewport_array) => (ViewportIndex, Input, Type::INT),
        "gl_ClipDistance" | "gl_CullDistance" | "gl_TexCoord" | "gl_FogFragCoord" => member(name, Input, language)?,
        "gl_Color" if is_fixed => (Color(0), Input, vec(4)),
        "gl_SecondaryColor" if is_fixed => (Color(1), Input, vec(4)),
        "gl_SampleID" if has_samples => (SampleId, Input, Type::INT),
        "gl_SamplePosition" if has_samples => (SamplePosition, Input, vec(2)),
        "gl_NumSamples" if has_samples => (NumSamples, Input, Type::INT),
        "gl_SampleMask" if has_samples => (SampleMask, Output, mask()),
        "gl_SampleMaskIn" if language.since(400, 320) || language.has(E::ARB_gpu_shader5 | E::OES_sample_variables) => {
            (SampleMaskIn, Input, mask())
        }
        "gl_HelperInvocation" if language.since(450, 310) || language.has(E::ARB_ES3_1_compatibility) => {
            (HelperInvocation, Input, Type::BOOL)
        }
        "gl_FragColor" if has_colors => (FragColor, Output, vec(4)),
        "gl_FragData" if has_colors => (FragData, Output, colors(MAX_COLOR_TARGETS)),
        "gl_SecondaryFragColorEXT" if has_second => (SecondaryFragColor, Output, vec(4)),
        "gl_SecondaryFragDataEXT" if has_second => (SecondaryFragData, Output, colors(MAX_DUAL_SOURCE_TARGETS)),
        "gl_LastFragData" if language.allows(FRAMEBUFFER_FETCH) && !language.since(130, 300) => {
            (LastFragData, Input, colors(MAX_COLOR_TARGETS))
        }
        "gl_FragDepth" if language.since(0, 300) => (FragDepth, Output, Type::FLOAT),
        "gl_FragDepthEXT" if language.has(E::EXT_frag_depth) => (FragDepth, Output, Type::FLOAT),
        "gl_FragStencilRefARB" if language.has(E::ARB_shader_stencil_export) => (FragStencilRef, Output, Type::INT),
        "gl_FragStencilRefAMD" if language.has(E::AMD_shader_stencil_export) => (FragStencilRef, Output, Type::INT),
        _ => return None,
    })
}

/// The checker knows `gl_WorkGroupSize`, which is a constant.
fn of_compute(name: &str) -> Declared {
    let (builtin, rows) = match name {
        "gl_NumWorkGroups" => (BuiltinVariable::NumWorkGroups, 3),
        "gl_WorkGroupID" => (BuiltinVariable::WorkGroupId, 3),
        "gl_LocalInvocationID" => (BuiltinVariable::LocalInvocationId, 3),
        "gl_GlobalInvocationID" => (BuiltinVariable::GlobalInvocationId, 3),
        "gl_LocalInvocationIndex" => (BuiltinVariable::LocalInvocationIndex, 1),
        _ => return None,
    };
    Some((builtin, Storage::Input, Type::vector(Scalar::Uint, rows)))
}

/// An input or an output of the language's stage.
fn stage_variable(name: &str, language: Language) -> Declared {
    match language.stage {
        Stage::Vertex => of_vertex(name, language),
        Stage::TessControl | Stage::TessEvaluation => of_tessellation(name, language),
        Stage::Geometry => of_geometry(name, language),
        Stage::Fragment => of_fragment(name, language),
        Stage::Compute => of_compute(name),
    }
}

/// The declaration of `name`, if the language has one. Inputs and uniforms are read-only.
pub fn variable(name: &str, language: Language) -> Option<Variable> {
    use BuiltinVariable::*;
    let initial = constant(name, language);
    let (builtin, storage, ty) = match &initial {
        Some(words) => (Constant, Storage::Global, Type::vector(Scalar::Int, words.len() as u8)),
        None => stage_variable(name, language).or_else(|| {
            let state = super::state::State::named(name, language)?;
            Some((State(state), Storage::Uniform, state.ty()))
        })?,
    };
    let precision = match builtin {
        FrontFacing | HelperInvocation | State(_) | InputVertices | OutputVertices => None,
        Constant | PointCoord | FragColor | FragData | LastFragData | SamplePosition => Some(Precision::Medium),
        PointSize | FragCoord if language.version == 100 => Some(Precision::Medium),
        _ => Some(Precision::High),
    };
    let qualifiers = Qualifiers {
        is_const: initial.is_some(),
        precision: precision.filter(|_| language.is_es),
        patch: matches!(builtin, TessLevelOuter | TessLevelInner | BoundingBox),
        ..Qualifiers::default()
    };
    Some(Variable { builtin: Some(builtin), initial, ..Variable::new(name, ty, storage, qualifiers) })
}
