//! State that notices being written to, so that draws rebuild only what depends on it.

use std::ops::{Deref, DerefMut};

pub struct Tracked<T> {
    value: T,
    changed: bool,
}

impl<T> Tracked<T> {
    /// Whether the state was borrowed mutably since the last call.
    #[inline]
    pub fn take_change(&mut self) -> bool {
        std::mem::take(&mut self.changed)
    }
}

impl<T> From<T> for Tracked<T> {
    fn from(value: T) -> Self {
        Self { value, changed: true }
    }
}

impl<T: Default> Default for Tracked<T> {
    fn default() -> Self {
        T::default().into()
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.changed = true;
        &mut self.value
    }
}

/// Which of the groups of state that several derivations read have changed since the last draw.
#[derive(Clone, Copy)]
pub struct Changes {
    pub enables: bool,
    pub lighting: bool,
    pub fragment: bool,
}
