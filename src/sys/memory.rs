//! Bulk memory that the program, other contexts and the workers may all touch.
//!
//! OpenGL leaves races on texels and buffer contents to the program, so these types hand out no references: they copy
//! bytes, or give kernels a checked raw range.

use bytemuck::Pod;
use std::os::fd::{FromRawFd, OwnedFd};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::{marker::PhantomData, ptr::NonNull, sync::Arc};

/// An allocation failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct OutOfMemory;

impl From<std::collections::TryReserveError> for OutOfMemory {
    fn from(_: std::collections::TryReserveError) -> Self {
        Self
    }
}

/// Call after allocating `bytes` for the program. It fails if little would be left under a memory cap, because the
/// library's own small allocations cannot fail gracefully.
pub fn keep_headroom(bytes: usize) -> Result<(), OutOfMemory> {
    check_headroom(bytes, 0)
}

/// The same check, made before about `bytes` of such small allocations.
pub fn admit(bytes: usize) -> Result<(), OutOfMemory> {
    check_headroom(bytes, bytes)
}

/// `to_come` of the `bytes` are not allocated yet. The system is asked only once for each megabyte or so.
fn check_headroom(bytes: usize, to_come: usize) -> Result<(), OutOfMemory> {
    const HEADROOM: usize = 24 << 20;
    static UNCHECKED: AtomicUsize = AtomicUsize::new(0);
    if UNCHECKED.fetch_add(bytes, Relaxed).saturating_add(bytes) < HEADROOM / 16 {
        return Ok(());
    }
    let len = to_come.saturating_add(HEADROOM);
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: the mapping is new, and is removed untouched.
    let is_mappable = unsafe {
        let probe = libc::mmap(std::ptr::null_mut(), len, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0);
        probe != libc::MAP_FAILED && libc::munmap(probe, len) == 0
    };
    if !is_mappable {
        // The allocator may still hold that much, from what the program has freed.
        let mut probe = Vec::<u8>::new();
        probe.try_reserve_exact(len)?;
        std::hint::black_box(probe);
    }
    UNCHECKED.store(0, Relaxed);
    Ok(())
}

/// `vec![value; len]` for a length that the program chose.
pub fn try_vec<T: Clone>(value: T, len: usize) -> Result<Vec<T>, OutOfMemory> {
    let mut items = Vec::new();
    items.try_reserve_exact(len)?;
    keep_headroom(len * size_of::<T>())?;
    items.resize(len, value);
    Ok(items)
}

/// A block of bytes, owned or lent by the program.
pub struct Storage {
    start: NonNull<u8>,
    len: usize,
    origin: Origin,
}

enum Origin {
    Heap(*mut libc::c_void),
    Shared,
    Lent,
    Part { _whole: Arc<Storage> },
}

// SAFETY: plain bytes, reached only by copying or by raw pointer.
unsafe impl Send for Storage {}
// SAFETY: as above.
unsafe impl Sync for Storage {}

impl Storage {
    /// About what the owner of a block allocates beside it.
    const BOOKKEEPING: usize = 512;
    const ALIGNMENT: usize = 64;
    const HUGE_PAGE: usize = 2 << 20;
    /// Owned storage is followed by this many readable bytes, so that a word load of its last byte is in bounds.
    pub const SLACK: usize = 4;
    /// What the heap gives has room for a whole vector there, which keeps the smallest textures on the fast path.
    const HEAP_SLACK: usize = 64;

