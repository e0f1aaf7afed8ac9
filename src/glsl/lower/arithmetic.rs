//! Operators and constructors on values.

use super::Words;
use super::store::scalars_of;
use crate::glsl::tree::{Binary, Unary};
use crate::glsl::{Numeric, Scalar, Type};
use crate::ir::{F32, F64, I32, Mask, Real, Word};

pub type Operand<'a> = (&'a Type, &'a [I32]);

fn numeric(ty: &Type) -> Numeric {
    ty.numeric().expect("the checker allows only numbers here")
}

pub fn unary(operator: Unary, (ty, words): Operand) -> Words {
    fn negated<T: Real>(words: &[I32]) -> Words {
        T::list(words).into_iter().flat_map(|x| (-x).words()).collect()
    }
    match (operator, numeric(ty).scalar) {
        (Unary::Negate, Scalar::Float) => negated::<F32>(words),
        (Unary::Negate, Scalar::Double) => negated::<F64>(words),
        (Unary::Negate, _) => words.iter().map(|&word| -word).collect(),
        (Unary::Not, _) => words.iter().map(|&word| !word).collect(),
    }
}

pub fn binary(operator: Binary, left: Operand, right: Operand) -> Words {
    if let Binary::Equal | Binary::NotEqual = operator {
        return vec![(equal(left, right.1) ^ (operator == Binary::NotEqual)).cast()];
    }
    match numeric(left.0).scalar {
        Scalar::Float => on_reals::<F32>(operator, left, right),
        Scalar::Double => on_reals::<F64>(operator, left, right),
        scalar => pairs(left.1, right.1).map(|(a, b)| on_integers(operator, a, b, scalar == Scalar::Int)).collect(),
    }
}

/// A scalar goes with every component.
fn pairs<'a, T: Copy>(left: &'a [T], right: &'a [T]) -> impl Iterator<Item = (T, T)> {
    (0..left.len().max(right.len())).map(|index| (left[index % left.len()], right[index % right.len()]))
}

fn equal((ty, left): Operand, right: &[I32]) -> Mask {
    let (scalars, mut all, mut at) = (scalars_of(ty), Mask::from(true), 0);
    while at < scalars.len().min(left.len()).min(right.len()) {
        let (a, b) = (&left[at..], &right[at..]);
        let same = match scalars[at] {
            Some(Scalar::Float) => F32::from_words(a).eq(F32::from_words(b)),
            Some(Scalar::Double) => F64::from_words(a).eq(F64::from_words(b)),
            _ => a[0].eq(b[0]),
        };
        (all, at) = (all & same, at + scalars[at].map_or(1, Scalar::words));
    }
    all
}

/// A vector on the left is one row, and on the right one column.
fn product<T: Real>(left: &[T], right: &[T], inner: usize) -> Words {
    let rows = left.len() / inner;
    let entry = |column: &[T], row: usize| {
        // From the last term, whose factor is so often one. Fixed function gives the same bits.
        (0..inner).rfold(T::of(0.0), |sum, at| left[at * rows + row].mul_add(column[at], sum)).words()
    };
    right.chunks(inner).flat_map(|column| (0..rows).flat_map(move |row| entry(column, row))).collect()
}

fn on_reals<T: Real>(operator: Binary, (left_type, left): Operand, (right_type, right): Operand) -> Words {
    let (left, right, other) = (T::list(left), T::list(right), numeric(right_type));
    let has_matrix = numeric(left_type).is_matrix() || other.is_matrix();
    if operator == Binary::Multiply && has_matrix && left.len() > 1 && right.len() > 1 {
        return product(&left, &right, other.rows.into());
    }
    let apply = |(a, b): (T, T)| match operator {
        Binary::Add => (a + b).words(),
        Binary::Subtract => (a - b).words(),
        Binary::Multiply => (a * b).words(),
        Binary::Divide => (a / b).words(),
        Binary::Less => vec![a.lt(b).cast()],
        Binary::LessEqual => vec![a.le(b).cast()],
        Binary::Greater => vec![b.lt(a).cast()],
        Binary::GreaterEqual => vec![b.le(a).cast()],
        _ => unreachable!("the checker allows no {operator:?} of reals"),
    };
    pairs(&left, &right).flat_map(apply).collect()
}

fn on_integers(operator: Binary, a: I32, b: I32, is_signed: bool) -> I32 {
    let ordered = |value: I32| if is_signed { value } else { value ^ i32::MIN };
    match operator {
        Binary::Add => a + b,
        Binary::Subtract => a - b,
        Binary::Multiply => a * b,
        // Division by zero and remainders of negative numbers are undefined; these are llvmpipe's results.
        Binary::Divide if is_signed => {
            let sign = (a ^ b) >> 31;
            b.eq(0).select(0.into(), (a.max(-a).unsigned_div(b.max(-b)) ^ sign) - sign)
        }
        Binary::Divide => a.unsigned_div(b),
        Binary::Remainder => (a - a.unsigned_div(b) * b) | b.eq(0).cast::<I32>(),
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

/// One scalar.
pub fn convert(words: &[I32], from: Scalar, to: Scalar) -> Words {
    use Scalar::*;
    let double = || F64::from_words(words);
    match (from, to) {
        (Double, Double) => words.to_vec(),
        (Double, Float) => double().to_f32().words(),
        (Double, Int | Uint) => vec![double().to_integer()],
        (Double, Bool) => vec![(!double().eq(0.0)).cast()],
        (Float, Double) => F64::from(words[0].cast::<F32>()).words(),
        (Int, Double) => F64::from_signed(words[0]).words(),
        (Uint, Double) => F64::from_unsigned(words[0]).words(),
        (Bool, Double) => F64::from_mask(words[0].cast()).words(),
        _ => vec![convert_word(words[0], from, to)],
    }
}

fn convert_word(word: I32, from: Scalar, to: Scalar) -> I32 {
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
    let mut given: Vec<Words> = Vec::new();
    for &(ty, words) in arguments {
        let from = numeric(ty).scalar;
        given.extend(words.chunks(from.words()).map(|scalar| convert(scalar, from, shape.scalar)));
    }
    let number = |value: bool| convert(&[i32::from(value).into()], Scalar::Int, shape.scalar);
    let (rows, source) = (usize::from(shape.rows), numeric(arguments[0].0));
    let (source_rows, source_columns) = (usize::from(source.rows), usize::from(source.columns));
    let component = |index: usize| match (index / rows, index % rows) {
        (column, row) if shape.is_matrix() && given.len() == 1 && column != row => number(false),
        _ if given.len() == 1 => given[0].clone(),
        _ if !(shape.is_matrix() && source.is_matrix() && arguments.len() == 1) => given[index].clone(),
        (column, row) if column < source_columns && row < source_rows => given[column * source_rows + row].clone(),
        (column, row) => number(column == row),
    };
    (0..shape.components()).flat_map(component).collect()
}
