//! Answers to queries, and their conversion to the type that the program asked for.

use crate::sys::client::Out;

/// Up to a matrix of numbers. Make one with `into()`, or with [`Value::normalized`] for colours, normals and depths.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Value {
    numbers: [f64; Self::CAPACITY],
    len: usize,
    as_integers: AsIntegers,
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum AsIntegers {
    Rounded,
    /// [-1, 1] maps to the whole range.
    Normalized,
    /// The same 32 bits, so that a program can set what it read.
    Bits,
}

impl Value {
    const CAPACITY: usize = 16;

    pub fn list<T: Number>(items: &[T]) -> Self {
        let mut numbers = [0.0; Self::CAPACITY];
        numbers.iter_mut().zip(items).for_each(|(number, item)| *number = item.to_f64());
        Self { numbers, len: items.len().min(Self::CAPACITY), as_integers: AsIntegers::Rounded }
    }

    pub fn normalized<T: Number>(items: &[T]) -> Self {
        Self { as_integers: AsIntegers::Normalized, ..Self::list(items) }
    }

    pub fn unscaled(self) -> Self {
        Self { as_integers: AsIntegers::Rounded, ..self }
    }

    pub fn mask(bits: u32) -> Self {
        Self { as_integers: AsIntegers::Bits, ..bits.into() }
    }

    fn numbers(&self) -> impl Iterator<Item = f64> {
        self.numbers[..self.len].iter().copied()
    }

    fn integers(&self) -> impl Iterator<Item = f64> {
        self.numbers().map(|number| match self.as_integers {
            AsIntegers::Rounded => number.round(),
            AsIntegers::Normalized => (number.clamp(-1.0, 1.0) * f64::from(i32::MAX)).round(),
            AsIntegers::Bits => (number as u32).cast_signed().into(),
        })
    }
}

pub trait Number: Copy {
    fn to_f64(self) -> f64;
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Number for $type {
            fn to_f64(self) -> f64 {
                self as f64
            }
        }
    )*};
}

numbers!(u8, u16, i32, u32, i64, u64, usize, isize, f32, f64);

impl Number for bool {
    fn to_f64(self) -> f64 {
        u8::from(self).into()
    }
}

impl<T: Number> From<T> for Value {
    fn from(number: T) -> Self {
        Self::list(&[number])
    }
}

impl<T: Number, const N: usize> From<[T; N]> for Value {
    fn from(numbers: [T; N]) -> Self {
        Self::list(&numbers)
    }
}

impl From<crate::pixel::Rect> for Value {
    fn from(rect: crate::pixel::Rect) -> Self {
        [rect.x, rect.y, rect.width, rect.height].into()
    }
}

/// The last argument of a `glGet*v` command.
#[derive(Clone, Copy)]
pub enum Reply {
    Bools(Out<u8>),
    Ints(Out<i32>),
    Uints(Out<u32>),
    Longs(Out<i64>),
    Ulongs(Out<u64>),
    Floats(Out<f32>),
    Doubles(Out<f64>),
}

impl Reply {
    /// Always succeeds; the `Result` lets a query end with it.
    pub fn send(self, value: impl Into<Value>) -> super::Result {
        let value: Value = value.into();
        self.fill(value.numbers(), value.integers())
    }

    /// For an answer too long for a [`Value`].
    pub fn send_all(self, numbers: impl Iterator<Item = f64> + Clone) -> super::Result {
        self.fill(numbers.clone(), numbers.map(f64::round))
    }

    fn fill(self, numbers: impl Iterator<Item = f64>, integers: impl Iterator<Item = f64>) -> super::Result {
        match self {
            Self::Bools(out) => out.fill(numbers.map(|n| u8::from(n != 0.0))),
            Self::Ints(out) => out.fill(integers.map(|n| n as i32)),
            Self::Uints(out) => out.fill(integers.map(|n| n as u32)),
            Self::Longs(out) => out.fill(integers.map(|n| n as i64)),
            Self::Ulongs(out) => out.fill(integers.map(|n| n as u64)),
            Self::Floats(out) => out.fill(numbers.map(|n| n as f32)),
            Self::Doubles(out) => out.fill(numbers),
        }
        Ok(())
    }
}

/// The room that a command was given for a string, and for its length without the NUL.
pub struct StringReply {
    pub capacity: usize,
    pub length: Out<i32>,
    pub text: Out<u8>,
}

impl StringReply {
    /// Always succeeds; the `Result` lets a query end with it.
    pub fn send(self, text: impl AsRef<[u8]>) -> super::Result {
        let kept = &text.as_ref()[..text.as_ref().len().min(self.capacity.saturating_sub(1))];
        self.text.fill(kept.iter().copied().chain([0]).take(self.capacity));
        self.length.set(0, kept.len() as i32);
        Ok(())
    }
}

/// Clamps to [0, 1]; NaN becomes zero.
pub fn saturate(value: f32) -> f32 {
    if value > 0.0 { value.min(1.0) } else { 0.0 }
}
