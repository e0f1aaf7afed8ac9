//! Records the advanced blend equations.

use crate::ir::{F32, Vec3, Vec4};
use crate::render::AdvancedBlend;

impl AdvancedBlend {
    /// Both colours and the result are premultiplied.
    pub(super) fn blend(self, source: Vec4, destination: Vec4) -> Vec4 {
        let plain = |color: Vec4| Vec3::select(color[3].eq(0.0), 0.0.into(), color.xyz() / color[3]);
        let (over, under) = (plain(source), plain(destination));
        let both = source[3] * destination[3];
        let (over_alone, under_alone) = (source[3] - both, destination[3] - both);
        (self.mix(over, under) * both + over * over_alone + under * under_alone).extend(source[3] + under_alone)
    }

    fn mix(self, source: Vec3, destination: Vec3) -> Vec3 {
        let each = |function: fn(F32, F32) -> F32| source.zip(destination, function);
        match self {
            Self::Multiply => source * destination,
            Self::Screen => source + destination - source * destination,
            Self::Overlay => destination.zip(source, hard_light),
            Self::Darken => each(F32::min),
            Self::Lighten => each(F32::max),
            Self::ColorDodge => each(|source, destination| brighten(destination, 1.0 - source)),
            Self::ColorBurn => each(|source, destination| 1.0 - brighten(1.0 - destination, source)),
            Self::HardLight => each(hard_light),
            Self::SoftLight => each(soft_light),
            Self::Difference => (destination - source).map(F32::abs),
            Self::Exclusion => source + destination - source * destination * 2.0,
            Self::Hue => with_luminosity(with_saturation(source, destination), destination),
            Self::Saturation => with_luminosity(with_saturation(destination, source), destination),
            Self::Color => with_luminosity(source, destination),
            Self::Luminosity => with_luminosity(destination, source),
        }
    }
}

/// The quotient, up to one. Black stays black.
fn brighten(value: F32, divisor: F32) -> F32 {
    value.le(0.0).select(0.0.into(), divisor.gt(0.0).select((value / divisor).min(1.0), 1.0.into()))
}

fn hard_light(light: F32, base: F32) -> F32 {
    light.le(0.5).select(2.0 * light * base, 1.0 - 2.0 * (1.0 - light) * (1.0 - base))
}

fn soft_light(light: F32, base: F32) -> F32 {
    let lifted = base.le(0.25).select(base * base.polynomial(&[3.0, -12.0, 16.0]), base.sqrt() - base);
    base + (2.0 * light - 1.0) * light.le(0.5).select(base * (1.0 - base), lifted)
}

fn extremes(Vec3([red, green, blue]): Vec3) -> [F32; 2] {
    [red.min(green).min(blue), red.max(green).max(blue)]
}

fn luminosity(color: Vec3) -> F32 {
    color.dot([0.30, 0.59, 0.11].into())
}

fn with_saturation(color: Vec3, model: Vec3) -> Vec3 {
    let ([low, high], [model_low, model_high]) = (extremes(color), extremes(model));
    Vec3::select(high.gt(low), (color - low) * (model_high - model_low) / (high - low), 0.0.into())
}

/// What leaves the unit range is drawn back toward grey.
fn with_luminosity(color: Vec3, model: Vec3) -> Vec3 {
    let grey = luminosity(model);
    let tint = color - luminosity(color);
    let [low, high] = extremes(tint);
    let from_below = (grey + low).lt(0.0).select(grey / -low, 1.0.into());
    let from_above = (grey + high).gt(1.0).select((1.0 - grey) / high, 1.0.into());
    // A grey that rounding put out of range has no tint to divide by.
    tint * (from_below * from_above).saturate() + grey
}
