//! The fragment routine: everything from a block's coverage to its stored samples.
//!
//! An item is a block of 4x2 pixels. Its arguments are `x | y << 16`, and eight coverage bits for each sample.

use super::blend::ColorWrite;
use super::depth_stencil::{Tested, Tests};
use super::interpolate::Interpolator;
use super::layout::{Class, Varyings};
use super::uniforms::{HasRecorder, Recorder, Source, Sources};
use crate::ir::{self, F32, I32, LANES, Mask, Routine, Vec4, Word, io};
use crate::pixel::{Channel, Field, Format, Numeric};
use crate::render::tiles::{Access, TileLayout};
use crate::render::*;

/// What a draw rasterises.
#[derive(Clone, Copy)]
pub enum Primitives {
    Geometry(Class, Steady),
    Pixels(PixelSource),
}

#[derive(Debug, Clone, Copy, Hash)]
pub struct PixelSource {
    pub format: Format,
    pub is_bitmap: bool,
}

/// The state that the routine depends on, besides the shader, its textures and the target's formats.
#[derive(Clone, Copy, Hash)]
pub struct FragmentKey {
    ops: FragmentOps,
    flat_shading: bool,
    by_sample: bool,
    depth_clamp: bool,
    counts_samples: bool,
    pub polygon_stipple: bool,
    pub line_stipple: bool,
    pub smooth_lines: bool,
    pub smooth_points: bool,
    replaced_coords: u8,
    sprite_origin_is_lower_left: bool,
    steady: Steady,
    pixels: Option<PixelSource>,
}

impl FragmentKey {
    pub fn of(state: &DrawState, primitives: Primitives) -> Self {
        let RasterState { polygon, line, point, .. } = state.raster;
        let has = |class: Class, mode: PolygonMode| match primitives {
            Primitives::Geometry(Class::Polygon, _) => polygon.modes.contains(&mode),
            Primitives::Geometry(drawn, _) => drawn == class,
            Primitives::Pixels(_) => false,
        };
        let (points, lines) = (has(Class::Point, PolygonMode::Point), has(Class::Line, PolygonMode::Line));
        let by_sample = state.rasterizes_by_sample();
        Self {
            ops: state.fragment.ops,
            flat_shading: state.raster.flat_shading,
            by_sample,
            depth_clamp: state.raster.depth_clamp,
            counts_samples: state.sample_counter.is_some(),
            polygon_stipple: polygon.stipple.is_some() && has(Class::Polygon, PolygonMode::Fill),
            line_stipple: lines && line.stipple.is_some(),
            smooth_lines: lines && line.smooth && !by_sample,
            smooth_points: points && !point.sprite && (point.smooth || by_sample),
            replaced_coords: if points && point.sprite { point.replaced_coords } else { 0 },
            sprite_origin_is_lower_left: points && point.origin_is_lower_left,
            steady: if let Primitives::Geometry(_, steady) = primitives { steady } else { Steady::default() },
            pixels: if let Primitives::Pixels(source) = primitives { Some(source) } else { None },
        }
    }
}

pub struct FragmentRoutine {
    pub routine: Routine,
    pub sources: Sources,
    pub varyings: Varyings,
    pub access: Access,
}

impl FragmentRoutine {
    pub(super) fn new(state: &DrawState, key: &FragmentKey, layout: &TileLayout) -> Self {
        let recorder = Recorder::new(state, true);
        let (mut program, place) = ir::record(|| {
            let mut stage =
                FragmentStage { recorder: &recorder, key, layout, place: Interpolator::new(key.steady.unit_w) };
            stage.record();
            stage.place
        });
        let (varyings, access) = (place.place(&mut program), layout.access(&program));
        Self { sources: recorder.finish(&program), routine: Routine::new(program), varyings, access }
    }
}

struct FragmentStage<'a> {
    recorder: &'a Recorder<'a>,
    key: &'a FragmentKey,
    layout: &'a TileLayout,
    place: Interpolator,
}

