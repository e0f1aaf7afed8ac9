//! The subdivision of one edge.

use crate::render::{MAX_TESSELLATION_LEVEL, Spacing};

/// The length of an edge. Points lie on a grid this fine, so that sums and differences of coordinates are exact.
pub const WHOLE: u32 = 1 << 22;
/// Keeps points distinct, and those inside a patch off its edges.
const SHORTEST: u32 = WHOLE >> 16;

/// A level after clamping, and the number of segments that it is rounded up to.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Level {
    exact: f32,
    pub segments: usize,
}

impl Level {
    /// NaN counts as the least level.
    pub fn new(level: f32, spacing: Spacing) -> Self {
        let most = MAX_TESSELLATION_LEVEL as f32;
        let exact = match spacing {
            Spacing::Equal => level.max(1.0).min(most).ceil(),
            Spacing::FractionalEven => level.max(2.0).min(most),
            Spacing::FractionalOdd => level.max(1.0).min(most - 1.0),
        };
        let segments = match (spacing, exact.ceil() as usize) {
            (Spacing::Equal, count) => count,
            (Spacing::FractionalEven, count) => count.next_multiple_of(2),
            (Spacing::FractionalOdd, count) => count | 1,
        };
        Self { exact, segments }
    }

    /// An inner level of one counts as a little more when the patch is subdivided at all. With odd spacing, that adds
    /// two segments of no length.
    pub fn above_one(self, spacing: Spacing) -> Self {
        match (self.segments, spacing) {
            (1, Spacing::FractionalOdd) => Self { segments: 3, ..self },
            (1, _) => Self::new(2.0, spacing),
            _ => self,
        }
    }
}

/// The points along an edge, from 0 to [`WHOLE`]. They are symmetric about the middle.
pub struct Edge {
    points: [u32; MAX_TESSELLATION_LEVEL + 1],
    segments: usize,
}

impl Edge {
    /// The two shorter segments of a fractional level lie at the middle, or on each side of the middle one.
    pub fn new(Level { exact, segments }: Level) -> Self {
        let (long, half) = (f64::from(WHOLE) / f64::from(exact), segments / 2);
        let mut points = [0; _];
        if exact > 1.0 {
            let middle = if segments % 2 == 0 { 0.0 } else { long.min(f64::from(WHOLE - 2 * SHORTEST)) };
            points[half] = ((f64::from(WHOLE) - middle) / 2.0 + 0.5) as u32;
            for index in 1..half {
                points[index] = ((long * index as f64 + 0.5) as u32).min(points[half] - SHORTEST);
            }
        }
        (0..segments.div_ceil(2)).for_each(|index| points[segments - index] = WHOLE - points[index]);
        Self { points, segments }
    }

    pub fn points(&self) -> &[u32] {
        &self.points[..=self.segments]
    }
}
