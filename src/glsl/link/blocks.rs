//! Matches the uniform blocks and storage blocks of the stages, lists their members, and gives them their places.

use super::leaf::is_aggregate;
use super::matching::is_same_type;
use super::slots::{STAGE_BUFFERS, Slots};
use super::{BlockPlace, Executable, Global, Laid, Layout, Leaf, WORD, require};
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::*;
use crate::glsl::tree::{Block, Member, Packing, Storage, Variable};
use crate::glsl::{
    BlockBank, BufferPlace, BufferSlot, BufferSource, LinkOptions, Program, Resource, Stage, Type, bank,
};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A generous estimate of the memory for laying out a field.
const FIELD_BYTES: usize = 300;

/// Appends the place of each of the type's leaves, in the order of [`Leaf::all`].
fn list_places(ty: &Type, layout: &Layout, start: BufferPlace, places: &mut Vec<BufferPlace>) {
    let bytes = |words: usize| (words * WORD) as u32;
    let after = |words: usize| BufferPlace { offset: start.offset + bytes(words), ..start };
    match (ty, layout) {
        (Type::Struct(ty), _) => {
            for (index, field) in ty.fields.iter().enumerate() {
                let (offset, layout) = layout.field(index);
                list_places(&field.ty, &layout, after(offset), places);
            }
        }
        (Type::Array(element, len), _) => {
            let (stride, layout) = layout.element();
            if !is_aggregate(element) {
                return list_places(element, &layout, BufferPlace { array_stride: bytes(stride), ..start }, places);
            }
            (0..len.unwrap_or(1) as usize).for_each(|at| list_places(element, &layout, after(at * stride), places));
        }
        (_, Layout::Sequence { stride: across, element, .. }) => {
            let down = element.element().0;
            places.push(BufferPlace { matrix_stride: bytes(down.max(*across)), is_row_major: down > *across, ..start });
        }
        _ => places.push(start),
    }
}

/// The indices of each element of an array of arrays, in order.
fn elements(ty: &Type) -> Vec<Vec<u32>> {
    let Type::Array(element, len) = ty else { return vec![Vec::new()] };
    let inner = elements(element);
    (0..len.unwrap_or(1)).flat_map(|index| inner.iter().map(move |rest| [&[index], &rest[..]].concat())).collect()
}

/// A block as the first stage that has it declares it.
struct Declared {
    variable: Variable,
    laid: Laid,
    /// Once it is active: the index of its first element, and those of the variables in each of its members.
    listed: Option<(usize, Vec<Range<usize>>)>,
}

/// The uniform blocks, or the storage blocks.
struct Family<'a> {
    storage: Storage,
    max_bytes: usize,
    bindings: usize,
    slots: Slots,
    declared: FxHashMap<String, Declared>,
    blocks: &'a mut Vec<Resource>,
    variables: &'a mut Vec<Resource>,
}

/// Whether two declarations of a block have the same qualifiers, as far as those matter.
fn are_alike(first: &Block, second: &Block, is_es: bool) -> bool {
    let same_member = |(a, b): (&Member, &Member)| {
        a.is_row_major == b.is_row_major && (is_es || a.qualifiers.memory == b.qualifiers.memory)
    };
    first.packing == second.packing
        && first.instance.is_some() == second.instance.is_some()
        && first.members.iter().zip(&second.members).all(same_member)
}

