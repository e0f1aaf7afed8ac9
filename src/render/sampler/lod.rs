//! The level of detail: how many texels a pixel spans, as a power of two.

use super::{BoundTexture, TextureWord};
use crate::ir::{F32, I32, Vec3, Vec4};
use crate::render::{Filter, Lod, MAX_ANISOTROPY, TextureShape};

const MAX_BIAS: f32 = 16.0;

pub struct Footprint {
    pub lod: F32,
    /// Present where filtering is anisotropic.
    pub major_axis: Option<MajorAxis>,
}

#[derive(Clone, Copy)]
pub struct MajorAxis {
    /// In texture coordinates.
    pub step: [F32; 3],
    pub taps: F32,
}

impl BoundTexture<'_> {
    /// Its level of detail is within the levels that there are.
    pub(super) fn footprint(&self, lod: Lod, gradients: Option<[[F32; 3]; 2]>) -> Footprint {
        let (biased, last) = (self.biased_footprint(lod, gradients), self.word::<I32>(TextureWord::LastLevel).to_f32());
        // Without mipmaps the last level may be the first, and only the sign matters.
        let highest = if self.key.modes.mipmap.is_some() { last } else { 1.0.into() };
        let [low, high] =
            [TextureWord::MinLod, TextureWord::MaxLod].map(|word| self.word::<F32>(word).clamp(0.0, highest));
        Footprint { lod: biased.lod.clamp(low, high), ..biased }
    }

    /// See `Access::Lod`.
    pub(super) fn level_of_detail(&self, gradients: Option<[[F32; 3]; 2]>) -> Vec4 {
        let unbiased = Lod::Implicit(0.0.into());
        let limited = self.footprint(unbiased, gradients).lod;
        let level = match self.key.modes.mipmap {
            None => 0.0.into(),
            Some(Filter::Nearest) => (limited + 0.5).ceil() - 1.0,
            Some(Filter::Linear) => limited,
        };
        Vec4([level, self.biased_footprint(unbiased, gradients).lod, 0.0.into(), 0.0.into()])
    }

    fn biased_footprint(&self, lod: Lod, gradients: Option<[[F32; 3]; 2]>) -> Footprint {
        let (base, bias) = match lod {
            Lod::Implicit(bias) => (0.0.into(), bias),
            Lod::Explicit(level) => (level, 0.0.into()),
            Lod::Gradients(..) => (0.0.into(), 0.0.into()),
        };
        let measured = gradients.map_or(Footprint { lod: base, major_axis: None }, |steps| self.measure(steps));
        let biased = measured.lod + (bias + self.word::<F32>(TextureWord::LodBias)).clamp(-MAX_BIAS, MAX_BIAS);
        Footprint { lod: biased, ..measured }
    }

    fn measure(&self, gradients: [[F32; 3]; 2]) -> Footprint {
        let texels_per_unit = Vec3::from_fn(|axis| match self.key.shape {
            _ if axis >= self.key.dimensions() => 0.0.into(),
            TextureShape::Rectangle => 1.0.into(),
            _ => self.size(axis, 0.into()).to_f32(),
        });
        let [along_x, along_y] = gradients.map(|step| {
            let texels = Vec3(step) * texels_per_unit;
            texels.dot(texels)
        });
        let longer = along_x.max(along_y);
        if !self.key.anisotropic {
            return Footprint { lod: half_log2(longer), major_axis: None };
        }
        let limit = self.word::<F32>(TextureWord::MaxAnisotropy).min(MAX_ANISOTROPY).floor();
        // The slack keeps rounding errors from adding a tap; a magnified axis needs none.
        let taps = ((longer / along_x.min(along_y).max(1.0)).sqrt() - 0.01).ceil().clamp(1.0, limit);
        let step = Vec3::select(along_x.gt(along_y), Vec3(gradients[0]), Vec3(gradients[1])).0;
        Footprint { lod: half_log2(longer / (taps * taps)), major_axis: Some(MajorAxis { step, taps }) }
    }
}

/// Exact for powers of two, and within 1/2000 between, which is finer than levels are blended.
fn half_log2(square: F32) -> F32 {
    let bits = square.abs().to_bits();
    let (whole, fraction) = (((bits >> 23) - 127).to_f32(), (bits & 0x7f_ffff).to_f32() * 0.5f32.powi(23));
    fraction.mul_add(fraction.polynomial(&[0.711_432_6, -0.291_042_7, 0.079_610_05]), whole * 0.5)
}
