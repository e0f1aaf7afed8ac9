//! Subroutine types, and the functions that belong to them.

use super::layout::Items;
use super::scope::{Role, Symbol};
use super::{Checker, ensure};
use crate::glsl::diagnostics::Result;
use crate::glsl::feature::UNIFORM_LOCATIONS;
use crate::glsl::resources::MAX_SUBROUTINES;
use crate::glsl::syntax::ast::{self, Words};
use crate::glsl::tree::{Direction, FunctionId};
use crate::glsl::{SubroutineType, Type};
use std::sync::Arc;

impl Checker {
    pub(super) fn declare_subroutine_type(
        &mut self,
        written: &ast::Function,
        returns: Type,
        parameters: Vec<(Direction, Type)>,
    ) -> Result {
        let (name, at) = (&written.name, written.location);
        let is_plain = written.body.is_none() && !written.returns.qualifiers.has(Words::LAYOUT);
        ensure!(is_plain, at, "the subroutine type `{name}` cannot have a body or a layout");
        let ty = SubroutineType { name: name.to_string(), returns, parameters };
        self.scopes.declare(name, Symbol::Type(Type::Subroutine(Arc::new(ty))), at)
    }

    /// Takes in the `subroutine(...)` and the layout of a function, which most do not have.
    pub(super) fn qualify_subroutine(&mut self, id: FunctionId, written: &ast::Function) -> Result {
        let (name, at, given) = (&written.name, written.location, &written.returns.qualifiers);
        let (layout, is_subroutine) = (self.layout(given)?, given.has(Words::SUBROUTINE));
        layout.check_only(Items::INDEX.when(is_subroutine && self.language.allows(UNIFORM_LOCATIONS)), at)?;
        if let Some(Symbol::Functions(overloads)) = self.scopes.find(name, Role::Callable) {
            // Only the first of its name can have become a subroutine.
            let is_taken = is_subroutine || !self.unit.functions[overloads[0].0 as usize].subroutine_types.is_empty();
            ensure!(!is_taken || overloads.len() == 1, at, "the subroutine `{name}` cannot be overloaded");
        }
        if !is_subroutine {
            return Ok(());
        }
        ensure!(written.body.is_some(), at, "a prototype cannot have `subroutine(...)`");
        let fits = layout.index.is_none_or(|index| (index as usize) < MAX_SUBROUTINES);
        ensure!(fits, at, "the index of a subroutine must be less than {MAX_SUBROUTINES}");
        let function = &mut self.unit.functions[id.0 as usize];
        function.subroutine_index = layout.index;
        for type_name in &given.subroutine_types {
            let Some(Symbol::Type(Type::Subroutine(ty))) = self.scopes.find(type_name, Role::Variable) else {
                return Err(at.error(format!("`{type_name}` is not a subroutine type")));
            };
            self.budget.spend(ty.parameters.len() + function.subroutine_types.len())?;
            let suits = ty.returns == function.returns && ty.parameters == function.parameters;
            ensure!(suits, at, "`{name}` does not have the signature of `{type_name}`");
            if !function.subroutine_types.iter().any(|known| Arc::ptr_eq(known, ty)) {
                function.subroutine_types.push(ty.clone());
            }
        }
        Ok(())
    }
}
