//! The shapes and small primitives that one thread has made, listed under each tile that they may touch.

use super::blocks::{PATCH, ROW_PAIRS};
use super::small::BATCH;
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Edge, Entry, Order, Shape, SmallTriangle, TILE_SIZE};
use crate::render::SUBPIXEL_BITS;
use crate::render::pipeline::{Group, copy_groups};
use crate::render::simd::prefetch;
use crate::sys::{memory::OutOfMemory, pool, room};

#[derive(Default)]
pub struct List {
    pub entries: Vec<SmallTriangle>,
    order: Option<Order>,
}

#[derive(Default)]
pub struct Bins {
    pub shapes: Vec<Shape>,
    /// The records of shapes, and the vertices of small primitives. Only the first `used_groups` are in use.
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
    /// A little more than a full queue has.
    const LIKELY_BYTES: usize = 44 << 20;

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
        self.shape_area + 32 * self.entries as u64 + self.used_groups as u64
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
        let extra = len - self.groups.len();
        room::reserve_scattered(&mut self.groups, extra, Self::LIKELY_BYTES / pool::threads().div_ceil(2))?;
        self.groups.resize(len, [0.0; 4]);
        Ok(())
    }

    /// Lists a triangle or a line once for each patch of its `bounds`, which must be inside the target and not empty.
    #[inline(always)]
    pub fn add_small(&mut self, bounds: Bounds, corners: [u32; 3], provoking: i16, order: Order) {
        each_patch(
            bounds,
            #[inline(always)]
            |corner| {
                self.list(
                    [tile_of(corner[0]), tile_of(corner[1])],
                    SmallTriangle { corners, patch: within_tile(corner), provoking },
                    order,
                );
            },
        );
    }

    /// Lists the pixels of `bounds` that `bits` has. It gives up to 32 from a pixel rightward, with that one lowest.
    pub fn add_mask(&mut self, bounds: Bounds, bits: impl Fn([i32; 2], i32) -> u32, record: u32, order: Order) {
        each_patch(bounds, |corner| {
            let end = [0, 1].map(|axis| patch_end(corner[axis], axis));
            let Bounds { min, max } = bounds.intersect(Bounds { min: corner, max: end });
            let Some((first, groups)) = self.add_groups(PATCH[1] as usize / 4) else { return };
            let rows: &mut [[u32; 8]; 2] = bytemuck::from_bytes_mut(bytemuck::cast_slice_mut(groups));
            *rows = Default::default();
            for y in min[1]..max[1] {
                let row = (y - corner[1]) as usize;
                // That order of pairs is its own inverse.
                rows[row % 2][ROW_PAIRS[row / 2] as usize] = bits([min[0], y], max[0] - min[0]) << (min[0] - corner[0]);
            }
            self.list(corner.map(tile_of), Entry::mask(first, record, within_tile(corner)), order);
        });
    }

    /// Copies a point into each tile of `bounds`. `head` has its x and y in subpixels, its depth and 1 / w.
    #[inline(always)]
    pub fn add_point(
        &mut self,
        Bounds { min, max }: Bounds,
        head: &Group,
        size: f32,
        varyings: &[Group],
        order: Order,
    ) {
        let (left, right, top) = (tile_of(min[0]), tile_of(max[0] - 1), tile_of(max[1] - 1));
        let (mut column, mut row) = (left, tile_of(min[1]));
        loop {
            let Some([own, own_varyings @ ..]) = self.point_slot(column, row, 1 + varyings.len(), order) else {
                return;
            };
            let within = |axis: usize, tile: i32| head[axis].to_bits() as i32 - ((tile * TILE_SIZE) << SUBPIXEL_BITS);
            // Put together in place: reading back a group of separate stores would wait for every store before them.
            *own = *head;
            (own[0], own[1]) = (f32::from_bits((within(0, column) & 0xffff | within(1, row) << 16) as u32), size);
            copy_groups(own_varyings, varyings);
            if (column ^ right) | (row ^ top) == 0 {
                return;
            }
            (column, row) = if column < right { (column + 1, row) } else { (left, row + 1) };
        }
    }

    #[inline(always)]
    fn point_slot(&mut self, column: i32, row: i32, groups: usize, order: Order) -> Option<&mut [Group]> {
        let index = self.index_of([column, row]);
        let list = &mut self.lists[index];
        if let Some(last) = list.entries.last_mut()
            && let Entry::Points { first, count } = Entry::of(last)
            && (count < BATCH as u32) & (list.order == Some(order))
        {
            *last = Entry::points(first, count + 1);
            return Some(&mut self.groups[first as usize + count as usize * groups..][..groups]);
        }
        let (first, batch) = self.add_groups(BATCH * groups)?;
        (1..=4).for_each(|line| prefetch(batch.as_ptr().wrapping_add(4 * line)));
        self.list([column, row], Entry::points(first, 1), order);
        Some(&mut self.groups[first as usize..][..groups])
    }

    #[inline(always)]
    fn index_of(&self, [column, row]: [i32; 2]) -> usize {
        self.layer_start + row as usize * self.grid[0] + column as usize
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
    fn list(&mut self, tile: [i32; 2], entry: SmallTriangle, order: Order) {
        let tile = self.index_of(tile);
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

/// Visits the corner of each patch of `bounds`. A patch starts at a block, and ends with its tile at the latest.
#[inline(always)]
fn each_patch(Bounds { min, max }: Bounds, mut visit: impl FnMut([i32; 2])) {
    let [left, mut y] = [min[0] & -BLOCK_WIDTH, min[1] & -BLOCK_HEIGHT];
    let mut x = left;
    while y < max[1] {
        visit([x, y]);
        let (right, top) = (patch_end(x, 0), patch_end(y, 1));
        (x, y) = std::hint::select_unpredictable(right < max[0], (right, y), (left, top));
    }
}

#[inline(always)]
fn patch_end(start: i32, axis: usize) -> i32 {
    (start + PATCH[axis]).min((start | (TILE_SIZE - 1)) + 1)
}

#[inline(always)]
fn within_tile([x, y]: [i32; 2]) -> [u8; 2] {
    [(x & (TILE_SIZE - 1)) as u8, (y & (TILE_SIZE - 1)) as u8]
}

#[inline(always)]
fn tile_of(coord: i32) -> i32 {
    (coord as u32 / TILE_SIZE as u32) as i32
}
