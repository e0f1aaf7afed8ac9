//! Any common format to any other, in two vector loops with a chunk of 32-bit planes between them.
//!
//! One loop decodes every field of the source and the other encodes every field of the sink, so the code grows with
//! the number of formats and not with the number of pairs.

mod coder;
mod depth;
mod fields;
mod layout;

pub use coder::Coder;

use super::vector::Instructions;
use crate::pixel::codec::{Chunk, chunks, plane_of};
use crate::pixel::{Channel, Field, Numeric, Rows, Swap, general::Conversion};
use depth::Rescale;
use layout::{Coding, Layout};

pub struct Planar {
    reader: Coder,
    writer: Coder,
    between: Between,
    /// What the planes hold that the source has nothing for.
    defaults: [f32; 4],
}

enum Between {
    Nothing,
    /// Transfer operations, sums and clamping, which need each plane to have its own channel.
    Stages,
    Depth(Rescale),
}

impl Planar {
    pub fn new(conversion: &Conversion, instructions: Instructions) -> Option<Self> {
        let Conversion { source, sink, stages } = *conversion;
        if (stages.swap_source, stages.swap_sink) != (Swap::None, Swap::None) || source.has(Channel::Index) {
            return None;
        }
        let has_stages = stages.operations_on(source).is_some() || conversion.sums_luminance();
        let mut defaults = [0.0, 0.0, 0.0, 1.0];
        let (codings, between) = if source.is_color() != sink.is_color() {
            return None;
        } else if !source.is_color() {
            depth::plan(conversion).filter(|_| !has_stages)?
        } else if source.is_integer() && sink.is_integer() && !has_stages {
            defaults[3] = f32::from_bits(1);
            ([if source.numeric() == Numeric::Sint { Coding::SignedBits } else { Coding::Bits }; 2], Between::Nothing)
        } else {
            let codings = [Coding::of_color(source, stages.decode_srgb)?, Coding::of_color(sink, stages.encode_srgb)?];
            let clamps = stages.clamp && !codings.into_iter().any(Coding::is_unit);
            // An sRGB field tells that it is alpha by its plane.
            let moves_alpha = codings[1] == Coding::Srgb && source.has(Channel::Intensity);
            (codings, if has_stages || clamps || moves_alpha { Between::Stages } else { Between::Nothing })
        };
        let layouts = if matches!(between, Between::Stages) {
            [Layout::whole(source, codings[0]), Layout::whole(sink, codings[1])]
        } else {
            let plane_for = |to: Field| plane_of(conversion.origin(to).unwrap_or(to).channel);
            let if_needed = |from: Field| {
                sink.fields().any(|to| conversion.origin(to) == Some(from)).then(|| plane_of(from.channel))
            };
            [Layout::new(source, codings[0], if_needed), Layout::new(sink, codings[1], |to| Some(plane_for(to)))]
        };
        let [reader, writer] = layouts.map(|layout| Coder { layout, instructions });
        Some(Self { reader, writer, between, defaults })
    }

    pub fn run(&self, conversion: &Conversion, source: &Rows, sink: &Rows) {
        let mut chunk = Chunk { planes: self.defaults.map(|value| [value; _]), len: 0 };
        let keeper = conversion.kept().map(|aspect| {
            let plane = |field: Field| (field.channel == aspect).then(|| plane_of(aspect));
            Coder { layout: Layout::new(sink.format, Coding::Bits, plane), ..self.writer }
        });
        let suppliers = matches!(self.between, Between::Stages).then(|| conversion.suppliers());
        for y in 0..sink.height {
            for (x, len) in chunks(sink.width as usize) {
                let pixels = sink.pixels(x, y, len);
                self.reader.read(source.pixels(x, y, len), len, &mut chunk);
                if let Some(suppliers) = suppliers {
                    chunk.complete(suppliers);
                    conversion.operate(&mut chunk);
                    self.writer.sum_and_clamp(conversion, &mut chunk);
                } else if let Between::Depth(rescale) = &self.between {
                    rescale.run(&mut chunk);
                }
                if let Some(keeper) = &keeper {
                    keeper.read(pixels, len, &mut chunk);
                }
                self.writer.write(&chunk, pixels);
            }
        }
    }
}
