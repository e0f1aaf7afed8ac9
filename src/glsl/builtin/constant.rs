//! The constants that tell a shader the implementation's limits.

use crate::glsl::feature::*;
use crate::glsl::resources::*;
use crate::glsl::{Extensions, Language};
use crate::render::fixed::{CLIP_PLANES, LIGHTS, TEXTURE_UNITS};
use crate::render::{MAX_COLOR_TARGETS, MAX_FEEDBACK_BUFFERS};

const NEVER: u16 = Language::NEVER;

/// The components of an `int` or an `ivec3`.
pub fn constant(name: &str, language: Language) -> Option<Vec<u32>> {
    let vector = |values: [u32; 3]| Some(values.to_vec());
    let has_offsets = language.allows(crate::glsl::feature::INTEGERS);
    match name {
        "gl_MinProgramTexelOffset" if has_offsets => Some(vec![TEXEL_OFFSETS[0] as u32]),
        "gl_MaxProgramTexelOffset" if has_offsets => Some(vec![TEXEL_OFFSETS[1] as u32]),
        "gl_MaxComputeWorkGroupCount" if language.allows(COMPUTE) => vector(MAX_WORK_GROUP_COUNT),
        "gl_MaxComputeWorkGroupSize" if language.allows(COMPUTE) => vector(MAX_WORK_GROUP_SIZE),
        _ => {
            let name = name.strip_prefix("gl_Max")?;
            let (exists, count) = of_implementation(name, language).or_else(|| of_stage(name, language))?;
            exists.then(|| vec![count as u32])
        }
    }
}

