//! The built-in functions: their overloads, and the IR that each one records.
//!
//! Constant expressions are evaluated by recording the same IR on constants, so each function is written once.

mod geometry;
mod noise;
mod signature;
mod table;
#[cfg(test)]
mod tests;
mod texture;
mod trigonometry;

use crate::glsl::tree::Direction;
use crate::glsl::{Language, Type};
use crate::ir::{self, F32, I32, Vec4, Word};
use crate::render::Lookup;
use table::{Body, Row};
use texture::TextureFunction;

#[derive(Debug, Clone, Copy)]
pub struct BuiltinFunction(Kind);

#[derive(Debug, Clone, Copy)]
enum Kind {
    Row(&'static Row),
    Texture(TextureFunction),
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
    let rows = table::ROWS.iter().filter(|row| row.name == name && (row.is_available)(language));
    let of_row = |row: &'static Row| {
        let signatures = row.signatures.iter().flat_map(move |signature| signature::instances(signature, language));
        signatures.map(move |(returns, parameters)| Overload {
            function: BuiltinFunction(Kind::Row(row)),
            returns,
            parameters,
        })
    };
    rows.flat_map(of_row).chain(texture::overloads(name, language)).collect()
}

/// An argument's type and the bits of its scalars. That of an `out` parameter may have any.
pub type Argument<'a> = (&'a Type, &'a [I32]);

impl BuiltinFunction {
    /// The argument that is a texel offset, which must be constant.
    pub fn offset_argument(self) -> Option<usize> {
        if let Kind::Texture(function) = self.0 { function.offset_argument() } else { None }
    }

    /// The scalars of the result, and then those of each `out` parameter.
    pub fn record(self, arguments: &[Argument], sample: &mut Sample) -> Vec<I32> {
        match self.0 {
            Kind::Texture(function) => function.record(arguments, sample),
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

impl Body {
    /// `None` for those that are more than arithmetic.
    fn compute(&self, arguments: &[Argument]) -> Option<Vec<I32>> {
        let len = arguments.iter().map(|(_, words)| words.len()).max()?;
        // A scalar goes with every component, and the last argument stands in for those that a function lacks.
        let components = (0..len).map(|index| {
            [0, 1, 2]
                .map(|position| arguments[position.min(arguments.len() - 1)].1)
                .map(|words| words[index % words.len()])
        });
        Some(match self {
            Self::Floats(function) => bits(components.map(|words| function(words.map(I32::cast)))),
            Self::Integers(function) => components.map(function).collect(),
            Self::Whole(function) => {
                let rows = arguments[0].0.numeric()?.rows.into();
                bits(function(&Vec::from_iter(arguments.iter().map(|(_, words)| floats(words))), rows))
            }
            Self::Noise(_) => return None,
        })
    }
}

fn floats(words: &[I32]) -> Vec<F32> {
    words.iter().map(|word| word.cast()).collect()
}

fn bits(values: impl IntoIterator<Item = F32>) -> Vec<I32> {
    values.into_iter().map(F32::to_bits).collect()
}
