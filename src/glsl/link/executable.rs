//! One linked stage: what the linker hands to the lowering.

use super::Layout;
use super::layout::MergedLayout;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::tree::{FunctionId, Storage, Unit, Variable, VariableId};
use crate::glsl::{Language, Stage};
use std::sync::Arc;

/// A function of one of `Executable::units`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct FunctionRef {
    pub unit: usize,
    pub function: FunctionId,
}

/// Where a uniform's value lies.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct UniformPlace {
    pub bank: usize,
    /// The first of its words, which follow without gaps.
    pub word: usize,
    /// Its samplers are consecutive textures from this one on, in the order of their words.
    pub first_texture: usize,
}

/// Where a uniform block lies.
#[derive(Debug, Clone)]
pub struct BlockPlace {
    /// The elements of an array of blocks have consecutive banks.
    pub first_bank: usize,
    pub layout: Arc<Layout>,
}

/// A variable of the whole stage, however many units declare it.
#[derive(Debug)]
pub struct Global {
    /// Its type has a length, and its usage is that of all the units.
    pub variable: Variable,
    /// Whether code that `main` can reach mentions it.
    pub is_active: bool,
    /// How many leading elements that code can reach, if it is an array.
    pub(super) reached_elements: u32,
    /// For an active uniform of the default block.
    pub uniform: Option<UniformPlace>,
    pub block: Option<BlockPlace>,
    /// Unless it is built in: the first generic attribute of a vertex input, the first component of the generic
    /// varyings that an output travels in, or the first colour target of a fragment output.
    pub(super) location: Option<usize>,
    /// Whether a fragment output is the second source of blending.
    pub(super) is_second_source: bool,
}

impl Global {
    pub(super) fn new(variable: Variable) -> Self {
        let (uniform, block, location) = (None, None, None);
        Self { variable, is_active: false, reached_elements: 0, uniform, block, location, is_second_source: false }
    }
}

/// Every function that `main` reaches is defined, and none is recursive.
#[derive(Debug)]
pub struct Executable {
    pub units: Vec<Arc<Unit>>,
    pub main: FunctionRef,
    pub globals: Vec<Global>,
    pub(super) layout: MergedLayout,
    /// By unit and variable: an index into `globals`, unless the variable is local.
    pub(super) global_indices: Vec<Vec<Option<usize>>>,
    /// By unit and function.
    pub(super) definitions: Vec<Vec<Option<FunctionRef>>>,
    /// Roughly, its operations once its calls are inlined.
    pub(super) inlined_size: usize,
}

impl Executable {
    /// That of the unit with the highest version.
    pub fn language(&self) -> Language {
        let languages = self.units.iter().map(|unit| unit.language);
        languages.max_by_key(|language| language.version).expect("a stage has a unit")
    }

    pub(super) fn builtin(&self, builtin: BuiltinVariable) -> Option<&Global> {
        self.globals.iter().find(|global| global.variable.builtin == Some(builtin))
    }

    pub(super) fn stage(&self) -> Stage {
        self.units[0].language.stage
    }

    pub(super) fn writes(&self, builtin: BuiltinVariable) -> bool {
        self.builtin(builtin).is_some_and(|global| global.variable.usage.written)
    }

    pub(super) fn globals_in_mut(&mut self, storage: Storage) -> impl Iterator<Item = &mut Global> {
        self.globals.iter_mut().filter(move |global| global.variable.storage == storage)
    }

    pub fn global_index(&self, unit: usize, variable: VariableId) -> Option<usize> {
        self.global_indices[unit][variable.0 as usize]
    }

    /// The definition that a call in `unit` runs.
    pub fn callee(&self, unit: usize, function: FunctionId) -> Option<FunctionRef> {
        self.definitions[unit][function.0 as usize]
    }
}
