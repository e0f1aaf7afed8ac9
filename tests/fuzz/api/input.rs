//! Turns the fuzzer's bytes into arguments.
//!
//! A pointer always has as much memory behind it as the call may use, so that a fault is the library's. Input lies in
//! the middle of terabytes of readable zeros, and whatever sets the size of output is kept small.

use crate::support::gl::*;
use std::sync::LazyLock;

const READABLE_BYTES: usize = 1 << 45;
const OUTPUT_BYTES: usize = 1 << 32;
const SLOTS: usize = 64;
const SLOT_BYTES: usize = 512;
const ARRAY_LEN: usize = 12;
const LARGEST_SMALL: i32 = 40;

/// Each is beyond every limit, or no size at all.
const EXTREME_INTEGERS: [i32; 8] = [i32::MAX, i32::MIN, i32::MAX - 1, i32::MIN + 1, 1 << 30, -(1 << 30), -70, -1];
const EXTREME_FLOATS: [f64; 8] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 3e38, -3e38, 1e-40, 2.2e9, -65536.5];
const STRINGS: [&[u8]; 8] =
    [b"\0", b"place\0", b"color\0", b"image\0", b"list[1]\0", b"list[-1\0", b"Block\0", b"gl_Position\0"];

fn map(len: usize, protection: i32) -> usize {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: a new mapping.
    let start = unsafe { libc::mmap(std::ptr::null_mut(), len, protection, flags, -1, 0) };
    assert_ne!(start, libc::MAP_FAILED);
    start as usize
}

static OUTPUT: LazyLock<usize> = LazyLock::new(|| map(OUTPUT_BYTES, libc::PROT_READ | libc::PROT_WRITE));
static FIRST_SLOT: LazyLock<usize> = LazyLock::new(|| {
    let middle = map(READABLE_BYTES, libc::PROT_READ) + READABLE_BYTES / 2;
    // SAFETY: inside the new mapping.
    unsafe { libc::mprotect(middle as _, SLOTS * SLOT_BYTES, libc::PROT_READ | libc::PROT_WRITE) };
    middle
});

pub struct Input<'a> {
    bytes: &'a [u8],
    slots_used: usize,
}

impl<'a> Input<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        // SAFETY: the slots are writable.
        unsafe { (*FIRST_SLOT as *mut u8).write_bytes(0, SLOTS * SLOT_BYTES) };
        Self { bytes, slots_used: 0 }
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub fn byte(&mut self) -> u8 {
        self.bytes.split_off_first().copied().unwrap_or(0)
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[usize::from(u16::from_le_bytes([self.byte(), self.byte()])) % items.len()]
    }

    pub fn word(&mut self) -> u32 {
        u32::from_le_bytes([(); 4].map(|()| self.byte() & if self.slots_used % 2 == 0 { 0xff } else { 0x03 }))
    }

    pub fn small(&mut self) -> i32 {
        match self.byte() {
            byte @ ..128 => [0, 0, 1, 1, 2, 3, 4, 8][usize::from(byte % 8)],
            byte => i32::from(byte) % (LARGEST_SMALL + 2) - 1,
        }
    }

    pub fn integer(&mut self) -> i32 {
        if self.byte() < 224 { self.small() } else { self.pick(&EXTREME_INTEGERS) }
    }

    pub fn byte_count(&mut self) -> isize {
        if self.byte() < 232 {
            self.small() as isize * 4
        } else {
            self.pick(&[isize::MAX, isize::MIN, isize::MAX - 3, 1, 7])
        }
    }

    pub fn name(&mut self) -> u32 {
        if self.byte() < 240 { u32::from(self.byte() % 6) } else { self.integer() as u32 }
    }

    pub fn bits(&mut self) -> u32 {
        if self.byte() < 192 {
            self.pick(&[0, 1, 2, 3, 0x42, 0x100, 0x400, 0x4000, 0x4500, u32::MAX])
        } else {
            self.word()
        }
    }

    pub fn float(&mut self) -> f64 {
        match self.byte() {
            byte @ ..160 => f64::from(byte) / 64.0 - 1.25,
            ..216 => self.small().into(),
            _ => self.pick(&EXTREME_FLOATS),
        }
    }

    /// The registry's groups are incomplete, so any enum that the library knows may come too.
    pub fn enumerant(&mut self, group: &[u32]) -> u32 {
        if self.byte() < 200 && !group.is_empty() { self.pick(group) } else { self.pick(KNOWN_ENUMS) }
    }

    /// A value that may be a number or an enum.
    pub fn setting(&mut self, group: &[u32]) -> i32 {
        if self.byte() < 96 && group.is_empty() { self.integer() } else { self.enumerant(group) as i32 }
    }

    pub fn null(&mut self) -> usize {
        0
    }

    pub fn output(&mut self) -> usize {
        if self.byte() < 224 { *OUTPUT } else { 0 }
    }

    fn slot<T>(&mut self, values: &[T]) -> usize {
        assert!(size_of_val(values) <= SLOT_BYTES);
        self.slots_used += 1;
        let start = *FIRST_SLOT + self.slots_used % SLOTS * SLOT_BYTES;
        // SAFETY: the slot is writable, and large enough.
        unsafe {
            (start as *mut u8).write_bytes(0, SLOT_BYTES);
            (start as *mut T).copy_from(values.as_ptr(), values.len());
        }
        start
    }

    pub fn array<T>(&mut self, element: impl Fn(&mut Self) -> T) -> usize {
        let values: Vec<T> = (0..usize::from(self.byte()) % (ARRAY_LEN + 1)).map(|_| element(self)).collect();
        self.slot(&values)
    }

    /// An offset where a buffer is bound to `binding`, and otherwise a pointer.
    pub fn bytes_or_offset(&mut self, binding: u32) -> usize {
        let mut buffer = 0_i32;
        // SAFETY: a binding is one integer.
        unsafe { glGetIntegerv(binding, (&raw mut buffer).cast()) };
        match self.byte() {
            ..224 if buffer != 0 => self.byte_count() as usize,
            ..128 => self.array(|input| input.float() as f32),
            _ => self.array(Self::word),
        }
    }

    pub fn string(&mut self) -> usize {
        let text = self.pick(&STRINGS);
        self.slot(text)
    }

    /// As many as a small count may ask for.
    pub fn strings(&mut self) -> usize {
        let text = self.string();
        self.slot(&[text; LARGEST_SMALL as usize])
    }
}
