//! The one-dimensional, two-dimensional and separable convolution filters.

use super::entries::{EntryFormat, Loading, Origin};
use crate::gl::prelude::*;
use crate::pixel::{Border, Convolution, Format, Kernel, MAX_KERNEL_SIZE, ScaleBias, Table};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FilterTarget {
    D1,
    D2,
    Separable,
}

gl_enum!(FilterTarget, "convolution filter" {
    GL_CONVOLUTION_1D => D1,
    GL_CONVOLUTION_2D => D2,
    GL_SEPARABLE_2D => Separable,
});

impl FilterTarget {
    fn must_be(self, wanted: Self) -> Result {
        require(self == wanted, invalid_enum("the command is for another kind of filter"))
    }
}

#[derive(Debug, Clone, Copy, Default)]
enum BorderMode {
    #[default]
    Reduce,
    Constant,
    Replicate,
}

gl_enum!(BorderMode, "border mode" {
    GL_REDUCE => Reduce,
    GL_CONSTANT_BORDER => Constant,
    GL_REPLICATE_BORDER => Replicate,
});

#[derive(Clone, Copy, Default)]
pub struct FilterModes {
    /// Applied to the filter as it is specified.
    scale_bias: ScaleBias,
    border: BorderMode,
    border_color: [f32; 4],
}

#[derive(Default)]
pub struct Filter {
    format: EntryFormat,
    /// The whole filter, or the row of a separable one.
    table: Table,
    column: Option<Table>,
}

impl Filter {
    fn size(&self) -> [u32; 2] {
        [self.table.width, self.column.as_ref().unwrap_or(&self.table).height]
    }
}

const UNKNOWN_PARAMETER: Error = invalid_enum("unknown convolution parameter");

