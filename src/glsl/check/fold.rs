//! The values of constant expressions, as words.

use crate::glsl::tree::Binary::{self, *};
use crate::glsl::tree::{Expression, Kind, Unary};
use crate::glsl::{Language, Numeric, Scalar, Type};
use std::cmp::Ordering;

type Constant<'a> = (&'a Type, &'a [u32]);

/// The value of an operation of type `ty`, if its operands make it a constant expression.
pub fn fold(ty: &Type, kind: &Kind, language: Language) -> Option<Vec<u32>> {
    Some(match kind {
        Kind::Swizzle(vector, picks) => {
            let scalars = scalars((&vector.ty, vector.constant()?))?;
            words(ty, picks.iter().map(|&pick| scalars[usize::from(pick)]))?
        }
        Kind::Field(whole, index) => {
            let (Type::Struct(layout), words) = (&whole.ty, whole.constant()?) else { return None };
            let start: usize = layout.fields[..*index].iter().map(|field| field.ty.words()).sum();
            words[start..][..ty.words()].to_vec()
        }
        Kind::Index(operands) => {
            let (words, index) = (operands[0].constant()?, operands[1].constant()?[0] as usize);
            words[index * ty.words()..][..ty.words()].to_vec()
        }
        Kind::Unary(operator, operand) => {
            let scalar = ty.numeric()?.scalar;
            let apply = |bits: u64| match (operator, scalar) {
                (Unary::Not, _) => !bits,
                (Unary::Negate, Scalar::Float) => bits ^ 1 << 31,
                (Unary::Negate, Scalar::Double) => bits ^ 1 << 63,
                (Unary::Negate, _) => bits.wrapping_neg(),
            };
            words(ty, scalars((ty, operand.constant()?))?.into_iter().map(apply))?
        }
        Kind::Binary(operator, operands) => binary(*operator, ty, constants(&operands[..])?.try_into().ok()?)?,
        Kind::Conditional(operands) => {
            let [condition, first, second] = constants(&operands[..])?.try_into().ok()?;
            if condition.1[0] != 0 { first.1 } else { second.1 }.to_vec()
        }
        Kind::Sequence(items) if !language.since(430, 300) => constants(items)?.last()?.1.to_vec(),
        Kind::Construct(arguments) => construct(ty, &constants(arguments)?)?,
        Kind::Builtin(function, arguments) if language.since(120, 100) => function.fold(&constants(arguments)?)?,
        _ => return None,
    })
}

fn constants(operands: &[Expression]) -> Option<Vec<Constant<'_>>> {
    operands.iter().map(|operand| Some((&operand.ty, operand.constant()?))).collect()
}

fn truth(holds: bool) -> u32 {
    if holds { !0 } else { 0 }
}

/// The bits of each component of a number, a vector or a matrix.
fn scalars((ty, words): Constant) -> Option<Vec<u64>> {
    let join = |words: &[u32]| words.iter().rfold(0, |bits, &word| bits << 32 | u64::from(word));
    Some(words.chunks(ty.numeric()?.scalar.words()).map(join).collect())
}

/// The reverse of [`scalars`].
pub fn words(ty: &Type, scalars: impl IntoIterator<Item = u64>) -> Option<Vec<u32>> {
    let len = ty.numeric()?.scalar.words();
    Some(scalars.into_iter().flat_map(|bits| [bits as u32, (bits >> 32) as u32].into_iter().take(len)).collect())
}

fn binary(operator: Binary, ty: &Type, [left, right]: [Constant; 2]) -> Option<Vec<u32>> {
    if matches!(operator, Equal | NotEqual) {
        return Some(vec![truth(are_equal(left.0, left.1, right.1) == (operator == Equal))]);
    }
    let ([left_shape, right_shape], left, right) =
        ([left.0.numeric()?, right.0.numeric()?], scalars(left)?, scalars(right)?);
    let apply = |operator, left: u64, right: u64| match left_shape.scalar {
        Scalar::Double => double_binary(operator, f64::from_bits(left), f64::from_bits(right)),
        scalar => scalar_binary(operator, scalar, left as u32, right as u32).into(),
    };
    let is_product = operator == Multiply
        && (left_shape.is_matrix() || right_shape.is_matrix())
        && left.len() > 1
        && right.len() > 1;
    let component = |at: usize| {
        if !is_product {
            return apply(operator, left[at % left.len()], right[at % right.len()]);
        }
        // Both are stored by columns. The left one has `inner` columns, and the right one as many rows.
        let inner = usize::from(right_shape.rows);
        let rows = left.len() / inner;
        let terms =
            (0..inner).map(|term| apply(Multiply, left[term * rows + at % rows], right[at / rows * inner + term]));
        terms.reduce(|sum, term| apply(Add, sum, term)).unwrap_or(0)
    };
    words(ty, (0..ty.numeric()?.components()).map(component))
}

fn double_binary(operator: Binary, left: f64, right: f64) -> u64 {
    match operator {
        Add => (left + right).to_bits(),
        Subtract => (left - right).to_bits(),
        Multiply => (left * right).to_bits(),
        Divide => (left / right).to_bits(),
        Less => truth(left < right).into(),
        LessEqual => truth(left <= right).into(),
        Greater => truth(left > right).into(),
        GreaterEqual => truth(left >= right).into(),
        _ => unreachable!("doubles have no other operator"),
    }
}

