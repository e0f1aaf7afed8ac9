//! Matches the uniform blocks of the stages, lists their members, and gives them their banks.

use super::globals::common_type;
use super::std140::{Laid, Layout};
use super::{BlockPlace, Executable, Leaf, require};
use crate::glsl::budget::Budget;
use crate::glsl::diagnostics::Result;
use crate::glsl::resources::{MAX_STAGE_UNIFORM_BLOCKS, MAX_UNIFORM_BLOCK_BYTES};
use crate::glsl::tree::{Block, Packing, Storage, Variable};
use crate::glsl::{BlockMember, LinkOptions, Program, Type, Uniform, UniformBlock, bank};
use rustc_hash::FxHashMap;

const WORD: usize = size_of::<u32>();
/// A generous estimate of the memory for laying out a field.
const FIELD_BYTES: usize = 300;

/// Appends the place of each of the type's leaves, in the order of [`Leaf::all`].
fn list_members(ty: &Type, layout: &Layout, start: usize, block: u32, members: &mut Vec<BlockMember>) {
    match ty {
        Type::Struct(ty) => {
            for (index, field) in ty.fields.iter().enumerate() {
                let (offset, layout) = layout.field(index);
                list_members(&field.ty, &layout, start + offset, block, members);
            }
        }
        Type::Array(element, len) => {
            let (stride, layout) = layout.element();
            let is_leaf = !matches!(**element, Type::Struct(_));
            for index in 0..len.filter(|_| !is_leaf).unwrap_or(1) as usize {
                list_members(element, &layout, start + index * stride, block, members);
            }
            if let Some(member) = members.last_mut().filter(|_| is_leaf) {
                member.array_stride = (stride * WORD) as u32;
            }
        }
        _ => {
            let is_matrix = matches!(layout, Layout::Sequence { .. });
            let (offset, matrix_stride) = ((start * WORD) as u32, if is_matrix { 4 * WORD as u32 } else { 0 });
            let is_row_major = is_matrix && layout.element().0 == 1;
            members.push(BlockMember { block, offset, array_stride: 0, matrix_stride, is_row_major });
        }
    }
}

impl Program {
    /// Returns the index of its first element.
    fn add_block(&mut self, variable: &Variable, block: &Block, laid: &Laid, budget: &Budget) -> Result<usize> {
        let (ty, first, mut members) = (variable.ty.without_array(), self.blocks.len(), Vec::new());
        let leaves = Leaf::all(if block.instance.is_some() { &variable.name } else { "" }, ty, budget)?;
        list_members(ty, &laid.layout, 0, first as u32, &mut members);
        let uniforms = self.uniforms.len() as u32..(self.uniforms.len() + leaves.len()) as u32;
        self.uniforms.extend(leaves.into_iter().zip(members).map(|(Leaf { name, ty, array_len, .. }, member)| {
            Uniform { name, ty: ty.clone(), array_len, word: None, member: Some(member) }
        }));
        let names = match variable.ty.array_len() {
            Some(len) => (0..len).map(|index| format!("{}[{index}]", variable.name)).collect(),
            None => vec![variable.name.clone()],
        };
        let bytes = (laid.size * WORD) as u32;
        let element = |name| UniformBlock { name, bytes, uniforms: uniforms.clone(), banks: Default::default() };
        self.blocks.extend(names.into_iter().map(element));
        Ok(first)
    }
}

/// A block as the first stage that has it declares it.
struct Declared {
    variable: Variable,
    laid: Laid,
    /// Into `Program::blocks`, once it is active.
    first: Option<usize>,
}

pub fn lay_out(stages: &mut [Executable], options: &LinkOptions, budget: &Budget, program: &mut Program) -> Result {
    let mut declared: FxHashMap<String, Declared> = FxHashMap::default();
    let mut next_bank = bank::FIRST_BLOCK;
    for executable in stages {
        let stage = executable.stage() as usize;
        if options.separable {
            next_bank = bank::FIRST_BLOCK + stage * MAX_STAGE_UNIFORM_BLOCKS;
        }
        let last_bank = next_bank + MAX_STAGE_UNIFORM_BLOCKS;
        for global in executable.globals_in_mut(Storage::Uniform) {
            let variable @ Variable { name, block: Some(block), .. } = &global.variable else { continue };
            budget.spend(variable.ty.weight() * FIELD_BYTES)?;
            let laid = || Laid::of_block(variable.ty.without_array(), block);
            let declare = || Declared { variable: variable.clone(), laid: laid(), first: None };
            let known = declared.entry(name.clone()).or_insert_with(declare);
            common_type(&known.variable, variable)?;
            let outline = |block: &Block| (block.packing, block.instance.is_some());
            let agree = known.laid.layout == laid().layout
                && known.variable.block.as_deref().map(outline) == Some(outline(block));
            require(agree, || format!("the stages lay out the block `{name}` differently"))?;
            // Programs may rely on the layout of any other block, used or not.
            if !global.is_active && block.packing == Packing::Packed {
                continue;
            }
            let fits = known.laid.size * WORD <= MAX_UNIFORM_BLOCK_BYTES;
            require(fits, || format!("the block `{name}` has over {MAX_UNIFORM_BLOCK_BYTES} bytes"))?;
            let count = variable.ty.array_len().unwrap_or(1) as usize;
            let is_room = next_bank + count <= last_bank;
            require(is_room, || format!("a stage has over {MAX_STAGE_UNIFORM_BLOCKS} uniform blocks"))?;
            let first = known.first.map_or_else(|| program.add_block(variable, block, &known.laid, budget), Ok)?;
            known.first = Some(first);
            for (bank, block) in (next_bank..).zip(&mut program.blocks[first..first + count]) {
                block.banks[stage] = global.is_active.then_some(bank);
            }
            global.block = Some(BlockPlace { first_bank: next_bank, layout: known.laid.layout.clone() });
            next_bank += count;
        }
    }
    let mut names: Vec<&str> = program.uniforms.iter().map(|uniform| &*uniform.name).collect();
    names.sort_unstable();
    let twice = names.windows(2).find(|pair| pair[0] == pair[1]);
    require(twice.is_none(), || format!("two uniforms are called `{}`", twice.map_or("", |pair| pair[0])))
}
