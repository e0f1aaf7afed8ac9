//! The texture look-up functions. A name spells out what the function does, so it is parsed and not listed.

use super::{Argument, BuiltinFunction, Kind, Overload, Sample, floats};
use crate::glsl::tree::Direction;
use crate::glsl::{Extensions, Language, SamplerType, Scalar, Stage, Type};
use crate::ir::{F32, Vec4};
use crate::render::TextureShape::{self, *};
use crate::render::{Lod, Lookup};

#[derive(Debug, Clone, Copy)]
pub struct TextureFunction {
    sampler: SamplerType,
    projects: bool,
    detail: Detail,
}

/// Where the level of detail comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Detail {
    Implicit,
    Explicit,
    Gradients,
}

/// The longer names come before their prefixes.
const SHAPES: [(&str, TextureShape); 7] = [
    ("1DArray", D1Array),
    ("2DArray", D2Array),
    ("2DRect", Rectangle),
    ("1D", D1),
    ("2D", D2),
    ("3D", D3),
    ("Cube", Cube),
];

/// The coordinates within one layer, which are also those that have gradients.
fn spatial_len(shape: TextureShape) -> u8 {
    match shape {
        D1 | D1Array => 1,
        D2 | D2Array | Rectangle => 2,
        D3 | Cube | CubeArray => 3,
    }
}

fn is_array(shape: TextureShape) -> bool {
    matches!(shape, D1Array | D2Array | CubeArray)
}

fn float_vector(len: u8) -> Type {
    Type::vector(Scalar::Float, len)
}

pub fn overloads(name: &str, language: Language) -> Vec<Overload> {
    let function = TextureFunction::parse(name).filter(|function| function.is_available(language));
    function.map_or_else(Vec::new, |function| function.overloads(language))
}

impl TextureFunction {
    fn parse(name: &str) -> Option<Self> {
        let is_shadow = name.starts_with("shadow");
        let rest = name.strip_prefix(if is_shadow { "shadow" } else { "texture" })?;
        let (rest, shape) = SHAPES.iter().find_map(|&(spelling, shape)| Some((rest.strip_prefix(spelling)?, shape)))?;
        let projects = rest.starts_with("Proj");
        let detail = match rest.strip_prefix("Proj").unwrap_or(rest) {
            "" => Detail::Implicit,
            "Lod" => Detail::Explicit,
            "GradARB" => Detail::Gradients,
            _ => return None,
        };
        Some(Self { sampler: SamplerType { shape, result: Scalar::Float, is_shadow }, projects, detail })
    }

    /// Whether a bias or an explicit level makes sense, and has room among the arguments.
    fn chooses_levels(self) -> bool {
        self.sampler.shape != Rectangle && !(self.sampler.is_shadow && self.sampler.shape == D2Array)
    }

    fn is_available(self, language: Language) -> bool {
        let SamplerType { shape, is_shadow, .. } = self.sampler;
        let has_shape = match shape {
            D2 | Cube => true,
            D1 => !language.is_es,
            D3 => !language.is_es || language.has(Extensions::OES_texture_3D),
            Rectangle => language.has(Extensions::ARB_texture_rectangle) || language.since(140, Language::NEVER),
            D1Array | D2Array | CubeArray => language.has(Extensions::EXT_texture_array),
        };
        let has_lod_extension = language.has(Extensions::ARB_shader_texture_lod);
        let has_detail = match self.detail {
            Detail::Implicit => true,
            Detail::Explicit => {
                self.chooses_levels()
                    && (language.stage != Stage::Fragment || has_lod_extension || language.since(130, 300))
            }
            Detail::Gradients => has_lod_extension && !is_array(shape),
        };
        let can_compare = !language.is_es && !matches!(shape, D3 | Cube);
        let can_project = shape != Cube && !is_array(shape);
        let is_removed = language.since(Language::NEVER, 300);
        has_shape && has_detail && (!is_shadow || can_compare) && (!self.projects || can_project) && !is_removed
    }

    fn coordinate_len(self) -> u8 {
        spatial_len(self.sampler.shape) + u8::from(is_array(self.sampler.shape))
    }

    /// The depth to compare with comes third, or later if the coordinates need the room.
    fn reference_index(self) -> u8 {
        self.coordinate_len().max(2)
    }

    fn overloads(self, language: Language) -> Vec<Overload> {
        let needed = if self.sampler.is_shadow { self.reference_index() + 1 } else { self.coordinate_len() };
        // The divisor may also be the last of four.
        let lens = (1..=4).filter(|&len| if self.projects { len == needed + 1 || len == 4 } else { len == needed });
        let endings = match self.detail {
            Detail::Implicit if language.stage == Stage::Fragment && self.chooses_levels() => {
                vec![vec![], vec![Type::FLOAT]]
            }
            Detail::Implicit => vec![vec![]],
            Detail::Explicit => vec![vec![Type::FLOAT]],
            Detail::Gradients => vec![vec![float_vector(spatial_len(self.sampler.shape)); 2]],
        };
        let overload = |len: u8, ending: &Vec<Type>| {
            let types = [Type::Sampler(self.sampler), float_vector(len)].into_iter().chain(ending.iter().cloned());
            let parameters = types.map(|ty| (Direction::In, ty)).collect();
            Overload { function: BuiltinFunction(Kind::Texture(self)), returns: float_vector(4), parameters }
        };
        lens.flat_map(|len| endings.iter().map(move |ending| overload(len, ending))).collect()
    }

    pub fn record(self, arguments: &[Argument], sample: &mut Sample) -> Vec4 {
        let argument = |position: usize| arguments.get(position).map_or_else(Vec::new, |(_, words)| floats(words));
        let mut point = argument(1);
        if let Some(divisor) = point.pop_if(|_| self.projects) {
            let reciprocal = 1.0 / divisor;
            point.iter_mut().for_each(|coordinate| *coordinate = *coordinate * reciprocal);
        }
        let [level] = padded(&argument(2));
        let lod = match self.detail {
            Detail::Implicit => Lod::Implicit(level),
            Detail::Explicit => Lod::Explicit(level),
            Detail::Gradients => Lod::Gradients(padded(&argument(2)), padded(&argument(3))),
        };
        let coords = Vec4(padded(&point[..self.coordinate_len().into()]));
        let reference = padded::<5>(&point)[usize::from(self.reference_index())];
        let lookup = Lookup { shape: self.sampler.shape, coords, reference, lod, offset: [0; 3] };
        sample(arguments[0].1[0], &lookup)
    }
}

/// The first `N` values, with zero for those that are missing.
fn padded<const N: usize>(values: &[F32]) -> [F32; N] {
    std::array::from_fn(|index| values.get(index).copied().unwrap_or_else(|| 0.0.into()))
}
