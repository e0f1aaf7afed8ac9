//! The three colour tables.

use super::entries::{EntryFormat, Loading, Origin, Property, Shape};
use crate::gl::prelude::*;
use crate::pixel::{Channel, Format, Table};

pub struct ColorTable {
    pub table: Table,
    format: EntryFormat,
    proxy: Option<Shape>,
}

impl Default for ColorTable {
    fn default() -> Self {
        Self { table: Table::default(), format: EntryFormat::default(), proxy: Some(Shape::default()) }
    }
}

/// One of the tables, in the order in which they apply.
#[derive(Clone, Copy)]
pub struct TableTarget(usize);

impl Arg<Enum> for TableTarget {
    fn from_c(Enum(name): Enum) -> Result<Self> {
        let is_table = (GL_COLOR_TABLE..=GL_POST_COLOR_MATRIX_COLOR_TABLE).contains(&name);
        require(is_table, invalid_enum("unknown colour table")).map(|()| Self((name - GL_COLOR_TABLE) as usize))
    }
}

/// The table, and whether the name is that of its proxy.
fn table_or_proxy(name: GLenum) -> Result<(TableTarget, bool)> {
    let is_proxy = (GL_PROXY_COLOR_TABLE..=GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE).contains(&name);
    let regular = if is_proxy { name - GL_PROXY_COLOR_TABLE + GL_COLOR_TABLE } else { name };
    Ok((TableTarget::from_c(Enum(regular))?, is_proxy))
}

const UNKNOWN_PARAMETER: Error = invalid_enum("unknown colour table parameter");

impl Context {
    #[doc(alias = "glColorTable")]
    pub fn color_table(
        &mut self,
        target: GLenum,
        internal_format: EntryFormat,
        width: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        let (target, is_proxy) = table_or_proxy(target)?;
        self.entry_pixels(format, kind)?;
        if is_proxy {
            self.imaging.tables[target.0].proxy = Shape::for_proxy(internal_format, width)?;
            return Ok(());
        }
        self.define_table(target, Shape::new(internal_format, width)?, Origin::Client { format, kind, data })
    }

    #[doc(alias = "glCopyColorTable")]
    pub fn copy_color_table(
        &mut self,
        target: TableTarget,
        format: EntryFormat,
        corner: [i32; 2],
        width: usize,
    ) -> Result {
        self.define_table(target, Shape::new(format, width)?, Origin::Framebuffer(corner))
    }

    #[doc(alias = "glColorSubTable")]
    pub fn color_sub_table(
        &mut self,
        target: TableTarget,
        start: usize,
        count: usize,
        format: GLenum,
        kind: GLenum,
        data: In<u8>,
    ) -> Result {
        self.update_table(target, start, count, Origin::Client { format, kind, data })
    }

    #[doc(alias = "glCopyColorSubTable")]
    pub fn copy_color_sub_table(
        &mut self,
        target: TableTarget,
        start: usize,
        corner: [i32; 2],
        count: usize,
    ) -> Result {
        self.update_table(target, start, count, Origin::Framebuffer(corner))
    }

    fn load_colors(&mut self, target: TableTarget, Shape { format, width }: Shape, origin: Origin) -> Result<Table> {
        let scale_bias = self.imaging.modes.tables[target.0];
        self.load_table(origin, [width, 1], Loading { format, scale_bias, clamp: true })
    }

    fn define_table(&mut self, target: TableTarget, shape: Shape, origin: Origin) -> Result {
        let table = self.load_colors(target, shape, origin)?;
        let stored = &mut self.imaging.tables[target.0];
        (stored.table, stored.format) = (table, shape.format);
        Ok(())
    }

    fn update_table(&mut self, target: TableTarget, start: usize, count: usize, origin: Origin) -> Result {
        let ColorTable { ref table, format, .. } = self.imaging.tables[target.0];
        require(start + count <= table.entries.len(), invalid_value("the entries reach beyond the table"))?;
        let part = self.load_colors(target, Shape { format, width: count }, origin)?;
        self.imaging.tables[target.0].table.entries[start..][..count].copy_from_slice(&part.entries);
        Ok(())
    }

    #[doc(alias = "glColorTableParameter{f,i}v")]
    pub fn color_table_parameter(&mut self, target: TableTarget, name: GLenum, values: Params) -> Result {
        let modes = &mut self.imaging.modes.tables[target.0];
        match name {
            GL_COLOR_TABLE_SCALE => modes.scale = values.floats()?,
            GL_COLOR_TABLE_BIAS => modes.bias = values.floats()?,
            _ => return Err(UNKNOWN_PARAMETER),
        }
        Ok(())
    }

    #[doc(alias("glGetColorTable", "glGetColorTableSGI"))]
    pub fn get_color_table(&mut self, target: TableTarget, format: GLenum, kind: GLenum, data: Out<u8>) -> Result {
        let size = [self.imaging.tables[target.0].table.width, 1];
        let sink = self.entry_sink(self.entry_pixels(format, kind)?, size, data)?;
        let stored = &self.imaging.tables[target.0];
        stored.format.pack(&stored.table.entries, Format::RGBA32F, sink)
    }

    #[doc(alias = "glGetColorTableParameter{f,i}v{,SGI}")]
    pub fn get_color_table_parameter(&mut self, target: GLenum, name: GLenum, reply: Reply) -> Result {
        let (target, is_proxy) = table_or_proxy(target)?;
        let (stored, modes) = (&self.imaging.tables[target.0], self.imaging.modes.tables[target.0]);
        let property = match name {
            GL_COLOR_TABLE_SCALE if !is_proxy => return reply.send(modes.scale),
            GL_COLOR_TABLE_BIAS if !is_proxy => return reply.send(modes.bias),
            GL_COLOR_TABLE_FORMAT => Property::Format,
            GL_COLOR_TABLE_WIDTH => Property::Width,
            GL_COLOR_TABLE_RED_SIZE => Property::Bits(Channel::Red),
            GL_COLOR_TABLE_GREEN_SIZE => Property::Bits(Channel::Green),
            GL_COLOR_TABLE_BLUE_SIZE => Property::Bits(Channel::Blue),
            GL_COLOR_TABLE_ALPHA_SIZE => Property::Bits(Channel::Alpha),
            GL_COLOR_TABLE_LUMINANCE_SIZE => Property::Bits(Channel::Luminance),
            GL_COLOR_TABLE_INTENSITY_SIZE => Property::Bits(Channel::Intensity),
            _ => return Err(UNKNOWN_PARAMETER),
        };
        let shape = Shape { format: stored.format, width: stored.table.entries.len() };
        reply.send(Shape::describe(if is_proxy { stored.proxy } else { Some(shape) }, property))
    }
}
