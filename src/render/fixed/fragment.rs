//! Fixed-function texturing, colour sum and fog.

use super::uniforms::uniform;
use super::{Combiner, Source, TEXTURE_UNITS};
use crate::ir::{F32, Vec3, Vec4};
use crate::render::{
    Access, FragmentIo, FragmentOutputs, FragmentShader, Interpolation, Lod, Lookup, Sampling, TextureShape, Varying,
};

/// A texture unit that is enabled and has a complete texture.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Stage {
    pub shape: TextureShape,
    /// Whether the texels are known to lie in [0, 1].
    pub is_bounded: bool,
    /// For colour and for alpha.
    pub combiners: [Combiner; 2],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}

impl FogMode {
    /// The share of the fragment's own colour.
    fn clarity(self, io: &mut dyn FragmentIo) -> F32 {
        let distance = io.varying(Varying::FogCoord, Interpolation::Perspective)[0].abs();
        let thickness = uniform(io, |all| &all.fog.density) * distance;
        let clarity = match self {
            Self::Linear => (uniform(io, |all| &all.fog.end) - distance) * uniform(io, |all| &all.fog.scale),
            Self::Exp => (-thickness).exp(),
            Self::Exp2 => (-thickness * thickness).exp(),
        };
        clarity.saturate()
    }

    pub fn apply(self, io: &mut dyn FragmentIo, color: Vec3) -> Vec3 {
        uniform(io, |all| &all.fog.color).xyz().lerp(color, self.clarity(io))
    }

    fn apply_to_index(self, io: &mut dyn FragmentIo, index: F32) -> F32 {
        index + (1.0 - self.clarity(io)) * uniform(io, |all| &all.fog.index)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct FragmentKey {
    pub stages: [Option<Stage>; TEXTURE_UNITS],
    pub adds_secondary: bool,
    pub fog: Option<FogMode>,
    /// Whether colours are kept in [0, 1] after every step.
    pub is_clamped: bool,
    /// Whether the red of the primary colour is a colour index, to which only fog applies.
    pub is_indexed: bool,
}

impl FragmentKey {
    fn sample(&self, io: &mut dyn FragmentIo, unit: usize) -> Option<Vec4> {
        let shape = self.stages[unit]?.shape;
        let given = io.varying(Varying::TexCoord(unit as u8), Interpolation::Perspective);
        let coords = if shape == TextureShape::Cube { given } else { given * (1.0 / given[3]) };
        let reference = coords[if shape == TextureShape::Cube { 3 } else { 2 }];
        let sampling = Sampling { coords, reference, lod: Lod::Implicit(0.0.into()), offset: [0; 3] };
        let lookup = Lookup { shape, access: Access::Filter(sampling) };
        Some(io.sample(unit, &lookup))
    }

    /// Texels enter a stage unclamped, as on other implementations, so that it can scale floats into range.
    fn texture(&self, io: &mut dyn FragmentIo, primary: Vec4) -> Vec4 {
        let texels: [Option<Vec4>; TEXTURE_UNITS] = std::array::from_fn(|unit| self.sample(io, unit));
        let is_bounded = self.stages.iter().flatten().all(|stage| stage.is_bounded);
        self.stages.iter().enumerate().fold(primary, |previous, (unit, stage)| {
            let Some(Stage { combiners: [color, alpha], .. }) = stage else { return previous };
            let constant = uniform(io, |all| &all.environment_colors[unit]);
            let read = |source| match source {
                Source::Texture => texels[unit],
                Source::Unit(other) => texels[usize::from(other)],
                Source::Constant => Some(constant),
                Source::Primary => Some(primary),
                Source::Previous => Some(previous),
                Source::Zero => Some(0.0.into()),
                Source::One => Some(1.0.into()),
            };
            let alpha = if color.function.sets_alpha() { Combiner { scale: alpha.scale, ..*color } } else { *alpha };
            // A stage that reads a unit without a texture does nothing.
            let evaluate = |combiner: &Combiner| {
                let needs_clamp = self.is_clamped && !(is_bounded && combiner.stays_in_range());
                combiner.evaluate(read).map(|result| if needs_clamp { result.saturate() } else { result })
            };
            let results = evaluate(color).zip(evaluate(&alpha));
            results.map_or(previous, |(color, alpha)| color.xyz().extend(alpha[3]))
        })
    }
}

impl FragmentShader for FragmentKey {
    fn record(&self, io: &mut dyn FragmentIo) -> FragmentOutputs {
        let primary = io.varying(Varying::Color(0), Interpolation::Color);
        if self.is_indexed {
            let index = self.fog.map_or(primary[0], |fog| fog.apply_to_index(io, primary[0]));
            return FragmentOutputs { colors: [Some(index.into()); _], ..Default::default() };
        }
        // Interpolation can overshoot a little. Undoing that first spares the stages their clamps.
        let textured = self.texture(io, if self.is_clamped { primary.saturate() } else { primary });
        let mut color = textured.xyz();
        if self.adds_secondary {
            let sum = color + io.varying(Varying::Color(1), Interpolation::Color).xyz();
            color = if self.is_clamped { sum.saturate() } else { sum };
        }
        let color = self.fog.map_or(color, |fog| fog.apply(io, color)).extend(textured[3]);
        FragmentOutputs { colors: [Some(color); _], ..Default::default() }
    }
}
