//! Declaring `gl_PerVertex` again says which of its members the shader uses.

use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast;
use crate::glsl::tree::{Expression, Kind, Member, Storage, Variable};
use crate::glsl::{Field, Stage, Type, builtin};

impl Checker {
    pub(super) fn redeclare_per_vertex(
        &mut self,
        written: &ast::Block,
        storage: Storage,
        fields: &[Field],
        members: &[Member],
    ) -> Result {
        let at = written.location;
        let (array, is_in_stage) = match (storage, self.language.stage) {
            (Storage::Output, Stage::TessControl) => (Some("gl_out"), true),
            (Storage::Output, _) => (None, true),
            (storage, stage) => (Some("gl_in"), storage == Storage::Input && stage != Stage::Fragment),
        };
        let is_well_formed =
            written.instance.as_deref() == array && written.array.len() == usize::from(array.is_some());
        ensure!(is_in_stage && is_well_formed, at, "`gl_PerVertex` must keep its storage and its instance name");
        let is_member = |it: &Variable| {
            it.storage == storage && it.builtin.is_some_and(|it| it.is_per_vertex() || it.is_vertex_array())
        };
        self.spend_on_items(self.unit.variables.len())?;
        ensure!(!self.unit.variables.iter().any(is_member), at, "`gl_PerVertex` is declared again after it was used");
        for (field, member) in fields.iter().zip(members) {
            if array.is_some() || !self.is_optional_member(field) {
                self.check_vertex_member(field, at)?;
            }
            if array.is_none() {
                let id = self.variable_named(&field.name.as_str().into(), at)?;
                self.refine(id, Variable::new(&field.name, field.ty.clone(), storage, member.qualifiers), at)?;
            }
        }
        if let Some(name) = array {
            let id = self.variable_named(&name.into(), at)?;
            let mut variable = self.variable(id).clone();
            let sized = || fields.iter().filter(|field| field.ty.array_len().is_some());
            self.sized_vertex_members.extend(sized().map(|field| (storage, field.name.clone())));
            let retype = |_, field: &Field| sized().find(|it| it.name == field.name).unwrap_or(field).ty.clone();
            variable.ty = self.with_brackets(variable.ty.without_array().with_fields(retype), &written.array, at)?;
            self.size_vertex_array(&mut variable, at)?;
            *self.variable(id) = variable;
        }
        let names = fields.iter().filter(|field| !self.is_optional_member(field)).map(|field| field.name.clone());
        let names = Some(names.collect());
        let lists = &mut self.unit.per_vertex;
        let list = if storage == Storage::Input { &mut lists.inputs } else { &mut lists.outputs };
        *list = names;
        Ok(())
    }

    /// Where a stage before the geometry stage has these, it may list them, but no later stage reads them there.
    fn is_optional_member(&self, Field { name, ty, .. }: &Field) -> bool {
        matches!(name.as_str(), "gl_Layer" | "gl_ViewportIndex")
            && *ty == Type::INT
            && self.language.stage != Stage::Geometry
    }

    fn check_vertex_member(&self, Field { name, ty, .. }: &Field, at: Location) -> Result {
        let known = builtin::per_vertex(self.language, false).find(|it| it.0 == name && it.2.sized_like(ty) == *ty);
        let known = known.ok_or_else(|| at.error(format!("`gl_PerVertex` has no member `{name}` of type `{ty}`")))?;
        let max_len = known.1.max_len().unwrap_or(0);
        ensure!(ty.array_len().unwrap_or(0) <= max_len, at, "`{name}` cannot have more than {max_len} elements");
        Ok(())
    }

    /// Whether a built-in input or output was left out when `gl_PerVertex` was declared again.
    pub(super) fn is_left_out(&self, name: &str, storage: Storage) -> bool {
        let listed =
            if storage == Storage::Input { &self.unit.per_vertex.inputs } else { &self.unit.per_vertex.outputs };
        listed.as_ref().is_some_and(|listed| !listed.iter().any(|it| it == name))
            && builtin::per_vertex_member(name).is_some()
    }

    /// Whether the shader may rely on the array's length. Those in `gl_in` have one only if they are declared again.
    pub(super) fn has_length(&self, array: &Expression) -> bool {
        if let Kind::Field(vertex, index) = &array.kind
            && let (Type::Struct(block), Some(id), true) = (&vertex.ty, vertex.root(), array.ty.is_array())
            && block.name == "gl_PerVertex"
        {
            return self.sized_vertex_members.contains(&(self.declared(id).storage, block.fields[*index].name.clone()));
        }
        !array.ty.is_unsized()
    }
}
