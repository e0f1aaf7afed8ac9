//! A linked program with the values of its uniforms.

use crate::gl::prelude::*;
use crate::glsl::{self, FixedState, Sampler, Type};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

/// One element of a uniform.
#[derive(Clone, Copy)]
struct Location {
    uniform: u32,
    element: u32,
}

struct Linked {
    id: u64,
    code: glsl::Program,
    /// The elements of an array are consecutive.
    locations: Vec<Location>,
    by_name: FxHashMap<String, usize>,
}

/// A clone is cheap, and is a snapshot: a draw uses one, so that it need not hold the program's lock.
#[derive(Clone)]
pub struct Executable {
    linked: Arc<Linked>,
    /// The default block, and then the bindings.
    words: Arc<[u32]>,
    pub is_separable: bool,
    /// One bit for each sampler that was given a unit.
    assigned_samplers: u64,
    /// Whether two of those need different targets of one unit.
    has_conflict: bool,
}

/// A uniform from one of its elements on.
pub(super) struct Slot<'a> {
    pub ty: &'a Type,
    pub is_array: bool,
    pub words: Range<usize>,
}

const CONFLICT: Error = invalid_operation("samplers of different types use the same texture unit");

impl Executable {
    pub(super) fn new(code: glsl::Program, is_separable: bool) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let (mut locations, mut by_name) = (Vec::new(), FxHashMap::default());
        for (index, uniform) in (0..).zip(&code.uniforms).filter(|(_, uniform)| uniform.word.is_some()) {
            by_name.insert(uniform.name.clone(), locations.len());
            locations.extend((0..uniform.array_len.unwrap_or(1)).map(|element| Location { uniform: index, element }));
        }
        let words = code.initial_values.iter().copied().chain(code.blocks.iter().map(|_| 0)).collect();
        let linked = Arc::new(Linked { id: NEXT_ID.fetch_add(1, Ordering::Relaxed), code, locations, by_name });
        Self { linked, words, is_separable, assigned_samplers: 0, has_conflict: false }
    }

    pub fn code(&self) -> &glsl::Program {
        &self.linked.code
    }

    /// Differs between any two links.
    pub fn id(&self) -> u64 {
        self.linked.id
    }

    pub fn block(&self) -> &[u32] {
        &self.words[..self.code().initial_values.len()]
    }

    /// The binding point of each uniform block.
    pub fn bindings(&self) -> &[u32] {
        &self.words[self.block().len()..]
    }

    pub fn set_binding(&mut self, block: usize, binding: u32) {
        let first = self.block().len();
        Arc::make_mut(&mut self.words)[first + block] = binding;
    }

    /// Brings the built-in uniforms up to date.
    pub fn write_state(&mut self, state: &FixedState) {
        self.linked.code.write_state(state, Arc::make_mut(&mut self.words));
    }

    pub(super) fn block_mut(&mut self) -> &mut [u32] {
        Arc::make_mut(&mut self.words)
    }

    /// Takes the name of a uniform, or of an element such as `name[2]`.
    pub(super) fn location_of(&self, name: &str) -> Option<usize> {
        let Linked { code, locations, by_name, .. } = &*self.linked;
        by_name.get(name).copied().or_else(|| {
            let (array, element) = glsl::split_element(name)?;
            let first = *by_name.get(array)?;
            (element < code.uniforms[locations[first].uniform as usize].array_len?).then_some(first + element as usize)
        })
    }

    #[inline]
    pub(super) fn slot(&self, location: i32) -> Result<Slot<'_>> {
        let found = self.linked.locations.get(location as usize);
        let &Location { uniform, element } = found.ok_or(invalid_operation("no uniform has that location"))?;
        let glsl::Uniform { ty, array_len, word, .. } = &self.code().uniforms[uniform as usize];
        let word_of = |element: u32| word.unwrap_or(0) as usize + element as usize * ty.words();
        Ok(Slot { ty, is_array: array_len.is_some(), words: word_of(element)..word_of(array_len.unwrap_or(1)) })
    }

    pub fn unit_of(&self, sampler: &Sampler) -> usize {
        self.words[sampler.word as usize] as usize
    }

    /// Whether two of the samplers in `among` share a unit and `differ`.
    fn samplers_clash(&self, among: u64, differ: impl Fn(&Sampler, &Sampler) -> bool) -> bool {
        let samplers = (0..).zip(&self.code().samplers).filter(|(bit, _)| among >> bit & 1 != 0).map(|pair| pair.1);
        samplers.clone().any(|a| samplers.clone().any(|b| self.unit_of(a) == self.unit_of(b) && differ(a, b)))
    }

    /// Call after these words of the block were given texture units.
    pub(super) fn note_samplers(&mut self, words: Range<usize>) {
        let written = (0..).zip(&self.linked.code.samplers).filter(|(_, it)| words.contains(&(it.word as usize)));
        self.assigned_samplers |= written.map(|(bit, _)| 1 << bit).sum::<u64>();
        self.has_conflict = self.samplers_clash(self.assigned_samplers, |a, b| a.ty.shape != b.ty.shape);
    }

    /// Samplers that the program never set are left out: most belong to code that it never runs.
    pub(super) fn validate_for_draw(&self) -> Result {
        require(!self.has_conflict, CONFLICT)
    }

    pub(super) fn validate(&self) -> Result {
        require(!self.samplers_clash(u64::MAX, |a, b| a.ty != b.ty), CONFLICT)
    }
}
