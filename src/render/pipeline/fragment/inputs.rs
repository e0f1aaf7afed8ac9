//! What the fragment routine gives its shader.

use super::FragmentStage;
use crate::ir::{F32, I32, Mask, Vec4, io};
use crate::pixel::{Channel, Field, Format, Numeric};
use crate::render::pipeline::blend::stored_color;
use crate::render::pipeline::interpolate::sample_shift;
use crate::render::pipeline::layout::Class;
use crate::render::pipeline::uniforms::{HasRecorder, Recorder, Source};
use crate::render::{FragmentIo, Interpolation, Spot, Varying, codec};

impl FragmentStage<'_> {
    /// From the pixel's centre.
    pub(super) fn shift_to(&self, spot: Spot) -> [F32; 2] {
        match (spot, self.own_sample) {
            (Spot::Offset(offset), _) => offset,
            _ if !self.key.by_sample => [0.0.into(); 2],
            (Spot::Sample(sample), _) | (_, Some(sample)) => sample_shift(sample),
            (Spot::Centroid, None) => self.place.centroid_shift(),
            (Spot::OwnSample, None) => [0.0.into(); 2],
        }
    }

    /// Runs `read` with the fragment moved from the centre to `spot`.
    fn at<R>(&mut self, spot: Spot, read: impl FnOnce(&mut Self) -> R) -> R {
        let (centre, shift) = (self.place.offset, self.shift_to(spot));
        self.place.offset = [0, 1].map(|axis| centre[axis] + shift[axis]);
        let value = read(self);
        self.place.offset = centre;
        value
    }

    fn interpolated(&mut self, varying: Varying, interpolation: Interpolation) -> Vec4 {
        if let Some(color) = self.pixel_color().filter(|_| varying == Varying::Color(0)) {
            return color;
        }
        let is_flat = self.key.is_all_flat || self.key.steady.primary_color && varying == Varying::Color(0);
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

    /// The words of the pixel that a rectangle's image has here.
    fn pixel_words(&self, format: Format) -> Vec<I32> {
        let [x, y, width, height, stride] =
            std::array::from_fn(|word| self.recorder.read::<I32>(Source::Pixels(word as u8)));
        // A centre on a pixel's lower or left edge belongs to it, whichever way rounding went.
        let [column, row] = self.place.weights().map(|coord| (coord + 1.0 / 1024.0).to_i32());
        let index = (y + row.clamp(0, height - 1)) * stride + x + column.clamp(0, width - 1);
        codec::gather_pixels(self.recorder.read(Source::PixelsRegion), index, format, 1, true)
    }

    pub(super) fn pixel(&self, channel: Channel) -> Option<F32> {
        let format = self.key.pixels?.format;
        Some(codec::decode(&self.pixel_words(format), format.field(channel)?))
    }

    fn pixel_color(&self) -> Option<Vec4> {
        let format = self.key.pixels.filter(|source| !source.format.has(Channel::Depth))?.format;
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
        match self.key.ops.shades_samples {
            true => self.varying_at(varying, interpolation, Spot::OwnSample),
            false => self.interpolated(varying, interpolation),
        }
    }

    fn varying_at(&mut self, varying: Varying, interpolation: Interpolation, spot: Spot) -> Vec4 {
        match self.key.pixels {
            Some(_) => self.interpolated(varying, interpolation),
            None => self.at(spot, |stage| stage.interpolated(varying, interpolation)),
        }
    }

    fn target_height(&mut self) -> F32 {
        self.recorder.read(Source::TargetHeight)
    }

    fn frag_coord(&mut self) -> Vec4 {
        let (within, shift) = (self.sample_position(), self.shift_to(Spot::OwnSample));
        let [x, y] = [0, 1].map(|axis| self.place.pixel[axis].to_f32() + within[axis]);
        let depth = self.pixel(Channel::Depth).unwrap_or_else(|| self.place.depth(shift));
        Vec4([x, y, depth, self.at(Spot::OwnSample, |stage| stage.place.inverse_w())])
    }

    fn front_facing(&mut self) -> Mask {
        !self.place.is_back_face()
    }

    fn point_coord(&mut self) -> [F32; 2] {
        let [s, t] = self.place.weights();
        [s, if self.key.sprite_origin_is_lower_left { t } else { 1.0 - t }]
    }

    fn sample_count(&mut self) -> I32 {
        (self.layout.samples() as i32).into()
    }

    fn sample_id(&mut self) -> I32 {
        self.own_sample.unwrap_or(0.into())
    }

    fn sample_position(&mut self) -> [F32; 2] {
        self.shift_to(Spot::OwnSample).map(|shift| shift + 0.5)
    }

    fn covered_samples(&mut self) -> I32 {
        self.sees_other_fragments = true;
        let covered = self.coverage().into_iter().enumerate().take(if self.key.by_sample { usize::MAX } else { 1 });
        covered.fold(0.into(), |bits, (slot, mask)| bits | mask.select(1 << self.sample_in(slot), 0.into()))
    }

    fn is_helper(&mut self) -> Mask {
        self.sees_other_fragments = true;
        !self.invoked
    }

    fn stored_color(&mut self, target: usize) -> Vec4 {
        self.sees_other_fragments = true;
        self.color_rows(target, 0).map_or([0.0, 0.0, 0.0, 1.0].into(), |(format, rows)| {
            let words: Vec<I32> = rows.into_iter().map(io::load).collect();
            stored_color(format, self.key.ops.srgb, &words, codec::decode)
        })
    }
}
