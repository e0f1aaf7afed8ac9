//! The Fortran exports, and the conversion between C strings and Fortran's, which are padded with blanks.

use std::ffi::{CStr, c_char};

/// A `CHARACTER` variable, or the first element of an array of them.
#[derive(Clone, Copy)]
pub(super) struct Variable {
    start: *mut u8,
    len: usize,
}

impl Variable {
    /// # Safety
    /// `start` has `len` bytes for each element that the command uses, and they are writable if they are its result.
    pub unsafe fn new(start: *const u8, len: usize) -> Self {
        Self { start: start.cast_mut(), len: if start.is_null() { 0 } else { len } }
    }

    fn element(&self, index: usize) -> &[u8] {
        if self.len == 0 {
            return &[];
        }
        // SAFETY: the promise of `new`.
        unsafe { std::slice::from_raw_parts(self.start.add(index * self.len), self.len) }
    }

    /// Without trailing blanks, unless they are among the first `keep` bytes.
    fn trimmed(&self, index: usize, keep: i32) -> &[u8] {
        let bytes = self.element(index);
        let end = bytes.iter().rposition(|&byte| byte != b' ').map_or(0, |last| last + 1);
        &bytes[..end.max(self.limit(keep).max(0) as usize)]
    }

    /// A length that the program gave, cut to the variable's.
    fn limit(self, length: i32) -> i32 {
        length.min(self.len.try_into().unwrap_or(i32::MAX))
    }

    pub fn text(self, keep: i32) -> Vec<u8> {
        [self.trimmed(0, keep), b"\0"].concat()
    }

    /// If the first of `lengths` is positive they are exact. Otherwise each element is trimmed, and each line of a
    /// shader's source gets its end.
    ///
    /// # Safety
    /// `lengths` is null, or has `count` entries, or one that is not positive.
    unsafe fn elements(self, count: i32, lengths: *const i32, is_source: bool) -> Strings {
        // SAFETY: the caller's promise.
        let length = |index| unsafe { lengths.add(index).read_unaligned() };
        let is_exact = count > 0 && !lengths.is_null() && length(0) > 0;
        let string = |index| match is_exact.then(|| length(index)).filter(|&length| length >= 0) {
            Some(length) => [&self.element(index)[..self.limit(length) as usize], b"\0"].concat(),
            None => [self.trimmed(index, 0), if is_source { b"\n\0" } else { b"\0" }].concat(),
        };
        let strings: Vec<Vec<u8>> = (0..count.max(0) as usize).map(string).collect();
        Strings { starts: strings.iter().map(|string| string.as_ptr()).collect(), _strings: strings }
    }

    /// The buffer size to tell a command: as the program's, with the NUL that the variable does not have to hold.
    fn room(self, size: i32) -> i32 {
        if size > 0 { self.limit(size).saturating_add(1) } else { size }
    }

    fn output(self) -> Output {
        Output { variable: self, buffer: vec![b' '; self.len + 1] }
    }

    fn assign(self, text: impl IntoIterator<Item = u8>) {
        for (index, byte) in text.into_iter().chain(std::iter::repeat(b' ')).take(self.len).enumerate() {
            // SAFETY: the promise of `new`.
            unsafe { self.start.add(index).write(byte) };
        }
    }

    /// # Safety
    /// `text` is null, which gives blanks, or ends in a NUL.
    pub unsafe fn assign_c_string(self, text: *const c_char) {
        // SAFETY: the caller's promise.
        let text = if text.is_null() { c"" } else { unsafe { CStr::from_ptr(text) } };
        self.assign(text.to_bytes().iter().copied());
    }
}

struct Strings {
    starts: Vec<*const u8>,
    _strings: Vec<Vec<u8>>,
}

impl Strings {
    fn as_ptr(&self) -> *const *const u8 {
        self.starts.as_ptr()
    }
}

/// Receives a command's string, and then assigns it to the variable. If none came, the variable stays as it was.
struct Output {
    variable: Variable,
    buffer: Vec<u8>,
}

impl Output {
    fn as_mut_ptr(&mut self) -> *mut c_char {
        self.buffer.as_mut_ptr().cast()
    }
}

impl Drop for Output {
    fn drop(&mut self) {
        if self.buffer.contains(&0) {
            self.variable.assign(self.buffer.iter().map(|&byte| if byte == 0 { b' ' } else { byte }));
        }
    }
}

// Every body is one unsafe step for one reason: the caller's references must be valid as the command specifies.
#[allow(non_snake_case, unsafe_op_in_unsafe_fn, clippy::all)]
mod generated {
    use super::Variable;
    use crate::abi::{gl_exports::*, types::*, window::osmesa::*};

    include!(concat!(env!("OUT_DIR"), "/fortran_exports.rs"));
}
