//! Counts the work of a pass, to refuse a shader that needs too much of it, or more memory than there is.

use super::diagnostics::{Error, Result, general_error};
use crate::sys::memory::{self, OutOfMemory};
use std::cell::Cell;

/// Less than this fits the room that the library keeps for itself.
const FIRST_CHECK_BYTES: usize = 1 << 20;

impl From<OutOfMemory> for Box<Error> {
    fn from(_: OutOfMemory) -> Self {
        general_error("out of memory")
    }
}

/// A limit on one kind of work.
pub struct Allowance {
    pub limit: usize,
    /// A generous estimate of what the pass allocates for each unit.
    pub bytes_each: usize,
    /// The words before and after the limit in the message.
    pub refusal: [&'static str; 2],
}

pub struct Budget {
    allowance: &'static Allowance,
    /// What the pass may allocate besides.
    other_bytes: usize,
    spent: Cell<usize>,
    /// How much can be spent before the next check.
    admitted: Cell<usize>,
}

impl Budget {
    pub fn new(allowance: &'static Allowance, other_bytes: usize) -> Result<Self> {
        memory::admit(other_bytes)?;
        let admitted = Cell::new(FIRST_CHECK_BYTES / allowance.bytes_each);
        Ok(Self { allowance, other_bytes, spent: Cell::new(0), admitted })
    }

    /// The estimate for all the work so far.
    pub fn bytes(&self) -> usize {
        self.other_bytes + self.spent.get() * self.allowance.bytes_each
    }

    /// Call before doing the work.
    #[inline]
    pub fn spend(&self, units: usize) -> Result {
        self.spent.set(self.spent.get().saturating_add(units));
        if self.spent.get() <= self.admitted.get() { Ok(()) } else { self.check() }
    }

    /// Earlier work is admitted again, since its tables may yet grow or be copied.
    #[cold]
    fn check(&self) -> Result {
        let (&Allowance { limit, bytes_each, refusal: [before, after] }, spent) = (self.allowance, self.spent.get());
        if spent > limit {
            return Err(general_error(format!("{before} {limit} {after}")));
        }
        self.admitted.set(limit.min(spent + spent / 4));
        Ok(memory::admit(self.other_bytes + self.admitted.get() * bytes_each)?)
    }
}

/// How many names a name counts as: a long one takes longer to look up, and more room to keep.
pub fn weight_of(name: &str) -> usize {
    1 + name.len() / 64
}
