//! Conversions from what C passes to the parameter types of commands.

use super::prelude::*;

/// A `GLenum` argument. Having its own type lets one parameter take either a target or an object's name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Enum(pub GLenum);

/// A parameter type that can be made from the C value `C`, or refuses it.
pub trait Arg<C>: Sized {
    fn from_c(value: C) -> Result<Self>;
}

#[inline(always)]
pub fn arg<C, T: Arg<C>>(value: C) -> Result<T> {
    T::from_c(value)
}

impl<T> Arg<T> for T {
    #[inline(always)]
    fn from_c(value: T) -> Result<T> {
        Ok(value)
    }
}

macro_rules! conversions {
    ($($from:ty => $to:ty: $convert:expr;)*) => {$(
        impl Arg<$from> for $to {
            #[inline(always)]
            fn from_c(value: $from) -> Result<Self> {
                let convert: fn($from) -> $to = $convert;
                Ok(convert(value))
            }
        }
    )*};
}

conversions! {
    Enum => GLenum: |value| value.0;
    i32 => GLenum: |value| value as GLenum;
    u8 => bool: |value| value != 0;
    f64 => f32: |value| value as f32;
    f32 => f64: f64::from;
    i32 => f32: |value| value as f32;
    i16 => f32: f32::from;
    [i32; 4] => Rect: |[x, y, width, height]| Rect { x, y, width, height };
    [u8; 4] => [bool; 4]: |flags| flags.map(|flag| flag != 0);
    [f64; 16] => [f32; 16]: |matrix| matrix.map(|value| value as f32);
    [i16; 5] => [f32; 5]: |place| place.map(f32::from);
    [i32; 5] => [f32; 5]: |place| place.map(|value| value as f32);
    f32 => Params: |value| Params::Number(value.into());
    f64 => Params: |value| Params::Number((value as f32).into());
    i32 => Params: |value| Params::Number(value.into());
    In<f32> => Params: Params::Floats;
    In<f64> => Params: Params::Doubles;
    In<i32> => Params: Params::Ints;
    In<u32> => Params: Params::Uints;
    Out<u8> => Reply: Reply::Bools;
    Out<i32> => Reply: Reply::Ints;
    Out<u32> => Reply: Reply::Uints;
    Out<i64> => Reply: Reply::Longs;
    Out<u64> => Reply: Reply::Ulongs;
    Out<f32> => Reply: Reply::Floats;
    Out<f64> => Reply: Reply::Doubles;
}

/// A `GLsizei` or `GLsizeiptr` that must not be negative.
macro_rules! counts {
    ($($from:ty),*) => {$(
        impl Arg<$from> for usize {
            #[inline(always)]
            fn from_c(value: $from) -> Result<Self> {
                Self::try_from(value).map_err(|_| invalid_value("a count, size or offset is negative"))
            }
        }
    )*};
}

counts!(i32, isize);

/// A Rust enum that stands for a set of GL enums; see [`gl_enum`].
pub trait FromGl: Sized {
    fn from_gl(value: GLenum) -> Result<Self>;
    fn to_gl(self) -> GLenum;
}

