//! The sizes that the `glGetn*` commands give for their results.

use crate::gl::prelude::*;
use std::cell::Cell;

/// The bytes that the running command may write to the program's memory: for its first array, and for any others.
pub struct PackLimits(Cell<[usize; 2]>);

impl Default for PackLimits {
    fn default() -> Self {
        Self(Cell::new([usize::MAX; 2]))
    }
}

impl PackLimits {
    pub fn new(sizes: [i32; 2]) -> Self {
        Self(Cell::new(sizes.map(|size| size.max(0) as usize)))
    }

    /// Checks the size of the next array.
    #[inline]
    pub fn admit(&self, bytes: usize) -> Result {
        let [limit, next] = self.0.get();
        self.0.set([next; 2]);
        require(bytes <= limit, invalid_operation("the result does not fit the size that was given"))
    }
}