impl Family<'_> {
    fn declare(&mut self, variable: &Variable, block: &Block, is_es: bool, budget: &Budget) -> Result {
        let name = &variable.name;
        budget.spend(variable.ty.weight() * FIELD_BYTES)?;
        let laid = Laid::of_block(variable.ty.innermost(), block, variable.storage == Storage::Buffer)?;
        let Some(Declared { variable: known, laid: known_laid, .. }) = self.declared.get_mut(name) else {
            self.declared.insert(name.clone(), Declared { variable: variable.clone(), laid, listed: None });
            return Ok(());
        };
        require(is_same_type(&known.ty, &variable.ty, true), || format!("the stages declare `{name}` differently"))?;
        let agree = known_laid.layout == laid.layout && known.block.iter().all(|it| are_alike(it, block, is_es));
        require(agree, || format!("the stages lay out the block `{name}` differently"))?;
        let bindings = (known.qualifiers.binding, variable.qualifiers.binding);
        known.qualifiers.binding = super::globals::consistent(name, "bindings", bindings)?;
        Ok(())
    }

    /// Adds the block and its variables to the program's lists, unless they are there.
    fn list(&mut self, name: &str, budget: &Budget) -> Result {
        let Some(Declared { variable, laid, listed: listed @ None }) = self.declared.get_mut(name) else {
            return Ok(());
        };
        let (Type::Struct(ty), Some(block)) = (variable.ty.innermost(), &variable.block) else { return Ok(()) };
        require(laid.size * WORD <= self.max_bytes, || {
            format!("the block `{name}` has over {} bytes", self.max_bytes)
        })?;
        let (first, first_variable, mut members) = (self.blocks.len(), self.variables.len(), Vec::new());
        for (index, field) in ty.fields.iter().enumerate() {
            let (offset, mut layout) = laid.layout.field(index);
            let mut name = if block.instance.is_some() { format!("{name}.{}", field.name) } else { field.name.clone() };
            let mut start = BufferPlace { buffer: first as u32, offset: (offset * WORD) as u32, ..Default::default() };
            let (mut ty, mut places) = (&field.ty, Vec::new());
            // Of such an array only the first element is listed.
            if let (Type::Array(element, len), Storage::Buffer) = (ty, self.storage)
                && is_aggregate(element)
            {
                let (stride, inner) = layout.element();
                (start.outer_len, start.outer_stride) = (Some(len.unwrap_or(0)), (stride * WORD) as u32);
                (ty, layout, name) = (element, inner, name + "[0]");
            }
            let leaves = Leaf::all(&name, ty, budget)?;
            list_places(ty, &layout, start, &mut places);
            members.push(self.variables.len()..self.variables.len() + leaves.len());
            let placed = |(leaf, place): (Leaf, BufferPlace)| Resource { place: Some(place), ..leaf.into_resource() };
            self.variables.extend(leaves.into_iter().zip(places).map(placed));
        }
        let (binding, count) = (variable.qualifiers.binding, variable.ty.element_count() as usize);
        let is_bound = binding.is_none_or(|binding| binding as usize + count <= self.bindings);
        require(is_bound, || format!("the binding of `{name}` is too high"))?;
        for (element, indices) in (0..).zip(elements(&variable.ty)) {
            self.blocks.push(Resource {
                name: indices.iter().fold(name.into(), |name, index| format!("{name}[{index}]")),
                binding: binding.map_or(0, |first| first + element),
                bytes: (laid.size * WORD) as u32,
                members: (first_variable as u32..self.variables.len() as u32).collect(),
                ..Resource::default()
            });
        }
        *listed = Some((first, members));
        Ok(())
    }

    /// Gives a stage's block its places, and reports the block index and the place of each element that it uses.
    fn place(
        &mut self,
        global: &mut Global,
        stage: Stage,
        budget: &Budget,
        mut used: impl FnMut(usize, usize),
    ) -> Result {
        let Variable { name, ty, block: Some(block), .. } = &global.variable else { return Ok(()) };
        if !global.is_active {
            // Programs may rely on the layout of any other block, used or not.
            let is_listed = block.packing != Packing::Packed;
            self.slots.count(if is_listed { ty.element_count() as usize } else { 0 })?;
            return if is_listed { self.list(name, budget) } else { Ok(()) };
        }
        let first_bank = self.slots.take(ty.element_count() as usize)?;
        self.list(name, budget)?;
        let Declared { laid, listed: Some((first, members)), .. } = &self.declared[name] else { return Ok(()) };
        for (element, indices) in elements(ty).iter().enumerate() {
            if global.mentions.iter().any(|path| path.can_reach(indices)) {
                self.blocks[first + element].stages.insert(stage);
                used(first + element, first_bank + element);
            }
        }
        for (range, _) in members.iter().zip(global.mentioned_members()).filter(|(_, is_mentioned)| *is_mentioned) {
            self.variables[range.clone()].iter_mut().for_each(|variable| variable.stages.insert(stage));
        }
        global.block = Some(BlockPlace { first_bank, layout: laid.layout.clone() });
        Ok(())
    }

    fn lay_out(
        mut self,
        stages: &mut [Executable],
        budget: &Budget,
        mut used: impl FnMut(Stage, usize, usize),
    ) -> Result {
        for executable in &*stages {
            for Global { variable, .. } in executable.globals_in(self.storage) {
                if let Some(block) = &variable.block {
                    self.declare(variable, block, executable.language().is_es, budget)?;
                }
            }
        }
        for executable in stages {
            let stage = executable.stage();
            self.slots.begin(stage);
            for global in executable.globals_in_mut(self.storage) {
                self.place(global, stage, budget, |block, slot| used(stage, block, slot))?;
            }
        }
        Ok(())
    }
}

