//! The fragment routine: everything from a block's coverage to its stored samples.
//!
//! An item is a block of 4x2 pixels. Its arguments are `x | y << 16`, and eight coverage bits for each sample.
//! A routine that shades samples gets an item for each: its rows are that sample's, and its second argument has
//! eight coverage bits and then the sample's number.

mod inputs;
mod key;

pub use key::{FragmentKey, PixelSource, Primitives};

use super::blend::ColorWrite;
use super::depth_stencil::{Tested, Tests};
use super::interpolate::{Interpolator, sample_shift};
use super::layout::Varyings;
use super::opacity::{self, Opacity};
use super::uniforms::{Recorder, Source, Sources};
use crate::ir::{self, F32, I32, LANES, Mask, Routine, Vec4, Word, io};
use crate::pixel::{Channel, Format, Numeric};
use crate::render::tiles::{Access, TileLayout};
use crate::render::{
    Compare, DrawState, FragmentOutputs, Interpolation, MAX_VIEWPORTS, Spot, TestOrder, Varying, codec,
};

pub struct FragmentRoutine {
    pub routine: Routine,
    pub sources: Sources,
    pub varyings: Varyings,
    pub access: Access,
    pub shades_samples: bool,
    /// See `Program::cost`.
    pub cost: usize,
    pub opacity: Option<Opacity>,
    /// The attachments that keep nothing of their old values where a primitive covers them.
    pub replaced: u16,
}

impl FragmentRoutine {
    pub(super) fn new(state: &DrawState, key: &FragmentKey, layout: &TileLayout) -> Self {
        let recorder = Recorder::new(state, true);
        let shades_samples = key.by_sample && (key.ops.shades_samples || state.shaders.fragment.shades_samples());
        let (mut program, stage) = ir::record(|| {
            let mut stage = FragmentStage {
                recorder: &recorder,
                key,
                layout,
                place: Interpolator::new(key.steady.unit_w),
                own_sample: shades_samples.then(|| io::arg(1) >> 8),
                invoked: true.into(),
                sees_other_fragments: false,
                keeps_all: false,
            };
            stage.record();
            stage
        });
        // A pixel's samples share their counter.
        if !(stage.sees_other_fragments || key.counts_samples && key.by_sample) {
            program.claim_lanes_by_argument();
        }
        let (varyings, access) = (stage.place.place(&mut program), layout.access(&program));
        let tests_stencil = key.ops.stencil_test.is_some() && layout.find(Channel::Stencil).is_some();
        let is_solid = stage.keeps_all && !(stage.sees_other_fragments || tests_stencil || program.writes_memory());
        let has_own_depths =
            state.shaders.fragment.test_order() == TestOrder::Late || key.depth_clamp || key.pixels.is_some();
        let may_hide = is_solid && !has_own_depths && !key.counts_samples;
        Self {
            opacity: Opacity::of(&key.ops, layout, access).filter(|_| may_hide),
            replaced: if is_solid { opacity::replaced(&key.ops, layout, access) } else { 0 },
            cost: program.cost(),
            sources: recorder.finish(&program),
            routine: Routine::new(program),
            varyings,
            access,
            shades_samples,
        }
    }
}

struct FragmentStage<'a> {
    recorder: &'a Recorder<'a>,
    key: &'a FragmentKey,
    layout: &'a TileLayout,
    place: Interpolator,
    /// The sample that is being shaded, unless whole pixels are.
    own_sample: Option<I32>,
    /// The lanes that are shaded for their own sake.
    invoked: Mask,
    /// Whether the shader could tell what else is drawn in its block, if only through derivatives.
    sees_other_fragments: bool,
    /// Whether nothing but the depth and stencil tests drops a covered sample.
    keeps_all: bool,
}