    /// Large blocks come straight from the kernel, and cost nothing until they are touched.
    pub fn zeroed(len: usize) -> Result<Self, OutOfMemory> {
        let alignment = if len < 2 * Self::HUGE_PAGE { Self::ALIGNMENT } else { Self::HUGE_PAGE };
        let padded = len
            .checked_add(alignment + Self::HEAP_SLACK)
            .filter(|&padded| padded <= isize::MAX as usize)
            .ok_or(OutOfMemory)?;
        // SAFETY: `calloc` has no preconditions.
        let allocation = unsafe { libc::calloc(padded, 1) };
        let first = NonNull::new(allocation.cast::<u8>()).ok_or(OutOfMemory)?;
        // SAFETY: the padding covers the alignment.
        let start = unsafe { first.add(first.align_offset(alignment)) };
        if alignment == Self::HUGE_PAGE {
            // Each row of a wide image is on a page of its own, so small pages make tiles and lookups miss the TLB.
            // SAFETY: the range is inside the allocation, and the advice changes no contents.
            unsafe { libc::madvise(start.as_ptr().cast(), len & !(alignment - 1), libc::MADV_HUGEPAGE) };
        }
        let storage = Self { start, len, origin: Origin::Heap(allocation) };
        keep_headroom(padded + Self::BOOKKEEPING).map(|()| storage)
    }

    /// Zeroed memory, with the descriptor by which another process maps it.
    pub fn shared(len: usize) -> Option<(Self, OwnedFd)> {
        let padded = len.checked_add(Self::SLACK)?;
        let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
        // SAFETY: the descriptor is new, and is mapped at a free address.
        let (descriptor, start) = unsafe {
            // A file beyond this limit would raise a signal.
            libc::getrlimit(libc::RLIMIT_FSIZE, &mut limit);
            let raw = libc::syscall(libc::SYS_memfd_create, c"ferrogl".as_ptr(), libc::MFD_CLOEXEC) as i32;
            let descriptor = (raw >= 0).then(|| OwnedFd::from_raw_fd(raw))?;
            (padded as libc::rlim_t <= limit.rlim_cur && libc::ftruncate(raw, padded as _) == 0).then_some(())?;
            let access = libc::PROT_READ | libc::PROT_WRITE;
            (descriptor, libc::mmap(std::ptr::null_mut(), padded, access, libc::MAP_SHARED, raw, 0))
        };
        let start = NonNull::new(start).filter(|start| start.as_ptr() != libc::MAP_FAILED)?.cast();
        Some((Self { start, len, origin: Origin::Shared }, descriptor))
    }

    /// # Safety
    /// `len` bytes at `start` must be readable and writable whenever the storage is used.
    pub unsafe fn lent(start: NonNull<u8>, len: usize) -> Self {
        Self { start, len, origin: Origin::Lent }
    }

    /// A range of `whole`, which it keeps alive. `None` unless the range and the slack after it are inside.
    pub fn part_of(whole: Arc<Self>, offset: usize, len: usize) -> Option<Self> {
        let part = whole.span().get(offset, len).filter(|part| part.readable_len() == len + Self::SLACK)?;
        Some(Self { start: NonNull::new(part.as_mut_ptr())?, len, origin: Origin::Part { _whole: whole } })
    }

    /// Whether it is the program's, which may free it between any two calls.
    pub fn is_lent(&self) -> bool {
        matches!(self.origin, Origin::Lent)
    }

    pub fn span(&self) -> Span<'_> {
        let slack = match self.origin {
            Origin::Heap(_) => Self::HEAP_SLACK as u8,
            Origin::Shared | Origin::Part { .. } => Self::SLACK as u8,
            Origin::Lent => 0,
        };
        Span { start: self.start.as_ptr(), len: self.len, writable: true, slack, owner: PhantomData }
    }
}

impl Drop for Storage {
    fn drop(&mut self) {
        match self.origin {
            // SAFETY: from `calloc`, and freed only here.
            Origin::Heap(allocation) => unsafe { libc::free(allocation) },
            // SAFETY: from `mmap`, and unmapped only here.
            Origin::Shared => _ = unsafe { libc::munmap(self.start.as_ptr().cast(), self.len + Self::SLACK) },
            Origin::Lent | Origin::Part { .. } => {}
        }
    }
}

/// A view of bytes in a [`Storage`], a slice or the program's memory. Every access is checked, and panics outside.
#[derive(Clone, Copy)]
pub struct Span<'a> {
    start: *mut u8,
    len: usize,
    writable: bool,
    slack: u8,
    owner: PhantomData<&'a [u8]>,
}

// SAFETY: as for `Storage`.
unsafe impl Send for Span<'_> {}
// SAFETY: as for `Storage`.
unsafe impl Sync for Span<'_> {}

