//! The vertices of a draw.

use crate::pixel::{Bits, Channel, Format, Image, Rect};
use crate::sys::{cpu, memory::Span};
use std::sync::Arc;

pub const MAX_VERTEX_INPUTS: usize = 48;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Topology {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
    LinesAdjacency,
    LineStripAdjacency,
    TrianglesAdjacency,
    TriangleStripAdjacency,
    /// Of `PatchState::vertices` each.
    Patches,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum InputFormat {
    /// Red, green, blue and alpha are x, y, z and w. `Uint` and `Sint` fields convert to float without scaling.
    Float(Format),
    /// `Uint` and `Sint` fields reach the shader as integers.
    Integer(Format),
    /// This many 64-bit floats.
    Double(u8),
    /// This many 64-bit floats, of which the first two reach the shader as their bits.
    Long(u8),
    /// This many 16.16 fixed-point numbers.
    Fixed(u8),
}

impl InputFormat {
    pub fn bytes(self) -> usize {
        match self {
            Self::Float(format) | Self::Integer(format) => format.bytes(),
            Self::Double(count) | Self::Long(count) => 8 * usize::from(count),
            Self::Fixed(count) => 4 * usize::from(count),
        }
    }
}

#[derive(Clone, Copy)]
pub struct InputArray<'a> {
    /// Starts at element 0. Elements that lie beyond it read as some value from within it, or as zero.
    pub data: Span<'a>,
    /// Bytes from one element to the next; zero repeats the first.
    pub stride: u32,
    pub format: InputFormat,
    /// Instances for each element; zero advances by vertex.
    pub divisor: u32,
}

#[derive(Clone, Copy)]
pub enum VertexInput<'a> {
    /// The bits of four floats or integers.
    Constant([u32; 4]),
    Array(InputArray<'a>),
}

impl VertexInput<'_> {
    /// Whether the fourth component of floats is known to be one.
    #[inline]
    pub fn has_unit_w(&self) -> bool {
        match self {
            Self::Constant(bits) => bits[3] == 1f32.to_bits(),
            Self::Array(InputArray { format: InputFormat::Float(format), .. }) => !format.has(Channel::Alpha),
            Self::Array(InputArray { format: InputFormat::Double(count) | InputFormat::Fixed(count), .. }) => {
                *count < 4
            }
            Self::Array(_) => false,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum IndexType {
    U8 = 1,
    U16 = 2,
    U32 = 4,
}

#[derive(Clone, Copy)]
pub struct Indices<'a> {
    /// All of it is drawn.
    pub data: Span<'a>,
    pub index_type: IndexType,
    pub base_vertex: i32,
    pub restart: Option<u32>,
}

impl Indices<'_> {
    #[inline]
    pub fn len(&self) -> usize {
        self.data.len() / self.index_type as usize
    }

    /// The least and the greatest, as stored, of those that do not restart the primitive.
    pub fn ends(&self) -> Option<[u32; 2]> {
        #[inline(always)]
        fn ends<T: bytemuck::Pod + Into<u32>>(data: Span, restart: Option<u32>) -> [u32; 2] {
            let (mut low, mut high) = (u32::MAX, 0);
            for index in data.items::<T>().map(T::into) {
                let skipped = if Some(index) == restart { u32::MAX } else { 0 };
                (low, high) = (low.min(index | skipped), high.max(index & !skipped));
            }
            [low, high]
        }
        let [low, high] = cpu::vectorized(
            #[inline(always)]
            || match self.index_type {
                IndexType::U8 => ends::<u8>(self.data, self.restart),
                IndexType::U16 => ends::<u16>(self.data, self.restart),
                IndexType::U32 => ends::<u32>(self.data, self.restart),
            },
        );
        (low <= high).then_some([low, high])
    }

    /// As stored, without the base vertex.
    #[inline]
    pub fn get(&self, at: usize) -> u32 {
        match self.index_type {
            IndexType::U8 => self.data.read::<u8>(at).into(),
            IndexType::U16 => self.data.read::<u16>(2 * at).into(),
            IndexType::U32 => self.data.read(4 * at),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Elements<'a> {
    Range { first: u32, count: u32 },
    Indexed(Indices<'a>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Instances {
    pub count: u32,
    /// The element at which the arrays with a divisor start.
    pub base: u32,
}

impl Instances {
    pub const ONE: Self = Self { count: 1, base: 0 };
}

#[derive(Clone, Copy)]
pub struct Geometry<'a> {
    pub topology: Topology,
    /// Each run is drawn as if by a call of its own; small ones share the cost.
    pub runs: &'a [Elements<'a>],
    /// One for all the runs, or one for each. Only in that case does a shader see the runs as numbered draws.
    pub instances: &'a [Instances],
    /// The input that the shader reads as `attribute(index)`. It is asked only for those that the shader uses.
    pub inputs: &'a dyn Fn(usize) -> VertexInput<'a>,
}

/// Fragments wherever a bit is set.
pub struct Bitmap<'a> {
    pub bits: Bits<'a>,
    /// The pixel of the first bit. All of them must lie within the target and the scissor box.
    pub corner: [i32; 2],
}

/// A rectangle of fragments that come from an image, not from a primitive.
///
/// The image's channels say what it supplies: colour or index (the fragment's primary colour), depth, stencil (written
/// directly, under the write mask), or both of those. The rest comes from `varyings`.
pub struct PixelRectangle<'a> {
    pub image: Arc<Image>,
    /// The part of the image to draw.
    pub area: Rect,
    /// The window coordinates of the lower left corner of `area`, and the depth.
    pub position: [f32; 3],
    pub zoom: [f32; 2],
    pub varyings: &'a [(crate::render::Varying, [f32; 4])],
}
