//! Which texture functions exist. A name spells out what its function does, so names are parsed and not listed.

use super::{Form, Offset, Operation, Overload, TextureFunction, has_levels, is_array, is_cube, is_multisampled};
use crate::glsl::{Extensions, Language, SamplerType, Scalar, Stage, feature};
use crate::render::TextureShape::{self, *};

const NEVER: u16 = Language::NEVER;

/// The longer names come before their prefixes.
const LEGACY_SHAPES: [(&str, TextureShape); 7] = [
    ("1DArray", D1Array),
    ("2DArray", D2Array),
    ("2DRect", Rectangle),
    ("1D", D1),
    ("2D", D2),
    ("3D", D3),
    ("Cube", Cube),
];

/// A language that lacks one of these has no keyword for its samplers, so their overloads do no harm.
const SHAPES: [TextureShape; 11] =
    [D2, Cube, D3, D2Array, D1, D1Array, Rectangle, CubeArray, Buffer, D2Multisample, D2MultisampleArray];

const EXTERNAL: SamplerType = SamplerType { shape: D2, result: Scalar::Float, is_shadow: false, is_external: true };

pub fn overloads(name: &str, language: Language) -> Vec<Overload> {
    let generic = generic_form(name, language).into_iter().flat_map(for_every_sampler);
    let generic = generic.filter(|function| function.is_generic_in(language));
    let legacy = legacy_functions(name).into_iter().flatten().filter(|function| function.is_legacy_in(language));
    let added = language.has(Extensions::EXT_gpu_shader4).then(|| shader4_functions(name)).flatten();
    // With the extension, its functions take the place of the older ones of the same name.
    let legacy = legacy.filter(|function| added.is_none() || function.sampler.is_external);
    let functions =
        generic.chain(legacy).chain(added.iter().flatten().copied()).filter(|function| function.exists(language));
    functions.flat_map(|function| function.overloads(language)).collect()
}

/// Whether gathers can compare, choose a component and read rectangles.
pub(super) fn has_full_gathers(language: Language) -> bool {
    language.since(400, 310) || language.has(Extensions::ARB_gpu_shader5)
}

/// What follows `texture` or the sampler's kind. `gradients` is the spelling for those.
fn filtering_form(suffix: &str, gradients: &str, offset: Offset) -> Option<Form> {
    let operation = match suffix.strip_prefix("Proj").unwrap_or(suffix) {
        "" => Operation::Implicit,
        "Lod" => Operation::Explicit,
        other => (other == gradients).then_some(Operation::Gradients)?,
    };
    Some(Form { operation, projects: suffix.starts_with("Proj"), offset })
}

/// `None` too for a name that came with a later version or an extension than the language has.
fn generic_form(name: &str, language: Language) -> Option<Form> {
    let offers = |desktop, extensions| language.since(desktop, NEVER) || language.has(extensions);
    let (stem, offset) = match (name.strip_suffix("Offset"), name) {
        (Some(stem), _) => (stem, Offset::Shared),
        (_, "textureGatherOffsets") if language.allows(feature::GPU_SHADER5) => ("textureGather", Offset::ByTexel),
        _ => (name, Offset::None),
    };
    let operation = match stem {
        "texelFetch" => Operation::Fetch,
        "textureSize" => Operation::Size,
        "textureGather" if has_full_gathers(language) || language.has(Extensions::ARB_texture_gather) => {
            Operation::Gather
        }
        "textureQueryLod" if offers(400, Extensions::ARB_texture_query_lod) => Operation::QueryLod,
        "textureQueryLOD" if offers(NEVER, Extensions::ARB_texture_query_lod | Extensions::EXT_texture_query_lod) => {
            Operation::QueryLod
        }
        "textureQueryLevels" if offers(430, Extensions::ARB_texture_query_levels) => Operation::QueryLevels,
        "textureSamples" if offers(450, Extensions::ARB_shader_texture_image_samples) => Operation::QuerySamples,
        other => return filtering_form(other.strip_prefix("texture")?, "Grad", offset),
    };
    let takes_offset = matches!(operation, Operation::Fetch | Operation::Gather);
    (takes_offset || offset == Offset::None).then_some(Form { operation, projects: false, offset })
}

fn for_every_sampler(form: Form) -> impl Iterator<Item = TextureFunction> {
    let kinds = [(Scalar::Float, false), (Scalar::Float, true), (Scalar::Int, false), (Scalar::Uint, false)];
    let samplers =
        move |shape| kinds.map(|(result, is_shadow)| SamplerType { shape, result, is_shadow, is_external: false });
    let all = SHAPES.into_iter().flat_map(samplers).chain([EXTERNAL]);
    all.map(move |sampler| TextureFunction { sampler, form, is_legacy: false })
}

fn legacy_functions(name: &str) -> Option<Vec<TextureFunction>> {
    let is_shadow = name.starts_with("shadow");
    let rest = name.strip_prefix(if is_shadow { "shadow" } else { "texture" })?;
    let (rest, shape) = LEGACY_SHAPES.iter().find_map(|&(word, shape)| Some((rest.strip_prefix(word)?, shape)))?;
    let form = filtering_form(rest, "GradARB", Offset::None)?;
    let named = SamplerType { shape, result: Scalar::Float, is_shadow, is_external: false };
    let samplers = [named].into_iter().chain((shape == D2 && !is_shadow).then_some(EXTERNAL));
    Some(samplers.map(|sampler| TextureFunction { sampler, form, is_legacy: true }).collect())
}

