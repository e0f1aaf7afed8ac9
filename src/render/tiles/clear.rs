//! A clear, as words to write into attachments.

use super::TileLayout;
use crate::pixel::{Channel, Field, Numeric};
use crate::render::{Clear, ClearColor, codec};

pub struct Fill {
    pub attachment: usize,
    /// The value and the mask of each word of a pixel. The value has no bits outside the mask.
    pub words: [(u32, u32); 4],
    /// Whether nothing of the old pixel remains.
    pub is_unmasked: bool,
}

/// One fill for each attachment that the clear changes.
pub fn fills(clear: &Clear, layout: &TileLayout) -> Vec<Fill> {
    let mut fills: Vec<Fill> = Vec::new();
    let mut set = |attachment: usize, field: Field, word: u32, mask: u32| {
        if fills.iter().all(|fill| fill.attachment != attachment) {
            fills.push(Fill { attachment, words: [(0, 0); 4], is_unmasked: false });
        }
        let fill = fills.iter_mut().find(|fill| fill.attachment == attachment).expect("it was just added");
        let (mask, old) = (mask & codec::word_mask(field), &mut fill.words[codec::word_index(field)]);
        *old = (old.0 & !mask | word & mask, old.1 | mask);
        let is_filled = |field: Field| !fill.words[codec::word_index(field)].1 & codec::word_mask(field) == 0;
        fill.is_unmasked = layout.format(attachment).fields().all(is_filled);
    };
    for (target, request) in clear.colors.iter().enumerate() {
        let (Some((color, written)), Some((attachment, format))) = (request, layout.color(target)) else { continue };
        let (words, mask): ([u32; 4], u32) = match *color {
            ClearColor::Float(color) => (bytemuck::cast(format.encode(color, clear.srgb)), u32::MAX),
            ClearColor::Integer(color) => (bytemuck::cast(format.encode_integer(color)), u32::MAX),
            ClearColor::Index { value, mask } => ([value.into(); 4], mask.into()),
        };
        for field in format.fields().filter(|field| written[codec::component(field.channel)]) {
            set(attachment, field, words[codec::word_index(field)], mask);
        }
    }
    if let (Some(depth), Some((attachment, field))) = (clear.depth, layout.find(Channel::Depth)) {
        // The arithmetic of a fragment, so that one at this depth compares equal.
        let scaled =
            (depth.clamp(0.0, 1.0) * (codec::word_mask(field) >> field.offset) as f32).round_ties_even() as u32;
        set(
            attachment,
            field,
            if field.numeric == Numeric::Float { depth.to_bits() } else { scaled << field.offset },
            u32::MAX,
        );
    }
    if let (Some((value, mask)), Some((attachment, field))) = (clear.stencil, layout.find(Channel::Stencil)) {
        set(attachment, field, u32::from(value) << (field.offset % 32), u32::from(mask) << (field.offset % 32));
    }
    fills
}
