//! An AVX2 kernel for colour tables and a matrix between images of bytes, the usual form of colour correction.
//!
//! The matrix product is a sum of four vectors, each of which depends on one byte of the source. So a pixel is four
//! look-ups and three additions.

use super::{Imaging, front::Shortcut};
use crate::pixel::codec::plane_of;
use crate::pixel::kernel::blocks::{Step, for_each_step};
use crate::pixel::{Rows, Swap, general::Conversion};
use crate::sys::cpu::has_avx2;
use std::arch::x86_64::*;

/// Every vector is in the order of the sink's bytes.
#[repr(C, align(16))]
pub struct Direct {
    terms: [[[f32; 4]; 256]; 4],
    scale: [f32; 4],
    bias: [f32; 4],
    bytes: [usize; 4],
}

impl Direct {
    pub fn new(imaging: &Imaging, conversion: Conversion, shortcut: &Shortcut) -> Option<Box<Self>> {
        let Conversion { sink, stages, .. } = conversion;
        let ends_at_matrix = imaging.post_matrix_table.is_none() && !imaging.is_counted();
        let is_possible = has_avx2()
            && imaging.convolution.is_none()
            && imaging.post_convolution_table.is_none()
            && ends_at_matrix
            && sink.bytes() == 4
            && sink.is_unorm_bytes(stages.encode_srgb)
            && stages.swap_sink == Swap::None
            && !conversion.sums_luminance();
        is_possible.then(|| {
            let mut planes = [0; 4];
            sink.fields().for_each(|field| planes[usize::from(field.offset / 8)] = plane_of(field.channel));
            let [scale, bias] =
                [imaging.post_matrix.scale, imaging.post_matrix.bias].map(|all| planes.map(|at| all[at]));
            let mut direct = Box::new(Self { terms: [[[0.0; 4]; 256]; 4], scale, bias, bytes: shortcut.bytes });
            let columns = imaging.matrix.to_cols_array_2d();
            for ((terms, results), column) in direct.terms.iter_mut().zip(&shortcut.results).zip(columns) {
                terms.iter_mut().zip(results).for_each(|(term, result)| *term = planes.map(|row| column[row] * result));
            }
            direct
        })
    }

    pub fn run(&self, source: &Rows, sink: &Rows) {
        // SAFETY: `new` found AVX2.
        unsafe { self.run_avx2(source, sink) }
    }

    #[target_feature(enable = "avx2")]
    fn run_avx2(&self, source: &Rows, sink: &Rows) {
        let (pixel_bytes, bytes) = (source.format.bytes(), self.bytes);
        assert!(bytes.iter().all(|&byte| byte < pixel_bytes));
        let [scale, bias]: [__m256; 2] = bytemuck::cast([self.scale, self.scale, self.bias, self.bias]);
        // SAFETY: moves the bytes that the step names.
        for_each_step(source, sink, Step { pixels: 4, reads: 4 * pixel_bytes, writes: 16 }, |from, to| unsafe {
            let product = |pixel: usize| {
                let term = |plane: usize| {
                    let byte = from.add(pixel * pixel_bytes + bytes[plane]).read();
                    _mm_loadu_ps(self.terms[plane][usize::from(byte)].as_ptr())
                };
                _mm_add_ps(_mm_add_ps(_mm_add_ps(term(0), term(1)), term(2)), term(3))
            };
            // Packing takes care of what is negative or NaN.
            let round = |products| {
                let colors = _mm256_min_ps(_mm256_set1_ps(1.0), _mm256_add_ps(_mm256_mul_ps(products, scale), bias));
                _mm256_cvtps_epi32(_mm256_mul_ps(colors, _mm256_set1_ps(255.0)))
            };
            let (even, odd) = (_mm256_set_m128(product(2), product(0)), _mm256_set_m128(product(3), product(1)));
            let shorts = _mm256_packs_epi32(round(even), round(odd));
            let packed = _mm_packus_epi16(_mm256_castsi256_si128(shorts), _mm256_extracti128_si256(shorts, 1));
            _mm_storeu_si128(to.cast(), packed);
        });
    }
}
