//! The imaging subset: its state, and the stages that follow from it. `docs/imaging.md` describes the behaviour.

mod color_table;
mod convolution;
mod entries;
mod statistics;

use crate::gl::prelude::*;
use crate::pixel::{Format, Imaging, ScaleBias};
use glam::Mat4;

#[derive(Default)]
pub struct ImagingState {
    pub modes: ImagingModes,
    tables: [color_table::ColorTable; 3],
    filters: [convolution::Filter; 3],
    statistics: statistics::Statistics,
}

/// What the attribute stack saves.
#[derive(Clone, Default)]
pub struct ImagingModes {
    /// Applied to each table as it is specified.
    tables: [ScaleBias; 3],
    filters: [convolution::FilterModes; 3],
}

/// The switches of which any one may bring a stage in.
const SWITCHES: [Cap; 8] = [
    Cap::ColorTable,
    Cap::PostConvolutionColorTable,
    Cap::PostColorMatrixColorTable,
    Cap::Convolution1D,
    Cap::Convolution2D,
    Cap::Separable2D,
    Cap::Histogram,
    Cap::Minmax,
];

impl Context {
    /// The stages for an image of so many dimensions on its way to `sink`; `None` if there are none.
    #[inline]
    pub(super) fn imaging(&self, dimensions: usize, sink: Format) -> Option<Imaging<'_>> {
        let is_idle = !SWITCHES.iter().any(|&switch| self.enables.has(switch))
            && *self.color_matrix() == Mat4::IDENTITY
            && self.pixels.modes.post_matrix.is_identity();
        (!is_idle && sink.is_color() && !sink.is_integer()).then(|| self.enabled_imaging(dimensions))
    }

    /// The width and height of such an image once it has passed them.
    #[inline]
    pub(super) fn imaged_size(&self, dimensions: usize, sink: Format, size: [u32; 2]) -> [u32; 2] {
        self.imaging(dimensions, sink).map_or(size, |imaging| imaging.output_size(size))
    }

    /// Whether pixels on their way to `sink` end at the histogram or at minmax.
    #[inline]
    pub(super) fn discards_pixels(&self, dimensions: usize, sink: Format) -> bool {
        self.imaging(dimensions, sink).is_some_and(|imaging| imaging.discards())
    }

    #[cold]
    fn enabled_imaging(&self, dimensions: usize) -> Imaging<'_> {
        let ImagingState { tables, statistics, .. } = &self.imaging;
        let table = |index: usize, switch| self.enables.has(switch).then_some(&tables[index].table);
        Imaging {
            table: table(0, Cap::ColorTable),
            convolution: self.convolution(dimensions),
            post_convolution_table: table(1, Cap::PostConvolutionColorTable),
            matrix: *self.color_matrix(),
            post_matrix: self.pixels.modes.post_matrix,
            post_matrix_table: table(2, Cap::PostColorMatrixColorTable),
            histogram: self.enables.has(Cap::Histogram).then_some(&statistics.histogram),
            minmax: self.enables.has(Cap::Minmax).then_some(&statistics.minmax),
        }
    }
}
