//! Images in the program's memory or in a pixel buffer.

use super::store::Layout;
use super::{ClientFormat, PixelStore};
use crate::gl::buffer::BufferTarget;
use crate::gl::prelude::*;
use crate::pixel::{self, Bits, Channel, Compression, Extent, Luminance, Rows, Stages, Swap};
use crate::sys::memory::{Span, Storage, try_vec};
use bytemuck::Pod;
use std::sync::Arc;

/// What a command's pointer argument refers to.
pub(in crate::gl) enum Memory {
    Program(Span<'static>),
    Buffer { storage: Arc<Storage>, offset: usize },
}

impl Memory {
    /// From the pointer on.
    pub fn span(&self) -> Span<'_> {
        match self {
            Self::Program(span) => *span,
            Self::Buffer { storage, offset } => storage.span().slice(*offset, storage.span().len() - offset),
        }
    }
}

/// An image that lies wholly inside its memory.
pub struct ClientPixels {
    memory: Memory,
    client: ClientFormat,
    extent: Extent,
    store: PixelStore,
    layout: Layout,
}

impl ClientPixels {
    fn start_of(&self, layer: u32) -> usize {
        self.layout.bytes.start + layer as usize * self.layout.image_pitch
    }

    pub fn rows(&self, layer: u32) -> Rows<'_> {
        let (Extent { width, height, .. }, pitch) = (self.extent, self.layout.row_pitch as isize);
        let (span, first) = (self.memory.span(), self.start_of(layer));
        let rows = Rows { span, first, pitch, width, height, format: self.client.format };
        if self.store.reverses_rows { rows.flipped() } else { rows }
    }

    /// `area` of one layer of a bitmap, which must not be empty.
    pub fn bits(&self, layer: u32, area: Rect) -> Bits<'_> {
        let start = self.start_of(layer) + area.y as usize * self.layout.row_pitch;
        let span = self.memory.span().slice(start, self.layout.bytes.end - start);
        let (first_bit, pitch) = (self.layout.first_bit + area.x as usize, self.layout.row_pitch);
        let (width, height, lsb_first) = (area.width as u32, area.height as u32, self.store.lsb_first);
        Bits { span, first_bit, pitch, width, height, lsb_first }
    }

    fn swap(&self) -> Swap {
        if self.store.swap_bytes { Swap::of_elements(self.client.element.into()) } else { Swap::None }
    }

    /// Converts `area` of one layer into `sink`.
    pub fn read(&self, layer: u32, area: Rect, sink: Rows, stages: Stages) -> Result {
        if area.is_empty() {
            return Ok(());
        }
        if !self.client.is_bitmap {
            let stages = Stages { swap_source: self.swap(), ..stages };
            return Ok(pixel::transfer(self.rows(layer).crop(area), sink, &stages)?);
        }
        let bytes = self.bits(layer, area).to_bytes(1)?;
        let source = Rows::tight(Span::of(&bytes), self.client.format, area.width as u32, area.height as u32);
        Ok(pixel::transfer(source, sink, &stages)?)
    }

    /// Converts `source` into `area` of one layer.
    pub fn write(&self, layer: u32, area: Rect, source: Rows, stages: Stages) -> Result {
        if area.is_empty() {
            return Ok(());
        }
        if !self.client.is_bitmap {
            let stages = Stages { swap_sink: self.swap(), ..stages };
            return Ok(pixel::transfer(source, self.rows(layer).crop(area), &stages)?);
        }
        let mut bytes = try_vec(0u8, area.width as usize * area.height as usize)?;
        let sink = Rows::tight(Span::of_mut(&mut bytes), self.client.format, area.width as u32, area.height as u32);
        pixel::transfer(source, sink, &stages)?;
        self.bits(layer, area).write(&bytes);
        Ok(())
    }

    /// A copy of the pixels alone, and the modes that describe it.
    pub fn to_tight(&self) -> Result<(Vec<u8>, PixelStore)> {
        let store = self.store.without_gaps(self.extent.width, self.layout.first_bit as u32);
        let tight = store.layout(self.client, self.extent, true)?;
        let mut bytes = try_vec(0, tight.bytes.end)?;
        for (index, row) in bytes.chunks_mut(tight.row_pitch.max(1)).enumerate() {
            let height = self.extent.height as usize;
            let start = self.start_of((index / height) as u32) + index % height * self.layout.row_pitch;
            Span::of_mut(row).copy_from(self.memory.span().slice(start, tight.row_pitch));
        }
        Ok((bytes, store))
    }

    pub fn bounds(&self) -> Rect {
        Rect::sized(self.extent.width, self.extent.height)
    }
}

/// The pointer argument of a pixel command. Its direction says which buffer binding applies.
pub(in crate::gl) trait PixelPointer: Copy {
    const BUFFER: BufferTarget;
    type Element;
    fn offset(self) -> usize;
    /// `None` for a null pointer.
    fn elements(self, count: usize) -> Option<Span<'static>>;
}

macro_rules! pixel_pointers {
    ($($pointer:ident => $buffer:ident),*) => {$(
        impl<T: Pod> PixelPointer for $pointer<T> {
            const BUFFER: BufferTarget = BufferTarget::$buffer;
            type Element = T;

            fn offset(self) -> usize {
                self.address()
            }

            fn elements(self, count: usize) -> Option<Span<'static>> {
                self.span(count).ok().filter(|_| !self.is_null())
            }
        }
    )*};
}

