//! A linked program with the values of its uniforms.

use super::binary::Recipe;
use crate::gl::prelude::*;
use crate::glsl::resources::MAX_COMBINED_TEXTURES;
use crate::glsl::{self, FixedState, Interface, Resource, Sampler, Type, UniformLocation};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

struct Linked {
    id: u64,
    code: glsl::Program,
    recipe: Recipe,
    /// The index of each uniform, by its short name.
    by_name: FxHashMap<String, usize>,
}

/// A clone is cheap, and is a snapshot: a draw uses one, so that it need not hold the program's lock.
#[derive(Clone)]
pub struct Executable {
    linked: Arc<Linked>,
    /// The default block, then the bindings of the uniform blocks, then those of the storage blocks.
    words: Arc<[u32]>,
    /// One bit for each sampler that was given a unit.
    assigned_samplers: [u64; MAX_COMBINED_TEXTURES.div_ceil(64)],
    /// Whether two of those need different targets of one unit.
    has_conflict: bool,
}

/// A uniform from one of its elements on.
pub(super) struct Slot<'a> {
    pub ty: &'a Type,
    pub is_array: bool,
    pub words: Range<usize>,
}

pub(super) const CONFLICT: Error = invalid_operation("samplers of different types use the same texture unit");

/// Whether one texture unit is used in two ways.
pub(super) fn is_clash<T: Copy + PartialEq>(uses: impl IntoIterator<Item = (usize, T)>) -> bool {
    let mut by_unit = [None; MAX_COMBINED_TEXTURES];
    uses.into_iter().any(|(unit, way)| *by_unit[unit].get_or_insert(way) != way)
}

impl Executable {
    pub(super) fn new(code: glsl::Program, recipe: Recipe) -> Self {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let names = code.resources(Interface::Uniform).iter().map(|uniform| uniform.short_name().into());
        let by_name = names.zip(0..).collect();
        let blocks = code.resources(Interface::UniformBlock).iter().chain(code.resources(Interface::StorageBlock));
        let words = code.initial_values.iter().copied().chain(blocks.map(|block| block.binding)).collect();
        let linked = Arc::new(Linked { id: NEXT_ID.fetch_add(1, Ordering::Relaxed), code, recipe, by_name });
        let mut executable = Self { linked, words, assigned_samplers: Default::default(), has_conflict: false };
        executable.note_samplers(|sampler| sampler.has_binding);
        executable
    }

    pub(super) fn recipe(&self) -> &Recipe {
        &self.linked.recipe
    }

    pub(super) fn is_separable(&self) -> bool {
        self.recipe().options.separable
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

    /// Where the bindings of the uniform blocks or of the storage blocks start.
    fn first_binding(&self, interface: Interface) -> usize {
        let uniform_blocks = self.code().resources(Interface::UniformBlock).len();
        self.block().len() + if interface == Interface::StorageBlock { uniform_blocks } else { 0 }
    }

    /// The binding point of each uniform block.
    pub fn uniform_bindings(&self) -> &[u32] {
        &self.words[self.block().len()..self.first_binding(Interface::StorageBlock)]
    }

    pub fn storage_bindings(&self) -> &[u32] {
        &self.words[self.first_binding(Interface::StorageBlock)..]
    }

    pub(super) fn set_binding(&mut self, interface: Interface, block: usize, binding: u32) {
        let first = self.first_binding(interface);
        Arc::make_mut(&mut self.words)[first + block] = binding;
    }

    /// Brings the built-in uniforms up to date.
    pub fn write_state(&mut self, state: &FixedState) {
        self.linked.code.write_state(state, Arc::make_mut(&mut self.words));
    }

    pub(super) fn block_mut(&mut self) -> &mut [u32] {
        Arc::make_mut(&mut self.words)
    }

    /// The uniform that may be meant by a name such as `name` or `name[2]`, with its index.
    pub(super) fn uniform_for(&self, name: &str) -> Option<(usize, &Resource)> {
        let by_name = &self.linked.by_name;
        let index = *by_name.get(name).or_else(|| by_name.get(glsl::split_element(name)?.0))?;
        (!name.is_empty()).then(|| (index, &self.code().resources(Interface::Uniform)[index]))
    }

    /// `None` for the location of a uniform that is not active.
    #[inline]
    pub(super) fn slot(&self, location: i32) -> Result<Option<Slot<'_>>> {
        let (uniform, element) = match self.code().locations.get(location as usize) {
            Some(&UniformLocation::Element { uniform, element }) => (uniform, element),
            Some(UniformLocation::Reserved) => return Ok(None),
            _ if location == -1 => return Ok(None),
            _ => return Err(invalid_operation("no uniform has that location")),
        };
        let Resource { ty, array_len, word, .. } = &self.code().resources(Interface::Uniform)[uniform as usize];
        Ok(ty.as_ref().zip(*word).map(|(ty, word)| {
            let word_of = |element: u32| word as usize + element as usize * ty.words();
            Slot { ty, is_array: array_len.is_some(), words: word_of(element)..word_of(array_len.unwrap_or(1)) }
        }))
    }

    /// The texture unit or the image unit that a word of the default block holds.
    pub fn unit_at(&self, word: u32) -> usize {
        self.words[word as usize] as usize
    }

    pub fn unit_of(&self, sampler: &Sampler) -> usize {
        self.unit_at(sampler.word)
    }

    /// Notes the samplers that were given a unit.
    pub(super) fn note_samplers(&mut self, is_assigned: impl Fn(&Sampler) -> bool) {
        let samplers = self.linked.code.samplers.iter().enumerate();
        for (bit, sampler) in samplers.clone() {
            self.assigned_samplers[bit / 64] |= u64::from(is_assigned(sampler)) << (bit % 64);
        }
        let assigned = samplers.filter(|(bit, _)| self.assigned_samplers[bit / 64] >> (bit % 64) & 1 != 0);
        self.has_conflict = is_clash(assigned.map(|(_, it)| (self.unit_of(it), (it.ty.shape, it.ty.is_external))));
    }

    /// Samplers that the program never set are left out: most belong to code that it never runs.
    pub(super) fn validate_for_draw(&self) -> Result {
        require(!self.has_conflict, CONFLICT)
    }

    pub(super) fn validate(&self) -> Result {
        require(!is_clash(self.code().samplers.iter().map(|sampler| (self.unit_of(sampler), sampler.ty))), CONFLICT)
    }
}