impl FragmentStage<'_> {
    fn record(&mut self) {
        let (key, shader) = (self.key, &self.recorder.state.shaders.fragment);
        let tests = Tests {
            ops: &key.ops,
            layout: self.layout,
            recorder: self.recorder,
            is_back_face: self.place.is_back_face(),
        };
        let covered = self.coverage();
        let pixel_depth = self.pixel(Channel::Depth);
        if let Some(stencil) = self.pixel(Channel::Stencil) {
            let samples = covered.into_iter().enumerate();
            return samples.for_each(|(sample, mask)| tests.replace(sample, pixel_depth, stencil.cast()).write(mask));
        }
        let test_all = |place: &Interpolator, depth: Option<F32>| -> Vec<Tested> {
            let depth = |sample| depth.unwrap_or_else(|| place.depth(Some(sample).filter(|_| key.by_sample)));
            let [low, high] = [0, 1].map(|end| tests.recorder.read::<F32>(Source::DepthLimit(end)));
            let limited = |depth: F32| if key.depth_clamp { depth.clamp(low, high) } else { depth };
            (0..covered.len()).map(|sample| tests.run(sample, limited(depth(sample)))).collect()
        };
        // Testing first spares hidden blocks their shading. Writing must still wait, as the shader may discard.
        let early = (!shader.writes_depth()).then(|| test_all(&self.place, pixel_depth));
        let wanted = match &early {
            Some(tested) if !tests.failure_has_effects() && tested[0].passed.constant().is_none() => {
                tested.iter().zip(&covered).fold(Mask::from(false), |any, (tested, &mask)| any | mask & tested.passed)
            }
            _ => true.into(),
        };
        ir::skip_unless_any(wanted, || {
            let mut outputs = shader.record(self);
            let kept = self.finish_colors(&mut outputs);
            let tested = early.unwrap_or_else(|| test_all(&self.place, outputs.depth.or(pixel_depth)));
            for (sample, tested) in tested.iter().enumerate() {
                let alive = covered[sample] & kept[sample];
                tested.write(alive);
                self.write_colors(&outputs, sample, alive & tested.passed);
            }
        });
    }

    /// For each sample, the lanes that the primitive covers.
    fn coverage(&self) -> Vec<Mask> {
        let in_bitmap = self.key.pixels.filter(|source| source.is_bitmap).and_then(|_| self.pixel(Channel::Alpha));
        let kept = self.place.stipple(self.key, self.recorder) & in_bitmap.map_or(true.into(), |alpha| alpha.ne(0.0));
        let sample = |sample: usize| {
            let bit = I32::from(1) << (io::lane() + (LANES * if self.key.by_sample { sample } else { 0 }) as i32);
            let allowed = !self.key.by_sample || self.key.ops.excluded_samples >> sample & 1 == 0;
            let is_round = self.key.by_sample && self.key.smooth_points;
            (io::arg(1) & bit).eq(bit)
                & kept
                & allowed
                & if is_round { self.place.is_in_disc(sample) } else { true.into() }
        };
        (0..self.layout.samples()).map(sample).collect()
    }

    /// Applies what follows the shader and precedes the stencil test. Returns the lanes that each sample keeps.
    fn finish_colors(&self, outputs: &mut FragmentOutputs) -> Vec<Mask> {
        let (ops, by_sample) = (&self.key.ops, self.key.by_sample);
        let is_float = |target: usize| {
            self.layout.color(target).is_none_or(|(_, format)| format.is_color() && !format.is_integer())
        };
        let coverage = if by_sample { 1.0.into() } else { self.place.smooth_coverage(self.key) };
        for (_, color) in outputs.colors.iter_mut().enumerate().filter(|(target, _)| is_float(*target)) {
            let clamped = color.map(|color| if ops.clamp_color { color.saturate() } else { color });
            *color = clamped.map(|color| color.xyz().extend(color[3] * coverage));
        }
        if self.layout.color(0).is_some_and(|(_, format)| format.has(Channel::Index))
            && let (Some(color), None, false) = (&mut outputs.colors[0], coverage.constant(), by_sample)
        {
            // Antialiasing puts the coverage in the low four bits of an index.
            color.0[0] = (color[0].round_to_i32() & !15).to_f32() + coverage * 15.0;
        }
        let mut kept = !outputs.discarded.unwrap_or(false.into()) & coverage.gt(0.0);
        let alpha = outputs.colors[0].filter(|_| is_float(0)).map(|color| color[3]);
        if ops.alpha_to_one && by_sample && is_float(0) {
            let colors = outputs.colors.iter_mut().enumerate().filter(|(target, _)| is_float(*target));
            let colors = colors.filter_map(|(_, color)| color.as_mut()).chain(&mut outputs.second_color);
            colors.for_each(|color| color.0[3] = 1.0.into());
        }
        if let (Some(compare), Some(color)) = (ops.alpha_test, outputs.colors[0].filter(|_| is_float(0))) {
            kept = kept & self.alpha_test(compare, color[3]);
        }
        let share = alpha.filter(|_| ops.alpha_to_coverage).unwrap_or(1.0.into());
        let samples = self.layout.samples();
        let sample =
            |sample: usize| if by_sample { kept & share.gt((sample as f32 + 0.5) / samples as f32) } else { kept };
        (0..samples).map(sample).collect()
    }

    /// A fixed-point target compares as it would store, so that an alpha from a texture can equal its reference.
    fn alpha_test(&self, compare: Compare, alpha: F32) -> Mask {
        let reference: F32 = self.recorder.read(Source::AlphaReference);
        let stored = self.layout.color(0).and_then(|(_, format)| format.fields().next());
        match stored.filter(|field| field.numeric == Numeric::Unorm && field.bits <= 8) {
            Some(_) => {
                let [alpha, reference] = [alpha, reference].map(|value| (value.saturate() * 255.0).round_even());
                compare.floats(alpha, reference)
            }
            None => compare.floats(alpha, reference),
        }
    }

    fn write_colors(&self, outputs: &FragmentOutputs, sample: usize, mask: Mask) {
        if self.key.counts_samples {
            let row = self.layout.counter_row();
            io::store(row, io::load::<I32>(row) - mask.cast::<I32>());
        }
        for (target, color) in outputs.colors.into_iter().enumerate() {
            let (Some(color), Some((attachment, format))) = (color, self.layout.color(target)) else { continue };
            let rows: Vec<u32> =
                (0..codec::word_count(format)).map(|word| self.layout.row(attachment, sample, word)).collect();
            let (ops, recorder, second_color) = (&self.key.ops, self.recorder, outputs.second_color);
            ColorWrite { ops, recorder, target, format, color, second_color }.record(&rows, mask);
        }
    }

    /// The words of the pixel that a rectangle's image has here.
    fn pixel_words(&self, format: Format) -> Vec<I32> {
        let [x, y, width, height, stride] =
            std::array::from_fn(|word| self.recorder.read::<I32>(Source::Pixels(word as u8)));
        // A centre on a pixel's lower or left edge belongs to it, whichever way rounding went.
        let [column, row] = self.place.weights().map(|coord| (coord + 1.0 / 1024.0).to_i32());
        let index = (y + row.clamp(0, height - 1)) * stride + x + column.clamp(0, width - 1);
        codec::gather_pixel(self.recorder.read(Source::PixelsRegion), index, format)
    }

    fn pixel(&self, channel: Channel) -> Option<F32> {
        let format = self.key.pixels?.format;
        Some(codec::decode(&self.pixel_words(format), format.field(channel)?))
    }

    fn pixel_color(&self) -> Option<Vec4> {
        let format = self.key.pixels.filter(|source| !source.is_bitmap && !source.format.has(Channel::Depth))?.format;
        let words = self.pixel_words(format);
        let value = |field: Field| match field.numeric {
            Numeric::Uint if field.channel == Channel::Index => codec::extract(&words, field).to_f32(),
            _ => codec::decode(&words, field),
        };
        Some(codec::to_rgba(format.fields().map(|field| (field, value(field))), format.is_integer()))
    }
}

