//! Sorts a call's items into the groups that the code runs at once.
//!
//! A group is a fixed number of items, whose records and rows are in bytes. Places that the next items cannot take
//! repeat the first. Stores stay in step, so a repeat changes no row. Where it could change memory, one more item ends
//! the group; its words are all ones for the places that are no repeat.

use super::plan::Shape;
use crate::ir::program::Program;
use crate::ir::routine::{Item, Row};
use crate::sys::cpu;
use std::array::from_fn;

/// Items are checked for collisions in pieces of this many, a multiple of every group's size.
const PIECE: usize = 16;
const ITEM_WORDS: usize = size_of::<Item>() / 4;

#[derive(Clone, Copy)]
pub struct Grouping {
    size: usize,
    pub tells_presence: bool,
    /// Two items with the same rows are kept apart if their second arguments have a bit in common, or if this has one.
    /// `None` if the order of items does not matter.
    claimed_by_all: Option<u32>,
}

impl Grouping {
    pub fn new(program: &Program, shape: Shape) -> Self {
        let may_collide = shape.items() > 1 && !program.has_one_record && program.rows().any(|(_, is_store)| is_store);
        Self {
            size: shape.items(),
            tells_presence: shape.items() > 1 && program.writes_memory(),
            claimed_by_all: may_collide.then_some(if program.claims_lanes { 0 } else { u32::MAX }),
        }
    }

    /// The items from one group to the next.
    pub fn stride(self) -> usize {
        self.size + usize::from(self.tells_presence)
    }

    /// `limits` has the largest record and row.
    #[inline]
    pub fn arrange<'a>(self, items: &[Item], limits: [usize; 2], groups: &'a mut Vec<Item>) -> &'a [Item] {
        if groups.len() < items.len() * self.stride() {
            groups.resize(items.len() * self.stride(), Item::default());
        }
        let limits = limits.map(|limit| limit.min(u32::MAX as usize / size_of::<Row>()) as u32);
        let len = cpu::vectorized(
            #[inline(always)]
            || self.fill(items, limits, groups),
        );
        &groups[..len]
    }

    #[inline(always)]
    fn fill(self, mut items: &[Item], limits: [u32; 2], groups: &mut [Item]) -> usize {
        let mut len = 0;
        while !items.is_empty() {
            let whole = if self.tells_presence { 0 } else { self.free_pieces(items) };
            copy_in_bytes(&items[..whole], limits, &mut groups[len..][..whole]);
            (items, len) = (&items[whole..], len + whole);
            let rest = items.len().saturating_sub(PIECE);
            while items.len() > rest {
                let (group, taken) = (&mut groups[len..][..self.stride()], self.independent_prefix(items));
                for place in 0..self.size {
                    [group[place]] = in_bytes([items[if place < taken { place } else { 0 }]], limits);
                }
                if self.tells_presence {
                    let present: [u32; ITEM_WORDS] = from_fn(|place| u32::from(place < taken).wrapping_neg());
                    group[self.size] = bytemuck::must_cast(present);
                }
                (items, len) = (&items[taken..], len + self.stride());
            }
        }
        len
    }

    /// How many items at the start make whole groups as they stand. It may miss some.
    #[inline(always)]
    fn free_pieces(self, items: &[Item]) -> usize {
        let Some(claimed) = self.claimed_by_all else { return items.len() & !(self.size - 1) };
        let (words, mut count): (&[u32], _) = (bytemuck::cast_slice(items), 0);
        // In each four lanes, the second compares rows, and the claims are two words further on.
        while count + PIECE + self.size <= items.len() {
            let mut hits = [0u32; 8];
            for distance in 1..self.size {
                let [near, far] =
                    [count, count + distance].map(|first| &words[first * ITEM_WORDS..][..(PIECE + 1) * ITEM_WORDS]);
                for start in (0..PIECE * ITEM_WORDS).step_by(hits.len()) {
                    for (hit, at) in hits.iter_mut().zip(start..) {
                        *hit |= u32::from(near[at] == far[at]).wrapping_neg() & (near[at + 2] & far[at + 2] | claimed);
                    }
                }
            }
            if std::hint::black_box(hits)[1] | hits[1 + ITEM_WORDS] != 0 {
                break;
            }
            count += PIECE;
        }
        count
    }

    #[inline(always)]
    fn independent_prefix(self, items: &[Item]) -> usize {
        let items = &items[..items.len().min(self.size)];
        let Some(claimed) = self.claimed_by_all else { return items.len() };
        let collide = |a: &Item, b: &Item| (a.row == b.row) & (a.args[1] & b.args[1] | claimed != 0);
        (1..items.len())
            .find(|&later| items[..later].iter().any(|it| collide(it, &items[later])))
            .unwrap_or(items.len())
    }
}

#[inline(always)]
fn copy_in_bytes(items: &[Item], limits: [u32; 2], to: &mut [Item]) {
    let ((pairs, last), (pairs_to, last_to)) = (items.as_chunks::<2>(), to.as_chunks_mut());
    pairs.iter().zip(pairs_to).for_each(|(&pair, to)| *to = in_bytes(pair, limits));
    last.iter().zip(last_to).for_each(|(&item, to)| [*to] = in_bytes([item], limits));
}

#[inline(always)]
fn in_bytes<const COUNT: usize>(mut items: [Item; COUNT], [record, row]: [u32; 2]) -> [Item; COUNT] {
    let (limits, shifts) = ([record, row, u32::MAX, u32::MAX], [2, size_of::<Row>().ilog2(), 0, 0]);
    let words: &mut [u32] = bytemuck::cast_slice_mut(&mut items);
    for at in 0..COUNT * ITEM_WORDS {
        words[at] = words[at].min(limits[at % ITEM_WORDS]) << shifts[at % ITEM_WORDS];
    }
    items
}
