//! The dialects that have each group of functions.

use crate::glsl::{Extensions, Language, Stage, feature};

const NEVER: u16 = Language::NEVER;

/// The name in the table of a function that an enabled extension gives with a suffix.
pub fn without_suffix(name: &str, language: Language) -> Option<&str> {
    let is_vote = |name: &str| matches!(name, "anyInvocation" | "allInvocations" | "allInvocationsEqual");
    let (plain, suffix) = name.split_at_checked(name.len().checked_sub(3)?)?;
    let extension = match suffix {
        "ARB" if is_vote(plain) => Extensions::ARB_shader_group_vote,
        "EXT" if is_vote(plain) => Extensions::EXT_shader_group_vote,
        "ARB" if !matches!(plain.strip_prefix("atomicCounter")?, "" | "Increment" | "Decrement") => {
            Extensions::ARB_shader_atomic_counter_ops
        }
        _ => return None,
    };
    language.has(extension).then_some(plain)
}

pub fn always(_: Language) -> bool {
    true
}

pub fn since<const DESKTOP: u16, const ES: u16>(language: Language) -> bool {
    language.since(DESKTOP, ES)
}

/// Each has the first versions, and the extensions that bring it earlier.
macro_rules! groups {
    ($($name:ident = $desktop:expr, $es:expr $(, $extension:ident)*;)*) => {$(
        pub fn $name(language: Language) -> bool {
            language.since($desktop, $es) $(|| language.has(Extensions::$extension))*
        }
    )*};
}

groups! {
    desktop = 110, NEVER;
    with_integers = 130, 300, EXT_gpu_shader4;
    with_truncate = NEVER, NEVER, EXT_gpu_shader4;
    with_bit_encoding = 330, 300, ARB_shader_bit_encoding, ARB_gpu_shader5;
    with_short_packing = 420, 300, ARB_shading_language_packing;
    with_unorm_packing = 400, 300, ARB_shading_language_packing, ARB_gpu_shader5;
    with_byte_packing = 400, 310, ARB_shading_language_packing, ARB_gpu_shader5;
    with_bit_fields = 400, 310, ARB_gpu_shader5;
    since_460 = 460, NEVER;
}

pub fn with_derivatives(language: Language) -> bool {
    language.stage == Stage::Fragment
        && (language.since(110, 300) || language.has(Extensions::OES_standard_derivatives))
}

pub fn with_derivative_control(language: Language) -> bool {
    with_derivatives(language) && (language.since(450, NEVER) || language.has(Extensions::ARB_derivative_control))
}

pub fn with_interpolation(language: Language) -> bool {
    language.stage == Stage::Fragment && language.allows(feature::SAMPLE_INTERPOLATION)
}

pub fn with_integer_mix(language: Language) -> bool {
    let extensions = Extensions::EXT_shader_integer_mix | Extensions::ARB_ES3_1_compatibility;
    language.since(450, 310) || language.since(130, 300) && language.has(extensions)
}

pub fn with_fma(language: Language) -> bool {
    language.allows(feature::GPU_SHADER5)
}

pub fn with_doubles(language: Language) -> bool {
    language.allows(feature::DOUBLES)
}

pub fn with_counters(language: Language) -> bool {
    language.allows(feature::ATOMIC_COUNTERS)
}

pub fn with_atomics(language: Language) -> bool {
    language.allows(feature::STORAGE_BLOCKS) || in_compute(language)
}

pub fn with_fence(language: Language) -> bool {
    language.allows(feature::IMAGES) || with_partial_fences(language)
}

pub fn with_partial_fences(language: Language) -> bool {
    language.allows(feature::COMPUTE)
}

pub fn in_compute(language: Language) -> bool {
    language.stage == Stage::Compute
}

pub fn in_groups(language: Language) -> bool {
    matches!(language.stage, Stage::Compute | Stage::TessControl)
}
