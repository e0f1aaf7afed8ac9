//! Prototypes and definitions of functions.

use super::scope::{Role, Symbol};
use super::types::check_size;
use super::{Checker, FunctionContext, ITEMS_PER_STEP, ensure};
use crate::glsl::diagnostics::Result;
use crate::glsl::syntax::ast::{self, StorageWord, Words};
use crate::glsl::tree::{Definition, Direction, Function, FunctionId, Qualifiers, Storage, Variable};
use crate::glsl::{Language, Precision, Type, builtin};

/// What all declarations of a function must agree on, beyond the types and directions.
#[derive(PartialEq)]
pub struct Details {
    returns: Option<Precision>,
    pub parameters: Vec<Qualifiers>,
}

fn have_same_types(some: &[(Direction, Type)], others: &[(Direction, Type)]) -> bool {
    some.iter().map(|(_, ty)| ty).eq(others.iter().map(|(_, ty)| ty))
}

impl Checker {
    pub(super) fn function(&mut self, written: &ast::Function) -> Result {
        let (name, at) = (&written.name, written.location);
        let is_in_place = self.scopes.is_global() || (written.body.is_none() && self.language.version == 110);
        ensure!(is_in_place, at, "`{name}` cannot be declared inside another function");
        let (returns, precision) = self.return_type(&written.returns)?;
        let parameters = written.parameters.iter().map(|parameter| self.parameter(parameter));
        let (parameters, qualifiers): (Vec<_>, Vec<_>) = parameters.collect::<Result<_>>()?;
        let is_plain = returns == Type::Void && parameters.is_empty();
        ensure!(&**name != "main" || is_plain, at, "`main` must take no parameters and return `void`");
        if self.language.is_es {
            let is_clash = |builtin: &builtin::Overload| {
                self.language.since(Language::NEVER, 300) || have_same_types(&builtin.parameters, &parameters)
            };
            let clashes = builtin::overloads(name, self.language).iter().any(is_clash);
            ensure!(!clashes, at, "`{name}` is a built-in function, and cannot be declared again");
        }
        let given = &written.returns.qualifiers;
        if given.has(Words::SUBROUTINE) && given.subroutine_types.is_empty() {
            return self.declare_subroutine_type(written, returns, parameters);
        }
        let (name, subroutine_types) = (name.to_string(), Vec::new());
        let function =
            Function { name, returns, parameters, definition: None, subroutine_types, subroutine_index: None };
        let id = self.declare_function(written, function, Details { returns: precision, parameters: qualifiers })?;
        self.qualify_subroutine(id, written)?;
        written.body.as_ref().map_or(Ok(()), |body| self.define(id, written, body))
    }

    fn return_type(&mut self, written: &ast::FullType) -> Result<(Type, Option<Precision>)> {
        let (precision, at) = (written.qualifiers.precision, written.specifier.location);
        let is_plain =
            written.qualifiers.has_only(Words::PRECISION | Words::PRECISE | Words::SUBROUTINE | Words::LAYOUT);
        ensure!(is_plain, at, "a return type can have no qualifier but a precision");
        let ty = self.resolve_type(&written.specifier)?;
        ensure!(!ty.is_unsized() && !ty.holds_opaque(), at, "a function cannot return `{ty}`");
        check_size(&ty, at)?;
        if ty.is_array() || (self.language.is_es && ty.contains(&Type::is_array)) {
            self.needs(120, 300, "functions that return arrays", at)?;
        }
        let precision = self.precision(precision, &ty, at)?;
        Ok((ty, precision))
    }

