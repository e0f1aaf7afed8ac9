//! Declarations of variables, and their qualifiers.

use super::scope::{Role, Symbol};
use super::types::check_size;
use super::{Checker, ensure};
use crate::glsl::builtin;
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast::{self, Name, StorageWord};
use crate::glsl::tree::{Expression, Qualifiers, Statement, Storage, Variable, VariableId};
use crate::glsl::{Extensions, Language, Precision, Scalar, Stage, Type};
use crate::render::Interpolation;
use std::sync::Arc;

const NEVER: u16 = Language::NEVER;

/// The built-in variables that can be declared again with an interpolation qualifier.
const COLORS: [&str; 6] = [
    "gl_FrontColor",
    "gl_BackColor",
    "gl_FrontSecondaryColor",
    "gl_BackSecondaryColor",
    "gl_Color",
    "gl_SecondaryColor",
];

impl Qualifiers {
    pub(super) fn of(written: &ast::Qualifiers, precision: Option<Precision>) -> Self {
        let ast::Qualifiers { is_const, invariant, centroid, interpolation, layout, .. } = *written;
        Self { is_const, invariant, centroid, interpolation, precision, location: layout.location, index: layout.index }
    }
}

impl Checker {
    pub(super) fn variables(&mut self, variables: &ast::Variables, out: &mut Vec<Statement>) -> Result {
        let ast::FullType { qualifiers: written, specifier } = &variables.ty;
        let storage = self.storage(written, specifier.location)?;
        let base = self.resolve_type(specifier)?;
        if variables.declarators.is_empty() {
            return written
                .precision
                .map_or(Ok(()), |it| self.precision(Some(it), &base, specifier.location).map(drop));
        }
        let qualifiers = Qualifiers::of(written, self.precision(written.precision, &base, specifier.location)?);
        for declarator in &variables.declarators {
            self.check_layout(written.layout, &declarator.name, storage, declarator.location)?;
            let ty = self.with_brackets(base.clone(), declarator.array.as_ref(), declarator.location)?;
            self.declare(Variable::new(&declarator.name, ty, storage, qualifiers), declarator, written.layout, out)?;
        }
        Ok(())
    }

    pub(super) fn storage(&self, qualifiers: &ast::Qualifiers, at: Location) -> Result<Storage> {
        let stage = self.language.stage;
        let has_locations = self.language.has(
            Extensions::ARB_explicit_attrib_location
                | Extensions::ARB_separate_shader_objects
                | Extensions::ARB_fragment_coord_conventions,
        );
        let storage = match qualifiers.storage {
            None if self.scopes.is_global() => Storage::Global,
            None => Storage::Local,
            Some(StorageWord::Uniform) => Storage::Uniform,
            Some(StorageWord::Attribute) if stage == Stage::Vertex => Storage::Input,
            Some(StorageWord::Attribute) => return Err(at.error("only a vertex shader has attributes")),
            Some(StorageWord::Varying) if stage == Stage::Geometry && !self.language.compatibility => {
                return Err(at.error("a geometry shader must use `in` and `out`"));
            }
            Some(StorageWord::In) if has_locations => Storage::Input,
            Some(StorageWord::Out) if has_locations => Storage::Output,
            Some(StorageWord::Varying) if stage != Stage::Fragment => Storage::Output,
            Some(StorageWord::Varying) => Storage::Input,
            Some(StorageWord::In) => self.needs(130, 300, "`in` variables", at).map(|()| Storage::Input)?,
            Some(StorageWord::Out) => self.needs(130, 300, "`out` variables", at).map(|()| Storage::Output)?,
            Some(StorageWord::InOut) => return Err(at.error("only a parameter can be `inout`")),
        };
        if qualifiers.storage.is_some() {
            ensure!(self.scopes.is_global(), at, "uniforms, inputs and outputs must be declared outside functions");
            ensure!(!qualifiers.is_const, at, "a uniform, an input or an output cannot be `const`");
        }
        let is_interpolated = qualifiers.centroid || qualifiers.interpolation.is_some();
        ensure!(!is_interpolated || self.is_varying(storage), at, "only values between stages are interpolated");
        let is_old_style = matches!(qualifiers.storage, Some(StorageWord::Attribute | StorageWord::Varying));
        ensure!(!is_old_style || qualifiers.layout.location.is_none(), at, "a location goes with `in` or `out`");
        let is_mixed = qualifiers.interpolation.is_some() && qualifiers.storage == Some(StorageWord::Varying);
        ensure!(!is_mixed, at, "an interpolation qualifier goes with `in` or `out`, not with `varying`");
        ensure!(!qualifiers.invariant || self.can_be_invariant(storage), at, "only outputs can be `invariant`");
        Ok(storage)
    }

