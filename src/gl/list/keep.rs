//! Keeping a call for later, with a copy of the data that it points at.

use super::{Step, execute};
use crate::gl::formats::InternalFormat;
use crate::gl::pixels::PixelStore;
use crate::gl::prelude::*;
use crate::gl::{Command, evaluator};
use crate::pixel::Extent;
use crate::render::MAX_VIEWPORTS;
use crate::sys::arguments::{Arguments, SavedArguments};

/// A command that display lists hold.
pub struct Listable {
    pub command: Command,
    pub keeping: Keeping,
    pub run: fn(&mut Context, Arguments) -> Result,
}

pub enum Keeping {
    /// The command runs at once, and the list takes the primitives, vertices and attributes that it makes.
    Vertices,
    /// No list can hold the command, and neither does it run while one is open.
    Refused,
    /// `target` is the argument that may be a proxy, which has the command executed instead of compiled.
    Call { pointees: &'static [Pointee], target: Option<usize> },
}

/// What one pointer argument points at.
pub struct Pointee {
    pub argument: usize,
    pub element_size: usize,
    pub count: Count,
}

/// How many elements a pointer argument has. Apart from `Fixed` and `each`, the numbers are indices of other arguments.
pub enum Count {
    Fixed(usize),
    Items {
        count: usize,
        each: usize,
    },
    /// The second argument counts them.
    Viewports {
        each: usize,
    },
    /// As many as the parameter of that name has.
    Parameter {
        name: usize,
    },
    /// In the pixel unpack buffer, if one is bound.
    Unpacked {
        count: usize,
    },
    /// Compressed blocks, of `len` bytes.
    Blocks {
        len: usize,
        format: usize,
        sides: [Option<usize>; 3],
    },
    /// `format` is followed by the type; without it the image is a bitmap.
    Image {
        format: Option<usize>,
        width: usize,
        height: Option<usize>,
        depth: Option<usize>,
        is_texture: bool,
    },
    Stipple,
    ListOffsets,
    ControlPoints {
        dimensions: usize,
    },
}

pub struct Call {
    pub listable: &'static Listable,
    arguments: SavedArguments,
    /// The modes that describe the kept images.
    unpack: Option<PixelStore>,
}

/// Beyond every limit on a texture's size. A command with a larger image fails, and the memory need not be there.
const IMPOSSIBLE_TEXTURE_SIZE: u32 = (1 << 14) + 3;

pub fn is_proxy(target: GLenum) -> bool {
    matches!(
        target,
        GL_PROXY_TEXTURE_1D
            | GL_PROXY_TEXTURE_2D
            | GL_PROXY_TEXTURE_3D
            | GL_PROXY_TEXTURE_1D_ARRAY
            | GL_PROXY_TEXTURE_2D_ARRAY
            | GL_PROXY_TEXTURE_RECTANGLE
            | GL_PROXY_TEXTURE_CUBE_MAP
            | GL_PROXY_TEXTURE_CUBE_MAP_ARRAY
            | GL_PROXY_HISTOGRAM
            | GL_PROXY_COLOR_TABLE
            | GL_PROXY_POST_CONVOLUTION_COLOR_TABLE
            | GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE
    )
}

/// The most values that any command reads for a parameter of this name.
fn parameter_length(name: GLenum) -> usize {
    match name {
        GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
        GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE | GL_POSITION => 4,
        GL_LIGHT_MODEL_AMBIENT | GL_FOG_COLOR | GL_OBJECT_PLANE | GL_EYE_PLANE | GL_COLOR => 4,
        GL_TEXTURE_ENV_COLOR | GL_TEXTURE_BORDER_COLOR | GL_TEXTURE_SWIZZLE_RGBA => 4,
        GL_COLOR_TABLE_SCALE | GL_COLOR_TABLE_BIAS => 4,
        GL_CONVOLUTION_FILTER_SCALE | GL_CONVOLUTION_FILTER_BIAS | GL_CONVOLUTION_BORDER_COLOR => 4,
        GL_PATCH_DEFAULT_OUTER_LEVEL => 4,
        GL_PATCH_DEFAULT_INNER_LEVEL => 2,
        _ => 1,
    }
}

impl Context {
    /// Where wrong arguments leave the size unknown, the pointer becomes null: the call will fail before it reads.
    pub(super) fn keep_call(&self, listable: &'static Listable, all: &[Pointee], arguments: Arguments) -> Result<Step> {
        let mut call = Call { listable, arguments: SavedArguments::new(arguments)?, unpack: None };
        for pointee in all {
            let bytes = self.copy_pointee(pointee, arguments, &mut call.unpack)?;
            call.arguments.point_at(pointee.argument, bytes);
        }
        Ok(Step::Call(Box::new(call)))
    }

