//! One linked stage: what the linker hands to the lowering.

use super::Layout;
use super::layout::PerVertexUse;
use super::summary::Path;
use crate::glsl::builtin::BuiltinVariable;
use crate::glsl::tree::{Function, FunctionId, Storage, Unit, Variable, VariableId};
use crate::glsl::{GeometryLayout, Language, Stage, StageLayout, SubroutineType, Type};
use rustc_hash::FxHashSet;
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
    /// Likewise for its images.
    pub first_image: usize,
}

/// Where a uniform block or a storage block lies.
#[derive(Debug, Clone)]
pub struct BlockPlace {
    /// A bank, or a slot among the buffers that can be written. The elements of an array of blocks are consecutive.
    pub first_bank: usize,
    pub layout: Arc<Layout>,
}

/// Where an atomic counter lies. The elements of an array follow without gaps.
#[derive(Debug, Clone, Copy)]
pub struct CounterPlace {
    /// A slot among the buffers that can be written.
    pub buffer: usize,
    pub word: usize,
}

/// A function that subroutine uniforms can choose.
#[derive(Debug, Clone, Copy)]
pub struct Subroutine {
    pub index: u32,
    pub function: FunctionRef,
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
    /// The parts that such code mentions, if it is a block.
    pub(super) mentions: FxHashSet<Path>,
    /// For an active uniform of the default block, or an active subroutine uniform.
    pub uniform: Option<UniformPlace>,
    pub block: Option<BlockPlace>,
    pub counter: Option<CounterPlace>,
    /// Unless it is built in: the first generic attribute of a vertex input, the first component of the generic
    /// varyings that an output travels in, or the first colour target of a fragment output. What belongs to a patch
    /// is counted apart from what belongs to a vertex.
    pub(super) location: Option<usize>,
    /// Whether a fragment output is the second source of blending.
    pub(super) is_second_source: bool,
}

impl Global {
    pub(super) fn new(variable: Variable) -> Self {
        Self {
            variable,
            is_active: false,
            reached_elements: 0,
            mentions: FxHashSet::default(),
            uniform: None,
            block: None,
            counter: None,
            location: None,
            is_second_source: false,
        }
    }

    /// How many arrays are around its innermost type.
    pub(super) fn dimensions(&self) -> usize {
        let types = std::iter::successors(Some(&self.variable.ty), |ty| {
            matches!(ty, Type::Array(..)).then(|| ty.without_array())
        });
        types.count() - 1
    }

    /// For each member of a block, whether reachable code mentions it in any element.
    pub(super) fn mentioned_members(&self) -> Vec<bool> {
        let (Type::Struct(block), depth) = (self.variable.ty.innermost(), self.dimensions()) else { return Vec::new() };
        let members: Option<Vec<u32>> = self.mentions.iter().map(|path| path.step(depth)).collect();
        let mut mentioned = vec![members.is_none(); block.fields.len()];
        members.into_iter().flatten().for_each(|member| mentioned[member as usize] = true);
        mentioned
    }
}

/// Every function that `main` reaches is defined, and none is recursive.
#[derive(Debug)]
pub struct Executable {
    pub units: Vec<Arc<Unit>>,
    pub main: FunctionRef,
    pub globals: Vec<Global>,
    pub subroutines: Vec<Subroutine>,
    /// That of all the units. It has whatever the stage must declare.
    pub layout: StageLayout,
    pub(super) per_vertex: PerVertexUse,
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

    pub fn stage(&self) -> Stage {
        self.units[0].language.stage
    }

    pub(super) fn geometry(&self) -> Option<GeometryLayout> {
        let StageLayout { input, output, max_vertices, invocations, .. } = self.layout;
        let invocations = invocations.unwrap_or(1);
        Some(GeometryLayout { input: input?, output: output?, max_vertices: max_vertices?, invocations })
    }

    pub(super) fn writes(&self, builtin: BuiltinVariable) -> bool {
        self.builtin(builtin).is_some_and(|global| global.variable.usage.written)
    }

    pub(super) fn globals_in(&self, storage: Storage) -> impl Iterator<Item = &Global> {
        self.globals.iter().filter(move |global| global.variable.storage == storage)
    }

    pub(super) fn globals_in_mut(&mut self, storage: Storage) -> impl Iterator<Item = &mut Global> {
        self.globals.iter_mut().filter(move |global| global.variable.storage == storage)
    }

    /// Those that are not built in.
    pub(super) fn own(&self, storage: Storage) -> impl Iterator<Item = &Global> {
        self.globals_in(storage).filter(|global| global.variable.builtin.is_none())
    }

    pub fn global_index(&self, unit: usize, variable: VariableId) -> Option<usize> {
        self.global_indices[unit][variable.0 as usize]
    }

    /// The definition that a call in `unit` runs.
    pub fn callee(&self, unit: usize, function: FunctionId) -> Option<FunctionRef> {
        self.definitions[unit][function.0 as usize]
    }

    pub(super) fn function(&self, place: FunctionRef) -> &Function {
        &self.units[place.unit].functions[place.function.0 as usize]
    }

    /// Those that a uniform of the type can choose.
    pub fn subroutines_of(&self, ty: &SubroutineType) -> impl Iterator<Item = Subroutine> {
        let suits = move |it: &Subroutine| self.function(it.function).subroutine_types.iter().any(|own| **own == *ty);
        self.subroutines.iter().copied().filter(suits)
    }
}
