//! Where the fields of a vector of pixels are, and how they get into registers and back.
//!
//! A pixel has four slots, each of which may hold a field. In pixels of up to four bytes they all lie in the one word;
//! in those of up to eight, two in each; and in larger ones, each has a word of its own.

use crate::pixel::codec::plane_of;
use crate::pixel::kernel::vector::{Divisor, Vector};
use crate::pixel::{Field, Format, Numeric};

/// What a plane holds for a field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coding {
    /// An unsigned integer or a 32-bit float, as it is. Writing limits it to the field.
    Bits,
    SignedBits,
    /// As `Bits`, but reading clamps a float depth.
    ClampedDepth,
    /// These are floats in the plane.
    Unorm,
    Snorm,
    Srgb,
    Half,
    UnsignedFloat,
    SharedExponent,
}

impl Coding {
    /// Whether its values lie between 0 and 1.
    pub fn is_unit(self) -> bool {
        matches!(self, Self::Unorm | Self::Srgb)
    }

    /// For colours that a float holds exactly.
    pub fn of_color(format: Format, converts_srgb: bool) -> Option<Self> {
        let bits = format.fields().next()?.bits;
        let coding = match format.numeric() {
            _ if format.needs_f64() => return None,
            Numeric::Uint | Numeric::Sint => return None,
            Numeric::Srgb if converts_srgb => Self::Srgb,
            Numeric::Unorm | Numeric::Srgb => Self::Unorm,
            Numeric::Snorm => Self::Snorm,
            Numeric::Float if bits == 32 => Self::Bits,
            Numeric::Float if bits == 16 => Self::Half,
            Numeric::Float => Self::UnsignedFloat,
            Numeric::SharedExponent => Self::SharedExponent,
        };
        Some(coding)
    }
}

#[derive(Clone, Copy, Default)]
pub struct Slot {
    pub is_used: bool,
    pub plane: usize,
    pub bits: u32,
    pub mask: u32,
    /// Bits of the word under the field, and bits that are not part of it.
    pub below: u32,
    pub spare: u32,
    /// The range of integers that it stores.
    pub least: i32,
    pub greatest: u32,
    pub divisor: Divisor,
}

#[derive(Clone, Copy)]
pub struct Layout {
    pub bytes: usize,
    pub coding: Coding,
    pub slots: [Slot; 4],
}

impl Layout {
    /// `plane` says which plane a field goes with, if any.
    pub fn new(format: Format, coding: Coding, plane: impl Fn(Field) -> Option<usize>) -> Self {
        let (bytes, mut slots) = (format.bytes(), [Slot::default(); 4]);
        let slots_per_word = 4 / bytes.div_ceil(4);
        for field in format.fields() {
            let Some(plane) = plane(field) else { continue };
            let in_word = &mut slots[usize::from(field.offset / 32) * slots_per_word..][..slots_per_word];
            let is_signed = matches!(field.numeric, Numeric::Snorm | Numeric::Sint);
            *in_word.iter_mut().find(|slot| !slot.is_used).expect("a word has no more fields than slots") = Slot {
                is_used: true,
                plane,
                bits: field.bits.into(),
                mask: field.mask(),
                below: (field.offset % 32).into(),
                spare: (32 - field.bits).into(),
                least: if is_signed { !field.max() as i32 } else { 0 },
                greatest: field.max(),
                divisor: Divisor::new(field.max()),
            };
        }
        Self { bytes, coding, slots }
    }

    /// Each field goes with the plane of its channel.
    pub fn whole(format: Format, coding: Coding) -> Self {
        Self::new(format, coding, |field| Some(plane_of(field.channel)))
    }
}

const NONE: u8 = 128;
/// These pad pixels of three and six bytes to whole words, and take the padding out.
const PAD_THREES: [u8; 16] = [0, 1, 2, NONE, 3, 4, 5, NONE, 6, 7, 8, NONE, 9, 10, 11, NONE];
const PAD_SIXES: [u8; 16] = [0, 1, 2, 3, 4, 5, NONE, NONE, 6, 7, 8, 9, 10, 11, NONE, NONE];
const JOIN_THREES: [u8; 16] = [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, NONE, NONE, NONE, NONE];
const JOIN_SIXES: [u8; 16] = [0, 1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13, NONE, NONE, NONE, NONE];

/// The word that each slot lies in.
///
/// # Safety
/// A vector of pixels of `bytes` each must be readable.
#[inline(always)]
pub unsafe fn load<V: Vector>(from: *const u8, bytes: usize) -> [V; 4] {
    macro_rules! part {
        ($size:literal, $index:literal) => {
            // SAFETY: the parts that each arm takes add up to the pixels.
            unsafe { V::load::<$size>(from.add($index * $size * V::LANES)) }
        };
    }
    if bytes <= 4 {
        let word = match bytes {
            4 => part!(4, 0),
            1 => part!(1, 0),
            2 => part!(2, 0),
            _ => part!(3, 0).shuffle_bytes(V::repeat(PAD_THREES)),
        };
        [word; 4]
    } else if bytes <= 8 {
        let [low, high] = match bytes {
            8 => part!(4, 0).unzip(part!(4, 1)),
            _ => part!(3, 0).shuffle_bytes(V::repeat(PAD_SIXES)).unzip(part!(3, 1).shuffle_bytes(V::repeat(PAD_SIXES))),
        };
        [low, low, high, high]
    } else {
        let [a, b, c, d] = match bytes {
            16 => [part!(4, 0), part!(4, 1), part!(4, 2), part!(4, 3)],
            _ => [part!(3, 0), part!(3, 1), part!(3, 2), part!(3, 3)],
        };
        let (early, late) = (a.unzip(b), c.unzip(d));
        let ([first, third], [second, fourth]) = (early[0].unzip(late[0]), early[1].unzip(late[1]));
        [first, second, third, fourth]
    }
}

/// Joins the slots, each of which has its field in place and zeros elsewhere.
///
/// # Safety
/// A vector of pixels of `bytes` each must be writable.
#[inline(always)]
pub unsafe fn store<V: Vector>([first, second, third, fourth]: [V; 4], to: *mut u8, bytes: usize) {
    macro_rules! parts {
        ($size:literal: $($index:literal $part:expr),*) => {{$(
            let part = $part;
            // SAFETY: the parts that each arm gives add up to the pixels.
            unsafe { part.store::<$size>(to.add($index * $size * V::LANES)) };
        )*}};
    }
    if bytes <= 4 {
        let word = first.or(second).or(third).or(fourth);
        match bytes {
            4 => parts!(4: 0 word),
            1 => parts!(1: 0 word),
            2 => parts!(2: 0 word),
            _ => parts!(3: 0 word.shuffle_bytes(V::repeat(JOIN_THREES))),
        }
    } else if bytes <= 8 {
        let [a, b] = first.or(second).zip(third.or(fourth));
        match bytes {
            8 => parts!(4: 0 a, 1 b),
            _ => parts!(3: 0 a.shuffle_bytes(V::repeat(JOIN_SIXES)), 1 b.shuffle_bytes(V::repeat(JOIN_SIXES))),
        }
    } else {
        let (even, odd) = (first.zip(third), second.zip(fourth));
        let ([a, b], [c, d]) = (even[0].zip(odd[0]), even[1].zip(odd[1]));
        match bytes {
            16 => parts!(4: 0 a, 1 b, 2 c, 3 d),
            _ => parts!(3: 0 a, 1 b, 2 c, 3 d),
        }
    }
}
