//! Records the reading of vertex inputs.

use super::uniforms::{Recorder, Source};
use crate::ir::{F32, I32, Region, Vec4, Word, io};
use crate::pixel::{Field, Numeric};
use crate::render::{InputFormat, VertexInput, codec};

/// All that the recorded code depends on.
#[derive(Clone, Copy, Hash)]
pub enum InputKey {
    Constant,
    Array(InputFormat, Rate),
}

#[derive(Clone, Copy, Hash)]
pub enum Rate {
    Vertex,
    Instance,
    SeveralInstances,
}

impl InputKey {
    pub fn of(input: &VertexInput) -> Self {
        let VertexInput::Array(array) = input else { return Self::Constant };
        let rate = match array.divisor {
            0 => Rate::Vertex,
            1 => Rate::Instance,
            _ => Rate::SeveralInstances,
        };
        Self::Array(array.format, rate)
    }
}

/// A fact about an input that reaches the code as a uniform.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum InputWord {
    Constant(u8),
    Stride,
    Divisor,
    LastOffset,
    /// The bytes that a copy of the array leaves out at its start.
    Skipped,
}

impl InputWord {
    pub fn read(self, input: &VertexInput) -> u32 {
        match (self, input) {
            (Self::Constant(component), VertexInput::Constant(bits)) => bits[usize::from(component)],
            (Self::Stride, VertexInput::Array(array)) => array.stride,
            (Self::Divisor, VertexInput::Array(array)) => array.divisor,
            (Self::LastOffset, VertexInput::Array(array)) => Region::new(array.data).last_byte_offset(),
            _ => 0,
        }
    }
}

/// Which vertex a lane has.
#[derive(Clone, Copy)]
pub struct VertexIds {
    pub vertex: I32,
    pub instance: I32,
    pub base_instance: I32,
}

pub fn fetch(recorder: &Recorder, place: u8, key: InputKey, ids: VertexIds) -> Vec4 {
    let uniform = |word| recorder.read::<I32>(Source::Input(place, word));
    let InputKey::Array(format, rate) = key else {
        return Vec4::from_fn(|component| uniform(InputWord::Constant(component as u8)).cast());
    };
    let element = match rate {
        Rate::Vertex => ids.vertex,
        Rate::Instance => ids.base_instance + ids.instance,
        Rate::SeveralInstances => ids.base_instance + ids.instance.unsigned_div(uniform(InputWord::Divisor)),
    };
    let (region, start) =
        (recorder.read(Source::InputRegion(place)), element * uniform(InputWord::Stride) - uniform(InputWord::Skipped));
    let mut words = io::gather_words_at_byte(region, start, format.bytes().div_ceil(4));
    if let Some(partial) = words.get_mut(format.bytes() / 4) {
        // At the very end of the array, it was read from a little earlier.
        let offset = start + (format.bytes() & !3) as i32;
        *partial = partial.unsigned_shr((offset - offset.unsigned_min(uniform(InputWord::LastOffset))) * 8);
    }
    let completed = |count: u8, value: &dyn Fn(usize) -> F32| {
        Vec4::from_fn(|index| if index < count.into() { value(index) } else { f32::from(index == 3).into() })
    };
    let scaled = |field: Field| match field.numeric {
        Numeric::Uint | Numeric::Sint => codec::to_float(codec::extract(&words, field), field),
        _ => codec::decode(&words, field),
    };
    match format {
        InputFormat::Float(format) => codec::to_rgba(format.fields().map(|field| (field, scaled(field))), false),
        InputFormat::Integer(format) => codec::to_rgba(format.fields().map(|f| (f, codec::decode(&words, f))), true),
        InputFormat::Double(count) => completed(count, &|index| narrow(words[2 * index], words[2 * index + 1])),
        InputFormat::Long(_) => Vec4::from_fn(|index| words.get(index).map_or(0.0.into(), |word| word.cast())),
        InputFormat::Fixed(count) => completed(count, &|index| words[index].to_f32() / 65536.0),
    }
}

/// The float nearest to a double. What is too small for a normal float becomes zero.
fn narrow(low: I32, high: I32) -> F32 {
    let rebiased = (high & i32::MAX) - ((1023 - 127) << 20);
    let truncated = rebiased << 3 | low.unsigned_shr(29);
    let round_up = ((low & 0x1fff_ffff) + (truncated & 1)).gt(0x1000_0000);
    let magnitude = rebiased.lt(255 << 20).select(truncated - round_up.cast::<I32>(), I32::from(255 << 23));
    (rebiased.lt(1 << 20).select(0.into(), magnitude) | high & i32::MIN).cast()
}
