//! Growing the collections whose length the program chooses, without eating into the library's own reserve of memory.

use super::memory::{OutOfMemory, admit};
use rustc_hash::FxHashMap;
use std::hash::Hash;

pub type Fallible<T = ()> = Result<T, OutOfMemory>;

/// Makes room for `extra` more items.
#[inline]
pub fn reserve<T>(items: &mut Vec<T>, extra: usize) -> Fallible {
    if extra <= items.capacity() - items.len() {
        return Ok(());
    }
    let extra = extra.max(items.len());
    admit(extra.saturating_mul(size_of::<T>()))?;
    Ok(items.try_reserve_exact(extra)?)
}

/// As `Vec::try_reserve`, for a vector that is read all over. A large one asks for huge pages, to spare the TLB.
/// Those cannot be moved without a copy, so it then takes the address space for `likely_bytes` at once.
pub fn reserve_scattered<T: Copy>(items: &mut Vec<T>, extra: usize, likely_bytes: usize) -> Fallible {
    const HUGE_PAGE: usize = 2 << 20;
    let len = items.len() + extra;
    if len <= items.capacity() || len * size_of::<T>() < HUGE_PAGE / 2 {
        return Ok(items.try_reserve(extra)?);
    }
    let mut larger: Vec<T> = Vec::new();
    let wanted = likely_bytes.max(2 * len * size_of::<T>()) + 2 * HUGE_PAGE;
    if admit(wanted).is_err() || larger.try_reserve_exact(wanted / size_of::<T>()).is_err() {
        return Ok(items.try_reserve(extra)?);
    }
    let (start, bytes) = (larger.as_mut_ptr().cast::<u8>(), larger.capacity() * size_of::<T>());
    let skipped = start.align_offset(HUGE_PAGE);
    // SAFETY: the range is inside the allocation, and the advice changes no contents.
    unsafe { libc::madvise(start.add(skipped).cast(), (bytes - skipped) & !(HUGE_PAGE - 1), libc::MADV_HUGEPAGE) };
    larger.extend_from_slice(items);
    *items = larger;
    Ok(())
}

pub fn push<T>(items: &mut Vec<T>, item: T) -> Fallible {
    reserve(items, 1).map(|()| items.push(item))
}

/// Makes room for `extra` more entries.
pub fn reserve_entries<K: Eq + Hash, V>(table: &mut FxHashMap<K, V>, extra: usize) -> Fallible {
    if extra <= table.capacity() - table.len() {
        return Ok(());
    }
    // A table has spare slots, and the old one stays until the new one is filled.
    const MAX_SLOTS_PER_ENTRY: usize = 3;
    admit((table.len() + extra).saturating_mul(MAX_SLOTS_PER_ENTRY * size_of::<(K, V)>()))?;
    Ok(table.try_reserve(extra)?)
}
