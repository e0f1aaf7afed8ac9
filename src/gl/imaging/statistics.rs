//! The histogram and the minmax table.

use super::entries::{EntryFormat, Property, Shape};
use crate::gl::formats::BaseFormat;
use crate::gl::pixels::ClientFormat;
use crate::gl::prelude::*;
use crate::pixel::{Channel, Format, Histogram, Minmax};
use crate::sys::memory::try_vec;

pub struct Statistics {
    pub histogram: Histogram,
    histogram_shape: Shape,
    histogram_proxy: Option<Shape>,
    pub minmax: Minmax,
    minmax_format: EntryFormat,
}

impl Default for Statistics {
    fn default() -> Self {
        Self {
            histogram: Histogram::default(),
            histogram_shape: Shape::default(),
            histogram_proxy: Some(Shape::default()),
            minmax: Minmax::new(false),
            minmax_format: EntryFormat::default(),
        }
    }
}

fn check_target(target: GLenum, wanted: GLenum) -> Result {
    require(target == wanted, invalid_enum("the target is not that of the command"))
}

fn check_format(format: EntryFormat) -> Result {
    let is_component_count = (1..=4).contains(&format.name);
    require(
        !is_component_count && format.base != BaseFormat::Intensity,
        invalid_enum("such a format cannot be counted"),
    )
}

impl Context {
    #[doc(alias = "glHistogram")]
    pub fn define_histogram(&mut self, target: GLenum, width: usize, format: EntryFormat, is_sink: bool) -> Result {
        check_format(format)?;
        let statistics = &mut self.imaging.statistics;
        if target == GL_PROXY_HISTOGRAM {
            statistics.histogram_proxy = Shape::for_proxy(format, width)?;
            return Ok(());
        }
        check_target(target, GL_HISTOGRAM)?;
        let shape = Shape::new(format, width)?;
        statistics.histogram = Histogram { counts: try_vec([0; 4], width)?.into(), is_sink };
        statistics.histogram_shape = shape;
        Ok(())
    }

    #[doc(alias = "glResetHistogram")]
    pub fn reset_histogram(&mut self, target: GLenum) -> Result {
        check_target(target, GL_HISTOGRAM)?;
        self.imaging.statistics.histogram.counts.get_mut().fill([0; 4]);
        Ok(())
    }

    /// Counts are not normalised, only limited to the range of the type.
    #[doc(alias = "glGetHistogram{,EXT}")]
    pub fn get_histogram(
        &mut self,
        target: GLenum,
        reset: bool,
        format: GLenum,
        kind: GLenum,
        data: Out<u8>,
    ) -> Result {
        check_target(target, GL_HISTOGRAM)?;
        let (client, shape) = (self.entry_pixels(format, kind)?, self.imaging.statistics.histogram_shape);
        let client = ClientFormat { format: client.format.unnormalized(), ..client };
        let sink = self.entry_sink(client, [shape.width as u32, 1], data)?;
        shape.format.pack(&self.imaging.statistics.histogram.counts.lock(), Format::RGBA32UI, sink)?;
        if reset { self.reset_histogram(target) } else { Ok(()) }
    }

    #[doc(alias = "glGetHistogramParameter{f,i}v{,EXT}")]
    pub fn get_histogram_parameter(&mut self, target: GLenum, name: GLenum, reply: Reply) -> Result {
        let statistics = &self.imaging.statistics;
        let shape = match target {
            GL_PROXY_HISTOGRAM => statistics.histogram_proxy,
            _ => check_target(target, GL_HISTOGRAM).map(|()| Some(statistics.histogram_shape))?,
        };
        let property = match name {
            GL_HISTOGRAM_SINK if target == GL_HISTOGRAM => return reply.send(statistics.histogram.is_sink),
            GL_HISTOGRAM_FORMAT => Property::Format,
            GL_HISTOGRAM_WIDTH => Property::Width,
            GL_HISTOGRAM_RED_SIZE => Property::Bits(Channel::Red),
            GL_HISTOGRAM_GREEN_SIZE => Property::Bits(Channel::Green),
            GL_HISTOGRAM_BLUE_SIZE => Property::Bits(Channel::Blue),
            GL_HISTOGRAM_ALPHA_SIZE => Property::Bits(Channel::Alpha),
            GL_HISTOGRAM_LUMINANCE_SIZE => Property::Bits(Channel::Luminance),
            _ => return Err(invalid_enum("unknown histogram parameter")),
        };
        reply.send(Shape::describe(shape, property))
    }

    #[doc(alias = "glMinmax")]
    pub fn define_minmax(&mut self, target: GLenum, format: EntryFormat, is_sink: bool) -> Result {
        check_target(target, GL_MINMAX)?;
        check_format(format)?;
        let statistics = &mut self.imaging.statistics;
        (statistics.minmax, statistics.minmax_format) = (Minmax::new(is_sink), format);
        Ok(())
    }

    #[doc(alias = "glResetMinmax")]
    pub fn reset_minmax(&mut self, target: GLenum) -> Result {
        self.define_minmax(target, self.imaging.statistics.minmax_format, self.imaging.statistics.minmax.is_sink)
    }

    #[doc(alias = "glGetMinmax{,EXT}")]
    pub fn get_minmax(&mut self, target: GLenum, reset: bool, format: GLenum, kind: GLenum, data: Out<u8>) -> Result {
        check_target(target, GL_MINMAX)?;
        let sink = self.entry_sink(self.entry_pixels(format, kind)?, [2, 1], data)?;
        let statistics = &self.imaging.statistics;
        statistics.minmax_format.pack(&*statistics.minmax.extremes.lock(), Format::RGBA32F, sink)?;
        if reset { self.reset_minmax(target) } else { Ok(()) }
    }

    #[doc(alias = "glGetMinmaxParameter{f,i}v{,EXT}")]
    pub fn get_minmax_parameter(&mut self, target: GLenum, name: GLenum, reply: Reply) -> Result {
        check_target(target, GL_MINMAX)?;
        match name {
            GL_MINMAX_FORMAT => reply.send(self.imaging.statistics.minmax_format.name),
            GL_MINMAX_SINK => reply.send(self.imaging.statistics.minmax.is_sink),
            _ => Err(invalid_enum("unknown minmax parameter")),
        }
    }
}