    /// Whether such a variable passes from one stage to another.
    pub(super) fn is_varying(&self, storage: Storage) -> bool {
        match storage {
            Storage::Input => self.language.stage != Stage::Vertex,
            Storage::Output => self.language.stage != Stage::Fragment,
            _ => false,
        }
    }

    fn can_be_invariant(&self, storage: Storage) -> bool {
        match storage {
            Storage::Output => self.is_varying(storage) || self.language.since(130, 100),
            _ => self.is_varying(storage) && !self.language.since(NEVER, 300),
        }
    }

    fn declare(
        &mut self,
        mut variable: Variable,
        declarator: &ast::Declarator,
        layout: ast::Layout,
        out: &mut Vec<Statement>,
    ) -> Result {
        let (name, at) = (&declarator.name, declarator.location);
        let value = declarator.initializer.as_ref().map(|value| self.initializer(&mut variable, value)).transpose()?;
        ensure!(value.is_some() || !variable.qualifiers.is_const, at, "the constant `{name}` has no value");
        self.check_variable_type(&variable, at)?;
        self.size_geometry_input(&mut variable, at)?;
        let needs_declaring =
            matches!(variable.storage, Storage::Local | Storage::Global) && !variable.qualifiers.is_const;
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
        let is_interface = matches!(variable.storage, Storage::Input | Storage::Output);
        ensure!(!is_interface, at, "`{name}` is an input or an output, and cannot have an initialiser");
        if variable.storage == Storage::Uniform {
            self.needs(120, NEVER, "initialisers of uniforms", at)?;
        }
        let value = self.value(written)?;
        if variable.ty.is_unsized() && value.ty.is_array() && variable.ty.without_array() == value.ty.without_array() {
            variable.ty = value.ty.clone();
        }
        self.check_assignable(&variable.ty, at)?;
        let value = self.converted(value, &variable.ty)?;
        let is_es_global = self.language.is_es && variable.storage == Storage::Global;
        let must_be_constant = variable.qualifiers.is_const || variable.storage == Storage::Uniform || is_es_global;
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

    pub(super) fn check_variable_type(&self, variable: &Variable, at: Location) -> Result {
        let Variable { name, ty, storage, .. } = variable;
        ensure!(*ty != Type::Void, at, "`{name}` cannot have type `void`");
        ensure!(!ty.is_unsized() || !self.language.is_es, at, "the array `{name}` needs a length");
        ensure!(!ty.holds_sampler() || *storage == Storage::Uniform, at, "a sampler must be a uniform or a parameter");
        if !matches!(storage, Storage::Input | Storage::Output) {
            return Ok(());
        }
        let since = |desktop, es| self.language.since(desktop, es);
        let has_integers = ty.holds_scalar(Scalar::Int) || ty.holds_scalar(Scalar::Uint);
        let numeric = ty.without_array().numeric();
        let has_right_shape = match (self.is_varying(*storage), storage, ty) {
            (true, _, Type::Struct(fields)) if self.language.is_es => {
                since(NEVER, 300) && fields.fields.iter().all(|field| field.ty.numeric().is_some())
            }
            (true, ..) => numeric.is_some() || since(150, NEVER),
            (false, Storage::Input, _) => numeric.is_some() && (!ty.is_array() || since(150, NEVER)),
            (false, ..) => numeric.is_some_and(|numeric| !numeric.is_matrix()),
        };
        let is_allowed = has_right_shape && !ty.holds_scalar(Scalar::Bool) && (!has_integers || since(130, 300));
        ensure!(is_allowed, at, "`{name}` cannot be an input or an output of type `{ty}`");
        let must_be_flat = has_integers
            && self.is_varying(*storage)
            && (self.language.stage == Stage::Fragment || self.language.is_es);
        let is_flat = variable.qualifiers.interpolation == Some(Interpolation::Flat);
        ensure!(!must_be_flat || is_flat, at, "`{name}` holds integers, and must be `flat`");
        Ok(())
    }

    /// The variable that a declaration of `name` here would declare again.
    fn redeclared(&mut self, name: &Name) -> Option<VariableId> {
        if self.scopes.is_global() {
            self.find_variable(name)
        } else if let Some(Symbol::Variable(id)) = self.scopes.find_innermost(name, Role::Variable) {
            Some(*id)
        } else {
            None
        }
    }

    /// An array may be declared again to give it a length, and a few built-in variables to qualify them.
    fn redeclare(&mut self, id: VariableId, new: Variable, layout: ast::Layout, at: Location) -> Result {
        let (language, name) = (self.language, new.name.as_str());
        let Variable { ty: old_type, usage, builtin, .. } = self.variable(id).clone();
        let is_in_block = builtin.is_some() && new.storage == Storage::Output && self.unit.per_vertex.outputs.is_some();
        ensure!(!is_in_block, at, "`{name}` was already declared again, in `gl_PerVertex`");
        let is_array = old_type.is_unsized() && new.ty.is_array() && old_type.without_array() == new.ty.without_array();
        let takes_qualifiers = match name {
            "gl_FragCoord" => self.redeclare_frag_coord(layout.frag_coord, usage.read, at).map(|()| true)?,
            "gl_Position" | "gl_PointSize" => language.has(Extensions::ARB_separate_shader_objects),
            _ => COLORS.contains(&name) && language.since(130, NEVER),
        };
        ensure!(is_array || (takes_qualifiers && old_type == new.ty), at, "`{name}` is already declared in this scope");
        self.refine(id, new, at)
    }

    /// Gives a variable the length and the qualifiers of a second declaration.
    pub(super) fn refine(&mut self, id: VariableId, new: Variable, at: Location) -> Result {
        let (old, name) = (self.variable(id), &new.name);
        ensure!(old.storage == new.storage, at, "`{name}` was declared with another storage qualifier");
        if let Type::Array(_, Some(len)) = new.ty {
            ensure!(len >= old.usage.elements, at, "element {} of `{name}` is already in use", old.usage.elements - 1);
            let max_len = old.builtin.and_then(|builtin| builtin.max_len()).unwrap_or(len);
            ensure!(len <= max_len, at, "`{name}` cannot have more than {max_len} elements");
        }
        let qualifiers =
            Qualifiers { invariant: old.qualifiers.invariant || new.qualifiers.invariant, ..new.qualifiers };
        *old = Variable { builtin: old.builtin, usage: old.usage, qualifiers, ..new };
        Ok(())
    }

    pub(super) fn make_invariant(&mut self, name: &Name, at: Location) -> Result {
        ensure!(self.scopes.is_global(), at, "`invariant` is only allowed outside functions");
        if let Some(&Symbol::Member(id, index)) = self.scopes.find(name, Role::Variable) {
            let storage = self.variable(id).storage;
            ensure!(self.can_be_invariant(storage), at, "`{name}` cannot be `invariant`");
            self.variable(id)
                .block
                .iter_mut()
                .for_each(|it| Arc::make_mut(it).members[index].qualifiers.invariant = true);
            return Ok(());
        }
        let id = self.variable_named(name, at)?;
        let Variable { storage, usage, .. } = *self.variable(id);
        ensure!(self.can_be_invariant(storage) && &**name != "gl_FrontFacing", at, "`{name}` cannot be `invariant`");
        ensure!(!usage.read && !usage.written, at, "`{name}` is made `invariant` after it was used");
        self.variable(id).qualifiers.invariant = true;
        Ok(())
    }

    pub(super) fn add_variable(&mut self, variable: Variable) -> VariableId {
        self.unit.variables.push(variable);
        VariableId(self.unit.variables.len() as u32 - 1)
    }

    /// A built-in variable joins the unit when it is first looked for.
    fn find_variable(&mut self, name: &Name) -> Option<VariableId> {
        match self.scopes.find(name, Role::Variable) {
            Some(Symbol::Variable(id)) => Some(*id),
            None if name.starts_with("gl_") => {
                let mut variable = builtin::variable(name, self.language)?;
                if variable.storage == Storage::Output && self.is_left_out(name, Storage::Output) {
                    return None;
                }
                self.size_geometry_input(&mut variable, Location::default()).ok()?;
                let id = self.add_variable(variable);
                self.scopes.declare_builtin(name, id);
                Some(id)
            }
            _ => None,
        }
    }

    pub(super) fn variable_named(&mut self, name: &Name, at: Location) -> Result<VariableId> {
        self.find_variable(name).ok_or_else(|| match self.scopes.find(name, Role::Variable) {
            Some(_) => at.error(format!("`{name}` is not a variable")),
            None => at.error(format!("`{name}` is undeclared")),
        })
    }

    /// Notes that element `index` of an array variable is used, which may make an unsized one longer.
    pub(super) fn use_element(&mut self, id: VariableId, index: u32, at: Location) -> Result {
        let Variable { name, ty, builtin, usage, .. } = self.variable(id);
        usage.elements = usage.elements.max(index + 1);
        let max_len = builtin.and_then(|builtin| builtin.max_len()).unwrap_or(u32::MAX);
        ensure!(index < max_len, at, "`{name}` cannot have more than {max_len} elements");
        check_size(&ty.without_array().clone().array(Some(usage.elements)), at)
    }
}
