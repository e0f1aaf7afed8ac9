//! Interface blocks. Each becomes one variable, with the block's name and a structure type.

use super::layout::{Items, Layout};
use super::placement::check_bindings;
use super::scope::{Role, Symbol};
use super::types::check_size;
use super::{Checker, ensure};
use crate::glsl::diagnostics::Result;
use crate::glsl::feature::*;
use crate::glsl::resources::{MAX_STORAGE_BINDINGS, MAX_STORAGE_BLOCK_BYTES, MAX_UNIFORM_BINDINGS};
use crate::glsl::syntax::ast::{self, Name, StorageWord, Words};
use crate::glsl::tree::{Block, Packing, Qualifiers, Storage, Variable, VariableId};
use crate::glsl::{Field, Type};
use std::sync::Arc;

impl Checker {
    pub(super) fn block(&mut self, written: &ast::Block) -> Result {
        let (name, at) = (&written.name, written.location);
        let storage = self.block_storage(written)?;
        let layout = self.block_layout(written, storage)?;
        let mut qualifiers = Qualifiers::of(&written.qualifiers, &layout, None);
        if storage == Storage::Output {
            (qualifiers.stream, qualifiers.xfb_buffer) = self.stream_and_buffer(&layout, at)?;
        }
        let fields = self.fields(&written.members)?;
        let members = self.members(written, &fields, storage, (&layout, &qualifiers))?;
        if &**name == "gl_PerVertex" {
            return self.redeclare_per_vertex(written, storage, &fields, &members);
        }
        self.check_member_lengths(written, &fields, storage)?;
        let names: Vec<Name> = fields.iter().map(|field| field.name.as_str().into()).collect();
        if let Some(reserved) = names.iter().find(|name| name.starts_with("gl_")) {
            return Err(at.error(format!("`{reserved}` starts with the reserved prefix `gl_`")));
        }
        let ty = self.with_brackets(Type::structure(name, 0, fields), &written.array, at)?;
        let instance = written.instance.as_deref().map(String::from);
        let block = Block { instance, packing: layout.packing.unwrap_or(Packing::Shared), given_layout: None, members };
        let mut variable = Variable { block: Some(Arc::new(block)), ..Variable::new(name, ty, storage, qualifiers) };
        self.size_vertex_array(&mut variable, at)?;
        self.check_block_size(&variable, written)?;

        // Each kind of storage may have a block of one name, but only a desktop instance may share that name.
        ensure!(self.blocks.insert((name.clone(), storage)), at, "there is already such a block named `{name}`");
        let is_reserved = matches!(self.scopes.find(name, Role::Variable), Some(Symbol::Block));
        if !is_reserved && (self.language.is_es || written.instance.as_ref() != Some(name)) {
            self.scopes.declare(name, Symbol::Block, at)?;
        }
        let id = self.add_variable(variable);
        match &written.instance {
            Some(instance) => self.scopes.declare(instance, Symbol::Variable(id), at),
            None => {
                (0..).zip(&names).try_for_each(|(index, name)| self.scopes.declare(name, Symbol::Member(id, index), at))
            }
        }
    }

    fn block_storage(&self, written: &ast::Block) -> Result<Storage> {
        let (given, at) = (&written.qualifiers, written.location);
        let (feature, words) = match given.storage {
            Some(StorageWord::Uniform) => (UNIFORM_BLOCKS, Words::empty()),
            Some(StorageWord::Buffer) => (STORAGE_BLOCKS, Words::MEMORY),
            Some(StorageWord::In | StorageWord::Out) => (IO_BLOCKS, Words::PATCH),
            _ => return Err(at.error("a block must be `uniform`, `buffer`, `in` or `out`")),
        };
        self.require(feature, at)?;
        ensure!(given.has_only(words | Words::LAYOUT | Words::STORAGE), at, "a block cannot have such a qualifier");
        if written.instance.is_some() && given.storage != Some(StorageWord::Buffer) {
            self.needs(150, 300, "instance names", at)?;
        }
        let storage = self.storage(given, given.storage, at)?;
        let is_outer = matches!(storage, Storage::Input | Storage::Output) && !self.is_varying(storage);
        ensure!(!is_outer, at, "vertex inputs and fragment outputs cannot be in a block");
        Ok(storage)
    }