/// Whether the language has the constant, and its value.
fn of_implementation(name: &str, language: Language) -> Option<(bool, usize)> {
    let (is_desktop, is_fixed, has) = (!language.is_es, language.compatibility, |feature| language.allows(feature));
    let has_es31 = language.since(450, 310) || language.has(Extensions::ARB_ES3_1_compatibility);
    Some(match name {
        "Lights" => (is_fixed, LIGHTS),
        "ClipPlanes" => (is_fixed, CLIP_PLANES),
        "TextureUnits" | "TextureCoords" => (is_fixed, TEXTURE_UNITS),
        "ClipDistances" => (has(CLIP_DISTANCES), CLIP_PLANES),
        "CullDistances" | "CombinedClipAndCullDistances" => (has(CULL_DISTANCES), CLIP_PLANES),
        "VertexAttribs" => (true, MAX_VERTEX_ATTRIBS),
        "VertexUniformVectors" | "FragmentUniformVectors" => (language.since(410, 100), MAX_UNIFORM_COMPONENTS / 4),
        "VaryingFloats" => (is_desktop, MAX_VARYING_COMPONENTS),
        "VaryingComponents" => (language.since(130, NEVER), MAX_VARYING_COMPONENTS),
        "VaryingVectors" => (language.since(410, NEVER) || language.version == 100, MAX_VARYING_COMPONENTS / 4),
        "VertexOutputVectors" | "FragmentInputVectors" => (language.since(NEVER, 300), MAX_VARYING_COMPONENTS / 4),
        "VertexOutputComponents" | "FragmentInputComponents" => (language.since(150, NEVER), MAX_VARYING_COMPONENTS),
        "VertexUniformComponents" | "FragmentUniformComponents" => (is_desktop, MAX_UNIFORM_COMPONENTS),
        "TextureImageUnits" => (true, MAX_STAGE_TEXTURES),
        "CombinedTextureImageUnits" => (true, MAX_COMBINED_TEXTURES),
        "DrawBuffers" => (true, MAX_COLOR_TARGETS),
        "DualSourceDrawBuffersEXT" => (language.has(Extensions::EXT_blend_func_extended), MAX_DUAL_SOURCE_TARGETS),
        "GeometryVaryingComponents" => (language.since(150, NEVER), MAX_VARYING_COMPONENTS),
        "GeometryOutputVertices" => (has(GEOMETRY), MAX_GEOMETRY_VERTICES),
        "GeometryTotalOutputComponents" => (has(GEOMETRY), MAX_GEOMETRY_COMPONENTS),
        "TessControlTotalOutputComponents" => (has(TESSELLATION), MAX_CONTROL_COMPONENTS),
        "TessPatchComponents" => (has(TESSELLATION), MAX_PATCH_COMPONENTS),
        "PatchVertices" => (has(TESSELLATION), MAX_PATCH_VERTICES),
        "TessGenLevel" => (has(TESSELLATION), MAX_TESS_LEVEL),
        "Viewports" => (has(VIEWPORTS), MAX_VIEWPORTS),
        "Samples" => (has_es31 && is_desktop || !is_desktop && has(SAMPLE_VARIABLES), MAX_SAMPLES),
        "ImageUnits" => (has(IMAGES), MAX_IMAGE_UNITS),
        "ImageSamples" => (has(IMAGES) && is_desktop, MAX_SAMPLES),
        "CombinedImageUniforms" => (has(IMAGES), MAX_COMBINED_IMAGES),
        "CombinedImageUnitsAndFragmentOutputs" => (has(IMAGES) && is_desktop, MAX_OUTPUT_RESOURCES),
        "CombinedShaderOutputResources" => (has_es31 || language.since(430, 310), MAX_OUTPUT_RESOURCES),
        "CombinedAtomicCounters" => (has(ATOMIC_COUNTERS), MAX_COMBINED_COUNTERS),
        "CombinedAtomicCounterBuffers" => (has(ATOMIC_COUNTERS), MAX_COMBINED_COUNTER_BUFFERS),
        "AtomicCounterBindings" => (has(ATOMIC_COUNTERS), MAX_COUNTER_BINDINGS),
        "AtomicCounterBufferSize" => (has(ATOMIC_COUNTERS), MAX_COUNTER_BUFFER_BYTES),
        "TransformFeedbackBuffers" => (has(ENHANCED_LAYOUTS), MAX_FEEDBACK_BUFFERS),
        "TransformFeedbackInterleavedComponents" => (has(ENHANCED_LAYOUTS), MAX_INTERLEAVED_FEEDBACK_COMPONENTS),
        _ => return None,
    })
}

/// The same for a name that is a stage and then a resource.
fn of_stage(name: &str, language: Language) -> Option<(bool, usize)> {
    let has = |feature| language.allows(feature);
    let stages = [
        ("Vertex", true),
        ("Fragment", true),
        ("Compute", has(COMPUTE)),
        ("Geometry", has(GEOMETRY)),
        ("TessControl", has(TESSELLATION)),
        ("TessEvaluation", has(TESSELLATION)),
    ];
    let (stage, has_stage) = stages.into_iter().find(|stage| name.starts_with(stage.0))?;
    // On the desktop, images and counters bring their constants for every stage.
    let counts = |feature| has(feature) && (has_stage || !language.is_es) || stage == "Compute" && has_stage;
    let is_between = !matches!(stage, "Vertex" | "Fragment" | "Compute");
    Some(match &name[stage.len()..] {
        "UniformComponents" => (has_stage, MAX_UNIFORM_COMPONENTS),
        "TextureImageUnits" => (has_stage && stage != "Fragment", MAX_STAGE_TEXTURES),
        "InputComponents" | "OutputComponents" => (has_stage && is_between, MAX_VARYING_COMPONENTS),
        "ImageUniforms" => (counts(IMAGES), MAX_STAGE_IMAGES),
        "AtomicCounters" => (counts(ATOMIC_COUNTERS), MAX_STAGE_COUNTERS),
        "AtomicCounterBuffers" => (counts(ATOMIC_COUNTERS), MAX_STAGE_COUNTER_BUFFERS),
        _ => return None,
    })
}
