//! The two loops: from pixels to the planes of a chunk, and back.

use super::fields::{decode, encode, shared_exponent};
use super::layout::{Coding, Layout, load, store};
use crate::pixel::codec::{CHUNK, Chunk, MAX_PIXEL_BYTES};
use crate::pixel::kernel::vector::{Instructions, Kernel, MAX_LANES, Vector};
use crate::pixel::{Format, general::Conversion, kernel::prefetch};
use crate::sys::memory::Span;

#[derive(Clone, Copy)]
pub struct Coder {
    pub(super) layout: Layout,
    pub(super) instructions: Instructions,
}

impl Coder {
    /// For colours that a float holds exactly, each in the plane of its channel.
    pub fn of_color(format: Format, converts_srgb: bool) -> Option<Self> {
        let layout = Layout::whole(format, Coding::of_color(format, converts_srgb)?);
        Some(Self { layout, instructions: Instructions::available().next()? })
    }

    /// Decodes the first `len` of `pixels`. Planes that no field goes with stay as they are.
    #[inline]
    pub fn read(&self, pixels: Span, len: usize, chunk: &mut Chunk<f32>) {
        chunk.len = len;
        let (layout, planes) = (&self.layout, &raw mut chunk.planes);
        let (from, whole) = (pixels.slice(0, len * layout.bytes).as_ptr(), whole_vectors(len));
        self.instructions.run(Read { layout, from, planes, pixels: [0, whole] });
        if whole < len {
            let mut rest = [0_u8; MAX_LANES * MAX_PIXEL_BYTES];
            Span::of_mut(&mut rest).copy_from(pixels.slice(whole * layout.bytes, (len - whole) * layout.bytes));
            self.instructions.run(Read { layout, from: rest.as_ptr(), planes, pixels: [whole, len] });
        }
    }

    /// What comes just before `write`, less a clamp that writing makes anyway.
    pub fn sum_and_clamp(&self, conversion: &Conversion, chunk: &mut Chunk<f32>) {
        if !self.layout.coding.is_unit() || conversion.sums_luminance() {
            conversion.sum_and_clamp(chunk);
        }
    }

    /// Encodes `chunk` into the start of `pixels`.
    #[inline]
    pub fn write(&self, chunk: &Chunk<f32>, pixels: Span) {
        let (layout, planes, len) = (&self.layout, &chunk.planes, chunk.len);
        let (to, whole) = (pixels.slice(0, len * layout.bytes).as_mut_ptr(), whole_vectors(len));
        self.instructions.run(Write { layout, to, planes, pixels: [0, whole] });
        if whole < len {
            let mut rest = [0_u8; MAX_LANES * MAX_PIXEL_BYTES];
            self.instructions.run(Write { layout, to: rest.as_mut_ptr(), planes, pixels: [whole, len] });
            let rest = Span::of(&rest[..(len - whole) * layout.bytes]);
            pixels.slice(whole * layout.bytes, rest.len()).copy_from(rest);
        }
    }
}

fn whole_vectors(len: usize) -> usize {
    assert!(len <= CHUNK);
    len / MAX_LANES * MAX_LANES
}

type Planes = [[f32; CHUNK]; 4];

/// In both kernels, `pixels` is a range of the planes that starts at a multiple of [`MAX_LANES`], and the memory has
/// room for as many whole vectors as cover it.
struct Read<'a> {
    layout: &'a Layout,
    from: *const u8,
    planes: *mut Planes,
    pixels: [usize; 2],
}

struct Write<'a> {
    layout: &'a Layout,
    to: *mut u8,
    planes: &'a Planes,
    pixels: [usize; 2],
}

/// Gives each coding a loop of its own. Sizes and unused slots are left to branches, which keeps the code small.
macro_rules! loop_for_each_coding {
    ($kernel:ident) => {
        loop_for_each_coding!($kernel: Bits SignedBits ClampedDepth Unorm Snorm Srgb Half UnsignedFloat SharedExponent);
    };
    ($kernel:ident: $($coding:ident)*) => {
        impl Kernel for $kernel<'_> {
            #[inline(always)]
            fn run<V: Vector>(self) {
                match self.layout.coding {
                    $(Coding::$coding => self.run_as::<V>(Coding::$coding),)*
                }
            }
        }
    };
}

loop_for_each_coding!(Read);
loop_for_each_coding!(Write);

/// The processor's own prefetching falls behind while the other loop runs, so each loop asks for its next chunk.
#[inline(always)]
fn prefetch_next_chunk<V: Vector>(at: *const u8, bytes: usize) {
    let next = at.wrapping_add(CHUNK * bytes);
    prefetch(next);
    if V::LANES * bytes > 64 {
        prefetch(next.wrapping_add(64));
        if V::LANES * bytes > 128 {
            prefetch(next.wrapping_add(128));
            prefetch(next.wrapping_add(192));
        }
    }
}

impl Read<'_> {
    #[inline(always)]
    fn run_as<V: Vector>(self, coding: Coding) {
        let (Layout { bytes, slots, .. }, [mut x, end], mut from) = (*self.layout, self.pixels, self.from);
        let planes = self.planes.cast::<f32>();
        while x < end {
            prefetch_next_chunk::<V>(from, bytes);
            // SAFETY: see the type.
            let words = unsafe { load::<V>(from, bytes) };
            macro_rules! each_slot {
                ($($index:literal)*) => {$(
                    if slots[$index].is_used {
                        let value = decode(coding, &slots[$index], words[$index]);
                        // SAFETY: a plane is whole vectors long.
                        unsafe { value.store::<4>(planes.add(slots[$index].plane * CHUNK + x).cast()) };
                    }
                )*};
            }
            each_slot!(0 1 2 3);
            (x, from) = (x + V::LANES, from.wrapping_add(V::LANES * bytes));
        }
    }
}

impl Write<'_> {
    #[inline(always)]
    fn run_as<V: Vector>(self, coding: Coding) {
        let (Layout { bytes, slots, .. }, [mut x, end], mut to) = (*self.layout, self.pixels, self.to);
        let planes = self.planes.as_ptr().cast::<f32>();
        while x < end {
            prefetch_next_chunk::<V>(to, bytes);
            macro_rules! value {
                ($index:literal) => {
                    // SAFETY: a plane is whole vectors long.
                    unsafe { V::load::<4>(planes.add(slots[$index].plane * CHUNK + x).cast()) }
                };
            }
            let zero = V::splat(0);
            let is_shared = coding == Coding::SharedExponent;
            let exponent = if is_shared { shared_exponent([value!(0), value!(1), value!(2)]) } else { zero };
            macro_rules! each_slot {
                ($($index:literal)*) => {
                    [$(match &slots[$index] {
                        slot if slot.is_used => encode(coding, slot, value!($index), exponent),
                        _ => zero,
                    }),*]
                };
            }
            let words = each_slot!(0 1 2 3);
            // SAFETY: see the type.
            unsafe { store(words, to, bytes) };
            (x, to) = (x + V::LANES, to.wrapping_add(V::LANES * bytes));
        }
    }
}
