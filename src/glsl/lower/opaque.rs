//! Samplers and images that an index picks at run time. Code is recorded for each one that it may be.

use super::spend;
use crate::ir::{self, I32, Var, Vec4, Word};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

#[derive(Default)]
pub struct Candidates {
    by_value: FxHashMap<usize, Vec<usize>>,
    /// For a value that has since been through a variable.
    all: BTreeSet<usize>,
}

impl Candidates {
    pub fn note(&mut self, value: I32, numbers: Vec<usize>) {
        spend(numbers.len());
        self.all.extend(&numbers);
        self.by_value.insert(value.value().index(), numbers);
    }

    /// Runs `access` on the one that `value` names in each lane.
    pub fn access(&self, value: I32, mut access: impl FnMut(usize) -> Vec4) -> Vec4 {
        if let Some(number) = value.constant() {
            return access(number as usize);
        }
        let known = self.by_value.get(&value.value().index()).cloned();
        let result = Vec4::from(0.0).0.map(Var::new);
        for number in known.unwrap_or_else(|| self.all.iter().copied().collect()) {
            ir::if_(value.eq(number as i32), || {
                result.iter().zip(access(number).0).for_each(|(variable, value)| variable.set(value));
            });
        }
        Vec4(result.map(Var::get))
    }
}
