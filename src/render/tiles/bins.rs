//! The shapes and small triangles that one thread has made, listed under each tile that they may touch.

use super::blocks::PATCH;
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, TILE_SIZE};
use crate::pixel::Rect;
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::Group;
use crate::sys::memory::OutOfMemory;
use bytemuck::{Pod, Zeroable};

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

    /// The side of a counter-clockwise polygon. A centre on a left or bottom edge is inside.
    #[inline(always)]
    pub fn between(from: [i32; 2], to: [i32; 2]) -> Self {
        let slope = [from[1] - to[1], to[0] - from[0]];
        let is_inclusive = (slope[0] > 0) | (slope[0] == 0) & (slope[1] > 0);
        Self { slope, offset: i64::from(is_inclusive) - 1 - Self { slope, offset: 0 }.at(from) }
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
}

impl Shape {
    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        let [[x0, y0], [x1, y1]] = self.corners;
        Bounds { min: [x0.into(), y0.into()], max: [x1.into(), y1.into()] }
    }
}

/// The part of a small triangle that lies in one patch. It is also how the other entries of a list are stored.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct SmallTriangle {
    /// Where its vertices start in `Bins::groups`.
    pub corners: [u32; 3],
    /// The corner of the patch, within the tile.
    pub patch: [u8; 2],
    /// In vertices from the first corner.
    pub provoking: i16,
}

// SAFETY: plain integers, with no padding.
unsafe impl Zeroable for SmallTriangle {}
// SAFETY: as above.
unsafe impl Pod for SmallTriangle {}

impl SmallTriangle {
    /// In pixels. Up to this width and height, edge values fit 32 bits, and floats find their crossings exactly.
    pub const MAX_SIZE: i32 = 62;

    pub fn bounds(&self, tile: [i32; 2]) -> Bounds {
        let min = [0, 1].map(|axis| tile[axis] + i32::from(self.patch[axis]));
        Bounds { min, max: [min[0] + PATCH[0], min[1] + PATCH[1]] }
    }
}

/// An element of a tile's list.
#[derive(Clone, Copy)]
pub enum Entry {
    /// Applies to the entries after it.
    Order(Order),
    /// `record` is where its record starts in `Bins::groups`.
    Shape {
        index: u32,
        record: u32,
    },
    Triangle,
}

impl Entry {
    const ORDER: u32 = u32::MAX;
    const SHAPE: u32 = u32::MAX - 1;

    #[inline(always)]
    pub fn of(stored: &SmallTriangle) -> Self {
        match stored.corners {
            [Self::ORDER, order, _] => Self::Order(Order(order)),
            [Self::SHAPE, index, record] => Self::Shape { index, record },
            _ => Self::Triangle,
        }
    }

    #[inline(always)]
    fn tagged(words: [u32; 3]) -> SmallTriangle {
        SmallTriangle { corners: words, ..Zeroable::zeroed() }
    }
}

#[derive(Default)]
pub struct List {
    pub entries: Vec<SmallTriangle>,
    order: Option<Order>,
}

#[derive(Default)]
pub struct Bins {
    pub shapes: Vec<Shape>,
    /// The records of shapes, and the vertices of small triangles. Only the first `used_groups` are in use.
    pub groups: Vec<Group>,
    used_groups: usize,
    /// One for each tile.
    pub lists: Vec<List>,
    /// The tiles whose lists are not empty.
    pub touched: Vec<u32>,
    grid: [usize; 3],
    /// The first tile of the layer being drawn into.
    layer_start: usize,
    entries: usize,
    shape_area: u64,
    /// The entries that the lists have room for.
    reserved: usize,
    /// Set when memory ran out. The contents are then wrong, and must not be replayed.
    pub has_failed: bool,
}

impl Bins {
    /// Work that wanders over the target leaves a long list behind in every tile; beyond this they are freed.
    const MAX_RESERVED: usize = 1 << 21;

    /// Tiles across, tiles up, and layers. It selects the first layer.
    pub fn set_grid(&mut self, grid: [usize; 3]) -> Result<(), OutOfMemory> {
        (self.grid, self.layer_start) = (grid, 0);
        if self.lists.len() < grid.iter().product() {
            self.lists.try_reserve(grid.iter().product::<usize>() - self.lists.len())?;
            self.lists.resize_with(grid.iter().product(), List::default);
        }
        Ok(())
    }

    /// Runs `action` on this grid, and returns how many bytes it added.
    #[inline]
    pub(super) fn measure(&mut self, grid: [usize; 3], action: impl FnOnce(&mut Self)) -> usize {
        let before = self.bytes();
        match self.set_grid(grid) {
            Ok(()) => action(self),
            Err(OutOfMemory) => self.has_failed = true,
        }
        self.bytes() - before
    }

    pub fn select_layer(&mut self, layer: u32) {
        self.layer_start = layer as usize * self.grid[0] * self.grid[1];
    }

