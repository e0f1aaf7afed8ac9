//! Constructors, and initialisers in braces.

use super::types::check_size;
use super::{Checker, ensure};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast::{self, ExpressionKind as Written};
use crate::glsl::tree::{Expression, Kind};
use crate::glsl::{Numeric, Type};

impl Checker {
    pub(super) fn construct(&mut self, mut ty: Type, arguments: Vec<Expression>, at: Location) -> Result<Expression> {
        ensure!(ty != Type::Void && !ty.holds_opaque(), at, "`{ty}` has no constructor");
        ensure!(!arguments.is_empty(), at, "the constructor of `{ty}` needs arguments");
        if let Type::Array(element, len) = &ty {
            self.needs(120, 300, "array constructors", at)?;
            ty = element.sized_like(&arguments[0].ty).array(len.or(Some(arguments.len() as u32)));
            ensure!(!ty.is_unsized(), at, "the constructor of `{ty}` needs arrays with lengths");
        }
        check_size(&ty, at)?;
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

    /// The initialiser of something of type `ty`, which may lack lengths. The caller converts it.
    pub(super) fn initial_value(&mut self, ty: &Type, written: &ast::Expression) -> Result<Expression> {
        let (Written::List(items), at) = (&written.kind, written.location) else { return self.value(written) };
        let part = |index: usize| match ty {
            Type::Array(element, _) => Some(Type::clone(element)),
            Type::Struct(ty) => ty.fields.get(index).map(|field| field.ty.clone()),
            _ => ty.indexed().map(|(part, _)| part),
        };
        let mut values = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let part = part(index).ok_or_else(|| at.error(format!("`{ty}` has no part for an item in braces")))?;
            let value = self.initial_value(&part, item)?;
            values.push(if part.is_unsized() { value } else { self.converted(value, &part)? });
        }
        let len = ty.indexed().and_then(|(_, len)| len).unwrap_or(items.len() as u32);
        ensure!(len as usize == items.len(), at, "`{ty}` takes {len} items in braces, not {}", items.len());
        self.construct(ty.clone(), values, at)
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
