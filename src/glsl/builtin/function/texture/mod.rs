//! The texture functions: their parameters, and the look-ups that they record.

mod names;

pub use names::overloads;

use super::{Argument, BuiltinFunction, Kind, Overload, Sample, bits, floats};
use crate::glsl::tree::Direction;
use crate::glsl::{SamplerType, Scalar, Type};
use crate::ir::{F32, I32, Vec4};
use crate::render::TextureShape::{self, *};
use crate::render::{Access, Lod, Lookup, Sampling};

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
    has_offset: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Operation {
    /// Filters at a level that follows from the derivatives, with an optional bias.
    Implicit,
    Explicit,
    Gradients,
    Fetch,
    Size,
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
        self.sampler.is_shadow && self.reference_index() == 4
    }

    fn takes_bias(self) -> bool {
        let SamplerType { shape, is_shadow, .. } = self.sampler;
        self.form.operation == Operation::Implicit
            && has_levels(shape)
            && !(is_shadow && matches!(shape, D2Array | CubeArray))
    }

    fn returns(self) -> Type {
        match self.form.operation {
            Operation::Size => Type::vector(Scalar::Int, self.coordinate_len() - u8::from(is_cube(self.sampler.shape))),
            _ if self.sampler.is_shadow && !self.is_legacy => Type::FLOAT,
            _ => Type::vector(self.sampler.result, 4),
        }
    }

    /// The types that the second parameter may have; `None` for a function without it.
    fn coordinate_types(self) -> Vec<Option<Type>> {
        let needed = if self.sampler.is_shadow { (self.reference_index() + 1).min(4) } else { self.coordinate_len() };
        // The divisor may also be the last of four.
        let fits = |&len: &u8| if self.form.projects { len == needed + 1 || len == 4 } else { len == needed };
        match self.form.operation {
            Operation::Size => vec![has_levels(self.sampler.shape).then_some(Type::INT)],
            Operation::Fetch => vec![Some(Type::vector(Scalar::Int, needed))],
            _ => (1..=4).filter(fits).map(|len| Some(Type::vector(Scalar::Float, len))).collect(),
        }
    }

    /// The parameters between the coordinates and the offset.
    fn middle_parameters(self) -> Vec<Type> {
        let shape = self.sampler.shape;
        match self.form.operation {
            Operation::Implicit if self.has_reference_argument() => vec![Type::FLOAT],
            Operation::Explicit => vec![Type::FLOAT],
            Operation::Gradients => vec![Type::vector(Scalar::Float, spatial_len(shape)); 2],
            Operation::Fetch if has_levels(shape) || is_multisampled(shape) => vec![Type::INT],
            _ => Vec::new(),
        }
    }

    pub fn offset_argument(self) -> Option<usize> {
        self.form.has_offset.then(|| 2 + self.middle_parameters().len())
    }

    fn overloads(self, has_derivatives: bool) -> Vec<Overload> {
        let offset = self.form.has_offset.then(|| Type::vector(Scalar::Int, spatial_len(self.sampler.shape)));
        let biases = &[None, Some(Type::FLOAT)][..if has_derivatives && self.takes_bias() { 2 } else { 1 }];
        let overload = |coordinates: &Option<Type>, bias: &Option<Type>| {
            let leading = [Type::Sampler(self.sampler)].into_iter().chain(coordinates.clone());
            let types = leading.chain(self.middle_parameters()).chain(offset.clone()).chain(bias.clone());
            let parameters = types.map(|ty| (Direction::In, ty)).collect();
            Overload { function: BuiltinFunction(Kind::Texture(self)), returns: self.returns(), parameters }
        };
        self.coordinate_types().iter().flat_map(|ty| biases.iter().map(move |bias| overload(ty, bias))).collect()
    }

    pub fn record(self, arguments: &[Argument], sample: &mut Sample) -> Vec<I32> {
        let words = |position: usize| arguments.get(position).map_or(&[][..], |argument| argument.1);
        let offset: [I32; 3] = padded(self.offset_argument().map_or(&[], words), 0);
        let access = match self.form.operation {
            Operation::Size => Access::Size { level: padded::<_, _, 1>(words(1), 0)[0] },
            Operation::Fetch => {
                let [which] = padded(if self.middle_parameters().is_empty() { &[] } else { words(2) }, 0);
                let coords: [I32; 3] = padded(words(1), 0);
                let (level, sample) =
                    if is_multisampled(self.sampler.shape) { (0.into(), which) } else { (which, 0.into()) };
                Access::Fetch { coords: std::array::from_fn(|axis| coords[axis] + offset[axis]), level, sample }
            }
            _ => Access::Filter(self.sampling(&|position| floats(words(position)), offset)),
        };
        let result = sample(words(0)[0], &Lookup { shape: self.sampler.shape, access });
        bits(result.0.into_iter().take(self.returns().words()))
    }

    fn sampling(self, argument: &dyn Fn(usize) -> Vec<F32>, offset: [I32; 3]) -> Sampling {
        let mut point = argument(1);
        if let Some(divisor) = point.pop_if(|_| self.form.projects) {
            let reciprocal = 1.0 / divisor;
            point.iter_mut().for_each(|coordinate| *coordinate = *coordinate * reciprocal);
        }
        if self.has_reference_argument() {
            point.extend(argument(2));
        }
        let scalar = |position: usize| padded::<_, _, 1>(&argument(position), 0.0)[0];
        let lod = match self.form.operation {
            Operation::Explicit => Lod::Explicit(scalar(2)),
            Operation::Gradients => Lod::Gradients(padded(&argument(2), 0.0), padded(&argument(3), 0.0)),
            _ => Lod::Implicit(scalar(2 + self.middle_parameters().len() + usize::from(self.form.has_offset))),
        };
        Sampling {
            coords: Vec4(padded(&point[..self.coordinate_len().into()], 0.0)),
            reference: padded::<_, _, 5>(&point, 0.0)[usize::from(self.reference_index())],
            lod,
            offset: offset.map(|texels| texels.constant().unwrap_or(0)),
        }
    }
}

/// The first `N` values, with `filler` for those that are missing.
fn padded<T: Copy + From<C>, C: Copy, const N: usize>(values: &[T], filler: C) -> [T; N] {
    std::array::from_fn(|index| values.get(index).copied().unwrap_or_else(|| filler.into()))
}