    pub fn reset(&mut self) {
        for tile in self.touched.drain(..) {
            let list = &mut self.lists[tile as usize];
            list.entries.clear();
            list.order = None;
        }
        if self.reserved > Self::MAX_RESERVED {
            self.lists.fill_with(List::default);
            self.reserved = 0;
        }
        self.shapes.clear();
        self.has_failed = false;
        (self.used_groups, self.entries, self.shape_area) = (0, 0, 0);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.shapes[..])
            + self.used_groups * size_of::<Group>()
            + self.entries * size_of::<SmallTriangle>()
    }

    /// A rough count of the pixels to draw.
    pub fn work(&self) -> u64 {
        self.shape_area + 32 * self.entries as u64
    }

    /// New groups, with the index of the first.
    #[inline(always)]
    pub fn add_groups(&mut self, count: usize) -> Option<(u32, &mut [Group])> {
        let start = self.used_groups;
        if self.groups.len() < start + count && self.grow_groups(start + count + 1024).is_err() {
            self.has_failed = true;
            return None;
        }
        self.used_groups += count;
        Some((start as u32, &mut self.groups[start..self.used_groups]))
    }

    #[cold]
    fn grow_groups(&mut self, len: usize) -> Result<(), OutOfMemory> {
        self.groups.try_reserve(len - self.groups.len())?;
        self.groups.resize(len, [0.0; 4]);
        Ok(())
    }

    /// Lists a triangle once for each patch of its `bounds`, which must be inside the target and not empty.
    #[inline(always)]
    pub fn add_triangle(&mut self, Bounds { min, max }: Bounds, corners: [u32; 3], provoking: i16, order: Order) {
        let next = |at: i32, axis: usize| (at + PATCH[axis]).min((at | (TILE_SIZE - 1)) + 1);
        let [left, mut y] = [min[0] & -BLOCK_WIDTH, min[1] & -BLOCK_HEIGHT];
        let mut x = left;
        while y < max[1] {
            let patch = [(x & (TILE_SIZE - 1)) as u8, (y & (TILE_SIZE - 1)) as u8];
            self.list([tile_of(x), tile_of(y)], SmallTriangle { corners, patch, provoking }, order);
            (x, y) = std::hint::select_unpredictable(next(x, 0) < max[0], (next(x, 0), y), (left, next(y, 1)));
        }
    }

    /// `bounds` must be inside the target, and not empty.
    #[inline(always)]
    pub fn add_shape(&mut self, bounds: Bounds, edges: [Edge; 3], record: u32, order: Order) {
        let (Bounds { min, max }, entry) = (bounds, Entry::tagged([Entry::SHAPE, self.shapes.len() as u32, record]));
        let corners = [[min[0] as u16, min[1] as u16], [max[0] as u16, max[1] as u16]];
        if self.shapes.try_reserve(1).is_err() {
            self.has_failed = true;
            return;
        }
        self.shapes.extend(std::iter::once_with(|| Shape { edges, corners }));
        self.shape_area += ((max[0] - min[0]) * (max[1] - min[1])) as u64;
        let (first, last) = ([tile_of(min[0]), tile_of(min[1])], [tile_of(max[0] - 1), tile_of(max[1] - 1)]);
        let is_thin = (first[0] == last[0]) | (first[1] == last[1]);
        for row in first[1]..last[1] + 1 {
            for column in first[0]..last[0] + 1 {
                if is_thin || !edges.iter().any(|edge| edge.excludes_tile([column, row])) {
                    self.list([column, row], entry, order);
                }
            }
        }
    }

    #[inline(always)]
    fn list(&mut self, [column, row]: [i32; 2], entry: SmallTriangle, order: Order) {
        let tile = self.layer_start + row as usize * self.grid[0] + column as usize;
        let list = &self.lists[tile];
        let is_ready = (list.order == Some(order)) & (list.entries.len() < list.entries.capacity());
        if !is_ready && self.prepare_list(tile, order).is_err() {
            self.has_failed = true;
            return;
        }
        self.lists[tile].entries.push(entry);
        self.entries += 1;
    }

    #[inline(never)]
    fn prepare_list(&mut self, tile: usize, order: Order) -> Result<(), OutOfMemory> {
        let list = &mut self.lists[tile];
        let capacity = list.entries.capacity();
        list.entries.try_reserve(2)?;
        if list.entries.is_empty() {
            self.touched.try_reserve(1)?;
            self.touched.push(tile as u32);
        }
        self.reserved += list.entries.capacity() - capacity;
        if list.order.replace(order) != Some(order) {
            list.entries.push(Entry::tagged([Entry::ORDER, order.0, 0]));
            self.entries += 1;
        }
        Ok(())
    }
}

#[inline(always)]
fn tile_of(coord: i32) -> i32 {
    (coord as u32 / TILE_SIZE as u32) as i32
}