    fn parameter(&mut self, parameter: &ast::Parameter) -> Result<((Direction, Type), Qualifiers)> {
        let ast::FullType { qualifiers, specifier } = &parameter.ty;
        let (&ast::Qualifiers { storage, precision, memory, .. }, at) = (qualifiers, specifier.location);
        let is_const = qualifiers.has(Words::CONST);
        let is_plain =
            qualifiers.has_only(Words::CONST | Words::STORAGE | Words::PRECISION | Words::PRECISE | Words::MEMORY);
        let direction = match storage {
            None | Some(StorageWord::In) if is_plain => Direction::In,
            Some(StorageWord::Out) if is_plain => Direction::Out,
            Some(StorageWord::InOut) if is_plain => Direction::InOut,
            _ => return Err(at.error("a parameter cannot have such a qualifier")),
        };
        let base = self.resolve_type(specifier)?;
        let ty = self.with_brackets(base, &parameter.array, at)?;
        ensure!(ty != Type::Void && !ty.is_unsized(), at, "a parameter cannot have type `{ty}`");
        ensure!(!matches!(ty.innermost(), Type::Subroutine(_)), at, "a parameter cannot be a subroutine");
        let takes_memory = matches!(ty.innermost(), Type::Image(_));
        ensure!(memory.is_empty() || takes_memory, at, "only an image parameter can have a memory qualifier");
        check_size(&ty, at)?;
        if direction != Direction::In {
            ensure!(!is_const && !ty.holds_opaque(), at, "a constant or an opaque value can only be an `in` parameter");
            if ty.is_array() {
                self.needs(120, 100, "arrays as `out` parameters", at)?;
            }
        }
        let precision = self.precision(precision, &ty, at)?;
        Ok(((direction, ty), Qualifiers { is_const, precision, memory, ..Default::default() }))
    }

    /// Makes the function visible. All declarations with its name and parameter types are the same function.
    fn declare_function(
        &mut self,
        written: &ast::Function,
        function: Function,
        details: Details,
    ) -> Result<FunctionId> {
        let (name, at) = (&written.name, written.location);
        let key = (name.clone(), function.parameters.iter().map(|(_, ty)| ty.clone()).collect());
        let next = FunctionId(self.unit.functions.len() as u32);
        let id = *self.signatures.entry(key).or_insert(next);
        if let Some(old) = self.unit.functions.get(id.0 as usize) {
            ensure!(old.returns == function.returns, at, "`{name}` was declared with another return type");
            let is_alike = old.parameters == function.parameters && self.details[id.0 as usize] == details;
            ensure!(is_alike, at, "`{name}` was declared with other qualifiers");
            let is_second_prototype = written.body.is_none() && old.definition.is_none();
            ensure!(!is_second_prototype || self.language.version != 100, at, "`{name}` has two prototypes");
        } else {
            self.unit.functions.push(function);
            self.details.push(details);
        }
        let Some(Symbol::Functions(overloads)) = self.scopes.find_innermost(name, Role::Callable) else {
            return self.scopes.declare(name, Symbol::Functions(vec![id]), at).map(|()| id);
        };
        self.budget.spend(overloads.len() / ITEMS_PER_STEP)?;
        if !overloads.contains(&id) {
            overloads.push(id);
        }
        Ok(id)
    }

    fn define(&mut self, id: FunctionId, written: &ast::Function, statements: &[ast::Statement]) -> Result {
        let (name, at, index) = (&written.name, written.location, id.0 as usize);
        ensure!(self.unit.functions[index].definition.is_none(), at, "`{name}` is already defined");
        self.scopes.enter();
        let mut parameters = Vec::new();
        for (position, parameter) in written.parameters.iter().enumerate() {
            let ty = self.unit.functions[index].parameters[position].1.clone();
            let qualifiers = self.details[index].parameters[position];
            ensure!(
                parameter.name.is_some() || self.language.since(120, 100),
                at,
                "a parameter of `{name}` has no name"
            );
            let name = parameter.name.as_deref().unwrap_or("");
            parameters.push(self.add_variable(Variable::new(name, ty, Storage::Local, qualifiers)));
            if let Some(name) = &parameter.name {
                self.scopes.declare(name, Symbol::Variable(parameters[position]), parameter.ty.specifier.location)?;
            }
        }
        let returns = self.unit.functions[index].returns.clone();
        self.function = FunctionContext { returns, is_main: &**name == "main", ..FunctionContext::NONE };
        // Only in ES 1.00 can a local variable hide a parameter.
        let is_nested = self.language.version == 100;
        let body = if is_nested { self.scoped(|it| it.statements(statements))? } else { self.statements(statements)? };
        self.scopes.leave();
        let FunctionContext { returns, has_return, .. } = std::mem::replace(&mut self.function, FunctionContext::NONE);
        ensure!(has_return || returns == Type::Void, at, "`{name}` must return `{returns}`, but has no `return`");
        self.unit.functions[index].definition = Some(Definition { parameters, body });
        Ok(())
    }
}
