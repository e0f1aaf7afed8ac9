//! Generic signatures, as the specification writes them, and the overloads that they stand for.

use crate::glsl::tree::Direction;
use crate::glsl::{Language, Numeric, Scalar, Type};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Shape {
    Fixed(u8),
    /// A scalar or a vector, with the signature's number of rows.
    Generic,
    /// As `Generic`, in a signature that has no scalar form.
    Vector,
    Matrix,
    Square,
    Transposed,
    /// A vector as long as the matrix is wide.
    Row,
    Void,
    Counter,
}

#[derive(Debug, Clone, Copy)]
pub struct Pattern(Scalar, Shape, Direction);

/// The result, then the parameters.
pub type Signature = &'static [Pattern];

macro_rules! patterns {
    ($($name:ident = $scalar:ident $shape:ident $(($len:literal))?;)*) => {$(
        pub const $name: Pattern = Pattern(Scalar::$scalar, Shape::$shape $(($len))?, Direction::In);
    )*};
}

patterns! {
    F = Float Generic;
    I = Int Generic;
    U = Uint Generic;
    B = Bool Generic;
    FLOAT = Float Fixed(1);
    INT = Int Fixed(1);
    UINT = Uint Fixed(1);
    BOOL = Bool Fixed(1);
    VEC2 = Float Fixed(2);
    VEC3 = Float Fixed(3);
    VEC4 = Float Fixed(4);
    VEC = Float Vector;
    IVEC = Int Vector;
    UVEC = Uint Vector;
    BVEC = Bool Vector;
    MAT = Float Matrix;
    SQUARE = Float Square;
    TRANSPOSED = Float Transposed;
    ROW = Float Row;
    UVEC2 = Uint Fixed(2);
    DOUBLE = Double Fixed(1);
    VOID = Uint Void;
    COUNTER = Uint Counter;
}

pub const OUT_F: Pattern = Pattern(Scalar::Float, Shape::Generic, Direction::Out);
pub const OUT_I: Pattern = Pattern(Scalar::Int, Shape::Generic, Direction::Out);
pub const OUT_U: Pattern = Pattern(Scalar::Uint, Shape::Generic, Direction::Out);
pub const MEMORY_INT: Pattern = Pattern(Scalar::Int, Shape::Fixed(1), Direction::InOut);
pub const MEMORY_UINT: Pattern = Pattern(Scalar::Uint, Shape::Fixed(1), Direction::InOut);

impl Pattern {
    pub fn is_output(&self) -> bool {
        self.2 == Direction::Out
    }

    fn instance(self, real: Scalar, rows: u8, columns: u8) -> Option<Type> {
        let (scalar, shape) = (if self.0 == Scalar::Float { real } else { self.0 }, self.1);
        let (rows, columns) = match shape {
            Shape::Void => return Some(Type::Void),
            Shape::Counter => return Some(Type::AtomicCounter),
            Shape::Fixed(len) => (len, 1),
            Shape::Generic => (rows, 1),
            Shape::Vector if rows > 1 => (rows, 1),
            Shape::Row => (columns, 1),
            Shape::Matrix if rows > 1 && columns > 1 => (rows, columns),
            Shape::Square if rows > 1 => (rows, rows),
            Shape::Transposed => (columns, rows),
            Shape::Vector | Shape::Matrix | Shape::Square => return None,
        };
        Some(Type::Numeric(Numeric { scalar, rows, columns }))
    }
}

/// The result and the parameters of each overload, with `real` in the place of `float`.
pub fn instances(
    signature: Signature,
    real: Scalar,
    language: Language,
) -> impl Iterator<Item = (Type, Vec<(Direction, Type)>)> {
    let has = |shape| signature.iter().any(|pattern| pattern.1 == shape);
    let is_fixed = signature.iter().all(|pattern| matches!(pattern.1, Shape::Fixed(_) | Shape::Void | Shape::Counter));
    let (has_matrix, has_oblong) = (has(Shape::Matrix), language.since(120, 300));
    let sizes = (1..=if is_fixed { 1 } else { 4 }).flat_map(|rows| (1..=4).map(move |columns| (rows, columns)));
    sizes.filter(move |(rows, columns)| rows == columns || has_matrix && has_oblong).filter_map(
        move |(rows, columns)| {
            let parameters =
                signature[1..].iter().map(|pattern| Some((pattern.2, pattern.instance(real, rows, columns)?)));
            Some((signature[0].instance(real, rows, columns)?, parameters.collect::<Option<_>>()?))
        },
    )
}