fn any(masks: impl IntoIterator<Item = Mask>) -> Mask {
    masks.into_iter().fold(false.into(), |any, mask| any | mask)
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
        let order = shader.test_order();
        let early = (order != TestOrder::Late).then(|| self.test_all(&tests, pixel_depth, None));
        let passing = |tested: &[Tested]| any(tested.iter().zip(&covered).map(|(tested, &mask)| mask & tested.passed));
        self.invoked = any(covered.iter().copied());
        let wanted = match &early {
            Some(tested) if order == TestOrder::Early => {
                tested.iter().zip(&covered).for_each(|(tested, &mask)| self.commit(tested, mask));
                self.invoked = passing(tested);
                self.invoked
            }
            // Testing first spares hidden blocks their shading. Writing must still wait, as the shader may discard.
            Some(tested) if !tests.failure_has_effects() && tested[0].passed.constant().is_none() => passing(tested),
            _ => true.into(),
        };
        ir::memory::mute(!self.invoked);
        ir::skip_unless_any(wanted, || {
            let mut outputs = shader.record(self);
            let kept = self.finish_colors(&mut outputs);
            self.keeps_all = kept.iter().chain(&self.unstippled()).all(|mask| mask.constant() == Some(true));
            let tested = early
                .unwrap_or_else(|| self.test_all(&tests, outputs.depth.or(pixel_depth), outputs.stencil_reference));
            for (slot, tested) in tested.iter().enumerate() {
                let alive = covered[slot] & kept[slot];
                if order != TestOrder::Early {
                    self.commit(tested, alive);
                }
                self.write_colors(&outputs, slot, alive & tested.passed);
            }
        });
    }

    /// One for each sample that an item writes.
    fn slots(&self) -> std::ops::Range<usize> {
        0..if self.own_sample.is_some() { 1 } else { self.layout.samples() }
    }

    fn sample_in(&self, slot: usize) -> I32 {
        self.own_sample.unwrap_or_else(|| (slot as i32).into())
    }

    /// Whether a set of samples has the one in a slot. Without multisampling, such sets do not apply.
    fn is_among(&self, samples: I32, slot: usize) -> Mask {
        if self.key.by_sample { (samples >> self.sample_in(slot) & 1).eq(1) } else { true.into() }
    }

    /// The lower and the upper end of the depth range of the primitive's view.
    fn depth_limits(&mut self) -> [F32; 2] {
        let limit = |view: u8, end: u8| self.recorder.read::<F32>(Source::DepthLimit(2 * view + end));
        if !self.key.clamps_by_view {
            return [0, 1].map(|end| limit(0, end));
        }
        let index = self.place.varying(Varying::ViewportIndex, Interpolation::Flat)[0].to_bits();
        let choose = |end| {
            (1..MAX_VIEWPORTS as u8)
                .fold(limit(0, end), |so_far, view| index.eq(i32::from(view)).select(limit(view, end), so_far))
        };
        [0, 1].map(choose)
    }

    fn test_all(&mut self, tests: &Tests, depth: Option<F32>, stencil_reference: Option<I32>) -> Vec<Tested> {
        let [low, high] = self.depth_limits();
        let depth = |slot| depth.unwrap_or_else(|| self.place.depth(self.shift_to(Spot::Sample(self.sample_in(slot)))));
        let limited = |depth: F32| if self.key.depth_clamp { depth.clamp(low, high) } else { depth };
        self.slots().map(|slot| tests.run(slot, limited(depth(slot)), stencil_reference)).collect()
    }

    /// Writes depth and stencil, and counts the samples that passed.
    fn commit(&self, tested: &Tested, covered: Mask) {
        tested.write(covered);
        if self.key.counts_samples {
            let row = self.layout.counter_row();
            io::store_where(covered & tested.passed, row, io::load::<I32>(row) + 1);
        }
    }

    /// For each slot, the lanes that the primitive covers.
    fn coverage(&self) -> Vec<Mask> {
        let covered = |(slot, kept): (usize, Mask)| {
            let bit = I32::from(1) << (io::lane() + (LANES * if self.key.by_sample { slot } else { 0 }) as i32);
            (io::arg(1) & bit).eq(bit) & kept
        };
        self.unstippled().into_iter().enumerate().map(covered).collect()
    }

    /// For each slot, the lanes that patterns, the sample mask and the roundness of points leave.
    fn unstippled(&self) -> Vec<Mask> {
        let kept = self.place.stipple(self.key, self.recorder);
        let excluded = i32::from(self.key.ops.excluded_samples);
        let in_slot = |slot: usize| {
            let is_allowed = if excluded == 0 { true.into() } else { self.is_among((!excluded).into(), slot) };
            let is_round = self.key.by_sample && self.key.smooth_points;
            kept & is_allowed
                & if is_round { self.place.is_in_disc(sample_shift(self.sample_in(slot))) } else { true.into() }
        };
        self.slots().map(in_slot).collect()
    }

    /// Applies what follows the shader and precedes the stencil test. Returns the lanes that each slot keeps.
    fn finish_colors(&self, outputs: &mut FragmentOutputs) -> Vec<Mask> {
        let (ops, by_sample) = (&self.key.ops, self.key.by_sample);
        let is_float = |target: usize| {
            self.layout.color(target).is_none_or(|(_, format)| format.is_color() && !format.is_integer())
        };
        let coverage = if by_sample { 1.0.into() } else { self.place.smooth_coverage(self.key) };
        for (target, color) in outputs.colors.iter_mut().enumerate().filter(|(target, _)| is_float(*target)) {
            // Such a target clamps by itself, but the tests below see alpha first.
            let is_limited = self.layout.color(target).is_some_and(|(_, format)| format.numeric() == Numeric::Unorm);
            let clamp =
                |color: Vec4| if is_limited { color.xyz().extend(color[3].saturate()) } else { color.saturate() };
            let clamped = color.map(|color| if ops.clamp_color { clamp(color) } else { color });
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
        let share = alpha.unwrap_or(1.0.into());
        let threshold = |slot: usize| (self.sample_in(slot).to_f32() + 0.5) * (1.0 / self.layout.samples() as f32);
        let in_slot = |slot: usize| {
            let is_opaque = if by_sample && ops.alpha_to_coverage { share.gt(threshold(slot)) } else { true.into() };
            kept & is_opaque & outputs.sample_mask.map_or(true.into(), |mask| self.is_among(mask, slot))
        };
        self.slots().map(in_slot).collect()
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

    fn color_rows(&self, target: usize, slot: usize) -> Option<(Format, Vec<u32>)> {
        let (attachment, format) = self.layout.color(target)?;
        Some((format, (0..codec::word_count(format)).map(|word| self.layout.row(attachment, slot, word)).collect()))
    }

    fn write_colors(&self, outputs: &FragmentOutputs, slot: usize, mask: Mask) {
        for (target, color) in outputs.colors.into_iter().enumerate() {
            let (Some(color), Some((format, rows))) = (color, self.color_rows(target, slot)) else { continue };
            let (ops, recorder, second_color) = (&self.key.ops, self.recorder, outputs.second_color);
            ColorWrite { ops, recorder, target, format, color, second_color, pixel: self.place.pixel }
                .record(&rows, mask);
        }
    }
}
