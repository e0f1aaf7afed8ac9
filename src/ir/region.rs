//! The memory that a routine reaches by address, and the bounds that keep it inside.

use super::program::{Access, Size, Unit};
use crate::sys::memory::Span;
use std::marker::PhantomData;
use std::mem::offset_of;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

/// How many words a back end may load at once.
#[derive(Clone, Copy)]
pub enum Reach {
    Two,
    Four,
    Sixteen,
}

impl Reach {
    const ALL: [Self; 3] = [Self::Two, Self::Four, Self::Sixteen];

    fn bytes(self) -> u32 {
        [8, 16, 64][self as usize]
    }
}

/// Only its first 2 GiB can be accessed by byte.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Region<'a> {
    pub(super) start: *const u8,
    /// The largest offset at which a word can be read, in bytes and in words.
    last: [u32; 2],
    /// The bytes that can be read, written, and changed atomically.
    lens: [u32; 3],
    /// For each reach, the first offset at which so much would leave the region, in bytes and in words.
    ends: [[u32; 2]; Reach::ALL.len()],
    /// Machine code finds a region by shifting its index.
    padding: [u32; 2],
    owner: PhantomData<Span<'a>>,
}

const _: () = assert!(size_of::<Region>().is_power_of_two());

// SAFETY: another form of `Span`.
unsafe impl Send for Region<'_> {}
// SAFETY: as above.
unsafe impl Sync for Region<'_> {}

impl<'a> Region<'a> {
    /// Less than a word reads as zero.
    pub fn new(span: Span<'a>) -> Self {
        let lens = [span.len().min(i32::MAX as usize) as u32, 0, 0];
        let span = if span.readable_len() < 4 { Span::of(&[0u32]) } else { span };
        let last = [span.readable_len() - 4, span.readable_len() / 4 - 1];
        let last = last.map(|last| last.min(i32::MAX as usize) as u32);
        let ends = Reach::ALL
            .map(|it| [(last[0] + 5).saturating_sub(it.bytes()), (last[1] + 2).saturating_sub(it.bytes() / 4)]);
        Self { start: span.as_ptr(), last, lens, ends, padding: [0; 2], owner: PhantomData }
    }

    /// The span must be writable. Atomic operations do nothing unless it starts at a multiple of four.
    pub fn writable(span: Span<'a>) -> Self {
        let (region, is_aligned) = (Self::new(span), span.as_mut_ptr().cast::<u32>().is_aligned());
        let len = region.lens[0];
        Self { lens: [len, len, if is_aligned { len } else { 0 }], ..region }
    }

    /// One word that takes only atomic operations.
    pub fn atomic(word: &'a AtomicU32) -> Self {
        Self { start: word.as_ptr().cast_const().cast(), lens: [0, 0, 4], ..Self::EMPTY }
    }

    pub const EMPTY: Self = Self {
        start: [0u8; 4].as_ptr(),
        last: [0; 2],
        lens: [0; 3],
        ends: [[0; 2]; _],
        padding: [0; 2],
        owner: PhantomData,
    };

    /// The largest offset that `io::gather_words_at_byte` takes unchanged.
    pub fn last_byte_offset(self) -> u32 {
        self.last[0]
    }

    /// # Safety
    /// The caller keeps the memory alive for as long as the region is used.
    pub unsafe fn detach(self) -> Region<'static> {
        Region {
            start: self.start,
            last: self.last,
            lens: self.lens,
            ends: self.ends,
            padding: [0; 2],
            owner: PhantomData,
        }
    }

    /// Where machine code finds `last`, `ends` and `lens`.
    pub(super) fn last_field(unit: Unit) -> usize {
        offset_of!(Self, last) + 4 * unit.index()
    }

    pub(super) fn end_field(unit: Unit, reach: Reach) -> usize {
        offset_of!(Self, ends) + 8 * reach as usize + 4 * unit.index()
    }

    pub(super) fn len_field(access: Access) -> usize {
        offset_of!(Self, lens) + 4 * access.bound()
    }

    #[inline(always)]
    pub(super) fn read(&self, unit: Unit, offset: u32) -> u32 {
        let offset = offset.min(self.last[unit.index()]) as usize * unit as usize;
        // SAFETY: `last` keeps the word inside the span.
        unsafe { self.start.add(offset).cast::<u32>().read_unaligned() }
    }

    pub(super) fn access(&self, access: Access, offset: u32, [value, expected]: [u32; 2]) -> u32 {
        if u64::from(offset) + access.bytes() as u64 > self.lens[access.bound()].into() {
            return 0;
        }
        // SAFETY: `lens` keeps the bytes inside the span, and has room only for what the span allows.
        unsafe {
            let address = self.start.cast_mut().add(offset as usize);
            match access {
                Access::Read(Size::Byte) => return address.read().into(),
                Access::Read(Size::Half) => return address.cast::<u16>().read_unaligned().into(),
                Access::Read(Size::Word) => return address.cast::<u32>().read_unaligned(),
                Access::Write(Size::Byte) => address.write(value as u8),
                Access::Write(Size::Half) => address.cast::<u16>().write_unaligned(value as u16),
                Access::Write(Size::Word) => address.cast::<u32>().write_unaligned(value),
                Access::Atomic(op) => {
                    let update = |old| Some(op.evaluate([old, value, expected]));
                    return AtomicU32::from_ptr(address.cast()).fetch_update(SeqCst, SeqCst, update).unwrap_or(0);
                }
            }
        }
        0
    }
}
