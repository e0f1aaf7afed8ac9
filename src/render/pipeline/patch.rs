//! The record of a patch: the variables of a tessellation stage, one after another, with their words in order.

use super::layout::{Slot, Varyings};
use crate::ir::{I32, Size, io, memory};
use crate::render::{PatchState, PatchWords, Varying};

/// One word of a variable.
#[derive(Clone, Copy)]
struct Part {
    slot: Slot,
    start: usize,
    /// From one vertex to the next; zero for a word of the whole patch.
    stride: usize,
}

#[derive(Clone)]
pub struct PatchLayout {
    pub words: usize,
    pub vertices: usize,
    parts: Vec<Part>,
}

/// A word to copy, by its offsets.
#[derive(Clone, Copy)]
pub struct Move {
    pub from: u32,
    pub to: u32,
}

impl PatchLayout {
    pub const PRIMITIVE_ID: usize = 0;

    pub(super) fn new(vertices: usize) -> Self {
        Self { words: Self::PRIMITIVE_ID + 1, vertices, parts: Vec::new() }
    }

    pub(super) fn add(&mut self, words: &PatchWords, memory: PatchMemory) -> PatchVariable {
        let (start, one) = (self.words, words.slots.len());
        let (stride, len) = if words.is_per_vertex { (one, one * self.vertices) } else { (0, one) };
        for (start, slot) in (start..).zip(&words.slots) {
            self.parts.extend(slot.map(|(varying, at)| Part { slot: Slot::flat(varying, at), start, stride }));
        }
        self.words += len.max(1);
        PatchVariable { memory, start: start as i32, len: len.max(1) as i32 }
    }

    fn per_vertex(&self) -> impl Iterator<Item = &Part> {
        self.parts.iter().filter(|part| part.stride > 0)
    }

    /// What a vertex shader must supply.
    pub(super) fn varyings(&self) -> Varyings {
        Varyings::new(self.per_vertex().map(|part| part.slot).collect())
    }

    /// For each vertex of the patch, the moves from a shaded vertex that has [`Self::varyings`].
    pub(super) fn moves_from_vertices(&self, varyings: &Varyings) -> Vec<Vec<Move>> {
        let sources: Vec<_> = self.per_vertex().map(|part| (varyings.position(part.slot) as u32, part)).collect();
        let moves = |vertex: usize| {
            sources.iter().map(|&(from, part)| Move { from, to: (part.start + vertex * part.stride) as u32 }).collect()
        };
        (0..self.vertices).map(moves).collect()
    }

    /// The moves from the record of the stage before.
    pub(super) fn moves_from(&self, producer: &Self) -> Vec<Move> {
        let mut moves = Vec::new();
        for part in &self.parts {
            let is_source = |other: &&Part| other.slot == part.slot && (other.stride > 0) == (part.stride > 0);
            let Some(source) = producer.parts.iter().find(is_source) else { continue };
            moves.extend((0..if part.stride > 0 { self.vertices } else { 1 }).map(|vertex| Move {
                from: (source.start + vertex * source.stride) as u32,
                to: (part.start + vertex * part.stride) as u32,
            }));
        }
        moves
    }

    /// Gives a record the levels that apply without a control shader.
    pub fn write_default_levels(&self, defaults: &PatchState, record: &mut [u32]) {
        for part in &self.parts {
            let levels = match part.slot.varying {
                Varying::OuterLevels => &defaults.outer_levels[..],
                Varying::InnerLevels => &defaults.inner_levels[..],
                _ => continue,
            };
            record[part.start] = levels[usize::from(part.slot.component)].to_bits();
        }
    }
}

/// Where a lane finds its patch's record: at word `base` of `region`.
#[derive(Clone, Copy)]
pub(super) struct PatchMemory {
    pub region: I32,
    pub base: I32,
    pub kind: RecordKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RecordKind {
    /// All lanes have one patch, whose record is also the item's.
    OfItem,
    Read,
    /// The invocations of the patch write it and read it.
    Shared,
}

/// An input or output of a tessellation stage. Its words are numbered through all the vertices of the patch.
#[derive(Clone, Copy)]
pub struct PatchVariable {
    memory: PatchMemory,
    start: i32,
    len: i32,
}

impl PatchVariable {
    fn offset(self, word: I32) -> I32 {
        word.unsigned_min(self.len - 1) + self.start
    }

    pub fn get(self, word: I32) -> I32 {
        let (PatchMemory { region, base, kind }, offset) = (self.memory, self.offset(word));
        match (kind, offset.constant()) {
            (RecordKind::OfItem, Some(offset)) => io::record(offset as u32),
            (RecordKind::Shared, _) => memory::read(region, (base + offset) << 2, Size::Word),
            _ => io::gather_word(region, base + offset),
        }
    }

    /// Assigns in the active lanes. Only the outputs of a control shader can be assigned.
    pub fn set(self, word: I32, value: I32) {
        memory::write(self.memory.region, (self.memory.base + self.offset(word)) << 2, Size::Word, value);
    }
}
