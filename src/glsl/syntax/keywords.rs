//! Which words are keywords, type names or reserved, in each version of the language.

use crate::glsl::{Extensions, Language, SamplerType, Scalar, Type};
use crate::render::TextureShape;

const NEVER: u16 = Language::NEVER;

pub enum Word {
    Keyword(&'static str),
    Type(Type),
    Reserved,
    Identifier,
}

/// Each row has the first desktop and ES version with the words.
const KEYWORDS: &[(u16, u16, &[&str])] = &[
    (110, 100, &["if", "else", "for", "do", "while", "break", "continue", "return", "discard", "true", "false"]),
    (110, 100, &["const", "uniform", "attribute", "varying", "in", "out", "inout", "struct"]),
    (120, 100, &["invariant"]),
    (120, 300, &["centroid"]),
    (130, 100, &["precision", "lowp", "mediump", "highp"]),
    (130, 300, &["switch", "case", "default", "flat", "smooth"]),
    (130, NEVER, &["noperspective"]),
];

/// The same for words that are reserved unless they are keywords or types.
const RESERVED: &[(u16, u16, &[&str])] = &[
    (110, 100, &["asm", "class", "union", "enum", "typedef", "template", "this", "goto", "switch", "default"]),
    (110, 100, &["inline", "noinline", "volatile", "public", "static", "extern", "external", "interface"]),
    (110, 100, &["long", "short", "double", "half", "fixed", "unsigned", "input", "output", "sizeof", "cast"]),
    (110, 100, &["hvec2", "hvec3", "hvec4", "dvec2", "dvec3", "dvec4", "fvec2", "fvec3", "fvec4", "namespace"]),
    (110, 100, &["using", "sampler1D", "sampler3D", "sampler1DShadow", "sampler2DShadow", "sampler2DRect"]),
    (110, 100, &["sampler3DRect", "sampler2DRectShadow", "packed"]),
    (120, 100, &["precision", "lowp", "mediump", "highp"]),
    (130, 100, &["flat", "superp"]),
    (130, 300, &["common", "partition", "active", "filter"]),
    (130, NEVER, &["row_major", "image1DShadow", "image2DShadow", "image1DArrayShadow", "image2DArrayShadow"]),
    (NEVER, 300, &["coherent", "restrict", "readonly", "writeonly", "resource", "atomic_uint", "noperspective"]),
    (NEVER, 300, &["patch", "sample", "subroutine", "sampler2DMS", "isampler2DMS", "usampler2DMS"]),
    (NEVER, 300, &["sampler2DMSArray", "isampler2DMSArray", "usampler2DMSArray"]),
];

/// Reserved since 1.30 and ES 3.00, each also with `i` or `u` before it.
const RESERVED_OPAQUE: &[&str] = &[
    "image1D",
    "image2D",
    "image3D",
    "imageCube",
    "image1DArray",
    "image2DArray",
    "imageBuffer",
    "sampler1D",
    "sampler1DArray",
    "sampler1DArrayShadow",
    "sampler2DRect",
    "samplerBuffer",
];

pub fn classify(word: &str, language: Language) -> Word {
    let find = |table: &[(u16, u16, &[&'static str])]| {
        let rows = table.iter().filter(|row| language.since(row.0, row.1));
        rows.flat_map(|row| row.2).copied().find(|&listed| listed == word)
    };
    let is_es3 = language.since(NEVER, 300);
    if let Some(keyword) = find(KEYWORDS) {
        let is_removed = is_es3 && matches!(keyword, "attribute" | "varying");
        return if is_removed { Word::Reserved } else { Word::Keyword(keyword) };
    }
    if matches!(word, "layout" | "packed" | "row_major") && has_layouts(language) {
        return if word == "layout" { Word::Keyword("layout") } else { Word::Identifier };
    }
    if let Some(ty) = basic_type(word, language) {
        return Word::Type(ty);
    }
    let is_opaque = |word: &str| language.since(130, 300) && RESERVED_OPAQUE.contains(&word);
    let is_reserved =
        find(RESERVED).is_some() || is_opaque(word) || word.strip_prefix(['i', 'u']).is_some_and(is_opaque);
    if is_reserved { Word::Reserved } else { Word::Identifier }
}

fn has_layouts(language: Language) -> bool {
    let extensions = Extensions::ARB_explicit_attrib_location
        | Extensions::ARB_fragment_coord_conventions
        | Extensions::ARB_separate_shader_objects
        | Extensions::ARB_uniform_buffer_object;
    language.since(140, 300) || language.has(extensions)
}

fn basic_type(word: &str, language: Language) -> Option<Type> {
    let size = |digit: u8| (b'2'..=b'4').contains(&digit).then(|| digit - b'0');
    let (scalar, rest) = match word.as_bytes() {
        b"void" => return Some(Type::Void),
        b"float" => return Some(Type::FLOAT),
        b"int" => return Some(Type::INT),
        b"bool" => return Some(Type::BOOL),
        b"uint" => return language.since(130, 300).then_some(Type::vector(Scalar::Uint, 1)),
        &[b'm', b'a', b't', side] => return Some(Type::matrix(size(side)?, size(side)?)),
        &[b'm', b'a', b't', columns, b'x', rows] if language.since(120, 300) => {
            return Some(Type::matrix(size(columns)?, size(rows)?));
        }
        [b'i', rest @ ..] => (Scalar::Int, rest),
        [b'u', rest @ ..] if language.since(130, 300) => (Scalar::Uint, rest),
        [b'b', rest @ ..] => (Scalar::Bool, rest),
        all => (Scalar::Float, all),
    };
    match rest {
        &[b'v', b'e', b'c', rows] => Some(Type::vector(scalar, size(rows)?)),
        _ => sampler_type(scalar, rest.strip_prefix(b"sampler")?, language).map(Type::Sampler),
    }
}

fn sampler_type(result: Scalar, suffix: &[u8], language: Language) -> Option<SamplerType> {
    use TextureShape::*;
    let (name, is_shadow) = suffix.strip_suffix(b"Shadow").map_or((suffix, false), |name| (name, true));
    let has_arrays = language.has(Extensions::EXT_texture_array);
    let has_multisample = language.since(150, NEVER) || language.has(Extensions::ARB_texture_multisample);
    let (shape, exists) = match (name, is_shadow) {
        (b"1D", _) => (D1, !language.is_es),
        (b"2D", false) => (D2, true),
        (b"2D", true) => (D2, language.since(110, 300)),
        (b"3D", false) => (D3, language.since(110, 300) || language.has(Extensions::OES_texture_3D)),
        (b"Cube", false) => (Cube, true),
        (b"Cube", true) => (Cube, language.since(130, 300)),
        (b"2DRect", _) if result == Scalar::Float && language.has(Extensions::ARB_texture_rectangle) => {
            (Rectangle, true)
        }
        (b"2DRect", _) => (Rectangle, language.since(140, NEVER)),
        (b"1DArray", _) => (D1Array, language.since(130, NEVER) || has_arrays),
        (b"2DArray", _) => (D2Array, language.since(130, 300) || has_arrays),
        (b"CubeArray", _) => (CubeArray, language.has(Extensions::ARB_texture_cube_map_array)),
        (b"Buffer", false) => (Buffer, language.since(140, NEVER)),
        (b"2DMS", false) => (D2Multisample, has_multisample),
        (b"2DMSArray", false) => (D2MultisampleArray, has_multisample),
        _ => return None,
    };
    let has_result = match result {
        Scalar::Float => true,
        Scalar::Int | Scalar::Uint => !is_shadow && language.since(130, 300),
        Scalar::Bool => false,
    };
    (exists && has_result).then_some(SamplerType { shape, result, is_shadow })
}