fn are_equal(ty: &Type, left: &[u32], right: &[u32]) -> bool {
    match ty {
        Type::Array(element, _) => {
            let len = element.words();
            left.chunks(len).zip(right.chunks(len)).all(|(left, right)| are_equal(element, left, right))
        }
        Type::Struct(layout) => {
            let mut end = 0;
            layout.fields.iter().all(|field| {
                let start = end;
                end += field.ty.words();
                are_equal(&field.ty, &left[start..end], &right[start..end])
            })
        }
        Type::Numeric(Numeric { scalar: Scalar::Float, .. }) => {
            left.iter().zip(right).all(|(&left, &right)| f32::from_bits(left) == f32::from_bits(right))
        }
        Type::Numeric(Numeric { scalar: Scalar::Double, .. }) => {
            let values = |words| scalars((ty, words)).into_iter().flatten().map(f64::from_bits);
            values(left).eq(values(right))
        }
        _ => left == right,
    }
}

/// Integer division by zero is undefined, and gives zero here.
fn scalar_binary(operator: Binary, scalar: Scalar, left: u32, right: u32) -> u32 {
    let (floats, signed) = ([left, right].map(f32::from_bits), [left, right].map(u32::cast_signed));
    let order = match scalar {
        Scalar::Float => floats[0].partial_cmp(&floats[1]),
        Scalar::Int => Some(signed[0].cmp(&signed[1])),
        _ => Some(left.cmp(&right)),
    };
    let is = |test: fn(Ordering) -> bool| truth(order.is_some_and(test));
    match (operator, scalar) {
        (Add, Scalar::Float) => (floats[0] + floats[1]).to_bits(),
        (Subtract, Scalar::Float) => (floats[0] - floats[1]).to_bits(),
        (Multiply, Scalar::Float) => (floats[0] * floats[1]).to_bits(),
        (Divide, Scalar::Float) => (floats[0] / floats[1]).to_bits(),
        (Add, _) => left.wrapping_add(right),
        (Subtract, _) => left.wrapping_sub(right),
        (Multiply, _) => left.wrapping_mul(right),
        (Divide | Remainder, _) if right == 0 => 0,
        (Divide, Scalar::Int) => signed[0].wrapping_div(signed[1]).cast_unsigned(),
        (Divide, _) => left / right,
        (Remainder, Scalar::Int) => signed[0].wrapping_rem(signed[1]).cast_unsigned(),
        (Remainder, _) => left % right,
        (ShiftLeft, _) => left.wrapping_shl(right),
        (ShiftRight, Scalar::Int) => signed[0].wrapping_shr(right).cast_unsigned(),
        (ShiftRight, _) => left.wrapping_shr(right),
        (BitAnd | And, _) => left & right,
        (BitOr | Or, _) => left | right,
        (BitXor | Xor, _) => left ^ right,
        (Less, _) => is(Ordering::is_lt),
        (LessEqual, _) => is(Ordering::is_le),
        (Greater, _) => is(Ordering::is_gt),
        (GreaterEqual, _) => is(Ordering::is_ge),
        (Equal, _) => is(Ordering::is_eq),
        (NotEqual, _) => !is(Ordering::is_eq),
    }
}

fn construct(ty: &Type, arguments: &[Constant]) -> Option<Vec<u32>> {
    let Some(made) = ty.numeric() else {
        return Some(arguments.iter().flat_map(|(_, words)| words.iter().copied()).collect());
    };
    let mut given = Vec::new();
    for &argument in arguments {
        let from = argument.0.numeric()?.scalar;
        given.extend(scalars(argument)?.into_iter().map(|bits| convert(bits, from, made.scalar)));
    }
    let first = arguments[0].0.numeric()?;
    let component = |index: usize| {
        let (column, row) = (index / usize::from(made.rows), index % usize::from(made.rows));
        let diagonal = |value: u64| if row == column { value } else { 0 };
        match (made.is_matrix(), given.len()) {
            (false, 1) => given[0],
            (true, 1) => diagonal(given[0]),
            (true, _) if first.is_matrix() && column < first.columns.into() && row < first.rows.into() => {
                given[column * usize::from(first.rows) + row]
            }
            (true, _) if first.is_matrix() => diagonal(convert(1, Scalar::Int, made.scalar)),
            _ => given[index],
        }
    };
    words(ty, (0..made.components()).map(component))
}

pub fn convert(bits: u64, from: Scalar, to: Scalar) -> u64 {
    // A double holds every value of the other types.
    let value = match (from, to) {
        (Scalar::Int, Scalar::Uint) | (Scalar::Uint, Scalar::Int) => return bits,
        _ if from == to => return bits,
        (Scalar::Double, _) => f64::from_bits(bits),
        (Scalar::Float, _) => f32::from_bits(bits as u32).into(),
        (Scalar::Int, _) => (bits as i32).into(),
        (Scalar::Uint, _) => (bits as u32).into(),
        (Scalar::Bool, _) => (bits as u32 & 1).into(),
    };
    match to {
        Scalar::Double => value.to_bits(),
        Scalar::Float => (value as f32).to_bits().into(),
        Scalar::Int => (value as i32).cast_unsigned().into(),
        Scalar::Uint => (value as i64 as u32).into(),
        Scalar::Bool => truth(value != 0.0).into(),
    }
}
