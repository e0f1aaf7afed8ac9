//! Interface blocks. Each becomes one variable, with the block's name and a structure type.

use super::scope::{Role, Symbol};
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast::{self, Layout, Name, StorageWord};
use crate::glsl::tree::{Block, Expression, Kind, Member, Packing, Qualifiers, Storage, Variable, VariableId};
use crate::glsl::{Extensions, Field, Language, Stage, Type, builtin};
use std::sync::Arc;

/// The built-in outputs that belong to no block.
const PER_PRIMITIVE: [&str; 2] = ["gl_Layer", "gl_PrimitiveID"];

impl Checker {
    pub(super) fn needs_uniform_blocks(&self, at: Location) -> Result {
        if self.language.has(Extensions::ARB_uniform_buffer_object) {
            Ok(())
        } else {
            self.needs(140, 300, "uniform blocks", at)
        }
    }

    pub(super) fn block(&mut self, written: &ast::Block) -> Result {
        let (name, at) = (&written.name, written.location);
        let storage = self.block_storage(written)?;
        let layout = if storage == Storage::Uniform {
            self.with_block_defaults(written.qualifiers.layout)
        } else {
            Layout::default()
        };
        let (fields, members) = self.members(written, storage, layout)?;
        if &**name == "gl_PerVertex" {
            return self.redeclare_per_vertex(written, storage, &fields, &members);
        }
        let names: Vec<Name> = fields.iter().map(|field| field.name.as_str().into()).collect();
        if let Some(reserved) = names.iter().find(|name| name.starts_with("gl_")) {
            return Err(at.error(format!("`{reserved}` starts with the reserved prefix `gl_`")));
        }
        let ty = Type::structure(name, 0, fields);
        let ty = self.with_brackets(ty, written.array.as_ref(), at)?;
        ensure!(storage != Storage::Uniform || !ty.is_unsized(), at, "an array of uniform blocks needs a length");
        let instance = written.instance.as_deref().map(String::from);
        let block = Block { instance, packing: layout.packing.unwrap_or(Packing::Shared), members };
        let qualifiers = Qualifiers { location: written.qualifiers.layout.location, ..Qualifiers::default() };
        let mut variable = Variable { block: Some(Arc::new(block)), ..Variable::new(name, ty, storage, qualifiers) };
        self.size_geometry_input(&mut variable, at)?;

        // Uniforms, inputs and outputs may each have a block of one name, but nothing else may have that name.
        ensure!(self.blocks.insert((name.clone(), storage)), at, "there is already such a block named `{name}`");
        if !matches!(self.scopes.find(name, Role::Variable), Some(Symbol::Block)) {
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
        let (ast::Qualifiers { layout, storage, .. }, at) = (written.qualifiers, written.location);
        let is_plain = written.qualifiers == ast::Qualifiers { layout, storage, ..Default::default() };
        ensure!(is_plain, at, "only the members of a block can have such a qualifier");
        ensure!(self.scopes.is_global(), at, "a block must be declared outside functions");
        if written.instance.is_some() {
            self.needs(150, 300, "instance names", at)?;
        }
        let storage = match storage {
            Some(StorageWord::Uniform) => {
                self.needs_uniform_blocks(at)?;
                return layout.check_only(layout.of_block(), at).map(|()| Storage::Uniform);
            }
            Some(StorageWord::In) => Storage::Input,
            Some(StorageWord::Out) => Storage::Output,
            _ => return Err(at.error("a block must be `uniform`, `in` or `out`")),
        };
        self.needs(150, Language::NEVER, "blocks of inputs or outputs", at)?;
        ensure!(self.is_varying(storage), at, "vertex inputs and fragment outputs cannot be in a block");
        let location = layout.location.filter(|_| self.language.has(Extensions::ARB_separate_shader_objects));
        layout.check_only(Layout { location, ..Layout::default() }, at).map(|()| storage)
    }

    fn members(&mut self, written: &ast::Block, storage: Storage, outer: Layout) -> Result<(Vec<Field>, Vec<Member>)> {
        let fields = self.fields(&written.members)?;
        let mut members = Vec::new();
        for ast::Variables { ty: ast::FullType { qualifiers: given, specifier }, declarators } in &written.members {
            let at = specifier.location;
            let is_same = given.storage.is_none() || given.storage == written.qualifiers.storage;
            ensure!(is_same, at, "a member's storage qualifier must be that of its block");
            self.storage(&ast::Qualifiers { storage: written.qualifiers.storage, ..*given }, at)?;
            let is_row_major = given.layout.is_row_major.filter(|_| storage == Storage::Uniform);
            given.layout.check_only(Layout { is_row_major, ..Layout::default() }, at)?;
            let is_row_major = is_row_major.or(outer.is_row_major).unwrap_or(false);
            for Field { name, ty, precision } in &fields[members.len()..][..declarators.len()] {
                ensure!(!ty.holds_sampler(), at, "a block cannot hold a sampler");
                let qualifiers = Qualifiers::of(given, *precision);
                self.check_variable_type(&Variable::new(name, ty.clone(), storage, qualifiers), at)?;
                members.push(Member { qualifiers, is_row_major, is_unsized: ty.is_unsized() });
            }
        }
        Ok((fields, members))
    }

    /// Declaring `gl_PerVertex` again says which of its members the shader uses.
    fn redeclare_per_vertex(
        &mut self,
        written: &ast::Block,
        storage: Storage,
        fields: &[Field],
        members: &[Member],
    ) -> Result {
        let at = written.location;
        let names = Some(fields.iter().map(|field| field.name.clone()).collect());
        let is_input = storage == Storage::Input && self.language.stage == Stage::Geometry;
        let is_well_formed = match (written.instance.as_deref(), &written.array) {
            (None, None) => storage == Storage::Output,
            (instance, array) => is_input && instance == Some("gl_in") && array.is_some(),
        };
        ensure!(is_well_formed, at, "`gl_PerVertex` must be `out` with no instance name, or `in` as `gl_in[]`");
        let is_member = |it: &Variable| {
            it.builtin.is_some()
                && it.storage == storage
                && if is_input { it.name == "gl_in" } else { !PER_PRIMITIVE.contains(&&*it.name) }
        };
        ensure!(!self.unit.variables.iter().any(is_member), at, "`gl_PerVertex` is declared again after it was used");
        for (field, member) in fields.iter().zip(members) {
            let known = builtin::variable(&field.name, self.language).filter(|it| it.storage == Storage::Output);
            let known = known
                .filter(|it| !PER_PRIMITIVE.contains(&&*it.name) && it.ty.without_array() == field.ty.without_array());
            let known = known.filter(|it| it.ty.is_array() == field.ty.is_array());
            ensure!(known.is_some(), at, "`gl_PerVertex` has no member `{}` of type `{}`", field.name, field.ty);
            let max_len = known.and_then(|it| it.builtin?.max_len()).unwrap_or(u32::MAX);
            let fits = !matches!(field.ty, Type::Array(_, Some(len)) if len > max_len);
            ensure!(fits, at, "`{}` cannot have more than {max_len} elements", field.name);
            if !is_input {
                let id = self.variable_named(&field.name.as_str().into(), at)?;
                self.refine(id, Variable::new(&field.name, field.ty.clone(), storage, member.qualifiers), at)?;
            }
        }
        if is_input {
            let id = self.variable_named(&"gl_in".into(), at)?;
            let mut gl_in = self.variable(id).clone();
            let sized = fields.iter().filter(|field| matches!(field.ty, Type::Array(_, Some(_))));
            self.sized_vertex_members = sized.cloned().collect();
            let vertex = gl_in.ty.without_array().with_fields(|_, field| {
                self.sized_vertex_members.iter().find(|it| it.name == field.name).unwrap_or(field).ty.clone()
            });
            gl_in.ty = self.with_brackets(vertex, written.array.as_ref(), at)?;
            self.size_geometry_input(&mut gl_in, at)?;
            (*self.variable(id), self.unit.per_vertex.inputs) = (gl_in, names);
        } else {
            self.unit.per_vertex.outputs = names;
        }
        Ok(())
    }

    /// Whether a built-in input or output was left out when `gl_PerVertex` was declared again.
    pub(super) fn is_left_out(&self, name: &str, storage: Storage) -> bool {
        let listed =
            if storage == Storage::Input { &self.unit.per_vertex.inputs } else { &self.unit.per_vertex.outputs };
        listed.as_ref().is_some_and(|listed| !listed.iter().any(|it| it == name) && !PER_PRIMITIVE.contains(&name))
    }

    /// Whether the shader may rely on the array's length. Those in `gl_in` have one only if they are declared again.
    pub(super) fn has_length(&self, array: &Expression) -> bool {
        if let Kind::Field(vertex, index) = &array.kind
            && let Type::Struct(block) = &vertex.ty
            && block.name == "gl_PerVertex"
        {
            return self.sized_vertex_members.iter().any(|it| it.name == block.fields[*index].name);
        }
        !array.ty.is_unsized()
    }

    /// Makes each member without a length as long as its indices need.
    pub(super) fn size_members(&mut self) {
        for (id, variable) in (0..).map(VariableId).zip(&mut self.unit.variables).filter(|(_, it)| it.block.is_some()) {
            let sized = variable.ty.without_array().with_fields(|index, field| match &field.ty {
                Type::Array(element, None) => {
                    Type::Array(element.clone(), Some(self.member_elements.get(&(id, index)).copied().unwrap_or(1)))
                }
                other => other.clone(),
            });
            variable.ty = if let Type::Array(_, len) = variable.ty { sized.array(len) } else { sized };
        }
    }
}
