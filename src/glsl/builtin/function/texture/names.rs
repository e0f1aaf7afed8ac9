//! Which texture functions exist. A name spells out what its function does, so names are parsed and not listed.

use super::{Form, Operation, Overload, TextureFunction, has_levels, is_array, is_cube, is_multisampled};
use crate::glsl::{Extensions, Language, SamplerType, Scalar, Stage};
use crate::render::TextureShape::{self, *};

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

pub fn overloads(name: &str, language: Language) -> Vec<Overload> {
    let has_cube_arrays = language.has(Extensions::ARB_texture_cube_map_array);
    let is_offered =
        |function: &TextureFunction| language.since(130, 300) || has_cube_arrays && function.sampler.shape == CubeArray;
    let generic = generic_form(name).into_iter().flat_map(for_every_sampler).filter(is_offered);
    let legacy = legacy_function(name).filter(|function| function.is_legacy_in(language));
    let functions = generic.chain(legacy).filter(|function| function.exists());
    functions.flat_map(|function| function.overloads(language.stage == Stage::Fragment)).collect()
}

/// What follows `texture` or the sampler's kind. `gradients` is the spelling for those.
fn filtering_form(suffix: &str, gradients: &str, has_offset: bool) -> Option<Form> {
    let operation = match suffix.strip_prefix("Proj").unwrap_or(suffix) {
        "" => Operation::Implicit,
        "Lod" => Operation::Explicit,
        other => (other == gradients).then_some(Operation::Gradients)?,
    };
    Some(Form { operation, projects: suffix.starts_with("Proj"), has_offset })
}

fn generic_form(name: &str) -> Option<Form> {
    let has_offset = name.ends_with("Offset");
    match name.strip_suffix("Offset").unwrap_or(name) {
        "texelFetch" => Some(Form { operation: Operation::Fetch, projects: false, has_offset }),
        "textureSize" if !has_offset => Some(Form { operation: Operation::Size, projects: false, has_offset }),
        other => filtering_form(other.strip_prefix("texture")?, "Grad", has_offset),
    }
}

fn for_every_sampler(form: Form) -> impl Iterator<Item = TextureFunction> {
    let kinds = [(Scalar::Float, false), (Scalar::Float, true), (Scalar::Int, false), (Scalar::Uint, false)];
    let samplers =
        move |shape| kinds.map(|(result, is_shadow)| SamplerType { shape, result, is_shadow, is_external: false });
    SHAPES.into_iter().flat_map(samplers).map(move |sampler| TextureFunction { sampler, form, is_legacy: false })
}

fn legacy_function(name: &str) -> Option<TextureFunction> {
    let is_shadow = name.starts_with("shadow");
    let rest = name.strip_prefix(if is_shadow { "shadow" } else { "texture" })?;
    let (rest, shape) = LEGACY_SHAPES.iter().find_map(|&(word, shape)| Some((rest.strip_prefix(word)?, shape)))?;
    let sampler = SamplerType { shape, result: Scalar::Float, is_shadow, is_external: false };
    Some(TextureFunction { sampler, form: filtering_form(rest, "GradARB", false)?, is_legacy: true })
}

impl TextureFunction {
    /// Whether the form goes with the sampler.
    fn exists(self) -> bool {
        let (SamplerType { shape, is_shadow, .. }, Form { operation, projects, has_offset }) =
            (self.sampler, self.form);
        let filters = shape != Buffer && !is_multisampled(shape);
        let has_operation = match operation {
            Operation::Implicit => filters,
            Operation::Explicit => has_levels(shape) && !(is_shadow && matches!(shape, Cube | D2Array | CubeArray)),
            Operation::Gradients => filters && !(is_shadow && shape == CubeArray),
            Operation::Fetch => !is_shadow && !is_cube(shape),
            Operation::Size => true,
        };
        has_operation
            && (!is_shadow || filters && shape != D3)
            && (!projects || !is_cube(shape) && !is_array(shape))
            && (!has_offset || filters && !is_cube(shape))
    }

    fn is_legacy_in(self, language: Language) -> bool {
        let SamplerType { shape, is_shadow, .. } = self.sampler;
        let has_shape = match shape {
            D2 | Cube => true,
            D1 => !language.is_es,
            D3 => !language.is_es || language.has(Extensions::OES_texture_3D),
            Rectangle => language.has(Extensions::ARB_texture_rectangle) || language.since(140, Language::NEVER),
            _ => language.has(Extensions::EXT_texture_array),
        };
        let has_lod_extension = language.has(Extensions::ARB_shader_texture_lod);
        let has_operation = match self.form.operation {
            Operation::Explicit => language.stage != Stage::Fragment || has_lod_extension || language.since(130, 300),
            Operation::Gradients => has_lod_extension && !is_array(shape),
            _ => true,
        };
        let can_compare = !language.is_es && shape != Cube;
        has_shape && has_operation && (!is_shadow || can_compare) && !language.since(Language::NEVER, 300)
    }
}
