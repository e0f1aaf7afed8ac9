//! What colour tables, filters and the histogram have in common: a format, and the way in and out for their entries.

use crate::gl::error::table_too_large;
use crate::gl::formats::Aspect;
use crate::gl::formats::{BaseFormat, InternalFormat};
use crate::gl::pixels::{ClientFormat, ClientPixels};
use crate::gl::prelude::*;
use crate::pixel::{
    self, Channel, Extent, Format, Operations, PixelMaps, Rows, ScaleBias, Stages, Table, TransferModes,
};
use crate::sys::memory::{Span, try_vec};
use bytemuck::Pod;

/// For colour tables and the histogram.
const MAX_WIDTH: usize = 65536;
/// Every component is a float or a counter of this size, whatever the format asked for.
const COMPONENT_BITS: u32 = 32;

#[derive(Clone, Copy)]
pub struct EntryFormat {
    pub name: GLenum,
    pub base: BaseFormat,
}

impl Default for EntryFormat {
    fn default() -> Self {
        Self { name: GL_RGBA, base: BaseFormat::Rgba }
    }
}

impl Arg<Enum> for EntryFormat {
    fn from_c(Enum(name): Enum) -> Result<Self> {
        let is_accepted = |format: &&InternalFormat| {
            let is_plain_color = format.base.is_color() && !format.storage.is_integer() && format.compression.is_none();
            is_plain_color && format.texturable.has(COMPAT) && !matches!(format.base, BaseFormat::Red | BaseFormat::Rg)
        };
        let format = InternalFormat::find(name).filter(is_accepted);
        Ok(Self { name, base: format.ok_or(invalid_enum("the imaging stages have no such internal format"))?.base })
    }
}

impl EntryFormat {
    fn has(self, channel: Channel) -> bool {
        self.base.channels().contains(&channel)
    }

    /// For each of red, green, blue and alpha, the component of a colour that an entry takes for it.
    fn selection(self) -> [Option<usize>; 4] {
        let alpha = self.has(Channel::Alpha).then_some(3);
        match self.base {
            BaseFormat::Intensity => [Some(0); 4],
            BaseFormat::Luminance | BaseFormat::LuminanceAlpha => [Some(0), Some(0), Some(0), alpha],
            BaseFormat::Alpha => [None, None, None, alpha],
            _ => [Some(0), Some(1), Some(2), alpha],
        }
    }

    /// Writes entries with the layout `stored`. Luminance and intensity go to red, and the other components are zero.
    pub fn pack<T: Pod>(self, entries: &[[T; 4]], stored: Format, sink: Option<ClientPixels>) -> Result {
        let Some(sink) = sink else { return Ok(()) };
        let (selection, bounds) = (self.selection(), sink.bounds());
        let mut colors = try_vec([T::zeroed(); 4], entries.len())?;
        for (color, entry) in colors.iter_mut().zip(entries) {
            selection.into_iter().flatten().for_each(|component| color[component] = entry[component]);
        }
        let source = Rows::tight(Span::of(&colors), stored, bounds.width as u32, bounds.height as u32);
        sink.write(0, bounds, source, Stages::default())
    }
}

/// All that a proxy has.
#[derive(Clone, Copy, Default)]
pub struct Shape {
    pub format: EntryFormat,
    pub width: usize,
}

impl Shape {
    /// `None` for a proxy's answer to a table that is too large: every query gives zero.
    pub fn for_proxy(format: EntryFormat, width: usize) -> Result<Option<Self>> {
        require(width == 0 || width.is_power_of_two(), invalid_value("the width is not a power of two"))?;
        Ok((width <= MAX_WIDTH).then_some(Self { format, width }))
    }

    pub fn new(format: EntryFormat, width: usize) -> Result<Self> {
        Self::for_proxy(format, width)?.ok_or(table_too_large("the width is over 65536"))
    }

    /// Answers a query on a table, or on a proxy.
    pub fn describe(shape: Option<Self>, property: Property) -> u32 {
        match (shape, property) {
            (Some(shape), Property::Format) => shape.format.name,
            (Some(shape), Property::Width) => shape.width as u32,
            (Some(shape), Property::Bits(channel)) if shape.width > 0 && shape.format.has(channel) => COMPONENT_BITS,
            _ => 0,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Property {
    Format,
    Width,
    Bits(Channel),
}

/// Where a command takes its entries from.
#[derive(Clone, Copy)]
pub enum Origin {
    Client { format: GLenum, kind: GLenum, data: In<u8> },
    Framebuffer([i32; 2]),
}

/// How colours become entries.
#[derive(Clone, Copy)]
pub struct Loading {
    pub format: EntryFormat,
    pub scale_bias: ScaleBias,
    pub clamp: bool,
}

impl Context {
    pub(super) fn entry_pixels(&self, format: GLenum, kind: GLenum) -> Result<ClientFormat> {
        let client = self.client_format(format, kind)?;
        require(client.format.is_color(), invalid_enum("the pixel format is not one of colours"))?;
        require(!client.format.is_integer(), invalid_operation("the imaging stages do not take integers"))?;
        Ok(client)
    }

    /// No pixel transfer applies. Entries that have no pixel to come from are zero.
    pub(super) fn load_table(
        &mut self,
        origin: Origin,
        [width, height]: [usize; 2],
        loading: Loading,
    ) -> Result<Table> {
        let mut entries = try_vec([0.0_f32; 4], width * height)?;
        let (width, height) = (width as u32, height as u32);
        let sink = Rows::tight(Span::of_mut(&mut entries), Format::RGBA32F, width, height);
        let (modes, maps) = (TransferModes { color: loading.scale_bias, ..Default::default() }, PixelMaps::default());
        let operations = Some(Operations { modes: &modes, maps: &maps });
        let stages = Stages { operations, clamp: loading.clamp, ..Stages::default() };
        match origin {
            Origin::Client { format, kind, data } => {
                let (client, extent) = (self.entry_pixels(format, kind)?, Extent::flat(width, height));
                if let Some(source) = self.unpack_source(client, extent, false, data)? {
                    source.read(0, source.bounds(), sink, stages)?;
                }
            }
            Origin::Framebuffer([x, y]) => {
                let wanted = Rect { x, y, ..Rect::sized(width, height) };
                let source = self.read_source(Aspect::Color, self.read_step().reach(wanted))?;
                let holds_colors = source.format().is_color() && !source.format().is_integer();
                require(holds_colors, invalid_operation("the read buffer holds integers or indices"))?;
                if let Some((rows, written)) = self.read_step().clip(source.rows(), wanted) {
                    pixel::transfer(rows, sink.crop(written), &stages)?;
                }
            }
        }
        let selection = loading.format.selection();
        for entry in &mut entries {
            *entry = selection.map(|component| component.map_or(0.0, |component| entry[component]));
        }
        Ok(Table { entries, width, height, components: selection.map(|component| component.is_some()) })
    }

    /// Where a query puts an image of this size. `None` if the pointer is null.
    pub(super) fn entry_sink(
        &mut self,
        client: ClientFormat,
        [width, height]: [u32; 2],
        data: Out<u8>,
    ) -> Result<Option<ClientPixels>> {
        self.pack_sink(client, Extent::flat(width, height), false, data)
    }
}