    fn copy_pointee(
        &self,
        pointee: &Pointee,
        arguments: Arguments,
        unpack: &mut Option<PixelStore>,
    ) -> Result<Option<Vec<u8>>> {
        let pointer = arguments.pointer(pointee.argument);
        let name = |index| arguments.int(index) as GLenum;
        let size = |index| usize::try_from(arguments.int(index)).unwrap_or(0);
        let mut image = |[format, kind]: [GLenum; 2], extent, is_volume| {
            let Ok(client) = self.client_format(format, kind) else { return Ok(None) };
            let Some(source) = self.unpack_source(client, extent, is_volume, pointer)? else { return Ok(None) };
            let (bytes, store) = source.to_tight()?;
            *unpack = Some(store);
            Ok(Some(bytes))
        };
        const BITMAP: [GLenum; 2] = [GL_COLOR_INDEX, GL_BITMAP];
        let elements = match pointee.count {
            Count::Fixed(count) => count,
            Count::Items { count, each } => size(count) * each,
            Count::Viewports { each } => size(1).min(MAX_VIEWPORTS) * each,
            Count::Parameter { name: index } => parameter_length(name(index)),
            Count::ListOffsets => size(0) * execute::offset_type(name(1)).map_or(0, |(size, _)| size),
            Count::ControlPoints { dimensions } => {
                let axis = |axis| (arguments.int(3 + 4 * axis), arguments.int(4 + 4 * axis));
                evaluator::values_read(name(0), &Vec::from_iter((0..dimensions).map(axis))).unwrap_or(0)
            }
            Count::Unpacked { count } => {
                let len = size(count) * pointee.element_size;
                let memory = self.pixel_memory(pointer, len)?;
                return Ok(memory.map(|memory| memory.span().slice(0, len).to_vec()).transpose()?);
            }
            Count::Blocks { len, format, sides } => {
                let [width, height, layers] = sides.map(|index| index.map_or(1, size) as u32);
                let compression = InternalFormat::find(name(format)).and_then(|format| format.compression);
                let compression = compression.filter(|it| it.byte_size([width, height, layers]) == size(len));
                let Some(compression) = compression else { return Ok(None) };
                let source =
                    self.unpack_blocks(compression, Extent { width, height, layers }, sides[2].is_some(), pointer)?;
                return Ok(source.map(|source| source.to_tight()).transpose()?.map(|(bytes, _)| bytes));
            }
            Count::Stipple => return image(BITMAP, Extent::flat(32, 32), false),
            Count::Image { format, width, height, depth, is_texture } => {
                let sides = [Some(width), height, depth].map(|index| index.map_or(1, size) as u32);
                if is_texture && sides.iter().any(|&side| side >= IMPOSSIBLE_TEXTURE_SIZE) {
                    return Ok(None);
                }
                let extent = Extent { width: sides[0], height: sides[1], layers: sides[2] };
                return image(format.map_or(BITMAP, |index| [name(index), name(index + 1)]), extent, depth.is_some());
            }
        };
        let bytes = pointer.span(elements * pointee.element_size).ok().filter(|_| elements > 0);
        Ok(bytes.map(|bytes| bytes.to_vec()).transpose()?)
    }

    pub(super) fn execute_call(&mut self, call: &Call) -> Result {
        let Some(unpack) = call.unpack else { return self.execute(call.listable, call.arguments.get()) };
        let programs = std::mem::replace(&mut self.pixels.unpack, unpack);
        let outcome = self.execute(call.listable, call.arguments.get());
        self.pixels.unpack = programs;
        outcome
    }
}
