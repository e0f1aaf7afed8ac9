//! Constructors.

use super::types::check_size;
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::tree::{Expression, Kind};
use crate::glsl::{Numeric, Type};

impl Checker {
    pub(super) fn construct(&mut self, mut ty: Type, arguments: Vec<Expression>, at: Location) -> Result<Expression> {
        ensure!(ty != Type::Void && !ty.holds_sampler(), at, "`{ty}` has no constructor");
        ensure!(!arguments.is_empty(), at, "the constructor of `{ty}` needs arguments");
        if let Type::Array(_, len) = &mut ty {
            self.needs(120, 300, "array constructors", at)?;
            len.get_or_insert(arguments.len() as u32);
            check_size(&ty, at)?;
        }
        let parts: Vec<&Type> = match &ty {
            Type::Array(element, Some(len)) => vec![element; *len as usize],
            Type::Struct(ty) => ty.fields.iter().map(|field| &field.ty).collect(),
            _ => {
                self.check_components(&ty, &arguments, at)?;
                return self.node(ty, Kind::Construct(arguments), at);
            }
        };
        let (needed, given) = (parts.len(), arguments.len());
        ensure!(needed == given, at, "the constructor of `{ty}` takes {needed} arguments, not {given}");
        let arguments = arguments.into_iter().zip(parts).map(|(argument, part)| self.converted(argument, part));
        let arguments = arguments.collect::<Result<_>>()?;
        self.node(ty, Kind::Construct(arguments), at)
    }

    /// For a scalar, a vector or a matrix.
    fn check_components(&self, ty: &Type, arguments: &[Expression], at: Location) -> Result {
        let numeric = |ty: &Type| ty.numeric().ok_or_else(|| at.error(format!("a number cannot be made from `{ty}`")));
        let made = numeric(ty)?;
        let given = arguments.iter().map(|argument| numeric(&argument.ty)).collect::<Result<Vec<Numeric>>>()?;
        if made.is_matrix() && given.iter().any(|argument| argument.is_matrix()) {
            ensure!(given.len() == 1, at, "a matrix made from a matrix takes no other argument");
            return self.needs(120, 100, "matrices made from matrices", at);
        }
        let total: usize = given.iter().map(|argument| argument.components()).sum();
        ensure!(total == 1 || total >= made.components(), at, "the constructor of `{ty}` has too few components");
        let before_last = total - given[given.len() - 1].components();
        ensure!(before_last < made.components(), at, "the constructor of `{ty}` has too many arguments");
        Ok(())
    }
}
