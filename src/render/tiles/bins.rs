//! The shapes that one thread has set up, listed under each tile that they may touch.

use super::TILE_SIZE;
use crate::pixel::Rect;
use crate::render::SUBPIXEL_BITS;

/// Pixels from `min` up to, but not including, `max`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Bounds {
    pub min: [i32; 2],
    pub max: [i32; 2],
}

impl Bounds {
    /// `rect` must lie within the target.
    pub fn of(rect: Rect) -> Self {
        Self { min: [rect.x, rect.y], max: [rect.x + rect.width, rect.y + rect.height] }
    }

    #[inline(always)]
    pub fn intersect(self, other: Self) -> Self {
        Self {
            min: [self.min[0].max(other.min[0]), self.min[1].max(other.min[1])],
            max: [self.max[0].min(other.max[0]), self.max[1].min(other.max[1])],
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: [self.min[0].min(other.min[0]), self.min[1].min(other.min[1])],
            max: [self.max[0].max(other.max[0]), self.max[1].max(other.max[1])],
        }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        (self.min[0] >= self.max[0]) | (self.min[1] >= self.max[1])
    }
}

/// The subpixel positions where `x * slope[0] + y * slope[1] + offset` is not negative. The default takes in all.
#[derive(Debug, Clone, Copy, Default)]
pub struct Edge {
    pub slope: [i32; 2],
    pub offset: i64,
}

impl Edge {
    #[inline(always)]
    pub fn at(self, [x, y]: [i32; 2]) -> i64 {
        i64::from(x) * i64::from(self.slope[0]) + i64::from(y) * i64::from(self.slope[1]) + self.offset
    }

    fn excludes_tile(self, tile: [i32; 2]) -> bool {
        let best_corner =
            [0, 1].map(|axis| ((tile[axis] + i32::from(self.slope[axis] > 0)) * TILE_SIZE) << SUBPIXEL_BITS);
        self.at(best_corner) < 0
    }
}

/// A shape's place in the scene. Shapes of the same order come from one thread.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Order(u32);

impl Order {
    /// The limit on both numbers.
    pub const LIMIT: usize = 1 << 16;

    pub fn new(command: usize, chunk: usize) -> Self {
        Self((command * Self::LIMIT + chunk) as u32)
    }

    pub fn command(self) -> usize {
        self.0 as usize / Self::LIMIT
    }
}

/// The part of a rectangle that lies inside three edges. One cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Shape {
    pub edges: [Edge; 3],
    corners: [[u16; 2]; 2],
    pub record: u32,
    pub order: Order,
}

impl Shape {
    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        let [[x0, y0], [x1, y1]] = self.corners;
        Bounds { min: [x0.into(), y0.into()], max: [x1.into(), y1.into()] }
    }
}

#[derive(Default)]
pub struct Bins {
    pub shapes: Vec<Shape>,
    /// Only the first `record_words` are in use.
    pub records: Vec<f32>,
    record_words: usize,
    /// For each tile, indices into `shapes`.
    pub lists: Vec<Vec<u32>>,
    /// The tiles whose lists are not empty.
    pub touched: Vec<u32>,
    columns: usize,
    entries: usize,
    /// A rough count of the pixels to draw.
    pub work: u64,
}

impl Bins {
    /// Room after a record, so that it can be written four words at a time.
    pub const RECORD_SLACK: usize = 4;

    pub fn set_grid(&mut self, [columns, rows]: [usize; 2]) {
        self.columns = columns;
        if self.lists.len() < columns * rows {
            self.lists.resize_with(columns * rows, Vec::new);
        }
    }

    pub fn reset(&mut self) {
        let spare = (4 * self.entries / self.touched.len().max(1)).max(256);
        for tile in self.touched.drain(..) {
            self.lists[tile as usize].clear();
            // Work that wanders over the target must not leave a long list behind in every tile.
            self.lists[tile as usize].shrink_to(4 * spare);
        }
        self.shapes.clear();
        (self.record_words, self.entries, self.work) = (0, 0, 0);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.shapes[..]) + 4 * (self.record_words + self.entries)
    }

    /// A new record's offset, and its words with the slack.
    #[inline(always)]
    pub fn add_record(&mut self, words: usize) -> (u32, &mut [f32]) {
        let (start, end) = (self.record_words, self.record_words + words + Self::RECORD_SLACK);
        if self.records.len() < end {
            self.records.resize(end + 4096, 0.0);
        }
        self.record_words += words;
        (start as u32, &mut self.records[start..end])
    }

    /// `bounds` must be inside the target, and not empty.
    #[inline(always)]
    pub fn add_shape(&mut self, bounds: Bounds, edges: [Edge; 3], record: u32, order: Order) {
        let (Bounds { min, max }, index) = (bounds, self.shapes.len() as u32);
        let corners = [[min[0] as u16, min[1] as u16], [max[0] as u16, max[1] as u16]];
        self.shapes.push(Shape { edges, corners, record, order });
        self.work += ((max[0] - min[0] + 4) * (max[1] - min[1] + 4)) as u64;
        let tile = |coord: i32| (coord as u32 / TILE_SIZE as u32) as i32;
        let (first, last) = ([tile(min[0]), tile(min[1])], [tile(max[0] - 1), tile(max[1] - 1)]);
        if first == last { self.list(first, index) } else { self.list_in_range(first, last, &edges, index) }
    }

    fn list_in_range(&mut self, first: [i32; 2], last: [i32; 2], edges: &[Edge; 3], index: u32) {
        for row in first[1]..last[1] + 1 {
            for column in first[0]..last[0] + 1 {
                if !edges.iter().any(|edge| edge.excludes_tile([column, row])) {
                    self.list([column, row], index);
                }
            }
        }
    }

    #[inline(always)]
    fn list(&mut self, [column, row]: [i32; 2], index: u32) {
        let tile = row as usize * self.columns + column as usize;
        let list = &mut self.lists[tile];
        if list.is_empty() {
            self.touched.push(tile as u32);
        }
        list.push(index);
        self.entries += 1;
    }
}