impl<'a> Span<'a> {
    /// # Safety
    /// `len` bytes at `start` must be readable for `'a`, and writable if `writable` says so.
    pub unsafe fn from_raw(start: *mut u8, len: usize, writable: bool) -> Self {
        Self { start, len, writable, slack: 0, owner: PhantomData }
    }

    pub fn of<T: Pod>(items: &'a [T]) -> Self {
        // SAFETY: borrowed for `'a`, and never written.
        unsafe { Self::from_raw(items.as_ptr().cast_mut().cast(), size_of_val(items), false) }
    }

    pub fn of_mut<T: Pod>(items: &'a mut [T]) -> Self {
        // SAFETY: borrowed exclusively for `'a`, and any bytes are a valid `T`.
        unsafe { Self::from_raw(items.as_mut_ptr().cast(), size_of_val(items), true) }
    }

    pub fn len(self) -> usize {
        self.len
    }

    /// The length with the padding after it, which may be read but means nothing.
    pub fn readable_len(self) -> usize {
        self.len + usize::from(self.slack).min(Storage::SLACK)
    }

    /// The same bytes with all the padding that there is, for reading.
    pub fn padded(self) -> Self {
        Self { len: self.len + usize::from(self.slack), writable: false, slack: 0, ..self }
    }

    pub fn as_ptr(self) -> *const u8 {
        self.start
    }

    pub fn as_mut_ptr(self) -> *mut u8 {
        assert!(self.writable);
        self.start
    }

    /// `None` if the range leaves the span.
    #[inline]
    pub fn get(self, offset: usize, len: usize) -> Option<Self> {
        let after = self.len.checked_sub(offset.checked_add(len)?)?;
        let slack =
            if after == 0 { self.slack } else { after.saturating_add(self.slack.into()).min(Storage::SLACK) as u8 };
        Some(Self { start: self.start.wrapping_add(offset), len, slack, ..self })
    }

    #[inline]
    pub fn slice(self, offset: usize, len: usize) -> Self {
        self.get(offset, len).expect("the range is inside the span")
    }

    pub fn overlaps(self, other: Span) -> bool {
        self.start.addr() < other.start.addr() + other.len && other.start.addr() < self.start.addr() + self.len
    }

    /// Copies all of `source` to the start of this span. The two may overlap.
    #[inline]
    pub fn copy_from(self, source: Span) {
        // SAFETY: both ranges are inside their spans.
        unsafe { std::ptr::copy(source.start, self.slice(0, source.len).as_mut_ptr(), source.len) }
    }

    #[inline]
    pub fn read<T: Pod>(self, offset: usize) -> T {
        // SAFETY: the range is inside the span, and any bytes are a valid `T`.
        unsafe { self.slice(offset, size_of::<T>()).start.cast::<T>().read_unaligned() }
    }

    #[inline]
    pub fn write<T: Pod>(self, offset: usize, value: T) {
        // SAFETY: the range is inside the span, which is writable.
        unsafe { self.slice(offset, size_of::<T>()).as_mut_ptr().cast::<T>().write_unaligned(value) }
    }

    /// All the whole items in the span. Unlike a loop over `read`, it has no checks to keep it from being vectorised.
    #[inline(always)]
    pub fn items<T: Pod>(self) -> impl ExactSizeIterator<Item = T> + use<'a, T> {
        // SAFETY: each item is inside the span, and any bytes are a valid `T`.
        (0..self.len / size_of::<T>()).map(move |at| unsafe { self.start.cast::<T>().add(at).read_unaligned() })
    }

    pub fn equals(self, bytes: &[u8]) -> bool {
        // SAFETY: both ranges have this length.
        self.len == bytes.len() && unsafe { libc::memcmp(self.start.cast(), bytes.as_ptr().cast(), self.len) } == 0
    }

    pub fn to_vec(self) -> Result<Vec<u8>, OutOfMemory> {
        let mut bytes = try_vec(0, self.len)?;
        Span::of_mut(&mut bytes).copy_from(self);
        Ok(bytes)
    }
}
