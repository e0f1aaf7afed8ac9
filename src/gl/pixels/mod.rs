//! Pixel rectangles in client memory: their layout, transfer modes, reading and drawing.

mod bitmap;
mod client;
mod draw;
mod format;
mod interlace;
mod limits;
mod raster_position;
mod read;
mod source;
mod store;
mod transfer;

pub use client::ClientPixels;
pub use format::{ClientFormat, natural_arguments};
pub use interlace::RowStep;
pub use limits::PackLimits;
pub use raster_position::RasterPosition;
pub use source::ReadSource;
pub use store::PixelStore;
pub use transfer::MapEntry;

use crate::pixel::{Operations, PixelMaps, Stages, TransferModes};

pub struct PixelState {
    pub pack: PixelStore,
    pub unpack: PixelStore,
    pub modes: TransferModes,
    maps: PixelMaps,
    pub pack_limits: PackLimits,
    pub zoom: [f32; 2],
    pub raster: RasterPosition,
    /// The value of `Context::commands` at the latest `glBitmap`.
    last_bitmap: u64,
}

impl Default for PixelState {
    fn default() -> Self {
        Self {
            pack: Default::default(),
            unpack: Default::default(),
            modes: Default::default(),
            maps: Default::default(),
            pack_limits: Default::default(),
            zoom: [1.0; 2],
            raster: Default::default(),
            last_bitmap: 0,
        }
    }
}

impl PixelState {
    /// The pixel-transfer operations, and nothing else.
    #[inline]
    pub fn stages(&self) -> Stages<'_> {
        Stages { operations: Some(Operations { modes: &self.modes, maps: &self.maps }), ..Stages::default() }
    }
}
