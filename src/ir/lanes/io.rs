//! How recorded code reaches the data of a call; see `Inputs` and `Item`.

use super::{I32, Mask, Word};
use crate::ir::build::emit;
use crate::ir::program::{Addressing, Kind, Unit};

/// The lane's number within its item.
pub fn lane() -> I32 {
    I32::from_value(emit(Kind::Lane, &[]))
}

/// A word that is the same for the whole call. The caller picks the ids.
pub fn uniform<T: Word>(id: u32) -> T {
    T::from_value(emit(Kind::Uniform(id), &[]))
}

/// One of `Item::args`.
pub fn arg(index: u8) -> I32 {
    I32::from_value(emit(Kind::Arg(index), &[]))
}

/// A word of the item's record.
pub fn record<T: Word>(id: u32) -> T {
    T::from_value(emit(Kind::Record(id), &[]))
}

/// The row that lies `row` after the item's own.
pub fn load<T: Word>(row: u32) -> T {
    T::from_value(emit(Kind::Load(row), &[]))
}

/// Stores all lanes, active or not.
pub fn store<T: Word>(row: u32, value: T) {
    store_where(true.into(), row, value);
}

pub fn store_where<T: Word>(mask: Mask, row: u32, value: T) {
    if mask.constant() != Some(false) {
        emit(Kind::Store(row), &[value.value(), mask.value()]);
    }
}

/// `count` words from a byte offset in one of `Inputs::regions`. The region and each word's offset are clamped, as
/// unsigned.
pub fn gather_words_at_byte(region: I32, offset: I32, count: usize) -> Vec<I32> {
    gather(Addressing { unit: Unit::Byte, is_near: false }, region, offset, count)
}

/// As [`gather_words_at_byte`], with an offset in words.
pub fn gather_words(region: I32, index: I32, count: usize) -> Vec<I32> {
    gather(Addressing { unit: Unit::Word, is_near: false }, region, index, count)
}

pub fn gather_word(region: I32, index: I32) -> I32 {
    gather_words(region, index, 1)[0]
}

pub fn gather(how: Addressing, region: I32, offset: I32, count: usize) -> Vec<I32> {
    (0..count as u16)
        .map(|word| I32::from_value(emit(Kind::Gather(how, word), &[region.value(), offset.value()])))
        .collect()
}
