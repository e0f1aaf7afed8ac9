//! Implicit conversions, and which of two is the better.

use super::{Checker, ensure};
use crate::glsl::diagnostics::Result;
use crate::glsl::feature::{CONVERSIONS, RANKED_CONVERSIONS};
use crate::glsl::tree::{Expression, Kind};
use crate::glsl::{Numeric, Scalar, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Conversion {
    Exact,
    FloatToDouble,
    IntegerToFloat,
    IntegerToDouble,
    IntToUint,
}

impl Conversion {
    /// Some pairs have no order.
    pub fn is_better_than(self, other: Self) -> bool {
        match self {
            Self::Exact => other != Self::Exact,
            Self::FloatToDouble => !matches!(other, Self::Exact | Self::FloatToDouble),
            Self::IntegerToFloat => other == Self::IntegerToDouble,
            _ => false,
        }
    }
}

impl Checker {
    fn scalar_conversion(&self, from: Scalar, to: Scalar) -> Option<Conversion> {
        let (feature, conversion) = match (from, to) {
            (Scalar::Int, Scalar::Uint) => (RANKED_CONVERSIONS, Conversion::IntToUint),
            (Scalar::Int | Scalar::Uint, Scalar::Float) => (CONVERSIONS, Conversion::IntegerToFloat),
            (Scalar::Int | Scalar::Uint, Scalar::Double) => (CONVERSIONS, Conversion::IntegerToDouble),
            (Scalar::Float, Scalar::Double) => (CONVERSIONS, Conversion::FloatToDouble),
            _ => return None,
        };
        self.language.allows(feature).then_some(conversion)
    }

    /// How `from` becomes `to`, if it does.
    pub(super) fn conversion(&self, from: &Type, to: &Type) -> Option<Conversion> {
        if from == to {
            return Some(Conversion::Exact);
        }
        let (from, to) = (from.numeric()?, to.numeric()?);
        self.scalar_conversion(from.scalar, to.scalar).filter(|_| (from.rows, from.columns) == (to.rows, to.columns))
    }

    pub(super) fn converted(&mut self, value: Expression, ty: &Type) -> Result<Expression> {
        let at = value.location;
        ensure!(self.conversion(&value.ty, ty).is_some(), at, "expected `{ty}`, but found `{}`", value.ty);
        if value.ty == *ty { Ok(value) } else { self.node(ty.clone(), Kind::Construct(vec![value]), at) }
    }

    /// Gives one operand the scalar type of the other, if it converts to that.
    pub(super) fn balanced(&mut self, [left, right]: [Expression; 2]) -> Result<[Expression; 2]> {
        let (Some(first), Some(second)) = (left.ty.numeric(), right.ty.numeric()) else { return Ok([left, right]) };
        let mut promote = |operand: Expression, own: Numeric, scalar| match self.scalar_conversion(own.scalar, scalar) {
            Some(_) => self.converted(operand, &Type::Numeric(Numeric { scalar, ..own })),
            None => Ok(operand),
        };
        Ok([promote(left, first, second.scalar)?, promote(right, second, first.scalar)?])
    }
}
