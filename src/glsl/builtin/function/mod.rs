//! The built-in functions: their overloads, and the IR that each one records.
//!
//! Constant expressions are evaluated by recording the same IR on constants, so each function is written once.

mod availability;
mod body;
mod common;
mod exponential;
mod geometry;
mod image;
mod integer;
mod noise;
mod packing;
mod signature;
mod table;
#[cfg(test)]
mod tests;
mod texture;
mod trigonometry;

pub use body::{CounterOperation, Effect};
pub use common::ignoring_nan;
pub use exponential::{log2, power};
pub use trigonometry::{cos, sin};

use crate::glsl::tree::Direction;
use crate::glsl::{Language, Scalar, Type, feature};
use crate::ir::{self, F32, I32, Vec4, Word};
use crate::render::Lookup;
use body::{Body, Row};
use image::ImageFunction;
use texture::TextureFunction;

#[derive(Debug, Clone, Copy)]
pub struct BuiltinFunction(Kind);

#[derive(Debug, Clone, Copy)]
enum Kind {
    Row(&'static Row),
    Texture(TextureFunction),
    Image(ImageFunction),
}

#[derive(Debug, Clone)]
pub struct Overload {
    pub function: BuiltinFunction,
    pub returns: Type,
    pub parameters: Vec<(Direction, Type)>,
}

/// Reads the texture that the value of a sampler argument stands for.
pub type Sample<'a> = dyn FnMut(I32, &Lookup) -> Vec4 + 'a;

/// Every overload that `name` has in this language.
pub fn overloads(name: &str, language: Language) -> Vec<Overload> {
    let (mut all, plain) = (Vec::new(), availability::without_suffix(name, language));
    for row in table::ROWS.iter().filter(|row| row.name == plain.unwrap_or(name)) {
        let has_doubles = matches!(row.body, Body::Reals(_)) && language.allows(feature::DOUBLES);
        let reals = [
            (plain.is_some() || (row.is_available)(language)).then_some(Scalar::Float),
            has_doubles.then_some(Scalar::Double),
        ];
        for real in reals.into_iter().flatten() {
            let instances = row.signatures.iter().flat_map(|signature| signature::instances(signature, real, language));
            let function = BuiltinFunction(Kind::Row(row));
            all.extend(instances.map(|(returns, parameters)| Overload { function, returns, parameters }));
        }
    }
    all.extend(texture::overloads(name, language));
    all.extend(image::overloads(name, language));
    all
}

/// An argument's type and the bits of its scalars. That of an `out` parameter may have any.
pub type Argument<'a> = (&'a Type, &'a [I32]);

impl BuiltinFunction {
    /// The argument that is a texel offset, which must be constant.
    pub fn offset_argument(self) -> Option<usize> {
        if let Kind::Texture(function) = self.0 { function.offset_argument() } else { None }
    }

    /// How many parameters at the end are `out`.
    pub fn outputs(self) -> usize {
        let Kind::Row(row) = self.0 else { return 0 };
        row.signatures[0].iter().filter(|pattern| pattern.is_output()).count()
    }

    /// Present if the function works on memory, which is left to the lowering.
    pub fn effect(self) -> Option<Effect> {
        if let Kind::Row(Row { body: Body::Effect(effect), .. }) = self.0 { Some(*effect) } else { None }
    }

    /// Present for a function on an image, which records itself.
    pub fn on_image(self) -> Option<ImageFunction> {
        if let Kind::Image(function) = self.0 { Some(function) } else { None }
    }

    /// The scalars of the result, and then those of each `out` parameter.
    pub fn record(self, arguments: &[Argument], sample: &mut Sample) -> Vec<I32> {
        match self.0 {
            Kind::Texture(function) => function.record(arguments, sample),
            Kind::Image(_) => unreachable!("it needs an image, not a sampler"),
            Kind::Row(Row { body: Body::Noise(len), .. }) => bits(noise::noise(&floats(arguments[0].1), *len)),
            Kind::Row(row) => row.body.compute(arguments).unwrap_or_default(),
        }
    }

    /// `None` if a call of this function is never a constant expression.
    pub fn fold(self, arguments: &[(&Type, &[u32])]) -> Option<Vec<u32>> {
        let Kind::Row(row) = self.0 else { return None };
        let evaluate = || {
            let constants = |words: &[u32]| Vec::from_iter(words.iter().map(|&word| I32::from(word as i32)));
            let values: Vec<_> = arguments.iter().map(|(_, words)| constants(words)).collect();
            let arguments: Vec<_> = arguments.iter().zip(&values).map(|((ty, _), value)| (*ty, &value[..])).collect();
            row.body.compute(&arguments)?.into_iter().map(|word| Some(word.constant()? as u32)).collect()
        };
        ir::record(evaluate).1
    }
}

fn floats(words: &[I32]) -> Vec<F32> {
    words.iter().map(|word| word.cast()).collect()
}

fn bits(values: impl IntoIterator<Item = F32>) -> Vec<I32> {
    values.into_iter().map(F32::to_bits).collect()
}