impl Context {
    /// The convolution that applies to images of so many dimensions.
    pub(super) fn convolution(&self, dimensions: usize) -> Option<Convolution<'_>> {
        let target = match dimensions {
            1 if self.enables.has(Cap::Convolution1D) => FilterTarget::D1,
            2 if self.enables.has(Cap::Convolution2D) => FilterTarget::D2,
            2 if self.enables.has(Cap::Separable2D) => FilterTarget::Separable,
            _ => return None,
        };
        let (Filter { table, column, .. }, modes) = self.filter(target);
        let kernel = column.as_ref().map_or(Kernel::Whole(table), |column| Kernel::Separable(table, column));
        let border = match modes.border {
            BorderMode::Reduce => Border::Reduce,
            BorderMode::Constant => Border::Constant(modes.border_color),
            BorderMode::Replicate => Border::Replicate,
        };
        Some(Convolution { kernel, border, post: self.pixels.modes.post_convolution })
    }

    fn filter(&self, target: FilterTarget) -> (&Filter, FilterModes) {
        (&self.imaging.filters[target as usize], self.imaging.modes.filters[target as usize])
    }

    fn load_filter(
        &mut self,
        target: FilterTarget,
        format: EntryFormat,
        size: [usize; 2],
        origin: Origin,
    ) -> Result<Table> {
        let fits = size.iter().all(|&side| side <= MAX_KERNEL_SIZE as usize);
        require(fits, invalid_value("the filter is over GL_MAX_CONVOLUTION_WIDTH or GL_MAX_CONVOLUTION_HEIGHT"))?;
        self.load_table(origin, size, Loading { format, scale_bias: self.filter(target).1.scale_bias, clamp: false })
    }

    fn define_filter(&mut self, target: FilterTarget, format: EntryFormat, size: [usize; 2], origin: Origin) -> Result {
        let table = self.load_filter(target, format, size, origin)?;
        self.imaging.filters[target as usize] = Filter { format, table, column: None };
        Ok(())
    }

    #[doc(alias = "glConvolutionFilter1D")]
    pub fn convolution_filter_1d(
        &mut self,
        target: FilterTarget,
        internal_format: EntryFormat,
        width: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        target.must_be(FilterTarget::D1)?;
        self.define_filter(target, internal_format, [width, 1], Origin::Client { format, kind, data })
    }

    #[doc(alias = "glConvolutionFilter2D")]
    pub fn convolution_filter_2d(
        &mut self,
        target: FilterTarget,
        internal_format: EntryFormat,
        width: usize,
        height: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        target.must_be(FilterTarget::D2)?;
        self.define_filter(target, internal_format, [width, height], Origin::Client { format, kind, data })
    }

    #[doc(alias = "glCopyConvolutionFilter1D")]
    pub fn copy_convolution_filter_1d(
        &mut self,
        target: FilterTarget,
        format: EntryFormat,
        corner: [i32; 2],
        width: usize,
    ) -> Result {
        target.must_be(FilterTarget::D1)?;
        self.define_filter(target, format, [width, 1], Origin::Framebuffer(corner))
    }

    #[doc(alias = "glCopyConvolutionFilter2D")]
    pub fn copy_convolution_filter_2d(
        &mut self,
        target: FilterTarget,
        format: EntryFormat,
        corner: [i32; 2],
        width: usize,
        height: usize,
    ) -> Result {
        target.must_be(FilterTarget::D2)?;
        self.define_filter(target, format, [width, height], Origin::Framebuffer(corner))
    }

    #[doc(alias = "glSeparableFilter2D")]
    pub fn separable_filter_2d(
        &mut self,
        target: FilterTarget,
        internal_format: EntryFormat,
        width: usize,
        height: usize,
        format: GLenum,
        kind: GLenum,
        row: In<u8>,
        column: In<u8>,
    ) -> Result {
        target.must_be(FilterTarget::Separable)?;
        let mut load =
            |len, data| self.load_filter(target, internal_format, [len, 1], Origin::Client { format, kind, data });
        let (table, column) = (load(width, row)?, load(height, column)?);
        let column = Some(Table { width: 1, height: column.width, ..column });
        self.imaging.filters[target as usize] = Filter { format: internal_format, table, column };
        Ok(())
    }

    #[doc(alias = "glConvolutionParameter{f,i}{,v}")]
    pub fn convolution_parameter(&mut self, target: FilterTarget, name: GLenum, values: Params) -> Result {
        let modes = &mut self.imaging.modes.filters[target as usize];
        match name {
            GL_CONVOLUTION_BORDER_MODE => modes.border = values.parse()?,
            GL_CONVOLUTION_BORDER_COLOR => modes.border_color = values.color()?,
            GL_CONVOLUTION_FILTER_SCALE => modes.scale_bias.scale = values.floats()?,
            GL_CONVOLUTION_FILTER_BIAS => modes.scale_bias.bias = values.floats()?,
            _ => return Err(UNKNOWN_PARAMETER),
        }
        Ok(())
    }

    #[doc(alias = "glGetConvolutionParameter{f,i}v{,EXT}")]
    pub fn get_convolution_parameter(&mut self, target: FilterTarget, name: GLenum, reply: Reply) -> Result {
        let (filter, modes) = self.filter(target);
        match name {
            GL_CONVOLUTION_BORDER_MODE => reply.send(modes.border),
            GL_CONVOLUTION_BORDER_COLOR => reply.send(Value::normalized(&modes.border_color)),
            GL_CONVOLUTION_FILTER_SCALE => reply.send(modes.scale_bias.scale),
            GL_CONVOLUTION_FILTER_BIAS => reply.send(modes.scale_bias.bias),
            GL_CONVOLUTION_FORMAT => reply.send(filter.format.name),
            GL_CONVOLUTION_WIDTH => reply.send(filter.size()[0]),
            GL_CONVOLUTION_HEIGHT => reply.send(filter.size()[1]),
            GL_MAX_CONVOLUTION_WIDTH | GL_MAX_CONVOLUTION_HEIGHT => reply.send(MAX_KERNEL_SIZE),
            _ => Err(UNKNOWN_PARAMETER),
        }
    }

    #[doc(alias = "glGetConvolutionFilter{,EXT}")]
    pub fn get_convolution_filter(
        &mut self,
        target: FilterTarget,
        format: GLenum,
        kind: GLenum,
        data: Out<u8>,
    ) -> Result {
        require(target != FilterTarget::Separable, invalid_enum("a separable filter has a query of its own"))?;
        let sink = self.entry_sink(self.entry_pixels(format, kind)?, self.filter(target).0.size(), data)?;
        let filter = self.filter(target).0;
        filter.format.pack(&filter.table.entries, Format::RGBA32F, sink)
    }

    #[doc(alias = "glGetSeparableFilter{,EXT}")]
    pub fn get_separable_filter(
        &mut self,
        target: FilterTarget,
        format: GLenum,
        kind: GLenum,
        row: Out<u8>,
        column: Out<u8>,
        _span: Out<u8>,
    ) -> Result {
        target.must_be(FilterTarget::Separable)?;
        let ([width, height], client) = (self.filter(target).0.size(), self.entry_pixels(format, kind)?);
        let row_sink = self.entry_sink(client, [width, 1], row)?;
        let column_sink = self.entry_sink(client, [height, 1], column)?;
        let filter = self.filter(target).0;
        let Some(column_table) = &filter.column else { return Ok(()) };
        filter.format.pack(&filter.table.entries, Format::RGBA32F, row_sink)?;
        filter.format.pack(&column_table.entries, Format::RGBA32F, column_sink)
    }
}
