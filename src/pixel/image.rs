//! Images as plain rows, and views of them.

use super::{Format, Rect};
use crate::sys::memory::{OutOfMemory, Span, Storage};
use std::ops::Range;
use std::sync::Arc;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Extent {
    pub width: u32,
    pub height: u32,
    /// Slices of a volume, or layers of an array.
    pub layers: u32,
}

impl Extent {
    /// One layer.
    pub const fn flat(width: u32, height: u32) -> Self {
        Self { width, height, layers: 1 }
    }

    /// One layer with the size of `area`, which is not negative.
    pub const fn of(area: Rect) -> Self {
        Self::flat(area.width as u32, area.height as u32)
    }
}

/// Pixels with a fixed size and format. Row 0 is the bottom one. Each sample of each layer is a separate slice, and
/// slice `layer * samples + sample` starts that many times `height * |pitch|` bytes in.
pub struct Image {
    /// Views share it.
    storage: Arc<Storage>,
    bytes: Range<usize>,
    format: Format,
    extent: Extent,
    samples: u32,
    /// Bytes from a row to the one above; negative when the top row comes first in memory.
    pitch: isize,
}

impl Image {
    /// The sampler addresses an image with 31 bits, counting words where a pixel is whole words and bytes otherwise.
    fn max_bytes(format: Format) -> usize {
        if format.bytes().is_multiple_of(4) { 1 << 33 } else { 1 << 31 }
    }

    /// The size of an image with no gaps between its rows, if it is within the limit.
    pub fn byte_size(format: Format, extent: Extent, samples: u32) -> Result<usize, OutOfMemory> {
        let factors = [extent.width, extent.height, extent.layers, samples];
        let bytes = factors.iter().try_fold(format.bytes(), |bytes, &factor| bytes.checked_mul(factor as usize));
        bytes.filter(|&bytes| bytes <= Self::max_bytes(format)).ok_or(OutOfMemory)
    }

    /// All zero, with no gaps between rows. `samples` is 1 or 4.
    pub fn new(format: Format, extent: Extent, samples: u32) -> Result<Self, OutOfMemory> {
        Self::byte_size(format, extent, samples)?;
        Self::stack(format, extent, samples)
    }

    /// As `new`, with only each layer held to the limit. It is for taking views of.
    pub fn stack(format: Format, extent: Extent, samples: u32) -> Result<Self, OutOfMemory> {
        let layer = Self::byte_size(format, Extent { layers: extent.layers.min(1), ..extent }, samples)?;
        let storage = Storage::zeroed(layer.checked_mul(extent.layers as usize).ok_or(OutOfMemory)?)?;
        let pitch = extent.width as isize * format.bytes() as isize;
        Ok(Self { extent, samples, ..Self::over(storage, format, 0, 0, pitch) })
    }

    /// Some of the layers, in a format whose pixels have the same size. The two images share their bytes.
    pub fn view(&self, format: Format, layers: Range<u32>) -> Self {
        assert!(format.bytes() == self.format.bytes() && layers.end <= self.extent.layers);
        let layer_bytes = (self.samples * self.extent.height) as usize * self.pitch.unsigned_abs();
        let start_of = |layer: u32| self.bytes.end.min(self.bytes.start + layer as usize * layer_bytes);
        let extent = Extent { layers: layers.len() as u32, ..self.extent };
        Self {
            storage: self.storage.clone(),
            bytes: start_of(layers.start)..start_of(layers.end),
            format,
            extent,
            ..*self
        }
    }

    /// The same for all the views of one image.
    #[inline]
    pub fn identity(&self) -> usize {
        Arc::as_ptr(&self.storage).addr()
    }