/// The members of blocks without an instance name share one name space with the other uniforms.
fn check_names(stages: &[Executable]) -> Result {
    let mut owners = FxHashMap::default();
    let all = stages.iter().flat_map(|it| it.globals_in(Storage::Uniform).chain(it.globals_in(Storage::Buffer)));
    for Global { variable, .. } in all {
        let names = match (&variable.block, &variable.ty) {
            (None, _) => vec![&variable.name],
            (Some(block), Type::Struct(ty)) if block.instance.is_none() => {
                ty.fields.iter().map(|it| &it.name).collect()
            }
            _ => continue,
        };
        let owner = variable.block.as_ref().map(|_| (&variable.name, variable.storage));
        for name in names {
            require(*owners.entry(name).or_insert(owner) == owner, || format!("two uniforms are called `{name}`"))?;
        }
    }
    Ok(())
}

/// Before the last member of a storage block, an array without a length must get one from constant indices.
fn check_lengths(global: &Global) -> Result {
    let (Some(block), depth) = (&global.variable.block, global.dimensions()) else { return Ok(()) };
    for (index, _) in block.members.iter().enumerate().rev().skip(1).filter(|(_, member)| member.is_unsized) {
        let mut uses = global.mentions.iter().filter(|path| path.step(depth) == Some(index as u32)).peekable();
        let is_sized = uses.peek().is_some() && uses.all(|path| path.step(depth + 1).is_some());
        require(is_sized, || format!("only the last member of `{}` can lack a length", global.variable.name))?;
    }
    Ok(())
}

pub fn lay_out(stages: &mut [Executable], options: &LinkOptions, budget: &Budget, program: &mut Program) -> Result {
    check_names(stages)?;
    stages.iter().flat_map(|stage| stage.globals_in(Storage::Buffer)).try_for_each(check_lengths)?;
    let Program { lists, banks, buffers, .. } = program;
    let limit = MAX_STAGE_UNIFORM_BLOCKS;
    let uniform = Family {
        storage: Storage::Uniform,
        max_bytes: MAX_UNIFORM_BLOCK_BYTES,
        bindings: MAX_UNIFORM_BINDINGS,
        slots: Slots::new("uniform blocks", limit, bank::FIRST_BLOCK, limit, options),
        declared: FxHashMap::default(),
        blocks: &mut lists.uniform_blocks,
        variables: &mut lists.uniforms,
    };
    uniform.lay_out(stages, budget, |stage, block, bank| banks.push(BlockBank { block, stage, bank }))?;
    let storage = Family {
        storage: Storage::Buffer,
        max_bytes: MAX_STORAGE_BLOCK_BYTES,
        bindings: MAX_STORAGE_BINDINGS,
        slots: Slots::new("storage blocks", MAX_STAGE_STORAGE_BLOCKS, 0, STAGE_BUFFERS, options),
        declared: FxHashMap::default(),
        blocks: &mut lists.storage_blocks,
        variables: &mut lists.buffer_variables,
    };
    storage.lay_out(stages, budget, |stage, block, slot| {
        buffers.push(BufferSlot { source: BufferSource::Storage(block), stage, slot });
    })
}
