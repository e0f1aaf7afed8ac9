//! Expressions other than operators and calls; what can be written; and implicit conversions.

use super::scope::{Role, Symbol};
use super::types::check_size;
use super::{Checker, ensure, fold};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast::{self, ExpressionKind as Written};
use crate::glsl::tree::{Expression, Kind, Storage, Variable, VariableId};
use crate::glsl::{Language, Numeric, Scalar, Type};

impl Expression {
    pub(super) fn constant(&self) -> Option<&[u32]> {
        if let Kind::Constant(words) = &self.kind { Some(words) } else { None }
    }

    /// What this selects a part of, if it is a selection.
    fn whole(&self) -> Option<&Self> {
        match &self.kind {
            Kind::Swizzle(whole, _) | Kind::Field(whole, _) => Some(whole),
            Kind::Index(operands) => Some(&operands[0]),
            _ => None,
        }
    }

    /// This, what it is a part of, and so on.
    fn selections(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |part| part.whole())
    }

    /// The variable that this is, or is a part of.
    fn root(&self) -> Option<VariableId> {
        if let Kind::Variable(id) = self.selections().last()?.kind { Some(id) } else { None }
    }
}

impl Checker {
    /// An expression whose value is used.
    pub(super) fn value(&mut self, written: &ast::Expression) -> Result<Expression> {
        let value = self.expression(written)?;
        self.note_read(&value);
        Ok(value)
    }

