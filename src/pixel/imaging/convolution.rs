//! Convolution. It goes up the image in strips, keeping as many rows of a strip as the kernel is high.

use super::{Back, Table, front::Reader};
use crate::pixel::codec::{CHUNK, Chunk};
use crate::pixel::{Rect, ScaleBias};
use crate::sys::cpu::vectorized;

pub const MAX_KERNEL_SIZE: u32 = 32;
/// Sums that stay in registers together.
const BLOCK: usize = 64;

/// One row of a strip, with room for a whole block at every offset of the kernel.
type Line = [[f32; CHUNK + MAX_KERNEL_SIZE as usize]; 4];

#[derive(Clone, Copy)]
pub enum Kernel<'a> {
    Whole(&'a Table),
    /// One row and one column.
    Separable(&'a Table, &'a Table),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Border {
    /// The output has only the pixels for which the kernel lies inside the image.
    Reduce,
    Constant([f32; 4]),
    Replicate,
}

/// A component that the kernel lacks comes from the pixel under its centre. An empty kernel gives zero.
#[derive(Clone, Copy)]
pub struct Convolution<'a> {
    pub kernel: Kernel<'a>,
    pub border: Border,
    pub post: ScaleBias,
}

impl Convolution<'_> {
    /// An empty kernel counts as one pixel.
    fn kernel_size(&self) -> [u32; 2] {
        let (Kernel::Whole(row @ column) | Kernel::Separable(row, column)) = self.kernel;
        if row.width == 0 || column.height == 0 { [1, 1] } else { [row.width, column.height] }
    }

    pub(super) fn output_size(&self, [width, height]: [u32; 2]) -> [u32; 2] {
        let [across, up] = if self.border == Border::Reduce { self.kernel_size() } else { [1, 1] };
        [width.saturating_sub(across - 1), height.saturating_sub(up - 1)]
    }

    pub(super) fn run(&self, reader: &mut Reader, band: Rect, back: &mut Back) {
        let [across, up] = self.kernel_size().map(|size| size as usize);
        let [left, below] = if self.border == Border::Reduce { [0, 0] } else { [across / 2, up / 2] };
        let (mut lines, mut chunk) = (vec![[[0.0; _]; 4]; up + 1], Chunk::new());
        let (between, ring) = lines.split_first_mut().expect("there is a line");
        let (width, strip_width) = (band.width as usize, CHUNK + 1 - across);
        for x in (0..width).step_by(strip_width) {
            let len = strip_width.min(width - x);
            for row in 0..band.height as usize + up - 1 {
                let corner = [x as i64 - left as i64, i64::from(band.y) + row as i64 - below as i64];
                self.fill(&mut ring[row % up], reader, corner, len + across - 1);
                let Some(output_row) = (row + 1).checked_sub(up) else { continue };
                match self.kernel {
                    Kernel::Whole(kernel) => convolve(ring, output_row % up, kernel, &mut chunk.planes),
                    Kernel::Separable(row_kernel, column_kernel) => {
                        convolve(ring, output_row % up, column_kernel, between);
                        convolve(std::slice::from_ref(between), 0, row_kernel, &mut chunk.planes);
                    }
                }
                chunk.len = len;
                self.post.apply(&mut chunk);
                back(x, band.y as u32 + output_row as u32, &mut chunk);
            }
        }
    }

    /// Reads `len` pixels from `x` and `y`, of which some columns are inside the image. The rest are border.
    fn fill(&self, line: &mut Line, reader: &mut Reader, [x, y]: [i64; 2], len: usize) {
        let (width, height) = (i64::from(reader.source.width), i64::from(reader.source.height));
        let (first, end, nearest_y) = (x.max(0), width.min(x + len as i64), y.clamp(0, height - 1));
        let inside = (first - x) as usize..(end - x) as usize;
        reader.prefetch(first as usize, nearest_y as u32 + 1, inside.len());
        let chunk = reader.read(first as usize, nearest_y as u32, inside.len());
        for (plane, (line, values)) in line.iter_mut().zip(&chunk.planes).enumerate() {
            let [before, after] = match self.border {
                Border::Constant(color) => [color[plane]; 2],
                _ => [values[0], values[inside.len() - 1]],
            };
            line[..inside.start].fill(before);
            line[inside.clone()].copy_from_slice(&values[..inside.len()]);
            line[inside.end..len].fill(after);
            if matches!(self.border, Border::Constant(_)) && y != nearest_y {
                line.fill(before);
            }
        }
    }
}

/// Fills the first [`CHUNK`] of each output plane. The kernel's bottom row lies over line `first` of the ring.
fn convolve<const LEN: usize>(ring: &[Line], first: usize, kernel: &Table, output: &mut [[f32; LEN]; 4]) {
    let width = (kernel.width as usize).max(1);
    let lines = || ring[first..].iter().chain(&ring[..first]);
    vectorized(
        #[inline(always)]
        || {
            for (plane, output) in output.iter_mut().enumerate() {
                if !kernel.components[plane] && !kernel.entries.is_empty() {
                    let centre = &ring[(first + ring.len() / 2) % ring.len()][plane];
                    output[..CHUNK].copy_from_slice(&centre[width / 2..][..CHUNK]);
                    continue;
                }
                for start in (0..CHUNK).step_by(BLOCK) {
                    // Two short loops unroll completely, which keeps the sums out of memory.
                    let mut sums = [[0.0_f32; 8]; BLOCK / 8];
                    for (line, weights) in lines().zip(kernel.entries.chunks(width)) {
                        for (offset, weight) in weights.iter().map(|weight| weight[plane]).enumerate() {
                            let values = &line[plane][start + offset..][..BLOCK];
                            for group in 0..BLOCK / 8 {
                                for lane in 0..8 {
                                    sums[group][lane] = values[8 * group + lane].mul_add(weight, sums[group][lane]);
                                }
                            }
                        }
                    }
                    output[start..][..BLOCK].copy_from_slice(sums.as_flattened());
                }
            }
        },
    );
}