/// `EXT_gpu_shader4` has nearly all that GLSL 1.30 has, with the sampler's kind in each name.
fn shader4_functions(name: &str) -> Option<Vec<TextureFunction>> {
    let (stem, offset) = name.strip_suffix("Offset").map_or((name, Offset::None), |stem| (stem, Offset::Shared));
    let prefixes = ["texelFetch", "textureSize", "texture", "shadow"];
    let (prefix, rest) = prefixes.into_iter().find_map(|prefix| Some((prefix, stem.strip_prefix(prefix)?)))?;
    let mut shapes = LEGACY_SHAPES.into_iter().chain([("Buffer", Buffer)]);
    let (rest, shape) = shapes.find_map(|(word, shape)| Some((rest.strip_prefix(word)?, shape)))?;
    let form = match (prefix, rest, offset) {
        ("texelFetch", "", _) => Form { operation: Operation::Fetch, projects: false, offset },
        ("textureSize", "", Offset::None) => Form { operation: Operation::Size, projects: false, offset },
        ("texture" | "shadow", ..) => filtering_form(rest, "Grad", offset)?,
        _ => return None,
    };
    let is_named = |sampler: SamplerType| {
        sampler.shape == shape && sampler.is_shadow == (prefix == "shadow") && !sampler.is_external
    };
    let functions = for_every_sampler(form).filter(|function| is_named(function.sampler));
    Some(functions.map(|function| TextureFunction { is_legacy: true, ..function }).collect())
}

fn has_gathers(shape: TextureShape) -> bool {
    matches!(shape, D2 | D2Array | Cube | CubeArray | Rectangle)
}

impl TextureFunction {
    /// Whether the form goes with the sampler.
    fn exists(self, language: Language) -> bool {
        let SamplerType { shape, is_shadow, is_external, .. } = self.sampler;
        let (Form { operation, projects, offset }, filters) = (self.form, shape != Buffer && !is_multisampled(shape));
        let has_shadow_lod = language.has(Extensions::EXT_texture_shadow_lod);
        let has_operation = match operation {
            Operation::Implicit if is_shadow && shape == D2Array && offset != Offset::None => {
                !language.is_es || has_shadow_lod
            }
            Operation::Implicit => filters,
            Operation::Explicit if is_shadow && matches!(shape, Cube | D2Array | CubeArray) => {
                has_shadow_lod && !self.is_legacy
            }
            Operation::Explicit | Operation::QueryLevels => has_levels(shape),
            Operation::Gradients => filters && !(is_shadow && shape == CubeArray),
            Operation::Fetch => !is_shadow && !is_cube(shape),
            Operation::Gather if is_shadow || shape == Rectangle => has_full_gathers(language) && has_gathers(shape),
            Operation::Gather => has_gathers(shape),
            Operation::Size => true,
            Operation::QueryLod => has_levels(shape) && language.stage == Stage::Fragment,
            Operation::QuerySamples => is_multisampled(shape),
        };
        let is_plain = matches!(operation, Operation::Implicit | Operation::Fetch | Operation::Size);
        has_operation
            && (!is_external || is_plain && offset == Offset::None)
            && (!is_shadow || filters && shape != D3)
            && (!projects || !is_cube(shape) && !is_array(shape))
            && (offset == Offset::None || filters && !is_cube(shape))
    }

    fn is_generic_in(self, language: Language) -> bool {
        match self.form.operation {
            _ if self.sampler.is_external => language.has(Extensions::OES_EGL_image_external_essl3),
            Operation::Gather | Operation::QueryLod | Operation::QueryLevels | Operation::QuerySamples => true,
            _ => language.since(130, 300) || self.sampler.shape == CubeArray && language.allows(feature::CUBE_ARRAYS),
        }
    }

    /// ES 3.00 dropped these names, but Mesa keeps them and programs rely on that.
    fn is_legacy_in(self, language: Language) -> bool {
        let SamplerType { shape, is_shadow, is_external, .. } = self.sampler;
        if is_external {
            return language.has(Extensions::OES_EGL_image_external);
        }
        let has_shape = match shape {
            D2 | Cube => true,
            D1 => !language.is_es,
            D3 => language.since(110, 300) || language.has(Extensions::OES_texture_3D),
            Rectangle => language.has(Extensions::ARB_texture_rectangle) || language.since(140, NEVER),
            _ => language.has(Extensions::EXT_texture_array),
        };
        let has_lod_extension = language.has(Extensions::ARB_shader_texture_lod);
        let has_operation = match self.form.operation {
            Operation::Explicit => language.stage != Stage::Fragment || has_lod_extension || language.since(130, 300),
            Operation::Gradients => has_lod_extension && !is_array(shape),
            _ => true,
        };
        let can_compare = !language.is_es && shape != Cube;
        has_shape && has_operation && (!is_shadow || can_compare)
    }
}
