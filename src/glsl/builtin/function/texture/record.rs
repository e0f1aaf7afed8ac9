//! The look-ups that the texture functions record.

use super::{Offset, Operation, TextureFunction, is_multisampled};
use crate::glsl::builtin::function::{Argument, Sample, bits, floats};
use crate::ir::{F32, I32, Vec4, Word};
use crate::render::{Access, Gathering, Lod, Lookup, Sampling};
use std::array;

/// The order in which a gather returns the texels of linear filtering.
const GATHERED_CORNERS: [[i32; 2]; 4] = [[0, 1], [1, 1], [1, 0], [0, 0]];

/// One that a call leaves out has no words.
#[derive(Clone, Copy)]
struct Arguments<'a>(&'a [Argument<'a>]);

impl<'a> Arguments<'a> {
    fn words(self, position: usize) -> &'a [I32] {
        self.0.get(position).map_or(&[], |argument| argument.1)
    }

    fn scalar<T: Word>(self, position: usize) -> T {
        padded::<I32, 1>(self.words(position))[0].cast()
    }

    fn floats<const N: usize>(self, position: usize) -> [F32; N] {
        padded(&floats(self.words(position)))
    }
}

impl TextureFunction {
    pub fn record(self, arguments: &[Argument], sample: &mut Sample) -> Vec<I32> {
        let arguments = Arguments(arguments);
        let offset = self.offset_argument().map_or(&[][..], |position| arguments.words(position));
        let access = match self.form.operation {
            Operation::Size if !super::has_levels(self.sampler.shape) => Access::Size { level: 0.into() },
            Operation::Size => Access::Size { level: arguments.scalar(1) },
            Operation::QueryLevels => Access::Levels,
            Operation::QuerySamples => Access::Samples,
            Operation::QueryLod => {
                let (coords, zero) = (Vec4(arguments.floats(1)), 0.0.into());
                Access::Lod(Sampling { coords, reference: zero, lod: Lod::Implicit(zero), offset: [0; 3] })
            }
            Operation::Fetch => self.fetch(arguments, padded(offset)),
            Operation::Gather => Access::Gather(self.gathering(arguments, offset)),
            _ => Access::Filter(self.sampling(arguments, padded(offset))),
        };
        let result = sample(arguments.scalar(0), &Lookup { shape: self.sampler.shape, access });
        bits(result.0.into_iter().take(self.returns().words()))
    }

    fn fetch(self, arguments: Arguments, offset: [I32; 3]) -> Access {
        let which = if self.middle_parameters().is_empty() { 0.into() } else { arguments.scalar(2) };
        let coords: [I32; 3] = padded(arguments.words(1));
        let (level, sample) = if is_multisampled(self.sampler.shape) { (0.into(), which) } else { (which, 0.into()) };
        Access::Fetch { coords: array::from_fn(|axis| coords[axis] + offset[axis]), level, sample }
    }

    fn gathering(self, arguments: Arguments, offsets: &[I32]) -> Gathering {
        let offsets: [I32; 8] = padded(offsets);
        let step = |texel: usize, axis: usize| match self.form.offset {
            Offset::ByTexel => offsets[2 * texel + axis],
            _ => offsets[axis] + GATHERED_CORNERS[texel][axis],
        };
        let component = arguments.scalar::<I32>(self.optional_argument()).constant();
        Gathering {
            coords: Vec4(arguments.floats(1)),
            reference: if self.sampler.is_shadow { arguments.scalar(2) } else { 0.0.into() },
            component: component.map_or(0, |component| component as usize % 4),
            steps: array::from_fn(|texel| array::from_fn(|axis| step(texel, axis))),
        }
    }

    fn sampling(self, arguments: Arguments, offset: [I32; 3]) -> Sampling {
        let mut point = floats(arguments.words(1));
        if let Some(divisor) = point.pop_if(|_| self.form.projects) {
            let reciprocal = 1.0 / divisor;
            point.iter_mut().for_each(|coordinate| *coordinate = *coordinate * reciprocal);
        }
        if self.has_reference_argument() {
            point.push(arguments.scalar(2));
        }
        let lod = match self.form.operation {
            Operation::Explicit => Lod::Explicit(arguments.scalar(1 + self.middle_parameters().len())),
            Operation::Gradients => Lod::Gradients(arguments.floats(2), arguments.floats(3)),
            _ => Lod::Implicit(arguments.scalar(self.optional_argument())),
        };
        Sampling {
            coords: Vec4(padded(&point[..self.coordinate_len().into()])),
            reference: padded::<_, 5>(&point)[usize::from(self.reference_index())],
            lod,
            offset: offset.map(|texels| texels.constant().unwrap_or(0)),
        }
    }
}

/// The first `N` values, with zero for those that are missing.
fn padded<T: Word, const N: usize>(values: &[T]) -> [T; N] {
    array::from_fn(|index| values.get(index).copied().unwrap_or_else(|| I32::from(0).cast()))
}
