//! How a row of the table says what its function does.

use super::signature::Signature;
use super::{Argument, bits};
use crate::glsl::{Language, Scalar};
use crate::ir::{Atomic, F32, I32, Mask, Real, Word};

#[derive(Debug)]
pub struct Row {
    pub name: &'static str,
    pub is_available: fn(Language) -> bool,
    pub signatures: &'static [Signature],
    pub body: Body,
}

type OnWords = fn(&[Argument]) -> Vec<I32>;

#[derive(Debug)]
pub enum Body {
    /// Component by component.
    Floats(fn([F32; 3]) -> F32),
    Integers(fn([I32; 3]) -> I32),
    /// For floats and for doubles. The signatures are written for floats.
    Reals([OnWords; 2]),
    Words(OnWords),
    Noise(usize),
    Effect(Effect),
}

#[derive(Debug, Clone, Copy)]
pub enum Effect {
    /// On a buffer or shared variable. `Min` and `Max` follow its sign.
    Atomic(Atomic),
    Counter(CounterOperation),
    Barrier,
    Fence,
    /// Reads an input at another place in the pixel.
    Interpolate,
}

#[derive(Debug, Clone, Copy)]
pub enum CounterOperation {
    Read,
    Increment,
    /// The only one that gives the new value.
    Decrement,
    Subtract,
    Other(Atomic),
}

impl Body {
    /// `None` for those that are more than arithmetic.
    pub fn compute(&self, arguments: &[Argument]) -> Option<Vec<I32>> {
        Some(match self {
            Self::Floats(function) => bits(components(arguments).map(|words| function(words.map(|it| it[0].cast())))),
            Self::Integers(function) => integers(arguments).map(function).collect(),
            Self::Reals(forms) => forms[usize::from(arguments[0].0.numeric()?.scalar == Scalar::Double)](arguments),
            Self::Words(function) => function(arguments),
            Self::Noise(_) | Self::Effect(_) => return None,
        })
    }
}

/// For each component, its words in each argument. A scalar goes with every component, and the last argument stands in
/// for those that a function lacks.
pub fn components<'a, const N: usize>(arguments: &'a [Argument]) -> impl Iterator<Item = [&'a [I32]; N]> {
    let width = |(ty, _): &Argument| ty.numeric().map_or(1, |numeric| numeric.scalar.words());
    let len = arguments.iter().map(|argument| argument.1.len() / width(argument)).max().unwrap_or(0);
    (0..len).map(move |index| {
        std::array::from_fn(|position| {
            let argument = &arguments[position.min(arguments.len() - 1)];
            &argument.1[index * width(argument) % argument.1.len()..][..width(argument)]
        })
    })
}

pub fn integers<const N: usize>(arguments: &[Argument]) -> impl Iterator<Item = [I32; N]> {
    components(arguments).map(|words| words.map(|word| word[0]))
}

/// What a function of reals can give.
pub trait Outcome {
    fn into_words(self) -> Vec<I32>;
}

impl<T: Real> Outcome for T {
    fn into_words(self) -> Vec<I32> {
        self.words()
    }
}

impl Outcome for Mask {
    fn into_words(self) -> Vec<I32> {
        vec![self.cast()]
    }
}

impl<T: Real> Outcome for Vec<T> {
    fn into_words(self) -> Vec<I32> {
        self.into_iter().flat_map(T::words).collect()
    }
}

/// A body that is generic over the type `T` of its reals, from a function of the arguments.
macro_rules! reals {
    (|$arguments:ident| $words:expr) => {{
        fn generic<T: Real>($arguments: &[Argument]) -> Vec<I32> {
            $words
        }
        Body::Reals([generic::<F32>, generic::<F64>])
    }};
}

/// The same from a function of one component of each argument.
macro_rules! each {
    (|$values:pat_param| $result:expr) => {
        reals!(|arguments| {
            let of_one = |$values: [T; 3]| Outcome::into_words($result);
            components(arguments).flat_map(|words| of_one(words.map(T::from_words))).collect()
        })
    };
}

/// The same from a function of all the components of each argument, and the number of rows in the first.
macro_rules! whole {
    (|$values:ident, $rows:pat_param| $result:expr) => {
        reals!(|arguments| {
            let $values = Vec::from_iter(arguments.iter().map(|(_, words)| T::list(words)));
            let $rows = arguments[0].0.numeric().map_or(1, |numeric| usize::from(numeric.rows));
            Outcome::into_words($result)
        })
    };
}

pub(super) use {each, reals, whole};
