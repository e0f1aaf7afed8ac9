//! Declarations of variables.

use super::layout::{Items, Layout};
use super::scope::{Role, Symbol};
use super::types::too_large;
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::PACK_420;
use crate::glsl::limits::MAX_STORED_WORDS;
use crate::glsl::syntax::ast::{self, Name, StorageWord, Words};
use crate::glsl::tree::{Expression, Qualifiers, Statement, Storage, Variable, VariableId};
use crate::glsl::{Language, Precision, Type, builtin};

impl Qualifiers {
    /// Without what comes from defaults.
    pub(super) fn of(written: &ast::Qualifiers, layout: &Layout, precision: Option<Precision>) -> Self {
        let Layout { location, component, index, binding, offset, align, format, xfb_offset, .. } = *layout;
        Self {
            is_const: written.has(Words::CONST),
            invariant: written.has(Words::INVARIANT),
            precise: written.has(Words::PRECISE),
            centroid: written.has(Words::CENTROID),
            sample: written.has(Words::SAMPLE),
            patch: written.has(Words::PATCH),
            interpolation: written.interpolation,
            memory: written.memory,
            is_fetched: written.storage == Some(StorageWord::InOut),
            precision,
            location,
            component,
            index,
            binding,
            offset,
            align,
            format,
            xfb_offset,
            stream: 0,
            xfb_buffer: 0,
        }
    }
}

impl Checker {
    pub(super) fn variables(&mut self, variables: &ast::Variables, out: &mut Vec<Statement>) -> Result {
        let ast::FullType { qualifiers: written, specifier } = &variables.ty;
        let at = specifier.location;
        let storage = self.storage(written, written.storage, at)?;
        ensure!(storage != Storage::Buffer, at, "a buffer variable must be in a block");
        let (mut layout, base) = (self.layout(written)?, self.resolve_type(specifier)?);
        if variables.declarators.is_empty() {
            ensure!(!base.is_unsized() || !self.language.is_es, at, "the type `{base}` needs a length");
            if base == Type::AtomicCounter && layout.binding.is_some() {
                layout.check_only(Items::BINDING | Items::OFFSET, at)?;
                self.place_counters(&layout, 0, at)?;
            }
            return written.precision.map_or(Ok(()), |it| self.precision(Some(it), &base, at).map(drop));
        }
        for declarator in &variables.declarators {
            let is_builtin = declarator.name.starts_with("gl_") && written.precision.is_none();
            let precision = if is_builtin { None } else { self.precision(written.precision, &base, at)? };
            let ty = self.with_brackets(base.clone(), &declarator.array, declarator.location)?;
            let variable = Variable::new(&declarator.name, ty, storage, Qualifiers::of(written, &layout, precision));
            self.declare(variable, declarator, &layout, out)?;
            // Further counters follow the first.
            layout.offset = None;
        }
        Ok(())
    }

    fn declare(
        &mut self,
        mut variable: Variable,
        declarator: &ast::Declarator,
        layout: &Layout,
        out: &mut Vec<Statement>,
    ) -> Result {
        let (name, at) = (&declarator.name, declarator.location);
        let value = declarator.initializer.as_ref().map(|value| self.initializer(&mut variable, value)).transpose()?;
        ensure!(value.is_some() || !variable.qualifiers.is_const, at, "the constant `{name}` has no value");
        self.size_vertex_array(&mut variable, at)?;
        self.check_variable_type(&variable, at)?;
        self.place(&mut variable, layout, at)?;
        if variable.ty.words() > MAX_STORED_WORDS {
            return self.scopes.declare(name, Symbol::Oversized(variable.ty), at);
        }
        let is_folded = variable.qualifiers.is_const && variable.initial.is_some();
        let needs_declaring =
            matches!(variable.storage, Storage::Local | Storage::Global) && !is_folded && !name.starts_with("gl_");
        let id = match self.redeclared(name) {
            Some(id) => self.redeclare(id, variable, layout, at).map(|()| id)?,
            None => {
                let id = self.add_variable(variable);
                self.scopes.declare(name, Symbol::Variable(id), at).map(|()| id)?
            }
        };
        out.extend(needs_declaring.then_some(Statement::Declare(id, value)));
        Ok(())
    }

    /// Gives an array its length if it has none, and keeps the value with the variable if that is its place.
    fn initializer(&mut self, variable: &mut Variable, written: &ast::Expression) -> Result<Expression> {
        let (name, at) = (&variable.name, written.location);
        let takes_one = matches!(variable.storage, Storage::Local | Storage::Global | Storage::Uniform);
        ensure!(takes_one, at, "`{name}` is an input, an output or shared, and cannot have an initialiser");
        if variable.storage == Storage::Uniform {
            self.needs(120, Language::NEVER, "initialisers of uniforms", at)?;
        }
        let value = self.initial_value(&variable.ty, written)?;
        variable.ty = variable.ty.sized_like(&value.ty);
        self.check_assignable(&variable.ty, at)?;
        let value = self.converted(value, &variable.ty)?;
        let is_es_global = self.language.is_es && variable.storage == Storage::Global;
        let is_only_read_only = variable.storage == Storage::Local && self.language.allows(PACK_420);
        let must_be_constant =
            variable.qualifiers.is_const && !is_only_read_only || variable.storage == Storage::Uniform || is_es_global;
        ensure!(
            !must_be_constant || value.constant().is_some(),
            at,
            "the value of `{name}` must be a constant expression"
        );
        if variable.qualifiers.is_const || variable.storage != Storage::Local {
            variable.initial = value.constant().map(<[u32]>::to_vec);
        }
        Ok(value)
    }

    pub(super) fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.unit.variables.push(variable);
        VariableId(self.unit.variables.len() as u32 - 1)
    }

    /// A built-in variable joins the unit when it is first looked for.
    pub(super) fn find_variable(&mut self, name: &Name) -> Option<VariableId> {
        match self.scopes.find(name, Role::Variable) {
            Some(Symbol::Variable(id)) => Some(*id),
            None if name.starts_with("gl_") => {
                let mut variable = builtin::variable(name, self.language)?;
                if variable.storage == Storage::Output && self.is_left_out(name, Storage::Output) {
                    return None;
                }
                self.size_vertex_array(&mut variable, Location::default()).ok()?;
                let id = self.add_variable(variable);
                self.scopes.declare_builtin(name, id);
                Some(id)
            }
            _ => None,
        }
    }

    pub(super) fn variable_named(&mut self, name: &Name, at: Location) -> Result<VariableId> {
        self.find_variable(name).ok_or_else(|| match self.scopes.find(name, Role::Variable) {
            Some(Symbol::Oversized(ty)) => too_large(ty, at),
            Some(_) => at.error(format!("`{name}` is not a variable")),
            None => at.error(format!("`{name}` is undeclared")),
        })
    }
}
