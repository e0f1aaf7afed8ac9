//! The shapes that one thread has set up, listed under each tile that they may touch.

use super::{TILE_SIZE, block_at};
use crate::ir::Item;
use crate::pixel::Rect;
use crate::render::SUBPIXEL_BITS;
use crate::sys::memory::OutOfMemory;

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
    pub record: u32,
}

impl Shape {
    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        let [[x0, y0], [x1, y1]] = self.corners;
        Bounds { min: [x0.into(), y0.into()], max: [x1.into(), y1.into()] }
    }
}

/// An element of a tile's list. It is stored as an item; one that covers nothing stands for the other kinds.
#[derive(Clone, Copy)]
pub enum Entry {
    /// Applies to the entries after it.
    Order(Order),
    Shape(u32),
    Block(Item),
}

impl Entry {
    #[inline(always)]
    pub fn unpack(item: &Item) -> Self {
        match item.args {
            [0, 0] => Self::Order(Order(item.record)),
            [_, 0] => Self::Shape(item.record),
            _ => Self::Block(*item),
        }
    }

    #[inline(always)]
    fn pack(self) -> Item {
        match self {
            Self::Order(order) => Item { record: order.0, row: 0, args: [0, 0] },
            Self::Shape(shape) => Item { record: shape, row: 0, args: [1, 0] },
            Self::Block(item) => item,
        }
    }
}

#[derive(Default)]
pub struct List {
    pub entries: Vec<Item>,
    order: Option<Order>,
}

#[derive(Default)]
pub struct Bins {
    pub shapes: Vec<Shape>,
    /// Only the first `record_groups` are in use.
    pub records: Vec<[f32; 4]>,
    record_groups: usize,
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
        (self.record_groups, self.entries, self.shape_area) = (0, 0, 0);
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.shapes[..]) + self.record_groups * size_of::<[f32; 4]>() + self.entries * size_of::<Item>()
    }

    /// A rough count of the pixels to draw.
    pub fn work(&self) -> u64 {
        self.shape_area + 16 * self.entries as u64
    }

    /// A new record's offset in words, and its groups of four.
    #[inline(always)]
    pub fn add_record(&mut self, groups: usize) -> (u32, &mut [[f32; 4]]) {
        if self.records.len() < self.record_groups + groups {
            self.grow_records(groups);
        }
        let start = self.record_groups;
        self.record_groups += groups;
        (4 * start as u32, &mut self.records[start..self.record_groups])
    }

    #[cold]
    fn grow_records(&mut self, groups: usize) {
        let extra = groups + 1024;
        if self.records.try_reserve(extra).is_err() && self.records.len() >= groups {
            (self.has_failed, self.record_groups) = (true, 0);
        } else {
            self.records.resize(self.records.len() + extra, [0.0; 4]);
        }
    }

    /// A block of the target, by its corner. `coverage` must not be zero.
    #[inline(always)]
    pub fn add_block(&mut self, [x, y]: [i32; 2], coverage: u32, record: u32, order: Order) {
        let row = block_at(x & (TILE_SIZE - 1), y & (TILE_SIZE - 1)) as u32;
        self.list(
            [tile_of(x), tile_of(y)],
            Entry::Block(Item { record, row, args: [(x | y << 16) as u32, coverage] }),
            order,
        );
    }

    /// `bounds` must be inside the target, and not empty.
    #[inline(always)]
    pub fn add_shape(&mut self, bounds: Bounds, edges: [Edge; 3], record: u32, order: Order) {
        let (Bounds { min, max }, entry) = (bounds, Entry::Shape(self.shapes.len() as u32));
        let corners = [[min[0] as u16, min[1] as u16], [max[0] as u16, max[1] as u16]];
        if self.shapes.try_reserve(1).is_err() {
            self.has_failed = true;
            return;
        }
        self.shapes.extend(std::iter::once_with(|| Shape { edges, corners, record }));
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
    fn list(&mut self, [column, row]: [i32; 2], entry: Entry, order: Order) {
        let tile = self.layer_start + row as usize * self.grid[0] + column as usize;
        let list = &self.lists[tile];
        let is_ready = (list.order == Some(order)) & (list.entries.len() < list.entries.capacity());
        if !is_ready && self.prepare_list(tile, order).is_err() {
            self.has_failed = true;
            return;
        }
        self.lists[tile].entries.push(entry.pack());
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
            list.entries.push(Entry::Order(order).pack());
            self.entries += 1;
        }
        Ok(())
    }
}

#[inline(always)]
fn tile_of(coord: i32) -> i32 {
    (coord as u32 / TILE_SIZE as u32) as i32
}