pixel_pointers!(In => PixelUnpack, Out => PixelPack);

const MISALIGNED: Error = invalid_operation("the offset into the buffer is not a multiple of the type's size");

impl Context {
    /// The `count` elements at `pointer`. `None` if it is null and no buffer is bound.
    pub(in crate::gl) fn pixel_memory<P: PixelPointer>(&self, pointer: P, count: usize) -> Result<Option<Memory>> {
        let buffer = if self.lists.is_executing() { None } else { self.buffer_contents(P::BUFFER)? };
        let Some(storage) = buffer else {
            self.pixels.pack_limits.admit(count * size_of::<P::Element>())?;
            return Ok(pointer.elements(count).map(Memory::Program));
        };
        let (offset, size) = (if count == 0 { 0 } else { pointer.offset() }, size_of::<P::Element>());
        require(offset.is_multiple_of(size), MISALIGNED)?;
        storage.span().get(offset, count * size).ok_or(invalid_operation("the pixels reach beyond the buffer"))?;
        Ok(Some(Memory::Buffer { storage, offset }))
    }

    /// As [`Self::pixel_memory`], for a command that writes there.
    pub(in crate::gl) fn pack_memory<T: Pod>(&mut self, pointer: Out<T>, count: usize) -> Result<Option<Memory>> {
        self.prepare_pack_buffer();
        self.pixel_memory(pointer, count)
    }

    /// Queued drawing may still sample the buffer through a buffer texture.
    fn prepare_pack_buffer(&mut self) {
        if let Some(buffer) = self.buffer_binding(BufferTarget::PixelPack).clone() {
            self.prepare_buffer_write(&buffer.lock());
        }
    }

    fn client_pixels(
        &self,
        store: PixelStore,
        client: ClientFormat,
        extent: Extent,
        is_volume: bool,
        pointer: impl PixelPointer,
    ) -> Result<Option<ClientPixels>> {
        let layout = store.layout(client, extent, is_volume)?;
        let memory = self.pixel_memory(pointer, layout.bytes.end)?;
        if let Some(Memory::Buffer { offset, .. }) = memory {
            require(offset.is_multiple_of(client.element.into()), MISALIGNED)?;
        }
        Ok(memory.map(|memory| ClientPixels { memory, client, extent, store, layout }))
    }

    /// The image that a command takes in. `None` if the pointer is null and no buffer is bound.
    pub(in crate::gl) fn unpack_source(
        &self,
        client: ClientFormat,
        extent: Extent,
        is_volume: bool,
        pointer: In<u8>,
    ) -> Result<Option<ClientPixels>> {
        self.client_pixels(self.pixels.unpack, client, extent, is_volume, pointer)
    }

    /// The image that a command fills. `None` if the pointer is null and no buffer is bound.
    pub(in crate::gl) fn pack_sink(
        &mut self,
        client: ClientFormat,
        extent: Extent,
        is_volume: bool,
        pointer: Out<u8>,
    ) -> Result<Option<ClientPixels>> {
        self.prepare_pack_buffer();
        self.client_pixels(self.pixels.pack, client, extent, is_volume, pointer)
    }

    /// The compressed blocks, each as one opaque pixel, that a command takes in for `texels`.
    pub(in crate::gl) fn unpack_blocks(
        &self,
        compression: Compression,
        texels: Extent,
        is_volume: bool,
        pointer: In<u8>,
    ) -> Result<Option<ClientPixels>> {
        // A display list keeps the blocks with no gaps.
        let store = if self.lists.is_executing() { PixelStore::default() } else { self.pixels.unpack };
        self.client_blocks(store, compression, texels, is_volume, pointer)
    }

    /// The blocks that a command fills.
    pub(in crate::gl) fn pack_blocks(
        &mut self,
        compression: Compression,
        texels: Extent,
        is_volume: bool,
        pointer: Out<u8>,
    ) -> Result<Option<ClientPixels>> {
        self.prepare_pack_buffer();
        self.client_blocks(self.pixels.pack, compression, texels, is_volume, pointer)
    }

    fn client_blocks(
        &self,
        store: PixelStore,
        compression: Compression,
        texels: Extent,
        is_volume: bool,
        pointer: impl PixelPointer,
    ) -> Result<Option<ClientPixels>> {
        let [width, height] = compression.block_size();
        let client = ClientFormat { format: compression.block_format(), element: 1, is_bitmap: false };
        let extent = Extent { width: texels.width.div_ceil(width), height: texels.height.div_ceil(height), ..texels };
        self.client_pixels(store.for_blocks([width, height], is_volume)?, client, extent, is_volume, pointer)
    }

    /// Converts one layer of an image of so many dimensions into `sink`, through the pixel-transfer stages.
    pub(in crate::gl) fn unpack(&self, source: &ClientPixels, dimensions: usize, layer: u32, sink: Rows) -> Result {
        let (clamp, imaging) = (sink.format.has(Channel::Depth), self.imaging(dimensions, sink.format));
        source.read(layer, source.bounds(), sink, Stages { clamp, imaging: imaging.as_ref(), ..self.pixels.stages() })
    }

    /// Converts texels into one layer, as `glGetTexImage` does: with no pixel transfer.
    pub(in crate::gl) fn pack_texels(&self, texels: Rows, sink: &ClientPixels, layer: u32) -> Result {
        sink.write(layer, sink.bounds(), texels, Stages { luminance: Luminance::RedOnly, ..Stages::default() })
    }
}
