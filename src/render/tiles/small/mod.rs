//! Sets up small triangles, lines and points, eight at a time with one in each lane.
//!
//! This waits until their tile is replayed, so the queue holds only their vertices, which neighbours share, and their
//! records never leave the cache. `geometry/setup.rs` and `geometry/lines.rs` give the same bits for any size.

mod batch;
mod lines;
mod points;
mod triangles;

pub use points::{MAX_POINT_SPAN, PointStyle};

use super::blocks::Blocks;
use super::{Bounds, Entry, SmallTriangle};
use crate::pixel::Rect;
use crate::render::pipeline::{Group, PolygonOffset, RecordLayout};
use crate::render::simd::Simd;
use crate::render::{MAX_LINE_WIDTH, SUBPIXEL_BITS};

pub const BATCH: usize = 8;
const ONE: i32 = 1 << SUBPIXEL_BITS;
const HALF: i32 = ONE / 2;

/// What setting up a draw's primitives needs of its state.
#[derive(Clone, Copy, PartialEq)]
pub struct SetupRules {
    /// The target, within the scissor box and the viewport.
    pub limits: Bounds,
    pub record: RecordLayout,
    pub front_is_clockwise: bool,
    /// Whether a vertex has varyings for back faces after those for front faces.
    pub is_two_sided: bool,
    pub offset: Option<PolygonOffset>,
    pub line: LineStyle,
    pub point: PointStyle,
    pub by_sample: bool,
    /// Where a record takes the primitive's number among its varyings, unless a geometry shader supplies it.
    pub id_word: Option<u16>,
    pub target: Rect,
    pub last_layer: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum LineStyle {
    /// It reaches this many subpixels to each side, along the shorter axis.
    Aliased { reach: i32 },
    /// With a margin for partly covered pixels. Both are in pixels.
    Rectangle { width: f32, fringe: f32 },
}

impl LineStyle {
    #[inline]
    pub fn new(width: f32, is_smooth: bool, by_sample: bool) -> Self {
        match is_smooth || by_sample {
            true => {
                Self::Rectangle { width: width.clamp(0.0, MAX_LINE_WIDTH), fringe: if by_sample { 0.0 } else { 0.5 } }
            }
            false => Self::Aliased { reach: (width.clamp(1.0, MAX_LINE_WIDTH) + 0.5) as i32 * HALF },
        }
    }

    /// No pixel of a line has its centre this many subpixels outside the box around the ends.
    #[inline]
    pub fn margin(self) -> i32 {
        match self {
            Self::Aliased { reach } => reach + HALF,
            Self::Rectangle { width, .. } => (width * HALF as f32) as i32 + ONE,
        }
    }
}

impl SetupRules {
    /// A queued vertex is a group of x, y, depth and 1 / w, and then its varyings.
    #[inline(always)]
    pub fn vertex_groups(&self) -> usize {
        1 + ((self.record.interpolated + self.record.flat) << u8::from(self.is_two_sided))
    }

    /// A queued point has only the varyings of the front.
    #[inline(always)]
    pub fn point_groups(&self) -> usize {
        1 + self.record.interpolated + self.record.flat
    }
}

/// A draw's part in one tile.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub rules: &'a SetupRules,
    /// What the entries refer to.
    pub groups: &'a [Group],
    pub tile: [i32; 2],
    /// The part of the tile that matters.
    pub area: Bounds,
}

impl Setting<'_> {
    /// Adds the records and blocks of one batch from the start of `entries`, and counts the entries that it took.
    #[inline(always)]
    pub fn cover<const SAMPLES: usize>(
        &self,
        simd: impl Simd,
        entries: &[SmallTriangle],
        blocks: &mut Blocks,
    ) -> usize {
        let alike = |is_alike: fn(Entry) -> bool| {
            &entries[..entries.iter().take(BATCH).take_while(|entry| is_alike(Entry::of(entry))).count()]
        };
        match Entry::of(&entries[0]) {
            Entry::Triangle => {
                let triangles = alike(|entry| matches!(entry, Entry::Triangle));
                triangles::cover::<_, SAMPLES>(simd, self, triangles, blocks);
                return triangles.len();
            }
            Entry::Line => {
                let lines = alike(|entry| matches!(entry, Entry::Line));
                lines::cover::<SAMPLES>(self, lines, blocks);
                return lines.len();
            }
            Entry::Points { first, count } => points::cover::<SAMPLES>(self, first as usize, count as usize, blocks),
            Entry::Mask { rows, record } => {
                let (offset, copy) = blocks.add_records(self.rules.record.groups());
                copy.copy_from_slice(&self.groups[record as usize..][..copy.len()]);
                let [lower, upper] = bytemuck::cast_slice(&self.groups[rows as usize..][..4]).try_into().expect("two");
                let patch = [[simd.ints(lower), simd.ints(upper)]; SAMPLES];
                blocks.add_patch(patch, entries[0].bounds(self.tile).min, offset);
            }
            Entry::Order(_) | Entry::Shape { .. } => unreachable!("they are not small"),
        }
        1
    }
}
