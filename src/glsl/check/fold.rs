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
            let words = vector.constant()?;
            picks.iter().map(|&pick| words[usize::from(pick)]).collect()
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
            let is_float = ty.numeric()?.scalar == Scalar::Float;
            let apply = |&word: &u32| match operator {
                Unary::Not => !word,
                Unary::Negate if is_float => (-f32::from_bits(word)).to_bits(),
                Unary::Negate => word.wrapping_neg(),
            };
            operand.constant()?.iter().map(apply).collect()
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

fn binary(operator: Binary, ty: &Type, [(left_type, left), (right_type, right)]: [Constant; 2]) -> Option<Vec<u32>> {
    if matches!(operator, Equal | NotEqual) {
        return Some(vec![truth(are_equal(left_type, left, right) == (operator == Equal))]);
    }
    let (left_shape, right_shape) = (left_type.numeric()?, right_type.numeric()?);
    let has_matrix = left_shape.is_matrix() || right_shape.is_matrix();
    if operator == Multiply && has_matrix && left.len() > 1 && right.len() > 1 {
        return Some(product(left, right, right_shape.rows.into()));
    }
    let component =
        |at: usize| scalar_binary(operator, left_shape.scalar, left[at % left.len()], right[at % right.len()]);
    Some((0..ty.words()).map(component).collect())
}

/// Of two matrices, stored by columns. The left one has `inner` columns, and the right one as many rows.
fn product(left: &[u32], right: &[u32], inner: usize) -> Vec<u32> {
    let rows = left.len() / inner;
    let entry = |row: usize, column: &[u32]| {
        (0..inner).map(|at| f32::from_bits(left[at * rows + row]) * f32::from_bits(column[at])).sum::<f32>().to_bits()
    };
    right.chunks(inner).flat_map(|column| (0..rows).map(move |row| entry(row, column))).collect()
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
        _ => left == right,
    }
}

/// Integer division by zero is undefined, and gives zero here.
fn scalar_binary(operator: Binary, scalar: Scalar, left: u32, right: u32) -> u32 {
    let (floats, signed) = ([left, right].map(f32::from_bits), [left, right].map(u32::cast_signed));
    let order = match scalar {
        Scalar::Float => floats[0].partial_cmp(&floats[1]),
        Scalar::Int => Some(signed[0].cmp(&signed[1])),
        Scalar::Uint | Scalar::Bool => Some(left.cmp(&right)),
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
    for (ty, words) in arguments {
        let from = ty.numeric()?.scalar;
        given.extend(words.iter().map(|&word| convert(word, from, made.scalar)));
    }
    let first = arguments[0].0.numeric()?;
    let component = |index: usize| {
        let (column, row) = (index / usize::from(made.rows), index % usize::from(made.rows));
        let diagonal = |value: u32| if row == column { value } else { 0 };
        match (made.is_matrix(), given.len()) {
            (false, 1) => given[0],
            (true, 1) => diagonal(given[0]),
            (true, _) if first.is_matrix() && column < first.columns.into() && row < first.rows.into() => {
                given[column * usize::from(first.rows) + row]
            }
            (true, _) if first.is_matrix() => diagonal(1f32.to_bits()),
            _ => given[index],
        }
    };
    Some((0..made.components()).map(component).collect())
}

fn convert(word: u32, from: Scalar, to: Scalar) -> u32 {
    match (from, to) {
        (Scalar::Float, Scalar::Int) => (f32::from_bits(word) as i32).cast_unsigned(),
        (Scalar::Float, Scalar::Uint) => f32::from_bits(word) as i64 as u32,
        (Scalar::Float, Scalar::Bool) => truth(f32::from_bits(word) != 0.0),
        (Scalar::Int, Scalar::Float) => (word.cast_signed() as f32).to_bits(),
        (Scalar::Uint, Scalar::Float) => (word as f32).to_bits(),
        (Scalar::Bool, Scalar::Float) => word & 1f32.to_bits(),
        (Scalar::Bool, Scalar::Int | Scalar::Uint) => word & 1,
        (_, Scalar::Bool) => truth(word != 0),
        _ => word,
    }
}