    /// With the defaults filled in.
    fn block_layout(&mut self, written: &ast::Block, storage: Storage) -> Result<Layout> {
        let (layout, at) = (self.layout(&written.qualifiers)?, written.location);
        if self.is_varying(storage) {
            let location = Items::LOCATION.when(self.language.allows(VARYING_LOCATIONS));
            return layout
                .check_only(location | self.capture_items().when(storage == Storage::Output), at)
                .map(|()| layout);
        }
        layout.check_only(Items::PACKING | Items::MATRIX_ORDER | Items::BINDING | Items::ALIGN, at)?;
        let is_suited = storage == Storage::Buffer || layout.packing != Some(Packing::Std430);
        ensure!(is_suited, at, "only storage blocks can be `std430`");
        Ok(self.defaults.for_block(storage, layout))
    }

    fn check_member_lengths(&self, written: &ast::Block, fields: &[Field], storage: Storage) -> Result {
        for (index, Field { name, ty, .. }) in fields.iter().enumerate() {
            let can_grow = !self.language.is_es || storage == Storage::Buffer && index == fields.len() - 1;
            let is_complete = !ty.is_unsized() || can_grow && !ty.without_array().is_unsized();
            ensure!(is_complete, written.location, "the array `{name}` needs a length");
        }
        Ok(())
    }

    fn check_block_size(&self, variable: &Variable, written: &ast::Block) -> Result {
        let (Variable { ty, storage, qualifiers, .. }, at) = (variable, written.location);
        let can_grow =
            variable.is_per_vertex_array(self.language.stage) || self.is_varying(*storage) && !self.language.is_es;
        let is_complete = !ty.is_unsized() || can_grow && !ty.without_array().is_unsized();
        ensure!(is_complete, at, "the array of blocks needs a length");
        let is_nested = ty.without_array().is_array() && self.language.is_es;
        ensure!(!is_nested, at, "GLSL ES has no arrays of arrays of blocks");
        match (storage, ty.innermost()) {
            (Storage::Buffer, Type::Struct(block)) => {
                let words = block.fields.iter().map(|field| field.ty.words().max(field.ty.without_array().words()));
                // Linking applies the exact limit. This one keeps offsets from overflowing until then.
                let fits = words.fold(0, usize::saturating_add) <= MAX_STORAGE_BLOCK_BYTES / 2;
                ensure!(fits, at, "the block has more than {MAX_STORAGE_BLOCK_BYTES} bytes");
                check_bindings(qualifiers.binding, ty.element_count(), MAX_STORAGE_BINDINGS, at)?;
                check_size(&ty.with_innermost(Type::INT), at)
            }
            (Storage::Uniform, block) => {
                check_bindings(qualifiers.binding, ty.element_count(), MAX_UNIFORM_BINDINGS, at)?;
                check_size(block, at).and(check_size(&ty.with_innermost(Type::INT), at))
            }
            _ => check_size(ty, at),
        }
    }

    /// Makes each member without a length as long as its indices need, unless it ends a storage block.
    pub(super) fn size_members(&mut self) {
        for (id, variable) in (0..).map(VariableId).zip(&mut self.unit.variables) {
            let Some(block) = &variable.block else { continue };
            let open = (variable.storage == Storage::Buffer).then(|| block.members.len() - 1);
            let sized = variable.ty.innermost().with_fields(|index, field| match &field.ty {
                Type::Array(element, None) if Some(index) != open => {
                    Type::Array(element.clone(), Some(self.member_elements.get(&(id, index)).copied().unwrap_or(1)))
                }
                other => other.clone(),
            });
            variable.ty = variable.ty.with_innermost(sized);
        }
    }
}
