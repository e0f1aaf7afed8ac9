//! The pixel-store modes, and where they put an image's rows.

use super::ClientFormat;
use crate::gl::prelude::*;
use crate::pixel::Extent;
use std::ops::Range;

/// The modes of one direction, packing or unpacking.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PixelStore {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    pub reverses_rows: bool,
    row_length: u32,
    image_height: u32,
    skip_pixels: u32,
    skip_rows: u32,
    skip_images: u32,
    alignment: u32,
    /// A compressed block's width, height and depth, and its bytes. They say which other modes apply to blocks.
    block_size: [u32; 3],
    block_bytes: u32,
}

impl Default for PixelStore {
    fn default() -> Self {
        Self {
            swap_bytes: false,
            lsb_first: false,
            row_length: 0,
            image_height: 0,
            skip_pixels: 0,
            skip_rows: 0,
            skip_images: 0,
            alignment: 4,
            reverses_rows: false,
            block_size: [0; 3],
            block_bytes: 0,
        }
    }
}

/// Where an image lies, in bytes from the pointer that the program passed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Layout {
    /// From the first pixel to the last.
    pub bytes: Range<usize>,
    pub row_pitch: usize,
    pub image_pitch: usize,
    /// How many bits of a bitmap row's first byte are skipped.
    pub first_bit: usize,
}

impl PixelStore {
    /// The modes for the same rows with nothing between them. A bitmap's rows start at `first_bit`.
    pub fn without_gaps(self, width: u32, first_bit: u32) -> Self {
        let (swap_bytes, lsb_first) = (self.swap_bytes, self.lsb_first);
        let row_length = if first_bit > 0 { first_bit + width } else { 0 };
        Self { swap_bytes, lsb_first, row_length, skip_pixels: first_bit, alignment: 1, ..Self::default() }
    }

    /// The modes for compressed blocks of `size` texels, each taken as one pixel.
    pub fn for_blocks(self, [width, height]: [u32; 2], is_volume: bool) -> Result<Self> {
        let applies = |axes: usize, mode: u32| {
            if self.block_bytes > 0 && !self.block_size[..axes].contains(&0) { mode } else { 0 }
        };
        let (skip_pixels, skip_rows) = (applies(1, self.skip_pixels), applies(2, self.skip_rows));
        let skips_blocks = skip_pixels.is_multiple_of(width) && skip_rows.is_multiple_of(height);
        require(skips_blocks, invalid_operation("the skipped pixels or rows are not whole blocks"))?;
        Ok(Self {
            row_length: applies(1, self.row_length).div_ceil(width),
            image_height: applies(2, self.image_height).div_ceil(height),
            skip_pixels: skip_pixels / width,
            skip_rows: skip_rows / height,
            skip_images: if is_volume { applies(3, self.skip_images) } else { 0 },
            alignment: 1,
            ..Self::default()
        })
    }

    /// Image height and skipped images count only if `is_volume`.
    pub fn layout(&self, client: ClientFormat, extent: Extent, is_volume: bool) -> Result<Layout> {
        if extent.width == 0 || extent.height == 0 || extent.layers == 0 {
            return Ok(Layout { bytes: 0..0, row_pitch: 0, image_pitch: 0, first_bit: 0 });
        }
        // Three 32-bit factors and a pixel's size cannot overflow 128 bits.
        let wide = u128::from;
        let chosen = |mode: u32, size: u32| wide(if mode > 0 { mode } else { size });
        let pixel_bits = if client.is_bitmap { 1 } else { 8 * client.format.bytes() as u128 };
        let row_bytes = (chosen(self.row_length, extent.width) * pixel_bits).div_ceil(8);
        let row_pitch = row_bytes.next_multiple_of(wide(self.alignment));
        let image_pitch = if is_volume { row_pitch * chosen(self.image_height, extent.height) } else { 0 };
        let skipped_bits = wide(self.skip_pixels) * pixel_bits;
        let start = wide(self.skip_images) * image_pitch + wide(self.skip_rows) * row_pitch + skipped_bits / 8;
        let last_row = wide(extent.layers - 1) * image_pitch + wide(extent.height - 1) * row_pitch;
        let end = start + last_row + (skipped_bits % 8 + wide(extent.width) * pixel_bits).div_ceil(8);
        require(end <= isize::MAX as u128, invalid_operation("the image is larger than the address space"))?;
        Ok(Layout {
            bytes: start as usize..end as usize,
            row_pitch: row_pitch as usize,
            image_pitch: image_pitch as usize,
            first_bit: (skipped_bits % 8) as usize,
        })
    }
}

