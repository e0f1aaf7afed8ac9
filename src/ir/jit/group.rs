//! Sorts a call's items into the groups that the code runs at once.

use crate::ir::program::Program;
use crate::ir::routine::{Item, Row};
use crate::sys::cpu;
use std::array::from_fn;

pub const MOST_ITEMS: usize = 4;

/// Places that the next items cannot take repeat the first. Stores stay in step, so a repeat changes nothing.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Group {
    /// Their records and rows are in bytes.
    pub(super) items: [Item; MOST_ITEMS],
    /// All ones for an item that is no repeat.
    pub(super) present: [u32; MOST_ITEMS],
}

pub struct Grouping {
    size: usize,
    /// Two items with the same rows are kept apart if their second arguments have a bit in common, or if this has one.
    /// `None` if the order of items does not matter.
    claimed_by_all: Option<u32>,
}

impl Grouping {
    pub fn new(program: &Program, size: usize) -> Self {
        let stores_rows = program.rows().any(|(_, is_store)| is_store);
        Self { size, claimed_by_all: stores_rows.then_some(if program.claims_lanes { 0 } else { u32::MAX }) }
    }

    /// `limits` has the largest record and row.
    #[inline]
    pub fn arrange<'a>(&self, items: &[Item], limits: [usize; 2], groups: &'a mut Vec<Group>) -> &'a [Group] {
        if groups.len() < items.len() {
            groups.resize(items.len(), Group::default());
        }
        let [record, row] = limits.map(|limit| limit.min(u32::MAX as usize / size_of::<Row>()) as u32);
        let count = cpu::vectorized(
            #[inline(always)]
            || match self.size {
                1 => self.fill::<1>(items, [record, row], groups),
                2 => self.fill::<2>(items, [record, row], groups),
                _ => self.fill::<MOST_ITEMS>(items, [record, row], groups),
            },
        );
        &groups[..count]
    }

    #[inline(always)]
    fn fill<const SIZE: usize>(&self, mut items: &[Item], [record, row]: [u32; 2], groups: &mut [Group]) -> usize {
        let (limits, shifts) = ([record, row, u32::MAX, u32::MAX], [2, size_of::<Row>().ilog2(), 0, 0]);
        let in_bytes = |item: Item| -> Item {
            let words: [u32; 4] = bytemuck::must_cast(item);
            bytemuck::must_cast(from_fn::<u32, 4, _>(|word| words[word].min(limits[word]) << shifts[word]))
        };
        let mut count = 0;
        while !items.is_empty() {
            let group = &mut groups[count];
            let taken = match items.first_chunk::<SIZE>() {
                Some(next) if !self.any_collide(next) => {
                    (0..SIZE).for_each(|place| group.items[place] = in_bytes(next[place]));
                    group.present = [u32::MAX; _];
                    SIZE
                }
                _ => {
                    let taken = self.independent_prefix(&items[..items.len().min(SIZE)]);
                    for place in 0..SIZE {
                        group.items[place] = in_bytes(items[if place < taken { place } else { 0 }]);
                    }
                    group.present = from_fn(|place| u32::from(place < taken).wrapping_neg());
                    taken
                }
            };
            (items, count) = (&items[taken..], count + 1);
        }
        count
    }

    #[inline(always)]
    fn collide(&self, a: &Item, b: &Item) -> bool {
        self.claimed_by_all.is_some_and(|claimed| (a.row == b.row) & (a.args[1] & b.args[1] | claimed != 0))
    }

    #[inline(always)]
    fn any_collide<const SIZE: usize>(&self, items: &[Item; SIZE]) -> bool {
        let mut any = false;
        for distance in 1..SIZE / 2 + 1 {
            (0..SIZE).for_each(|place| any |= self.collide(&items[place], &items[(place + distance) % SIZE]));
        }
        any
    }

    #[inline(always)]
    fn independent_prefix(&self, items: &[Item]) -> usize {
        let collides = |&later: &usize| items[..later].iter().any(|earlier| self.collide(earlier, &items[later]));
        (1..items.len()).find(collides).unwrap_or(items.len())
    }
}