impl HasRecorder for FragmentStage<'_> {
    fn recorder(&self) -> &Recorder<'_> {
        self.recorder
    }
}

impl FragmentIo for FragmentStage<'_> {
    fn varying(&mut self, varying: Varying, interpolation: Interpolation) -> Vec4 {
        if let Some(color) = self.pixel_color().filter(|_| varying == Varying::Color(0)) {
            return color;
        }
        let is_flat = self.key.pixels.is_some() || self.key.steady.primary_color && varying == Varying::Color(0);
        let interpolation = if is_flat { Interpolation::Flat } else { interpolation.resolve(self.key.flat_shading) };
        let value = match (self.place.varying(varying, interpolation), varying) {
            (value, Varying::TexCoord(set)) if self.key.steady.unit_q >> set & 1 == 1 => value.xyz().extend(1.0),
            (value, Varying::Color(0)) if self.key.steady.is_opaque => value.xyz().extend(1.0),
            (value, _) => value,
        };
        match varying {
            Varying::TexCoord(set) if self.key.replaced_coords >> set & 1 == 1 => {
                let [s, t] = self.point_coord();
                Vec4::select(self.place.is(Class::Point), Vec4([s, t, 0.0.into(), 1.0.into()]), value)
            }
            _ => value,
        }
    }

    fn centroid_varying(&mut self, varying: Varying, interpolation: Interpolation) -> Vec4 {
        if !self.key.by_sample || self.key.pixels.is_some() || self.key.replaced_coords != 0 {
            return self.varying(varying, interpolation);
        }
        self.place.at_centroid(|place| place.varying(varying, interpolation.resolve(self.key.flat_shading)))
    }

    fn target_height(&mut self) -> F32 {
        self.recorder.read(Source::TargetHeight)
    }

    fn frag_coord(&mut self) -> Vec4 {
        let [x, y] = self.place.pixel.map(|coord| coord.to_f32() + 0.5);
        Vec4([x, y, self.pixel(Channel::Depth).unwrap_or_else(|| self.place.depth(None)), self.place.inverse_w()])
    }

    fn front_facing(&mut self) -> Mask {
        !self.place.is_back_face()
    }

    fn point_coord(&mut self) -> [F32; 2] {
        let [s, t] = self.place.weights();
        [s, if self.key.sprite_origin_is_lower_left { t } else { 1.0 - t }]
    }
}
