//! The name space of display lists. Names come and go in ranges, which may be huge.

use super::Step;
use crate::gl::prelude::*;
use crate::sys::memory;
use parking_lot::Mutex;
use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

const NAMES_END: u64 = 1 << 32;
/// About what the table allocates for a list, or for a run of names.
const ENTRY_BYTES: usize = 128;

#[derive(Default)]
pub struct Lists(Mutex<Table>);

#[derive(Default)]
struct Table {
    /// The start and end of each run of names in use. Runs neither touch nor overlap.
    used: BTreeMap<u64, u64>,
    /// A name in use that is not here is an empty list.
    steps: BTreeMap<u64, Arc<Vec<Step>>>,
    labels: BTreeMap<u64, Vec<u8>>,
}

fn remove_range<T>(map: &mut BTreeMap<u64, T>, names: &Range<u64>) {
    while let Some((&name, _)) = map.range(names.clone()).next() {
        map.remove(&name);
    }
}

impl Table {
    fn is_used(&self, name: u32) -> bool {
        self.used.range(..=u64::from(name)).next_back().is_some_and(|(_, &end)| u64::from(name) < end)
    }

    fn splits_run(&self, names: &Range<u64>) -> bool {
        self.used.range(..names.start).next_back().is_some_and(|(_, &end)| names.end < end)
    }

    fn release(&mut self, names: Range<u64>) {
        while let Some((&start, &end)) = self.used.range(..names.end).next_back().filter(|run| *run.1 > names.start) {
            self.used.remove(&start);
            let rest = [(start, names.start), (names.end, end)];
            self.used.extend(rest.into_iter().filter(|(start, end)| start < end));
        }
    }

    fn claim(&mut self, names: Range<u64>) {
        self.release(names.clone());
        let end = self.used.remove(&names.end).unwrap_or(names.end);
        let before = self.used.range(..names.start).next_back().filter(|run| *run.1 == names.start);
        self.used.insert(before.map_or(names.start, |run| *run.0), end);
    }

    /// After the last name in use if there is room, so that a stale name is not soon reused; else in the first gap.
    fn find_free(&self, count: u64) -> Option<u64> {
        let gaps = [&1].into_iter().chain(self.used.values()).zip(self.used.keys());
        let last = (self.used.values().next_back().unwrap_or(&1), &NAMES_END);
        [last].into_iter().chain(gaps).find(|&(start, end)| start + count <= *end).map(|gap| *gap.0)
    }
}

impl Lists {
    /// `None` if there is no such list.
    pub fn with_label<R>(&self, name: u32, body: impl FnOnce(&mut Vec<u8>) -> R) -> Option<R> {
        let mut table = self.0.lock();
        table.is_used(name).then(|| body(table.labels.entry(name.into()).or_default()))
    }

    pub(super) fn define(&self, name: u32, steps: Vec<Step>) -> Result {
        memory::admit(ENTRY_BYTES)?;
        let (mut table, name) = (self.0.lock(), u64::from(name));
        table.claim(name..name + 1);
        table.steps.insert(name, Arc::new(steps));
        Ok(())
    }

    pub(super) fn get(&self, name: u32) -> Option<Arc<Vec<Step>>> {
        self.0.lock().steps.get(&name.into()).cloned()
    }
}

impl Context {
    #[doc(alias = "glGenLists")]
    pub fn gen_lists(&mut self, count: usize) -> Result<u32> {
        let (mut table, count) = (self.shared.lists.0.lock(), count as u64);
        let Some(first) = table.find_free(count).filter(|_| count > 0) else { return Ok(0) };
        table.claim(first..first + count);
        Ok(first as u32)
    }

    #[doc(alias = "glDeleteLists")]
    pub fn delete_lists(&mut self, first: u32, count: usize) -> Result {
        let (mut table, names) = (self.shared.lists.0.lock(), first.into()..u64::from(first) + count as u64);
        if names.is_empty() {
            return Ok(());
        }
        // Only then does deleting take more memory than it frees.
        if table.splits_run(&names) && table.steps.range(names.clone()).next().is_none() {
            memory::admit(ENTRY_BYTES)?;
        }
        remove_range(&mut table.steps, &names);
        remove_range(&mut table.labels, &names);
        table.release(names);
        Ok(())
    }

    #[doc(alias = "glIsList")]
    pub fn is_list(&mut self, name: u32) -> Result<bool> {
        Ok(self.shared.lists.0.lock().is_used(name))
    }
}
