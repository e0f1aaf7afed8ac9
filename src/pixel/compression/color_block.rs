//! The colour block of S3TC: two 5-6-5 end points, and a two-bit choice of a colour between them for each texel.

use super::Texels;
use glam::{Mat3, Vec3};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Transparency {
    /// End points in ascending order give three colours and black.
    None,
    /// As above, and that black is transparent.
    OneBit,
    /// Alpha has a block of its own, and there are always four colours.
    Separate,
}

const TRANSPARENT_CODE: usize = 3;
const END_POINT_MAX: Vec3 = Vec3::new(31.0, 63.0, 31.0);

#[inline(always)]
pub fn decode(block: u64, transparency: Transparency) -> Texels {
    let palette = palette([block as u16, (block >> 16) as u16], transparency);
    std::array::from_fn(|texel| palette[(block >> (32 + 2 * texel)) as usize & 3])
}

/// A colour is worked on as three 16-bit parts of one number.
#[inline(always)]
fn palette(ends: [u16; 2], transparency: Transparency) -> [[u8; 4]; 4] {
    const EACH: u64 = 0x0001_0001_0001;
    let spread = |end: u16| {
        let (red, green, blue) = (u64::from(end >> 11), u64::from(end >> 5 & 63), u64::from(end & 31));
        (red << 3 | red >> 2) | (green << 2 | green >> 4) << 16 | (blue << 3 | blue >> 2) << 32
    };
    let divided = |parts: u64, divisor: u16| {
        let part = |index: u32| u32::from((parts >> (16 * index)) as u16 / divisor) << (8 * index);
        (part(0) | part(1) | part(2) | 255 << 24).to_le_bytes()
    };
    let (first, second) = (spread(ends[0]), spread(ends[1]));
    let (third, fourth) = if ends[0] > ends[1] || transparency == Transparency::Separate {
        (divided(2 * first + second + EACH, 3), divided(first + 2 * second + EACH, 3))
    } else {
        (divided(first + second + EACH, 2), [0, 0, 0, if transparency == Transparency::OneBit { 0 } else { 255 }])
    };
    [divided(first, 1), divided(second, 1), third, fourth]
}

/// Starts from the extremes along the colours' main axis, then moves the end points to fit the codes that they gave.
pub fn encode(texels: &Texels, transparency: Transparency) -> u64 {
    let is_opaque = |texel: &[u8; 4]| transparency != Transparency::OneBit || texel[3] >= 128;
    let block = Block { colors: texels.map(|texel| is_opaque(&texel).then(|| rgb(texel))), transparency };
    let mut best = block.fit(block.extremes());
    for _ in 0..2 {
        match block.least_squares(&best).map(|ends| block.fit(ends)) {
            Some(refined) if refined.error < best.error => best = refined,
            _ => break,
        }
    }
    let codes = best.codes.iter().rfold(0, |word, &code| word << 2 | code as u64);
    u64::from(best.ends[0]) | u64::from(best.ends[1]) << 16 | codes << 32
}

fn rgb([red, green, blue, _]: [u8; 4]) -> Vec3 {
    Vec3::new(red.into(), green.into(), blue.into())
}

struct Block {
    /// `None` where the texel is transparent.
    colors: [Option<Vec3>; 16],
    transparency: Transparency,
}

struct Fit {
    ends: [u16; 2],
    codes: [usize; 16],
    error: f32,
}

impl Block {
    fn opaque(&self) -> impl Iterator<Item = Vec3> {
        self.colors.iter().flatten().copied()
    }

    fn has_transparent(&self) -> bool {
        self.colors.contains(&None)
    }

    fn extremes(&self) -> [Vec3; 2] {
        let mean = self.opaque().sum::<Vec3>() / self.opaque().count().max(1) as f32;
        let offsets = || self.opaque().map(|color| color - mean);
        let covariance: Mat3 = offsets().map(|to| Mat3::from_cols(to * to.x, to * to.y, to * to.z)).sum();
        let farthest = offsets().max_by(|a, b| a.length_squared().total_cmp(&b.length_squared())).unwrap_or(Vec3::ZERO);
        let axis = (0..3).fold(farthest, |axis, _| (covariance * axis).normalize_or_zero());
        let along = || offsets().map(|offset| offset.dot(axis));
        [mean + axis * along().fold(0.0, f32::max), mean + axis * along().fold(0.0, f32::min)]
    }

    /// Rounds the end points, and gives each texel its nearest colour.
    fn fit(&self, ends: [Vec3; 2]) -> Fit {
        let mut ends = ends.map(|end| {
            let rounded = (end / 255.0).clamp(Vec3::ZERO, Vec3::ONE) * END_POINT_MAX + 0.5;
            let [red, green, blue] = rounded.to_array().map(|value| value as u16);
            red << 11 | green << 5 | blue
        });
        if (ends[0] > ends[1]) == self.has_transparent() {
            ends.reverse();
        }
        let palette = palette(ends, self.transparency).map(rgb);
        let usable = if ends[0] > ends[1] { 4 } else { 3 };
        let mut fit = Fit { ends, codes: [TRANSPARENT_CODE; 16], error: 0.0 };
        for (code, color) in fit.codes.iter_mut().zip(self.colors) {
            let Some(color) = color else { continue };
            let errors = (0..usable).map(|code| (code, palette[code].distance_squared(color)));
            let (nearest, error) = errors.fold((0, f32::MAX), |best, next| if next.1 < best.1 { next } else { best });
            *code = nearest;
            fit.error += error;
        }
        fit
    }

    /// The end points that suit the codes of `fit` best; `None` if the texels all have one code.
    fn least_squares(&self, fit: &Fit) -> Option<[Vec3; 2]> {
        let shares = if self.has_transparent() { [0.0, 1.0, 0.5, 0.0] } else { [0.0, 1.0, 1.0 / 3.0, 2.0 / 3.0] };
        let (mut products, mut sums) = (Vec3::ZERO, [Vec3::ZERO; 2]);
        for (color, &code) in self.colors.iter().zip(&fit.codes).filter_map(|(color, code)| color.zip(Some(code))) {
            let (first, second) = (1.0 - shares[code], shares[code]);
            products += Vec3::new(first * first, first * second, second * second);
            sums = [sums[0] + color * first, sums[1] + color * second];
        }
        let determinant = products.x * products.z - products.y * products.y;
        let ends = [sums[0] * products.z - sums[1] * products.y, sums[1] * products.x - sums[0] * products.y];
        (determinant > 1e-3).then(|| ends.map(|end| end / determinant))
    }
}
