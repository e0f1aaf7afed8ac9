//! The texture functions and their parameters.

mod names;
mod record;

pub use names::overloads;

use super::{BuiltinFunction, Kind, Overload};
use crate::glsl::tree::Direction;
use crate::glsl::{Extensions, Language, SamplerType, Scalar, Stage, Type};
use crate::render::TextureShape::{self, *};

#[derive(Debug, Clone, Copy)]
pub struct TextureFunction {
    sampler: SamplerType,
    form: Form,
    /// Whether it is one of the functions with the sampler's kind in their name, whose comparisons give a vector.
    is_legacy: bool,
}

/// What a function's name says that it does.
#[derive(Debug, Clone, Copy)]
struct Form {
    operation: Operation,
    projects: bool,
    offset: Offset,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Offset {
    None,
    Shared,
    /// One for each texel of a gather.
    ByTexel,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Operation {
    /// Filters at a level that follows from the derivatives, with an optional bias.
    Implicit,
    Explicit,
    Gradients,
    Fetch,
    Gather,
    Size,
    QueryLod,
    QueryLevels,
    QuerySamples,
}

/// The coordinates within one layer, which are also those that have gradients and offsets.
fn spatial_len(shape: TextureShape) -> u8 {
    match shape {
        D1 | D1Array | Buffer => 1,
        D2 | D2Array | Rectangle | D2Multisample | D2MultisampleArray => 2,
        D3 | Cube | CubeArray => 3,
    }
}

fn is_array(shape: TextureShape) -> bool {
    matches!(shape, D1Array | D2Array | CubeArray | D2MultisampleArray)
}

fn is_cube(shape: TextureShape) -> bool {
    matches!(shape, Cube | CubeArray)
}

fn is_multisampled(shape: TextureShape) -> bool {
    matches!(shape, D2Multisample | D2MultisampleArray)
}

fn has_levels(shape: TextureShape) -> bool {
    !matches!(shape, Rectangle | Buffer) && !is_multisampled(shape)
}

impl TextureFunction {
    fn coordinate_len(self) -> u8 {
        spatial_len(self.sampler.shape) + u8::from(is_array(self.sampler.shape))
    }

    /// The depth to compare with comes third, or later if the coordinates need the room. The fifth is an argument.
    fn reference_index(self) -> u8 {
        self.coordinate_len().max(2)
    }

    fn has_reference_argument(self) -> bool {
        let is_apart = self.form.operation == Operation::Gather || self.reference_index() == 4;
        self.sampler.is_shadow && is_apart
    }

    /// The last parameter, which a call may leave out: a bias, or the component to gather.
    fn optional_parameter(self, language: Language) -> Option<Type> {
        let SamplerType { shape, is_shadow, .. } = self.sampler;
        match self.form.operation {
            Operation::Implicit if language.stage == Stage::Fragment && has_levels(shape) => {
                let is_added = is_shadow && matches!(shape, D2Array | CubeArray);
                (!is_added || language.has(Extensions::EXT_texture_shadow_lod)).then_some(Type::FLOAT)
            }
            Operation::Size if self.is_legacy && shape == Rectangle => Some(Type::INT),
            Operation::Gather if !is_shadow && names::has_full_gathers(language) => Some(Type::INT),
            _ => None,
        }
    }

    fn returns(self) -> Type {
        match self.form.operation {
            Operation::Size => Type::vector(Scalar::Int, self.coordinate_len() - u8::from(is_cube(self.sampler.shape))),
            Operation::QueryLod => Type::vector(Scalar::Float, 2),
            Operation::QueryLevels | Operation::QuerySamples => Type::INT,
            Operation::Gather => Type::vector(self.sampler.result, 4),
            _ if self.sampler.is_shadow && !self.is_legacy => Type::FLOAT,
            _ => Type::vector(self.sampler.result, 4),
        }
    }

    /// The types that the second parameter may have; `None` for a function without it.
    fn coordinate_types(self) -> Vec<Option<Type>> {
        let has_reference = self.sampler.is_shadow && !self.has_reference_argument();
        let needed = if has_reference { self.reference_index() + 1 } else { self.coordinate_len() };
        // The divisor may also be the last of four.
        let fits = |&len: &u8| if self.form.projects { len == needed + 1 || len == 4 } else { len == needed };
        match self.form.operation {
            Operation::Size => vec![has_levels(self.sampler.shape).then_some(Type::INT)],
            Operation::QueryLevels | Operation::QuerySamples => vec![None],
            Operation::QueryLod => vec![Some(Type::vector(Scalar::Float, spatial_len(self.sampler.shape)))],
            Operation::Fetch => vec![Some(Type::vector(Scalar::Int, needed))],
            _ => (1..=4).filter(fits).map(|len| Some(Type::vector(Scalar::Float, len))).collect(),
        }
    }

    /// The parameters between the coordinates and the offset.
    fn middle_parameters(self) -> Vec<Type> {
        let (shape, references) = (self.sampler.shape, usize::from(self.has_reference_argument()));
        match self.form.operation {
            Operation::Implicit | Operation::Gather => vec![Type::FLOAT; references],
            Operation::Explicit => vec![Type::FLOAT; references + 1],
            Operation::Gradients => vec![Type::vector(Scalar::Float, spatial_len(shape)); 2],
            Operation::Fetch if has_levels(shape) || is_multisampled(shape) => vec![Type::INT],
            _ => Vec::new(),
        }
    }

    pub fn offset_argument(self) -> Option<usize> {
        (self.form.offset != Offset::None).then(|| 2 + self.middle_parameters().len())
    }

    fn optional_argument(self) -> usize {
        2 + self.middle_parameters().len() + usize::from(self.form.offset != Offset::None)
    }

    fn overloads(self, language: Language) -> Vec<Overload> {
        let step = Type::vector(Scalar::Int, spatial_len(self.sampler.shape));
        let offset = match self.form.offset {
            Offset::None => None,
            Offset::Shared => Some(step),
            Offset::ByTexel => Some(step.array(Some(4))),
        };
        let endings: Vec<_> = [None].into_iter().chain(self.optional_parameter(language).map(Some)).collect();
        let overload = |coordinates: &Option<Type>, ending: &Option<Type>| {
            let leading = [Type::Sampler(self.sampler)].into_iter().chain(coordinates.clone());
            let types = leading.chain(self.middle_parameters()).chain(offset.clone()).chain(ending.clone());
            let parameters = types.map(|ty| (Direction::In, ty)).collect();
            Overload { function: BuiltinFunction(Kind::Texture(self)), returns: self.returns(), parameters }
        };
        self.coordinate_types().iter().flat_map(|ty| endings.iter().map(move |ending| overload(ty, ending))).collect()
    }
}