    /// The caller notes whether it is read or written.
    pub(super) fn expression(&mut self, written: &ast::Expression) -> Result<Expression> {
        let at = written.location;
        match &written.kind {
            Written::Literal(ty, bits) => self.node(ty.clone(), Kind::Constant(vec![*bits]), at),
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
        }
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

    fn name(&mut self, name: &ast::Name, at: Location) -> Result<Expression> {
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
                let index = index.filter(|_| !name.starts_with("gl_") || !self.is_left_out(name, Storage::Input));
                let index = index.ok_or_else(|| at.error(format!("`{}` has no field `{name}`", ty.name)))?;
                self.node(ty.fields[index].ty.clone(), Kind::Field(whole, index), at)
            }
            &Type::Numeric(Numeric { scalar, rows: rows @ 2.., columns: 1 }) => {
                let picks = swizzle(name, rows);
                let picks = picks.ok_or_else(|| at.error(format!("`{name}` is not a swizzle of `{}`", whole.ty)))?;
                self.node(Type::vector(scalar, picks.len() as u8), Kind::Swizzle(whole, picks), at)
            }
            ty => Err(at.error(format!("`{ty}` has no field `{name}`"))),
        }
    }

    fn length(&mut self, array: &ast::Expression, at: Location) -> Result<Expression> {
        self.needs(120, 300, "`length()`", at)?;
        let array = self.expression(array)?;
        let (&Type::Array(_, Some(len)), true) = (&array.ty, self.has_length(&array)) else {
            return Err(at.error(format!("`length()` needs an array with a length, not `{}`", array.ty)));
        };
        let len = self.node(Type::INT, Kind::Constant(vec![len]), at)?;
        let has_effects = array.root().is_none() && array.constant().is_none();
        if has_effects { self.node(Type::INT, Kind::Sequence(vec![array, len]), at) } else { Ok(len) }
    }

    fn index(&mut self, [whole, index]: &[ast::Expression; 2], at: Location) -> Result<Expression> {
        let (whole, index) = (self.expression(whole)?, self.value(index)?);
        ensure!(index.ty.is_integer_scalar(), at, "an index must be an integer, not `{}`", index.ty);
        let (ty, len) = match whole.ty {
            Type::Array(ref element, len) => (Type::clone(element), len),
            Type::Numeric(Numeric { scalar, rows, columns: columns @ 2.. }) => {
                (Type::vector(scalar, rows), Some(columns.into()))
            }
            Type::Numeric(Numeric { scalar, rows: rows @ 2.., .. }) => (Type::vector(scalar, 1), Some(rows.into())),
            _ => return Err(at.error(format!("`{}` cannot be indexed", whole.ty))),
        };
        if let Some(&[position]) = index.constant() {
            let is_inside = position < len.unwrap_or(i32::MAX as u32);
            ensure!(is_inside, at, "index {} is outside `{}`", position as i32, whole.ty);
            if let (&Kind::Variable(id), true) = (&whole.kind, whole.ty.is_array()) {
                self.use_element(id, position, at)?;
            } else if let (&Kind::Field(_, member), Some(id), None) = (&whole.kind, whole.root(), len) {
                check_size(&ty.clone().array(Some(position + 1)), at)?;
                let elements = self.member_elements.entry((id, member)).or_default();
                *elements = (position + 1).max(*elements);
            }
        } else if whole.ty.is_array() {
            ensure!(self.has_length(&whole), at, "an array without a length takes only constant indices");
            let needs_constant = self.language.since(130, 300) && ty.holds_sampler();
            ensure!(!needs_constant, at, "an array of samplers takes only constant indices");
            if let Some(id) = whole.root() {
                let is_es_output = self.language.since(Language::NEVER, 300) && self.is_color_output(id);
                ensure!(!is_es_output, at, "an array of fragment outputs takes only constant indices");
                let Variable { storage, block, .. } = self.variable(id);
                let is_buffer =
                    *storage == Storage::Uniform && block.is_some() && matches!(whole.kind, Kind::Variable(_));
                ensure!(!is_buffer, at, "an array of uniform blocks takes only constant indices");
                self.variable(id).usage.indexed_dynamically = true;
            }
        }
        self.node(ty, Kind::Index(Box::new([whole, index])), at)
    }

    fn is_color_output(&self, id: VariableId) -> bool {
        let storage = self.unit.variables[id.0 as usize].storage;
        storage == Storage::Output && !self.is_varying(storage)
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
        ensure!(!ty.is_unsized() && !ty.holds_sampler(), at, "{operation} does not apply to `{ty}`");
        if ty.is_array() { self.needs(120, 300, &format!("{operation} on arrays"), at) } else { Ok(()) }
    }

    pub(super) fn check_assignable(&self, ty: &Type, at: Location) -> Result {
        self.check_whole_value(ty, "assignment", at)
    }

    pub(super) fn note_read(&mut self, value: &Expression) {
        if let Some(id) = value.root() {
            self.variable(id).usage.read = true;
        }
    }

    /// Refuses what is not an l-value.
    pub(super) fn note_written(&mut self, target: &Expression) -> Result {
        let at = target.location;
        let repeats = |picks: &[u8]| (1..picks.len()).any(|index| picks[..index].contains(&picks[index]));
        let has_repeats =
            target.selections().any(|part| matches!(&part.kind, Kind::Swizzle(_, picks) if repeats(picks)));
        ensure!(!has_repeats, at, "a swizzle that repeats a component cannot be written");
        let variable = self.variable(target.root().ok_or_else(|| at.error("only a variable can be written"))?);
        let is_read_only =
            variable.qualifiers.is_const || matches!(variable.storage, Storage::Uniform | Storage::Input);
        ensure!(!is_read_only, at, "`{}` is read-only", variable.name);
        variable.usage.written = true;
        Ok(())
    }

    /// Whether `from` is `to`, or becomes it implicitly.
    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        from == to || self.as_float(from).as_ref() == Some(to)
    }

    /// The type that an integer type converts to.
    fn as_float(&self, ty: &Type) -> Option<Type> {
        let numeric = ty.numeric().filter(|numeric| matches!(numeric.scalar, Scalar::Int | Scalar::Uint))?;
        self.language.since(120, Language::NEVER).then_some(Type::vector(Scalar::Float, numeric.rows))
    }

    pub(super) fn converted(&mut self, value: Expression, ty: &Type) -> Result<Expression> {
        let at = value.location;
        ensure!(self.converts(&value.ty, ty), at, "expected `{ty}`, but found `{}`", value.ty);
        if value.ty == *ty { Ok(value) } else { self.node(ty.clone(), Kind::Construct(vec![value]), at) }
    }

    /// Turns an integer operand into floats, if the other is floats.
    pub(super) fn balanced(&mut self, [left, right]: [Expression; 2]) -> Result<[Expression; 2]> {
        let is_float = |operand: &Expression| operand.ty.numeric().is_some_and(|it| it.scalar == Scalar::Float);
        let has_floats = is_float(&left) || is_float(&right);
        let mut promote = |operand: Expression| match self.as_float(&operand.ty) {
            Some(ty) if has_floats => self.converted(operand, &ty),
            _ => Ok(operand),
        };
        Ok([promote(left)?, promote(right)?])
    }
}

/// The components that `name` picks from a vector of `len`.
fn swizzle(name: &str, len: u8) -> Option<Vec<u8>> {
    let in_set = |set: &str| name.chars().map(|letter| set[..len.into()].find(letter).map(|at| at as u8)).collect();
    ["xyzw", "rgba", "stpq"].into_iter().find_map(in_set).filter(|picks: &Vec<u8>| picks.len() <= 4)
}
