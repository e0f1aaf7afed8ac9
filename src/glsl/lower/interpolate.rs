//! The functions that take a fragment's input at another place in its pixel.

use super::store::Store;
use super::{Host, Lowering, Words, spend};
use crate::glsl::tree::Expression;
use crate::ir::Word;
use crate::render::Spot;

impl Lowering<'_> {
    /// The second argument tells the functions apart: it is missing, a sample or an offset.
    pub(super) fn interpolate(&mut self, arguments: &[Expression]) -> Words {
        let (interpolant, place) = (&arguments[0], self.place(&arguments[0]));
        let spot = match arguments.get(1).map(|argument| self.evaluate(argument)).as_deref() {
            Some(&[sample]) => Spot::Sample(sample),
            Some(&[x, y]) => Spot::Offset([x.cast(), y.cast()]),
            _ => Spot::Centroid,
        };
        let global = interpolant.root().and_then(|input| self.executable.global_index(self.frame.unit, input));
        let place = match (&mut self.host, global) {
            (Host::Fragment(io, read), Some(global)) => {
                let words = read(&mut **io, global, spot);
                spend(words.len());
                place.within(Store::values(words))
            }
            _ => place,
        };
        place.load(&interpolant.ty, self)
    }
}
