//! Depth and stencil pass through the planes as their bits, since a float cannot hold every depth.

use super::{Between, layout::Coding};
use crate::pixel::codec::{Chunk, DEPTH_PLANE, Real};
use crate::pixel::{Channel, Field, Numeric, general::Conversion};
use crate::sys::cpu::vectorized;

/// From one kind of depth to another.
pub struct Rescale {
    from: Field,
    to: Field,
}

/// The codings of source and sink, and what comes between them.
pub(super) fn plan(conversion: &Conversion) -> Option<([Coding; 2], Between)> {
    let Conversion { source, sink, .. } = *conversion;
    let both = |aspect| source.field(aspect).zip(sink.field(aspect));
    let stencils = both(Channel::Stencil);
    let stencil_fits =
        |(from, to): (Field, Field)| [from.numeric, to.numeric] == [Numeric::Uint; 2] && from.bits <= to.bits;
    if sink.has(Channel::Index) || !stencils.is_none_or(stencil_fits) {
        return None;
    }
    let Some((from, to)) = both(Channel::Depth) else { return Some(([Coding::Bits; 2], Between::Nothing)) };
    let is_known = |field: Field| matches!((field.numeric, field.bits), (Numeric::Unorm, _) | (Numeric::Float, 32));
    if !is_known(from) || !is_known(to) {
        None
    } else if from.bits == to.bits && conversion.keeps(from, to) {
        Some(([Coding::Bits; 2], Between::Nothing))
    } else if [from.numeric, to.numeric] == [Numeric::Float; 2] {
        Some(([Coding::ClampedDepth, Coding::Bits], Between::Nothing))
    } else if from.bits <= 24 && to.numeric == Numeric::Float && stencils.is_none() {
        Some(([Coding::Unorm, Coding::Bits], Between::Nothing))
    } else {
        Some(([Coding::Bits; 2], Between::Depth(Rescale { from, to })))
    }
}

impl Rescale {
    pub fn run(&self, chunk: &mut Chunk<f32>) {
        let [from_max, to_max] = [self.from, self.to].map(|field| f64::from(field.max()));
        let rounded = |value: f64| f32::from_bits(value.round_to_bits());
        // A ratio of two such maxima is never near enough to a tie for its rounding error to matter.
        let ratio = to_max / from_max;
        vectorized(
            #[inline(always)]
            || match (self.from.numeric, self.to.numeric) {
                (Numeric::Float, _) => chunk.update(DEPTH_PLANE, |depth| rounded(f64::from(depth.saturate()) * to_max)),
                (_, Numeric::Float) => chunk.update(DEPTH_PLANE, |bits| (f64::from(bits.to_bits()) / from_max) as f32),
                _ => chunk.update(DEPTH_PLANE, |bits| rounded(f64::from(bits.to_bits()) * ratio)),
            },
        );
    }
}
