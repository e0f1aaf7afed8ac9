//! Functions of whole vectors and matrices. A matrix is its columns, one after another.

use crate::ir::F32;

fn zip(a: &[F32], b: &[F32], function: impl Fn(F32, F32) -> F32) -> Vec<F32> {
    a.iter().zip(b).map(|(&a, &b)| function(a, b)).collect()
}

pub fn dot(a: &[F32], b: &[F32]) -> F32 {
    a.iter().zip(b).fold(0.0.into(), |sum: F32, (&a, &b)| sum + a * b)
}

pub fn length(vector: &[F32]) -> F32 {
    if let [scalar] = vector { scalar.abs() } else { dot(vector, vector).sqrt() }
}

pub fn distance(a: &[F32], b: &[F32]) -> F32 {
    length(&zip(a, b, |a, b| a - b))
}

pub fn cross(a: &[F32], b: &[F32]) -> Vec<F32> {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i]).into()
}

pub fn normalize(vector: &[F32]) -> Vec<F32> {
    let factor = 1.0 / length(vector);
    if let [scalar] = vector { vec![*scalar / scalar.abs()] } else { vector.iter().map(|&x| x * factor).collect() }
}

pub fn face_forward(normal: &[F32], incident: &[F32], reference: &[F32]) -> Vec<F32> {
    let faces = dot(reference, incident).lt(0.0);
    normal.iter().map(|&x| faces.select(x, -x)).collect()
}

pub fn reflect(incident: &[F32], normal: &[F32]) -> Vec<F32> {
    let twice = dot(normal, incident) * 2.0;
    zip(incident, normal, |incident, normal| incident - twice * normal)
}

pub fn refract(incident: &[F32], normal: &[F32], ratio: F32) -> Vec<F32> {
    let cosine = dot(normal, incident);
    let square = 1.0 - ratio * ratio * (1.0 - cosine * cosine);
    let (bend, passes) = (ratio * cosine + square.sqrt(), square.ge(0.0));
    zip(incident, normal, |incident, normal| passes.select(ratio * incident - bend * normal, 0.0.into()))
}

pub fn outer_product(column: &[F32], row: &[F32]) -> Vec<F32> {
    row.iter().flat_map(|&factor| column.iter().map(move |&x| x * factor)).collect()
}

pub fn transpose(matrix: &[F32], rows: usize) -> Vec<F32> {
    (0..rows).flat_map(|row| matrix[row..].iter().step_by(rows).copied()).collect()
}

/// Minors that recur are recorded once, since the builder shares equal instructions.
fn cofactor(matrix: &[F32], size: usize, column: usize, row: usize) -> F32 {
    let rest = (0..matrix.len()).filter(|index| index / size != column && index % size != row);
    let minor = determinant(&Vec::from_iter(rest.map(|index| matrix[index])), size - 1);
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}

pub fn determinant(matrix: &[F32], size: usize) -> F32 {
    match *matrix {
        [only] => only,
        [a, b, c, d] => a * d - b * c,
        _ => dot(matrix, &Vec::from_iter((0..size).map(|row| cofactor(matrix, size, 0, row)))),
    }
}

pub fn inverse(matrix: &[F32], size: usize) -> Vec<F32> {
    let factor = 1.0 / determinant(matrix, size);
    (0..matrix.len()).map(|index| cofactor(matrix, size, index % size, index / size) * factor).collect()
}
