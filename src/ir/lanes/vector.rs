//! Short vectors of lane values. They are only a notation: each component is recorded by itself.

use super::{F32, Mask};
use std::{array, ops};

#[derive(Debug, Clone, Copy)]
pub struct Vec3(pub [F32; 3]);

#[derive(Debug, Clone, Copy)]
pub struct Vec4(pub [F32; 4]);

macro_rules! vector {
    ($type:ident, $len:literal) => {
        impl $type {
            pub fn from_fn(component: impl FnMut(usize) -> F32) -> Self {
                Self(array::from_fn(component))
            }

            pub fn map(self, function: impl FnMut(F32) -> F32) -> Self {
                Self(self.0.map(function))
            }

            pub fn zip(self, other: impl Into<Self>, function: impl Fn(F32, F32) -> F32) -> Self {
                let other: Self = other.into();
                Self::from_fn(|index| function(self[index], other[index]))
            }

            pub fn dot(self, other: Self) -> F32 {
                (1..$len).fold(self[0] * other[0], |sum, index| self[index].mul_add(other[index], sum))
            }

            pub fn mul_add(self, factor: impl Into<Self>, addend: Self) -> Self {
                let factor: Self = factor.into();
                Self::from_fn(|index| self[index].mul_add(factor[index], addend[index]))
            }

            pub fn saturate(self) -> Self {
                self.map(F32::saturate)
            }

            /// `self` at weight 0, and `other` at weight 1.
            pub fn lerp(self, other: Self, weight: impl Into<Self>) -> Self {
                (other - self).mul_add(weight, self)
            }

            pub fn select(mask: Mask, set: Self, clear: Self) -> Self {
                set.zip(clear, |set, clear| mask.select(set, clear))
            }
        }

        impl From<F32> for $type {
            fn from(value: F32) -> Self {
                Self([value; $len])
            }
        }

        impl From<f32> for $type {
            fn from(value: f32) -> Self {
                F32::from(value).into()
            }
        }

        impl From<[f32; $len]> for $type {
            fn from(values: [f32; $len]) -> Self {
                Self(values.map(F32::from))
            }
        }

        impl ops::Index<usize> for $type {
            type Output = F32;

            fn index(&self, index: usize) -> &F32 {
                &self.0[index]
            }
        }

        impl ops::Neg for $type {
            type Output = Self;

            fn neg(self) -> Self {
                self.map(|component| -component)
            }
        }

        vector!($type: Add::add, Sub::sub, Mul::mul, Div::div);
    };
    ($type:ident: $($trait:ident::$method:ident),*) => {$(
        impl<T: Into<$type>> ops::$trait<T> for $type {
            type Output = Self;

            fn $method(self, other: T) -> Self {
                self.zip(other, ops::$trait::$method)
            }
        }
    )*};
}

vector!(Vec3, 3);
vector!(Vec4, 4);

impl Vec3 {
    pub fn extend(self, w: impl Into<F32>) -> Vec4 {
        Vec4([self[0], self[1], self[2], w.into()])
    }

    /// A zero vector stays zero.
    pub fn normalize(self) -> Self {
        self * (1.0 / self.dot(self).max(f32::MIN_POSITIVE).sqrt())
    }
}

impl Vec4 {
    pub fn xyz(self) -> Vec3 {
        Vec3([self[0], self[1], self[2]])
    }
}
