//! Functions of whole vectors and matrices. A matrix is its columns, one after another.

use super::common::sign;
use crate::ir::Real;

fn zip<T: Real>(a: &[T], b: &[T], function: impl Fn(T, T) -> T) -> Vec<T> {
    a.iter().zip(b).map(|(&a, &b)| function(a, b)).collect()
}

pub fn dot<T: Real>(a: &[T], b: &[T]) -> T {
    a.iter().zip(b).fold(T::of(0.0), |sum, (&a, &b)| sum + a * b)
}

pub fn length<T: Real>(vector: &[T]) -> T {
    if let [scalar] = vector { scalar.abs() } else { dot(vector, vector).sqrt() }
}

pub fn distance<T: Real>(a: &[T], b: &[T]) -> T {
    length(&zip(a, b, |a, b| a - b))
}

pub fn cross<T: Real>(a: &[T], b: &[T]) -> Vec<T> {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i]).into()
}

pub fn normalize<T: Real>(vector: &[T]) -> Vec<T> {
    let factor = T::of(1.0) / length(vector);
    if let [scalar] = vector { vec![sign(*scalar)] } else { vector.iter().map(|&x| x * factor).collect() }
}

pub fn face_forward<T: Real>(normal: &[T], incident: &[T], reference: &[T]) -> Vec<T> {
    let faces = dot(reference, incident).lt(T::of(0.0));
    normal.iter().map(|&x| T::select(faces, x, -x)).collect()
}

pub fn reflect<T: Real>(incident: &[T], normal: &[T]) -> Vec<T> {
    let twice = dot(normal, incident) * T::of(2.0);
    zip(incident, normal, |incident, normal| incident - twice * normal)
}

pub fn refract<T: Real>(incident: &[T], normal: &[T], ratio: T) -> Vec<T> {
    let cosine = dot(normal, incident);
    let square = T::of(1.0) - ratio * ratio * (T::of(1.0) - cosine * cosine);
    let (bend, reflects) = (ratio * cosine + square.sqrt(), square.lt(T::of(0.0)));
    zip(incident, normal, |incident, normal| T::select(reflects, T::of(0.0), ratio * incident - bend * normal))
}

pub fn outer_product<T: Real>(column: &[T], row: &[T]) -> Vec<T> {
    row.iter().flat_map(|&factor| column.iter().map(move |&x| x * factor)).collect()
}

pub fn transpose<T: Real>(matrix: &[T], rows: usize) -> Vec<T> {
    (0..rows).flat_map(|row| matrix[row..].iter().step_by(rows).copied()).collect()
}

/// Minors that recur are recorded once, since the builder shares equal instructions.
fn cofactor<T: Real>(matrix: &[T], size: usize, column: usize, row: usize) -> T {
    let rest = (0..matrix.len()).filter(|index| index / size != column && index % size != row);
    let minor = determinant(&Vec::from_iter(rest.map(|index| matrix[index])), size - 1);
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}

pub fn determinant<T: Real>(matrix: &[T], size: usize) -> T {
    match *matrix {
        [only] => only,
        [a, b, c, d] => a * d - b * c,
        _ => dot(matrix, &Vec::from_iter((0..size).map(|row| cofactor(matrix, size, 0, row)))),
    }
}

pub fn inverse<T: Real>(matrix: &[T], size: usize) -> Vec<T> {
    let factor = T::of(1.0) / determinant(matrix, size);
    (0..matrix.len()).map(|index| cofactor(matrix, size, index % size, index / size) * factor).collect()
}
