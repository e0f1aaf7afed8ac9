//! A command's arguments as one word each, so that a call can be kept and made later.

use super::client::In;
use super::memory::{OutOfMemory, try_vec};

/// Holds any scalar or pointer of the API in its first bytes.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Word(u64);

impl Word {
    #[inline(always)]
    pub fn of<T: Copy>(value: T) -> Self {
        const { assert!(size_of::<T>() <= size_of::<Self>()) };
        let mut word = Self(0);
        // SAFETY: the value fits.
        unsafe { (&raw mut word).cast::<T>().write_unaligned(value) };
        word
    }
}

#[derive(Clone, Copy)]
pub struct Arguments<'a>(&'a [Word]);

impl<'a> Arguments<'a> {
    /// # Safety
    /// Each pointer among `words` keeps the promise of [`In::new`].
    #[inline(always)]
    pub unsafe fn new(words: &'a [Word]) -> Self {
        Self(words)
    }

    /// # Safety
    /// The command has a parameter `index`, of type `T`.
    #[inline(always)]
    pub unsafe fn read<T: Copy>(self, index: usize) -> T {
        // SAFETY: the caller's promise.
        unsafe { self.0.as_ptr().add(index).cast::<T>().read() }
    }

    /// An argument of any 32-bit integer type.
    pub fn int(self, index: usize) -> i32 {
        bytemuck::cast::<u64, [i32; 2]>(self.0[index].0)[0]
    }

    /// An argument of any 64-bit type.
    pub fn bits(self, index: usize) -> u64 {
        self.0[index].0
    }

    /// As with any [`In`], the API's rules say which arguments are pointers, and to how much.
    pub fn pointer(self, index: usize) -> In<u8> {
        // SAFETY: the promise of `new`.
        unsafe { In::new(std::ptr::with_exposed_provenance(self.0[index].0 as usize)) }
    }
}

/// Arguments that own what they point at, once each pointer has been through [`Self::point_at`].
pub struct SavedArguments {
    words: Vec<Word>,
    pointees: Vec<Vec<u8>>,
}

impl SavedArguments {
    pub fn new(arguments: Arguments) -> Result<Self, OutOfMemory> {
        let mut words = try_vec(Word(0), arguments.0.len())?;
        words.copy_from_slice(arguments.0);
        Ok(Self { words, pointees: Vec::new() })
    }

    /// `None` makes the pointer null.
    pub fn point_at(&mut self, index: usize, bytes: Option<Vec<u8>>) {
        self.words[index] = Word::of(bytes.as_ref().map_or(0, |bytes| bytes.as_ptr().expose_provenance()));
        self.pointees.extend(bytes);
    }

    pub fn get(&self) -> Arguments<'_> {
        Arguments(&self.words)
    }
}
