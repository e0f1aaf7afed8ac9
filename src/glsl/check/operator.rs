//! The types that operators take and give.

use super::{Checker, ensure, fold};
use crate::glsl::diagnostics::{Location, Result};
use crate::glsl::syntax::ast::{self, Prefix};
use crate::glsl::tree::Binary::{self, *};
use crate::glsl::tree::{Expression, Kind, Unary};
use crate::glsl::{Numeric, Scalar, Type};

fn is_integer(numeric: Numeric) -> bool {
    matches!(numeric.scalar, Scalar::Int | Scalar::Uint)
}

/// The type of `left operator right`, for operators that take only numbers and booleans.
fn result(operator: Binary, left: Numeric, right: Numeric) -> Option<Type> {
    let [left_is_scalar, right_is_scalar] = [left, right].map(|operand| operand.components() == 1);
    let are_numbers = left.scalar == right.scalar && left.scalar != Scalar::Bool;
    let is_algebraic = (left.is_matrix() || right.is_matrix()) && !left_is_scalar && !right_is_scalar;
    let larger = if left_is_scalar { right } else { left };
    match operator {
        And | Or | Xor => (Type::Numeric(left) == Type::BOOL && left == right).then_some(Type::BOOL),
        ShiftLeft | ShiftRight => {
            let shapes_suit = right_is_scalar || left.rows == right.rows;
            (is_integer(left) && is_integer(right) && shapes_suit).then_some(Type::Numeric(left))
        }
        _ if !are_numbers => None,
        Less | LessEqual | Greater | GreaterEqual => (left_is_scalar && right_is_scalar).then_some(Type::BOOL),
        Multiply if is_algebraic && !left.is_matrix() => {
            (left.rows == right.rows).then_some(Type::vector(left.scalar, right.columns))
        }
        Multiply if is_algebraic => {
            (left.columns == right.rows).then_some(Type::Numeric(Numeric { columns: right.columns, ..left }))
        }
        Remainder | BitAnd | BitOr | BitXor if !is_integer(left) => None,
        _ => (left_is_scalar || right_is_scalar || left == right).then_some(Type::Numeric(larger)),
    }
}

impl Checker {
    pub(super) fn binary(
        &mut self,
        operator: Binary,
        [left, right]: &[ast::Expression; 2],
        at: Location,
    ) -> Result<Expression> {
        let operands = [self.value(left)?, self.value(right)?];
        let operands = self.operands_of(operator, operands)?;
        let ty = self.binary_type(operator, &operands, at)?;
        self.node(ty, Kind::Binary(operator, Box::new(operands)), at)
    }

    fn operands_of(&mut self, operator: Binary, operands: [Expression; 2]) -> Result<[Expression; 2]> {
        if matches!(operator, ShiftLeft | ShiftRight) { Ok(operands) } else { self.balanced(operands) }
    }

    /// For those that only integers have.
    fn require_operator(&self, symbol: &str, at: Location) -> Result {
        if self.language.allows(crate::glsl::feature::INTEGERS) {
            Ok(())
        } else {
            self.needs(130, 300, &format!("the operator `{symbol}`"), at)
        }
    }

    fn binary_type(&self, operator: Binary, operands: &[Expression; 2], at: Location) -> Result<Type> {
        let ([left, right], symbol) = (operands.each_ref().map(|operand| &operand.ty), operator.symbol());
        if matches!(operator, Remainder | ShiftLeft | ShiftRight | BitAnd | BitOr | BitXor) {
            self.require_operator(symbol, at)?;
        }
        let ty = if matches!(operator, Equal | NotEqual) {
            self.check_whole_value(left, "comparison", at)?;
            (left == right && *left != Type::Void).then_some(Type::BOOL)
        } else {
            left.numeric().zip(right.numeric()).and_then(|(left, right)| result(operator, left, right))
        };
        ty.ok_or_else(|| at.error(format!("`{symbol}` does not apply to `{left}` and `{right}`")))
    }

    pub(super) fn assignment(
        &mut self,
        operator: Option<Binary>,
        [target, value]: &[ast::Expression; 2],
        at: Location,
    ) -> Result<Expression> {
        let (target, value) = (self.expression(target)?, self.value(value)?);
        self.note_written(&target)?;
        let ty = target.ty.clone();
        let operands = if let Some(operator) = operator {
            self.note_read(&target)?;
            let operands = self.operands_of(operator, [target, value])?;
            let result = self.binary_type(operator, &operands, at)?;
            ensure!(
                result == ty && operands[0].ty == ty,
                at,
                "`{}=` gives `{result}`, which cannot be stored in `{ty}`",
                operator.symbol()
            );
            operands
        } else {
            self.check_assignable(&ty, at)?;
            [target, self.converted(value, &ty)?]
        };
        self.node(ty, Kind::Assign(operator, Box::new(operands)), at)
    }

    pub(super) fn prefix(&mut self, prefix: Prefix, operand: &ast::Expression, at: Location) -> Result<Expression> {
        let operand = self.value(operand)?;
        let ty = operand.ty.clone();
        let is_number = ty.numeric().is_some_and(|numeric| numeric.scalar != Scalar::Bool);
        let kind = match prefix {
            Prefix::Step(operator) => {
                let scalar = self.check_step(&operand)?;
                let one = self.literal(Type::vector(scalar, 1), fold::convert(1, Scalar::Int, scalar), at)?;
                Kind::Assign(Some(operator), Box::new([operand, one]))
            }
            // Converting to its own type keeps the value, but makes it no l-value.
            Prefix::Plus if is_number => Kind::Construct(vec![operand]),
            Prefix::Minus if is_number => Kind::Unary(Unary::Negate, Box::new(operand)),
            Prefix::Plus | Prefix::Minus => return Err(at.error(format!("`{ty}` cannot have a sign"))),
            Prefix::Not => {
                ensure!(ty == Type::BOOL, at, "`!` does not apply to `{ty}`");
                Kind::Unary(Unary::Not, Box::new(operand))
            }
            Prefix::Complement => {
                self.require_operator("~", at)?;
                ensure!(ty.numeric().is_some_and(is_integer), at, "`~` does not apply to `{ty}`");
                Kind::Unary(Unary::Not, Box::new(operand))
            }
        };
        self.node(ty, kind, at)
    }

    pub(super) fn post_step(&mut self, operator: Binary, target: &ast::Expression, at: Location) -> Result<Expression> {
        let target = self.value(target)?;
        self.check_step(&target)?;
        self.node(target.ty.clone(), Kind::PostStep(operator, Box::new(target)), at)
    }

    /// For `++` and `--`. Returns the type of the target's components.
    fn check_step(&mut self, target: &Expression) -> Result<Scalar> {
        self.note_written(target)?;
        let scalar = target.ty.numeric().map(|numeric| numeric.scalar).filter(|&scalar| scalar != Scalar::Bool);
        scalar.ok_or_else(|| target.location.error(format!("`++` and `--` do not apply to `{}`", target.ty)))
    }
}