enum Mode<'a> {
    Flag(&'a mut bool),
    Count(&'a mut u32),
    Alignment(&'a mut u32),
}

impl Context {
    fn store_mode(&mut self, name: GLenum) -> Option<Mode<'_>> {
        use Mode::*;
        const BLOCKS: Features = ARB_compressed_texture_pixel_storage;
        let (pack, unpack) = (&mut self.pixels.pack, &mut self.pixels.unpack);
        let (mode, providers) = match name {
            GL_PACK_SWAP_BYTES => (Flag(&mut pack.swap_bytes), DESKTOP),
            GL_PACK_LSB_FIRST => (Flag(&mut pack.lsb_first), DESKTOP),
            GL_PACK_ROW_LENGTH => (Count(&mut pack.row_length), ALL),
            GL_PACK_IMAGE_HEIGHT => (Count(&mut pack.image_height), DESKTOP),
            GL_PACK_SKIP_PIXELS => (Count(&mut pack.skip_pixels), ALL),
            GL_PACK_SKIP_ROWS => (Count(&mut pack.skip_rows), ALL),
            GL_PACK_SKIP_IMAGES => (Count(&mut pack.skip_images), DESKTOP),
            GL_PACK_ALIGNMENT => (Alignment(&mut pack.alignment), ALL),
            GL_UNPACK_SWAP_BYTES => (Flag(&mut unpack.swap_bytes), DESKTOP),
            GL_UNPACK_LSB_FIRST => (Flag(&mut unpack.lsb_first), DESKTOP),
            GL_UNPACK_ROW_LENGTH => (Count(&mut unpack.row_length), ALL),
            GL_UNPACK_IMAGE_HEIGHT => (Count(&mut unpack.image_height), ALL),
            GL_UNPACK_SKIP_PIXELS => (Count(&mut unpack.skip_pixels), ALL),
            GL_UNPACK_SKIP_ROWS => (Count(&mut unpack.skip_rows), ALL),
            GL_UNPACK_SKIP_IMAGES => (Count(&mut unpack.skip_images), ALL),
            GL_UNPACK_ALIGNMENT => (Alignment(&mut unpack.alignment), ALL),
            GL_PACK_REVERSE_ROW_ORDER_ANGLE => (Flag(&mut pack.reverses_rows), ANGLE_pack_reverse_row_order),
            GL_PACK_INVERT_MESA => (Flag(&mut pack.reverses_rows), MESA_pack_invert),
            GL_PACK_COMPRESSED_BLOCK_WIDTH => (Count(&mut pack.block_size[0]), BLOCKS),
            GL_PACK_COMPRESSED_BLOCK_HEIGHT => (Count(&mut pack.block_size[1]), BLOCKS),
            GL_PACK_COMPRESSED_BLOCK_DEPTH => (Count(&mut pack.block_size[2]), BLOCKS),
            GL_PACK_COMPRESSED_BLOCK_SIZE => (Count(&mut pack.block_bytes), BLOCKS),
            GL_UNPACK_COMPRESSED_BLOCK_WIDTH => (Count(&mut unpack.block_size[0]), BLOCKS),
            GL_UNPACK_COMPRESSED_BLOCK_HEIGHT => (Count(&mut unpack.block_size[1]), BLOCKS),
            GL_UNPACK_COMPRESSED_BLOCK_DEPTH => (Count(&mut unpack.block_size[2]), BLOCKS),
            GL_UNPACK_COMPRESSED_BLOCK_SIZE => (Count(&mut unpack.block_bytes), BLOCKS),
            _ => return None,
        };
        providers.has(self.features).then_some(mode)
    }

    #[doc(alias = "glPixelStore{f,i}")]
    pub fn pixel_store(&mut self, name: GLenum, value: Params) -> Result {
        let number = value.int()?;
        match self.store_mode(name).ok_or(invalid_enum("unknown pixel-store mode"))? {
            Mode::Flag(flag) => *flag = value.bool()?,
            Mode::Count(count) => *count = number.try_into().map_err(|_| invalid_value("the mode is negative"))?,
            Mode::Alignment(alignment) => {
                require(matches!(number, 1 | 2 | 4 | 8), invalid_value("the alignment is not 1, 2, 4 or 8"))?;
                *alignment = number as u32;
            }
        }
        Ok(())
    }

    pub(in crate::gl) fn store_state(&mut self, name: GLenum) -> Result<Option<Value>> {
        Ok(self.store_mode(name).map(|mode| match mode {
            Mode::Flag(flag) => (*flag).into(),
            Mode::Count(number) | Mode::Alignment(number) => (*number).into(),
        }))
    }
}
