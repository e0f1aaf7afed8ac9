//! What happens to pixels between a source and a sink.

use super::{Channel, Format, Imaging, Rect};

/// How luminance and intensity relate to RGBA.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Luminance {
    /// A source's luminance fills red, green and blue; a sink's takes red. For uploads, copies and drawing.
    #[default]
    Red,
    /// A sink's luminance is red + green + blue. For reading the framebuffer.
    Sum,
    /// A source's luminance or intensity fills red alone. For reading a texture back.
    RedOnly,
}

/// The size of the elements whose bytes are reversed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Swap {
    #[default]
    None = 1,
    Shorts = 2,
    Words = 4,
}

impl Swap {
    /// For elements of `bytes` each. Those of eight bytes are two words.
    pub fn of_elements(bytes: usize) -> Self {
        match bytes {
            0 | 1 => Self::None,
            2 => Self::Shorts,
            _ => Self::Words,
        }
    }

    /// Where byte `index` of a pixel goes.
    pub(super) fn apply(self, index: usize) -> usize {
        index ^ (self as usize - 1)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ScaleBias {
    pub scale: [f32; 4],
    pub bias: [f32; 4],
}

impl ScaleBias {
    pub const IDENTITY: Self = Self { scale: [1.0; 4], bias: [0.0; 4] };

    /// Compares bits, which takes two instructions.
    #[inline]
    pub fn is_identity(&self) -> bool {
        let bits = |stage: &Self| bytemuck::cast::<_, [u32; 8]>([stage.scale, stage.bias]);
        bits(self) == bits(&Self::IDENTITY)
    }
}

impl Default for ScaleBias {
    fn default() -> Self {
        Self::IDENTITY
    }
}

/// The state that `glPixelTransfer` sets.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TransferModes {
    pub color: ScaleBias,
    /// These two take effect through [`Imaging`].
    pub post_convolution: ScaleBias,
    pub post_matrix: ScaleBias,
    pub depth_scale: f32,
    pub depth_bias: f32,
    /// For colour and stencil indices alike.
    pub index_shift: i32,
    pub index_offset: i32,
    pub map_color: bool,
    pub map_stencil: bool,
}

impl Default for TransferModes {
    fn default() -> Self {
        Self {
            color: ScaleBias::IDENTITY,
            post_convolution: ScaleBias::IDENTITY,
            post_matrix: ScaleBias::IDENTITY,
            depth_scale: 1.0,
            depth_bias: 0.0,
            index_shift: 0,
            index_offset: 0,
            map_color: false,
            map_stencil: false,
        }
    }
}

/// One of the tables that `glPixelMap` sets.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Map {
    Index,
    Stencil,
    /// From an index to red, green, blue or alpha (0 to 3).
    IndexToColor(usize),
    /// From one of those components to itself.
    Color(usize),
}

impl Map {
    fn position(self) -> usize {
        match self {
            Self::Index => 0,
            Self::Stencil => 1,
            Self::IndexToColor(component) => 2 + component,
            Self::Color(component) => 6 + component,
        }
    }
}

#[derive(Debug, Clone, Default)]
pub struct PixelMaps([Vec<f32>; 10]);

impl PixelMaps {
    /// Never empty: a map starts as a single zero.
    pub fn get(&self, map: Map) -> &[f32] {
        let entries = &self.0[map.position()];
        if entries.is_empty() { &[0.0] } else { entries }
    }

    /// A map that indices look up has a power of two of entries.
    pub fn set(&mut self, map: Map, entries: Vec<f32>) {
        self.0[map.position()] = entries;
    }
}

/// The pixel transfer state of a context. None of it applies to integer colours.
#[derive(Clone, Copy)]
pub struct Operations<'a> {
    pub modes: &'a TransferModes,
    pub maps: &'a PixelMaps,
}

impl Operations<'_> {
    /// Whether they can change pixels of this format.
    #[inline(always)]
    fn affect(self, source: Format) -> bool {
        let modes = self.modes;
        if source.is_color() {
            return (!modes.color.is_identity() || modes.map_color) && !source.is_integer();
        }
        source.has(Channel::Index)
            || source.has(Channel::Depth) && (modes.depth_scale != 1.0 || modes.depth_bias != 0.0)
            || source.has(Channel::Stencil) && (modes.index_shift != 0 || modes.index_offset != 0 || modes.map_stencil)
    }
}

/// In the order of these fields. The default only converts.
#[derive(Clone, Copy, Default)]
pub struct Stages<'a> {
    pub swap_source: Swap,
    /// Whether sRGB fields of the source become linear.
    pub decode_srgb: bool,
    pub operations: Option<Operations<'a>>,
    /// For colours that are not integers. Only [`transfer`](super::transfer) heeds it.
    pub imaging: Option<&'a Imaging<'a>>,
    pub luminance: Luminance,
    /// Limits colour and depth to [0, 1]. A sink that is not floating-point always limits values to its own range.
    pub clamp: bool,
    /// Whether sRGB fields of the sink are encoded from linear values.
    pub encode_srgb: bool,
    pub swap_sink: Swap,
}

impl<'a> Stages<'a> {
    /// The part of the output that `area` of an image gives; the default rectangle if convolution leaves nothing.
    #[inline]
    pub fn output_area(&self, area: Rect) -> Rect {
        let Some(imaging) = self.imaging else { return area };
        let [width, height] = imaging.output_size([area.width as u32, area.height as u32]);
        if width == 0 || height == 0 {
            Rect::default()
        } else {
            Rect { x: area.x, y: area.y, ..Rect::sized(width, height) }
        }
    }

    /// The operations, if they can change pixels of this format.
    #[inline]
    pub(super) fn operations_on(&self, source: Format) -> Option<Operations<'a>> {
        let operations = self.operations?;
        operations.affect(source).then_some(operations)
    }
}