    /// Whether the two have bytes in common.
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        self.identity() == other.identity() && self.bytes.start < other.bytes.end && other.bytes.start < self.bytes.end
    }

    /// One single-sampled layer over existing memory.
    pub fn over(storage: Storage, format: Format, width: u32, height: u32, pitch: isize) -> Self {
        let bytes = 0..storage.span().len();
        Self { storage: Arc::new(storage), bytes, format, extent: Extent::flat(width, height), samples: 1, pitch }
    }

    pub fn is_lent(&self) -> bool {
        self.storage.is_lent()
    }

    pub fn format(&self) -> Format {
        self.format
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    pub fn samples(&self) -> u32 {
        self.samples
    }

    pub fn bounds(&self) -> Rect {
        Rect::sized(self.extent.width, self.extent.height)
    }

    #[inline]
    pub fn span(&self) -> Span<'_> {
        self.storage.span().slice(self.bytes.start, self.bytes.len())
    }

    #[inline]
    pub fn rows(&self, layer: u32, sample: u32) -> Rows<'_> {
        let Extent { width, height, .. } = self.extent;
        let step = self.pitch.unsigned_abs();
        let slice = (layer * self.samples + sample) as usize * height as usize * step;
        let first = if self.pitch < 0 { slice + height.saturating_sub(1) as usize * step } else { slice };
        Rows { span: self.span(), first, pitch: self.pitch, width, height, format: self.format }
    }
}

/// One layer of an image, with all its samples: what a framebuffer attaches.
#[derive(Clone)]
pub struct Plane {
    pub image: Arc<Image>,
    pub layer: u32,
}

impl PartialEq for Plane {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.image, &other.image) && self.layer == other.layer
    }
}

/// A rectangle of pixels anywhere in memory: the source or the sink of a transfer.
#[derive(Clone, Copy)]
pub struct Rows<'a> {
    pub span: Span<'a>,
    /// The offset of row 0 in `span`.
    pub first: usize,
    pub pitch: isize,
    pub width: u32,
    pub height: u32,
    pub format: Format,
}

impl<'a> Rows<'a> {
    /// Rows with no gaps, from the start of `span`.
    pub fn tight(span: Span<'a>, format: Format, width: u32, height: u32) -> Self {
        Self { span, first: 0, pitch: width as isize * format.bytes() as isize, width, height, format }
    }

    /// `rect` must lie inside.
    #[inline]
    pub fn crop(self, rect: Rect) -> Self {
        assert!(rect.x >= 0 && rect.y >= 0 && rect.right() <= self.width.into() && rect.top() <= self.height.into());
        let skipped = rect.y as isize * self.pitch + rect.x as isize * self.format.bytes() as isize;
        Self {
            first: self.first.wrapping_add_signed(skipped),
            width: rect.width as u32,
            height: rect.height as u32,
            ..self
        }
    }

    #[inline]
    pub fn row(self, y: u32) -> Span<'a> {
        self.span.slice(self.first.wrapping_add_signed(y as isize * self.pitch), self.row_bytes())
    }

    #[inline]
    pub(super) fn row_bytes(&self) -> usize {
        self.width as usize * self.format.bytes()
    }

    /// `len` pixels of row `y`, from pixel `x`.
    #[inline]
    pub(super) fn pixels(&self, x: usize, y: u32, len: usize) -> Span<'a> {
        self.row(y).slice(x * self.format.bytes(), len * self.format.bytes())
    }

    /// Sets every pixel to the bytes of `pixel`.
    pub fn fill(self, pixel: Span) {
        if self.width == 0 || self.height == 0 {
            return;
        }
        let first = self.row(0);
        first.copy_from(pixel);
        let mut done = pixel.len();
        while done < first.len() {
            let len = done.min(first.len() - done);
            first.slice(done, len).copy_from(first.slice(0, len));
            done += len;
        }
        (1..self.height).for_each(|y| self.row(y).copy_from(first));
    }

    /// The same pixels, top row first.
    pub fn flipped(self) -> Self {
        Self { first: self.offset_of_last_row(), pitch: -self.pitch, ..self }
    }

    fn offset_of_last_row(self) -> usize {
        self.first.wrapping_add_signed(self.height.saturating_sub(1) as isize * self.pitch)
    }

    /// The bytes from the first pixel in memory to the last, gaps included. There must be a pixel.
    #[inline]
    pub(super) fn footprint(&self) -> Span<'a> {
        let last = self.offset_of_last_row();
        self.span.slice(self.first.min(last), self.first.abs_diff(last) + self.row_bytes())
    }
}
