//! Compressed images. Each keeps its blocks, for reading back, beside the decoded texels that everything else uses.

use super::image::{Region, TextureImage};
use crate::gl::prelude::*;
use crate::pixel::{Blocks, Compression, Extent, Format, Image, Rows};
use crate::render::Renderer;
use crate::sys::memory::Storage;
use parking_lot::Mutex;
use std::sync::Arc;

/// The blocks of all the layers of a level, which its views share.
struct Store {
    bytes: Storage,
    extent: Extent,
    /// A view may read the blocks as another format, signed for unsigned say. Each reading has texels of its own.
    readings: Mutex<Vec<(Compression, Arc<Image>)>>,
}

impl Store {
    /// The blocks of one layer, from a texel at which one starts.
    fn at(&self, compression: Compression, [x, y, layer]: [u32; 3]) -> Blocks<'_> {
        let (pitch, span) = (compression.row_bytes(self.extent.width), self.bytes.span());
        let row = layer as usize * compression.rows(self.extent.height) + compression.rows(y);
        let start = row * pitch + compression.row_bytes(x);
        Blocks { compression, span: span.slice(start, span.len() - start), pitch }
    }

    fn decode(&self, compression: Compression, texels: &Image, region: Region) {
        for slice in region.slices() {
            self.at(compression, slice.origin).decompress(texels.rows(slice.origin[2], 0).crop(slice.rect()));
        }
    }
}

/// An image's part of a store.
#[derive(Clone)]
pub struct StoredBlocks {
    store: Arc<Store>,
    compression: Compression,
    first_layer: u32,
}

impl StoredBlocks {
    /// All zero, for `texels` to be decoded from.
    pub fn new(compression: Compression, texels: Arc<Image>) -> Result<Self> {
        let extent = texels.extent();
        let bytes = Storage::zeroed(compression.byte_size([extent.width, extent.height, extent.layers]))?;
        let store = Store { bytes, extent, readings: Mutex::new(vec![(compression, texels)]) };
        Ok(Self { store: Arc::new(store), compression, first_layer: 0 })
    }

    /// The same blocks from `first_layer` on, read as `compression`, and so many layers of their texels.
    pub fn view(
        &self,
        compression: Compression,
        format: Format,
        first_layer: u32,
        layers: u32,
    ) -> Result<(Self, Image)> {
        let (store, first_layer) = (&self.store, self.first_layer + first_layer);
        let mut readings = store.readings.lock();
        let texels = match readings.iter().find(|reading| reading.0 == compression) {
            Some((_, texels)) => texels.clone(),
            None => {
                let Extent { width, height, layers } = store.extent;
                let texels = Arc::new(Image::stack(format, store.extent, 1)?);
                store.decode(compression, &texels, Region::whole([width, height, layers]));
                readings.push((compression, texels.clone()));
                texels
            }
        };
        let view = texels.view(format, first_layer..first_layer + layers);
        Ok((Self { store: store.clone(), compression, first_layer }, view))
    }

    fn in_store(&self, mut region: Region) -> Region {
        region.origin[2] += self.first_layer;
        region
    }

    fn of_slice(&self, slice: Region) -> Blocks<'_> {
        self.store.at(self.compression, self.in_store(slice).origin)
    }

    /// The blocks of the first slice of `region`, each as one opaque pixel.
    pub fn rows(&self, region: Region) -> Rows<'_> {
        let Blocks { compression, span, pitch } = self.of_slice(region);
        let [width, height] = [0, 1].map(|axis| region.size[axis].div_ceil(compression.block_size()[axis]));
        Rows { pitch: pitch as isize, ..Rows::tight(span, compression.block_format(), width, height) }
    }
}

pub fn copy_rows(source: Rows, sink: Rows) {
    (0..source.height).for_each(|y| sink.row(y).copy_from(source.row(y)));
}

impl TextureImage {
    /// Completes the drawing that a change to the texels or the blocks could disturb.
    #[inline]
    pub(super) fn prepare_write(&self, renderer: &mut Renderer) {
        match &self.blocks {
            None => renderer.prepare_write(&self.texels),
            Some(blocks) => blocks.store.readings.lock().iter().for_each(|(_, texels)| renderer.prepare_write(texels)),
        }
    }

    /// After texels were written: if the format is compressed, makes their blocks, and the texels what those hold.
    #[inline]
    pub(super) fn compress(&self, written: Region) {
        if let Some(blocks) = &self.blocks {
            written.slices().for_each(|slice| blocks.of_slice(slice).compress(self.rows(slice)));
            self.decompress(written);
        }
    }

    /// After blocks were written.
    pub(super) fn decompress(&self, written: Region) {
        let Some(blocks) = &self.blocks else { return };
        for (compression, texels) in &*blocks.store.readings.lock() {
            blocks.store.decode(*compression, texels, blocks.in_store(written));
        }
    }
}