/// `gl_enum!(Type, "what it is" { GL_A => A, GL_B => B })` maps both ways, and lets commands take a `Type`.
macro_rules! gl_enum {
    ($type:ty, $what:literal { $($name:ident => $variant:ident),* $(,)? }) => {
        impl FromGl for $type {
            fn from_gl(value: GLenum) -> Result<Self> {
                match value {
                    $($name => Ok(Self::$variant),)*
                    _ => Err(invalid_enum(concat!("unknown ", $what))),
                }
            }

            fn to_gl(self) -> GLenum {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }

        impl Arg<Enum> for $type {
            fn from_c(value: Enum) -> Result<Self> {
                Self::from_gl(value.0)
            }
        }

        impl From<$type> for Value {
            fn from(value: $type) -> Self {
                value.to_gl().into()
            }
        }
    };
}
pub(super) use gl_enum;

/// The size that a command such as `glUniform3fv` or `glUniformMatrix2x4fv` has in its name.
#[derive(Clone, Copy)]
pub struct Shape {
    pub columns: u8,
    pub rows: u8,
}

impl Arg<[u8; 2]> for Shape {
    fn from_c([columns, rows]: [u8; 2]) -> Result<Self> {
        Ok(Self { columns, rows })
    }
}

/// A component type of the vertex commands.
pub trait Component: Copy {
    fn plain(self) -> f32;
    /// Integers map to [0, 1] or [-1, 1].
    fn normalized(self) -> f32;
}

macro_rules! components {
    ($($type:ty: $normalize:expr;)*) => {$(
        impl Component for $type {
            #[inline(always)]
            fn plain(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn normalized(self) -> f32 {
                let normalize: fn(Self) -> f32 = $normalize;
                normalize(self)
            }
        }
    )*};
}

/// A table, so that byte colours need no floating-point mode.
static BYTE_FRACTIONS: [f32; 256] = {
    let (mut table, mut byte) = ([0.0; 256], 0);
    while byte < table.len() {
        table[byte] = byte as f32 / 255.0;
        byte += 1;
    }
    table
};

components! {
    u8: |value| BYTE_FRACTIONS[usize::from(value)];
    u16: |value| value.plain() / 65535.0;
    u32: |value| value.plain() / u32::MAX as f32;
    i8: |value| (2.0 * value.plain() + 1.0) / 255.0;
    i16: |value| (2.0 * value.plain() + 1.0) / 65535.0;
    i32: |value| value.plain() / i32::MAX as f32;
    f32: |value| value;
    f64: |value| value.plain();
}

/// The components of a command such as `glVertex2i` or `glVertex3fv`, completed from (0, 0, 0, 1).
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Vector(pub [f32; 4]);

/// As [`Vector`], with integers normalised.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Normalized(pub [f32; 4]);

#[inline(always)]
fn completed<const N: usize>(given: [f32; N]) -> [f32; 4] {
    let mut all = [0.0, 0.0, 0.0, 1.0];
    all[..N].copy_from_slice(&given);
    all
}

impl<T: Component, const N: usize> Arg<[T; N]> for Vector {
    #[inline(always)]
    fn from_c(values: [T; N]) -> Result<Self> {
        Ok(Self(completed(values.map(T::plain))))
    }
}

impl<T: Component, const N: usize> Arg<[T; N]> for Normalized {
    #[inline(always)]
    fn from_c(values: [T; N]) -> Result<Self> {
        Ok(Self(completed(values.map(T::normalized))))
    }
}

/// The last argument of a command such as `glTexParameter{f,i,fv,iv}`; the parameter's name decides how to read it.
#[derive(Clone, Copy)]
pub enum Params {
    /// As wide as a pointer, so that no byte is undefined: optimised code compares them all, which valgrind reports.
    Number(f64),
    Padded(f64),
    Floats(In<f32>),
    Doubles(In<f64>),
    Ints(In<i32>),
    Uints(In<u32>),
}

impl Params {
    pub fn number(self, index: usize) -> Result<f64> {
        Ok(match self {
            Self::Number(_) if index > 0 => return Err(invalid_enum("the parameter needs a vector")),
            Self::Padded(_) if index > 0 => 0.0,
            Self::Number(value) | Self::Padded(value) => value,
            Self::Floats(values) => values.get(index)?.into(),
            Self::Doubles(values) => values.get(index)?,
            Self::Ints(values) => values.get(index)?.into(),
            Self::Uints(values) => values.get(index)?.into(),
        })
    }

    pub fn float(self) -> Result<f32> {
        Ok(self.number(0)? as f32)
    }

    pub fn float_in(self, range: impl std::ops::RangeBounds<f32>) -> Result<f32> {
        Some(self.float()?).filter(|value| range.contains(value)).ok_or(invalid_value("the value is out of range"))
    }

    pub fn int(self) -> Result<i32> {
        Ok(self.number(0)?.round() as i32)
    }

    pub fn bool(self) -> Result<bool> {
        Ok(self.number(0)? != 0.0)
    }

    pub fn gl_enum(self) -> Result<GLenum> {
        Ok(self.int()? as GLenum)
    }

    pub fn parse<T: FromGl>(self) -> Result<T> {
        T::from_gl(self.gl_enum()?)
    }

    pub fn floats<const N: usize>(self) -> Result<[f32; N]> {
        let mut values = [0.0; N];
        for (index, value) in values.iter_mut().enumerate() {
            *value = self.number(index)? as f32;
        }
        Ok(values)
    }

    /// Lets a lone number stand for a vector, completed with zeros. The specification refuses that, but Mesa allows it
    /// in a few commands, and so code that was tested there can rely on it.
    pub fn padded(self) -> Self {
        match self {
            Self::Number(value) => Self::Padded(value),
            vector => vector,
        }
    }

    /// Four components, with integers normalised.
    pub fn color(self) -> Result<[f32; 4]> {
        match self {
            Self::Ints(values) => Ok(values.array()?.map(i32::normalized)),
            _ => self.floats(),
        }
    }
}
