//! The shapes and small triangles that one thread has made, listed under each tile that they may touch.

use super::blocks::PATCH;
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Edge, Entry, Order, Shape, SmallTriangle, TILE_SIZE};
use crate::render::pipeline::Group;
use crate::sys::memory::OutOfMemory;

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

    /// The end of what [`Self::add_groups`] gave last.
    pub fn last_groups(&mut self, count: usize) -> Option<&mut [Group]> {
        self.groups.get_mut(self.used_groups.checked_sub(count)?..self.used_groups)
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
        let (Bounds { min, max }, entry) = (bounds, Entry::shape(self.shapes.len() as u32, record));
        if self.shapes.try_reserve(1).is_err() {
            self.has_failed = true;
            return;
        }
        self.shapes.extend(std::iter::once_with(|| Shape::new(bounds, edges)));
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
            list.entries.push(Entry::order(order));
            self.entries += 1;
        }
        Ok(())
    }
}

#[inline(always)]
fn tile_of(coord: i32) -> i32 {
    (coord as u32 / TILE_SIZE as u32) as i32
}
