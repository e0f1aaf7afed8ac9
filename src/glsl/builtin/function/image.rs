//! The image functions: their overloads, and the accesses that they record.

use super::{Argument, BuiltinFunction, Kind, Overload};
use crate::glsl::tree::Direction;
use crate::glsl::{Extensions, ImageType, Language, Scalar, Type, feature};
use crate::ir::{Atomic, I32};
use crate::render::TextureShape::{self, *};
use crate::render::{ImageAccess, ImageOperation};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Operation {
    Load,
    Store,
    /// For signed and for unsigned integers.
    Atomic(Atomic, Atomic),
    CompareExchange,
    Size,
    Samples,
}

const EXCHANGE: Operation = Operation::Atomic(Atomic::Exchange, Atomic::Exchange);

const OPERATIONS: [(&str, Operation); 12] = [
    ("Load", Operation::Load),
    ("Store", Operation::Store),
    ("AtomicAdd", Operation::Atomic(Atomic::Add, Atomic::Add)),
    ("AtomicMin", Operation::Atomic(Atomic::Min, Atomic::UnsignedMin)),
    ("AtomicMax", Operation::Atomic(Atomic::Max, Atomic::UnsignedMax)),
    ("AtomicAnd", Operation::Atomic(Atomic::And, Atomic::And)),
    ("AtomicOr", Operation::Atomic(Atomic::Or, Atomic::Or)),
    ("AtomicXor", Operation::Atomic(Atomic::Xor, Atomic::Xor)),
    ("AtomicExchange", EXCHANGE),
    ("AtomicCompSwap", Operation::CompareExchange),
    ("Size", Operation::Size),
    ("Samples", Operation::Samples),
];

/// Each shape, with the axes that its coordinates stand for: column, row and layer.
const SHAPES: [(TextureShape, &[usize]); 11] = [
    (D1, &[0]),
    (Buffer, &[0]),
    (D1Array, &[0, 2]),
    (D2, &[0, 1]),
    (Rectangle, &[0, 1]),
    (D2Multisample, &[0, 1]),
    (D3, &[0, 1, 2]),
    (Cube, &[0, 1, 2]),
    (CubeArray, &[0, 1, 2]),
    (D2Array, &[0, 1, 2]),
    (D2MultisampleArray, &[0, 1, 2]),
];

#[derive(Debug, Clone, Copy)]
pub struct ImageFunction {
    image: ImageType,
    axes: &'static [usize],
    operation: Operation,
}

pub fn overloads(name: &str, language: Language) -> Vec<Overload> {
    let row = name.strip_prefix("image").and_then(|rest| OPERATIONS.iter().find(|(known, _)| *known == rest));
    let Some(&(_, operation)) = row else { return Vec::new() };
    let with_shape = |&(shape, axes): &(TextureShape, &'static [usize])| {
        [Scalar::Float, Scalar::Int, Scalar::Uint].map(|result| ImageFunction {
            image: ImageType { shape, result },
            axes,
            operation,
        })
    };
    let functions = SHAPES.iter().flat_map(with_shape);
    functions.filter(|function| function.exists(language)).map(ImageFunction::overload).collect()
}

impl ImageFunction {
    fn is_multisampled(self) -> bool {
        matches!(self.image.shape, D2Multisample | D2MultisampleArray)
    }

    fn exists(self, language: Language) -> bool {
        let has = |desktop, es, extension| language.since(desktop, es) || language.has(extension);
        let has_atomics = has(0, 320, Extensions::OES_shader_image_atomic);
        language.allows(feature::IMAGES)
            && match self.operation {
                Operation::Load | Operation::Store => true,
                EXCHANGE if self.image.result == Scalar::Float => {
                    has_atomics && has(450, 310, Extensions::ARB_ES3_1_compatibility)
                }
                Operation::Atomic(..) | Operation::CompareExchange => has_atomics && self.image.result != Scalar::Float,
                Operation::Size => has(430, 310, Extensions::ARB_shader_image_size),
                Operation::Samples => {
                    self.is_multisampled() && has(450, Language::NEVER, Extensions::ARB_shader_texture_image_samples)
                }
            }
    }

    /// A cube's size does not count its faces.
    fn size_axes(self) -> &'static [usize] {
        if self.image.shape == Cube { &self.axes[..2] } else { self.axes }
    }

    fn overload(self) -> Overload {
        let [scalar, texel] = [1, 4].map(|len| Type::vector(self.image.result, len));
        let (returns, values) = match self.operation {
            Operation::Load => (texel, Some(vec![])),
            Operation::Store => (Type::Void, Some(vec![texel])),
            Operation::Atomic(..) => (scalar.clone(), Some(vec![scalar])),
            Operation::CompareExchange => (scalar.clone(), Some(vec![scalar; 2])),
            Operation::Size => (Type::vector(Scalar::Int, self.size_axes().len() as u8), None),
            Operation::Samples => (Type::INT, None),
        };
        let mut types = vec![Type::Image(self.image)];
        if let Some(values) = values {
            types.push(Type::vector(Scalar::Int, self.axes.len() as u8));
            types.extend(self.is_multisampled().then_some(Type::INT).into_iter().chain(values));
        }
        let parameters = types.into_iter().map(|ty| (Direction::In, ty)).collect();
        Overload { function: BuiltinFunction(Kind::Image(self)), returns, parameters }
    }

    /// `access` works on the image that the first argument stands for.
    pub fn record(self, arguments: &[Argument], access: impl FnOnce(&ImageAccess) -> [I32; 4]) -> Vec<I32> {
        let (mut words, zero) = (arguments[1..].iter().flat_map(|(_, words)| *words), I32::from(0));
        let mut next = || words.next().copied().unwrap_or(zero);
        let mut coords = [zero; 3];
        self.axes.iter().for_each(|&axis| coords[axis] = next());
        let sample = if self.is_multisampled() { next() } else { zero };
        let operation = match self.operation {
            Operation::Load => ImageOperation::Load,
            Operation::Store => ImageOperation::Store(std::array::from_fn(|_| next())),
            Operation::Atomic(signed, _) if self.image.result == Scalar::Int => ImageOperation::Atomic(signed, next()),
            Operation::Atomic(_, unsigned) => ImageOperation::Atomic(unsigned, next()),
            Operation::CompareExchange => ImageOperation::CompareExchange { expected: next(), value: next() },
            Operation::Size | Operation::Samples => ImageOperation::Size,
        };
        let mut result = access(&ImageAccess { operation, coords, sample });
        match self.operation {
            Operation::Load => result.to_vec(),
            Operation::Store => Vec::new(),
            Operation::Atomic(..) | Operation::CompareExchange => vec![result[0]],
            Operation::Samples => vec![result[3]],
            Operation::Size => {
                if self.image.shape == CubeArray {
                    // A sixth, exactly, for as many layers as there can be.
                    result[2] = (result[2] * 10923) >> 16;
                }
                self.size_axes().iter().map(|&axis| result[axis]).collect()
            }
        }
    }
}
