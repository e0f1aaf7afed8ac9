//! Which words are keywords, type names or reserved, in each version of the language.

use crate::glsl::feature::*;
use crate::glsl::{Extensions, ImageType, Language, Numeric, SamplerType, Scalar, Type};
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
    (130, 100, &["precision", "lowp", "mediump", "highp"]),
    (130, 300, &["switch", "case", "default", "smooth"]),
];

/// Keywords that extensions can bring.
const FEATURE_KEYWORDS: &[(Feature, &[&str])] = &[
    (CENTROID, &["centroid"]),
    (FLAT, &["flat"]),
    (NOPERSPECTIVE, &["noperspective"]),
    (TESSELLATION, &["patch"]),
    (SAMPLE_INTERPOLATION, &["sample"]),
    (GPU_SHADER5, &["precise"]),
    (SUBROUTINES, &["subroutine"]),
    (COMPUTE, &["shared"]),
    (STORAGE_BLOCKS, &["buffer", "coherent", "volatile", "restrict", "readonly", "writeonly"]),
    (IMAGES, &["coherent", "volatile", "restrict", "readonly", "writeonly"]),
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
    (NEVER, 300, &["coherent", "restrict", "readonly", "writeonly", "atomic_uint", "noperspective"]),
    (NEVER, 300, &["patch", "sample", "subroutine", "sampler2DMS", "isampler2DMS", "usampler2DMS"]),
    (NEVER, 300, &["sampler2DMSArray", "isampler2DMSArray", "usampler2DMSArray"]),
    (420, 300, &["resource"]),
    (NEVER, 310, &["image2DMS", "iimage2DMS", "uimage2DMS", "image2DMSArray", "iimage2DMSArray", "uimage2DMSArray"]),
    (NEVER, 310, &["image2DRect", "iimage2DRect", "uimage2DRect"]),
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
    let rows = FEATURE_KEYWORDS.iter().filter(|row| language.allows(row.0));
    if let Some(keyword) = rows.flat_map(|row| row.1).find(|&&listed| listed == word) {
        return Word::Keyword(keyword);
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
    let features = [UNIFORM_BLOCKS, ATTRIBUTE_LOCATIONS, VARYING_LOCATIONS, BINDINGS, DEPTH_LAYOUTS, IMAGES, COMPUTE];
    let extensions = Extensions::ARB_fragment_coord_conventions
        | Extensions::ARB_tessellation_shader
        | Extensions::EXT_shader_framebuffer_fetch_non_coherent
        | Extensions::KHR_blend_equation_advanced;
    features.into_iter().any(|feature| language.allows(feature)) || language.has(extensions)
}

fn basic_type(word: &str, language: Language) -> Option<Type> {
    let size = |digit: u8| (b'2'..=b'4').contains(&digit).then(|| digit - b'0');
    let (scalar, rest) = match word.as_bytes() {
        b"void" => return Some(Type::Void),
        b"float" => return Some(Type::FLOAT),
        b"int" => return Some(Type::INT),
        b"bool" => return Some(Type::BOOL),
        b"uint" => return language.since(130, 300).then_some(Type::UINT),
        b"double" => return language.allows(DOUBLES).then_some(Type::vector(Scalar::Double, 1)),
        b"atomic_uint" => return language.allows(ATOMIC_COUNTERS).then_some(Type::AtomicCounter),
        b"samplerExternalOES" => {
            let exists = language.has(Extensions::OES_EGL_image_external | Extensions::OES_EGL_image_external_essl3);
            let (shape, result) = (TextureShape::D2, Scalar::Float);
            return exists.then_some(Type::Sampler(SamplerType { shape, result, is_shadow: false, is_external: true }));
        }
        all @ [b'i', b'm', ..] => (Scalar::Float, all),
        [b'i', rest @ ..] => (Scalar::Int, rest),
        [b'u', rest @ ..] if language.allows(INTEGERS) => (Scalar::Uint, rest),
        [b'b', rest @ ..] => (Scalar::Bool, rest),
        [b'd', rest @ ..] if language.allows(DOUBLES) => (Scalar::Double, rest),
        all => (Scalar::Float, all),
    };
    let matrix = |columns, rows| {
        let numeric = Numeric { scalar, rows: size(rows)?, columns: size(columns)? };
        matches!(scalar, Scalar::Float | Scalar::Double).then_some(Type::Numeric(numeric))
    };
    match *rest {
        [b'v', b'e', b'c', rows] => Some(Type::vector(scalar, size(rows)?)),
        [b'm', b'a', b't', side] => matrix(side, side),
        [b'm', b'a', b't', columns, b'x', rows] if language.since(120, 300) => matrix(columns, rows),
        _ if matches!(scalar, Scalar::Bool | Scalar::Double) => None,
        _ => match rest.strip_prefix(b"image") {
            Some(suffix) => image_type(scalar, suffix, language).map(Type::Image),
            None => sampler_type(scalar, rest.strip_prefix(b"sampler")?, language).map(Type::Sampler),
        },
    }
}

fn shape_named(name: &[u8]) -> Option<TextureShape> {
    use TextureShape::*;
    Some(match name {
        b"1D" => D1,
        b"2D" => D2,
        b"3D" => D3,
        b"Cube" => Cube,
        b"2DRect" => Rectangle,
        b"1DArray" => D1Array,
        b"2DArray" => D2Array,
        b"CubeArray" => CubeArray,
        b"Buffer" => Buffer,
        b"2DMS" => D2Multisample,
        b"2DMSArray" => D2MultisampleArray,
        _ => return None,
    })
}

fn image_type(result: Scalar, suffix: &[u8], language: Language) -> Option<ImageType> {
    use TextureShape::*;
    let shape = shape_named(suffix).filter(|_| language.allows(IMAGES))?;
    let is_in_es = match shape {
        D2 | D3 | Cube | D2Array => true,
        CubeArray => language.allows(CUBE_ARRAYS),
        Buffer => language.allows(BUFFER_TEXTURES),
        _ => false,
    };
    (is_in_es || !language.is_es).then_some(ImageType { shape, result })
}

fn sampler_type(result: Scalar, suffix: &[u8], language: Language) -> Option<SamplerType> {
    use TextureShape::*;
    let (name, is_shadow) = suffix.strip_suffix(b"Shadow").map_or((suffix, false), |name| (name, true));
    let (shape, has_arrays) = (shape_named(name)?, language.has(Extensions::EXT_texture_array));
    let exists = match (shape, is_shadow) {
        (Cube | Rectangle | D1Array | D2Array, _) if language.has(Extensions::EXT_gpu_shader4) => true,
        (D1, _) => !language.is_es,
        (D2 | Cube, false) => true,
        (D2, true) => language.since(110, 300),
        (D3, false) => language.since(110, 300) || language.has(Extensions::OES_texture_3D),
        (Cube, true) => language.since(130, 300),
        (Rectangle, _) if result == Scalar::Float && language.has(Extensions::ARB_texture_rectangle) => true,
        (Rectangle, _) => language.since(140, NEVER),
        (D1Array, _) => language.since(130, NEVER) || has_arrays,
        (D2Array, _) => language.since(130, 300) || has_arrays,
        (CubeArray, _) => language.allows(CUBE_ARRAYS),
        (Buffer, false) => language.allows(BUFFER_TEXTURES),
        (D2Multisample, false) => language.allows(MULTISAMPLE_TEXTURES),
        (D2MultisampleArray, false) => language.allows(MULTISAMPLE_ARRAYS),
        _ => false,
    };
    let has_result = result == Scalar::Float || !is_shadow && language.allows(INTEGERS);
    (exists && has_result).then_some(SamplerType { shape, result, is_shadow, is_external: false })
}
