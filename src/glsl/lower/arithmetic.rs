//! Operators and constructors on values.

use super::Words;
use super::place::scalars_of;
use crate::glsl::tree::{Binary, Unary};
use crate::glsl::{Numeric, Scalar, Type};
use crate::ir::{F32, I32, Mask, Word};

pub type Operand<'a> = (&'a Type, &'a [I32]);

fn numeric(ty: &Type) -> Numeric {
    ty.numeric().expect("the checker allows only numbers here")
}

pub fn unary(operator: Unary, (ty, words): Operand) -> Words {
    let apply = |&word: &I32| match (operator, numeric(ty).scalar) {
        (Unary::Negate, Scalar::Float) => (-word.cast::<F32>()).to_bits(),
        (Unary::Negate, _) => -word,
        (Unary::Not, _) => !word,
    };
    words.iter().map(apply).collect()
}

pub fn binary(operator: Binary, left: Operand, right: Operand) -> Words {
    if let Binary::Equal | Binary::NotEqual = operator {
        return vec![(equal(left, right.1) ^ (operator == Binary::NotEqual)).cast()];
    }
    let (shape, other) = (numeric(left.0), numeric(right.0));
    let has_scalar = left.1.len() == 1 || right.1.len() == 1;
    if operator == Binary::Multiply && (shape.is_matrix() || other.is_matrix()) && !has_scalar {
        return product(left.1, right.1, other.rows.into());
    }
    let component = |words: &[I32], index: usize| words[index.min(words.len() - 1)];
    let apply = |index: usize| match (shape.scalar, component(left.1, index), component(right.1, index)) {
        (Scalar::Float, a, b) => on_floats(operator, a.cast(), b.cast()),
        (scalar, a, b) => on_integers(operator, a, b, scalar == Scalar::Int),
    };
    (0..left.1.len().max(right.1.len())).map(apply).collect()
}

fn equal((ty, left): Operand, right: &[I32]) -> Mask {
    left.iter().zip(right).zip(scalars_of(ty)).fold(true.into(), |all, ((&a, &b), scalar)| {
        all & if scalar == Some(Scalar::Float) { a.cast::<F32>().eq(b.cast::<F32>()) } else { a.eq(b) }
    })
}

/// A vector on the left is one row, and on the right one column.
fn product(left: &[I32], right: &[I32], inner: usize) -> Words {
    let rows = left.len() / inner;
    let entry = |column: &[I32], row: usize| {
        // From the last term, whose factor is so often one. Fixed function gives the same bits.
        let add = |sum: F32, at: usize| left[at * rows + row].cast::<F32>().mul_add(column[at].cast::<F32>(), sum);
        (0..inner).rfold(0.0.into(), add).to_bits()
    };
    right.chunks(inner).flat_map(|column| (0..rows).map(move |row| entry(column, row))).collect()
}

fn on_floats(operator: Binary, a: F32, b: F32) -> I32 {
    match operator {
        Binary::Add => (a + b).cast(),
        Binary::Subtract => (a - b).cast(),
        Binary::Multiply => (a * b).cast(),
        Binary::Divide => (a / b).cast(),
        Binary::Less => a.lt(b).cast(),
        Binary::LessEqual => a.le(b).cast(),
        Binary::Greater => a.gt(b).cast(),
        Binary::GreaterEqual => a.ge(b).cast(),
        _ => unreachable!("the checker allows no {operator:?} of floats"),
    }
}

fn on_integers(operator: Binary, a: I32, b: I32, is_signed: bool) -> I32 {
    let ordered = |value: I32| if is_signed { value } else { value ^ i32::MIN };
    let quotient = || {
        let sign = (a ^ b) >> 31;
        if is_signed { (a.max(-a).unsigned_div(b.max(-b)) ^ sign) - sign } else { a.unsigned_div(b) }
    };
    match operator {
        Binary::Add => a + b,
        Binary::Subtract => a - b,
        Binary::Multiply => a * b,
        Binary::Divide => quotient(),
        Binary::Remainder => a - quotient() * b,
        // Larger counts are undefined; programs written for GPUs rely on their wrapping.
        Binary::ShiftLeft => a << (b & 31),
        Binary::ShiftRight if is_signed => a >> (b & 31),
        Binary::ShiftRight => a.unsigned_shr(b & 31),
        Binary::BitAnd | Binary::And => a & b,
        Binary::BitOr | Binary::Or => a | b,
        Binary::BitXor | Binary::Xor => a ^ b,
        Binary::Less => ordered(a).lt(ordered(b)).cast(),
        Binary::LessEqual => ordered(a).le(ordered(b)).cast(),
        Binary::Greater => ordered(a).gt(ordered(b)).cast(),
        Binary::GreaterEqual => ordered(a).ge(ordered(b)).cast(),
        Binary::Equal | Binary::NotEqual => unreachable!("whole values are compared elsewhere"),
    }
}

pub fn convert(word: I32, from: Scalar, to: Scalar) -> I32 {
    use Scalar::*;
    const TOP_BIT: f32 = 2_147_483_648.0;
    let float: F32 = word.cast();
    match (from, to) {
        (Float, Int) => float.to_i32(),
        (Float, Uint) => float.ge(TOP_BIT).select((float - TOP_BIT).to_i32() ^ i32::MIN, float.to_i32()),
        (Float, Bool) => float.ne(0.0).cast(),
        (Int, Float) => word.to_f32().cast(),
        (Uint, Float) => word.unsigned_to_f32().cast(),
        (Int | Uint, Bool) => word.ne(0).cast(),
        (Bool, Float) => word.cast::<Mask>().to_f32().cast(),
        (Bool, Int | Uint) => word & 1,
        _ => word,
    }
}

pub fn construct(ty: &Type, arguments: &[Operand]) -> Words {
    let Some(shape) = ty.numeric() else { return arguments.iter().flat_map(|argument| argument.1).copied().collect() };
    let converted =
        |&(ty, words): &Operand| words.iter().map(|&word| convert(word, numeric(ty).scalar, shape.scalar)).collect();
    let given = arguments.iter().map(converted).collect::<Vec<Words>>().concat();
    let (rows, source) = (usize::from(shape.rows), numeric(arguments[0].0));
    let (source_rows, source_columns) = (usize::from(source.rows), usize::from(source.columns));
    let component = |index: usize| match (index / rows, index % rows) {
        (column, row) if shape.is_matrix() && given.len() == 1 && column != row => 0.into(),
        _ if given.len() == 1 => given[0],
        _ if !(shape.is_matrix() && source.is_matrix() && arguments.len() == 1) => given[index],
        (column, row) if column < source_columns && row < source_rows => given[column * source_rows + row],
        (column, row) => F32::from(f32::from(column == row)).to_bits(),
    };
    (0..shape.components()).map(component).collect()
}
