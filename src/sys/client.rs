//! Pointers that the program passes.
//!
//! C gives no length with a pointer: the API's rules say how much is there. Making one of these types is therefore
//! the unsafe step, and promises as many elements as those rules will ask for. Null is refused, and alignment is
//! never assumed.

use super::memory::Span;
use bytemuck::Pod;

/// A pointer was null where data is required.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct NullPointer;

/// Values to read.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct In<T>(*const T);

/// Room for results.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Out<T>(*mut T);

// SAFETY: a context keeps array pointers and may move between threads; the program answers for their validity.
unsafe impl<T> Send for In<T> {}
// SAFETY: as above, for feedback and selection buffers.
unsafe impl<T> Send for Out<T> {}

impl<T: Copy> In<T> {
    pub const NULL: Self = Self(std::ptr::null());

    /// # Safety
    /// `pointer` is null, or readable for as many elements and as long as the command specifies.
    pub unsafe fn new(pointer: *const T) -> Self {
        Self(pointer)
    }

    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    /// The pointer as a number: an offset when a buffer object is bound.
    pub fn address(self) -> usize {
        self.0.expose_provenance()
    }

    /// The pointer `count` elements on, which the command's rules must cover as well.
    pub fn advanced(self, count: usize) -> Self {
        Self(self.0.wrapping_add(count))
    }

    #[inline]
    pub fn get(self, index: usize) -> Result<T, NullPointer> {
        // SAFETY: the promise of `new`.
        if self.is_null() { Err(NullPointer) } else { Ok(unsafe { self.0.add(index).read_unaligned() }) }
    }

    #[inline]
    pub fn array<const N: usize>(self) -> Result<[T; N], NullPointer> {
        In(self.0.cast::<[T; N]>()).get(0)
    }

    pub fn iter(self, count: usize) -> Result<impl ExactSizeIterator<Item = T> + Clone, NullPointer> {
        // SAFETY: the promise of `new`.
        let read = move |index| unsafe { self.0.add(index).read_unaligned() };
        if self.is_null() && count > 0 { Err(NullPointer) } else { Ok((0..count).map(read)) }
    }

    /// The bytes of `count` elements.
    pub fn span<'a>(self, count: usize) -> Result<Span<'a>, NullPointer> {
        raw_span(self.0.cast_mut(), count, false)
    }
}

impl<T: Pod> Out<T> {
    /// # Safety
    /// `pointer` is null, or writable for as many elements and as long as the command specifies.
    pub unsafe fn new(pointer: *mut T) -> Self {
        Self(pointer)
    }

    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    /// The pointer as a number: an offset when a buffer object is bound.
    pub fn address(self) -> usize {
        self.0.expose_provenance()
    }

    /// Does nothing through a null pointer: the program did not want the result.
    pub fn set(self, index: usize, value: T) {
        if !self.is_null() {
            // SAFETY: the promise of `new`.
            unsafe { self.0.add(index).write_unaligned(value) }
        }
    }

    pub fn fill(self, values: impl IntoIterator<Item = T>) {
        values.into_iter().enumerate().for_each(|(index, value)| self.set(index, value));
    }

    /// The bytes of `count` elements.
    pub fn span<'a>(self, count: usize) -> Result<Span<'a>, NullPointer> {
        raw_span(self.0, count, true)
    }
}

fn raw_span<'a, T>(start: *mut T, count: usize, writable: bool) -> Result<Span<'a>, NullPointer> {
    let start = match std::ptr::NonNull::new(start) {
        None if count > 0 => return Err(NullPointer),
        pointer => pointer.unwrap_or(std::ptr::NonNull::dangling()),
    };
    // SAFETY: the promise of `In::new` or `Out::new`.
    Ok(unsafe { Span::from_raw(start.as_ptr().cast(), count * size_of::<T>(), writable) })
}
