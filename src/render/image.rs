//! Records a shader's loads, stores and atomic operations on an image.

use super::{Texels, codec};
use crate::ir::{Atomic, F32, I32, Size, Word, memory};

#[derive(Clone, Copy)]
pub struct ImageAccess {
    pub operation: ImageOperation,
    /// The column, the row and the layer.
    pub coords: [I32; 3],
    pub sample: I32,
}

#[derive(Clone, Copy)]
pub enum ImageOperation {
    Load,
    Store([I32; 4]),
    Atomic(Atomic, I32),
    CompareExchange {
        expected: I32,
        value: I32,
    },
    /// Gives the width, the height, the layers and the samples.
    Size,
}

pub struct BoundImage {
    pub texels: Texels,
    pub first_region: I32,
    pub size: [I32; 3],
}

impl BoundImage {
    /// The region, and the offset of each word of a texel. Outside the image they are -1, which leaves a lane out.
    fn locate(&self, access: &ImageAccess) -> (I32, Vec<I32>) {
        let Texels { format, has_faces, samples } = self.texels;
        let ([x, y, layer], [width, height, layers]) = (access.coords, self.size);
        let samples = I32::from(i32::from(samples));
        let axes = [(x, width), (y, height), (layer, layers), (access.sample, samples)];
        let outside = axes.iter().fold(I32::from(0), |all, &(at, size)| all | at | (size - 1 - at)) >> 31;
        let (region, slice) = match has_faces {
            true => (self.first_region + (layer & !outside), 0.into()),
            false => (self.first_region, layer * samples + access.sample),
        };
        let offset = ((slice * height + y) * width + x) * format.bytes() as i32;
        (region, (0..codec::word_count(format) as i32).map(|word| (offset + 4 * word) | outside).collect())
    }

    pub fn access(&self, access: &ImageAccess) -> [I32; 4] {
        let (format, zero) = (self.texels.format, I32::from(0));
        let (region, offsets) = self.locate(access);
        let size = match format.bytes() {
            1 => Size::Byte,
            2 => Size::Half,
            _ => Size::Word,
        };
        let first = |value| [value, zero, zero, zero];
        match access.operation {
            ImageOperation::Size => [self.size[0], self.size[1], self.size[2], i32::from(self.texels.samples).into()],
            ImageOperation::Load => {
                let words = Vec::from_iter(offsets.iter().map(|&offset| memory::read(region, offset, size)));
                let fields = format.fields().map(|field| (field, codec::decode(&words, field)));
                codec::to_rgba(fields, format.is_integer()).0.map(F32::to_bits)
            }
            ImageOperation::Store(color) => {
                let mut words = vec![zero; offsets.len()];
                for field in format.fields() {
                    let word = &mut words[codec::word_index(field)];
                    *word = *word | codec::encode(color[codec::component(field.channel)].cast(), field);
                }
                offsets.iter().zip(words).for_each(|(&offset, word)| memory::write(region, offset, size, word));
                first(zero)
            }
            _ if format.bytes() != 4 => first(zero),
            ImageOperation::Atomic(operation, value) => first(memory::atomic(operation, region, offsets[0], value)),
            ImageOperation::CompareExchange { expected, value } => {
                first(memory::compare_exchange(region, offsets[0], expected, value))
            }
        }
    }
}
