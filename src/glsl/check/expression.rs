//! Expressions other than operators, indices and calls.

use super::scope::{Role, Symbol};
use super::{Checker, ensure, fold};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::feature::PACK_420;
use crate::glsl::syntax::ast::{self, ExpressionKind as Written};
use crate::glsl::tree::{Expression, Kind};
use crate::glsl::{Numeric, Scalar, Stage, Type};

impl Expression {
    pub(super) fn constant(&self) -> Option<&[u32]> {
        if let Kind::Constant(words) = &self.kind { Some(words) } else { None }
    }
}

impl Checker {
    /// An expression whose value is used.
    pub(super) fn value(&mut self, written: &ast::Expression) -> Result<Expression> {
        let value = self.expression(written)?;
        self.note_read(&value)?;
        Ok(value)
    }

    /// The caller notes whether it is read or written.
    pub(super) fn expression(&mut self, written: &ast::Expression) -> Result<Expression> {
        let at = written.location;
        match &written.kind {
            Written::Literal(ty, bits) => self.literal(ty.clone(), *bits, at),
            Written::Name(name) => self.name(name, at),
            Written::Member(whole, name) => self.expression(whole).and_then(|whole| self.member(whole, name, at)),
            Written::Length(array) => self.length(array, at),
            Written::Index(operands) => self.index(operands, at),
            Written::Call(callee, arguments) => self.call(callee, arguments, at),
            Written::Prefix(prefix, operand) => self.prefix(*prefix, operand, at),
            Written::PostStep(operator, target) => self.post_step(*operator, target, at),
            Written::Binary(operator, operands) => self.binary(*operator, operands, at),
            Written::Assign(operator, operands) => self.assignment(*operator, operands, at),
            Written::Conditional(operands) => self.conditional(operands, at),
            Written::Sequence(items) => self.sequence(items, at),
            Written::List(_) => Err(at.error("only an initialiser can be in braces")),
        }
    }

    pub(super) fn literal(&mut self, ty: Type, bits: u64, at: Location) -> Result<Expression> {
        let words = fold::words(&ty, [bits]).unwrap_or_default();
        self.node(ty, Kind::Constant(words), at)
    }

    /// Makes an expression, or the constant that it comes to.
    pub(super) fn node(&mut self, ty: Type, kind: Kind, location: Location) -> Result<Expression> {
        self.spend_on_items(ty.weight())?;
        let kind = fold::fold(&ty, &kind, self.language).map_or(kind, Kind::Constant);
        if let Kind::Constant(words) = &kind {
            self.budget.spend(words.len())?;
        }
        Ok(Expression { ty, kind, location })
    }

    pub(super) fn name(&mut self, name: &ast::Name, at: Location) -> Result<Expression> {
        if self.language.stage == Stage::Compute && &**name == "gl_WorkGroupSize" {
            let size = self.unit.layout.local_size.ok_or_else(|| at.error("the local size is not declared yet"))?;
            return self.node(Type::vector(Scalar::Uint, 3), Kind::Constant(size.to_vec()), at);
        }
        if let Some(&Symbol::Member(id, _)) = self.scopes.find(name, Role::Variable) {
            let ty = self.variable(id).ty.clone();
            let block = self.node(ty, Kind::Variable(id), at)?;
            return self.member(block, name, at);
        }
        let id = self.variable_named(name, at)?;
        let variable = self.variable(id);
        let constant = variable.initial.as_ref().filter(|_| variable.qualifiers.is_const);
        let (ty, kind) = (variable.ty.clone(), constant.cloned().map_or(Kind::Variable(id), Kind::Constant));
        self.node(ty, kind, at)
    }

    fn member(&mut self, whole: Expression, name: &str, at: Location) -> Result<Expression> {
        let whole = Box::new(whole);
        match &whole.ty {
            Type::Struct(ty) => {
                let index = ty.fields.iter().position(|field| field.name == name);
                let is_left_out = |id| self.is_left_out(name, self.declared(id).storage);
                let index = index.filter(|_| !name.starts_with("gl_") || !whole.root().is_some_and(is_left_out));
                let index = index.ok_or_else(|| at.error(format!("`{}` has no field `{name}`", ty.name)))?;
                self.node(ty.fields[index].ty.clone(), Kind::Field(whole, index), at)
            }
            &Type::Numeric(Numeric { scalar, rows, columns: 1 }) if rows > 1 || self.language.allows(PACK_420) => {
                let picks = swizzle(name, rows);
                let picks = picks.ok_or_else(|| at.error(format!("`{name}` is not a swizzle of `{}`", whole.ty)))?;
                self.node(Type::vector(scalar, picks.len() as u8), Kind::Swizzle(whole, picks), at)
            }
            ty => Err(at.error(format!("`{ty}` has no field `{name}`"))),
        }
    }

    fn conditional(&mut self, [condition, first, second]: &[ast::Expression; 3], at: Location) -> Result<Expression> {
        let (condition, first, second) = (self.condition(condition)?, self.value(first)?, self.value(second)?);
        let [first, second] = self.balanced([first, second])?;
        ensure!(first.ty == second.ty, at, "`?:` chooses between `{}` and `{}`", first.ty, second.ty);
        self.check_whole_value(&first.ty, "`?:`", at)?;
        self.node(first.ty.clone(), Kind::Conditional(Box::new([condition, first, second])), at)
    }

    fn sequence(&mut self, items: &[ast::Expression], at: Location) -> Result<Expression> {
        self.sequences += 1;
        let items = items.iter().map(|item| self.value(item)).collect::<Result<Vec<_>>>()?;
        let ty = items[items.len() - 1].ty.clone();
        ensure!(!ty.is_unsized(), at, "an array without a length cannot be used as a whole");
        self.node(ty, Kind::Sequence(items), at)
    }

    /// Whether values of `ty` can be copied or compared, as `operation` does.
    pub(super) fn check_whole_value(&self, ty: &Type, operation: &str, at: Location) -> Result {
        ensure!(!ty.is_unsized() && !ty.holds_opaque(), at, "{operation} does not apply to `{ty}`");
        if ty.is_array() { self.needs(120, 300, &format!("{operation} on arrays"), at) } else { Ok(()) }
    }

    pub(super) fn check_assignable(&self, ty: &Type, at: Location) -> Result {
        self.check_whole_value(ty, "assignment", at)
    }
}

/// The components that `name` picks from a vector of `len`.
fn swizzle(name: &str, len: u8) -> Option<Vec<u8>> {
    let in_set = |set: &str| name.chars().map(|letter| set[..len.into()].find(letter).map(|at| at as u8)).collect();
    ["xyzw", "rgba", "stpq"].into_iter().find_map(in_set).filter(|picks: &Vec<u8>| picks.len() <= 4)
}
